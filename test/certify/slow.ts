// What a gadget can cover, from the definitions, and random gadgets to ask that of.
import fc from 'fast-check';
import { Board } from '../../src/search/board.js';
import { fileOf } from '../../src/search/finds.js';
import { Moves } from '../../src/search/moves.js';
import { outlineOf, sketchOf } from '../../src/search/sketch.js';
import { familyRules } from '../../src/gadgets/family.js';
import { bodyOf, closeGadget } from '../../src/gadgets/geometry.js';
import { putOnGrid } from '../../src/gadgets/grid.js';
import { clearance } from '../../src/geometry/box.js';
import { seededRandom } from '../../src/support/random.js';
import { bruteForce } from '../support/brute-force.js';
import { builtIn } from '../support/gadgets.js';

/** The gadget is closed by a wall across each wire. Guards at the corners there are the neighbours at their best. */
export function slowly(outline, scale = 1) {
  const { polygon, vertices, wires } = closeGadget(outline, scale);
  const slow = bruteForce(polygon);
  const own = (list: number[]) => list.filter((v) => vertices.includes(v));
  // Where a wire continues both walls, one cell is part of the gadget and of the wire.
  const viewersOver = (boxes) =>
    slow.viewers.filter((_, cell) => boxes.some((box) => clearance(box, slow.cells[cell]) < 0));
  const viewersIn = (wire: number) => viewersOver(wire < 0 ? bodyOf(outline) : [wires[wire]]);

  /** For each cell of the gadget and of these wires, the gadget's vertices that see it. */
  const duty = (covers: number[]) => [-1, ...covers].flatMap(viewersIn).map(own);
  /** Cells that a neighbour sees are left out, and any one cell of a wire will do. */
  const helpedDuty = (covers: number[]) => [
    ...viewersIn(-1).filter((list) => own(list).length === list.length),
    ...covers.map((port) => [...new Set(viewersIn(port).flatMap(own))]),
  ];
  const can = (lists: number[][], radius: number, guards: number[] = []): boolean => {
    const open = lists.filter((list) => !list.some((v) => guards.includes(v)));
    if (open.length === 0) return true;
    const choices = open.map((list) => list.filter((v) => guards.every((guard) => slow.distances[guard][v] >= radius)));
    const fewest = choices.reduce((best, list) => (list.length < best.length ? list : best));
    return fewest.some((v) => can(open, radius, [...guards, v]));
  };
  return { ...slow, polygon, ownVertices: vertices, duty, helpedDuty, can };
}

export const setsOf = (portCount: number) => [...Array(1 << portCount).keys()];

const LARGE = putOnGrid([builtIn('integer/variable')], familyRules('integer')).outlines[0];

/** The end of a random walk over the shapes that the search takes for valid. Some have more than 32 vertices. */
export const randomGadget = fc
  .noBias(fc.record({ style: fc.nat(6), distance: fc.integer({ min: 3, max: 7 }), ports: fc.nat(4), seed: fc.nat() }))
  .map(({ style, distance, ports, seed }) => {
    const names = ['a', 'b', 'c', 'd', 'e'].slice(0, style === 0 ? 3 : ports + 1);
    const wanted = { name: 'x', kind: 'custom', office: style < 3, distance, ports: names, table: [] };
    const moves = new Moves(wanted, seededRandom(seed));
    const board = new Board(distance, !wanted.office);
    const isValid = (sketch) => {
      const outline = outlineOf(sketch, wanted.office);
      return outline && board.load(outline) && board.vertices <= 44;
    };
    let sketch = style === 0 ? sketchOf(LARGE) : moves.first();
    while (!isValid(sketch)) sketch = moves.first();
    for (let step = 0; step < (style === 0 ? 6 : 40); step++) sketch = [moves.next(sketch), sketch].find(isValid);
    const drawn = outlineOf(sketch, wanted.office);
    const file = fileOf(wanted, drawn);
    const { measures, outlines } = putOnGrid([file], familyRules(file.family, undefined, distance));
    return { drawn, file, outline: outlines[0], measures, distance };
  });
