// A gadget's figure shows why its table holds: above, each state with the guards that achieve it; below, each smallest
// set of ports that no state covers, with the short paths that rule it out.
import { analyse, unseenIn, type Obstruction } from '../../certify/analysis.js';
import type { Fault } from '../../certify/certify.js';
import type { GadgetShape, GadgetState } from '../../gadgets/gadget.js';
import { closeGadget } from '../../gadgets/geometry.js';
import type { Measures } from '../../gadgets/library.js';
import { grown, hull, overlap } from '../../geometry/box.js';
import { fromGrid } from '../../geometry/exact.js';
import { describePoint, type Box, type GridPoint, type Polygon } from '../../geometry/polygon.js';
import { lengthWriter } from '../scene/lengths.js';
import { shaded } from '../scene/marks.js';
import { markedRings, spotRings, spotsOf, unseenMark } from '../scene/overlays.js';
import { COLOURS } from '../scene/palette.js';
import { pointMark } from '../scene/points.js';
import type { Look, OpenFigure } from '../scene/scene.js';
import { figureOf, type Sketch } from './arrangement.js';
import { GadgetDrawing, portName } from './drawing.js';
import { pathsFor, runTogether, shortPathMarks, type ShortPath } from './short-paths.js';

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
): Promise<{ whole: OpenFigure; states: OpenFigure[]; proofs: OpenFigure[] }> {
  const { forced, obstructions } = await analyse(shape, measures);
  const { polygon } = closeGadget(shape, measures.scale);
  const proofs = obstructions
    .map((obstruction) => ({ ...obstruction, paths: pathsFor(polygon, obstruction.clashes) }))
    // The ban on one vertex is only an example, and not worth a long proof.
    .filter(({ vertex, paths }) => !vertex || paths.length <= FEW_PATHS);
  const lengths = [...new Set(proofs.flatMap(({ paths }) => paths.map(({ length }) => length)))].sort((a, b) => a - b);
  const isCrowded = proofs.some(({ paths }) => paths.length > FEW_PATHS || runTogether(paths));

  const states = shape.states.map((state, index) => ({
    caption: shape.ports.length > 0 ? `covers ${listed(shape, state.covers)}` : `guard set ${index + 1}`,
    sketch: stateSketch(shape, measures, state, forced),
  }));
  const reasons = proofs.map((proof) => ({
    caption: claimOf(shape, proof, measures.scale),
    sketch: reasonSketch(shape, measures, proof, { polygon, lengths }),
  }));
  const reasonSize = isCrowded ? CROWDED_REASON : REASON;
  const captioned = (panels: typeof states): Sketch[] =>
    panels.map(({ sketch, caption }) => (gauge, look) => ({ ...sketch(gauge, look), caption }));
  const alone = (panels: typeof states, size: typeof STATE): OpenFigure[] =>
    panels.map(({ sketch, caption }) =>
      figureOf(`${shape.name}: ${caption}`, [{ ...size, sketches: [sketch] }], measures.unit),
    );
  const title = (look: Look): string =>
    `${shape.name}, at dispersion ${lengthWriter(measures, look)(measures.distance)}`;
  const groups = [
    { ...STATE, sketches: captioned(states) },
    { ...reasonSize, sketches: captioned(reasons) },
  ];
  return {
    whole: figureOf(title, groups, measures.unit),
    states: alone(states, STATE),
    proofs: alone(reasons, reasonSize),
  };
}

export function faultFigure(shape: GadgetShape, fault: Fault, measures: Pick<Measures, 'scale' | 'unit'>): OpenFigure {
  const { evidence, places = [] } = fault;
  const unseen = evidence && shape.ports.length > 0 ? unseenIn(shape, evidence, measures.scale) : [];
  const sketch: Sketch = (gauge, look) => {
    const drawing = new GadgetDrawing(shape, measures, look);
    const marks = evidence
      ? drawing.stateMarks(gauge, evidence, [], [unseenMark(unseen.flat())])
      : [...drawing.marks(gauge, [shaded('wires', drawing.stubs.flat(), COLOURS.wire, 'wire')]), drawing.names(gauge)];
    marks.push(spotRings(spotsOf(unseen), gauge), ...markedRings(places, gauge));
    return { window: grown(drawing.window(gauge), 16 * gauge.pixel), pixel: gauge.pixel, scale: measures.scale, marks };
  };
  return figureOf(`${shape.name}: not certified`, [{ ...STATE, sketches: [sketch] }], measures.unit);
}

function listed({ ports }: GadgetShape, chosen: readonly number[]): string {
  return `{${chosen.map((port) => portName(ports[port])).join(', ')}}`;
}

function claimOf(shape: GadgetShape, { ports, vertex }: Obstruction, scale: number): string {
  if (vertex) return `no guard at ${describePoint(...vertex, scale)}`;
  return ports.length > 0 ? `cannot cover ${listed(shape, ports)}` : 'no guard set';
}

function stateSketch(shape: GadgetShape, measures: Measures, state: GadgetState, forced: readonly GridPoint[]): Sketch {
  return (gauge, look) => {
    const drawing = new GadgetDrawing(shape, measures, look);
    const marks = drawing.stateMarks(gauge, state, forced);
    return { window: drawing.window(gauge), pixel: gauge.pixel, scale: measures.scale, marks };
  };
}

/** `lengths` are those of all the gadget's proofs, so that each has one colour throughout. */
function reasonSketch(
  shape: GadgetShape,
  measures: Measures,
  proof: Obstruction & { paths: ShortPath[] },
  { polygon, lengths }: { polygon: Polygon; lengths: readonly number[] },
): Sketch {
  const { scale, unit, distance } = measures;
  const { stubs, extent } = new GadgetDrawing(shape, measures, {});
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

  return (gauge, look) => {
    const drawing = new GadgetDrawing(shape, measures, look);
    const written = lengthWriter(measures, look);
    const { lines, plates } = shortPathMarks(polygon, paths, [...viewers, ...banned], gauge, {
      lengths,
      text: (length) => written(fromGrid(length, scale)),
      legend: (texts) => `length ${texts} < ${written(distance)}`,
    });
    const marks = [
      ...drawing.marks(gauge, [shaded('needs', mustSee.flat(), COLOURS.mustSee, 'must be seen')]),
      ...lines,
      pointMark('viewer', viewers.flat(), gauge, 'viewer'),
      pointMark('banned', banned.flat(), gauge, 'in no guard set'),
      pointMark('guard', vertex ?? [], gauge, 'guard'),
      ...plates,
      drawing.names(gauge, named),
    ];
    return { window: drawing.window(gauge, [subject], named), pixel: gauge.pixel, scale, marks };
  };
}
