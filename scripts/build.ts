// Bundles into one flat folder, split so that each command loads only the code it runs.
import { chmodSync, existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';

const filesIn = (folder: string): string[] => (existsSync(folder) ? readdirSync(folder).toSorted() : []);

// Each of these writes sources into src/generated, which the bundle imports.
mkdirSync('src/generated', { recursive: true });
for (const file of filesIn('scripts/generate')) await import(`./generate/${file}`);

const workers = filesIn('src/cli/workers').map((file) => ({
  in: `src/cli/workers/${file}`,
  out: `${basename(file, '.ts')}.worker`,
}));
const libraries = ['index', 'node', 'testing'].map((name) => ({ in: `src/${name}.ts`, out: name }));

for (const file of filesIn('dist')) if (file !== 'types') rmSync(`dist/${file}`);
await build({
  entryPoints: [
    { in: 'src/cli/main.ts', out: 'dagp' },
    ...libraries.filter((entry) => existsSync(entry.in)),
    ...workers,
  ],
  outdir: 'dist',
  bundle: true,
  splitting: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  logLevel: 'warning',
});
chmodSync('dist/dagp.js', 0o755);
