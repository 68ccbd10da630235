// A polygon is drawn, typed or dropped, and gets its best guards, as from `dagp solve`.
import { writeInstance } from '../../formats/json/instance-writer.js';
import type { PolygonOptions } from '../../formats/polygon/options.js';
import { describeExact, type Exact } from '../../geometry/exact.js';
import { boundsOf, type Polygon } from '../../geometry/polygon.js';
import { unseenBoxes } from '../../geometry/sight/coverage.js';
import { partsOfBoxes } from '../../geometry/union.js';
import type { Instance } from '../../reduction/instance.js';
import type { Progress } from '../../solver/engine.js';
import type { Answer } from '../../solver/solve.js';
import { verify } from '../../solver/verify.js';
import { counted } from '../../support/counted.js';
import { geodesicLine, pathMarks } from '../../render/scene/overlays.js';
import { guardMarks } from '../../render/scene/points.js';
import type { Board } from '../board/board.js';
import { byId, showTemplate } from '../dom.js';
import { Model } from '../model.js';
import { showSteps } from '../steps.js';
import { Viewer } from '../viewer.js';
import { Editor } from './editor.js';
import { POLYGONS } from './examples.js';
import { Form, type Line } from './form.js';
import type { Source } from './jobs.js';
import { EMPTY, merged } from './sketch.js';
import { Tab, type Downloads } from './tab.js';

/** Redrawing a larger polygon after each stroke would be slow. */
const MOST_DRAWN_VERTICES = 2000;
/** A square is a power of ten, and about this many of them span a polygon at most. */
const MOST_SQUARES = 150;

export class PolygonTab extends Tab {
  readonly form = new Form('polygon', POLYGONS, (by) => {
    this.exploring ||= by === 'file';
    this.run();
  });
  private readonly editor = new Editor(this.board, 'A grid to draw a polygon on', () => this.takeDrawing());
  private exploring = false;
  /** The editor's sketch, as it was last written out. */
  private drawn?: Source;
  private isDrawable = true;
  private instance?: Instance;
  private viewer?: Viewer;
  private progress: Progress = {};
  private warnings: Line[] = [];

  constructor(board: Board) {
    super(board);
    this.form.field('run').addEventListener('click', () => (this.runner.running ? this.stop() : this.run()));
  }

  get downloads(): Downloads | undefined {
    return this.downloadsOf(this.viewer, { closestPair: !this.exploring });
  }

  private get isDrawn(): boolean {
    return this.drawn === this.form.source;
  }

  protected show(): void {
    const draw = { name: 'Draw', caption: 'The best guards follow each stroke.', enter: () => this.enter(false) };
    const explore = {
      name: 'Explore',
      caption: 'See what each vertex sees, and try to beat the solver.',
      enter: () => this.enter(true),
    };
    if (this.isDrawable) showSteps([draw, explore], Number(this.exploring));
    else showSteps([explore], 0);
  }

  private enter(exploring: boolean): void {
    this.exploring = exploring;
    if (!exploring) {
      showTemplate('drawing-help');
      byId<HTMLDetailsElement>('help').open = true;
      this.editor.open(['Floor', 'Erase', 'Move']);
    } else if (this.viewer) this.viewer.openPolygon();
    else this.showNothing(this.runner.running ? 'Reading…' : 'There is no polygon yet.');
  }

  private takeDrawing(): void {
    const parts = partsOfBoxes(this.editor.sketch.rooms.flat(), this.editor.scale);
    this.form.write(parts.length === 1 ? [...writeInstance({ polygon: parts[0] })].join('') : '');
    this.drawn = this.form.source;
    if (parts.length < 2) return this.run();
    this.reset();
    this.report(['bad', `The floor is in ${parts.length} pieces. Join them, or erase all but one.`]);
  }

  private reset(): void {
    this.runner.stop();
    Object.assign(this, { instance: undefined, viewer: undefined, progress: {}, warnings: [] });
    this.form.complain();
    this.editor.findings = undefined;
    this.offerDownloads();
  }

