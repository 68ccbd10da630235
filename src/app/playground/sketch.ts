// What a visitor has drawn, as a gadget's outline: rooms, corridors and ports. A plain polygon is only rooms.
// All lengths are whole grid steps.
import type { Box } from '../../geometry/polygon.js';
import type { Port } from '../../gadgets/gadget.js';
import { bodyOf, type Outline } from '../../gadgets/geometry.js';
import { clearance } from '../../geometry/box.js';
import { lane } from '../../gadgets/ports.js';

const PORT_NAMES = 'abcdefghijklmnopqrstuvwxyz'.split('');

export const EMPTY: Outline = { rooms: [], corridors: [], ports: [] };

/** With `box` made a part of the rooms or the corridors, or else erased. Ports that lose their wall go too. */
export function painted(sketch: Outline, box: Box, part?: 'rooms' | 'corridors'): Outline {
  const [rooms, corridors] = (['rooms', 'corridors'] as const).map((name) =>
    merged([...sketch[name].flatMap((old) => without(old, box)), ...(name === part ? [box] : [])]),
  );
  const body = { rooms, corridors, ports: [] };
  return { ...body, ports: sketch.ports.filter((port) => opensOutwards(body, port)) };
}

function without(box: Box, hole: Box): Box[] {
  if (clearance(box, hole) >= 0) return [box];
  const [x0, y0, x1, y1] = box;
  const [bottom, top] = [Math.max(y0, hole[1]), Math.min(y1, hole[3])];
  const around: Box[] = [
    [x0, y0, x1, bottom],
    [x0, top, x1, y1],
    [x0, bottom, hole[0], top],
    [hole[2], bottom, x1, top],
  ];
  return around.filter((piece) => piece[0] < piece[2] && piece[1] < piece[3]);
}

/**
 * The same floor as boxes that are as wide as can be, and then as high. So a rectangle is one box, in however many
 * strokes it was drawn.
 */
export function merged(boxes: readonly Box[]): Box[] {
  const levels = [...new Set(boxes.flatMap(([, y0, , y1]) => [y0, y1]))].sort((a, b) => a - b);
  const fromLeft = boxes.toSorted((a, b) => a[0] - b[0]);
  const result: [number, number, number, number][] = [];
  /** The last box of each span of x. */
  const latest = new Map<string, (typeof result)[number]>();
  levels.slice(1).forEach((top, index) => {
    const bottom = levels[index];
    const spans: number[][] = [];
    for (const [x0, , x1] of fromLeft.filter((box) => box[1] <= bottom && box[3] >= top)) {
      if (spans.at(-1)?.[1] === x0) spans.at(-1)![1] = x1;
      else spans.push([x0, x1]);
    }
    for (const [x0, x1] of spans) {
      const below = latest.get(`${x0} ${x1}`);
      if (below?.[3] === bottom) below[3] = top;
      else {
        result.push([x0, bottom, x1, top]);
        latest.set(`${x0} ${x1}`, result.at(-1)!);
      }
    }
  });
  return result;
}

/** The index of the room on whose wall a port lies, or -1. */
export function roomOf({ rooms }: Outline, { side, mouth }: Port): number {
  const along = 1 - (side % 2);
  return rooms.findIndex(
    (room) =>
      room[(side + 2) % 4] === mouth[side % 2] && room[along] <= mouth[along] && mouth[along + 2] <= room[along + 2],
  );
}

function opensOutwards(sketch: Outline, port: Port): boolean {
  return roomOf(sketch, port) >= 0 && bodyOf(sketch).every((box) => clearance(box, lane(port, 0, 1)) >= 0);
}

/** The port that a click on a square means: one that is there, or else a new one on a wall at or next to the square. */
export function portAt(sketch: Outline, square: Box, [x, y]: readonly number[]): Port | undefined {
  const unit = square[2] - square[0];
  const point: Box = [x, y, x, y];
  const present = sketch.ports.find((port) => clearance(lane(port, -unit / 2, 2 * unit), point) <= 0);
  if (present) return present;
  const name = PORT_NAMES.find((letter) => sketch.ports.every((port) => port.name !== letter));
  const candidates = sketch.rooms.flatMap((room) =>
    [0, 1, 2, 3].map((side): Port => {
      const wall = room[(side + 2) % 4];
      return {
        name: name ?? '',
        side,
        mouth: side % 2 === 0 ? [wall, square[1], wall, square[3]] : [square[0], wall, square[2], wall],
      };
    }),
  );
  const isFree = (port: Port): boolean => sketch.ports.every((other) => String(other.mouth) !== String(port.mouth));
  return candidates
    .filter((port) => name && clearance(port.mouth, point) <= unit && opensOutwards(sketch, port) && isFree(port))
    .sort((a, b) => clearance(a.mouth, point) - clearance(b.mouth, point))[0];
}

export function withPortToggled(sketch: Outline, port: Port): Outline {
  const others = sketch.ports.filter((other) => other !== port);
  return { ...sketch, ports: others.length < sketch.ports.length ? others : [...others, port] };
}
