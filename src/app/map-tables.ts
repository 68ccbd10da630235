// A user's functions cannot cross into a page, so the page gets a table of their answers.
import { satisfies, type Assignment } from '../formula/cnf.js';
import { carryForward } from '../formula/formula-map.js';
import type { Point } from '../geometry/polygon.js';
import { ReductionError } from '../reduction/custom/faults.js';
import { isCompiled, type Instance, type Provenance } from '../reduction/instance.js';
import { KNOWN_CLAIMS } from '../reduction/reduction.js';
import { claimsAbout, solutionMap, valuesForGuards } from '../reduction/solution-maps.js';
import { verify } from '../solver/verify.js';
import type { PageOptions } from './data.js';

/** With more variables, only the assignment that the page starts with has guards. */
const MOST_VARIABLES = 8;

export interface MapTables {
  /** By the values of `provenance.formula`. */
  readonly guards: Record<string, readonly Readonly<Point>[] | undefined>;
  /** For the guards that the page starts with. */
  readonly values?: Assignment;
}

const keyOf = (values: Assignment): string => values.map(Number).join('');

/** Undefined if the page can make the maps itself. */
export function tabulate(instance: Instance, { guards: given, assignment }: PageOptions): MapTables | undefined {
  if (!isCompiled(instance) || instance.provenance.name === undefined) return undefined;
  const { source, map } = instance.provenance;
  const claims = claimsAbout(instance);
  if (assignment && !given?.length) solutionMap(instance, 'guards');
  const isSolved = given && claims.assignment && verify(instance.polygon, given, instance.distance).valid;
  const values = isSolved ? valuesForGuards(instance, given) : undefined;
  const all = Array.from({ length: source.variables <= MOST_VARIABLES ? 2 ** source.variables : 0 }, (_, bits) =>
    Array.from({ length: source.variables }, (__, index) => ((bits >> index) & 1) === 1),
  );
  const guards: MapTables['guards'] = {};
  for (const each of assignment ? [assignment, ...all] : all) {
    const own = carryForward(map, each);
    try {
      guards[keyOf(own)] = claims.guards?.(own);
    } catch (error) {
      // The way forward is only promised for a satisfying assignment.
      if (!(error instanceof ReductionError) || satisfies(source, each)) throw error;
    }
  }
  return { guards, values };
}

export function adopt({ guards, values }: MapTables, provenance: Provenance): void {
  const { parts = [] } = provenance;
  KNOWN_CLAIMS.set(provenance, {
    promises: [],
    parts: () => parts,
    guards: (own) => guards[keyOf(own)] ?? [],
    assignment: values && (() => values),
  });
}
