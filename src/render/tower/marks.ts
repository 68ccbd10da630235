// The tower's columns and spots.
import type { Provenance } from '../../reduction/instance.js';
import { literalName } from '../../reduction/names.js';
import { closetsOf, type Spot, type Tower } from '../../reduction/tower/layout.js';
import type { Frame } from '../scene/frame.js';
import { lettered, shaded, SMALLEST, stroked } from '../scene/marks.js';
import { COLOURS, GADGET_TONES } from '../scene/palette.js';
import { guardRadius } from '../scene/points.js';
import { clamp, type Gauge, type Labels, type Mark } from '../scene/scene.js';
import { indexed } from '../scene/text.js';
import { TO_SCALE } from '../scene/warp.js';

const { variable: LINK, '3-clause': CLAUSE } = GADGET_TONES;

/** Each column's colour runs down the floor that sees into it. */
export function columnMarks({ columns }: Tower): Mark[] {
  const boxesOf = (isClause: boolean): number[] =>
    columns
      .filter(({ clause }) => isClause === (clause !== undefined))
      .flatMap(({ corridor: [left, , right, top], room }) => [left, 0, right, top, ...room]);
  // The darker tones keep a column apart from its light in grey.
  return [
    shaded('columns', boxesOf(true), CLAUSE.corridor, "clause's column"),
    shaded('columns', boxesOf(false), LINK.corridor, "link's column"),
  ].map((mark) => ({ ...mark, style: { ...mark.style, opacity: 0.55 } }));
}

export function closetMark(tower: Tower): Mark {
  const boxes = closetsOf(tower).flatMap(({ corridor, room }) => [...corridor, ...room]);
  return shaded('corridors', boxes, COLOURS.corridor, 'closet');
}

/** Each spot is wide enough to show round a guard. A line joins two that exclude each other. */
export function spotMarks({ spots }: Tower, gauge: Gauge): Mark[] {
  const lineWidth = clamp(0.2 * gauge.unit, 0.6 * gauge.pixel, 1.3 * gauge.pixel);
  const pairs = spots.flatMap(({ at, excludesLast }, index) => (excludesLast ? [[...spots[index - 1].at, ...at]] : []));
  return [
    { ...stroked('spots', 'exclusion', pairs, COLOURS.darkPurple, lineWidth), legend: 'exclude each other' },
    {
      kind: 'symbols',
      layer: 'spots',
      shape: 'diamond',
      radius: 1.4 * guardRadius(gauge),
      points: spots.flatMap(({ at }) => at),
      style: { name: 'spot', fill: COLOURS.paper, stroke: COLOURS.ink, lineWidth },
      legend: 'spot',
    },
  ];
}

/** Each spot's literal, above it. */
export function spotLabels(provenance: Provenance, { spots }: Tower, { gauge, warp = TO_SCALE }: Frame): Labels {
  const size = clamp(1.3 * gauge.unit, SMALLEST * gauge.pixel, 14 * gauge.pixel);
  const labels = spots.map(({ at, literal }) => {
    const [x, y] = warp(at);
    return { x, y: y + 2 * guardRadius(gauge) + 0.7 * size, text: literalName(provenance, literal, indexed) };
  });
  // From afar, they would cover each other.
  return { ...lettered('literal label', size <= 6 * gauge.unit ? labels : [], size, COLOURS.ink), bold: true };
}

/** From each spot that is taken, up through its column. */
export function sightMark({ columns }: Tower, taken: readonly Spot[]): Mark {
  const boxes = taken.flatMap(({ column, at }) => {
    const [left, , right, top] = columns[column].corridor;
    return [left, at[1], right, top];
  });
  return shaded('sight', boxes, COLOURS.trueWire, 'seen from a spot');
}
