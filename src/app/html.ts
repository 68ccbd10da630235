import { SCRIPT } from '../generated/page-script.js';
import { withReduction } from '../reduction/custom/builder.js';
import { isCompiled, type Instance } from '../reduction/instance.js';
import { checkGuards } from '../render/scene/points.js';
import { compiledFor } from '../render/scene/story.js';
import { escapeMarkup } from '../render/scene/text.js';
import { gridDistance } from '../solver/distance.js';
import { InputError, option } from '../support/errors.js';
import { hasPointGuards, pack, type PageOptions } from './data.js';
import { problemFor, writeDocument } from './document.js';
import { tabulate } from './map-tables.js';

export type { PageOptions };

/**
 * One self-contained, interactive HTML page about a polygon or a compiled instance.
 *
 * @param options `title`; the `guards` to start with and their `phases`, or else an `assignment`; a `distance` in place
 * of the instance's; and `unsatisfiable`, which makes the page say so.
 * @example
 * ```js
 * import { compile, parseDimacs, renderHtml } from 'dispersive-agp';
 *
 * const instance = await compile(parseDimacs('p cnf 2 1\n1 -2 0\n'));
 * const html = renderHtml(instance, { title: 'One clause', assignment: [true, true] });
 * console.log(html.includes('<title>One clause</title>')); // true
 * ```
 */
export function renderHtml(stored: Instance, options: PageOptions = {}): string {
  const instance = withReduction(stored, options);
  checkGuards(instance.polygon, options.guards, options.phases);
  if (options.distance !== undefined) gridDistance(instance.polygon, options.distance);
  const { assignment } = options;
  if (assignment && assignment.length !== compiledFor(instance, option('assignment')).provenance.source.variables) {
    throw new InputError(`${option('assignment')}: expected true or false for each variable of the formula`);
  }
  if (options.unsatisfiable) compiledFor(instance, option('unsatisfiable'));
  const { title = 'Dispersive art gallery' } = options;
  const claim = isCompiled(instance)
    ? `This polygon was built from a formula, and has such guards for ℓ = ${instance.distance} exactly if the formula is satisfiable.`
    : 'The aim is to make ℓ as large as possible.';
  const front = `<header><h1>${escapeMarkup(title)}</h1><p id="problem">${problemFor(hasPointGuards(instance, options))} ${escapeMarkup(claim)}</p></header>\n`;
  return writeDocument({
    title,
    front,
    data: { ...pack(instance, options), maps: tabulate(instance, options) },
    script: SCRIPT,
  });
}
