// Compiles each schemas/NAME.schema.json into a module of its own, so that no command has to load ajv.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import standalone from 'ajv/dist/standalone/index.js';
import { buildSync } from 'esbuild';

const TYPES = `import type { Validator } from '../formats/json/schema.js';\nexport declare const validate: Validator;\n`;

const files = readdirSync('schemas').filter((file) => file.endsWith('.schema.json'));
const ajv = new Ajv2020({ code: { source: true, esm: true }, verbose: true, allowUnionTypes: true, inlineRefs: false });
for (const file of files) ajv.addSchema(JSON.parse(readFileSync(`schemas/${file}`, 'utf8')), file);

for (const file of files) {
  const stem = `src/generated/${file.replace('.schema.json', '-validator')}`;
  // Bundling replaces the require() calls that ajv emits for its small helpers.
  const contents = standalone.default(ajv, { validate: file });
  buildSync({ stdin: { contents, resolveDir: '.' }, bundle: true, format: 'esm', outfile: `${stem}.js` });
  writeFileSync(`${stem}.d.ts`, TYPES);
}
