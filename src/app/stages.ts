// The stages that lead from the formula to the polygon, each with a sentence on what it shows.
import { counted } from '../support/counted.js';
import { isTrue, type Assignment, type Cnf } from '../formula/cnf.js';
import { hallOf } from '../reduction/hall/reduction.js';
import { axisLabels, incidenceMarks, placedPartMarks } from '../render/hall/marks.js';
import { stagePanel } from '../render/scene/figure.js';
import { signed } from '../render/scene/names.js';
import type { Gauge, Mark } from '../render/scene/scene.js';
import { STILL_HINT, stillOf, type Board, type Subject } from './board/board.js';
import type { View } from './board/view.js';
import { element } from './dom.js';
import type { Model } from './model.js';

export interface Stage {
  readonly name: string;
  readonly caption: string;
  /** The figures' name for it. */
  readonly figure?: 'graph' | 'gadgets';
  showOn(board: Board): void;
}

const CAPTIONS = {
  formula:
    'A clause holds if one of its literals is true. The formula is satisfiable if some values make all of them hold.',
  offices: {
    graph: 'The formula is rewritten as P3SAT, in which each variable is joined to its clauses and no two lines cross.',
    gadgets: 'Each node and each bend becomes a gadget: a few rooms that leave their guards only certain choices.',
    polygon:
      'Corridors join the gadgets. A variable’s guards see the wires of its true literals, and a clause can see all of its wires but one.',
  },
  hall: {
    graph:
      'Each variable gets a row and each clause a column. A literal stands where the two meet, so nothing has to be planar.',
    gadgets:
      'Each row starts at a switch, each column ends in a notch, and each literal is a hook: a small obstacle with a mouth.',
    polygon:
      'A true literal’s guards see up into the notches of its clauses, and the notch of a violated clause stays unseen.',
  },
};

/** More clauses than this are not read, and would make a flip slow. */
const MOST_CLAUSES = 300;
const FEW_CLAUSES = 16;

/** `view` is the polygon's. The stages that have its coordinates share it, so that a step keeps the place. */
export function earlierStages(model: Model, view: View): Stage[] {
  const { provenance } = model.compiled!;
  const formula: Stage = {
    name: 'Formula',
    caption: CAPTIONS.formula,
    showOn: (board) => board.showText(formulaText(provenance.source, model.values.source)),
  };
  const drawn = (name: string, figure: 'graph' | 'gadgets', caption: string): Stage => {
    let still: Subject | undefined;
    const showOn = (board: Board): void => {
      still ??= subjectOf(model, figure, view, name);
      board.show(still);
    };
    return { name, caption, figure, showOn };
  };
  const { graph, gadgets } = captionsFor(model);
  return [formula, drawn('Graph', 'graph', graph), drawn(hallOf(provenance) ? 'Parts' : 'Gadgets', 'gadgets', gadgets)];
}

function subjectOf({ instance }: Model, figure: 'graph' | 'gadgets', view: View, name: string): Subject {
  const provenance = instance.provenance!;
  const hall = hallOf(provenance);
  if (!hall) return { ...stillOf(stagePanel(instance, figure, {}), name), ...(figure === 'gadgets' && { view }) };
  const picture = (gauge: Gauge): Mark[] => [
    ...(figure === 'graph'
      ? incidenceMarks(hall, gauge)
      : placedPartMarks(hall, instance.polygon, { window: view.window, gauge, glance: gauge })),
    ...axisLabels(provenance, hall, gauge),
  ];
  return { view, name, hint: STILL_HINT, picture };
}

export function captionsFor({ compiled }: Model): typeof CAPTIONS.hall {
  return CAPTIONS[compiled!.provenance.family === 'hall' ? 'hall' : 'offices'];
}

/** A clause's literals with ∨ between them, the true ones marked. */
export function clauseText(clause: readonly number[], letter: string, values: Assignment): (Node | string)[] {
  if (clause.length === 0) return ['empty'];
  return clause.flatMap((literal, index) => [
    index === 0 ? '' : ' ∨ ',
    element('span', { class: String(isTrue(literal, values)) }, [signed(letter, literal)]),
  ]);
}

function formulaText({ variables, clauses }: Cnf, values: Assignment): Node[] {
  const holds = (clause: readonly number[]): boolean => clause.some((literal) => isTrue(literal, values));
  const shown = clauses
    .slice(0, MOST_CLAUSES)
    .flatMap((clause, index) => [
      index === 0 ? '' : ' ∧ ',
      element('span', holds(clause) ? {} : { class: 'violated' }, ['(', ...clauseText(clause, 'x', values), ')']),
    ]);
  if (clauses.length > MOST_CLAUSES) shown.push(' ∧ …');
  const violated = clauses.filter((clause) => !holds(clause)).length;
  const size = `${counted(variables, 'variable')} and ${counted(clauses.length, 'clause')}.`;
  const state = violated === 0 ? 'All hold for these values.' : `These values violate ${violated}.`;
  return [
    element('p', { class: clauses.length > FEW_CLAUSES ? 'conjunction long' : 'conjunction' }, shown),
    element('p', { class: 'meaning' }, [`${size} ${state} True literals are bold.`]),
  ];
}
