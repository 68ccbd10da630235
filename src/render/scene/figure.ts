// Chooses what a picture of an instance shows, and arranges its panels.
import type { Assignment } from '../../formula/cnf.js';
import { centreOf, grown, hull } from '../../geometry/box.js';
import { boundsOf, type Box, type Polygon } from '../../geometry/polygon.js';
import { hallOf } from '../../reduction/hall/reduction.js';
import type { Instance } from '../../reduction/instance.js';
import { counted } from '../../support/counted.js';
import { InputError, LimitError, option } from '../../support/errors.js';
import { findParts, type Part } from '../hall/crop.js';
import { axisRoom } from '../hall/marks.js';
import { gadgetBounds, unitOf } from '../offices/floor.js';
import { formulaPanel } from './formula.js';
import { fittingPixel, frameOf } from './frame.js';
import { GUTTER, layOut, MARGIN, rowWidth, wrap, type Panel } from './layout.js';
import { findGadget } from './lookup.js';
import { checkGuards, checkVertex } from './points.js';
import { crop as cropMark } from './projection.js';
import { SCREEN, type Figure, type Sheet } from './scene.js';
import { panelOf, STEPS, type Step, type View } from './stages.js';
import { assignmentNotes, compiledFor, MOST_UNSEEN, provenanceFor, storyOf, unsatisfiableNote } from './story.js';

export const STAGES = [...STEPS, 'all'] as const;
export type Stage = (typeof STAGES)[number];

/** What a picture shows. */
export interface FigureOptions {
  /** Printed above the picture. */
  readonly title?: string;
  /** As vertices. What they leave unseen is marked. If they solve a compiled instance, its true literals are lit. */
  readonly guards?: readonly number[];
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
  /** Shows what this vertex sees. */
  readonly visibility?: number;
  /** Draws a ring round each of these boxes, which are in grid steps. */
  readonly marked?: readonly Box[];
  /** Which step of the reduction to show. The default is the last, `polygon`. */
  readonly stage?: Stage;
  /** Shows only one gadget, row or column: a label such as `x3` or `C2`, or an index into the provenance's `gadgets`. */
  readonly crop?: number | string;
  /** Both are shown unless false. The sentences above the polygon count as legend. */
  readonly labels?: boolean;
  readonly legend?: boolean;
  /** Of the whole picture: pixels in SVG and PNG, points in TikZ and Ipe. */
  readonly width?: number;
}

const CAPTIONS = { graph: 'incidence graph', gadgets: 'gadgets', polygon: 'polygon' };
/** In units: what a crop shows around its subject. */
const SURROUNDINGS = 4.5;
/** In pixels: the height that the words above and below the panels may take. */
const LETTERING = { plain: 60, told: 190 };
/** A hall's row or column is shown part by part if it would be too small, at this many pixels to a unit. */
const CLOSE_UP = 9;
const MOST_PARTS = 60;
/** In vertices. A larger hall has several columns to a pixel, and its lines of sight merge into one blot. */
const LARGEST_HALL = 200_000;

export function instanceFigure(instance: Instance, options: FigureOptions): Figure {
  checkOptions(instance.polygon, options);
  const { title, legend = true, stage = 'polygon', formula, assignment, unsatisfiable } = options;
  const { subject, parts, gadget } = subjectOf(instance, options.crop);
  const story = storyOf(instance, options.guards, assignment);
  const view: View = { ...options, ...story, gadget };
  const source = formula && compiledFor(instance, option('formula')).provenance.source;
  const notes = [
    ...(unsatisfiable ? [unsatisfiableNote(compiledFor(instance, option('unsatisfiable')))] : []),
    ...(formula || assignment ? assignmentNotes(compiledFor(instance, option('assignment')), story) : []),
  ];
  const description = `A polygon with ${counted(instance.polygon.xs.length, 'vertex', 'vertices')}`;
  const heading = source ? (width: number): Panel => formulaPanel(source, story.assignment, width) : undefined;
  const rim = gadget === undefined ? rimOf(instance) : 0;

  return (sheet) => {
    const room = { ...sheet, height: sheet.height - LETTERING[heading || notes.length > 0 ? 'told' : 'plain'] };
    const steps = stage === 'all' ? STEPS : [stage];
    const inPieces = parts && fittingPixel(subject, rim, room) > 1 / CLOSE_UP;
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
  return stagePanels(instance, [step], view, boundsOf(instance.polygon), rimOf(instance), SCREEN)[0][0];
}

function checkOptions(polygon: Polygon, options: FigureOptions): void {
  const { guards, phases, visibility, stage, width } = options;
  checkGuards(polygon, guards, phases);
  if (visibility !== undefined) checkVertex(polygon, visibility, option('visibility'));
  if (stage !== undefined && !STAGES.includes(stage)) {
    throw new InputError(`${option('stage')}: expected one of ${STAGES.join(', ')}, but found "${stage}"`);
  }
  if (width !== undefined && !(width > 0 && width < Infinity)) {
    throw new InputError(`${option('width')}: expected a positive number, but found ${width}`);
  }
}

/** In pixels: the room for labels around the polygon. */
function rimOf({ provenance }: Instance): number {
  if (!provenance) return 8;
  return hallOf(provenance) ? axisRoom(provenance) : 24;
}

function wholeOf({ polygon, provenance }: Instance): Box {
  if (provenance?.family !== 'hall' || polygon.xs.length <= LARGEST_HALL) return boundsOf(polygon);
  throw new LimitError(
    `a hall of ${counted(polygon.xs.length, 'vertex', 'vertices')} exceeds the limit of ` +
      `${LARGEST_HALL.toLocaleString('en')} for one picture; ${option('crop', 'x1')} or ${option('crop', 'C1')} ` +
      'draws a row or a column',
  );
}

function subjectOf(instance: Instance, crop?: number | string): { subject: Box; gadget?: number; parts?: Part[] } {
  if (crop === undefined) return { subject: wholeOf(instance) };
  const provenance = provenanceFor(instance, option('crop'));
  const hall = hallOf(provenance);
  if (hall) {
    const parts = findParts(provenance, hall, String(crop), option('crop'));
    return { subject: grown(hull(parts.map(({ box }) => box)), 1), parts };
  }
  const gadget = typeof crop === 'string' ? findGadget(provenance, crop, option('crop')) : crop;
  if (!provenance.gadgets[gadget]) {
    const count = counted(provenance.gadgets.length, 'gadget');
    throw new InputError(`there is no gadget ${gadget}: the instance has ${count}, counted from 0`);
  }
  const bounds = gadgetBounds(provenance, provenance.gadgets[gadget]);
  return { subject: grown(bounds, SURROUNDINGS * unitOf(instance)), gadget };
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
  const unit = unitOf(instance);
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
  const gauge = { unit: 1, pixel: 1 / (1.4 * CLOSE_UP) };
  const windows = parts.map(({ box }) => {
    const [x, y] = centreOf(box);
    return grown([x, y, x, y], 3.5);
  });
  const strip = hull(windows);
  const whole = panelOf(instance, step, { ...view, labels: false }, { window: strip, gauge, glance: gauge }, sheet);
  const marks = whole.marks.map((mark) => cropMark(mark, strip));
  const captionOf = (index: number): string | undefined => (view.labels === false ? undefined : parts[index].name);
  const panels = windows.map((window, index) => ({ ...whole, marks, window, caption: captionOf(index) }));
  return wrap(panels, rowWidth, sheet.width - 2 * MARGIN);
}
