// Bundles into one flat folder: the library, split so that a program loads only the code it runs, and the command.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build, type BuildOptions } from 'esbuild';
import { bundleForBrowser } from './browser.js';
import { credits } from './credits.js';
import { buildProgram } from './program.js';

const filesIn = (folder: string): string[] => (existsSync(folder) ? readdirSync(folder).toSorted() : []);

// Each of these writes sources into src/generated, which the bundle imports. The last ones import the others'.
mkdirSync('src/generated', { recursive: true });
const LAST = ['libraries.ts', 'page.ts'];
const generators = filesIn('scripts/generate').filter((file) => !LAST.includes(file));
for (const file of [...generators, ...LAST]) await import(`./generate/${file}`);

const libraries = ['index', 'node', 'testing'].map((name) => ({ in: `src/library/${name}.ts`, out: name }));

for (const file of filesIn('dist')) if (file !== 'types') rmSync(`dist/${file}`);
const { dependencies, optionalDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const common = {
  outdir: 'dist',
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  logLevel: 'warning',
} satisfies BuildOptions;
// The other packages are copied in, for speed: Node scans a CommonJS package for its exports on each import.
const external = Object.keys({ ...dependencies, ...optionalDependencies });
const { metafile } = await build({ ...common, entryPoints: libraries, external, splitting: true, metafile: true });
const program = await buildProgram(common);
writeFileSync('dist/CREDITS.txt', credits({ ...metafile, inputs: { ...metafile.inputs, ...program.inputs } }));

const solver = gzipSync(readFileSync(new URL(import.meta.resolve('cadical-wasm/cadical.wasm')))).toString('base64');
for (const name of ['cadical', 'highs']) {
  const code = await bundleForBrowser(`src/browser/${name}.ts`, {
    format: 'esm',
    define: { CADICAL_WASM: `"${solver}"` },
  });
  writeFileSync(`dist/${name}.browser.js`, code);
}
