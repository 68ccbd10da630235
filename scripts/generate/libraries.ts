// Certifies the built-in gadgets of each family now, which spares every compilation that work.
import { writeFileSync } from 'node:fs';

const write = (libraries: Record<string, string>): void =>
  writeFileSync(
    'src/generated/libraries.ts',
    `export const LIBRARIES: Record<string, string | undefined> = ${JSON.stringify(libraries)};\n`,
  );

// The certifier imports this file.
write({});
const { GADGET_FAMILIES } = await import('../../src/gadgets/gadget.js');
const { trustedLibrary } = await import('../../src/certify/certified-library.js');
const libraries: Record<string, string> = {};
for (const family of GADGET_FAMILIES) libraries[family] = JSON.stringify(await trustedLibrary({ family }));
write(libraries);
