// A bound on the dispersion from each vertex's surroundings. It is often the optimum itself, and no distance beyond it
// is ever needed.
//
// If a guard stands at v, every witness that v does not see has a guard of its own. So there is another guard within
// v's leeway: the least radius that takes in all viewers of such a witness. One viewer of each witness is a guard,
// so the dispersion is at most the largest leeway among them.
import { NONE } from '../../geometry/sight/columns.js';
import { listAt, listCount } from '../../support/lists.js';
import { orderBy } from '../../support/order.js';
import type { Polygon } from '../../geometry/polygon.js';
import type { Tick } from '../../support/stop.js';
import { Wavefront } from '../../geometry/paths/wavefront.js';
import type { Covering } from '../encoding/clauses.js';
import { shortReach } from '../encoding/conflicts.js';

/** Once there is a bound, the searches for a better one may visit each vertex this often on average. */
const MAX_VISITS = 100;

/** A vertex that sees every witness, if there is one. */
export function loneGuard({ viewers, seenBy }: Covering): number | undefined {
  const witnesses = listCount(viewers);
  return witnesses === 0 ? 0 : listAt(viewers, 0).find((vertex) => listAt(seenBy, vertex).length === witnesses);
}

/** No guard set has a dispersion above this, in grid steps; or it is `cap`, if no smaller bound is found. */
export function dispersionBound(polygon: Polygon, covering: Covering, cap: number, tick: Tick): number {
  // On an open floor quadratically many vertices may face each other, so there the searches start with a short reach.
  for (let reach = covering.witnesses ? shortReach(polygon) : cap; reach < cap; reach *= 4) {
    const bound = boundBelow(polygon, covering, reach, tick);
    if (bound < reach) return bound;
  }
  return boundBelow(polygon, covering, cap, tick);
}

function boundBelow(polygon: Polygon, { viewers, seenBy }: Covering, cap: number, tick: Tick): number {
  const wavefront = new Wavefront(polygon, cap, tick);
  const sizes = viewers.starts.subarray(1).map((end, witness) => end - viewers.starts[witness]);
  const unreached = new Int32Array(sizes.length);
  const countedFor = new Int32Array(sizes.length).fill(NONE);
  const leeways = new Float64Array(polygon.xs.length);
  let bound = cap;
  let visits = 0;

  const leeway = (source: number): number => {
    wavefront.start(source, bound);
    for (let vertex = wavefront.next(); vertex !== NONE; vertex = wavefront.next()) {
      visits++;
      for (let i = seenBy.starts[vertex]; i < seenBy.starts[vertex + 1]; i++) {
        const witness = seenBy.items[i];
        // The source comes first, and its own witnesses are set never to count down to zero.
        if (countedFor[witness] !== source) unreached[witness] = vertex === source ? 0 : sizes[witness];
        countedFor[witness] = source;
        unreached[witness]--;
        if (unreached[witness] === 0) return wavefront.distance[vertex];
      }
    }
    return Infinity;
  };

  // Witnesses with few viewers tend to give low bounds, which keep the later searches short.
  for (const witness of orderBy(sizes)) {
    let largest = 0;
    for (let i = viewers.starts[witness]; i < viewers.starts[witness + 1] && largest < bound; i++) {
      leeways[viewers.items[i]] ||= leeway(viewers.items[i]);
      largest = Math.max(largest, leeways[viewers.items[i]]);
    }
    bound = Math.min(bound, largest);
    if (bound < Infinity && visits > MAX_VISITS * polygon.xs.length) break;
  }
  return bound;
}
