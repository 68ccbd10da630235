import { fromGrid } from '../../geometry/exact.js';
import type { Box } from '../../geometry/polygon.js';
import { bodyOf } from '../../gadgets/geometry.js';
import type { GadgetShape, Port } from '../../gadgets/gadget.js';
import { hull } from '../../gadgets/pose.js';
import { outlineOf, shaded, wallMark } from '../scene/floor.js';
import { layOut } from '../scene/layout.js';
import { spotRings, spotsOf, unseenMark } from '../scene/overlays.js';
import { COLOURS } from '../scene/palette.js';
import { pointMark } from '../scene/points.js';
import { centreOf, grown } from '../scene/projection.js';
import { clamp, type Gauge, type Mark, type Scene } from '../scene/scene.js';
import { writeSvg } from '../writers/svg-writer.js';
import { indexed, textWidth } from '../scene/text.js';

type GridPoint = readonly [x: number, y: number];

/** Points and boxes are in the gadget's own coordinates, in grid steps. */
export interface GadgetPictureOptions {
  readonly title?: string;
  readonly guards?: readonly GridPoint[];
  /** Guards that every guard set has. They need not be repeated in `guards`. */
  readonly forced?: readonly GridPoint[];
  /** Vertices that no guard set has. */
  readonly banned?: readonly GridPoint[];
  /** The ports, by index, whose wires the guards see. */
  readonly covers?: readonly number[];
  readonly unseen?: readonly Box[];
  /** The width of a port, and of the grid's squares. It is `scale` unless given. */
  readonly unit?: number;
}

/** An SVG of one gadget, with a stub of wire at each port. A grid step is 1/`scale`. */
export function renderGadget(shape: GadgetShape, scale: number, options: GadgetPictureOptions = {}): string {
  return writeSvg(gadgetScene(shape, scale, options));
}

function gadgetScene(shape: GadgetShape, scale: number, options: GadgetPictureOptions): Scene {
  const { title, guards = [], forced = [], banned = [], covers = [], unseen = [], unit = scale } = options;
  const body = hull(bodyOf(shape));
  const stubs = shape.ports.map((port) => stubOf(port, body, unit));
  const extent = hull([body, ...stubs]);
  const pixel = unit / clamp((900 * unit) / Math.max(extent[2] - extent[0], 1.4 * (extent[3] - extent[1])), 26, 38);
  const gauge = { unit, pixel };

  const size = 16 * pixel;
  const names = shape.ports.map((port, index) => portLabel(port, stubs[index], size));
  const window = onWholeUnits(grown(hull([extent, ...names.map(({ box }) => box)]), 0.3 * unit), unit);
  const isCovered = (_: Box, port: number): boolean => covers.includes(port);
  const free = guards.filter(([x, y]) => !forced.some((point) => point[0] === x && point[1] === y));
  const openStubs = stubs.filter((stub, port) => !isCovered(stub, port));

  const marks: Mark[] = [
    shaded('rooms', shape.rooms.flat(), COLOURS.room, shape.corridors.length > 0 ? 'room' : undefined),
    gridMark(window, gauge),
    shaded('corridors', shape.corridors.flat(), COLOURS.corridor, 'corridor'),
    shaded('wires', openStubs.flat(), COLOURS.stub, options.covers ? 'uncovered wire' : 'wire'),
    shaded('wires', stubs.filter(isCovered).flat(), COLOURS.sky, 'covered wire'),
    ...gapMarks(shape, stubs, gauge, scale),
    unseenMark(unseen.flat()),
    wallMark(wallsOf([...bodyOf(shape), ...stubs], shape.ports, stubs), gauge),
    spotRings(spotsOf(unseen), gauge),
    pointMark('banned', banned.flat(), gauge, 'banned vertex'),
    pointMark('forced', forced.flat(), gauge, 'forced guard'),
    pointMark('guard', free.flat(), gauge, 'guard'),
    { kind: 'labels', layer: 'labels', align: 'centre', bold: true, size, labels: names, style: { fill: COLOURS.ink } },
  ];
  return layOut([{ window, pixel, marks }], { title, description: shape.name });
}

/** Which of a box's four numbers is its side in a port's direction. */
function outerSide({ side }: Port): number {
  return (side + 2) % 4;
}

