import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { InputError, LimitError } from '../../../src/support/errors.js';
import { readGadgets } from '../../../src/files/gadgets.js';
import { parseGadget } from '../../../src/formats/json/gadget.js';
import { scratch } from '../../support/cli.js';
import { fixture } from '../support.js';

const VARIABLE = fixture('version-1/variable.gadget.json');
const BANNING = fixture('version-1/banning.gadget.json');

function folderOf(files: Record<string, string | Uint8Array>) {
  const folder = scratch();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

test('a folder is read in order, without hidden files, however its gadgets were saved', async () => {
  const folder = folderOf({
    'b/v.JSON': Buffer.from(`\ufeff${VARIABLE.replaceAll('\n', '\r\n')}`, 'utf16le'),
    'a.json': `\ufeff${BANNING}`,
    '._a.json': '\0',
    'notes.txt': '',
  });
  expect(await readGadgets(folder)).toEqual([JSON.parse(BANNING), JSON.parse(VARIABLE)]);
});

test('an empty folder and an oversized file are refused', async () => {
  await expect(readGadgets(scratch())).rejects.toThrow('there is no .json file in this folder');
  await expect(readGadgets(folderOf({ 'a.json': BANNING.padEnd(2e6) }))).rejects.toThrow(LimitError);
});

test('decimals stay exact, and a null field is absent', async () => {
  const gadget = await parseGadget(BANNING.replace('[-1, 0, 4, 1]', '[-1.0, 0.1, 4e0, 1]').replace(/"Only.*"/, 'null'));
  expect(gadget.rooms[0]).toEqual([-1, '1/10', 4, 1]);
  expect(gadget).not.toHaveProperty('description');
});

test.each([
  ['', 'the file is empty'],
  [fixture('yard.json'), 'this is a polygon, not a gadget'],
  ['[]', 'expected a gadget, but found []'],
  [VARIABLE.replace('"side": "up"', '$&, "side": "left"'), 'line 20, column 35: the field "side" is given twice'],
  [
    VARIABLE.replace('"up"', '"up\u00a0"'),
    'ports[0].side: expected one of "right", "up", "left", "down", but found "up<U+00A0>"',
  ],
  [VARIABLE.replace('"room": 1', '"room": "1"'), 'ports[1].room: expected a whole number, but found "1"'],
  [VARIABLE.replace('"room": 1', '"room": 3'), 'ports[1].room: there is no rooms[3]'],
  [VARIABLE.replace('"corridors"', '"corridor"'), 'unknown field "corridor"'],
  // τ in the Greek code page of Windows.
  [
    Buffer.from(VARIABLE.replaceAll('τ', '\xf4'), 'latin1'),
    'line 7, column 14: this text is in a legacy encoding; save the file as UTF-8',
  ],
])('refuses bad input %#', async (content, message) => {
  const folder = folderOf({ 'my.json': content });
  await expect(readGadgets(folder)).rejects.toEqual(new InputError(`${join(folder, 'my.json')}: ${message}`));
});
