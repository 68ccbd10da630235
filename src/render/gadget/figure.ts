// A gadget's figure shows why its table holds: above, each state with the guards that achieve it; below, each smallest
// set of ports that no state covers, with the short paths that rule it out.
import { analyse, unseenIn, type Obstruction } from '../../certify/analysis.js';
import type { Fault } from '../../certify/certify.js';
import type { GadgetShape, GadgetState } from '../../gadgets/gadget.js';
import { closeGadget } from '../../gadgets/geometry.js';
import type { Measures } from '../../gadgets/library.js';
import { hull } from '../../gadgets/pose.js';
import { describePoint, type Box, type GridPoint } from '../../geometry/polygon.js';
import { layOut, MARGIN, rowWidth, wrap, type Panel } from '../scene/layout.js';
import { shaded } from '../scene/marks.js';
import { markedRings, spotRings, spotsOf, unseenMark } from '../scene/overlays.js';
import { COLOURS } from '../scene/palette.js';
import { pointMark } from '../scene/points.js';
import { grown } from '../scene/projection.js';
import type { Figure, Gauge, Sheet } from '../scene/scene.js';
import { GadgetDrawing, portName } from './drawing.js';
import { pathsFor, shortPathMarks } from './short-paths.js';

/** Both are shown unless false. The labels are the title, the captions and the names of ports; lengths always stay. */
export interface Look {
  readonly labels?: boolean;
  readonly legend?: boolean;
}

/** A panel at any size. */
export type Sketch = (gauge: Gauge) => Panel;

/** In pixels to a unit: panels get more rows rather than be smaller than `least`, and never exceed `most`. */
const STATE = { least: 11, most: 30 };
export const REASON = { least: 24, most: 36 };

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
  const reasons = obstructions.map((obstruction) => reasonSketch(drawing, obstruction, measures));
  const title = `${shape.name}, at dispersion ${measures.distance}`;
  return {
    whole: figureOf(
      title,
      [
        { ...STATE, sketches: captioned },
        { ...REASON, sketches: reasons },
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
      : [...drawing.marks(gauge, []), drawing.names(gauge)];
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

/** A large gadget is cut down to the part that matters. */
function reasonSketch(drawing: GadgetDrawing, obstruction: Obstruction, { scale, unit, distance }: Measures): Sketch {
  const { shape, stubs, extent } = drawing;
  const { ports, vertex, floor, needs, banned, clashes } = obstruction;
  const paths = pathsFor(closeGadget(shape, scale).polygon, clashes);
  const viewers = [...new Map(needs.flat().map((point) => [String(point), point])).values()];
  const mustSee = [...floor, ...ports.map((port) => stubs[port])];
  const points = [...viewers, ...banned, ...paths.flatMap(({ corners }) => corners)];
  const near = grown(hull([...mustSee, ...points.map(([x, y]): Box => [x, y, x, y])]), 0.7 * unit);
  const isLarge = Math.max(extent[2] - extent[0], extent[3] - extent[1]) > 12 * unit;
  const subject = isLarge ? near.map((value, k) => (k < 2 ? Math.max : Math.min)(value, extent[k])) : extent;
  const named = isLarge ? [...ports] : [...stubs.keys()];
  const caption = vertex
    ? `no guard at ${describePoint(...vertex, scale)}`
    : ports.length > 0
      ? `cannot cover ${listed(shape, ports)}`
      : 'no guard set';

  return (gauge) => {
    const { lines, lengths } = shortPathMarks(paths, [...viewers, ...banned], scale, gauge, `shorter than ${distance}`);
    const marks = [
      ...drawing.marks(gauge, [shaded('needs', mustSee.flat(), COLOURS.mustSee, 'must be seen')], ''),
      ...lines,
      pointMark('viewer', viewers.flat(), gauge, 'viewer'),
      pointMark('banned', banned.flat(), gauge, 'in no guard set'),
      pointMark('guard', vertex ?? [], gauge, 'guard'),
      ...lengths,
      drawing.names(gauge, named),
    ];
    return { window: drawing.window(gauge, [subject as Box], named), pixel: gauge.pixel, scale, marks, caption };
  };
}

/** Panels that are drawn at one size. */
export interface Group {
  readonly sketches: readonly Sketch[];
  readonly least: number;
  readonly most: number;
}

export function figureOf(
  title: string,
  groups: readonly Group[],
  unit: number,
  { labels = true, legend }: Look,
): Figure {
  const bare = (panel: Panel): Panel => (labels ? panel : { ...panel, caption: undefined });
  return (sheet) => {
    const rows = arrange(
      groups.filter(({ sketches }) => sketches.length > 0),
      unit,
      sheet,
    );
    return layOut(
      rows.map((row) => row.map(bare)),
      { title: labels ? title : undefined, description: title, legend },
      sheet,
    );
  };
}

/** All panels share one row if they can. Otherwise each group has as few rows as it can, and is then as large as it can be. */
function arrange(groups: readonly Group[], unit: number, sheet: Sheet): Panel[][] {
  const width = sheet.width - 2 * MARGIN;
  const at = (sketches: readonly Sketch[], zoom: number): Panel[] =>
    sketches.map((sketch) => sketch({ unit, pixel: unit / zoom }));
  const fits = (rows: readonly Panel[][]): boolean => rows.every((row) => rowWidth(row) <= width);
  const largest = (least: number, most: number, allows: (zoom: number) => boolean): number => {
    let zoom = most;
    while (zoom > least && !allows(zoom)) zoom = Math.max(least, 0.96 * zoom);
    return zoom;
  };

  const all = groups.flatMap(({ sketches }) => sketches);
  const [least, most] = [
    Math.max(...groups.map((group) => group.least)),
    Math.max(...groups.map((group) => group.most)),
  ];
  if (fits([at(all, least)]))
    return [
      at(
        all,
        largest(least, most, (zoom) => fits([at(all, zoom)])),
      ),
    ];
  return groups.flatMap((group) => {
    const rowsAt = (zoom: number): Panel[][] => wrap(at(group.sketches, zoom), rowWidth, width);
    const smallest = largest(TINY, group.least, (zoom) => fits(rowsAt(zoom)));
    const count = rowsAt(smallest).length;
    return rowsAt(largest(smallest, group.most, (zoom) => fits(rowsAt(zoom)) && rowsAt(zoom).length <= count));
  });
}

/** A gadget file may be of any size. */
const TINY = 1e-9;
