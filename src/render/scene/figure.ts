// Chooses what a picture of an instance shows, and arranges its panels.
import type { Assignment } from '../../formula/cnf.js';
import { centreOf, grown, hull } from '../../geometry/box.js';
import type { Guard } from '../../geometry/guards.js';
import { boundsOf, type Box, type Polygon } from '../../geometry/polygon.js';
import { withReduction, type ReductionOptions } from '../../reduction/custom/builder.js';
import type { Instance } from '../../reduction/instance.js';
import type { Part } from '../../reduction/parts.js';
import { counted } from '../../support/counted.js';
import { InputError, option } from '../../support/errors.js';
import { drawingOf } from '../drawings.js';
import type { Crop } from './drawing.js';
import { formulaPanel } from './formula.js';
import { fittingPixel, frameOf } from './frame.js';
import { GUTTER, layOut, MARGIN, rowWidth, wrap, type Panel } from './layout.js';
import { labelOf } from './parts.js';
import { checkGuards, checkPlace } from './points.js';
import { crop as cropMark } from './projection.js';
import { SCREEN, type Figure, type Sheet } from './scene.js';
import { panelOf, STEPS, type Step, type View } from './stages.js';
import { assignmentNotes, compiledFor, MOST_UNSEEN, storyOf, unsatisfiableNote } from './story.js';

export const STAGES = [...STEPS, 'all'] as const;
export type Stage = (typeof STAGES)[number];

/** What a picture shows. */
export interface FigureOptions extends ReductionOptions {
  /** Printed above the picture. */
  readonly title?: string;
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
  /** Which step of the reduction to show. The default is the last, `polygon`. */
  readonly stage?: Stage;
  /** Shows only what a label such as `x3` or `C2` names, a kind of part, or the gadget at an index into the provenance's `gadgets`. */
  readonly crop?: number | string;
  /** Both are shown unless false. The sentences above the polygon count as legend. */
  readonly labels?: boolean;
  readonly legend?: boolean;
  /** Of the whole picture: pixels in SVG and PNG, points in TikZ and Ipe. */
  readonly width?: number;
}

const CAPTIONS = { graph: 'incidence graph', gadgets: 'gadgets', polygon: 'polygon' };
/** In pixels: the height that the words above and below the panels may take. */
const LETTERING = { plain: 60, told: 190 };
/** A crop is shown part by part if it would be too small, at this many pixels to a unit. */
const CLOSE_UP = 9;
const MOST_PARTS = 60;

export function instanceFigure(stored: Instance, options: FigureOptions): Figure {
  const instance = withReduction(stored, options);
  checkOptions(instance.polygon, options);
  const { title, legend = true, stage = 'polygon', formula, assignment, unsatisfiable } = options;
  const drawing = drawingOf(instance);
  const {
    box: subject,
    parts,
    gadget,
  }: Crop = options.crop === undefined ? { box: drawing.whole() } : drawing.crop(options.crop);
  const story = storyOf(instance, options.guards, assignment);
  const view: View = { ...options, ...story, gadget };
  const source = formula && compiledFor(instance, option('formula')).provenance.source;
  const notes = [
    ...(unsatisfiable ? [unsatisfiableNote(compiledFor(instance, option('unsatisfiable')))] : []),
    ...(formula || assignment ? assignmentNotes(compiledFor(instance, option('assignment')), story) : []),
  ];
  const description = `A polygon with ${counted(instance.polygon.xs.length, 'vertex', 'vertices')}`;
  const heading = source ? (width: number): Panel => formulaPanel(source, story.assignment, width) : undefined;
  const rim = gadget === undefined ? drawing.rim : 0;

  return (sheet) => {
    const room = { ...sheet, height: sheet.height - LETTERING[heading || notes.length > 0 ? 'told' : 'plain'] };
    const steps =
      stage === 'all'
        ? STEPS.filter((step) => step === 'polygon' || !instance.provenance || drawing.steps[step])
        : [stage];
    const inPieces = parts && fittingPixel(subject, rim, room) > drawing.unit() / CLOSE_UP;
    const rows = inPieces
      ? steps.flatMap((step) =>
          step === 'graph'
            ? stagePanels(instance, [step], view, subject, rim, room)
            : partPanels(instance, step, view, parts.slice(0, MOST_PARTS), room),
        )
      : stagePanels(instance, steps, view, subject, rim, room);
    const cut = [
      ...(inPieces && parts.length > MOST_PARTS ? [`These are the first ${MOST_PARTS} of ${parts.length} parts.`] : []),
      ...(story.unseen.length === MOST_UNSEEN ? ['Only the leftmost of the unseen floor is marked.'] : []),
    ];
    return layOut(rows, { title, description, heading, notes: [...(legend ? notes : []), ...cut], legend }, sheet);
  };
}

