import type { Options } from 'yargs';
import type { Point } from '../../geometry/polygon.js';
import { InputError } from '../../support/errors.js';
import { BETWEEN_REPEATS, TEXT } from '../command.js';

export const WHAT_IF = {
  require: pointsOption('require', 'the vertex at X,Y must be a guard; repeat the flag for more'),
  forbid: pointsOption('forbid', 'the vertex at X,Y must not be a guard; repeat the flag for more'),
} as const satisfies Record<string, Options>;

function pointsOption(
  flag: string,
  describe: string,
): typeof TEXT & { describe: string; coerce: (text: string) => Point[] } {
  const pointOf = (text: string): Point => {
    const parts = text.replace(/^\s*[([]|[)\]]\s*$|"/g, '').split(',');
    if (parts.length !== 2) throw new InputError(`--${flag}: expected a point such as 3,1/2, but found "${text}"`);
    return [parts[0].trim(), parts[1].trim()];
  };
  return { ...TEXT, describe, coerce: (text) => text.split(BETWEEN_REPEATS).map(pointOf) };
}
