// Where a path really leads, whether or not there is a file yet, and what to say if nothing can be written there.
import { lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { InputError, LimitError } from '../support/errors.js';

/** As many as Linux follows. */
const MAX_LINKS = 40;

/** The absolute path with no link and no `..` in it. A link leads to its target even if that does not exist yet. */
export function realPlace(path: string): string {
  let place = path;
  for (let links = 0; links < MAX_LINKS; links++) {
    const missing: string[] = [];
    let known = place;
    while (!lstatSync(known, { throwIfNoEntry: false }) && known !== dirname(known)) {
      missing.unshift(basename(known));
      known = dirname(known);
    }
    if (lstatSync(known).isSymbolicLink()) {
      // `join` would cancel a `..` against the name before it, which may be another link.
      const target = readlinkSync(known);
      place = [isAbsolute(target) ? target : dirname(known) + sep + target, ...missing].join(sep);
      continue;
    }
    place = join(realpathSync.native(known), ...missing);
    if (!missing.includes('..')) break;
  }
  return place;
}

const LIMITS: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than this system allows',
};

/** The error to report if the system refused to write the file called `name`. Any other error stays as it is. */
export function cannotWrite(name: string, error: unknown): unknown {
  if (!(error instanceof Error && 'syscall' in error && 'code' in error)) return error;
  const limit = LIMITS[String(error.code)];
  if (limit) return new LimitError(`cannot write ${name}: ${limit}`);
  return new InputError(`cannot write ${name}: ${error.message.replace(/^\w+: |, \w+( '.*)?$/g, '')}`);
}
