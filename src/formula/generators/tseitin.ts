import type { Random } from '../../support/random.js';
import { isTrue } from '../cnf.js';
import { carryForward } from '../formula-map.js';
import { normalize } from '../normalize.js';
import { Draft } from './draft.js';
import { edgesAt, type SkeletonEdge } from './skeleton.js';

/** An edge has a variable of its own and two in the corners beside it, and each of those has six occurrences. */
export const VARIABLES_PER_EDGE = 18;

/**
 * A parity constraint on the three edges at each node of a cubic skeleton. The parities are those of random edge
 * values; with one of them flipped, their sum is odd although it counts each edge twice.
 *
 * The usual four clauses of a constraint are not planar. These are: none or two of three literals are true if at
 * most one *corner* between two of them is chosen, and a literal is true just if a corner beside it is chosen.
 */
export function tseitin(skeleton: readonly SkeletonEdge[], satisfiable: boolean, random: Random): Draft {
  const values = skeleton.map(() => random.below(2) === 1);
  const clauses: number[][] = [];
  for (const [node, literals] of edgesAt(skeleton, 'black').concat(edgesAt(skeleton, 'white')).entries()) {
    const isOdd = literals.filter((edge) => values[edge - 1]).length % 2 === 1;
    if (isOdd !== (node === 0 && !satisfiable)) literals[0] = -literals[0];
    const corners = literals.map((literal, i) =>
      values.push(isTrue(literal, values) && isTrue(literals[(i + 1) % 3], values)),
    );
    literals.forEach((literal, i) => {
      const [before, after] = [corners[(i + 2) % 3], corners[i]];
      clauses.push([-literal, before, after], [-before, literal], [-after, literal], [-before, -after]);
    });
  }
  const { formula, map } = normalize({ variables: values.length, clauses }, { maxVariables: Infinity });
  return new Draft(formula, carryForward(map, values));
}
