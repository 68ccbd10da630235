// The two canvases: the picture, which is costly and seldom changes, and above it whatever follows the pointer.
import { counted } from '../../support/counted.js';
import { describeVertex } from '../../geometry/polygon.js';
import { legendEntries, swatch } from '../scene/layout.js';
import type { Gauge, Mark } from '../scene/scene.js';
import { byId, element } from './dom.js';
import { Drawing, type Slide } from './drawing.js';
import type { Model } from './model.js';
import { paint } from './board/painter.js';
import { View } from './board/view.js';

const SLIDE_MILLISECONDS = 450;
const HINT = 'Point at a vertex to see what it sees. Click it to place or remove a guard.';

export class Stage {
  readonly drawing: Drawing;
  readonly view: View;
  readonly surface = byId<HTMLCanvasElement>('pointer');

  private pictureIsStale = true;
  private frameIsDue = false;
  private close: number[] = [];
  private slides: Slide[] = [];
  private arriving = new Set<number>();
  private slidesStart = 0;
  private legendText = '';

  constructor(private readonly model: Model) {
    this.drawing = new Drawing(model);
    this.view = new View(this.drawing.bounds, this.drawing.unit);
    const host = byId('stage');
    const measure = (): void => {
      this.view.width = Math.max(1, host.clientWidth);
      this.view.height = Math.max(1, host.clientHeight);
      this.redraw();
    };
    measure();
    this.view.fit();
    new ResizeObserver(measure).observe(host);
  }

  redraw(): void {
    this.pictureIsStale = true;
    this.requestFrame();
  }

  /** Goes to a vertex, or to none. */
  pointAt(vertex: number | undefined): void {
    const { model } = this;
    model.cursor = vertex;
    this.close = vertex === undefined ? [] : model.closeTo(vertex);
    byId('readout').textContent = vertex === undefined ? HINT : this.describe(vertex);
    this.surface.style.cursor = vertex === undefined ? 'grab' : 'pointer';
    this.requestFrame();
  }

  /** Moves guards along the wires that a flip has changed. The new guards appear when they arrive. */
  slideFrom(before: Pick<Model, 'guards' | 'values'>): void {
    if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    const old = new Set(before.guards);
    this.slides = this.drawing.slidesSince(before.values.formula);
    this.arriving = new Set(this.model.guards.filter((guard) => !old.has(guard)));
    this.slidesStart = performance.now();
    this.redraw();
  }

  private describe(vertex: number): string {
    const { polygon, guards, distance } = this.model;
    const place = describeVertex(polygon, vertex);
    const name = `${guards.includes(vertex) ? 'Guard' : 'Vertex'} at ${place}`;
    if (distance === undefined) return `${name}. Enter a distance ℓ to see which vertices are closer.`;
    return `${name}: ${counted(this.close.length, 'vertex is', 'vertices are')} closer than ${distance}.`;
  }

  private requestFrame(): void {
    if (!this.frameIsDue) requestAnimationFrame(() => this.frame());
    this.frameIsDue = true;
  }

  private frame(): void {
    this.frameIsDue = false;
    const { drawing, view, model } = this;
    const gauge = { unit: drawing.unit, pixel: 1 / view.zoom };
    const elapsed = (performance.now() - this.slidesStart) / SLIDE_MILLISECONDS;
    if (this.slides.length > 0 && elapsed >= 1) [this.slides, this.pictureIsStale] = [[], true];
    if (this.pictureIsStale) {
      const marks = drawing.picture(gauge, this.slides.length > 0 ? this.arriving : new Set());
      paint(byId('picture'), view, marks);
      this.showLegend(marks, gauge);
      this.pictureIsStale = false;
    }
    const pointer = model.cursor === undefined ? [] : drawing.pointer(gauge, model.cursor, this.close);
    const eased = (1 - Math.cos(Math.PI * elapsed)) / 2;
    paint(this.surface, view, [...pointer, drawing.sliding(gauge, this.slides, eased)]);
    if (this.slides.length > 0) this.requestFrame();
  }

  private showLegend(marks: readonly Mark[], gauge: Gauge): void {
    const entries = legendEntries([...marks, ...this.drawing.pointer(gauge, 0, [0])]);
    const text = entries.map((entry) => entry.legend).join();
    if (text === this.legendText) return;
    this.legendText = text;
    const items = entries.map((entry) => {
      const sample = element('canvas', {});
      const style = entry.kind === 'boxes' ? { fill: entry.style.fill, opacity: entry.style.opacity } : undefined;
      const mark = swatch(entry, 11, 8, 1);
      paint(sample, { width: 22, height: 16, window: [0, 0, 22, 16], zoom: 1 }, [
        { ...mark, style: style ?? mark.style },
      ]);
      return element('li', {}, [sample, entry.legend!]);
    });
    byId('legend').replaceChildren(...items);
  }
}
