// Chooses what a picture of an instance shows, and arranges its panels.
import type { Assignment } from '../../formula/cnf.js';
import { centreOf, grown, hull } from '../../geometry/box.js';
import type { Exact } from '../../geometry/exact.js';
import type { Guard } from '../../geometry/guards.js';
import { boundsOf, type Box, type Polygon } from '../../geometry/polygon.js';
import { withReduction, type ReductionOptions } from '../../reduction/custom/builder.js';
import type { Instance } from '../../reduction/instance.js';
import type { Part } from '../../reduction/parts.js';
import type { Explanation } from '../../solver/explain/explanation.js';
import { counted } from '../../support/counted.js';
import { InputError, option, type Warned } from '../../support/errors.js';
import { explanationFigure } from '../reason/figure.js';
import { drawingOf } from '../drawings.js';
import type { Size } from '../writers/size.js';
import { cropBox, isBox } from './crop-box.js';
import type { Crop } from './drawing.js';
import { formulaPanel } from './formula.js';
import { fittingPixel, framed, frameOf, schematicFrame, THINNEST, type Frame, type Room } from './frame.js';
import { GUTTER, layOut, MARGIN, rowWidth, wrap, type Panel } from './layout.js';
import { lengthWriter } from './lengths.js';
import { ringRadius } from './overlays.js';
import { labelOf } from './parts.js';
import { numbered } from './lookup.js';
import { checkGuards, checkPlace } from './points.js';
import { crop as cropMark } from './projection.js';
import { SCREEN, type Figure, type Look, type Scene, type Sheet } from './scene.js';
import { panelOf, STEPS, type Step, type View } from './stages.js';
import { assignmentNotes, compiledFor, MOST_UNSEEN, storyOf, unsatisfiableNote } from './story.js';
import { NOT_TO_SCALE, schematicWarp, TO_SCALE } from './warp.js';

export const STAGES = [...STEPS, 'all'] as const;
export type Stage = (typeof STAGES)[number];

/** What a picture shows. */
export interface FigureOptions extends Look, Size, ReductionOptions, Warned {
  /** As vertices or points. What they leave unseen is marked. If they solve a compiled instance, its true literals are lit. */
  readonly guards?: readonly Guard[];
  /** Values for the formula's variables, which need not satisfy it. Without `guards`, their own guards are shown. */
  readonly assignment?: Assignment;
  /** Prints the formula above the polygon, cut short if it is long, and what the guards make of it. */
  readonly formula?: boolean;
  /** Says in the picture that the formula is unsatisfiable. This is taken on trust. */
  readonly unsatisfiable?: boolean;
  /** For each guard, the phase (1 to 3) in which the worst-case algorithm placed it. */
  readonly phases?: readonly number[];
  /** Shows a shortest path between the two closest guards, if there are two. */
  readonly closestPair?: boolean;
  /** Shows what this vertex or point sees. */
  readonly visibility?: Guard;
  /** Draws a ring round each of these boxes, which are in grid steps. */
  readonly marked?: readonly Box[];
  /** Draws what `explain` has found instead. Only `title`, `labels`, `legend` and `width` go with it. */
  readonly explanation?: Explanation;
  /** Which step of the reduction to show. The default is the last, `polygon`. */
  readonly stage?: Stage;
  /**
   * Shows only the box `[x0, y0, x1, y1]`, in the polygon's coordinates. A compiled instance also takes a label such as
   * `x3` or `C2`, a kind of part, or an index into the provenance's `gadgets`.
   */
  readonly crop?: number | string | readonly Exact[];
  /** Shortens long stretches where the polygon cannot be read to scale. Some constructions do so unless it is false. */
  readonly schematic?: boolean;
}

const CAPTIONS = { graph: 'incidence graph', gadgets: 'gadgets', polygon: 'polygon' };
/** In pixels: the height that the words above and below the panels usually take. */
const LETTERING = { plain: 60, told: 190 };
/** A crop is shown part by part if it would be too small, at this many pixels to a unit. */
const CLOSE_UP = 9;
const MOST_PARTS = 60;

