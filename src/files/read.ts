// Reads the project's inputs from files. A path may be `-` for standard input, and a file may be compressed.
import type { Warn } from '../support/errors.js';
import type { Solution } from '../formats/json/solution.js';
import type { PolygonOptions } from '../formats/polygon/options.js';
import type { Cnf } from '../formula/cnf.js';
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

export async function readText(path: string): Promise<string> {
  return (await readUtf8(path, MAX_TEXT_BYTES)).toString();
}

/** Reads a formula in DIMACS. */
export async function readFormula(path: string, { warn }: ReadOptions = {}): Promise<Cnf> {
  const { parseDimacs } = await import('../formats/dimacs/dimacs.js');
  return parseDimacs(await readText(path), { name: inputName(path), warn });
}

/** Reads a polygon in any format that `parseInstance` knows. */
export async function readInstance(path: string, options: ReadOptions & PolygonOptions = {}): Promise<Instance> {
  const { parseInstance } = await import('../formats/polygon/parse-instance.js');
  return parseInstance(await readUtf8(path, MAX_POLYGON_BYTES), { ...options, name: inputName(path) });
}

/** Reads a solution, and finds its guards among the polygon's vertices. */
export async function readSolution(path: string, polygon: Polygon): Promise<Solution> {
  const { parseSolution } = await import('../formats/json/solution.js');
  return parseSolution(await readUtf8(path, MAX_POLYGON_BYTES), polygon, { name: inputName(path) });
}
