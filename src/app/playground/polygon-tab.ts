// A polygon is drawn, typed or dropped, and gets its best guards, as from `dagp solve`.
import { writeInstance } from '../../formats/json/instance-writer.js';
import { describeExact, type Exact } from '../../geometry/exact.js';
import type { Guard } from '../../geometry/guards.js';
import { boundsOf, type Polygon } from '../../geometry/polygon.js';
import { unseenBoxes } from '../../geometry/sight/coverage.js';
import { partsOfBoxes } from '../../geometry/union.js';
import type { Progress } from '../../solver/engine.js';
import type { Answer } from '../../solver/solve.js';
import { verify } from '../../solver/verify.js';
import { counted } from '../../support/counted.js';
import { geodesicLine, pathMarks } from '../../render/scene/overlays.js';
import { guardMarks } from '../../render/scene/points.js';
import { byId, showTemplate } from '../dom.js';
import { showSteps } from '../steps.js';
import { Editor } from './editor.js';
import type { Requests } from './requests.js';
import { EMPTY, merged } from './sketch.js';
import { SolvingTab } from './solving-tab.js';
import type { Cause } from './state/store.js';
import { withSource, type Drawn } from './state/work.js';
import type { Writer } from './tab.js';

/** Redrawing a larger polygon after each stroke would be slow. */
const MOST_DRAWN_VERTICES = 2000;
/** A square is a power of ten, and about this many of them span a polygon at most. */
const MOST_SQUARES = 150;

const BLANK: Drawn = { ...EMPTY, unit: 1, scale: 1 };

export class PolygonTab extends SolvingTab {
  private readonly editor = new Editor(this.board, 'A grid to draw a polygon on', (drawn) => this.takeStroke(drawn));
  private isDrawable = true;
  private progress: Progress = {};

  get request(): Requests['polygon'] {
    const [part, floor, round] = ['part', 'floor', 'round'].map((name) => this.form.value(name));
    const numbered = /^\d+$/.test(part ?? '') ? Number(part) : (part as 'largest' | undefined);
    return { ...this.source, part: numbered, floor, round, pointGuards: this.form.value('guards') === 'anywhere' };
  }

  /** Under Explore, a plain polygon takes along the ℓ that the visitor has set. */
  protected override get json(): Writer | undefined {
    const model = this.viewer?.model;
    if (!model || !this.exploring || model.compiled || model.distance === this.answer.distance) return super.json;
    return () => writeInstance({ ...model.instance, distance: model.distance });
  }

  private get exploring(): boolean {
    return this.state.step === 'Explore' || !this.isDrawable;
  }

  protected show(): void {
    const draw = { name: 'Draw', caption: 'The best guards follow each stroke.', enter: () => this.draw() };
    const explore = {
      name: 'Explore',
      caption: 'See what each vertex sees, and try to beat the solver.',
      enter: () => this.explore(),
    };
    if (this.isDrawable) showSteps([draw, explore], Number(this.exploring));
    else showSteps([explore], 0);
  }

  private draw(): void {
    this.noteStep(undefined);
    showTemplate('drawing-help');
    byId<HTMLDetailsElement>('help').open = true;
    this.editor.open(['Floor', 'Erase', 'Move']);
  }

  private explore(): void {
    this.noteStep('Explore');
    if (this.viewer) this.viewer.openPolygon();
    else this.showNothing(this.runner.running ? 'Reading…' : 'There is no polygon yet.');
  }

  /** The options are for reading a file, and would make no sense of the drawing's text. */
  private takeStroke(drawn: Drawn): void {
    const parts = partsOf(drawn);
    const text = parts.length === 1 ? [...writeInstance({ polygon: parts[0] })].join('') : '';
    const fields = { ...this.state.fields, part: undefined, floor: undefined, round: undefined };
    this.change({ ...withSource({ fields }, text), drawn }, 'board');
  }

  protected run(cause: Cause): void {
    const { drawn, file } = this.state;
    this.reset();
    this.progress = {};
    this.editor.findings = undefined;
    if (drawn) this.load(drawn, cause);
    if (this.source.text.trim() === '' && file === undefined) return this.showEmpty(cause);
    this.runner.run('polygon', this.request, {
      news: ({ warning, instance, ...progress }) => {
        if (warning) this.lines.push(['meaning', `warning: ${warning}`]);
        this.progress = { ...this.progress, ...progress };
        this.instance ??= instance;
        if (instance && !drawn) this.load(drawingOf(instance.polygon), cause);
        if (instance) this.showAnswer({}, !drawn);
        this.report(['busy', `Solving${this.bounds()}…`]);
      },
      done: (answer) => this.finish(answer),
      failed: (message) => {
        this.report();
        this.form.complain(message);
        this.present();
      },
    });
    this.report(['busy', 'Reading…']);
    if (cause !== 'board') this.refresh();
  }

