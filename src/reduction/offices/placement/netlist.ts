// What has to be wired to what. Variables and 3-clauses are *junctions* with three ports each. A *strand* runs between
// two junctions; a 2-clause lies somewhere on a strand, since any gadget with two ports can stand for it.
//
// Components are strung together without changing the answer. A *tap* is a variable gadget spliced into a strand by
// its ports t and f1, which act as a wire. Its spare port f2 leads to a link, which can always cover both of its wires.
import type { Cnf } from '../../../formula/cnf.js';
import { DisjointSets } from '../../../support/disjoint-sets.js';

export interface Junction {
  readonly kind: 'variable' | '3-clause';
  /** As in `PlacedGadget`. A tap stands for nothing. */
  readonly variable: number;
  readonly clause: number;
}

export interface StrandEnd {
  readonly junction: number;
  /** Whether it must use a variable's port t. The other ports of a junction are interchangeable. */
  readonly atTrue: boolean;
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

/** The connected netlist of a P3SAT formula. */
export function buildNetlist(formula: Cnf): Netlist {
  const junctions = Array.from({ length: formula.variables }, (_, index): Junction => ({
    kind: 'variable',
    variable: index + 1,
    clause: 0,
  }));
  const strands: Strand[] = [];
  const occurrence = (literal: number): StrandEnd => ({
    junction: Math.abs(literal) - 1,
    atTrue: literal > 0,
    literal,
  });
  formula.clauses.forEach((literals, index) => {
    const clause = index + 1;
    if (literals.length === 2) {
      strands.push({ ends: [occurrence(literals[0]), occurrence(literals[1])], middle: '2-clause', clause });
      return;
    }
    const junction = junctions.push({ kind: '3-clause', variable: 0, clause }) - 1;
    for (const literal of literals)
      strands.push({ ends: [occurrence(literal), { junction, atTrue: false, literal }], clause });
  });

  const netlist = { junctions, strands };
  const representatives = oneStrandPerComponent(netlist);
  for (let i = 1; i < representatives.length; i++) {
    strands.push({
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
  strands.push({ ends: [start, { junction, atTrue: true, literal: start.literal }], clause: strand.clause });
  strands[index] = { ...strand, ends: [{ junction, atTrue: false, literal: start.literal }, end] };
  return { junction, atTrue: false, literal: 0 };
}

function oneStrandPerComponent({ junctions, strands }: Netlist): number[] {
  const components = new DisjointSets(junctions.length);
  for (const { ends } of strands) components.unite(ends[0].junction, ends[1].junction);
  return [...new Map(strands.map(({ ends }, index) => [components.find(ends[0].junction), index])).values()];
}
