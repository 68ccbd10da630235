// Labels for gadgets and wires. A gadget's goes into one of its rooms if it fits. Any other takes the first of a list
// of nearby places that is free of the polygon and of earlier labels, or is left out. Gadgets choose first.
import { centreOf, hull, meet, overlap } from '../../geometry/box.js';
import type { Box } from '../../geometry/polygon.js';
import { GADGET_KINDS } from '../../gadgets/gadget.js';
import { wireBox, type Provenance } from '../../reduction/instance.js';
import { hallOf } from '../../reduction/hall/reduction.js';
import { axisLabels, hookLabels } from '../hall/marks.js';
import { gadgetBoxes } from '../offices/floor.js';
import { FreeSpace, type Place } from './free-space.js';
import { lettered, SMALLEST } from './marks.js';
import { gadgetName, gadgetRole, literalName } from './names.js';
import { COLOURS, GADGET_TONES } from './palette.js';
import { guardRadius } from './points.js';
import { clamp, type Gauge, type Label, type Labels } from './scene.js';
import { textWidth } from './text.js';

/** Between a label and what it names, in font sizes. */
const GAP = 0.3;
/** In a crowd, a gadget's label shrinks by these factors until it has a place. */
const SHRINKING = [1, 0.7, 0.45, 0.25];
/** Up to this many variables and clauses, a picture is read as a whole, and its labels may be large. */
const FEW_NAMES = 24;

/** The labels of gadgets and wires lie wholly within `window`. */
export function labelMarks(provenance: Provenance, gauge: Gauge, window: Box): Labels[] {
  const hall = hallOf(provenance);
  if (hall) return [hookLabels(provenance, hall, gauge), ...axisLabels(provenance, hall, gauge)];
  if (provenance.gadgets.length === 0) return [];
  const size = labelSize(provenance, gauge, window);
  const boxes = provenance.gadgets.map((gadget) => gadgetBoxes(provenance, gadget));
  const wires = provenance.wires.map((wire) => wireBox(provenance, wire));
  const space = new FreeSpace([...boxes.flat(), ...wires], window, 4 * size);
  const names = gadgetLabels(provenance, boxes, space, size, guardRadius(gauge));
  return [wireLabels(provenance, wires, space, Math.max(0.8 * size, SMALLEST * gauge.pixel)), ...names];
}

/** Fit for a small room, but larger where a few named gadgets are far apart. */
function labelSize({ formula }: Provenance, { unit, pixel }: Gauge, window: Box): number {
  const names = formula.variables + formula.clauses.length;
  const spacing = names > FEW_NAMES ? 0 : Math.sqrt(((window[2] - window[0]) * (window[3] - window[1])) / names);
  return clamp(Math.max(1.5 * unit, spacing / 18), SMALLEST * pixel, 18 * pixel);
}

/** Labels of full size keep `rim` from the walls, where guards may stand. */
function gadgetLabels(
  provenance: Provenance,
  boxes: readonly Box[][],
  space: FreeSpace,
  fullSize: number,
  rim: number,
): Labels[] {
  const { window } = space;
  let waiting = provenance.gadgets.flatMap((gadget, index) => {
    const text = gadgetName(provenance, gadget);
    return text && meet(boxes[index][0], window) ? [{ gadget, text, parts: boxes[index] }] : [];
  });
  return SHRINKING.flatMap((factor) => {
    const size = factor * fullSize;
    const gap = Math.max(GAP * size, factor * rim);
    const byKind = new Map(GADGET_KINDS.map((kind) => [kind, [] as Label[]]));
    waiting = waiting.filter(({ gadget, text, parts }) => {
      const width = 1.05 * size * textWidth(text);
      const roomy = parts
        .slice(0, provenance.shapes[gadget.shape].rooms.length)
        .map((room) => overlap(room, window))
        .find((room) => room[2] - room[0] >= width + 2 * gap && room[3] - room[1] >= size + 2 * gap);
      const place = roomy ? centreOf(roomy) : space.take(placesAround(parts, width, size, gap), width, size, 0.8 * gap);
      if (place) byKind.get(gadgetRole(provenance, gadget))!.push({ x: place[0], y: place[1], text });
      return !place;
    });
    return [...byKind].map(([kind, labels]) => ({
      ...lettered(`${kind} label`, labels, size, GADGET_TONES[kind].text),
      bold: true,
    }));
  });
}

/** An edge of the incidence graph may be many wires. The longest that has room gets the label. */
function wireLabels(provenance: Provenance, boxes: readonly Box[], space: FreeSpace, size: number): Labels {
  const labels = new Map<string, Label>();
  const longestFirst = provenance.wires
    .map((wire, index) => ({ wire, box: overlap(boxes[index], space.window) }))
    .filter(({ wire, box }) => wire.literal !== 0 && box[0] < box[2] && box[1] < box[3])
    .sort((a, b) => halfPerimeter(b.box) - halfPerimeter(a.box));
  for (const { wire, box } of longestFirst) {
    const edge = `${wire.literal} ${wire.clause}`;
    if (labels.has(edge)) continue;
    const text = literalName(provenance, wire.literal);
    const width = size * textWidth(text);
    const place = space.take(along(box, width, size, GAP * size), width, size, 0.8 * GAP * size);
    if (place) labels.set(edge, { x: place[0], y: place[1], text });
  }
  return lettered('wire label', [...labels.values()], size, COLOURS.faintInk);
}

/** Beside the main room, or else the whole gadget, or else any part of it. */
function* placesAround(boxes: readonly Box[], width: number, height: number, gap: number): Generator<Place> {
  for (const box of [boxes[0], hull(boxes), ...boxes.slice(1)]) yield* beside(box, width, height, gap);
}

/** How far along a side a place is from its middle, in lengths of the side. */
const SHIFTS = [0, -0.15, 0.15, -0.3, 0.3, -0.5, 0.5];

/** Places around a box: the middles of its long sides first. */
function* beside(box: Box, width: number, height: number, gap: number): Generator<Place> {
  for (const flat of [isWide(box), !isWide(box)])
    yield* alongSides(box, flat, (flat ? height : width) / 2 + gap, SHIFTS);
}

/** Places along a wire, if it is long enough for the label to be clearly its own. */
function along(wire: Box, width: number, height: number, gap: number): Iterable<Place> {
  const flat = isWide(wire);
  const spare = flat ? wire[2] - wire[0] - width : wire[3] - wire[1] - height;
  return spare < 1.2 * height ? [] : alongSides(wire, flat, (flat ? height : width) / 2 + gap, SHIFTS.slice(0, 5));
}

/** Places `away` from the top and bottom of a box if `flat`, or else from its right and left. */
function* alongSides(box: Box, flat: boolean, away: number, shifts: readonly number[]): Generator<Place> {
  for (const shift of shifts) {
    const x = box[0] + (0.5 + shift) * (box[2] - box[0]);
    const y = box[1] + (0.5 + shift) * (box[3] - box[1]);
    yield flat ? [x, box[3] + away] : [box[2] + away, y];
    yield flat ? [x, box[1] - away] : [box[0] - away, y];
  }
}

function isWide(box: Box): boolean {
  return box[2] - box[0] >= box[3] - box[1];
}

function halfPerimeter(box: Box): number {
  return box[2] - box[0] + box[3] - box[1];
}
