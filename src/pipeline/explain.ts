// Explains an instance, and puts the reason for a compiled one in terms of its formula.
import Flatbush from 'flatbush';
import { fromGrid, parseExact, toGrid, type Exact } from '../geometry/exact.js';
import type { Box, Point } from '../geometry/polygon.js';
import { isCompiled, type CompiledInstance, type Instance } from '../reduction/instance.js';
import { describePart, partName, sourceName } from '../reduction/names.js';
import { originOf, partNearest, standsFor, type Part } from '../reduction/parts.js';
import { claimsAbout } from '../reduction/solution-maps.js';
import { explainPolygon, type ExplainOptions } from '../solver/explain/explain.js';
import type { Explanation } from '../solver/explain/explanation.js';
import { withinLimits } from '../solver/limits.js';
import { InputError } from '../support/errors.js';
import type { Stoppable } from '../support/stop.js';
import { unsatisfiableAmong } from './formula-core.js';

const PATIENCE_SECONDS = 20;

/**
 * Says why. If no guards reach the `distance`, the result has `witnesses` that cannot all be seen, with a proof in
 * `steps`. If some do, it has the `forced` and the `banned` vertices. `require` and `forbid` set conditions.
 *
 * @example
 * ```js
 * import { explain, randomOffice } from 'dispersive-agp';
 *
 * const office = randomOffice({ vertices: 40, holes: true, seed: 3 });
 * const { status, optimum, minimal } = await explain(office);
 * console.log(status, optimum, minimal); // unsat 5 true
 * ```
 */
export async function explain(instance: Instance, options: ExplainOptions = {}): Promise<Explanation> {
  if (instance.pointGuards) {
    throw new InputError('this instance is for point guards, and explain is built only for guards on vertices');
  }
  const { distance = instance.distance } = options;
  const told = await explainPolygon(instance.polygon, { ...options, distance });
  return isCompiled(instance) ? withOrigins(instance, told, options) : told;
}

/** For a reason that comes unasked, and so must not keep anyone waiting for long. There is none for point guards. */
export async function explainBriefly(
  instance: Instance,
  options: ExplainOptions = {},
): Promise<Explanation | undefined> {
  if (instance.pointGuards) return undefined;
  const end = performance.now() + 1000 * PATIENCE_SECONDS;
  const told = await explain(instance, {
    ...options,
    shouldStop: () => options.shouldStop?.() || performance.now() > end,
  });
  return told.unfinished ? { ...told, unfinished: `${told.unfinished}; explain takes more time for it` } : told;
}

/** Adds the parts that a reason lies in, and clauses that are unsatisfiable together if it stands for any. */
async function withOrigins(instance: CompiledInstance, told: Explanation, run: Stoppable): Promise<Explanation> {
  if (!told.witnesses) return told;
  const { polygon, provenance } = instance;
  const involved = partsIn(instance, told);
  const parts = involved.map((part) => ({
    kind: part.kind,
    name: describePart(provenance, part),
    ...(!(part.variable && part.clause) && { label: partName(provenance, part) }),
    box: part.box.map((steps) => fromGrid(steps, polygon.scale)) as [...Point, ...Point],
  }));

  const { source } = provenance;
  const touched = new Set(
    involved.flatMap((part) => standsFor(part, 'clause').map((own) => originOf(provenance, 'clause', own))),
  );
  const every = source.clauses.map((_, index) => index + 1);
  // The parts may not tell. But a plain "no" up to the instance's distance is claimed to be the formula's.
  const isFormulas =
    !told.conditions && told.distance !== 'infinity' && parseExact(told.distance!).lte(parseExact(instance.distance));
  const core = await withinLimits(
    async () =>
      (await unsatisfiableAmong(
        source,
        every.filter((number) => touched.has(number)),
        run,
      )) ?? (isFormulas ? await unsatisfiableAmong(source, every, run) : undefined),
  );
  if (core && 'status' in core) return { unfinished: 'the clauses are not known', ...told, parts };
  const clauses = core?.map((number) => {
    const literals = [...source.clauses[number - 1]];
    return { number, literals, text: literals.map((literal) => sourceName(source, literal)).join(' ∨ ') || 'empty' };
  });
  return { ...told, parts, ...(clauses && { clauses }) };
}

/** Those that hold a witness, or a vertex with a conflict. A variable's or a clause's own come first. */
function partsIn(instance: CompiledInstance, { witnesses = [], groups = [] }: Explanation): Part[] {
  const all = claimsAbout(instance).parts();
  if (all.length === 0) return [];
  const index = new Flatbush(all.length);
  for (const { box } of all) index.add(...box);
  index.finish();
  const inSteps = (box: readonly Exact[]): Box =>
    box.map((value) => toGrid(parseExact(value), instance.polygon.scale)) as [...Box];
  const places = [...witnesses.map(({ box }) => box), ...groups.flat().map((point) => [...point, ...point])].map(
    inSteps,
  );
  const involved = new Set(
    places.map((place) =>
      partNearest(
        index.search(...place).map((found) => all[found]),
        place,
      ),
    ),
  );
  const rank = ({ variable, clause, span }: Part): number => (span || !variable === !clause ? 2 : Number(!variable));
  return all.filter((part) => involved.has(part)).sort((a, b) => rank(a) - rank(b));
}
