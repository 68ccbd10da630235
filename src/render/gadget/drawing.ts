// One gadget on its grid, with a stub of wire at each port. Points and boxes are in its own coordinates.
import type { GadgetShape, GadgetState, Port } from '../../gadgets/gadget.js';
import { bodyOf, closeGadget } from '../../gadgets/geometry.js';
import type { Measures } from '../../gadgets/library.js';
import { centreOf, clearance, grown, hull, overlap } from '../../geometry/box.js';
import { lane } from '../../gadgets/ports.js';
import { fromGrid } from '../../geometry/exact.js';
import type { Box, GridPoint } from '../../geometry/polygon.js';
import { visibilityRegion } from '../../geometry/sight/visibility.js';
import { vertexFinder } from '../../geometry/vertex-finder.js';
import { beamMarks, lettered, shaded, stroked, type Beam } from '../scene/marks.js';
import { outlineOf, wallMark } from '../scene/outlines.js';
import { COLOURS } from '../scene/palette.js';
import { pointMark } from '../scene/points.js';
import type { Gauge, Labels, Look, Mark } from '../scene/scene.js';
import { indexed, textWidth } from '../scene/text.js';

/** In pixels. */
const PORT_LABEL = 14;

export class GadgetDrawing {
  readonly stubs: readonly Box[];
  readonly extent: Box;
  private readonly labelled: boolean;

  constructor(
    readonly shape: GadgetShape,
    readonly measures: Pick<Measures, 'scale' | 'unit'>,
    { labels = true }: Look,
  ) {
    this.labelled = labels;
    const body = hull(bodyOf(shape));
    this.stubs = shape.ports.map((port) => stubOf(port, body, measures.unit));
    this.extent = hull([body, ...this.stubs]);
  }

  /** Around these boxes, with room for guards on the walls and for the names of these ports. */
  window({ pixel }: Gauge, boxes: readonly Box[] = [this.extent], ports = [...this.stubs.keys()]): Box {
    const names = this.labelled ? ports.map((port) => this.portLabel(port, pixel).box) : [];
    return hull([grown(hull(boxes), 9 * pixel), ...names]);
  }

  /** The floor and its walls, with `shading` between them. */
  marks(gauge: Gauge, shading: readonly Mark[]): Mark[] {
    const { shape, stubs } = this;
    const body = bodyOf(shape);
    return [
      shaded('rooms', [...shape.rooms, ...stubs].flat(), COLOURS.room, 'room'),
      shaded('corridors', shape.corridors.flat(), COLOURS.stub, 'corridor'),
      gridMark(shape.rooms, gauge),
      ...gapMarks(shape, stubs, gauge, this.measures.scale),
      ...shading,
      wallMark(wallsOf([...body, ...stubs], shape.ports, stubs), gauge),
    ];
  }

  names({ pixel }: Gauge, ports = [...this.stubs.keys()]): Labels {
    const labels = this.labelled ? ports.map((port) => this.portLabel(port, pixel)) : [];
    return lettered('port label', labels, PORT_LABEL * pixel, COLOURS.ink);
  }

  /** The guards, each with the light that it throws into the covered wires. */
  stateMarks(gauge: Gauge, state: GadgetState, forced: readonly GridPoint[], shading: readonly Mark[] = []): Mark[] {
    const isForced = (guard: GridPoint): boolean => forced.some((point) => String(point) === String(guard));
    const light = beamMarks(this.beamsOf(state), gauge, 'covered wire');
    const uncovered = this.stubs.filter((_, port) => !state.covers.includes(port));
    const dark = shaded('wires', uncovered.flat(), COLOURS.wire, 'uncovered wire');
    return [
      ...this.marks(gauge, [dark, ...light, ...shading]),
      pointMark('forced', state.guards.filter(isForced).flat(), gauge, 'forced guard'),
      pointMark('guard', state.guards.filter((guard) => !isForced(guard)).flat(), gauge, 'guard'),
      this.names(gauge),
    ];
  }

  /** Each covered wire is mostly seen by one guard, but two may share it lengthwise. */
  private beamsOf({ covers, guards }: GadgetState): Beam[] {
    if (covers.length === 0) return [];
    const { polygon } = closeGadget(this.shape, this.measures.scale);
    const vertexAt = vertexFinder(polygon);
    return covers.flatMap((index) => {
      const port = this.shape.ports[index];
      const doorstep = lane(port, 0, 1);
      const k = outerSide(port);
      const end = this.stubs[index][k];
      return guards.flatMap((from) => {
        const seen = visibilityRegion(polygon, vertexAt(...from)).filter((box) => clearance(box, doorstep) < 0);
        if (seen.length === 0) return [];
        const target: [...Box] = [...overlap(hull(seen), doorstep)];
        target[k] = end;
        target[(k + 2) % 4] = end;
        return [{ from, target }];
      });
    });
  }

  private portLabel(index: number, pixel: number): { x: number; y: number; text: string; box: Box } {
    const [port, stub, size] = [this.shape.ports[index], this.stubs[index], PORT_LABEL * pixel];
    const text = portName(port);
    const reach = [(size * textWidth(text)) / 2 + pixel, 0.55 * size];
    const k = outerSide(port);
    const centre = centreOf(stub);
    centre[k % 2] = stub[k] + (k >= 2 ? 1 : -1) * (reach[k % 2] + 0.25 * size);
    const [x, y] = centre;
    return { x, y, text, box: [x - reach[0], y - reach[1], x + reach[0], y + reach[1]] };
  }
}

/** `f1` is set as f₁. */
export function portName({ name }: Port): string {
  return name.replace(/^([a-z])([1-9]\d?)$/i, (_, letter: string, index) => indexed(letter, Number(index)));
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
    k >= 2 ? Math.max(stub[k] + 1.5 * unit, body[k] + unit / 2) : Math.min(stub[k] - 1.5 * unit, body[k] - unit / 2);
  return stub;
}

/** Lines one unit apart across the rooms, so that lengths can be counted. */
function gridMark(rooms: readonly Box[], { unit, pixel }: Gauge): Mark {
  const lines: number[][] = [];
  const first = (value: number): number => Math.ceil(value / unit) * unit;
  for (const [x0, y0, x1, y1] of unit >= 4 * pixel ? rooms : []) {
    for (let x = first(x0); x <= x1; x += unit) lines.push([x, y0, x, y1]);
    for (let y = first(y0); y <= y1; y += unit) lines.push([x0, y, x1, y]);
  }
  return stroked('grid', 'grid', lines, COLOURS.paper, 0.9 * pixel);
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
  return [...strips].map(([gap, boxes]) =>
    shaded('gaps', boxes, COLOURS.gap, `${name} ${fromGrid(gap, scale)}`, 'gap'),
  );
}
