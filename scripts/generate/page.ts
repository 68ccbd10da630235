// Bundles the interactive page's script, style and markup into strings, which every written page includes.
import { readFileSync, writeFileSync } from 'node:fs';
import { bundleForBrowser } from '../browser.js';

const parts = {
  SCRIPT: await bundleForBrowser('src/render/page/main.ts'),
  STYLE: await bundleForBrowser('src/render/page/page.css'),
  BODY: readFileSync('src/render/page/body.html', 'utf8'),
};
const constants = Object.entries(parts).map(
  ([name, text]) => `export const ${name}: string = ${JSON.stringify(text)};\n`,
);
writeFileSync('src/generated/page.ts', constants.join(''));
