// The stages that lead from the formula to the polygon, each with a sentence on what it shows.
import { isTrue, type Assignment, type Cnf } from '../formula/cnf.js';
import { drawingOf } from '../render/drawings.js';
import { instanceFigure, stagePanel } from '../render/scene/figure.js';
import { formulaPanel } from '../render/scene/formula.js';
import { layOut, MARGIN } from '../render/scene/layout.js';
import { COLOURS } from '../render/scene/palette.js';
import type { Figure, Mark } from '../render/scene/scene.js';
import { panelOf } from '../render/scene/stages.js';
import { counted } from '../support/counted.js';
import { STILL_HINT, stillOf, type Board, type Subject } from './board/board.js';
import type { View } from './board/view.js';
import type { Model } from './model.js';

export interface Stage {
  readonly name: string;
  readonly caption: string;
  showOn(board: Board): void;
}

const FORMULA_CAPTION =
  'A clause holds if one of its literals is true. The formula is satisfiable if some values make all of them hold.';

/** More literals than this are not read, and would make a flip slow. */
const MOST_LITERALS = 600;
const FEW_CLAUSES = 16;
const PALE_LIGHT = '#fff2b0';

/** `view` is the polygon's. The stages that have its coordinates share it, so that a step keeps the place. */
export function earlierStages(model: Model, view: View): Stage[] {
  const { source } = model.compiled!.provenance;
  const formula: Stage = {
    name: 'Formula',
    caption: FORMULA_CAPTION,
    showOn: (board) => board.showPage(formulaFigure(source, model.values.source)),
  };
  const { steps } = drawingOf(model.instance);
  const drawn = (['graph', 'gadgets'] as const).flatMap((figure): Stage[] => {
    const step = steps[figure];
    if (!step) return [];
    const { name, caption, inPlace } = step;
    let subject: Subject | undefined;
    const showOn = (board: Board): void => {
      subject ??= inPlace ? subjectInPlace(model, figure, name, view) : subjectApart(model, figure, name);
      board.show(subject);
    };
    return [{ name, caption, showOn }];
  });
  return [formula, ...drawn];
}

function subjectApart({ instance }: Model, step: 'graph' | 'gadgets', name: string): Subject {
  return stillOf(stagePanel(instance, step), name, instanceFigure(instance, { stage: step }));
}

function subjectInPlace({ instance }: Model, step: 'graph' | 'gadgets', name: string, view: View): Subject {
  const still = drawingOf(instance).followsZoom ? undefined : stagePanel(instance, step).marks;
  return {
    view,
    name,
    hint: STILL_HINT,
    scale: instance.polygon.scale,
    picture: (frame, sheet) =>
      still && !sheet ? still : panelOf(instance, step, { guards: [], unseen: [] }, frame, sheet).marks,
  };
}

/** A heading's shades go without a legend. A true literal's is paler here, so that the dark scheme darkens it. */
function explained(mark: Mark): Mark {
  if (mark.kind !== 'boxes') return mark;
  const { name, fill } = mark.style;
  return { ...mark, legend: name, style: { name, fill: fill === COLOURS.trueWire ? PALE_LIGHT : fill } };
}

function formulaFigure(formula: Cnf, values: Assignment): Figure {
  const { variables, clauses } = formula;
  const violated = clauses.filter((clause) => !clause.some((literal) => isTrue(literal, values))).length;
  const size = `${counted(variables, 'variable')} and ${counted(clauses.length, 'clause')}.`;
  const note = `${size} ${violated === 0 ? 'All hold for these values.' : `These values violate ${violated}.`}`;
  const lettering = { mostLiterals: MOST_LITERALS, size: clauses.length > FEW_CLAUSES ? 14 : 19 };
  return (sheet) => {
    const panel = formulaPanel(formula, values, sheet.width - 2 * MARGIN, lettering);
    const marks = panel.marks.map(explained);
    return layOut([[{ ...panel, marks }]], { description: note, notes: [note] }, sheet);
  };
}
