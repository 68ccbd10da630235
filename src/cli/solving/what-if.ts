import type { Options } from 'yargs';
import type { Point } from '../../geometry/polygon.js';
import { BETWEEN_REPEATS, pointIn, TEXT } from '../command.js';

export const WHAT_IF = {
  require: pointsOption('require', 'the vertex at X,Y must be a guard; repeat the flag for more'),
  forbid: pointsOption('forbid', 'the vertex at X,Y must not be a guard; repeat the flag for more'),
} as const satisfies Record<string, Options>;

function pointsOption(
  flag: string,
  describe: string,
): typeof TEXT & { describe: string; coerce: (text: string) => Point[] } {
  return { ...TEXT, describe, coerce: (text) => text.split(BETWEEN_REPEATS).map((one) => pointIn(one, flag)) };
}
