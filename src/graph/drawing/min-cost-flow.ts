// Minimum-cost flow by the primal-dual method, for small whole costs.
//
// Node potentials keep the reduced cost of every residual arc non-negative, which is what makes a flow optimal.
// Each phase shifts the potentials by shortest distances and then sends all that it can along arcs of reduced cost 0.
// Phases measure from the surpluses and from the deficits in turn, so that neither one large source nor one large
// sink is served a path at a time.
import { IntList } from '../../support/lists.js';

/** Arc `a` runs from `ends[2a]` to `ends[2a + 1]`. */
export interface Arcs {
  readonly ends: Int32Array;
  /** At most `UNLIMITED`. */
  readonly capacities: Int32Array;
  readonly costs: Int32Array;
}

export const UNLIMITED = 2 ** 30;
const FAR = 2 ** 30;

/** A residual arc has these fields side by side, since the search jumps from node to node and waits for memory. */
const HEAD = 0;
const COST = 1;
const ROOM = 2;
const BACK_ROOM = 3;
const FIELDS = 4;

/** Residual arcs, grouped by the node they leave. A slot is the index of one's first field. */
interface Residual {
  readonly starts: Int32Array;
  readonly slots: Int32Array;
  /** By a quarter of the slot. */
  readonly reverses: Int32Array;
  readonly excess: Int32Array;
  readonly potentials: Int32Array;
}

export interface Flow {
  /** By arc. */
  readonly amounts: Int32Array;
  /** Whether the arc's reduced cost is 0. Every cheapest flow has the same amounts on all other arcs. */
  readonly isFree: (arc: number) => boolean;
}

/** `supplies` sum to 0, and costs are not negative. */
export function minCostFlow(supplies: Int32Array, arcs: Arcs): Flow {
  const { ends, costs } = arcs;
  const { network, forwards } = residualOf(supplies, arcs);
  for (let sign = 1; network.excess.some((amount) => amount !== 0); sign = -sign) {
    shiftPotentials(network, sign);
    if (!augment(network)) throw new Error('the flow network has no feasible flow');
  }
  const { slots, potentials } = network;
  return {
    amounts: forwards.map((slot) => (slot < 0 ? 0 : slots[slot + BACK_ROOM])),
    isFree: (arc) => costs[arc] + potentials[ends[2 * arc]] === potentials[ends[2 * arc + 1]],
  };
}

/** `forwards` has the slot of each arc, or -1 if it can carry nothing. */
function residualOf(
  supplies: Int32Array,
  { ends, capacities, costs }: Arcs,
): { network: Residual; forwards: Int32Array } {
  const starts = new Int32Array(supplies.length + 1);
  for (let end = 0; end < ends.length; end++) if (capacities[end >> 1] > 0) starts[ends[end] + 1] += FIELDS;
  for (let node = 0; node < supplies.length; node++) starts[node + 1] += starts[node];
  const slots = new Int32Array(starts[supplies.length]);
  const reverses = new Int32Array(slots.length / FIELDS);
  const forwards = new Int32Array(costs.length).fill(-1);
  const free = starts.slice();
  for (let arc = 0; arc < costs.length; arc++) {
    if (capacities[arc] === 0) continue;
    const from = ends[2 * arc];
    const to = ends[2 * arc + 1];
    const forth = free[from];
    free[from] += FIELDS;
    const back = free[to];
    free[to] += FIELDS;
    slots[forth + HEAD] = to;
    slots[forth + COST] = costs[arc];
    slots[forth + ROOM] = capacities[arc];
    slots[back + HEAD] = from;
    slots[back + COST] = -costs[arc];
    slots[back + BACK_ROOM] = capacities[arc];
    reverses[forth >> 2] = back;
    reverses[back >> 2] = forth;
    forwards[arc] = forth;
  }
  const potentials = new Int32Array(supplies.length);
  return { network: { starts, slots, reverses, excess: supplies.slice(), potentials }, forwards };
}

/** Dial's shortest paths: forwards from the surpluses if `sign` is 1, backwards from the deficits if it is -1. */
function shiftPotentials({ starts, slots, excess, potentials }: Residual, sign: number): void {
  const distances = new Int32Array(excess.length).fill(FAR);
  const buckets = [new IntList()];
  const room = sign > 0 ? ROOM : BACK_ROOM;
  let unreached = 0;
  for (let node = 0; node < excess.length; node++) {
    if (sign * excess[node] < 0) unreached++;
    if (sign * excess[node] <= 0) continue;
    distances[node] = 0;
    buckets[0].push(node);
  }
  let radius = -1;
  // Once the last one is reached, the other nodes are as far at least.
  while (unreached > 0 && ++radius < buckets.length) {
    const bucket = buckets[radius];
    for (let i = 0; i < bucket.length && unreached > 0; i++) {
      const node = bucket.items[i];
      if (distances[node] < radius) continue;
      if (sign * excess[node] < 0) unreached--;
      const potential = potentials[node];
      for (let slot = starts[node], end = starts[node + 1]; slot < end; slot += FIELDS) {
        if (slots[slot + room] === 0) continue;
        const head = slots[slot + HEAD];
        const distance = radius + Math.imul(sign, slots[slot + COST] + potential - potentials[head]);
        if (distance >= distances[head]) continue;
        distances[head] = distance;
        while (buckets.length <= distance) buckets.push(new IntList());
        buckets[distance].push(head);
      }
    }
  }
  for (let node = 0; node < excess.length; node++) potentials[node] += sign * Math.min(distances[node], radius);
}

/** Depth-first search for paths of reduced cost 0, trying each arc once. Returns whether any flow moved. */
function augment({ starts, slots, reverses, excess, potentials }: Residual): boolean {
  const cursors = starts.slice();
  const onPath = new Uint8Array(excess.length);
  /** The path leaves each of its nodes by that node's cursor. */
  const path = new Int32Array(excess.length);
  let moved = false;
  for (let source = 0; source < excess.length; source++) {
    let node = source;
    let depth = 0;
    onPath[source] = 1;
    while (excess[source] > 0) {
      if (excess[node] < 0) {
        let amount = Math.min(excess[source], -excess[node]);
        for (let i = 0; i < depth; i++) amount = Math.min(amount, slots[cursors[path[i]] + ROOM]);
        for (; depth > 0; depth--) {
          const slot = cursors[path[depth - 1]];
          const reverse = reverses[slot >> 2];
          slots[slot + ROOM] -= amount;
          slots[slot + BACK_ROOM] += amount;
          slots[reverse + ROOM] += amount;
          slots[reverse + BACK_ROOM] -= amount;
          onPath[slots[slot + HEAD]] = 0;
        }
        excess[source] -= amount;
        excess[node] += amount;
        moved = true;
        node = source;
        continue;
      }
      const end = starts[node + 1];
      const potential = potentials[node];
      let slot = cursors[node];
      for (; slot < end; slot += FIELDS) {
        const head = slots[slot + HEAD];
        if (slots[slot + ROOM] > 0 && slots[slot + COST] + potential === potentials[head] && !onPath[head]) break;
      }
      cursors[node] = slot;
      if (slot < end) {
        path[depth++] = node;
        node = slots[slot + HEAD];
        onPath[node] = 1;
      } else if (depth === 0) break;
      else {
        onPath[node] = 0;
        node = path[--depth];
        cursors[node] += FIELDS;
      }
    }
    onPath[source] = 0;
  }
  return moved;
}
