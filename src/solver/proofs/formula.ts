import { listCount, type Lists } from '../../support/lists.js';
import { clauseCount, type GuardClauses } from '../encoding/clauses.js';

/** The clauses as DIMACS literals: the witnesses', then the conflicts by vertex. Stored LRAT proofs rely on this order. */
export function formulaOf(clauses: GuardClauses): Lists {
  const { viewers, conflicts } = clauses;
  const starts = new Int32Array(clauseCount(clauses) + 1);
  const items = new Int32Array(viewers.items.length + conflicts.items.length);
  starts.set(viewers.starts);
  for (let i = 0; i < viewers.items.length; i++) items[i] = viewers.items[i] + 1;
  // Going through the later vertices in order fills the pairs of each earlier one in order.
  const next = new Int32Array(listCount(conflicts) + 1);
  next[0] = viewers.items.length;
  for (let a = 0; a < listCount(conflicts); a++) {
    next[a + 1] = next[a];
    for (let i = conflicts.starts[a]; i < conflicts.starts[a + 1]; i++) if (conflicts.items[i] > a) next[a + 1] += 2;
  }
  for (let b = 0; b < listCount(conflicts); b++) {
    for (let i = conflicts.starts[b]; i < conflicts.starts[b + 1]; i++) {
      const a = conflicts.items[i];
      if (a > b) continue;
      items[next[a]] = -a - 1;
      items[next[a] + 1] = -b - 1;
      next[a] += 2;
    }
  }
  for (let clause = listCount(viewers) + 1; clause < starts.length; clause++) starts[clause] = starts[clause - 1] + 2;
  return { starts, items };
}