/** One step of the reduction, by itself and at its natural size. */
export function stagePanel(instance: Instance, step: Step, options: FigureOptions = {}): Panel {
  const view = { ...options, ...storyOf(instance, options.guards, options.assignment) };
  return stagePanels(instance, [step], view, boundsOf(instance.polygon), drawingOf(instance).rim, SCREEN)[0][0];
}

function checkOptions(polygon: Polygon, options: FigureOptions): void {
  const { guards, phases, visibility, stage, width } = options;
  checkGuards(polygon, guards, phases);
  if (visibility !== undefined) checkPlace(polygon, visibility, option('visibility'));
  if (stage !== undefined && !STAGES.includes(stage)) {
    throw new InputError(`${option('stage')}: expected one of ${STAGES.join(', ')}, but found "${stage}"`);
  }
  if (width !== undefined && !(width > 0 && width < Infinity)) {
    throw new InputError(`${option('width')}: expected a positive number, but found ${width}`);
  }
}

/** Several steps stand in as many columns as makes them largest. */
function stagePanels(
  instance: Instance,
  steps: readonly Step[],
  view: View,
  subject: Box,
  rim: number,
  sheet: Sheet,
): Panel[][] {
  const unit = drawingOf(instance).unit();
  if (steps.length === 1) return [[panelOf(instance, steps[0], view, frameOf(subject, unit, rim, sheet), sheet)]];
  const width = sheet.fixed ? sheet.width : 1.6 * sheet.width;
  const height = sheet.fixed ? Math.min(sheet.height, 1.3 * width) : 0.8 * sheet.height;
  const cellOf = (columns: number): Sheet => ({
    ...sheet,
    width: (width - 2 * MARGIN + GUTTER) / columns - GUTTER + 2 * MARGIN,
    height: height / Math.ceil(steps.length / columns) - 2 * MARGIN,
  });
  const [columns] = [3, 2, 1].sort(
    (a, b) => fittingPixel(subject, rim, cellOf(a)) - fittingPixel(subject, rim, cellOf(b)),
  );
  const frame = frameOf(subject, unit, rim, cellOf(columns));
  const panels = steps.map((step) => ({ ...panelOf(instance, step, view, frame, sheet), caption: CAPTIONS[step] }));
  return wrap(panels, (row) => row.length, columns);
}

function partPanels(instance: Instance, step: Step, view: View, parts: readonly Part[], sheet: Sheet): Panel[][] {
  const unit = drawingOf(instance).unit();
  const windows = parts.map(({ box }) => {
    const [x, y] = centreOf(box);
    return hull([grown([x, y, x, y], 3.5 * unit), grown(box, unit)]);
  });
  const side = Math.max(...windows.map(([x0, y0, x1, y1]) => Math.max(x1 - x0, y1 - y0)));
  const gauge = { unit, pixel: Math.max(unit / (1.4 * CLOSE_UP), (2 * side) / sheet.width) };
  const strip = hull(windows);
  const whole = panelOf(instance, step, { ...view, labels: false }, { window: strip, gauge, glance: gauge }, sheet);
  const marks = whole.marks.map((mark) => cropMark(mark, strip));
  const captionOf = (index: number): string | undefined =>
    view.labels === false ? undefined : labelOf(instance.provenance!, parts[index]);
  const panels = windows.map((window, index) => ({ ...whole, marks, window, caption: captionOf(index) }));
  return wrap(panels, rowWidth, sheet.width - 2 * MARGIN);
}