  private showEmpty(cause: Cause): void {
    const { drawn } = this.state;
    if (!drawn) this.load(BLANK, cause);
    const pieces = drawn ? partsOf(drawn).length : 0;
    if (pieces > 1) this.report(['bad', `The floor is in ${pieces} pieces. Join them, or erase all but one.`]);
    else this.report(['meaning', 'Draw some floor, or type or drop a polygon.']);
    this.noteStep(undefined);
    this.showAnswer({}, cause !== 'board');
  }

  /** The solver's guards so far are not verified yet. */
  protected stop(): void {
    this.runner.stop();
    const { points, guards = points } = this.progress;
    const verdict = guards && verify<Guard>(this.instance!.polygon, guards);
    if (verdict?.valid) this.progress = { ...this.progress, lowerBound: verdict.dispersion };
    this.finish(verdict?.valid ? { status: 'feasible', ...verdict, guards: [...guards!] } : { status: 'unknown' });
  }

  private finish(answer: Answer<Guard>): void {
    this.report([answer.status === 'optimal' ? 'good' : 'meaning', this.describe(answer)]);
    const hasNo = answer.status === 'optimal' && answer.dispersion !== 'infinity';
    if (hasNo) this.reasons.offerFor({ ...this.instance!, distance: undefined });
    this.showAnswer(answer, false);
  }

  private describe({ status, guards, dispersion, gap, reason }: Answer<Guard>): string {
    const stopped = reason
      ? `Stopped: ${reason}.`
      : gap === undefined
        ? 'Stopped.'
        : 'Stopped, as the bounds are close.';
    const noun = this.instance?.pointGuards ? 'point guard' : 'guard';
    if (!guards) return `${stopped} The optimum is unknown.`;
    if (dispersion === 'infinity') return 'One guard sees everything, so the optimum is infinity.';
    const found = `${this.spelt(dispersion!)}, with ${counted(guards.length, noun)}, verified`;
    if (status === 'optimal') return `The optimum is ${found}. No guards do better.`;
    return `${stopped} The best so far is ${found}. The optimum is unknown${this.bounds()}.`;
  }

  private bounds(): string {
    const { lowerBound, upperBound } = this.progress;
    if (lowerBound === undefined || upperBound === undefined) return '';
    return `, between ${this.spelt(lowerBound)} and ${this.spelt(upperBound)}`;
  }

  private spelt(length: Exact): string {
    return describeExact(length, this.instance!.polygon);
  }

  private load(drawn: Drawn | undefined, cause: Cause): void {
    this.isDrawable = drawn !== undefined;
    this.editor.load(drawn ?? BLANK, cause);
  }

  /** `isNew` is whether the editor has another polygon than when the board was last filled. */
  private showAnswer({ guards, dispersion, closestPair }: Partial<Answer<Guard>>, isNew: boolean): void {
    const { instance } = this;
    this.answer = { guards, distance: dispersion === 'infinity' ? undefined : dispersion };
    this.makeViewer();
    if (instance && guards) {
      const paths = closestPair ? [geodesicLine(instance.polygon, ...closestPair)] : [];
      this.editor.findings = (gauge) => [
        [],
        [...pathMarks(paths, gauge, 'closest pair'), ...guardMarks(instance.polygon, gauge, guards)],
      ];
    }
    // A stroke must not take the keyboard's focus or place away.
    if (isNew || this.exploring) return this.refresh();
    this.board.redraw();
    this.offerDownloads();
  }
}

function partsOf({ rooms, scale }: Drawn): Polygon[] {
  return partsOfBoxes(rooms.flat(), scale);
}

function drawingOf(polygon: Polygon): Drawn | undefined {
  if (polygon.xs.length > MOST_DRAWN_VERTICES) return undefined;
  // What no guards see is the whole floor.
  const rooms = merged([...unseenBoxes(polygon, [])]);
  return { ...EMPTY, rooms, unit: squareFor(polygon), scale: polygon.scale };
}

function squareFor(polygon: Polygon): number {
  const [x0, y0, x1, y1] = boundsOf(polygon);
  const extent = Math.max(x1 - x0, y1 - y0);
  let square = polygon.scale;
  while (extent > MOST_SQUARES * square) square *= 10;
  while (extent <= 3 * square && square % 10 === 0) square /= 10;
  return square;
}
