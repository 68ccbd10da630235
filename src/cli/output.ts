import { once } from 'node:events';
import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { InputError, type Warn } from '../support/errors.js';

/** Large results come as an iterable of pieces, so that no one string has to hold them. */
export type Content = string | Uint8Array | Iterable<string>;

/** The ways of asking a command to end. */
export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export const warn: Warn = (message) => void process.stderr.write(`dagp: warning: ${message}\n`);

/** Files are written one at a time, so that two writes of one file never share a draft, and the later one wins. */
let lastWrite: Promise<void> = Promise.resolve();

/** Writes to standard output, or to `path` whole or not at all. Missing folders are created. */
export async function writeOutput(path: string | undefined, content: Content): Promise<void> {
  if (path === undefined || path === '-') {
    for (const block of blocks(content)) if (!process.stdout.write(block)) await once(process.stdout, 'drain');
    return;
  }
  const writing = lastWrite.then(() => writeFile(path, content));
  lastWrite = writing.catch(() => {});
  try {
    await writing;
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error;
    throw new InputError(`cannot write ${path}: ${error.message.replace(/^\w+: |, \w+( '.*)?$/g, '')}`);
  }
}

async function writeFile(path: string, content: Content): Promise<void> {
  const target = existsSync(path) && statSync(path).isFile() ? realpathSync(path) : path;
  const existing = statSync(target, { throwIfNoEntry: false });
  // A device or a pipe must be written to, not replaced.
  if (existing && !existing.isFile()) return pour(target, content);
  makeFolders(dirname(target));
  const draft = `${target}.${process.pid}.part`;
  const discard = (): void => {
    rmSync(draft, { force: true });
    for (const signal of SIGNALS) process.off(signal, interrupt);
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    await pour(draft, content, existing?.mode);
    renameSync(draft, target);
  } finally {
    discard();
  }
}

/** Node's own recursive `mkdir` never returns in a file system that takes no new folders, such as /proc. */
function makeFolders(path: string): void {
  const missing: string[] = [];
  for (let folder = path; !existsSync(folder) && folder !== dirname(folder); folder = dirname(folder))
    missing.unshift(folder);
  for (const folder of missing) {
    try {
      mkdirSync(folder);
    } catch (error) {
      if (!existsSync(folder)) throw error; // Another thread may have been quicker.
    }
  }
}

async function pour(path: string, content: Content, mode?: number): Promise<void> {
  const file = openSync(path, 'w', mode);
  try {
    for (const block of blocks(content)) {
      writeFileSync(file, block);
      await setImmediate(); // Lets a signal be heard.
    }
  } finally {
    closeSync(file);
  }
}

function* blocks(content: Content): Generator<string | Uint8Array> {
  if (typeof content === 'string' || content instanceof Uint8Array) return yield content;
  let block = '';
  for (const piece of content) {
    block += piece;
    if (block.length < 2 ** 18) continue;
    yield block;
    block = '';
  }
  yield block;
}
