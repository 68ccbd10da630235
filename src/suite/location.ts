import { basename, join } from 'node:path';
import { isFolder } from '../files/folder.js';

export const MANIFEST = 'manifest.json';

/** Whether the path names a folder, or the manifest in one. */
export function isSuite(path: string): boolean {
  return basename(path) === MANIFEST || isFolder(path);
}

export function manifestAt(suite: string): string {
  return basename(suite) === MANIFEST ? suite : join(suite, MANIFEST);
}
