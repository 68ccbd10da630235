// Minimum-cost flow by the primal-dual method, for small whole costs.
//
// Node potentials keep the reduced cost of every residual arc non-negative, which is what makes a flow optimal.
// Each phase shifts the potentials by shortest distances and then sends all that it can along arcs of reduced cost 0.
// Phases measure from the surpluses and from the deficits in turn, so that neither one large source nor one large
// sink is served a path at a time.
import { groupBy, indices } from '../../support/lists.js';

export interface Arc {
  readonly from: number;
  readonly to: number;
  readonly capacity: number;
  readonly cost: number;
}

/** Residual arcs, grouped by the node they leave. */
interface Residual {
  readonly starts: Int32Array;
  readonly heads: Int32Array;
  readonly reverses: Int32Array;
  readonly room: Int32Array;
  readonly costs: Int32Array;
  readonly excess: Int32Array;
  readonly potentials: Int32Array;
}

const FAR = 2 ** 30;

export interface Flow {
  /** By arc. */
  readonly amounts: Int32Array;
  /** Whether the arc's reduced cost is 0. Every cheapest flow has the same amounts on all other arcs. */
  readonly isFree: (arc: number) => boolean;
}

/** `supplies` sum to 0, and costs are not negative. */
export function minCostFlow(supplies: Int32Array, arcs: readonly Arc[]): Flow {
  const tails = new Int32Array(2 * arcs.length);
  arcs.forEach((arc, index) => {
    tails[2 * index] = arc.from;
    tails[2 * index + 1] = arc.to;
  });
  const { starts, items } = groupBy(indices(tails.length), supplies.length, (dart) => tails[dart]);
  const slots = new Int32Array(items.length);
  items.forEach((dart, slot) => (slots[dart] = slot));
  const network: Residual = {
    starts,
    heads: items.map((dart) => tails[dart ^ 1]),
    reverses: items.map((dart) => slots[dart ^ 1]),
    room: items.map((dart) => (dart & 1 ? 0 : Math.min(arcs[dart >> 1].capacity, FAR))),
    costs: items.map((dart) => (dart & 1 ? -1 : 1) * arcs[dart >> 1].cost),
    excess: supplies.slice(),
    potentials: new Int32Array(supplies.length),
  };

  for (let sign = 1; network.excess.some((amount) => amount !== 0); sign = -sign) {
    shiftPotentials(network, sign);
    if (!augment(network)) throw new Error('the flow network has no feasible flow');
  }
  const { room, potentials } = network;
  return {
    amounts: Int32Array.from(arcs, (_, index) => room[slots[2 * index + 1]]),
    isFree: (arc) => arcs[arc].cost + potentials[arcs[arc].from] === potentials[arcs[arc].to],
  };
}

/** Dial's shortest paths: forwards from the surpluses if `sign` is 1, backwards from the deficits if it is -1. */
function shiftPotentials({ starts, heads, reverses, room, costs, excess, potentials }: Residual, sign: number): void {
  const distances = excess.map((amount) => (sign * amount > 0 ? 0 : FAR));
  const buckets: number[][] = [[]];
  let unreached = 0;
  excess.forEach((amount, node) => {
    if (sign * amount > 0) buckets[0].push(node);
    else if (amount !== 0) unreached++;
  });
  let radius = -1;
  while (unreached > 0 && ++radius < buckets.length) {
    for (const node of buckets[radius] ?? []) {
      if (distances[node] < radius) continue;
      if (sign * excess[node] < 0) unreached--;
      for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
        if (room[sign > 0 ? slot : reverses[slot]] === 0) continue;
        const head = heads[slot];
        const distance = radius + sign * (costs[slot] + potentials[node] - potentials[head]);
        if (distance >= distances[head]) continue;
        distances[head] = distance;
        (buckets[distance] ??= []).push(head);
      }
    }
  }
  for (let node = 0; node < excess.length; node++) potentials[node] += sign * Math.min(distances[node], radius);
}

/** Depth-first search for paths of reduced cost 0, trying each arc once. Returns whether any flow moved. */
function augment({ starts, heads, reverses, room, costs, excess, potentials }: Residual): boolean {
  const cursors = starts.slice();
  const onPath = new Uint8Array(excess.length);
  const path: number[] = [];
  let moved = false;
  for (let source = 0; source < excess.length; source++) {
    let node = source;
    while (excess[source] > 0) {
      if (excess[node] < 0) {
        const amount = path.reduce((most, slot) => Math.min(most, room[slot]), Math.min(excess[source], -excess[node]));
        for (const slot of path.splice(0)) {
          room[slot] -= amount;
          room[reverses[slot]] += amount;
          onPath[heads[slot]] = 0;
        }
        excess[source] -= amount;
        excess[node] += amount;
        moved = true;
        node = source;
      } else if (cursors[node] < starts[node + 1]) {
        const slot = cursors[node];
        const head = heads[slot];
        const free = room[slot] > 0 && costs[slot] + potentials[node] === potentials[head];
        if (free && head !== source && !onPath[head]) {
          path.push(slot);
          onPath[head] = 1;
          node = head;
        } else cursors[node]++;
      } else if (node === source) break;
      else {
        onPath[node] = 0;
        node = heads[reverses[path.pop()!]];
        cursors[node]++;
      }
    }
  }
  return moved;
}
