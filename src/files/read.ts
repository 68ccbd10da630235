// Reads the project's inputs from files. A path may be `-` for standard input, and a file may be compressed.
import { InputError, type Warn } from '../support/errors.js';
import type { Solution, SolutionOptions } from '../formats/json/solution.js';
import type { PolygonOptions } from '../formats/polygon/options.js';
import type { Cnf } from '../formula/cnf.js';
import type { Guard } from '../geometry/guards.js';
import type { Polygon } from '../geometry/polygon.js';
import type { Instance } from '../reduction/instance.js';
import { inputName, readUtf8 } from './bytes.js';

export interface ReadOptions {
  /** Receives a line for each thing in the file that is odd but readable. */
  readonly warn?: Warn;
}

/** Just under the longest string that Node can hold. */
const MAX_TEXT_BYTES = 500e6;
/** Just under the longest array of bytes that Node 20 can hold. */
const MAX_POLYGON_BYTES = 4e9;

/**
 * Reads a formula in DIMACS. The path `-` is standard input, and the file may be compressed.
 *
 * @param options.warn Receives a line for each thing in the file that is odd but readable.
 * @example
 * ```js
 * import { readFormula } from 'dispersive-agp/node';
 *
 * const formula = await readFormula('formulas/paper.cnf');
 * console.log(formula.clauses.length); // 4
 * ```
 */
export async function readFormula(path: string, { warn }: ReadOptions = {}): Promise<Cnf> {
  const { hasHeader, parseDimacs } = await import('../formats/dimacs/dimacs.js');
  const bytes = await readUtf8(path, MAX_TEXT_BYTES);
  const text = bytes.toString();
  if (!hasHeader(text)) {
    const format = await (await import('../formats/polygon/recognize.js')).recognizePolygon(bytes);
    if (format) {
      const advice = '"dagp solve" finds its guards, and "dagp info" describes it';
      throw new InputError(`${inputName(path)}: this looks like a polygon (${format}), not a formula; ${advice}`);
    }
  }
  return parseDimacs(text, { name: inputName(path), warn });
}

/**
 * Reads a polygon from a file, in any format that `parseInstance` knows, and with its options `round`, `part` and `floor`.
 *
 * @param options.warn Receives a line for each thing in the file that is odd but readable.
 * @example
 * ```js
 * import { readInstance } from 'dispersive-agp/node';
 * import { writeFileSync } from 'node:fs';
 * import { tmpdir } from 'node:os';
 *
 * const path = `${tmpdir()}/plan.wkt`;
 * writeFileSync(path, 'POLYGON ((0 0, 4 0, 4 1, 0 1))');
 * const { polygon } = await readInstance(path);
 * console.log(polygon.xs.length); // 4
 * ```
 */
export async function readInstance(path: string, options: ReadOptions & PolygonOptions = {}): Promise<Instance> {
  const { parseInstance } = await import('../formats/polygon/parse-instance.js');
  // Only a picture of cells has a reason to repeat itself.
  const isCostly = (content: Buffer): boolean =>
    !options.floor && !/^\s*type\s/i.test(content.toString('latin1', 0, 100));
  return parseInstance(await readUtf8(path, MAX_POLYGON_BYTES, isCostly), { ...options, name: inputName(path) });
}

/**
 * Reads a solution from a file, in any form that `parseSolution` knows, and finds its guards among the polygon's vertices.
 *
 * @example
 * ```js
 * import { parseInstance } from 'dispersive-agp';
 * import { readSolution } from 'dispersive-agp/node';
 * import { writeFileSync } from 'node:fs';
 * import { tmpdir } from 'node:os';
 *
 * const { polygon } = await parseInstance('POLYGON ((0 0, 4 0, 4 1, 0 1))');
 * const path = `${tmpdir()}/guards.json`;
 * writeFileSync(path, '[[4, 0]]');
 * const { guards } = await readSolution(path, polygon);
 * console.log(guards.join(' ')); // 1
 * ```
 */
export function readSolution(
  path: string,
  polygon: Polygon,
  options: ReadOptions & { pointGuards: SolutionOptions['pointGuards'] },
): Promise<Solution<Guard>>;
export function readSolution(path: string, polygon: Polygon, options?: { pointGuards?: false }): Promise<Solution>;
export async function readSolution(
  path: string,
  polygon: Polygon,
  options: SolutionOptions = {},
): Promise<Solution<Guard>> {
  const { parseSolution } = await import('../formats/solution/parse-solution.js');
  return parseSolution(await readUtf8(path, MAX_POLYGON_BYTES), polygon, { ...options, name: inputName(path) });
}
