// The formula beside the polygon: its variables with their switches, and its clauses.
import { isTrue, type Assignment } from '../formula/cnf.js';
import { constructionBehind } from '../reduction/constructions.js';
import type { Provenance } from '../reduction/instance.js';
import { plainly, sourceLiteral, sourceName, type Spelling } from '../reduction/names.js';
import { indexed } from '../render/scene/text.js';
import { sameChoice, type Choice, type Form } from './choice.js';
import { button, byId, element } from './dom.js';
import type { Model } from './model.js';
import { PagedList } from './paged-list.js';

export interface FormulaActions {
  flip(variable: number): void;
  choose(choice: Choice | undefined): void;
}

const CLAUSE_LETTERS = { source: 'C', formula: 'D' };

export class FormulaPanel {
  private readonly lists = {
    variable: new PagedList(byId('variables'), (number) => this.variableRow(number)),
    clause: new PagedList(byId('clauses'), (number) => this.clauseRow(number)),
  };
  private readonly onlyViolated = byId<HTMLInputElement>('only-violated');

  constructor(
    private readonly model: Model,
    private readonly provenance: Provenance,
    private readonly actions: FormulaActions,
  ) {
    byId('formula').hidden = false;
    byId('variables').classList.toggle('named', !!provenance.source.names);
    const isUnchanged =
      JSON.stringify(provenance.source.clauses) === JSON.stringify(provenance.formula.clauses) &&
      provenance.source.variables === provenance.formula.variables;
    byId('forms').hidden = isUnchanged || constructionBehind(provenance).input === 'cnf';
    for (const form of ['source', 'formula'] as const) {
      byId(`form-${form}`).addEventListener('click', () => this.showForm(form));
    }
    this.onlyViolated.addEventListener('change', () => this.update());
  }

  update(): void {
    const { form } = this.model;
    const { variables, clauses } = this.provenance[form];
    const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);
    const violated = upTo(clauses.length).filter((number) => !this.holds(number));
    byId('form-source').ariaPressed = String(form === 'source');
    byId('form-formula').ariaPressed = String(form === 'formula');
    byId('variables').classList.toggle('derived', form === 'formula');
    byId('apart').hidden = this.model.followsValues;
    byId('violated').textContent = String(violated.length);
    this.lists.variable.show(upTo(variables));
    this.lists.clause.show(this.onlyViolated.checked ? violated : upTo(clauses.length));
  }

  reveal({ form, kind, number }: Choice): void {
    this.showForm(form);
    this.lists[kind].reveal(number);
  }

  private showForm(form: Form): void {
    this.model.form = form;
    this.update();
  }

  private holds(clause: number): boolean {
    const { form, values } = this.model;
    return this.provenance[form].clauses[clause - 1].some((literal) => isTrue(literal, values[form]));
  }

  /** A literal of the form that is shown. */
  private nameOf(literal: number, spell: Spelling): string {
    if (this.model.form === 'source') return sourceName(this.provenance.source, literal, spell);
    return (literal < 0 ? '¬' : '') + spell('y', Math.abs(literal));
  }

  private chooser(kind: Choice['kind'], number: number): HTMLButtonElement {
    const choice = { form: this.model.form, kind, number };
    const chosen = sameChoice(this.model.choice, choice);
    const name = (spell: Spelling): string =>
      kind === 'variable' ? this.nameOf(number, spell) : spell(CLAUSE_LETTERS[choice.form], number);
    return button(name(indexed), () => this.actions.choose(chosen ? undefined : choice), {
      'aria-pressed': String(chosen),
      'aria-label': `Highlight ${name(plainly)}`,
    });
  }

  private variableRow(number: number): HTMLLIElement {
    const { form, values } = this.model;
    const value = String(values[form][number - 1]);
    const name = this.chooser('variable', number);
    if (form === 'source') {
      const role = { role: 'switch', 'aria-checked': value, 'aria-label': `Value of ${this.nameOf(number, plainly)}` };
      return element('li', {}, [name, button(value, () => this.actions.flip(number), role)]);
    }
    const origin = sourceLiteral(this.provenance, number);
    const meaning = element('span', { class: 'meaning' }, [
      origin === 0 ? '=' : `= ${sourceName(this.provenance.source, origin, indexed)} =`,
    ]);
    return element('li', {}, [name, meaning, element('span', { class: value }, [value])]);
  }

  private clauseRow(number: number): HTMLLIElement {
    const { form, values } = this.model;
    const literals = clauseText(
      this.provenance[form].clauses[number - 1],
      (literal) => this.nameOf(literal, indexed),
      values[form],
    );
    const origin = form === 'formula' ? this.provenance.map.clauseOrigins[number - 1] : 0;
    return element('li', {}, [
      this.chooser('clause', number),
      element('span', {}, literals),
      element('span', { class: 'meaning' }, origin === 0 ? [] : [`of ${indexed('C', origin)}`]),
      this.holds(number) ? element('span', {}, ['✓']) : element('span', { class: 'bad' }, ['✗ violated']),
    ]);
  }
}

/** A clause's literals with ∨ between them, the true ones marked. */
function clauseText(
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
