// The one reader of answers. What is not JSON is put into JSON first, so that all forms find their guards in one way.
import type { Guard } from '../../geometry/guards.js';
import { pointAt, type Polygon } from '../../geometry/polygon.js';
import { InputError, LimitError, type Warn } from '../../support/errors.js';
import { Transcript } from '../dimacs/transcript.js';
import { JsonScanner } from '../json/scanner.js';
import { readSolutionJson, type Solution, type SolutionOptions } from '../json/solution.js';
import { parseSource, type ParseOptions } from '../source.js';
import { LineKeepingJson } from './line-keeping-json.js';
import { isReport, reportAsJson } from './report.js';

/** Just under the longest string. */
const MAX_TEXT_BYTES = 500e6;

/**
 * Reads an answer, and finds its guards among the polygon's vertices. It may be what `dagp solve` prints, as JSON or as
 * text; a SAT solver's output for the CNF that `exportInstance` writes; or points, as a JSON list or as `x,y` rows.
 *
 * @param options.name What messages call the input.
 * @example
 * ```js
 * import { parseInstance, parseSolution } from 'dispersive-agp';
 *
 * const { polygon } = await parseInstance('POLYGON ((0 0, 4 0, 4 1, 0 1))');
 * const { guards } = await parseSolution('x,y\n4,1\n0,0\n', polygon);
 * console.log(guards.join(' ')); // 2 0
 * ```
 */
export function parseSolution(
  input: string | Uint8Array,
  polygon: Polygon,
  options?: ParseOptions & { pointGuards?: false },
): Promise<Solution>;
export function parseSolution(
  input: string | Uint8Array,
  polygon: Polygon,
  options: SolutionOptions,
): Promise<Solution<Guard>>;
export function parseSolution(input: string | Uint8Array, polygon: Polygon, options?: ParseOptions): Promise<Solution>;
export function parseSolution(
  input: string | Uint8Array,
  polygon: Polygon,
  options: SolutionOptions = {},
): Promise<Solution<Guard>> {
  const read = (json: JsonScanner): Solution<Guard> => readSolutionJson(json, polygon, options.pointGuards);
  return parseSource(input, options, async (bytes, warn) => {
    const json = new JsonScanner(bytes);
    // The log of a solver that runs under MPI may start with a bracket too.
    if (/^\s*(\{|\[\s*[[\]{"]|```)/.test(json.text(0, 4096))) return read(json);
    if (bytes.length > MAX_TEXT_BYTES)
      throw new LimitError(`an answer in text is limited to ${MAX_TEXT_BYTES / 1e6} MB`);
    const text = json.whole();
    if (/^p\s+cnf\s/m.test(text)) throw new InputError("this is a CNF; give a SAT solver's output for it");
    if (isReport(text)) return read(reportAsJson(text));
    const heard = await readTranscript(text, polygon);
    if (!heard) return read(/^\s*\[/.test(text) ? json : await rowsAsJson(text, warn));
    return options.pointGuards === true
      ? { ...heard, guards: heard.guards.map((guard) => pointAt(polygon, guard)) }
      : heard;
  });
}

/** The first model counts, as a solver that lists all models ends with "unsatisfiable". */
async function readTranscript(text: string, polygon: Polygon): Promise<Solution | undefined> {
  let model: Int32Array | undefined;
  const transcript = new Transcript((literals) => (model ??= literals.slice()));
  text.split('\n').forEach(transcript.read);
  transcript.endModel();
  const [status] = transcript.said;
  if (model && (status ?? !/^\s*\[/.test(text))) {
    const { guardsOfModel } = await import('../../solver/models/sat-model.js');
    return { status: 'sat', guards: guardsOfModel(polygon, model) };
  }
  if (!transcript.said.has('sat')) return status && { status, guards: [] };
  throw new InputError('the solver says "satisfiable", but there is no model; MiniSat writes it to its second file');
}

async function rowsAsJson(text: string, warn: Warn): Promise<JsonScanner> {
  if (!/\d[^\d\n]+\d/.test(text)) {
    throw new InputError('there are no guards here; expected what "dagp solve" or a SAT solver prints, or x,y rows');
  }
  const { readRowsOfPoints } = await import('../polygon/text/table-rows.js');
  // Points that were copied from a report keep their brackets.
  const rows = text.replaceAll(/^[ \t]*\((.*)\),?[ \t]*$/gm, '$1');
  const json = new LineKeepingJson('[');
  readRowsOfPoints(rows, { point: (point, _, line) => json.addItem(point, line) }, warn);
  return json.finish(']');
}
