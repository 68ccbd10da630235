// Bundles the interactive page's script, style and markup into strings, which every written page includes.
import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

async function bundled(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [`src/render/page/${entry}`],
    bundle: true,
    minify: true,
    target: 'es2022',
    write: false,
    logLevel: 'warning',
  });
  return outputFiles[0].text;
}

const NOTICE =
  '/*! dispersive-agp (MIT), with Fraction.js (MIT, Robert Eisele) and Flatbush (ISC, Volodymyr Agafonkin) */';
const parts = {
  SCRIPT: `${NOTICE}\n${await bundled('main.ts')}`,
  STYLE: await bundled('page.css'),
  BODY: readFileSync('src/render/page/body.html', 'utf8'),
};
const constants = Object.entries(parts).map(
  ([name, text]) => `export const ${name}: string = ${JSON.stringify(text)};\n`,
);
writeFileSync('src/generated/page.ts', constants.join(''));
