import type { Options } from 'yargs';

export const POINT_GUARDS = {
  type: 'boolean',
  describe: 'let guards stand anywhere, not only on vertices; an instance that is meant for them needs no flag',
} as const satisfies Options;
