import { existsSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';

export const MANIFEST = 'manifest.json';

/** Whether the path names a folder, or the manifest in one. */
export function isSuite(path: string): boolean {
  return basename(path) === MANIFEST || (existsSync(path) && statSync(path).isDirectory());
}

export function manifestAt(suite: string): string {
  return basename(suite) === MANIFEST ? suite : join(suite, MANIFEST);
}
