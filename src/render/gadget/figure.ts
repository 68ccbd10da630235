// A gadget's figure shows why its table holds: above, each state with the guards that achieve it; below, each smallest
// set of ports that no state covers, with the short paths that rule it out.
import { analyse, unseenIn, type Obstruction } from '../../certify/analysis.js';
import type { Fault } from '../../certify/certify.js';
import type { GadgetShape, GadgetState } from '../../gadgets/gadget.js';
import { closeGadget } from '../../gadgets/geometry.js';
import type { Measures } from '../../gadgets/library.js';
import { grown, hull, overlap } from '../../geometry/box.js';
import { describePoint, type Box, type GridPoint } from '../../geometry/polygon.js';
import { shaded } from '../scene/marks.js';
import { markedRings, spotRings, spotsOf, unseenMark } from '../scene/overlays.js';
import { COLOURS } from '../scene/palette.js';
import { pointMark } from '../scene/points.js';
import type { Figure, Gauge } from '../scene/scene.js';
import { figureOf, type Look, type Sketch } from './arrangement.js';
import { GadgetDrawing, portName } from './drawing.js';
import { lanesOf, pathsFor, shortPathMarks, type ShortPath } from './short-paths.js';

/** In pixels to a unit. */
const STATE = { least: 12, most: 32 };
const REASON = { least: 24, most: 32 };
const CROWDED_REASON = { least: 38, most: 58 };
/** More paths than this are a crowd, and so are any that run side by side. */
const FEW_PATHS = 2;
/** In units. Of a longer gadget, a proof shows only the part that matters. */
const LONGEST_WHOLE = 14;

export async function gadgetFigures(
  shape: GadgetShape,
  measures: Measures,
  look: Look = {},
): Promise<{ whole: Figure; states: Figure[] }> {
  const drawing = new GadgetDrawing(shape, measures, look.labels ?? true);
  const { forced, obstructions } = await analyse(shape, measures);
  const captions = shape.states.map(({ covers }, index) =>
    shape.ports.length > 0 ? `covers ${listed(shape, covers)}` : `guard set ${index + 1}`,
  );
  const states = shape.states.map((state) => stateSketch(drawing, state, forced));
  const captioned = states.map((sketch, index) => (gauge: Gauge) => ({ ...sketch(gauge), caption: captions[index] }));
  const { polygon } = closeGadget(shape, measures.scale);
  const proofs = obstructions
    .map((obstruction) => ({ ...obstruction, paths: pathsFor(polygon, obstruction.clashes) }))
    // The ban on one vertex is only an example, and not worth a long proof.
    .filter(({ vertex, paths }) => !vertex || paths.length <= FEW_PATHS);
  const reasons = proofs.map((proof) => reasonSketch(drawing, proof, measures));
  const isCrowded = proofs.some(({ paths }) => paths.length > FEW_PATHS || lanesOf(paths).includes(1));
  const title = `${shape.name}, at dispersion ${measures.distance}`;
  return {
    whole: figureOf(
      title,
      [
        { ...STATE, sketches: captioned },
        { ...(isCrowded ? CROWDED_REASON : REASON), sketches: reasons },
      ],
      measures.unit,
      look,
    ),
    states: states.map((sketch, index) =>
      figureOf(`${shape.name}: ${captions[index]}`, [{ ...STATE, sketches: [sketch] }], measures.unit, look),
    ),
  };
}

export function faultFigure(
  shape: GadgetShape,
  fault: Fault,
  measures: Pick<Measures, 'scale' | 'unit'>,
  look: Look = {},
): Figure {
  const { evidence, places = [] } = fault;
  const drawing = new GadgetDrawing(shape, measures, look.labels ?? true);
  const unseen = evidence && shape.ports.length > 0 ? unseenIn(shape, evidence, measures.scale) : [];
  const sketch: Sketch = (gauge) => {
    const marks = evidence
      ? drawing.stateMarks(gauge, evidence, [], [unseenMark(unseen.flat())])
      : [...drawing.marks(gauge, [shaded('wires', drawing.stubs.flat(), COLOURS.wire, 'wire')]), drawing.names(gauge)];
    marks.push(spotRings(spotsOf(unseen), gauge), ...markedRings(places, gauge));
    return { window: grown(drawing.window(gauge), 16 * gauge.pixel), pixel: gauge.pixel, scale: measures.scale, marks };
  };
  return figureOf(`${shape.name}: not certified`, [{ ...STATE, sketches: [sketch] }], measures.unit, look);
}

function listed({ ports }: GadgetShape, chosen: readonly number[]): string {
  return `{${chosen.map((port) => portName(ports[port])).join(', ')}}`;
}

function stateSketch(drawing: GadgetDrawing, state: GadgetState, forced: readonly GridPoint[]): Sketch {
  const { scale } = drawing.measures;
  return (gauge) => ({
    window: drawing.window(gauge),
    pixel: gauge.pixel,
    scale,
    marks: drawing.stateMarks(gauge, state, forced),
  });
}

function reasonSketch(
  drawing: GadgetDrawing,
  proof: Obstruction & { paths: ShortPath[] },
  { scale, unit, distance }: Measures,
): Sketch {
  const { shape, stubs, extent } = drawing;
  const { ports, vertex, floor, needs, banned, paths } = proof;
  const viewers = [...new Map(needs.flat().map((point) => [String(point), point])).values()];
  const mustSee = [...floor, ...ports.map((port) => stubs[port])];
  const points = [...viewers, ...banned, ...paths.flatMap(({ corners }) => corners)];
  const near = grown(hull([...mustSee, ...points.map(([x, y]): Box => [x, y, x, y])]), 0.7 * unit);
  const isLong = (axis: number): boolean => extent[axis + 2] - extent[axis] > LONGEST_WHOLE * unit;
  const side = (k: number): number => {
    const saved = (k < 2 ? 1 : -1) * (near[k] - extent[k]);
    return isLong(k % 2) && saved > 1.2 * unit ? near[k] : extent[k];
  };
  const subject: Box = [side(0), side(1), side(2), side(3)];
  const named = [...stubs.keys()].filter((port) => String(overlap(stubs[port], subject)) === String(stubs[port]));
  const caption = vertex
    ? `no guard at ${describePoint(...vertex, scale)}`
    : ports.length > 0
      ? `cannot cover ${listed(shape, ports)}`
      : 'no guard set';

  return (gauge) => {
    const { lines, lengths } = shortPathMarks(
      paths,
      [...viewers, ...banned],
      scale,
      gauge,
      `path shorter than ${distance}`,
    );
    const marks = [
      ...drawing.marks(gauge, [shaded('needs', mustSee.flat(), COLOURS.mustSee, 'must be seen')]),
      ...lines,
      pointMark('viewer', viewers.flat(), gauge, 'viewer'),
      pointMark('banned', banned.flat(), gauge, 'in no guard set'),
      pointMark('guard', vertex ?? [], gauge, 'guard'),
      ...lengths,
      drawing.names(gauge, named),
    ];
    return { window: drawing.window(gauge, [subject], named), pixel: gauge.pixel, scale, marks, caption };
  };
}
