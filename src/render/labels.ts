// Labels for gadgets and wires. A gadget's goes into one of its rooms if it fits. Any other takes the first of a list
// of nearby places that is free of the polygon and of earlier labels, or is left out. Gadgets choose first.
import Flatbush from 'flatbush';
import type { Box } from '../geometry/polygon.js';
import { GADGET_KINDS } from '../reduction/gadget.js';
import type { Provenance } from '../reduction/instance.js';
import { hull, wireBox } from '../reduction/pose.js';
import { gadgetBoxes, wireBoxes } from './floor.js';
import { gadgetName, gadgetRole, literalName } from './names.js';
import { COLOURS, GADGET_TONES } from './palette.js';
import { centreOf } from './projection.js';
import { clamp, type Gauge, type Label, type Labels } from './scene.js';
import { textWidth } from './text.js';

type Place = [x: number, y: number];

/** Labels lie wholly within `window`. */
export function labelMarks(provenance: Provenance, gauge: Gauge, window: Box): Labels[] {
  if (provenance.gadgets.length === 0) return [];
  const size = labelSize(provenance, gauge, window);
  const gap = 0.3 * size;
  const boxes = provenance.gadgets.map((gadget) => gadgetBoxes(provenance, gadget));
  const space = new FreeSpace([boxes.flat(2), wireBoxes(provenance)], window, 4 * size);

  const byKind = new Map(GADGET_KINDS.map((kind) => [kind, [] as Label[]]));
  provenance.gadgets.forEach((gadget, index) => {
    const text = gadgetName(provenance, gadget);
    const [main] = boxes[index];
    if (!text || !meet(main, window)) return;
    const [width, height] = [1.05 * size * textWidth(text), size];
    const rooms = boxes[index].slice(0, provenance.shapes[gadget.shape].rooms.length);
    const roomy = rooms
      .map((room) => overlap(room, window))
      .find((room) => room[2] - room[0] >= width + gap && room[3] - room[1] >= height + gap);
    const place = roomy
      ? centreOf(roomy)
      : space.take(placesAround(boxes[index], width, height, gap), width, height, 0.8 * gap);
    if (place) byKind.get(gadgetRole(provenance, gadget))!.push({ x: place[0], y: place[1], text });
  });

  // An edge of the incidence graph may be many wires. The longest that has room gets the label.
  const literals = new Map<string, Label>();
  const small = Math.max(0.8 * size, 9.5 * gauge.pixel);
  const wires = provenance.wires
    .map((wire) => ({ wire, box: wireBox(provenance, wire) }))
    .filter(({ wire, box }) => wire.literal !== 0 && meet(box, window))
    .map(({ wire, box }) => ({ wire, box: overlap(box, window) }))
    .sort((a, b) => halfPerimeter(b.box) - halfPerimeter(a.box));
  for (const { wire, box } of wires) {
    const edge = `${wire.literal} ${wire.clause}`;
    if (literals.has(edge)) continue;
    const text = literalName(provenance, wire.literal);
    const [width, height] = [small * textWidth(text), small];
    const place = space.take(along(box, width, height, gap), width, height, 0.8 * gap);
    if (place) literals.set(edge, { x: place[0], y: place[1], text });
  }

  const common = { kind: 'labels', layer: 'labels', align: 'centre' } as const;
  return [
    { ...common, size: small, labels: [...literals.values()], style: { fill: COLOURS.faintInk } },
    ...[...byKind].map(([kind, labels]) => ({
      ...common,
      size,
      bold: true,
      labels,
      style: { fill: GADGET_TONES[kind].text },
    })),
  ];
}

/** Fit for a small room, but larger where the named gadgets are far apart. */
function labelSize({ formula }: Provenance, { unit, pixel }: Gauge, window: Box): number {
  const area = (window[2] - window[0]) * (window[3] - window[1]);
  const spacing = Math.sqrt(area / (formula.variables + formula.clauses.length));
  return clamp(Math.max(1.5 * unit, spacing / 18), 11 * pixel, 18 * pixel);
}

