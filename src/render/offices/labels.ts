// Labels for gadgets and wires. Gadgets choose their places first.
import { GADGET_KINDS } from '../../gadgets/gadget.js';
import { overlap } from '../../geometry/box.js';
import type { Box } from '../../geometry/polygon.js';
import type { Provenance } from '../../reduction/instance.js';
import { literalName } from '../../reduction/names.js';
import { gadgetBoxes, wireBox } from '../../reduction/offices/parts.js';
import type { Frame } from '../scene/frame.js';
import { FreeSpace } from '../scene/free-space.js';
import { along, GAP, nameLabels } from '../scene/labels.js';
import { lettered, SMALLEST } from '../scene/marks.js';
import { COLOURS, GADGET_TONES } from '../scene/palette.js';
import { guardRadius } from '../scene/points.js';
import { clamp, type Gauge, type Label, type Labels, type Sheet } from '../scene/scene.js';
import { indexed, textWidth } from '../scene/text.js';
import { TO_SCALE } from '../scene/warp.js';
import { gadgetName, gadgetRole } from './names.js';

/** Up to this many variables and clauses, a picture is read as a whole, and its labels may be large. */
const FEW_NAMES = 24;
/** In pixels. On paper, a picture with thinner corridors has no room for more labels than that. */
const LABELLED_FROM = 2.5;

const hasFewNames = ({ formula }: Provenance): boolean => formula.variables + formula.clauses.length <= FEW_NAMES;

/** They lie wholly within `window`. */
export function officeLabels(
  provenance: Provenance,
  { gauge, window, warp = TO_SCALE }: Frame,
  sheet?: Sheet,
): Labels[] {
  const isCrowded = sheet?.fixed && gauge.unit < LABELLED_FROM * gauge.pixel && !hasFewNames(provenance);
  if (provenance.gadgets.length === 0 || isCrowded) return [];
  const size = labelSize(provenance, gauge, window);
  const bodies = provenance.gadgets.map((gadget) => gadgetBoxes(provenance, gadget).map(warp));
  const wires = provenance.wires.map((wire) => warp(wireBox(provenance, wire)));
  const space = new FreeSpace([...bodies.flat(), ...wires], window, 4 * size);
  const named = provenance.gadgets.flatMap((gadget, index) => {
    const [text, boxes] = [gadgetName(provenance, gadget), bodies[index]];
    const rooms = boxes.slice(0, provenance.shapes[gadget.shape].rooms.length);
    return text ? [{ text, role: gadgetRole(provenance, gadget), rooms, boxes }] : [];
  });
  const colours = GADGET_KINDS.map((kind): [string, string] => [kind, GADGET_TONES[kind].text]);
  const names = nameLabels(named, colours, space, size, guardRadius(gauge));
  return [wireLabels(provenance, wires, space, Math.max(0.8 * size, SMALLEST * gauge.pixel)), ...names];
}

/** Fit for a small room, but larger where a few named gadgets are far apart. */
function labelSize({ formula }: Provenance, { unit, pixel }: Gauge, window: Box): number {
  const names = formula.variables + formula.clauses.length;
  const spacing = names > FEW_NAMES ? 0 : Math.sqrt(((window[2] - window[0]) * (window[3] - window[1])) / names);
  return clamp(Math.max(1.5 * unit, spacing / 18), SMALLEST * pixel, 18 * pixel);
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
    const text = literalName(provenance, wire.literal, indexed);
    const width = size * textWidth(text);
    const place = space.take(along(box, width, size, GAP * size), width, size, 0.8 * GAP * size);
    if (place) labels.set(edge, { x: place[0], y: place[1], text });
  }
  return lettered('wire label', [...labels.values()], size, COLOURS.faintInk);
}

function halfPerimeter(box: Box): number {
  return box[2] - box[0] + box[3] - box[1];
}
