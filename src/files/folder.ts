import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { cannotRead } from './bytes.js';

/** The files in a folder and its subfolders, in order and relative to it. Hidden ones are left out. */
export function filesUnder(root: string): string[] {
  const files: string[] = [];
  const folders = [''];
  // A link may lead back to a folder that has been listed.
  const listed = new Set<string>();
  for (const folder of folders) {
    const place = realpathSync(join(root, folder));
    if (listed.has(place)) continue;
    listed.add(place);
    for (const name of namesIn(join(root, folder))) {
      const list = isFolder(join(place, name)) ? folders : files;
      list.push(join(folder, name));
    }
  }
  return files.toSorted();
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => !name.startsWith('.'))
      .toSorted();
  } catch (error) {
    throw cannotRead(folder, error);
  }
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** The `.json` files of a folder, or else the path itself. */
export function gadgetFilesAt(path: string): string[] {
  if (path === '-' || !isFolder(path)) return [path];
  return filesUnder(path).flatMap((file) => (/\.json$/i.test(file) ? join(path, file) : []));
}
