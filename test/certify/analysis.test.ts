import { expect, test } from 'vitest';
import { analyse, type Obstruction } from '../../src/certify/analysis.js';
import { certifyLibrary } from '../../src/certify/certified-library.js';
import { certifyDraft } from '../../src/certify/inspect.js';
import type { GadgetShape } from '../../src/gadgets/gadget.js';
import { closeGadget } from '../../src/gadgets/geometry.js';
import type { Measures } from '../../src/gadgets/library.js';
import type { GridPoint } from '../../src/geometry/polygon.js';
import { pathsFor } from '../../src/render/gadget/short-paths.js';
import { bruteForce } from '../support/brute-force.js';

/** Tries every way to choose one viewer for each need. */
function canChoose({ needs, clashes }: Pick<Obstruction, 'needs' | 'clashes'>, chosen: string[] = []): boolean {
  if (clashes.some((pair) => pair.every((point) => chosen.includes(String(point))))) return false;
  const next = needs[chosen.length];
  return !next || next.some((viewer) => canChoose({ needs, clashes }, [...chosen, String(viewer)]));
}

/** Holds the proofs against distances and sight that are computed from the definitions. */
async function checkedProofs(shape: GadgetShape, measures: Measures) {
  const { polygon, wires } = closeGadget(shape, 1);
  const { cells, distances, sees } = bruteForce(polygon);
  const points = Array.from(polygon.xs, (x, vertex) => String([x, polygon.ys[vertex]]));
  const at = (point: GridPoint) => points.indexOf(String(point));
  const { obstructions } = await analyse(shape, measures);
  for (const { ports, needs, clashes } of obstructions) {
    expect(canChoose({ needs, clashes })).toBe(false);
    for (const spare of clashes.keys()) expect(canChoose({ needs, clashes: clashes.toSpliced(spare, 1) })).toBe(true);

    const paths = pathsFor(polygon, clashes);
    for (const { corners, length } of paths) {
      expect(length).toBe(distances[at(corners[0])][at(corners.at(-1)!)]);
      expect(length).toBeLessThan(Number(measures.distance));
    }
    const between = (a: GridPoint, b: GridPoint) => distances[at(a)][at(b)];
    const isOn = (point: GridPoint, { corners, length }: (typeof paths)[number]) =>
      between(corners[0], point) + between(point, corners.at(-1)!) === length;
    expect(clashes.filter((pair) => !paths.some((path) => pair.every((end) => isOn(end, path))))).toEqual([]);

    for (const port of ports) {
      const [x0, y0, x1, y1] = wires[port];
      const cell = cells.find(([x, y]) => x >= x0 && x < x1 && y >= y0 && y < y1)!;
      const viewers = closeGadget(shape, 1).vertices.filter((vertex) => sees(vertex, cell));
      expect(needs.map((need) => String(need.map(at)))).toContain(String(viewers));
    }
  }
  return obstructions.map(({ ports }) => ports.map((port) => shape.ports[port].name).join(' '));
}

test.each(['integer', 'polyomino'] as const)(
  'each forbidden set of the %s family has a least proof',
  async (family) => {
    const library = await certifyLibrary({ family });
    const expected = {
      variable: ['f1 t', 't f2'],
      '3-clause': ['a b c'],
      '2-clause': ['a b'],
      bend: ['a b'],
      link: [],
      crossover: ['a c', 'b d'],
      banning: [''],
    };
    for (const { shape } of library.gadgets) expect(await checkedProofs(shape, library)).toEqual(expected[shape.kind]);
  },
);

test('a gadget with five ports and another distance has a proof for each forbidden set', async () => {
  const { shape, measures } = await certifyDraft({ rows: ['a.b.c', '#####', '.d.e.'], distance: 5 });
  const forbidden = await checkedProofs(shape, measures);
  expect(forbidden.length).toBeGreaterThan(2);
  const rows = shape.states.map(({ covers }) => covers.map((port) => shape.ports[port].name));
  expect(forbidden.filter((set) => rows.some((row) => set.split(' ').every((name) => row.includes(name))))).toEqual([]);
});
