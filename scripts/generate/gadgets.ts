// Puts gadgets/ into the bundle, so that the library needs no file system.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

const gadgets: unknown[] = readdirSync('gadgets', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.json'))
  .toSorted()
  .map((file) => JSON.parse(readFileSync(`gadgets/${file}`, 'utf8')));
writeFileSync('src/generated/gadgets.ts', `export const BUILT_IN: unknown[] = ${JSON.stringify(gadgets)};\n`);
