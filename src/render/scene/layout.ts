// Puts panels on a page.
//
//            title
//           heading          such as a formula
//            notes
//      +-------+ +-------+
//      | panel | | panel |   as many rows as given, each centred
//      +-------+ +-------+
//       caption   caption
//           legend
import type { Box } from '../../geometry/polygon.js';
import { legendOf, type LegendEntry } from './legend.js';
import { COLOURS } from './palette.js';
import { crop, move } from './projection.js';
import { isEmpty, type Labels, type Mark, type Scene, type Sheet } from './scene.js';
import { textWidth } from './text.js';

/** Marks on the grid, and the part of them to show. */
export interface Panel {
  readonly window: Box;
  /** The grid steps in a pixel. */
  readonly pixel: number;
  /** The grid steps in a unit of length, if the panel shows a polygon. */
  readonly scale?: number;
  /** Whether it shows a polygon that is not to scale. It then has no `scale`. */
  readonly warped?: boolean;
  readonly marks: readonly Mark[];
  readonly caption?: string;
  /** What it leaves out. This is printed among the notes. */
  readonly caveat?: string;
}

export interface PageText {
  readonly title?: string;
  /** Names the file's content where there is no title. */
  readonly description: string;
  /** Makes a panel that is at most so many pixels wide. */
  readonly heading?: (width: number) => Panel;
  readonly notes?: readonly string[];
  readonly legend?: boolean;
}

/** In pixels. */
export const FONT = 13;
export const MARGIN = 12;
export const GUTTER = 24;
const LINE = 21;
const SWATCH = 18;
const NARROWEST = { legend: 340, notes: 540 };
/** A larger page is seen reduced to about this size. Its lettering grows, so that it can still be read. */
export const COMFORTABLE = 1100;

export function layOut(rows: readonly (readonly Panel[])[], text: PageText, sheet: Sheet): Scene {
  const { title, description, heading, notes = [], legend = true } = text;
  const height = sum(rows.map((row) => Math.max(...row.map(heightOf))));
  const widest = Math.max(...rows.map((row) => sum(row.map(widthOf))));
  const em = sheet.fixed ? 1 : Math.max(1, widest / COMFORTABLE, height / COMFORTABLE);
  const titleSize = 1.15 * FONT;
  const lettered = Math.max(
    title ? BOLD * titleSize * textWidth(title) : 0,
    legend ? NARROWEST.legend : 0,
    heading || notes.length > 0 ? NARROWEST.notes : 0,
  );
  const inner = Math.max(
    sheet.fixed ? Math.min(sheet.filled ? Infinity : lettered, sheet.width - 2 * MARGIN) : em * lettered,
    ...rows.map((row) => rowWidth(row, em)),
  );

  const page = new Page(inner, em, sheet.filled ? inner + 2 * MARGIN : Math.ceil(inner + 2 * MARGIN * em));
  if (title) page.addText('title', title, titleSize, true);
  if (heading) page.addRow([{ ...heading(inner / em), pixel: 1 / em }]);
  for (const note of new Set([...notes, ...rows.flat().flatMap(({ caveat }) => caveat ?? [])]))
    page.addText('notes', note, FONT, false);
  for (const row of rows) page.addRow(row);
  if (legend) page.addLegend();
  return page.finish(title ?? description);
}

/** How much wider bold type is. */
const BOLD = 1.15;

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
export const widthOf = ({ window, pixel }: Panel): number => (window[2] - window[0]) / pixel;
export const heightOf = ({ window, pixel }: Panel): number => (window[3] - window[1]) / pixel;

function cellWidth(panel: Panel, em: number): number {
  return Math.max(widthOf(panel), em * FONT * textWidth(panel.caption ?? ''));
}

export function rowWidth(row: readonly Panel[], em = 1): number {
  return sum(row.map((panel) => cellWidth(panel, em) + GUTTER * em)) - GUTTER * em;
}

