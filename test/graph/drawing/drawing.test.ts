import fc from 'fast-check';
import { expect, test } from 'vitest';
import { minimiseBends } from '../../../src/graph/drawing/bends.js';
import { minCostFlow, UNLIMITED } from '../../../src/graph/drawing/min-cost-flow.js';
import { relax } from '../../../src/graph/drawing/relax.js';
import { Skyline } from '../../../src/graph/drawing/skyline.js';
import { embed } from '../../../src/graph/planarity/planarity.js';

/** One unit at a time, along a cheapest path found by Bellman and Ford. */
function slowCost(supplies: number[], arcs: { from: number; to: number; capacity: number; cost: number }[]) {
  const excess = [...supplies];
  const residual = arcs.flatMap((arc) => [{ ...arc }, { from: arc.to, to: arc.from, capacity: 0, cost: -arc.cost }]);
  let total = 0;
  for (let source; (source = excess.findIndex((amount) => amount > 0)) >= 0;) {
    const distances = excess.map((_, node) => (node === source ? 0 : Infinity));
    const via: number[] = [];
    for (let round = 0; round < excess.length; round++) {
      residual.forEach(({ from, to, capacity, cost }, index) => {
        if (capacity > 0 && distances[from] + cost < distances[to])
          [distances[to], via[to]] = [distances[from] + cost, index];
      });
    }
    const sink = excess.findIndex((amount) => amount < 0);
    total += distances[sink];
    for (let node = sink; node !== source; node = residual[via[node]].from) {
      residual[via[node]].capacity--;
      residual[via[node] ^ 1].capacity++;
    }
    excess[source]--;
    excess[sink]++;
  }
  return total;
}

test('the flow is feasible and as cheap as the slow one', () => {
  const node = fc.nat(8);
  const arc = fc.record({ from: node, to: node, capacity: fc.nat(3), cost: fc.nat(5) });
  fc.assert(
    fc.property(
      fc.array(arc, { maxLength: 40, size: 'max' }),
      fc.array(fc.tuple(node, node), { maxLength: 15 }),
      (some, trips) => {
        const ring = Array.from({ length: 9 }, (_, from) => ({
          from,
          to: (from + 1) % 9,
          capacity: Infinity,
          cost: 7,
        }));
        const arcs = [...some, ...ring];
        const supplies = new Int32Array(9);
        for (const [from, to] of trips) {
          supplies[from]++;
          supplies[to]--;
        }
        const flow = minCostFlow(supplies, {
          ends: Int32Array.from(arcs.flatMap(({ from, to }) => [from, to])),
          capacities: Int32Array.from(arcs, ({ capacity }) => Math.min(capacity, UNLIMITED)),
          costs: Int32Array.from(arcs, ({ cost }) => cost),
        }).amounts;
        const left = [...supplies];
        arcs.forEach(({ from, to, capacity }, index) => {
          expect(flow[index] >= 0 && flow[index] <= capacity).toBe(true);
          left[from] -= flow[index];
          left[to] += flow[index];
        });
        expect(left.filter((amount) => amount !== 0)).toEqual([]);
        expect(arcs.reduce((sum, { cost }, index) => sum + cost * flow[index], 0)).toBe(slowCost([...supplies], arcs));
      },
    ),
    { numRuns: 500 },
  );
});

test.each([
  ['a square', [0, 1, 1, 2, 2, 3, 3, 0], 0],
  ['a triangle', [0, 1, 1, 2, 2, 0], 1],
  ['K4', [0, 1, 1, 2, 2, 0, 0, 3, 1, 3, 2, 3], 4],
  ['the cube', [0, 1, 1, 2, 2, 3, 3, 0, 4, 5, 5, 6, 6, 7, 7, 4, 0, 4, 1, 5, 2, 6, 3, 7], 4],
  ['the octahedron', [0, 1, 0, 2, 0, 3, 0, 4, 5, 1, 5, 2, 5, 3, 5, 4, 1, 2, 2, 3, 3, 4, 4, 1], 12],
])('%s gets the fewest bends', (_, ends, bends) => {
  const graph = embed({ nodes: Math.max(...ends) + 1, ends: Int32Array.from(ends) })!;
  const { turns } = minimiseBends(graph, { widening: () => 0, firstBend: () => 1, bend: 1 });
  expect(turns.reduce((sum, turn) => sum + Math.abs(turn), 0)).toBe(bends);
});

test('the skyline reports what an array of cells does', () => {
  const stroke = fc.tuple(fc.nat(2999), fc.oneof(fc.nat(40), fc.nat(3000)));
  fc.assert(
    fc.property(fc.array(stroke, { maxLength: 80, size: 'max' }), (strokes) => {
      const skyline = new Skyline(3000);
      const cells = new Int32Array(3000).fill(-1);
      strokes.forEach(([start, extra], item) => {
        const end = Math.min(3000, start + 1 + extra);
        const covered = new Set<number>();
        skyline.paint(start, end, item, (other) => covered.add(other));
        expect(covered).toEqual(new Set(cells.slice(start, end).filter((other) => other >= 0)));
        cells.fill(item, start, end);
      });
    }),
  );
});

test('relaxing keeps every spring in its range, and the sum of the bends around every cycle', () => {
  const dart = fc.nat(11);
  const spring = fc.record({
    from: dart,
    to: dart,
    bend: fc.integer({ min: -3, max: 3 }),
    below: fc.nat(3),
    above: fc.nat(3),
  });
  let changed = 0;
  fc.assert(
    fc.property(fc.array(spring, { maxLength: 25, size: 'max' }), (springs) => {
      const bends = relax(12, {
        ends: Int32Array.from(springs.flatMap(({ from, to }) => [from, to])),
        bends: Int32Array.from(springs, ({ bend }) => bend),
        least: Int32Array.from(springs, ({ bend, below }) => bend - below),
        most: Int32Array.from(springs, ({ bend, above }) => bend + above),
      });
      // The sums are kept exactly if some turn of each dart explains all changes.
      const turns = Array.from({ length: 12 }, () => 0);
      for (let round = 0; round < 12; round++) {
        springs.forEach(({ from, to, bend }, index) => {
          turns[to] = Math.max(turns[to], turns[from] + bends[index] - bend);
          turns[from] = Math.max(turns[from], turns[to] - bends[index] + bend);
        });
      }
      springs.forEach(({ from, to, bend, below, above }, index) => {
        const change = bends[index] - bend;
        expect([change >= -below, change <= above, turns[to] - turns[from]]).toEqual([true, true, change]);
        if (change !== 0) changed++;
      });
    }),
  );
  expect(changed).toBeGreaterThan(100);
});

test('where bends are free, relaxing straightens a needless zigzag', () => {
  const play = { least: Int32Array.of(-2, -2), most: Int32Array.of(2, 2) };
  expect([...relax(2, { ends: Int32Array.of(0, 1, 1, 0), bends: Int32Array.of(2, -2), ...play })]).toEqual([0, 0]);
});
