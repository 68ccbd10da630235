// What has to be wired to what. Variables and 3-clauses are *junctions* with three ports each, and a crossover is one
// with four. A *strand* runs between two junctions; a 2-clause lies somewhere on a strand, since any gadget with two
// ports can stand for it.
//
// A wire has to be covered from one of its ends, which is all that a 2-clause asks. So a 2-clause that only passes
// a literal to or from a crossover is *bare*: it gets no gadget.
//
// Components are strung together without changing the answer. A *tap* is a variable gadget spliced into a strand by
// its ports t and f1, which act as a wire. Its spare port f2 leads to a link, which can always cover both of its wires.
import { CROSSOVER_CLAUSES, CROSSOVER_VARIABLES, type Crossover } from '../../../formula/crossovers.js';
import { TRUE_PORT } from '../../../gadgets/file.js';
import { DisjointSets } from '../../../support/disjoint-sets.js';
import type { NormalForm } from '../../instance.js';
import { directThroughCrossovers } from './directions.js';

export interface Junction {
  readonly kind: 'variable' | '3-clause' | 'crossover';
  /** As in `PlacedGadget`. A tap stands for nothing. */
  readonly variable: number;
  readonly clause: number;
}

export interface StrandEnd {
  readonly junction: number;
  /** The port that it must use: a variable's t, or any of a crossover's. Other ports are interchangeable. */
  readonly port?: number;
  /** What the wires carry between this end and the middle. */
  readonly literal: number;
}

export interface Strand {
  readonly ends: readonly [StrandEnd, StrandEnd];
  /** With a middle, wires lead to it from both ends. Without one, they all lead from the first end to the second. */
  readonly middle?: '2-clause' | 'link';
  readonly clause: number;
}

export interface Netlist {
  readonly junctions: Junction[];
  readonly strands: Strand[];
}

/** The connected netlist of a P3SAT formula, with one junction for each of these crossovers. */
export function buildNetlist({ formula, map }: NormalForm, crossovers: readonly Crossover[]): Netlist {
  const { junctions, junctionOf } = junctionsOfVariables(formula.variables, crossovers);
  const isInner = new Uint8Array(formula.clauses.length + 1);
  for (const { clause } of crossovers) isInner.fill(1, clause, clause + CROSSOVER_CLAUSES);

  const isCrossover = (junction: number): boolean => junctions[junction].kind === 'crossover';
  const occurrence = (literal: number): StrandEnd => {
    const junction = junctionOf[Math.abs(literal)];
    if (isCrossover(junction)) return { junction, port: literal - junctions[junction].variable, literal };
    return { junction, port: literal > 0 ? TRUE_PORT : undefined, literal };
  };
  const strands: Strand[] = [];
  const bare: number[] = [];
  formula.clauses.forEach((literals, index) => {
    const clause = index + 1;
    if (isInner[clause]) return;
    const ends = literals.map(occurrence);
    if (ends.length === 3) {
      const junction = junctions.push({ kind: '3-clause', variable: 0, clause }) - 1;
      for (const end of ends) strands.push({ ends: [end, { junction, literal: end.literal }], clause });
      return;
    }
    const isBare = map.clauseOrigins[index] === 0 && ends.some(({ junction }) => isCrossover(junction));
    if (isBare) bare.push(strands.length);
    strands.push({ ends: [ends[0], ends[1]], middle: isBare ? undefined : '2-clause', clause });
  });
  directThroughCrossovers({ junctions, strands }, bare);
  return connected({ junctions, strands });
}

/** `junctionOf` is by variable, from 1. */
function junctionsOfVariables(
  variables: number,
  crossovers: readonly Crossover[],
): { junctions: Junction[]; junctionOf: Int32Array } {
  const junctions: Junction[] = [];
  const junctionOf = new Int32Array(variables + 1);
  const startingAt = new Map(crossovers.map((crossover) => [crossover.variable, crossover]));
  for (let variable = 1; variable <= variables;) {
    const crossover = startingAt.get(variable);
    const next = variable + (crossover ? CROSSOVER_VARIABLES : 1);
    junctionOf.fill(junctions.length, variable, next);
    junctions.push(crossover ? { kind: 'crossover', ...crossover } : { kind: 'variable', variable, clause: 0 });
    variable = next;
  }
  return { junctions, junctionOf };
}

function connected(netlist: Netlist): Netlist {
  const representatives = oneStrandPerComponent(netlist);
  for (let i = 1; i < representatives.length; i++) {
    netlist.strands.push({
      ends: [tap(netlist, representatives[i - 1]), tap(netlist, representatives[i])],
      middle: 'link',
      clause: 0,
    });
  }
  return netlist;
}

/** Splices a tap into the start of a strand and returns its spare port. */
function tap({ junctions, strands }: Netlist, index: number): StrandEnd {
  const strand = strands[index];
  const [start, end] = strand.ends;
  const junction = junctions.push({ kind: 'variable', variable: 0, clause: 0 }) - 1;
  strands.push({ ends: [start, { junction, port: TRUE_PORT, literal: start.literal }], clause: strand.clause });
  strands[index] = { ...strand, ends: [{ junction, literal: start.literal }, end] };
  return { junction, literal: 0 };
}

function oneStrandPerComponent({ junctions, strands }: Netlist): number[] {
  const components = new DisjointSets(junctions.length);
  for (const { ends } of strands) components.unite(ends[0].junction, ends[1].junction);
  return [...new Map(strands.map(({ ends }, index) => [components.find(ends[0].junction), index])).values()];
}
