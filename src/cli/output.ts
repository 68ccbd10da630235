// All that a command writes goes through `writeOutput`.
import { fstatSync } from 'node:fs';
import { isStandardOutput } from '../files/claims.js';
import { cannotWrite } from '../files/places.js';
import { blocksOf, pour, writeFile, type Content } from '../files/write.js';
import type { Warn } from '../support/errors.js';
import { claims } from './files/claims.js';

export type { Content };

export const warn: Warn = (message) => void process.stderr.write(`dagp: warning: ${message}\n`);

/**
 * Writes to standard output, or to a file whole or not at all. If a reader such as `head` has seen enough, the rest is
 * dropped and the command goes on.
 */
export async function writeOutput(file: string | undefined, content: Content): Promise<void> {
  const path = file ?? '-';
  try {
    if (isStandardOutput(path)) return await print(content);
    claims.refuseIfClaimed(path);
    await writeFile(path, content);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EPIPE') return;
    throw cannotWrite(path === '-' ? 'standard output' : path, error);
  }
}

async function print(content: Content): Promise<void> {
  const blocks = blocksOf(content);
  // Node's stream for a file overlooks a write that the disk takes only in part.
  if (fstatSync(process.stdout.fd).isFile()) return pour(process.stdout.fd, blocks);
  for (const block of blocks) {
    await new Promise<void>((resolve, reject) => {
      process.stdout.write(block, (error) => (error ? reject(error) : resolve()));
    });
  }
}
