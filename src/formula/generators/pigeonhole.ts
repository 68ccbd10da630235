import { Draft } from './draft.js';
import { edgesAt, type SkeletonEdge } from './skeleton.js';

/**
 * "Each black node picks an edge, and no white node is picked twice", on a skeleton that has one black node more
 * than it has white ones. As white nodes have degree 3, this is P3SAT as it stands. It is unsatisfiable, but only
 * just: the skeleton is a connected cubic bipartite graph less one node, so any other black node could be spared,
 * and a refutation needs them all. The satisfiable twin differs in two signs.
 */
export function pigeonhole(skeleton: readonly SkeletonEdge[], satisfiable: boolean): Draft {
  const matched = skeleton.map((edge) => edge.matched);
  const picks = edgesAt(skeleton, 'black');
  const exclusions = edgesAt(skeleton, 'white').flatMap((edges) =>
    edges.map((edge, i) => [-edge, -edges[(i + 1) % 3]]),
  );
  if (satisfiable) {
    const unserved = picks.find((edges) => edges.every((edge) => !matched[edge - 1]))!;
    const literal = -unserved[0];
    const slack = exclusions.find((pair) => pair.includes(literal) && pair.every((edge) => !matched[-edge - 1]))!;
    unserved[0] = literal;
    slack[slack.indexOf(literal)] = -literal;
  }
  return new Draft({ variables: skeleton.length, clauses: picks.concat(exclusions) }, matched);
}
