import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** The files in a folder and its subfolders whose names match, in order, and relative to it. Hidden ones are left out. */
export function filesUnder(folder: string, names: RegExp): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => names.test(file) && !/(^|[\\/])\./.test(file))
    .toSorted();
}

/** The `.json` files of a folder, or else the path itself. */
export function gadgetFilesAt(path: string): string[] {
  try {
    if (path === '-' || !statSync(path).isDirectory()) return [path];
    return filesUnder(path, /\.json$/i).map((file) => join(path, file));
  } catch {
    return [path]; // Reading it then says what is wrong.
  }
}