  private run(): void {
    const { form } = this;
    this.reset();
    if (form.source.text.trim() === '' && form.source.name === 'polygon') {
      if (!this.isDrawn) this.load(undefined);
      this.exploring = false;
      this.report(['meaning', 'Draw some floor, or type or drop a polygon.']);
      return this.present();
    }
    this.runner.run(
      'polygon',
      { ...form.source, ...this.options() },
      {
        news: ({ warning, instance, ...progress }) => {
          if (warning) this.warnings.push(['meaning', `warning: ${warning}`]);
          this.progress = { ...this.progress, ...progress };
          this.instance ??= instance;
          if (instance && !this.isDrawn) this.load(instance.polygon);
          if (instance) this.present();
          this.report(['busy', `Solving${this.bounds()}…`]);
        },
        done: (answer) => this.finish(answer),
        failed: (message) => {
          this.report();
          form.complain(message);
          this.present();
        },
      },
    );
    this.report(['busy', 'Reading…']);
  }

  private options(): PolygonOptions {
    if (this.isDrawn) return {};
    const [part, floor, round] = ['part', 'floor', 'round'].map((name) => this.form.value(name));
    return { part: /^\d+$/.test(part ?? '') ? Number(part) : (part as 'largest' | undefined), floor, round };
  }

  /** The solver's guards so far are not verified yet. */
  private stop(): void {
    this.runner.stop();
    const { guards } = this.progress;
    const verdict = guards && verify(this.instance!.polygon, guards);
    if (verdict?.valid) this.progress = { ...this.progress, lowerBound: verdict.dispersion };
    this.finish(verdict?.valid ? { status: 'feasible', ...verdict, guards: [...guards!] } : { status: 'unknown' });
  }

  private finish(answer: Answer): void {
    this.report([answer.status === 'optimal' ? 'good' : 'meaning', this.describe(answer)]);
    this.present(answer);
  }

  private describe({ status, guards, dispersion, reason }: Answer): string {
    const stopped = reason ? `Stopped: ${reason}.` : 'Stopped.';
    if (!guards) return `${stopped} The optimum is unknown.`;
    if (dispersion === 'infinity') return 'One guard sees everything, so the optimum is infinity.';
    const found = `${this.spelt(dispersion!)}, with ${counted(guards.length, 'guard')}, verified`;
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

  private report(...lines: Line[]): void {
    this.form.report([...this.warnings, ...lines]);
    this.showRunning();
  }

  private load(polygon: Polygon | undefined): void {
    this.isDrawable = !polygon || polygon.xs.length <= MOST_DRAWN_VERTICES;
    if (!polygon || !this.isDrawable) return this.editor.load(EMPTY, 1, 1);
    // What no guards see is the whole floor.
    const rooms = merged([...unseenBoxes(polygon, [])]);
    this.editor.load({ ...EMPTY, rooms }, squareFor(polygon), polygon.scale);
  }

  private present({ guards, dispersion, closestPair }: Partial<Answer> = {}): void {
    const { instance } = this;
    const distance = dispersion === 'infinity' ? undefined : dispersion;
    this.viewer = instance && new Viewer(this.board, new Model(instance, { guards, distance }));
    if (instance && guards) {
      const paths = closestPair ? [geodesicLine(instance.polygon, ...closestPair)] : [];
      this.editor.findings = (gauge) => [
        [],
        [...pathMarks(paths, gauge, 'closest pair'), ...guardMarks(instance.polygon, gauge, guards)],
      ];
    }
    // A stroke must not take the keyboard's focus or place away.
    if (!this.isDrawn || this.exploring) return this.refresh();
    this.board.redraw();
    this.offerDownloads();
  }
}

function squareFor(polygon: Polygon): number {
  const [x0, y0, x1, y1] = boundsOf(polygon);
  const extent = Math.max(x1 - x0, y1 - y0);
  let square = polygon.scale;
  while (extent > MOST_SQUARES * square) square *= 10;
  while (extent <= 3 * square && square % 10 === 0) square /= 10;
  return square;
}
