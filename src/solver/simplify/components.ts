import { ListsBuilder, transpose, listAt, listCount } from '../../support/lists.js';
import type { Pruner } from './prune.js';

/** The clauses that pruning has left, in groups that share no variable, from the smallest to the largest. */
export function* eachComponent(pruner: Pruner, variables: number): Generator<Int32Array[]> {
  const builder = new ListsBuilder();
  pruner.eachClause((clause) => {
    for (const literal of clause) builder.push(literal);
    builder.close();
  });
  const clauses = builder.build();
  const holding = transpose({ starts: clauses.starts, items: clauses.items.map(Math.abs) }, variables + 1);

  const taken = new Uint8Array(listCount(clauses));
  const followed = new Uint8Array(variables + 1);
  const components: number[][] = [];
  for (let first = 0; first < taken.length; first++) {
    if (taken[first]) continue;
    taken[first] = 1;
    const component = [first];
    for (const clause of component) {
      for (const variable of listAt(clauses, clause).map(Math.abs)) {
        if (followed[variable]) continue;
        followed[variable] = 1;
        for (const other of listAt(holding, variable)) {
          if (!taken[other]) component.push(other);
          taken[other] = 1;
        }
      }
    }
    components.push(component);
  }
  for (const component of components.toSorted((a, b) => a.length - b.length)) {
    yield component.map((clause) => listAt(clauses, clause));
  }
}
