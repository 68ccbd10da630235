import { existsSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { builtInGadgets, GADGET_SETS } from '../certify/built-in.js';
import { InputError } from '../support/errors.js';
import { GADGET_VERSION, gadgetJson, parseGadget, toGadgetFile, toUndeclaredGadget } from '../formats/json/gadget.js';
import { parseSource, type ParseOptions } from '../formats/source.js';
import { isDeclared, type GadgetFile, type UndeclaredGadget } from '../gadgets/file.js';
import type { Family } from '../gadgets/gadget.js';
import { inputName, readUtf8 } from './bytes.js';
import { gadgetFilesAt } from './folder.js';

const MAX_GADGET_BYTES = 1e6;

/**
 * Reads a gadget file, or every `.json` file in a folder and its subfolders. Unless a file or folder has that name,
 * `paper` gives the built-in gadgets that follow the paper, and `classic` those that the search did not find.
 *
 * @example
 * ```js
 * import { readGadgets } from 'dispersive-agp/node';
 * const [bend] = await readGadgets('gadgets/integer/bend.json');
 * console.log(bend.kind, bend.ports.length); // bend 2
 * ```
 */
export function readGadgets(path: string): Promise<GadgetFile[]> {
  return readEach(path, parseGadget);
}

/** As `readGadgets`, but a file may lack its kind and its table, or be nothing but rows of text, of this family. */
export function readUndeclaredGadgets(path: string, family: Family = 'polyomino'): Promise<UndeclaredGadget[]> {
  return readEach(path, (content, options) =>
    parseSource(content, options, (bytes) => parseUndeclared(bytes, family, options.name!)),
  );
}

function parseUndeclared(bytes: Uint8Array, family: Family, file: string): UndeclaredGadget {
  const text = new TextDecoder().decode(bytes);
  if (/^\s*[[{]/.test(text) || /\.json$/i.test(file)) {
    const gadget = toUndeclaredGadget(gadgetJson(bytes));
    return isDeclared(gadget) ? toGadgetFile(gadget) : gadget;
  }
  const stem = file === inputName('-') ? '' : basename(file, extname(file));
  const name = /[a-z\d][\w-]{0,63}/i.exec(stem)?.[0] ?? 'shape';
  const rows = text.trimEnd().split(/\r\n?|\n/);
  return toUndeclaredGadget({ version: GADGET_VERSION, name, family, rows });
}

async function readEach<T>(
  path: string,
  parse: (content: Uint8Array, options: ParseOptions) => Promise<T>,
): Promise<(T | GadgetFile)[]> {
  if (GADGET_SETS.has(path) && !existsSync(path)) return builtInGadgets(path);
  const files = gadgetFilesAt(path);
  if (files.length === 0) throw new InputError(`${path}: there is no .json file in this folder`);
  const gadgets = [];
  for (const file of files) {
    gadgets.push(await parse(await readUtf8(file, MAX_GADGET_BYTES), { name: inputName(file) }));
  }
  return gadgets;
}
