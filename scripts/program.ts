// Builds the command and its threads as one program, which starts from V8's code cache.
//
// Loading a hundred modules and compiling each function at its first call took most of a small command's time. So
// `dist/program.js` has all their code, and evaluates a module only when it is imported. `dagp.js` and each
// `NAME.worker.js` are small launchers for it. A few sample commands fill the caches, which serve only the same release
// of Node on the same kind of machine.
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build, type BuildOptions, type Metafile, type Plugin } from 'esbuild';

/** These find files of their own, or are loaded only on some machines. */
const PACKAGES_APART = ['cadical-wasm', 'highs', '@resvg/resvg-js'];

/** A script cannot import, so it requires Node's modules. It also requires the playground, which is as large as the rest. */
const required: Plugin = {
  name: 'required',
  setup(bundle) {
    const namespace = 'required';
    bundle.onResolve({ filter: /generated\/playground\.js$/ }, () => ({ path: './playground.json', namespace }));
    bundle.onResolve({ filter: /.*/, namespace }, ({ path }) => ({ path, external: true }));
    bundle.onResolve({ filter: /^(node:.*|assert|fs|path|url|util)$/ }, ({ path }) => ({ path, namespace }));
    bundle.onLoad({ filter: /.*/, namespace }, ({ path }) => ({ contents: `module.exports = require('${path}');` }));
    // yargs measures its help on every run. That has no wide characters, and the tables for them are slow to build.
    bundle.onLoad({ filter: /node_modules.string-width.index\.js$/ }, () => ({
      contents: 'export default (text) => text.length;',
    }));
  },
};

export async function buildProgram(options: BuildOptions): Promise<Metafile> {
  const workers = readdirSync('src/workers').map((file) => basename(file, '.ts'));
  const entries = [['dagp', './cli/main.js'], ...workers.map((name) => [`${name}.worker`, `./workers/${name}.js`])];
  const { outputFiles, metafile } = await build({
    ...options,
    stdin: {
      contents: entries.map(([name, path]) => `if (entry === '${name}') await import('${path}');`).join('\n'),
      resolveDir: 'src',
    },
    external: PACKAGES_APART,
    define: { 'import.meta': 'importMeta' },
    plugins: [required],
    metafile: true,
    write: false,
  });
  const body = outputFiles[0].text
    .replaceAll(/(?<![\w.@])import\(/g, 'importModule(')
    // In ASCII the program needs no decoding. esbuild leaves other characters in regular expressions.
    .replaceAll(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  writeFileSync('dist/program.js', `(async (entry, require, importModule, importMeta) => { 'use strict';\n${body}})`);
  const playground = await import('../src/generated/playground.js');
  writeFileSync('dist/playground.json', JSON.stringify({ ...playground }));

  const writeLaunchers = (ending: string): void => {
    for (const [name] of entries) writeFileSync(`dist/${name}.js`, launcher(name, ending));
  };
  writeLaunchers(SAVE_CACHE);
  runSamples();
  writeLaunchers('');
  chmodSync('dist/dagp.js', 0o755);
  return metafile;
}

const launcher = (entry: string, ending: string): string => `#!/usr/bin/env node
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const { existsSync, readFileSync } = require('node:fs');
const { Script } = require('node:vm');
const file = new URL('program.js', import.meta.url);
const machine = [process.version, process.platform, process.arch].join('-');
const cache = new URL('${entry === 'dagp' ? 'command' : 'worker'}-' + machine + '.cache', import.meta.url);
const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
const script = new Script(readFileSync(file, 'latin1'), { filename: file.href, cachedData });
${ending}await script.runInThisContext()('${entry}', require, (name) => import(name), import.meta);
`;

/** A cache is valid only under the flags that it was saved with, and `settleBeforeExit` has set one. */
const SAVE_CACHE = `process.on('exit', () => {
  require('node:v8').setFlagsFromString('--no-expose-gc');
  require('node:fs').writeFileSync(cache, script.createCachedData());
});
`;

function runSamples(): void {
  const run = (words: string, input?: Buffer): Buffer =>
    execFileSync(process.execPath, ['dist/dagp.js', ...words.split(' ')], {
      input,
      stdio: 'pipe',
      env: { ...process.env, NODE_OPTIONS: '', DAGP_ONE_PROCESS: '1' },
    });
  run('check formulas/paper.cnf');
  run('solve -', run('export - --format graphml', run('generate office --vertices 100 --holes')));
}
