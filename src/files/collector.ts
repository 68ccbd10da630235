import { LimitError } from '../support/errors.js';

export function tooLarge(name: string, limit: number): LimitError {
  const size = limit >= 1e9 ? `${limit / 1e9} GB` : `${limit / 1e6} MB`;
  return new LimitError(`${name}: the content is larger than the limit of ${size}`);
}

/** Gathers chunks of bytes, and throws as soon as there are too many. */
export class Collector {
  private readonly chunks: Uint8Array[] = [];
  private size = 0;

  constructor(
    readonly limit: number,
    readonly overflow: () => LimitError,
  ) {}

  add(chunk: Uint8Array): void {
    this.size += chunk.length;
    if (this.size > this.limit) throw this.overflow();
    this.chunks.push(chunk);
  }

  bytes(): Buffer {
    return Buffer.concat(this.chunks);
  }
}
