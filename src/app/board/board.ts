// The drawing surface of the page and the playground. It pans, zooms and paints whatever subject it is given.
// There are two canvases: the picture, which is costly and seldom changes, and above it whatever follows the pointer.
import type { Panel } from '../../render/scene/layout.js';
import type { Gauge, Mark } from '../../render/scene/scene.js';
import { byId, element } from '../dom.js';
import { listenToKeys, listenToPointer } from './controls.js';
import { showLegend } from './legend.js';
import { paint } from './painter.js';
import { DARK } from './scheme.js';
import { View } from './view.js';

export type Spot = readonly [x: number, y: number];

/** Something to look at, and what the visitor can do to it. Spots are on its grid. */
export interface Subject {
  readonly view: View;
  /** What a screen reader calls it. */
  readonly name: string;
  /** The line below the picture, while there is nothing else to say. */
  readonly hint: string;
  picture(gauge: Gauge): readonly Mark[];
  overlay?(gauge: Gauge): readonly Mark[];
  /** Marks for the legend that are not in the picture. */
  explained?(gauge: Gauge): readonly Mark[];

  /** `reach` is how far, in grid steps, the mouse or finger may have missed its aim. */
  hover?(at: Spot | undefined, reach: number): void;
  tap?(at: Spot, reach: number): void;
  /** While this is true, one pointer drags on the subject, and it takes two to pan. */
  readonly takesDrags?: boolean;
  drag?(from: Spot, to: Spot, phase: 'moving' | 'done' | 'cancelled'): void;
  arrow?(right: number, up: number): void;
  /** By the key's name in lower case. */
  readonly keys?: ReadonlyMap<string, () => void>;
}

export const STILL_HINT = 'Drag to pan. Scroll or pinch to zoom.';

/** A finished picture, which only pans and zooms. */
export function stillOf({ window, pixel, marks }: Panel, name: string): Subject {
  return {
    view: new View(window, 10 * pixel),
    name,
    hint: STILL_HINT,
    picture: () => marks,
  };
}

export class Board {
  readonly surface = byId<HTMLCanvasElement>('pointer');
  subject: Subject = stillOf({ window: [0, 0, 1, 1], pixel: 1, marks: [] }, '');

  private readonly host = byId('stage');
  private pictureIsStale = true;
  private frameIsDue = false;

  constructor() {
    new ResizeObserver(() => this.measure()).observe(this.host);
    DARK.addEventListener('change', () => this.redraw());
    listenToPointer(this);
    listenToKeys(this);
    this.showText([]);
  }

  show(subject: Subject): void {
    this.subject = subject;
    this.surface.ariaLabel = subject.name;
    this.surface.style.cursor = '';
    this.surface.toggleAttribute('data-drawing', subject.drag !== undefined);
    this.host.classList.remove('text');
    byId('text').replaceChildren();
    this.say();
    this.measure();
  }

  /** Puts text in place of a picture. */
  showText(content: readonly (Node | string)[]): void {
    this.show({ view: new View([0, 0, 1, 1], 1), name: '', hint: '', picture: () => [] });
    this.host.classList.add('text');
    byId('text').replaceChildren(element('div', {}, content));
  }

  say(text = this.subject.hint): void {
    // A screen reader would repeat a text that is set again.
    if (byId('readout').textContent !== text) byId('readout').textContent = text;
  }

  redraw(): void {
    this.pictureIsStale = true;
    this.redrawOverlay();
  }

  redrawOverlay(): void {
    if (!this.frameIsDue) requestAnimationFrame(() => this.frame());
    this.frameIsDue = true;
  }

  /** Fits the subject's view to the screen. */
  measure(): void {
    this.subject.view.resize(Math.max(1, this.host.clientWidth), Math.max(1, this.host.clientHeight));
    this.redraw();
  }

  private frame(): void {
    const { subject, pictureIsStale } = this;
    const { view } = subject;
    const gauge = { unit: view.unit, pixel: 1 / view.zoom };
    this.frameIsDue = false;
    this.pictureIsStale = false;
    if (pictureIsStale) {
      const marks = subject.picture(gauge);
      paint(byId('picture'), view, marks);
      showLegend([...marks, ...(subject.explained?.(gauge) ?? [])]);
    }
    paint(this.surface, view, subject.overlay?.(gauge) ?? []);
  }
}
