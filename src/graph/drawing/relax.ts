// Chooses a compact drawing among the many shapes that cost the same.
//
// A flow leaves its right angles wherever it happened to push them. That twists the drawing into long diagonal
// staircases, whose area grows much faster than the graph. So imagine that every dart may turn by any real angle, and
// that each corner and each edge is a spring, which spreads the turning evenly:
//
//           b                       b                 b
//           │                        ╲                │
//      c ───┴─── a        =>          ├─── a    =>    ├─── a
//                                    ╱                │
//                                   c                 c
//
//       the flow's              the springs      each dart snapped
//         shape                   at rest           to an axis
//
// Before the darts snap, each spring is brought back into the range in which it costs nothing more. These ranges end at
// whole right angles, and rounding two numbers alike cannot take their difference past a whole number. So the snapped
// shape costs what the flow's did.
import { DisjointSets } from '../../support/disjoint-sets.js';
import { groupBy, indices, IntList } from '../../support/lists.js';

/** Spring `i` joins the darts `ends[2i]` and `ends[2i + 1]`. Its bend grows as the second turns left. */
export interface Springs {
  readonly ends: Int32Array;
  /** In right angles, as are `least` and `most`, between which it has to stay. */
  readonly bends: Int32Array;
  readonly least: Int32Array;
  readonly most: Int32Array;
}

/** Angles are whole numbers of these steps, so that the result is exact and the same on every machine. */
const RIGHT_ANGLE = 1024;
const SWEEPS = 60;
/** Turning a body past its point of rest makes the sweeps converge much sooner. */
const OVERSHOOT = 1.8;

/** The springs at each body, by slot: those of body `b` are from `starts[b]` up to, not including, `starts[b + 1]`. */
interface Ties {
  readonly starts: Int32Array;
  readonly others: Int32Array;
  /** How far the other body must turn left, beyond this one, to straighten the spring; and the least and most it may. */
  readonly straight: Int32Array;
  readonly least: Int32Array;
  readonly most: Int32Array;
}

/** The springs' new bends. */
export function relax(darts: number, springs: Springs): Int32Array {
  const { count, bodyOf } = rigidBodies(darts, springs);
  const bodies = springs.ends.map((dart) => bodyOf[dart]);
  const ties = tiesOf(count, bodies, springs);
  const angles = new Int32Array(count);
  for (let sweep = 0; sweep < SWEEPS; sweep++) settleEach(angles, ties);

  // Whatever lies midway between two ways to keep all ranges keeps them too.
  const lower = intoRange(angles, ties, 'down');
  const upper = intoRange(angles, ties, 'up');
  const snapped = lower.map((angle, body) => Math.round((angle + upper[body]) / (2 * RIGHT_ANGLE)));
  return springs.bends.map((bend, spring) => bend + snapped[bodies[2 * spring + 1]] - snapped[bodies[2 * spring]]);
}

/** Darts that are joined by springs without any play turn as one body. Bodies are numbered without gaps. */
function rigidBodies(darts: number, { ends, least, most }: Springs): { count: number; bodyOf: Int32Array } {
  const sets = new DisjointSets(darts);
  for (let spring = 0; spring < least.length; spring++) {
    if (least[spring] === most[spring]) sets.unite(ends[2 * spring], ends[2 * spring + 1]);
  }
  const bodyOf = new Int32Array(darts);
  let count = 0;
  for (let dart = 0; dart < darts; dart++) if (sets.find(dart) === dart) bodyOf[dart] = count++;
  for (let dart = 0; dart < darts; dart++) bodyOf[dart] = bodyOf[sets.find(dart)];
  return { count, bodyOf };
}

function tiesOf(count: number, bodies: Int32Array, { bends, least, most }: Springs): Ties {
  const movable = indices(bodies.length).filter((end) => bodies[end] !== bodies[end ^ 1]);
  const { starts, items: ends } = groupBy(movable, count, (end) => bodies[end]);
  const turnTo = (end: number, bend: number): number => (end & 1 ? -1 : 1) * RIGHT_ANGLE * (bend - bends[end >> 1]);
  return {
    starts,
    others: ends.map((end) => bodies[end ^ 1]),
    straight: ends.map((end) => turnTo(end, 0)),
    least: ends.map((end) => turnTo(end, (end & 1 ? most : least)[end >> 1])),
    most: ends.map((end) => turnTo(end, (end & 1 ? least : most)[end >> 1])),
  };
}

/** Turns one body after the other towards where its springs balance. */
function settleEach(angles: Int32Array, { starts, others, straight }: Ties): void {
  for (let body = 0; body < angles.length; body++) {
    const count = starts[body + 1] - starts[body];
    if (count === 0) continue;
    let sum = 0;
    for (let slot = starts[body]; slot < starts[body + 1]; slot++) sum += angles[others[slot]] - straight[slot];
    angles[body] += Math.trunc(OVERSHOOT * (sum / count - angles[body]));
  }
}

/** The nearest angles at which every spring is in its range, if bodies may turn only one way. */
function intoRange(wanted: Int32Array, { starts, others, least, most }: Ties, way: 'up' | 'down'): Int32Array {
  const angles = wanted.slice();
  const turned = new IntList();
  for (let i = 0; i < angles.length + turned.length; i++) {
    const body = i < angles.length ? i : turned.items[i - angles.length];
    for (let slot = starts[body]; slot < starts[body + 1]; slot++) {
      const other = others[slot];
      const allowed =
        way === 'up'
          ? Math.max(angles[other], angles[body] + least[slot])
          : Math.min(angles[other], angles[body] + most[slot]);
      if (allowed === angles[other]) continue;
      angles[other] = allowed;
      turned.push(other);
    }
  }
  return angles;
}
