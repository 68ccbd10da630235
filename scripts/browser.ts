// Bundles code for a browser: the page, the playground, and the stand-ins for the two WebAssembly packages.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { credits } from './credits.js';

const solvers: Plugin = {
  name: 'solvers',
  setup(bundler) {
    // The `browser` field would lead to dist/, which is what is being built.
    bundler.onResolve({ filter: /^(cadical-wasm|highs)$/ }, ({ path, importer }) => {
      const standIn = fileURLToPath(new URL(`../src/browser/${path.replace('-wasm', '')}.ts`, import.meta.url));
      return { path: importer === standIn ? fileURLToPath(import.meta.resolve(path)) : standIn };
    });
    // Emscripten's loaders serve Node too, and look for their files in ways that trouble bundlers.
    bundler.onLoad({ filter: /cadical\.js$|highs\.mjs$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace('import("node:module")', '{}').replaceAll('import.meta.url', '""'),
    }));
  },
};

export async function bundleForBrowser(entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    target: 'es2022',
    legalComments: 'none',
    logLevel: 'warning',
    ...options,
    plugins: [...(options.plugins ?? []), solvers],
    write: false,
    metafile: true,
  });
  return (entry.endsWith('.css') ? '' : credits(metafile)) + outputFiles[0].text;
}
