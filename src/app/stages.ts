// The stages that lead from the formula to the polygon, each with a sentence on what it shows.
import { isTrue, type Assignment, type Cnf } from '../formula/cnf.js';
import { sourceName } from '../reduction/names.js';
import { drawingOf } from '../render/drawings.js';
import { stagePanel } from '../render/scene/figure.js';
import { SCREEN, type Gauge, type Mark } from '../render/scene/scene.js';
import { indexed } from '../render/scene/text.js';
import { counted } from '../support/counted.js';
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

const FORMULA_CAPTION =
  'A clause holds if one of its literals is true. The formula is satisfiable if some values make all of them hold.';

/** More clauses than this are not read, and would make a flip slow. */
const MOST_CLAUSES = 300;
const FEW_CLAUSES = 16;

/** `view` is the polygon's. The stages that have its coordinates share it, so that a step keeps the place. */
export function earlierStages(model: Model, view: View): Stage[] {
  const { provenance } = model.compiled!;
  const formula: Stage = {
    name: 'Formula',
    caption: FORMULA_CAPTION,
    showOn: (board) => board.showText(formulaText(provenance.source, model.values.source)),
  };
  const { steps, followsZoom } = drawingOf(model.instance);
  const drawn = (['graph', 'gadgets'] as const).flatMap((figure): Stage[] => {
    const step = steps[figure];
    if (!step) return [];
    const { name, caption, inPlace } = step;
    const picture = (gauge: Gauge): Mark[] => [
      ...step.panel({ guards: [], unseen: [] }, { window: view.window, gauge, glance: gauge }, SCREEN).marks,
    ];
    let subject: Subject | undefined;
    const showOn = (board: Board): void => {
      subject ??= followsZoom
        ? { view, name, hint: STILL_HINT, picture }
        : { ...stillOf(stagePanel(model.instance, figure, {}), name), ...(inPlace && { view }) };
      board.show(subject);
    };
    return [{ name, caption, figure, showOn }];
  });
  return [formula, ...drawn];
}

/** A clause's literals with ∨ between them, the true ones marked. */
export function clauseText(
  clause: readonly number[],
  nameOf: (literal: number) => string,
  values: Assignment,
): (Node | string)[] {
  if (clause.length === 0) return ['empty'];
  return clause.flatMap((literal, index) => [
    index === 0 ? '' : ' ∨ ',
    element('span', { class: String(isTrue(literal, values)) }, [nameOf(literal)]),
  ]);
}

function formulaText(formula: Cnf, values: Assignment): Node[] {
  const { variables, clauses } = formula;
  const nameOf = (literal: number): string => sourceName(formula, literal, indexed);
  const holds = (clause: readonly number[]): boolean => clause.some((literal) => isTrue(literal, values));
  const shown = clauses
    .slice(0, MOST_CLAUSES)
    .flatMap((clause, index) => [
      index === 0 ? '' : ' ∧ ',
      element('span', holds(clause) ? {} : { class: 'violated' }, ['(', ...clauseText(clause, nameOf, values), ')']),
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
