// A formula is compiled, solved and checked, as by `dagp check`.
import type { Family } from '../../gadgets/gadget.js';
import type { CheckResult } from '../../pipeline/check.js';
import type { Compilation } from '../../pipeline/compile.js';
import { counted } from '../../support/counted.js';
import type { Board } from '../board/board.js';
import type { PageOptions } from '../data.js';
import { Model } from '../model.js';
import { showSteps } from '../steps.js';
import { Viewer } from '../viewer.js';
import { FORMULAS } from './examples.js';
import { Form, type Line } from './form.js';
import { PATIENCE_MILLISECONDS, Tab, type Downloads } from './tab.js';

export class FormulaTab extends Tab {
  readonly form = new Form('formula', FORMULAS, () => this.run());
  private viewer?: Viewer;
  private placeholder = 'Compiling…';
  private compiled?: Compilation;
  private lines: Line[] = [];
  private waiting?: ReturnType<typeof setTimeout>;

  constructor(board: Board) {
    super(board);
    this.form.field('run').addEventListener('click', () => (this.runner.running ? this.stop() : this.run()));
  }

  get downloads(): Downloads | undefined {
    return this.downloadsOf(this.viewer);
  }

  protected show(): void {
    if (this.viewer) return this.viewer.open();
    showSteps([], 0);
    this.showNothing(this.placeholder);
  }

  private run(): void {
    const { form } = this;
    const family = form.value('family') as Family;
    form.showFieldsFor(family);
    form.complain();
    this.compiled = undefined;
    this.lines = [];
    const limit = form.value('max-vertices') ?? form.field('max-vertices').placeholder;
    if (!/^0*[1-9]\d*$/.test(limit)) {
      return this.fail(`--max-vertices: expected a whole number from 1 up, but found "${limit}"`);
    }
    const options = {
      family,
      epsilon: form.value('epsilon'),
      distance: form.value('distance'),
      maxVertices: Number(limit),
    };
    this.runner.run(
      'formula',
      { ...form.source, ...options },
      {
        news: ({ warning, instance }) => {
          if (warning) this.lines.push(['meaning', `warning: ${warning}`]);
          if (!instance) return;
          this.compiled = instance;
          const size = counted(instance.polygon.xs.length, 'vertex', 'vertices');
          this.lines.push(['good', `Compiled: ${size}, for the distance ℓ = ${instance.distance}.`]);
          this.wait('Solving the polygon…');
        },
        done: (result) => {
          this.settle(linesOf(result));
          this.present({ assignment: result.assignment, unsatisfiable: result.formula === 'unsat' });
        },
        failed: (message) => this.fail(message),
      },
    );
    this.wait('Compiling…');
  }

  private wait(activity: string): void {
    this.settle([['busy', activity]]);
    this.placeholder = activity;
    this.waiting = setTimeout(() => this.present(), PATIENCE_MILLISECONDS);
  }

  private settle(last: readonly Line[]): void {
    clearTimeout(this.waiting);
    this.form.report([...this.lines, ...last]);
    this.showRunning();
  }

  private stop(): void {
    this.runner.stop();
    this.settle([['meaning', 'Stopped. The answer is unknown.']]);
    this.placeholder = 'Stopped before there was a polygon.';
    if (!this.compiled || this.viewer?.model.instance !== this.compiled) this.present();
  }

  private fail(message: string): void {
    this.runner.stop();
    this.settle([]);
    this.form.complain(message);
    this.placeholder = 'There is no polygon. See the message beside the formula.';
    this.present();
  }

  private present(options: PageOptions = {}): void {
    this.viewer = this.compiled && new Viewer(this.board, new Model(this.compiled, options), this.viewer);
    this.refresh();
  }
}

function linesOf({ polygon, equivalent, problems, reason }: Omit<CheckResult, 'instance'>): Line[] {
  if (problems.length > 0) return problems.map((problem) => ['bad', `The check failed: ${problem}.`]);
  if (!equivalent) return [['meaning', `The answer is unknown: ${reason}.`]];
  const [solved, checked] =
    polygon === 'sat'
      ? ['there are guards that reach ℓ', 'satisfiable, by the very values that those guards stand for']
      : ['no guards reach ℓ', 'unsatisfiable'];
  return [
    ['good', `Solved from the boundary alone: ${solved}.`],
    ['good', `Checked: the formula is ${checked}. The two are equivalent.`],
  ];
}
