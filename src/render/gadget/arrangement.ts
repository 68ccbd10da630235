// Chooses the rows and the sizes for a figure of several small panels.
import { heightOf, layOut, MARGIN, rowWidth, wrap, type Panel } from '../scene/layout.js';
import type { Figure, Gauge, Look, Scene } from '../scene/scene.js';

/** In pixels. A panel that is this high is not enlarged further. */
const HIGHEST = 270;
/** To fit a page, panels shrink down to this share of their size. Below it, the lettering shrinks with them. */
const MOST_REDUCED = 0.25;
/** A gadget file may be of any size. */
const TINY = 1e-9;

export type { Look };

/** A panel at any size. */
export type Sketch = (gauge: Gauge) => Panel;

/** Panels of one size, in pixels to a unit. They get more rows rather than be smaller than `least`. */
export interface Group {
  readonly sketches: readonly Sketch[];
  readonly least: number;
  readonly most: number;
}

export function figureOf(title: string, groups: readonly Group[], unit: number, look: Look): Figure {
  const { labels = true, legend } = look;
  const text = { title: labels ? title : undefined, description: title, legend };
  const drawn = (sketches: readonly Sketch[], zoom: number): Panel[] =>
    sketches.map((sketch) => ({ ...sketch({ unit, pixel: unit / zoom }), ...(!labels && { caption: undefined }) }));
  const shown = groups.filter(({ sketches }) => sketches.length > 0);

  return (sheet) => {
    const sceneAt = (factor: number): Scene => {
      const reduced = shown.map((group) => ({ ...group, least: factor * group.least, most: factor * group.most }));
      return layOut(arrange(reduced, drawn, sheet.width - 2 * MARGIN), text, sheet);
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
  let value = most;
  while (value > least && !allows(value)) value = Math.max(least, 0.96 * value);
  return value;
}
