// The incidence graph as the book draws it: an upright bar for each bracket, and an edge along each line.
import { centreOf } from '../../geometry/box.js';
import { bracketsOf, levelOf, Shape, type Book } from '../../reduction/book/layout.js';
import { partKindOf, type Bracket } from '../../reduction/book/pages.js';
import type { Part } from '../../reduction/parts.js';
import { stroked } from '../scene/marks.js';
import { COLOURS } from '../scene/palette.js';
import { clamp, type Gauge, type Mark } from '../scene/scene.js';
import { TONES } from './marks.js';

/** Where each edge meets the bar, from the bottom up. */
function jointsOf(book: Book, bracket: Bracket): [x: number, y: number][] {
  const [x] = centreOf(new Shape(book, bracket).shafts.at(-1)!.room);
  return bracket.lines.map((line) => [x, levelOf(book, line) + 1 / 2]);
}

export function barParts(book: Book): Part[] {
  return bracketsOf(book).map((bracket) => {
    const joints = jointsOf(book, bracket);
    const kind = partKindOf(bracket);
    const owner = kind === 'turn' ? {} : { [kind]: bracket[kind] };
    return { kind, ...owner, box: [...joints[0], ...joints.at(-1)!] };
  });
}

export function graphMarks(book: Book, { unit, pixel }: Gauge): Mark[] {
  const [spine] = centreOf(book.spine);
  const joints = bracketsOf(book).flatMap((bracket) => jointsOf(book, bracket));
  const edges = joints.map(([x, y]) => [x, y, spine, y]);
  const width = clamp(0.2 * unit, pixel / 2, 1.2 * pixel);
  const bars = barParts(book);
  const nodes = Object.entries(TONES).map(([kind, { corridor }]): Mark => {
    const lines = bars.filter((bar) => bar.kind === kind).map(({ box }) => box);
    return { ...stroked('nodes', `${kind} bar`, lines, corridor, 3 * width), legend: `${kind} as a node` };
  });
  const style = { name: 'joint', fill: COLOURS.ink };
  return [
    { ...stroked('wires', 'edge', edges, COLOURS.wire, width), legend: 'edge' },
    ...nodes,
    {
      kind: 'symbols',
      layer: 'nodes',
      shape: 'disc',
      radius: 2.6 * width,
      points: joints.flat(),
      style,
      legend: 'end of an edge',
    },
  ];
}