/** Its height is known only at the end, so it grows downwards from y = 0 and is then raised. */
class Page {
  /** Each mark with the way to the page, but for that rise. */
  private readonly placed: { mark: Mark; panel?: Panel; x: number; y: number }[] = [];
  private top: number;

  constructor(
    private readonly inner: number,
    private readonly em: number,
    private readonly width: number,
  ) {
    this.top = -MARGIN * em;
  }

  addText(layer: string, text: string, size: number, bold: boolean): void {
    const length = (words: readonly string[]): number => (bold ? BOLD : 1) * size * textWidth(words.join(' '));
    for (const words of wrap(text.split(' '), length, this.inner / this.em + 1)) {
      this.add({ ...this.lettering(layer, words.join(' '), size), bold }, this.width / 2, this.nextLine());
    }
  }

  addRow(row: readonly Panel[]): void {
    const { em } = this;
    this.top -= Math.max(...row.map(heightOf)) + (this.placed.length > 0 ? (MARGIN / 2) * em : 0);
    const bottom = this.top;
    const captions = row.some(({ caption }) => caption) ? this.nextLine() : 0;
    let left = (this.width - rowWidth(row, em)) / 2;
    for (const panel of row) {
      const middle = left + cellWidth(panel, em) / 2;
      for (const mark of panel.marks) {
        this.placed.push({ mark: crop(mark, panel.window), panel, x: middle - widthOf(panel) / 2, y: bottom });
      }
      if (panel.caption) this.add(this.lettering('captions', panel.caption, FONT), middle, captions);
      left += cellWidth(panel, em) + GUTTER * em;
    }
    this.top -= (MARGIN / 2) * em;
  }

  addLegend(): void {
    const { em } = this;
    const length = (entries: readonly LegendEntry[]): number =>
      sum(entries.map(({ text }) => 2 * SWATCH + 5 + FONT * textWidth(text))) - SWATCH;
    for (const row of wrap(legendOf(this.placed.map(({ mark }) => mark)), length, this.inner / em)) {
      const y = this.nextLine();
      let x = (this.width - em * length(row)) / 2;
      for (const entry of row) {
        for (const mark of entry.sample(0, 0, em)) this.add(mark, x + (SWATCH / 2) * em, y);
        this.add({ ...this.lettering('legend', entry.text, FONT), align: 'left' }, x + (SWATCH + 5) * em, y);
        x += em * (length([entry]) + SWATCH);
      }
    }
  }

  finish(title: string): Scene {
    const height = Math.ceil((MARGIN / 2) * this.em - this.top);
    const marks = this.placed
      .filter(({ mark }) => !isEmpty(mark))
      .map(({ mark, panel, x, y }) => {
        const { window = [0, 0, 0, 0], pixel = 1, scale } = panel ?? {};
        const projection = { window, zoom: 1 / pixel, x, y: y + height };
        return { ...move(mark, projection), source: scale ? { ...projection, scale } : undefined };
      });
    return { title, width: this.width, height, marks };
  }

  /** The height of the middle of a new line. */
  private nextLine(): number {
    this.top -= LINE * this.em;
    return this.top + (LINE * this.em) / 2;
  }

  private add(mark: Mark, x: number, y: number): void {
    this.placed.push({ mark, x, y });
  }

  private lettering(layer: string, text: string, size: number): Labels {
    const style = { name: layer.replace(/s$/, ''), fill: COLOURS.ink };
    return { kind: 'labels', layer, style, size: size * this.em, align: 'centre', labels: [{ x: 0, y: 0, text }] };
  }
}

/** As few rows as fit, and then as even as they can be. */
export function wrap<T>(items: readonly T[], length: (row: readonly T[]) => number, width: number): T[][] {
  const fill = (limit: number): T[][] => {
    const rows: T[][] = [];
    for (const item of items) {
      const last = rows.at(-1);
      if (last && length([...last, item]) <= limit) last.push(item);
      else rows.push([item]);
    }
    return rows;
  };
  const fewest = fill(width).length;
  while (fewest > 1 && width > 0 && fill(width - 10).length === fewest) width -= 10;
  return fill(width);
}
