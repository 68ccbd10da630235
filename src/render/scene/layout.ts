// Puts panels on a page, with a title above and a legend below.
import type { Box } from '../../geometry/polygon.js';
import { COLOURS } from './palette.js';
import { project } from './projection.js';
import { isEmpty, type Labels, type Mark, type Scene } from './scene.js';
import { textWidth } from './text.js';

/** Marks on the grid, and the part of them to show. */
export interface Panel {
  readonly window: Box;
  /** The grid steps in a pixel. */
  readonly pixel: number;
  readonly marks: readonly Mark[];
  readonly caption?: string;
}

export interface PageText {
  /** Printed above the picture. */
  readonly title?: string;
  /** Names the file's content where there is no title. */
  readonly description: string;
  readonly legend?: boolean;
}

const FONT = 13;
const LINE = 21;
const MARGIN = 12;
const SWATCH = 18;
const NARROWEST = 340;
/** On a larger page the lettering grows, so that it can be read when the whole is in view. */
const COMFORTABLE = 1200;

/** The panels are of one size. Wide ones are stacked, and tall ones stand in a row. */
export function layOut(panels: readonly Panel[], { title, description, legend = true }: PageText): Scene {
  const { window, pixel } = panels[0];
  const panelWidth = (window[2] - window[0]) / pixel;
  const panelHeight = (window[3] - window[1]) / pixel;
  const columns = panelWidth > 1.3 * panelHeight ? 1 : panels.length;
  const rows = panels.length / columns;
  const em = Math.max(1, (columns * panelWidth) / COMFORTABLE, (rows * panelHeight) / COMFORTABLE);
  const [margin, line] = [MARGIN * em, LINE * em];
  const cellWidth = panelWidth + margin;
  const cellHeight = panelHeight + margin + (panels[0].caption ? line : 0);

  const titleSize = 1.15 * FONT * em;
  const titleWidth = title ? 1.08 * titleSize * textWidth(title) : 0;
  const width = Math.ceil(Math.max(columns * cellWidth - margin, titleWidth, legend ? NARROWEST * em : 0) + 2 * margin);

  // The legend's height depends on what is in view, so the page is built downwards from y = 0 and then raised.
  const marks: Mark[] = [];
  let top = -margin;
  if (title) {
    marks.push(lettering('title', title, width / 2, top - line / 2, titleSize, true));
    top -= line + margin / 2;
  }
  const left = (width - columns * cellWidth + margin) / 2;
  panels.forEach((panel, index) => {
    const x = left + (index % columns) * cellWidth;
    const y = top - Math.floor(index / columns) * cellHeight - panelHeight;
    for (const mark of panel.marks) marks.push(project(mark, { window: panel.window, zoom: 1 / panel.pixel, x, y }));
    if (panel.caption) marks.push(lettering('title', panel.caption, x + panelWidth / 2, y - line / 2, FONT * em, true));
  });
  top -= rows * cellHeight;

  const shown = marks.filter((mark) => !isEmpty(mark));
  const legendRows = legend ? wrap(legendEntries(shown), (width - 2 * margin) / em) : [];
  for (const row of legendRows) {
    let x = (width - em * (rowWidth(row) - SWATCH)) / 2;
    for (const entry of row) {
      const y = top - line / 2;
      const text = lettering('legend', entry.legend!, x + (SWATCH + 5) * em, y, FONT * em, false);
      shown.push(swatch(entry, x + (SWATCH / 2) * em, y, em), { ...text, align: 'left' });
      x += em * rowWidth([entry]);
    }
    top -= line;
  }

  const height = Math.ceil(-top + (legendRows.length > 0 ? margin / 2 : 0));
  const raise = { window: [0, -height, width, 0], zoom: 1, x: 0, y: 0 } as const;
  return { title: title ?? description, width, height, marks: shown.map((mark) => project(mark, raise)) };
}

function lettering(layer: string, text: string, x: number, y: number, size: number, bold: boolean): Labels {
  const style = { fill: COLOURS.ink };
  return { kind: 'labels', layer, style, size, bold, align: 'centre', labels: [{ x, y, text }] };
}

/** One mark for each distinct legend text. */
export function legendEntries(marks: readonly Mark[]): Mark[] {
  const explained = marks.filter((mark) => mark.legend && !isEmpty(mark));
  return [...new Map(explained.map((mark) => [mark.legend, mark])).values()];
}

function rowWidth(row: readonly Mark[]): number {
  return row.reduce((sum, entry) => sum + 2 * SWATCH + 5 + FONT * textWidth(entry.legend!), 0);
}

/** As few rows as fit, and then as even as they can be. */
function wrap(entries: readonly Mark[], width: number): Mark[][] {
  const fill = (limit: number): Mark[][] => {
    const rows: Mark[][] = [];
    for (const entry of entries) {
      const last = rows.at(-1);
      if (last && rowWidth([...last, entry]) - SWATCH <= limit) last.push(entry);
      else rows.push([entry]);
    }
    return rows;
  };
  const fewest = fill(width).length;
  while (width > 0 && fill(width - 10).length === fewest) width -= 10;
  return fill(width);
}

/** A sample of a mark, about 18 by 11 `em`, around (x, y). */
export function swatch(mark: Mark, x: number, y: number, em: number): Mark {
  const common = { layer: 'legend', style: { ...mark.style, lineWidth: 1.6 * em } };
  if (mark.kind === 'lines') return { ...common, kind: 'lines', lines: [[x - 9 * em, y, x + 9 * em, y]] };
  if (mark.kind === 'symbols') {
    const style = mark.style.fill ? { ...mark.style, lineWidth: em } : common.style;
    return { ...common, style, kind: 'symbols', shape: mark.shape, radius: 5 * em, points: [x, y] };
  }
  const style = { ...mark.style, stroke: mark.style.stroke ?? COLOURS.ink, lineWidth: 0.7 * em };
  return { ...common, style, kind: 'boxes', boxes: [x - 8 * em, y - 5.5 * em, x + 8 * em, y + 5.5 * em] };
}
