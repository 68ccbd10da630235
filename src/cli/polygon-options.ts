import type { Argv } from 'yargs';
import { formatNames } from '../formats/polygon/formats.js';
import type { PolygonOptions } from '../formats/polygon/options.js';
import { TEXT } from './command.js';

const OPTIONS = {
  round: { ...TEXT, describe: 'round coordinates to multiples of this step, such as 0.001; none never rounds' },
  part: {
    ...TEXT,
    describe: 'which of several separate polygons to read: its number, or largest',
    // The reader refuses whatever is neither.
    coerce: (text: string) => (/^\d+$/.test(text) ? Number(text) : text) as PolygonOptions['part'],
  },
  floor: { ...TEXT, describe: "the characters that stand for floor in rows of text, such as '#'" },
} as const;

/** Adds the flags of a command that reads a polygon. */
export function withPolygonOptions<T>(parser: Argv<T>): Argv<T & PolygonOptions> {
  return parser
    .options(OPTIONS)
    .group(Object.keys(OPTIONS), 'Reading the polygon:')
    .epilogue(`A polygon's format is told from its content: ${formatNames()}.`) as Argv<T & PolygonOptions>;
}

/** Just those flags, as plain data that can be sent to a thread. */
export function polygonOptions({ round, part, floor }: PolygonOptions): PolygonOptions {
  return { round, part, floor };
}
