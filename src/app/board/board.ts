// The drawing surface of the page and the playground. It pans, zooms and paints whatever subject it is given.
// There are two canvases: the picture, which is costly and seldom changes, and above it whatever follows the pointer.
import type { Frame } from '../../render/scene/frame.js';
import type { Panel } from '../../render/scene/layout.js';
import { SCREEN, type Figure, type Gauge, type Mark, type Sheet } from '../../render/scene/scene.js';
import { byId, element } from '../dom.js';
import { listenToKeys, listenToPointer } from './controls.js';
import { figureOf } from './figure.js';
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
  /** For the screen, or for the `sheet` of a file. */
  picture(frame: Frame, sheet?: Sheet): readonly Mark[];
  /** For a file: the grid steps in a unit of length, and what the panels beside the board say of the picture. */
  readonly scale?: number;
  notes?(): string[];
  /** All of it, if that is laid out anew for each sheet. */
  readonly whole?: Figure;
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
export function stillOf({ window, pixel, marks }: Panel, name: string, whole?: Figure): Subject {
  return {
    whole,
    view: new View(window, 10 * pixel),
    name,
    hint: STILL_HINT,
    picture: () => marks,
  };
}

/** In pixels: what `#text` keeps free on both sides, and for a scroll bar. */
const PAGE_MARGINS = 48;

const nothing = (): Subject => ({ view: new View([0, 0, 1, 1], 1), name: '', hint: '', picture: () => [] });

export class Board {
  readonly surface = byId<HTMLCanvasElement>('pointer');
  subject: Subject = nothing();

  /** Called when there is another subject, or none. */
  shown: () => void = () => {};

  private readonly host = byId('stage');
  private readonly page = element('canvas', { id: 'page', role: 'img' });
  private pictureIsStale = true;
  private frameIsDue = false;

  constructor() {
    new ResizeObserver(() => this.measure()).observe(this.host);
    DARK.addEventListener('change', () => this.redraw());
    listenToPointer(this);
    listenToKeys(this);
    this.showText([]);
  }

  /** What is on the board, unless that is only a message. */
  get figure(): Figure | undefined {
    return this.host.classList.contains('text') ? this.subject.whole : figureOf(this.subject);
  }

  show(subject: Subject, text?: Node | string): void {
    this.subject = subject;
    this.surface.ariaLabel = subject.name;
    this.surface.style.cursor = '';
    this.surface.toggleAttribute('data-drawing', subject.drag !== undefined);
    this.host.classList.toggle('text', text !== undefined);
    byId('text').replaceChildren(...(text === undefined ? [] : [element('div', {}, [text])]));
    this.say();
    this.measure();
    this.shown();
  }

  /** Puts a message in place of a picture. */
  showText(content: readonly (Node | string)[]): void {
    this.show(nothing(), element('div', {}, content));
  }

  /** Shows a figure that is read like a page: it fills the width, and scrolls. */
  showPage(figure: Figure): void {
    const onScreen = (): Sheet => ({ width: this.host.clientWidth - PAGE_MARGINS, height: Infinity, fixed: true });
    const whole: Figure = (sheet) => figure(sheet.fixed ? sheet : onScreen());
    if (this.page.isConnected) {
      // It keeps the place that it has been scrolled to.
      this.subject = { ...this.subject, whole };
      this.redraw();
    } else this.show({ ...nothing(), whole }, this.page);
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

  private paintPage(figure: Figure): void {
    const { title, width, height, marks } = figure(SCREEN);
    this.page.ariaLabel = title;
    this.page.style.width = `${width}px`;
    paint(this.page, { width, height, window: [0, 0, width, height], zoom: 1 }, marks);
  }

  private frame(): void {
    const { subject, pictureIsStale } = this;
    const { view } = subject;
    const gauge = { unit: view.unit, pixel: 1 / view.zoom };
    this.frameIsDue = false;
    this.pictureIsStale = false;
    if (pictureIsStale) {
      const marks = subject.picture({ window: view.window, gauge, glance: gauge });
      paint(byId('picture'), view, marks);
      if (this.page.isConnected) this.paintPage(subject.whole!);
      showLegend([...marks, ...(subject.explained?.(gauge) ?? [])]);
    }
    paint(this.surface, view, subject.overlay?.(gauge) ?? []);
  }
}
