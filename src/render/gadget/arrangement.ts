// Chooses the rows and the sizes for a figure of several small panels.
import { heightOf, layOut, MARGIN, rowWidth, wrap, type Panel } from '../scene/layout.js';
import type { Gauge, Look, OpenFigure, Scene } from '../scene/scene.js';

/** In pixels. A panel that is this high is not enlarged further. */
const HIGHEST = 270;
/** To fit a page, panels shrink down to this share of their size. Below it, the lettering shrinks with them. */
const MOST_REDUCED = 0.1;
/** A gadget file may be of any size. */
const TINY = 1e-9;

/** A panel at any size. */
export type Sketch = (gauge: Gauge, look: Look) => Panel;

/** Panels of one size, in pixels to a unit. They get more rows rather than be smaller than `least`. */
export interface Group {
  readonly sketches: readonly Sketch[];
  readonly least: number;
  readonly most: number;
}

/** Without labels, only the lengths and a title that the user gave are left. */
export function figureOf(name: string | ((look: Look) => string), groups: readonly Group[], unit: number): OpenFigure {
  const shown = groups.filter(({ sketches }) => sketches.length > 0);
  return (sheet, look = {}) => {
    const description = typeof name === 'string' ? name : name(look);
    const { labels = true, legend, title = labels ? description : undefined } = look;
    const text = { title: title || undefined, description, legend };
    const width = sheet.width - 2 * MARGIN;
    const panelOf = (sketch: Sketch, pixel: number): Panel => ({
      ...sketch({ unit, pixel }, look),
      ...(!labels && { caption: undefined }),
    });
    const { scale } = sheet;
    if (scale) {
      // A sketch may magnify itself, which the scale undoes.
      const toScale = (sketch: Sketch): Panel => {
        const trial = panelOf(sketch, 1);
        return panelOf(sketch, (trial.scale ?? 1) / scale / trial.pixel);
      };
      return layOut(
        wrap(
          shown.flatMap(({ sketches }) => sketches.map(toScale)),
          rowWidth,
          width,
        ),
        text,
        sheet,
      );
    }

    const drawn = (sketches: readonly Sketch[], zoom: number): Panel[] =>
      sketches.map((sketch) => panelOf(sketch, unit / zoom));
    const sceneAt = (factor: number): Scene => {
      const reduced = shown.map((group) => ({ ...group, least: factor * group.least, most: factor * group.most }));
      return layOut(arrange(reduced, drawn, width), text, sheet);
    };
    return sceneAt(sheet.fixed ? largest(MOST_REDUCED, 1, (factor) => sceneAt(factor).height <= sheet.height) : 1);
  };
}

/** All panels share one row if they can. Otherwise each group has as few rows as it can, and is then enlarged. */
function arrange(
  groups: readonly Group[],
  drawn: (sketches: readonly Sketch[], zoom: number) => Panel[],
  width: number,
): Panel[][] {
  const fits = (rows: readonly Panel[][]): boolean => rows.every((row) => rowWidth(row) <= width);
  const rowsOf = ({ sketches, least, most }: Group): Panel[][] => {
    const rowsAt = (zoom: number): Panel[][] => wrap(drawn(sketches, zoom), rowWidth, width);
    const smallest = largest(TINY, least, (zoom) => fits(rowsAt(zoom)));
    const count = rowsAt(smallest).length;
    const isNoWorse = (rows: readonly Panel[][]): boolean =>
      fits(rows) && rows.length <= count && rows.flat().every((panel) => heightOf(panel) <= HIGHEST);
    return rowsAt(largest(smallest, most, (zoom) => isNoWorse(rowsAt(zoom))));
  };
  const together: Group = {
    sketches: groups.flatMap(({ sketches }) => sketches),
    least: Math.max(...groups.map(({ least }) => least)),
    most: Math.max(...groups.map(({ most }) => most)),
  };
  return fits([drawn(together.sketches, together.least)]) ? rowsOf(together) : groups.flatMap(rowsOf);
}

/** About the largest value that is allowed, or else `least`. */
function largest(least: number, most: number, allows: (value: number) => boolean): number {
  let [low, high] = [most, most];
  while (low > least && !allows(low)) [low, high] = [Math.max(least, low / 1.5), low];
  while (high > 1.03 * low) {
    const middle = Math.sqrt(low * high);
    [low, high] = allows(middle) ? [middle, high] : [low, middle];
  }
  return low;
}
