// The book's brackets, stations and lines.
import { grown } from '../../geometry/box.js';
import type { Box, GridPoint } from '../../geometry/polygon.js';
import { peepholeOf, stripsOf, type Book } from '../../reduction/book/layout.js';
import type { Part } from '../../reduction/parts.js';
import { beamMarks, shaded, stroked, type Beam } from '../scene/marks.js';
import { COLOURS, GADGET_TONES } from '../scene/palette.js';
import { clamp, type Gauge, type Mark } from '../scene/scene.js';

export const TONES = { variable: GADGET_TONES.variable, clause: GADGET_TONES['3-clause'], turn: GADGET_TONES.link };

/** In pixels to a unit. */
const FRAMED_FROM = 3.5;

export function bracketMarks(parts: readonly Part[]): Mark[] {
  return Object.entries(TONES).map(([kind, { room }]) => {
    const pieces = parts.filter((part) => part.kind === kind).flatMap((part) => part.pieces!);
    return shaded('parts', pieces.flat(), room, kind);
  });
}

/** Dashes along each line, and a frame round each station. */
export function lineMarks(parts: readonly Part[], { unit, pixel }: Gauge): Mark[] {
  const boxesOf = (kind: string): Box[] => parts.filter((part) => part.kind === kind).map(({ box }) => box);
  const middles = boxesOf('line').map(([x0, y0, x1, y1]) => [x0, (y0 + y1) / 2, x1, (y0 + y1) / 2]);
  const width = clamp(0.2 * unit, 0.5 * pixel, 1.2 * pixel);
  const dashed = (name: string, lines: number[][], colour: string): Mark => {
    const mark = stroked('lines', name, lines, colour, width);
    return { ...mark, style: { ...mark.style, dashed: true }, legend: name };
  };
  // A frame keeps off the walls, so that it is not taken for one. From afar it would hide them.
  const frames = (unit < FRAMED_FROM * pixel ? [] : boxesOf('station')).map((box) => {
    const [x0, y0, x1, y1] = grown(box, 0.7);
    return [x0, y0, x1, y0, x1, y1, x0, y1, x0, y0];
  });
  return [dashed('line', middles, COLOURS.faintInk), dashed('station', frames, COLOURS.regionEdge)];
}

/** What guards on the left page see of the peepholes. */
export function sightMarks(book: Book, guards: readonly GridPoint[], gauge: Gauge): Mark[] {
  const taken = new Set(guards.map(String));
  const beams = stripsOf(book).flatMap((strip): Beam[] => {
    const [left, bottom, , top] = strip;
    const corners = [left, left + 1].flatMap((x) => [bottom, top].map((y): GridPoint => [x, y]));
    const from = corners.find((corner) => taken.has(String(corner)));
    return from ? [{ from, target: peepholeOf(strip) }] : [];
  });
  return beamMarks(beams, gauge, 'seen from the left page');
}

/** The parts that get a label. Lines are named in the spine, turns on the right page, and of the stations only the first. */
export function labelledParts(book: Book, parts: readonly Part[]): Part[] {
  const [left, , right] = book.spine;
  const inSpine = (bottom: number, top: number): Box => [left, bottom, right, top];
  const ofKind = (...kinds: string[]): Part[] => parts.filter(({ kind }) => kinds.includes(kind));
  return [
    ...ofKind('line').map((line) => ({ ...line, clause: undefined, box: inSpine(line.box[1], line.box[3]) })),
    { kind: 'spine', box: inSpine(0, 0) },
    ...ofKind('variable', 'clause'),
    ...[...ofKind('turn').filter(({ box }) => box[0] >= right), ...ofKind('station').slice(0, 1)].map(
      ({ kind, box }) => ({ kind, box }),
    ),
  ];
}
