// A large polygon is first seen as a whole, when its corridors are much thinner than a pixel. These marks are sized for
// that view. They lie beneath the polygon, so they hide nothing from a reader who zooms in.
import { isTrue } from '../../formula/cnf.js';
import type { GadgetKind } from '../../gadgets/gadget.js';
import { poseBox } from '../../gadgets/pose.js';
import type { Provenance } from '../../reduction/instance.js';
import { shaded, stroked, widened } from '../scene/marks.js';
import { COLOURS, GADGET_TONES } from '../scene/palette.js';
import type { Gauge, Mark } from '../scene/scene.js';
import type { Story } from '../scene/story.js';
import { wireLine } from './floor.js';
import { gadgetRole } from './names.js';

/** In pixels. Thinner wires get an overview. */
const VISIBLE = 1.6;
const NAMED: GadgetKind[] = ['variable', '3-clause', '2-clause', 'crossover'];

export function overviewMarks(provenance: Provenance, { values }: Partial<Story>, { unit, pixel }: Gauge): Mark[] {
  if (unit >= VISIBLE * pixel) return [];
  const { shapes, gadgets, wires } = provenance;
  // Wires may be a few units apart, and must not merge.
  const width = Math.min(VISIBLE * pixel, Math.max(2.5 * unit, 0.7 * pixel));
  const [lit, unlit]: number[][][] = [[], []];
  for (const wire of wires) {
    (values && wire.literal !== 0 && isTrue(wire.literal, values) ? lit : unlit).push(wireLine(provenance, wire));
  }
  const boxesOf = new Map(NAMED.map((kind) => [kind, [] as number[]]));
  for (const gadget of gadgets) {
    boxesOf.get(gadgetRole(provenance, gadget))?.push(...poseBox(gadget, shapes[gadget.shape].rooms[0]));
  }
  const rooms = [...boxesOf].map(([kind, boxes]) =>
    widened(shaded('overview', boxes, GADGET_TONES[kind].corridor, kind, `distant ${kind}`), width),
  );
  return [
    { ...stroked('overview', 'distant wire', unlit, COLOURS.wire, width), legend: values ? 'false wire' : 'wire' },
    { ...stroked('overview', 'distant true wire', lit, COLOURS.distantLight, width), legend: 'true wire' },
    ...rooms,
  ];
}
