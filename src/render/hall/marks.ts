// The hall's parts, names and lines of sight.
//
//             C₁        C₂
//          +--+ +-+ +---+ +-+ +--+
//          |  ║         ║        |      A guard on a hook of a true literal looks up to
//          |  ║  ══════]●        |      its clause's notch, and across to the next mouth.
//     x₁   +-●═]●                |
import { centreOf, grown } from '../../geometry/box.js';
import { placeOf, type Guard } from '../../geometry/guards.js';
import type { Box, GridPoint, Polygon } from '../../geometry/polygon.js';
import { hooksIn, lookoutOf, mouthOf, type Hall, type Hook } from '../../reduction/hall/layout.js';
import type { Provenance } from '../../reduction/instance.js';
import { clauseName, sourceName } from '../../reduction/names.js';
import type { Frame } from '../scene/frame.js';
import { beamMarks, lettered, shaded, SMALLEST, stroked, type Beam } from '../scene/marks.js';
import { ringsOf, wallMark } from '../scene/outlines.js';
import { COLOURS, GADGET_TONES } from '../scene/palette.js';
import { clamp, type Gauge, type Label, type Labels, type Mark } from '../scene/scene.js';
import { indexed, textWidth } from '../scene/text.js';
import { TO_SCALE } from '../scene/warp.js';

const { variable: VARIABLE, '3-clause': CLAUSE } = GADGET_TONES;
/** More hooks than this go without labels of their own, which would be most of the file. */
const MOST_LABELLED_HOOKS = 5000;

/** The hooks are painted over the floor, so that it need not be one path with a hole for each. */
export function hallFloorMarks(hall: Hall, outline: readonly number[]): Mark[] {
  const bands = hall.rows.flatMap((_, row) => (row % 2 === 0 ? [] : bandOf(hall, row)));
  const mouths = hall.rows.flatMap(hooksIn).flatMap(mouthOf);
  return [
    { kind: 'area', layer: 'rooms', rings: [outline], style: { name: 'hall', fill: COLOURS.hall }, legend: 'floor' },
    shaded('rooms', bands, COLOURS.room, 'floor', 'every other row'),
    ...partMarks(hall),
    shaded('rooms', mouths, COLOURS.hall, undefined, 'hall'),
  ];
}

function partMarks({ rows, columns }: Hall): Mark[] {
  const switches = rows.flatMap((row) => row.switch);
  const bodies = rows.flatMap(hooksIn).flatMap(({ body }) => body);
  const [notches, dummies] = [columns.flatMap(({ notch }) => notch), columns.flatMap(({ dummy }) => dummy)];
  return [
    shaded('switches', switches, VARIABLE.corridor, 'switch'),
    shaded('hooks', bodies, VARIABLE.room, 'hook'),
    shaded('notches', notches, CLAUSE.room, 'notch'),
    shaded('notches', dummies, GADGET_TONES.bend.corridor, 'dummy'),
  ];
}

/** The floor of a row whose walls have stepped out, from one step in the left wall to the next. */
function bandOf({ rows }: Hall, row: number): number[] {
  const { switch: bump, leftStep, rightStep } = rows[row];
  const bottom = rows[row - 1].leftStep[1];
  return [bump[0], bottom, rightStep[0], leftStep[1], rightStep[0] - 1, bottom, rightStep[0] + 1, rightStep[1]];
}

/** About the distance between two columns. What is drawn for each must be narrower. */
function pitchOf({ floor, columns }: Hall): number {
  return floor[2] / (columns.length + 1);
}

/** What the guards on the outer corners of switches and hooks see of mouths and notches. */
export function sightMarks(hall: Hall, polygon: Polygon, guards: readonly Guard[], gauge: Gauge): Mark[] {
  const guarded = new Set(guards.map((guard) => placeOf(polygon, guard).join(' ')));
  const beams: Beam[] = [];
  const look = (corners: readonly GridPoint[], target: Box): void => {
    const from = corners.find(([x, y]) => guarded.has(`${x} ${y}`));
    if (from) beams.push({ from, target });
  };
  for (const row of hall.rows) {
    for (const chain of [row.positive, row.negative]) {
      chain.forEach((hook, index) => {
        const { notch } = hall.columns[hook.clause - 1];
        const opening: Box = [notch[0], notch[1], notch[2], notch[1]];
        const before = chain[index - 1]?.body ?? row.switch;
        const [right, level] = lookoutOf(before, hook.literal);
        look(
          [
            [right, level],
            [before[0], level],
          ],
          mouthOf(hook),
        );
        look([lookoutOf(hook.body, 1), lookoutOf(hook.body, -1)], opening);
      });
    }
  }
  return beamMarks(beams, { ...gauge, pixel: Math.min(gauge.pixel, pitchOf(hall) / 6) }, 'line of sight');
}

/** In pixels: the room that the names of rows and columns take beside the walls. */
export function axisRoom({ source }: Provenance): number {
  const longest = [source.variables, ...Object.keys(source.names ?? {}).map(Number)];
  return longest.reduce(
    (room, variable) => Math.max(room, 18 + 16 * textWidth(sourceName(source, variable, indexed))),
    42,
  );
}