export function instanceFigure(stored: Instance, options: FigureOptions): Figure {
  const instance = withReduction(stored, options);
  checkOptions(instance.polygon, options);
  if (options.explanation) return explanationFigure(instance.polygon, options.explanation, options);
  const { title, legend = true, stage = 'polygon', formula, assignment, unsatisfiable } = options;
  const drawing = drawingOf(instance);
  const { box: subject, parts, gadget, tight } = cropOf(instance, options.crop);
  if (stage === 'graph' && tight && gadget === undefined && drawing.steps.graph?.inPlace === false) {
    throw new InputError(
      `${option('crop')}: this graph is not drawn in the polygon's coordinates, so give a name and not a box`,
    );
  }
  const story = storyOf(instance, options.guards, assignment);
  const view: View = { ...options, ...story, gadget, schematic: options.schematic ?? drawing.schematic };
  const source = formula && compiledFor(instance, option('formula')).provenance.source;
  const written = lengthWriter({ family: instance.provenance?.family, distance: instance.distance }, options);
  const notes = [
    ...(unsatisfiable ? [unsatisfiableNote(compiledFor(instance, option('unsatisfiable')), written)] : []),
    ...(formula || assignment ? assignmentNotes(compiledFor(instance, option('assignment')), story, written) : []),
  ];
  const description = `A polygon with ${counted(instance.polygon.xs.length, 'vertex', 'vertices')}`;
  const heading = source ? (width: number): Panel => formulaPanel(source, story.assignment, width) : undefined;
  const steps =
    stage === 'all'
      ? STEPS.filter((step) => step === 'polygon' || !instance.provenance || drawing.steps[step])
      : [stage];
  const rim = tight ? 0 : drawing.rim;

  const sceneOn = (sheet: Sheet, height: number): Scene => {
    const room: Room = { ...sheet, height, pixel: sheet.scale && instance.polygon.scale / sheet.scale };
    const inPieces = parts && !sheet.scale && !canBeRead(instance, view, subject, rim, room);
    const rows = inPieces
      ? steps.flatMap((step) =>
          step === 'graph'
            ? stagePanels(instance, [step], view, subject, rim, room)
            : partPanels(instance, step, view, parts.slice(0, MOST_PARTS), room),
        )
      : stagePanels(instance, steps, view, subject, rim, room);
    const isWarped = rows.flat().some((panel) => panel.warped);
    const caveats = [
      // Whoever asks for it without a legend will say so in a caption.
      ...(isWarped && (legend || !options.schematic) ? [NOT_TO_SCALE] : []),
      ...(inPieces && parts.length > MOST_PARTS ? [`These are the first ${MOST_PARTS} of ${parts.length} parts.`] : []),
      ...(story.unseen.length === MOST_UNSEEN ? ['Only the leftmost of the unseen floor is marked.'] : []),
    ];
    return layOut(rows, { title, description, heading, notes: [...(legend ? notes : []), ...caveats], legend }, sheet);
  };

  return (sheet) => {
    const height = sheet.height - LETTERING[heading || notes.length > 0 ? 'told' : 'plain'];
    const scene = sceneOn(sheet, height);
    // On a narrow page, the words take more lines.
    const excess = sheet.fixed && !sheet.scale ? scene.height - sheet.height : 0;
    return excess > 0 ? sceneOn(sheet, Math.max(height - excess, height / 3)) : scene;
  };
}

function canBeRead(instance: Instance, { schematic }: View, subject: Box, rim: number, room: Room): boolean {
  const unit = drawingOf(instance).unit();
  if (!schematic) return fittingPixel(subject, rim, room) <= unit / CLOSE_UP;
  const { warp = TO_SCALE } = schematicFrame(instance.polygon, subject, unit, rim, room);
  return fittingPixel(warp(subject), rim, room) <= unit / THINNEST;
}

function cropOf(instance: Instance, crop: FigureOptions['crop']): Crop {
  if (crop === undefined) return { box: drawingOf(instance).whole() };
  if (isBox(crop)) return { box: cropBox(instance.polygon, crop), tight: true };
  return drawingOf(instance).crop(numbered(crop, instance.provenance?.source.names));
}

/** One step of the reduction, by itself and at its natural size. */
export function stagePanel(instance: Instance, step: Step, options: FigureOptions = {}): Panel {
  const view = { ...options, ...storyOf(instance, options.guards, options.assignment) };
  return stagePanels(instance, [step], view, boundsOf(instance.polygon), drawingOf(instance).rim, SCREEN)[0][0];
}