/** A stub clears the rest of the gadget, so that its label has room. */
function stubOf(port: Port, body: Box, unit: number): Box {
  const stub: [number, number, number, number] = [...port.mouth];
  const k = outerSide(port);
  stub[k] =
    k >= 2 ? Math.max(stub[k] + 2 * unit, body[k] + unit / 2) : Math.min(stub[k] - 2 * unit, body[k] - unit / 2);
  return stub;
}

function portLabel(port: Port, stub: Box, size: number): { x: number; y: number; text: string; box: Box } {
  const text = port.name.replace(/^([a-z])([1-9]\d?)$/i, (_, letter: string, index) => indexed(letter, Number(index)));
  const reach = [(size * textWidth(text)) / 2, size / 2];
  const k = outerSide(port);
  const centre = centreOf(stub);
  centre[k % 2] = stub[k] + (k >= 2 ? 1 : -1) * (reach[k % 2] + 0.4 * size);
  const [x, y] = centre;
  return { x, y, text, box: [x - reach[0], y - reach[1], x + reach[0], y + reach[1]] };
}

function onWholeUnits([x0, y0, x1, y1]: Box, unit: number): Box {
  const down = (value: number): number => Math.floor(value / unit) * unit;
  return [down(x0), down(y0), -down(-x1), -down(-y1)];
}

function gridMark(window: Box, { unit, pixel }: Gauge): Mark {
  const lines: number[][] = [];
  // A gadget file may be of any size, but a grid finer than this could not be seen.
  if (Math.max(window[2] - window[0], window[3] - window[1]) <= 2000 * unit) {
    for (let x = window[0]; x <= window[2]; x += unit) lines.push([x, window[1], x, window[3]]);
    for (let y = window[1]; y <= window[3]; y += unit) lines.push([window[0], y, window[2], y]);
  }
  return { kind: 'lines', layer: 'grid', lines, style: { stroke: COLOURS.grid, lineWidth: 0.8 * pixel } };
}

/** The boundary, left open at the far end of each stub. */
function wallsOf(boxes: readonly Box[], ports: readonly Port[], stubs: readonly Box[]): number[][] {
  const openings = stubs.map((stub, i) => stub.with((outerSide(ports[i]) + 2) % 4, stub[outerSide(ports[i])]).join());
  return outlineOf(boxes).flatMap((ring) => {
    const lines = [ring.slice(0, 2)];
    for (let i = 2; i < ring.length; i += 2) {
      const [ax, ay, bx, by] = ring.slice(i - 2, i + 2);
      const edge = [Math.min(ax, bx), Math.min(ay, by), Math.max(ax, bx), Math.max(ay, by)];
      if (openings.includes(edge.join())) lines.push([bx, by]);
      else lines[lines.length - 1].push(bx, by);
    }
    return lines;
  });
}

/** Strips across a room, between corridors on opposite walls that miss each other by less than a unit. */
function gapMarks({ rooms, corridors }: GadgetShape, stubs: readonly Box[], gauge: Gauge, scale: number): Mark[] {
  const passages = [...corridors, ...stubs];
  const strips = new Map<number, number[]>();
  for (const room of rooms) {
    for (const [along, across] of [
      [0, 1],
      [1, 0],
    ]) {
      const inSpan = passages.filter((box) => box[along] >= room[along] && box[along + 2] <= room[along + 2]);
      for (const low of inSpan.filter((box) => box[across + 2] === room[across])) {
        for (const high of inSpan.filter((box) => box[across] === room[across + 2])) {
          const start = Math.min(low[along + 2], high[along + 2]);
          const gap = Math.max(low[along], high[along]) - start;
          if (gap <= 0 || gap >= gauge.unit) continue;
          // However small the gap, its strip is wide enough to see.
          const spread = Math.max(0, 1.2 * gauge.pixel - gap) / 2;
          const strip = room.with(along, start - spread).with(along + 2, start + gap + spread);
          strips.set(gap, [...(strips.get(gap) ?? []), ...strip]);
        }
      }
    }
  }
  const name = strips.size === 1 ? 'gap τ =' : 'gap of';
  return [...strips].map(([gap, boxes]) => shaded('gaps', boxes, COLOURS.orange, `${name} ${fromGrid(gap, scale)}`));
}
