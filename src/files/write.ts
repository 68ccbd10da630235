// Writes a file whole or not at all: into a draft beside it, which takes its name at the end.
import { closeSync, existsSync, mkdirSync, openSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { cannotWrite, realPlace } from './places.js';

/** Large results come as an iterable of pieces, so that no one string has to hold them. */
export type Content = string | Uint8Array | Iterable<string>;

type Blocks = Iterable<string | Uint8Array> | AsyncIterable<Uint8Array>;

/** The ways of asking a process to end. */
export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** Set in the environment of a process that another one watches, by reading its standard error. */
export const GUARDED = 'DAGP_GUARDED';

const BLOCK_LENGTH = 2 ** 18;
/** At three bytes each, this many characters and a draft's ending still make a name that file systems take. */
const DRAFT_NAME_LENGTH = 60;

/** Files are written one at a time, so that of two writes of one file the later one wins. */
let lastWrite: Promise<void> = Promise.resolve();

/** Missing folders are created, and a name that ends in `.gz` is compressed. */
export async function writeFile(path: string, content: Content): Promise<void> {
  const writing = lastWrite.then(() => replace(path, content));
  lastWrite = writing.catch(() => {});
  try {
    await writing;
  } catch (error) {
    // A reader such as `head` has seen enough.
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw cannotWrite(path, error);
  }
}

async function replace(path: string, content: Content): Promise<void> {
  const blocks = /\.(gz|svgz)$/i.test(path) ? gzipped(blocksOf(content)) : blocksOf(content);
  // A device or a pipe must be written to, not replaced.
  if (existsSync(path) && !statSync(path).isFile()) return fill(path, blocks);
  const target = realPlace(path);
  makeFolders(dirname(target));
  const draft = draftOf(target);
  const discard = (): void => {
    rmSync(draft, { force: true });
    process.off('exit', discard);
    for (const signal of SIGNALS) process.off(signal, interrupt);
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    // A command that listens itself decides when to end, and may want this file finished first.
    if (process.listenerCount(signal) > 1) return;
    discard();
    process.kill(process.pid, signal);
  };
  // This lets the watcher remove the draft, should this process die before it can.
  if (process.env[GUARDED]) writeFileSync(2, `\0${draft}\0`);
  process.on('exit', discard);
  for (const signal of SIGNALS) process.prependListener(signal, interrupt);
  try {
    await fill(draft, blocks, statSync(target, { throwIfNoEntry: false })?.mode);
    renameSync(draft, target);
  } finally {
    discard();
  }
}

/** The random number keeps threads apart. */
function draftOf(target: string): string {
  const owner = `${process.pid}-${Math.floor(1e9 * Math.random())}`;
  return join(dirname(target), `${basename(target).slice(0, DRAFT_NAME_LENGTH)}.${owner}.part`);
}

/** Tells the names of these files' drafts, from any process. */
export function isDraftOf(files: readonly string[]): (name: string) => boolean {
  const starts = new Set(files.map((file) => file.slice(0, DRAFT_NAME_LENGTH)));
  return (name) => starts.has(/^(.*)\.[\d-]+\.part$/.exec(name)?.[1] ?? '');
}

/** Node's own recursive `mkdir` never returns in a file system that takes no new folders, such as /proc. */
export function makeFolders(path: string): void {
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

async function fill(path: string, blocks: Blocks, mode?: number): Promise<void> {
  const file = openSync(path, 'w', mode);
  try {
    await pour(file, blocks);
  } finally {
    closeSync(file);
  }
}

export async function pour(file: number, blocks: Blocks): Promise<void> {
  for await (const block of blocks) {
    writeFileSync(file, block);
    await setImmediate(); // Lets a signal be heard.
  }
}

async function* gzipped(blocks: Blocks): AsyncGenerator<Uint8Array> {
  const [{ pipeline }, { createGzip }] = await Promise.all([import('node:stream'), import('node:zlib')]);
  // A failure of either end reaches the loop that reads the result.
  yield* pipeline(blocks, createGzip({ chunkSize: BLOCK_LENGTH }), () => {});
}

export function* blocksOf(content: Content): Generator<string | Uint8Array> {
  if (typeof content === 'string' || content instanceof Uint8Array) return yield content;
  let block = '';
  for (const piece of content) {
    block += piece;
    if (block.length < BLOCK_LENGTH) continue;
    yield block;
    block = '';
  }
  yield block;
}