function checkOptions(polygon: Polygon, options: FigureOptions): void {
  const { guards, phases, visibility, stage } = options;
  checkGuards(polygon, guards, phases);
  if (visibility !== undefined) checkPlace(polygon, visibility, option('visibility'));
  if (options.explanation && !options.explanation.witnesses && !options.explanation.forced) {
    throw new InputError(
      `${option('explanation')}: expected a result of explain with a reason, or with forced vertices`,
    );
  }
  if (stage !== undefined && !STAGES.includes(stage)) {
    throw new InputError(`${option('stage')}: expected one of ${STAGES.join(', ')}, but found "${stage}"`);
  }
}

/** Several steps stand in as many columns as makes them largest. */
function stagePanels(
  instance: Instance,
  steps: readonly Step[],
  view: View,
  subject: Box,
  rim: number,
  sheet: Room,
): Panel[][] {
  const unit = drawingOf(instance).unit();
  const within = (room: Room, margin: number): Frame =>
    view.schematic
      ? schematicFrame(instance.polygon, subject, unit, margin, room)
      : frameOf(subject, unit, margin, room);
  const frameOn = (room: Room): Frame => {
    const frame = within(room, rim);
    const needed = rim > 0 ? ringRoom(view, frame) : 0;
    return needed > rim ? within(room, needed) : frame;
  };
  if (steps.length === 1) return [[panelOf(instance, steps[0], view, frameOn(sheet), sheet)]];
  const width = sheet.fixed ? sheet.width : 1.6 * sheet.width;
  const height = sheet.fixed ? Math.min(sheet.height, 1.3 * width) : 0.8 * sheet.height;
  const cellOf = (columns: number): Room => ({
    ...sheet,
    width: (width - 2 * MARGIN + GUTTER) / columns - GUTTER + 2 * MARGIN,
    height: height / Math.ceil(steps.length / columns) - 2 * MARGIN,
  });
  const [columns] = [3, 2, 1].sort(
    (a, b) => fittingPixel(subject, rim, cellOf(a)) - fittingPixel(subject, rim, cellOf(b)),
  );
  const frame = frameOn(cellOf(columns));
  const panels = steps.map((step) => ({ ...panelOf(instance, step, view, frame, sheet), caption: CAPTIONS[step] }));
  return wrap(panels, (row) => row.length, columns);
}

/** In pixels: how far the rings round unseen spots, close guards and faults may reach beyond the walls. */
function ringRoom({ unseen, closestPair, marked = [], strays = [] }: View, { glance, warp = TO_SCALE }: Frame): number {
  const radii = [...marked, ...strays].map((box) => ringRadius(warp(box), glance) / glance.pixel);
  return radii.reduce((most, radius) => Math.max(most, radius), unseen.length > 0 || closestPair ? 14 : 0);
}

function partPanels(instance: Instance, step: Step, view: View, parts: readonly Part[], sheet: Sheet): Panel[][] {
  const unit = drawingOf(instance).unit();
  const windows = parts.map(({ box }) => {
    const [x, y] = centreOf(box);
    return hull([grown([x, y, x, y], 3.5 * unit), grown(box, unit)]);
  });
  const [near, cell] = [unit / (1.4 * CLOSE_UP), sheet.width / 2 - GUTTER];
  const warps = windows.map((window) =>
    view.schematic ? schematicWarp(instance.polygon, window, unit, [cell, cell], near) : TO_SCALE,
  );
  const sides = windows.map((window, index) => warps[index](window)).flatMap(([x0, y0, x1, y1]) => [x1 - x0, y1 - y0]);
  const gauge = { unit, pixel: Math.max(near, Math.max(...sides) / cell) };
  const strip = hull(windows);
  const whole = panelOf(instance, step, { ...view, labels: false }, { window: strip, gauge, glance: gauge }, sheet);
  const marks = whole.marks.map((mark) => cropMark(mark, strip));
  const captionOf = (index: number): string | undefined =>
    view.labels === false ? undefined : labelOf(instance.provenance!, parts[index]);
  const panels = windows.map((window, index) => {
    const warp = warps[index] === TO_SCALE ? undefined : warps[index];
    const frame = { window: warps[index](window), gauge, glance: gauge, warp };
    return { ...framed(frame, instance.polygon, marks), caption: captionOf(index) };
  });
  return wrap(panels, rowWidth, sheet.width - 2 * MARGIN);
}
