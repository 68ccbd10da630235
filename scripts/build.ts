// Bundles into one flat folder, split so that each command loads only the code it runs.
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type BuildOptions } from 'esbuild';
import { bundleForBrowser } from './browser.js';
import { credits } from './credits.js';

const filesIn = (folder: string): string[] => (existsSync(folder) ? readdirSync(folder).toSorted() : []);

// Each of these writes sources into src/generated, which the bundle imports. The page's imports the others'.
mkdirSync('src/generated', { recursive: true });
const generators = filesIn('scripts/generate').filter((file) => file !== 'page.ts');
for (const file of [...generators, 'page.ts']) await import(`./generate/${file}`);

const workers = filesIn('src/workers').map((file) => ({
  in: `src/workers/${file}`,
  out: `${basename(file, '.ts')}.worker`,
}));
const libraries = ['index', 'node', 'testing'].map((name) => ({ in: `src/library/${name}.ts`, out: name }));

for (const file of filesIn('dist')) if (file !== 'types') rmSync(`dist/${file}`);
const { dependencies, optionalDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const common = {
  outdir: 'dist',
  bundle: true,
  // The other packages are copied in, for speed: Node scans a CommonJS package for its exports on each import, and
  // yargs is 44 files, which take a third of a small command's time to load one by one.
  external: Object.keys({ ...dependencies, ...optionalDependencies }),
  metafile: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  logLevel: 'warning',
} satisfies BuildOptions;
const entryPoints = [{ in: 'src/cli/main.ts', out: 'dagp' }, ...libraries];
const { metafile } = await build({ ...common, entryPoints, splitting: true });
// A thread has one job, and one large file loads sooner than the fifty small ones that it would need.
await build({ ...common, entryPoints: workers });
chmodSync('dist/dagp.js', 0o755);
writeFileSync('dist/CREDITS.txt', credits(metafile));

const solver = gzipSync(readFileSync(new URL(import.meta.resolve('cadical-wasm/cadical.wasm')))).toString('base64');
for (const name of ['cadical', 'highs']) {
  const code = await bundleForBrowser(`src/browser/${name}.ts`, {
    format: 'esm',
    define: { CADICAL_WASM: `"${solver}"` },
  });
  writeFileSync(`dist/${name}.browser.js`, code);
}
