// A tab that makes an instance of its source and solves it. The visitor may then try values and guards of their own.
import { writeInstance } from '../../formats/json/instance-writer.js';
import type { Instance } from '../../reduction/instance.js';
import type { Board } from '../board/board.js';
import type { PageOptions } from '../data.js';
import { byId } from '../dom.js';
import { Viewer } from '../viewer.js';
import type { Line } from './form.js';
import { Reasons } from './reasons.js';
import type { Source } from './requests.js';
import type { Store } from './state/store.js';
import { isUntried, modelOf, newTrial, trialOf, trialOn, withTrial, type Trial } from './state/trials.js';
import type { TabName } from './state/work.js';
import { Tab, type Writer } from './tab.js';

export abstract class SolvingTab extends Tab {
  protected instance?: Instance;
  /** What the solver has found out about it. */
  protected answer: PageOptions = {};
  protected viewer?: Viewer;
  /** The lines of the report that stay while the job goes on. */
  protected lines: Line[] = [];
  protected readonly reasons = new Reasons();

  constructor(name: TabName, board: Board, store: Store) {
    super(name, board, store);
    this.form.field('run').addEventListener('click', () => (this.runner.running ? this.stop() : this.run('history')));
    this.form
      .field('forget')
      .addEventListener('click', () => this.keep(newTrial(this.viewer!.model.instance), 'choice'));
  }

  get stem(): string {
    return this.source.name.replace(/(\.\w+)?(\.gz)?$/, '');
  }

  protected get json(): Writer | undefined {
    const instance = this.viewer?.model.instance;
    return instance && (() => writeInstance(instance));
  }

  protected abstract stop(): void;

  protected get source(): Source {
    return { name: this.state.file ?? this.name, text: this.state.fields.source ?? '' };
  }

  protected reset(): void {
    this.runner.stop();
    this.reasons.forget();
    this.instance = undefined;
    this.answer = {};
    this.lines = [];
    this.form.complain();
  }

  protected report(...last: readonly Line[]): void {
    this.form.report([...this.lines, ...last]);
    this.form.field('run').textContent = this.runner.running ? 'Stop' : 'Run again';
  }

  protected override present(): void {
    this.makeViewer();
    this.refresh();
  }

  protected makeViewer(): void {
    const { instance, answer, state } = this;
    const trial = instance && trialOn(instance, state.trials);
    this.form.field('forget').hidden = !trial || isUntried(trial);
    if (!instance) return void (this.viewer = undefined);
    const model = modelOf(instance, answer, trial!);
    this.viewer = new Viewer(this.board, model, {
      step: state.step,
      reason: this.reasons.source,
      entered: (step) => this.noteStep(step),
      edited: (field) => this.keep(trialOf(model, answer), 'board', field),
    }).takeOver(this.viewer);
  }

  protected showNothing(reason: string): void {
    byId('side').replaceChildren();
    this.board.showText([reason]);
  }

  private keep(trial: Trial, cause: 'board' | 'choice', field?: string): void {
    this.form.field('forget').hidden = isUntried(trial);
    this.change({ trials: withTrial(this.state.trials, trial) }, cause, field);
  }
}
