import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../support/errors.js';
import { parseGadget } from '../formats/json/gadget.js';
import type { GadgetFile } from '../gadgets/file.js';
import { inputName, readUtf8 } from './bytes.js';

const MAX_GADGET_BYTES = 1e6;

/** Reads a gadget file, or every `.json` file in a folder and its subfolders. */
export async function readGadgets(path: string): Promise<GadgetFile[]> {
  const files = filesAt(path);
  if (files.length === 0) throw new InputError(`${path}: there is no .json file in this folder`);
  const gadgets = [];
  for (const file of files) {
    gadgets.push(await parseGadget(await readUtf8(file, MAX_GADGET_BYTES), { name: inputName(file) }));
  }
  return gadgets;
}

function filesAt(path: string): string[] {
  try {
    if (path === '-' || !statSync(path).isDirectory()) return [path];
    return readdirSync(path, { recursive: true, encoding: 'utf8' })
      .filter((file) => /\.json$/i.test(file) && !/(^|[\\/])\./.test(file))
      .toSorted()
      .map((file) => join(path, file));
  } catch {
    return [path]; // Reading it then says what is wrong.
  }
}