/** The names of the rows and columns, `offset` steps from the walls. In a crowd, only every so many have one. */
export function axisLabels(
  provenance: Provenance,
  hall: Hall,
  { unit, pixel }: Gauge,
  warp = TO_SCALE,
  offset = 0,
): Labels[] {
  const size = clamp(1.8 * unit, 13 * pixel, 16 * pixel);
  const gap = 1 + offset + 0.45 * size;
  const rows = hall.rows.map((row): Label => {
    const text = sourceName(provenance.source, row.variable, indexed);
    const [x, y] = warp([0, centreOf(row.switch)[1]]);
    return { x: x - gap - (size * textWidth(text)) / 2, y, text };
  });
  const columns = hall.columns.map(({ notch }, index): Label => {
    const [, y, x] = warp(notch);
    return { x, y: y + gap + size / 2 + 6 * pixel, text: clauseName(provenance, index + 1, indexed) };
  });
  const [left, bottom, right, top] = warp(hall.floor);
  const [width, height] = [right - left, top - bottom];
  const widest = textWidth(columns.at(-1)?.text ?? '');
  return [
    { ...lettered('variable label', thinned(rows, height / (1.6 * size)), size, VARIABLE.text), bold: true },
    { ...lettered('clause label', thinned(columns, width / ((widest + 0.35) * size)), size, CLAUSE.text), bold: true },
  ];
}

/** Every first, second, fifth, tenth and so on: as many as there is room for. */
function thinned(labels: readonly Label[], room: number): Label[] {
  const least = labels.length / Math.max(1, room);
  const power = 10 ** Math.max(0, Math.floor(Math.log10(least)));
  const stride = power * [1, 2, 5, 10].find((factor) => factor * power >= least)!;
  return labels.filter((_, index) => (index + 1) % stride === 0);
}

/** Each hook's literal, on the side of it that no line of sight passes. */
export function hookLabels(provenance: Provenance, { rows }: Hall, { unit, pixel }: Gauge, warp = TO_SCALE): Labels {
  const hooks = rows.flatMap(hooksIn);
  const size = clamp(1.3 * unit, SMALLEST * pixel, 14 * pixel);
  const labelOf = ({ literal, clause, body: place }: Hook): Label => {
    const body = warp(place);
    // From close by, the names of the columns are out of view.
    const column = unit > 1.2 * size ? ` in ${clauseName(provenance, clause, indexed)}` : '';
    const text = sourceName(provenance.source, literal, indexed) + column;
    const y = literal > 0 ? body[3] + 0.9 * size : body[1] - 0.8 * size;
    return { x: body[2] - (0.2 + textWidth(text) / 2) * size, y, text };
  };
  const fit = hooks.length <= MOST_LABELLED_HOOKS && size <= 2.6 * unit;
  return lettered('literal label', fit ? hooks.map(labelOf) : [], size, COLOURS.faintInk);
}

/** The incidence graph as the hall draws it: a line for each variable and each clause, and a dot for each literal. */
export function incidenceMarks({ rows, columns, floor }: Hall, { unit, pixel }: Gauge): Mark[] {
  const lines = [
    ...rows.map(({ rightStep: [x, y] }) => [0, y, x, y]),
    ...columns.map(({ notch: [x] }) => [x, 0, x, floor[3]]),
  ];
  const dots = (side: 'positive' | 'negative', fill: string): Mark => ({
    kind: 'symbols',
    layer: 'nodes',
    shape: 'disc',
    radius: clamp(0.9 * unit, 1.5 * pixel, 7 * pixel),
    points: rows.flatMap((row) => row[side].flatMap(({ body }) => [body[2], row.rightStep[1]])),
    style: { name: `${side} literal`, fill, stroke: COLOURS.ink, lineWidth: clamp(0.2 * unit, pixel / 2, 1.3 * pixel) },
    legend: `${side} literal`,
  });
  const style = { name: 'row or column', stroke: COLOURS.wire, lineWidth: clamp(0.2 * unit, 0.3 * pixel, pixel) };
  return [
    { kind: 'lines', layer: 'wires', lines, style, legend: 'row or column' },
    dots('positive', COLOURS.ink),
    dots('negative', COLOURS.paper),
  ];
}

/** The parts in their places on the rows and columns, before the walls join them. */
export function placedPartMarks(hall: Hall, polygon: Polygon, { gauge, glance }: Frame): Mark[] {
  const [guides] = incidenceMarks(hall, glance);
  const mouths = hall.rows.flatMap(hooksIn).flatMap(mouthOf);
  return [
    { ...guides, style: { ...guides.style, name: 'guide', stroke: COLOURS.stub } },
    ...distantMarks(hall, glance),
    ...partMarks(hall),
    shaded('hooks', mouths, COLOURS.paper, undefined, 'mouth'),
    wallMark(ringsOf(polygon).slice(1), gauge),
  ];
}

/** Where the parts are too small to see, they get a rim, and the hall a heavier outline. */
export function distantMarks(hall: Hall, { unit, pixel }: Gauge): Mark[] {
  if (unit >= 2 * pixel) return [];
  // In a crowd, the rims would cover the floor.
  const extra = clamp(pitchOf(hall), 1.5 * pixel, 4 * pixel) - 2 * unit;
  const bodies = hall.rows.flatMap(hooksIn).flatMap(({ body }) => body);
  const [x0, y0, x1, y1] = grown(hall.floor, unit + pixel / 2);
  const rims = { name: 'distant hook', stroke: VARIABLE.corridor, lineWidth: extra / 2 };
  const around = bodies.map((value, i) => value + (i % 4 < 2 ? -extra : extra) / 4);
  return [
    stroked('overview', 'distant wall', [[x0, y0, x1, y0, x1, y1, x0, y1, x0, y0]], COLOURS.ink, 0.7 * pixel),
    { kind: 'boxes', layer: 'overview', boxes: around, style: rims, legend: 'hook' },
  ];
}