/** Beside the main room, or else the whole gadget, or else any part of it. */
function* placesAround(boxes: readonly Box[], width: number, height: number, gap: number): Generator<Place> {
  for (const box of [boxes[0], hull(boxes), ...boxes.slice(1)]) yield* beside(box, width, height, gap);
}

/** Places around a box: the middles of its long sides first. */
function beside(box: Box, width: number, height: number, gap: number): Place[] {
  const [x, y] = centreOf(box);
  const shifts = [0, -0.15, 0.15, -0.3, 0.3, -0.5, 0.5];
  const aboveAndBelow = shifts.flatMap((shift): Place[] => [
    [x + shift * (box[2] - box[0]), box[3] + gap + height / 2],
    [x + shift * (box[2] - box[0]), box[1] - gap - height / 2],
  ]);
  const leftAndRight = shifts.flatMap((shift): Place[] => [
    [box[2] + gap + width / 2, y + shift * (box[3] - box[1])],
    [box[0] - gap - width / 2, y + shift * (box[3] - box[1])],
  ]);
  return isWide(box) ? [...aboveAndBelow, ...leftAndRight] : [...leftAndRight, ...aboveAndBelow];
}

/** Places along a wire, if it is long enough for the label to be clearly its own. */
function along(wire: Box, width: number, height: number, gap: number): Place[] {
  const spare = isWide(wire) ? wire[2] - wire[0] - width : wire[3] - wire[1] - height;
  return spare < 1.2 * height ? [] : beside(wire, width, height, gap).slice(0, 10);
}

function isWide(box: Box): boolean {
  return box[2] - box[0] >= box[3] - box[1];
}

function halfPerimeter(box: Box): number {
  return box[2] - box[0] + box[3] - box[1];
}

function overlap(a: Box, b: Box): Box {
  return [Math.max(a[0], b[0]), Math.max(a[1], b[1]), Math.min(a[2], b[2]), Math.min(a[3], b[3])];
}

function meet(a: Box, b: Box): boolean {
  return a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
}

class FreeSpace {
  private readonly floor: Flatbush;
  /** Earlier labels, under each square cell that they touch. */
  private readonly taken = new Map<string, Box[]>();

  constructor(
    obstacles: readonly number[][],
    private readonly window: Box,
    private readonly cell: number,
  ) {
    this.floor = new Flatbush(obstacles.reduce((sum, boxes) => sum + boxes.length / 4, 0));
    for (const boxes of obstacles) {
      for (let i = 0; i < boxes.length; i += 4) this.floor.add(boxes[i], boxes[i + 1], boxes[i + 2], boxes[i + 3]);
    }
    this.floor.finish();
  }

  /** Claims the first of the places that has `clearance` all round. */
  take(places: Iterable<Place>, width: number, height: number, clearance: number): Place | undefined {
    const [reachX, reachY] = [width / 2 + clearance, height / 2 + clearance];
    for (const [x, y] of places) {
      const box: Box = [x - reachX, y - reachY, x + reachX, y + reachY];
      const inWindow = overlap(box, this.window).every((value, i) => value === box[i]);
      if (!inWindow || this.floor.search(...box).length > 0) continue;
      const cells = this.cellsOf(box);
      if (cells.some((key) => this.taken.get(key)?.some((other) => meet(box, other)))) continue;
      for (const key of cells) this.taken.set(key, [...(this.taken.get(key) ?? []), box]);
      return [x, y];
    }
    return undefined;
  }

  private cellsOf(box: Box): string[] {
    const [x0, y0, x1, y1] = box.map((value) => Math.floor(value / this.cell));
    const keys: string[] = [];
    for (let x = x0; x <= x1; x++) for (let y = y0; y <= y1; y++) keys.push(`${x} ${y}`);
    return keys;
  }
}
