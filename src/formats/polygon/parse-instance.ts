import type { Instance } from '../../reduction/instance.js';
import { InputError, LimitError, option } from '../../support/errors.js';
import { quote } from '../../support/quote.js';
import { parseSource, type ParseOptions } from '../source.js';
import { POLYGON_FORMATS, type PolygonFormat } from './formats.js';
import type { PolygonOptions } from './options.js';
import { Sample } from './sample.js';
import { Sketch } from './sketch.js';
import { refuseClauses, refuseStranger, unknownText } from './strangers.js';

/**
 * Reads a polygon from text or UTF-8 bytes. The content decides the format, and only that format's code is loaded.
 *
 * @param options.name What messages call the input.
 * @param options.warn Receives a line for each thing that is odd but readable.
 * @param options.round The step to round coordinates to, or `'none'`. By default only the noise of floats is rounded.
 * @param options.part Which of several separate polygons to read: its number, from 1, or `'largest'`.
 * @param options.floor The characters that stand for floor in rows of text.
 * @example
 * ```js
 * import { parseInstance, pointAt } from 'dispersive-agp';
 *
 * const { polygon } = await parseInstance('POLYGON ((0 0, 0.30000000000000004 0, 0.3 1, 0 1, 0 0))');
 * console.log(pointAt(polygon, 1).join(' ')); // 3/10 0
 * const drawn = await parseInstance('##.#\n#..#', { floor: '#', part: 'largest' });
 * console.log(drawn.polygon.xs.length); // 6
 * ```
 */
export async function parseInstance(
  input: string | Uint8Array,
  options: ParseOptions & PolygonOptions = {},
): Promise<Instance> {
  checkOptions(options);
  return parseSource(input, options, async (bytes, warn) => {
    const sketch = new Sketch(options, warn);
    const sample = new Sample(bytes, options.floor);
    const { name, unmarked, megabytes = Infinity, load } = formatOf(sample);
    if (bytes.length > megabytes * 1e6) throw new LimitError(`${name} is limited to ${megabytes} MB`);
    const read = await load();
    try {
      const result = read(sample, sketch);
      return 'polygon' in result ? result : { polygon: result };
    } catch (error) {
      if (unmarked) refuseClauses(sample);
      throw error;
    }
  });
}

export function formatOf(sample: Sample): PolygonFormat {
  const format = POLYGON_FORMATS.find(({ matches }) => matches(sample));
  if (!format || format.unmarked) refuseStranger(sample);
  if (format) return format;
  refuseClauses(sample);
  throw unknownText(sample);
}

function checkOptions({ part, floor }: PolygonOptions): void {
  if (part !== undefined && part !== 'largest' && !(Number.isInteger(part) && part >= 1)) {
    throw new InputError(`${option('part')}: expected a number from 1 up, or largest, but found ${quote(`${part}`)}`);
  }
  if (floor === '') throw new InputError(`${option('floor')}: expected at least one character`);
}
