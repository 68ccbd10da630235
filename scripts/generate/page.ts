// Bundles the scripts, styles and markup of the page and the playground into strings, which each written file includes.
import { readFileSync, writeFileSync } from 'node:fs';
import { bundleForBrowser } from '../browser.js';

const FOLDER = 'src/app';

const bundled = (file: string): Promise<string> => bundleForBrowser(`${FOLDER}/${file}`);
const markup = (file: string): string => readFileSync(`${FOLDER}/${file}`, 'utf8');

async function writeModule(name: string, parts: Record<string, string | Promise<string>>): Promise<void> {
  const constants = Object.entries(parts).map(
    async ([key, text]) => `export const ${key}: string = ${JSON.stringify(await text)};\n`,
  );
  writeFileSync(`src/generated/${name}.ts`, (await Promise.all(constants)).join(''));
}

await Promise.all([
  writeModule('page', { STYLE: bundled('page.css'), BODY: markup('body.html') }),
  writeModule('page-script', { SCRIPT: bundled('main.ts') }),
  writeModule('playground', {
    STYLE: bundled('playground/playground.css'),
    FRONT: markup('playground/front.html'),
    SCRIPT: bundled('playground/main.ts'),
    // The playground never asks for HiGHS, and only code for Node reads `import.meta`.
    WORKER: bundleForBrowser(`${FOLDER}/playground/worker.ts`, {
      external: ['./mip.js'],
      define: { 'import.meta.url': '""' },
    }),
  }),
]);
