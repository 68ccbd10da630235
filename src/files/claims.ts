// Before any work, each file that it will read or write is claimed. A claim is refused if an output would land on
// an input or on another output, or cannot be written. Files are compared by what they are, not by how they are spelled:
// by device and inode if they exist, and by their real path if they do not.
import { accessSync, constants, existsSync, fstatSync, statSync, type BigIntStats } from 'node:fs';
import { dirname, sep } from 'node:path';
import { InputError } from '../support/errors.js';
import { cannotWrite, realPlace } from './places.js';

interface Claim {
  /** The flag that asks for the output. An input has none. */
  readonly flag?: string;
  /** What messages call the file. */
  readonly name: string;
  /** Several outputs may share a folder that is still to be made. */
  readonly isFolder?: boolean;
}

const STANDARD_INPUT = 0;
const STANDARD_OUTPUT = 1;
/** The usual file systems of these platforms take `F.json` and `f.json` for one name. */
const IGNORES_CASE = process.platform === 'darwin' || process.platform === 'win32';

export class Claims {
  private readonly claims = new Map<string, Claim>();

  /** Claims input files. A `-` stands for the file that standard input is redirected from, if there is one. */
  willRead(...paths: readonly (string | undefined)[]): void {
    for (const path of paths) {
      if (path === undefined) continue;
      const name = path === '-' ? 'that standard input comes from' : path;
      this.claim(identityOfInput(path), { name });
    }
  }

  /** Claims the output files that `flag` asks for. A `-` stands for standard output. */
  willWrite(flag: string, ...paths: readonly (string | undefined)[]): void {
    for (const path of paths) {
      if (path === '-')
        this.claim(identityOf(statusOf(STANDARD_OUTPUT)), { flag: 'standard output', name: 'its file' });
      else if (path !== undefined) this.claimOutput(path, { flag, name: path });
    }
  }

  /** Claims a folder for outputs whose names are not known yet. */
  willWriteInto(flag: string, folder: string | undefined): void {
    if (folder === undefined) return;
    if (folder === '' || folder === '-') {
      throw new InputError(`${flag}: expected the name of a folder, but found "${folder}"`);
    }
    this.claimOutput(folder, { flag, name: folder, isFolder: true });
  }

  /** The last guard, for a file whose name only the work revealed: it may not replace what others have claimed. */
  refuseIfClaimed(path: string): void {
    const earlier = this.claims.get(identityOf(statusOf(path)) ?? identityOfNew(realPlace(path)));
    if (earlier && (earlier.flag === undefined || earlier.name !== path)) {
      const owner = earlier.flag === undefined ? `the input ${earlier.name}` : `the output of ${earlier.flag}`;
      throw new InputError(`cannot write ${path}: that would overwrite ${owner}`);
    }
  }

  private claimOutput(path: string, output: Claim): void {
    if (path === '') throw new InputError(`${output.flag} needs the name of a file`);
    try {
      const place = existsSync(path) ? path : realPlace(path);
      const status = statusOf(place);
      if (output.isFolder && status && !status.isDirectory()) {
        throw new InputError(`${output.flag}: ${path} is not a folder`);
      }
      if (!output.isFolder && (status?.isDirectory() || path.endsWith('/') || path.endsWith(sep))) {
        throw new InputError(`cannot write ${path}: it is a folder, not a file`);
      }
      this.claim(status ? identityOf(status) : identityOfNew(place), output);
      if (status) accessSync(place, constants.W_OK);
      // A device or a pipe is written as it is. A file is replaced by a draft, which its folder must take.
      if (!status || (status.isFile() && !isStandardOutput(path))) this.claimFoldersAbove(realPlace(place), output);
    } catch (error) {
      throw cannotWrite(path, error);
    }
  }

  private claimFoldersAbove(place: string, output: Claim): void {
    let folder = dirname(place);
    while (!existsSync(folder) && folder !== dirname(folder)) {
      this.claim(identityOfNew(folder), { ...output, isFolder: true });
      folder = dirname(folder);
    }
    accessSync(folder, constants.W_OK);
  }

  private claim(identity: string | undefined, later: Claim): void {
    if (identity === undefined) return;
    const earlier = this.claims.get(identity);
    if (earlier === undefined) this.claims.set(identity, later);
    else refuseClash(earlier, later);
  }
}

export function isStandardOutput(path: string): boolean {
  if (path === '-') return true;
  const identity = /^\/(dev|proc)\//.test(path) ? identityOf(statusOf(path)) : undefined;
  return identity !== undefined && identity === identityOf(statusOf(STANDARD_OUTPUT));
}

function refuseClash(earlier: Claim, later: Claim): void {
  const isRepeated = earlier.flag === later.flag && (later.flag === undefined || earlier.name === later.name);
  if (isRepeated || (earlier.isFolder && later.isFolder)) return;
  if (earlier.flag === undefined || later.flag === undefined) {
    const [input, output] = earlier.flag === undefined ? [earlier, later] : [later, earlier];
    throw new InputError(`${output.flag} would overwrite the input ${input.name}; choose another name`);
  }
  const name = earlier.isFolder || earlier.flag === 'standard output' ? later.name : earlier.name;
  throw new InputError(`${earlier.flag} and ${later.flag} would both write ${name}; choose another name`);
}

function identityOfInput(path: string): string | undefined {
  return identityOf(statusOf(path === '-' ? STANDARD_INPUT : path));
}

/** Only a regular file has one, as nothing is lost when two outputs go to a device such as /dev/null. */
function identityOf(status: BigIntStats | undefined): string | undefined {
  // A new file may get the inode of one that was replaced a moment ago.
  return status?.isFile() ? `${status.dev}:${status.ino}:${status.birthtimeNs}` : undefined;
}

function identityOfNew(place: string): string {
  return IGNORES_CASE ? place.toLowerCase() : place;
}

/** Undefined if there is no such file. Why not is for the reading or writing to report. */
function statusOf(file: string | number): BigIntStats | undefined {
  try {
    return typeof file === 'number' ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}
