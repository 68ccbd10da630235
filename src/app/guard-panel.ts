// What the verifier says about the guards, with the controls for them.
import { counted } from '../support/counted.js';
import { writeSolution } from '../formats/json/solution-writer.js';
import { describeExact } from '../geometry/exact.js';
import { describePoint, type Box } from '../geometry/polygon.js';
import { button, byId, download, element } from './dom.js';
import { MOST_CONFLICTS, type Model } from './model.js';

export interface GuardActions {
  /** The guards have changed, or the distance by typing in its `field`. */
  changed(field?: string): void;
  show(box: Box): void;
}

export class GuardPanel {
  /** Each press of a Show button goes to the next place. */
  private presses = 0;

  constructor(
    private readonly model: Model,
    private readonly actions: GuardActions,
  ) {
    const onClick = (id: string, change: () => void): void =>
      byId(id).addEventListener('click', () => {
        change();
        actions.changed();
      });
    onClick('clear', () => model.place([]));
    onClick('reset', () => model.undoEdits());
    byId('save').addEventListener('click', () => {
      download(
        'guards.json',
        writeSolution({
          polygon: model.polygon,
          answer: { guards: [...model.guards], pointGuards: model.pointGuards },
        }),
      );
    });

    const field = byId<HTMLInputElement>('distance');
    field.value = model.distance === undefined ? '' : describeExact(model.distance, model.polygon);
    // A distance counts as it is typed. If it counted on leaving the field, it would move what the visitor clicks on.
    field.addEventListener('input', () => {
      try {
        model.setDistance(field.value.trim() || undefined);
        byId('distance-error').textContent = '';
        actions.changed('ℓ');
      } catch (error) {
        byId('distance-error').textContent = (error as Error).message;
      }
    });
  }

  update(): void {
    const { guards, edited } = this.model;
    byId<HTMLButtonElement>('reset').disabled = !edited;
    for (const id of ['clear', 'save']) byId<HTMLButtonElement>(id).disabled = guards.length === 0;
    const none = element('li', {}, [
      `No guards. Click or tap ${this.model.pointGuards ? 'the floor' : 'a vertex'} to place one.`,
    ]);
    byId('verdict').replaceChildren(...(guards.length === 0 ? [none] : [this.coverage(), this.spacing()]));
  }

  private coverage(): HTMLLIElement {
    const { guards, polygon, findings } = this.model;
    const { unseen } = findings.verdict;
    const placed = this.model.edited && this.model.compiled ? ', edited by hand,' : '';
    const who = counted(guards.length, 'guard') + placed;
    const ending = guards.length === 1 ? 's' : '';
    if (!unseen) return this.line(`✓ ${who} see${ending} everything`);
    const place = describePoint(unseen[0], unseen[1], polygon);
    return this.line(`✗ ${who} leave${ending} floor unseen, first at ${place}`, findings.spots, 'Show unseen floor');
  }

  private spacing(): HTMLLIElement {
    const { distance, findings } = this.model;
    const { verdict, conflicts } = findings;
    const dispersion = `dispersion ${describeExact(verdict.dispersion, this.model.polygon)}`;
    if (!verdict.tooClose) return this.line(distance === undefined ? dispersion : `✓ ${dispersion}, at least ℓ`);
    const pairs =
      (conflicts.length === MOST_CONFLICTS ? 'at least ' : '') + counted(conflicts.length, 'pair is', 'pairs are');
    const places = conflicts.map((line) => {
      const [[ax, ay], [bx, by]] = [line.slice(0, 2), line.slice(-2)];
      return [Math.min(ax, bx), Math.min(ay, by), Math.max(ax, bx), Math.max(ay, by)] as const;
    });
    return this.line(`✗ ${dispersion}: ${pairs} closer than ℓ`, places, 'Show guards that are too close');
  }

  private line(text: string, faults: readonly Box[] = [], label = ''): HTMLLIElement {
    if (faults.length === 0) return element('li', {}, [text]);
    const next = (): void => this.actions.show(faults[this.presses++ % faults.length]);
    return element('li', {}, [
      element('span', { class: 'bad' }, [text]),
      button('Show', next, { 'aria-label': label }),
    ]);
  }
}
