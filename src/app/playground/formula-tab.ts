// A formula is compiled, solved and checked, as by `dagp check`.
import type { Family } from '../../gadgets/gadget.js';
import type { CheckResult } from '../../pipeline/check.js';
import { counted } from '../../support/counted.js';
import { showSteps } from '../steps.js';
import type { Line } from './form.js';
import type { Requests } from './requests.js';
import { SolvingTab } from './solving-tab.js';
import { PATIENCE_MILLISECONDS } from './tab.js';

export class FormulaTab extends SolvingTab {
  private placeholder = 'Compiling…';
  private waiting?: ReturnType<typeof setTimeout>;

  get request(): Requests['formula'] {
    const { form } = this;
    return {
      ...this.source,
      family: form.value('family') as Family,
      epsilon: form.value('epsilon'),
      distance: form.value('distance'),
      maxVertices: Number(this.limit),
    };
  }

  private get limit(): string {
    return this.form.value('max-vertices') ?? this.form.field('max-vertices').placeholder;
  }

  protected show(): void {
    if (this.viewer) return this.viewer.open();
    showSteps([], 0);
    this.showNothing(this.placeholder);
  }

  protected run(): void {
    this.reset();
    if (!/^0*[1-9]\d*$/.test(this.limit)) {
      return this.fail(`--max-vertices: expected a whole number from 1 up, but found "${this.limit}"`);
    }
    this.runner.run('formula', this.request, {
      news: ({ warning, instance }) => {
        if (warning) this.lines.push(['meaning', `warning: ${warning}`]);
        if (!instance) return;
        this.instance = instance;
        const size = counted(instance.polygon.xs.length, 'vertex', 'vertices');
        this.lines.push(['good', `Compiled: ${size}, for the distance ℓ = ${instance.distance}.`]);
        this.wait('Solving the polygon…');
      },
      done: (result) => {
        this.settle(...linesOf(result));
        if (result.polygon === 'unsat') this.reasons.offerFor(this.instance!);
        this.answer = { assignment: result.assignment, unsatisfiable: result.formula === 'unsat' };
        this.present();
      },
      failed: (message) => this.fail(message),
    });
    this.wait('Compiling…');
  }

  protected stop(): void {
    this.runner.stop();
    this.settle(['meaning', 'Stopped. The answer is unknown.']);
    this.placeholder = 'Stopped before there was a polygon.';
    if (!this.instance || this.viewer?.model.instance !== this.instance) this.present();
  }

  private wait(activity: string): void {
    this.settle(['busy', activity]);
    this.placeholder = activity;
    this.waiting = setTimeout(() => this.present(), PATIENCE_MILLISECONDS);
  }

  private settle(...last: readonly Line[]): void {
    clearTimeout(this.waiting);
    this.report(...last);
  }

  private fail(message: string): void {
    this.runner.stop();
    this.settle();
    this.form.complain(message);
    this.placeholder = 'There is no polygon. See the message beside the formula.';
    this.present();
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
