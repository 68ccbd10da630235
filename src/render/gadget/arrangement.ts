// Chooses the rows and the sizes for a figure of several small panels.
import { heightOf, layOut, MARGIN, rowWidth, wrap, type Panel } from '../scene/layout.js';
import type { Figure, Gauge, Sheet } from '../scene/scene.js';

/** In pixels. A panel that is this high is not enlarged further. */
const HIGHEST = 270;
/** A gadget file may be of any size. */
const TINY = 1e-9;

/** Both are shown unless false. The labels are the title, the captions and the names of ports; lengths always stay. */
export interface Look {
  readonly labels?: boolean;
  readonly legend?: boolean;
}

/** A panel at any size. */
export type Sketch = (gauge: Gauge) => Panel;

/** Panels of one size, in pixels to a unit. They get more rows rather than be smaller than `least`. */
export interface Group {
  readonly sketches: readonly Sketch[];
  readonly least: number;
  readonly most: number;
}

export function figureOf(
  title: string,
  groups: readonly Group[],
  unit: number,
  { labels = true, legend }: Look,
): Figure {
  const bare = (panel: Panel): Panel => (labels ? panel : { ...panel, caption: undefined });
  return (sheet) => {
    const rows = arrange(
      groups.filter(({ sketches }) => sketches.length > 0),
      unit,
      sheet,
    );
    return layOut(
      rows.map((row) => row.map(bare)),
      { title: labels ? title : undefined, description: title, legend },
      sheet,
    );
  };
}

/** All panels share one row if they can. Otherwise each group has as few rows as it can, and is then as large as it can be. */
function arrange(groups: readonly Group[], unit: number, sheet: Sheet): Panel[][] {
  const width = sheet.width - 2 * MARGIN;
  const at = (sketches: readonly Sketch[], zoom: number): Panel[] =>
    sketches.map((sketch) => sketch({ unit, pixel: unit / zoom }));
  const fits = (rows: readonly Panel[][]): boolean => rows.every((row) => rowWidth(row) <= width);
  const isLow = (rows: readonly Panel[][]): boolean => rows.flat().every((panel) => heightOf(panel) <= HIGHEST);
  const largest = (least: number, most: number, allows: (zoom: number) => boolean): number => {
    let zoom = most;
    while (zoom > least && !allows(zoom)) zoom = Math.max(least, 0.96 * zoom);
    return zoom;
  };

  const all = groups.flatMap(({ sketches }) => sketches);
  const [least, most] = [
    Math.max(...groups.map((group) => group.least)),
    Math.max(...groups.map((group) => group.most)),
  ];
  if (fits([at(all, least)]))
    return [
      at(
        all,
        largest(least, most, (zoom) => fits([at(all, zoom)]) && isLow([at(all, zoom)])),
      ),
    ];
  return groups.flatMap((group) => {
    const rowsAt = (zoom: number): Panel[][] => wrap(at(group.sketches, zoom), rowWidth, width);
    const smallest = largest(TINY, group.least, (zoom) => fits(rowsAt(zoom)));
    const count = rowsAt(smallest).length;
    return rowsAt(
      largest(
        smallest,
        group.most,
        (zoom) => fits(rowsAt(zoom)) && isLow(rowsAt(zoom)) && rowsAt(zoom).length <= count,
      ),
    );
  });
}
