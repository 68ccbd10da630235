// The plot of solver papers: how many instances each run has solved within a given time for each.
// Lines differ in symbol and dashing as well as in hue, so that they stay apart in grey.
import { COLOURS } from './scene/palette.js';
import type { Figure, Flat, Label, Mark, Style, SymbolShape } from './scene/scene.js';
import { textWidth } from './scene/text.js';

export interface Curve {
  readonly name: string;
  /** Of each instance that was solved. */
  readonly seconds: readonly number[];
}

const WIDTH = 520;
const PLOT_HEIGHT = 280;
const FONT = 14;
const ROW = 1.45 * FONT;
const MARGIN = 8;
const TICK = 4;
/** The length of a line's sample in the legend. */
const SAMPLE = 34;
/** Symbols on one line are at least this far apart. */
const SYMBOL_GAP = 26;
/** Times are measured to this many seconds. */
const RESOLUTION = 0.001;
/** The axis does not run on to a limit that is more than this many times the longest time. */
const FARTHEST_LIMIT = 1000;

// The lengths have no common divisor, so it is long before a look comes again.
const HUES = [
  COLOURS.blue,
  COLOURS.guard,
  COLOURS.ink,
  COLOURS.ray,
  COLOURS.darkPurple,
  COLOURS.regionEdge,
  COLOURS.faintInk,
];
const SHAPES: SymbolShape[] = ['disc', 'square', 'triangle', 'diamond', 'cross'];

/** Time runs on a logarithmic axis, which reaches `timeLimit`. The other axis reaches `total`, the number of instances. */
export function solvedPlot(curves: readonly Curve[], total: number, timeLimit?: number): Figure {
  return (sheet) => {
    const width = Math.min(WIDTH, sheet.width);
    const counts = countTicks(total);
    const left = MARGIN + FONT * textWidth(String(total)) + 2 * TICK;
    const right = width - MARGIN - FONT;
    const legend = legendOf(curves, left, width - MARGIN);
    const bottom = legend.height + 2.5 * ROW;
    const top = bottom + PLOT_HEIGHT;
    const [first, last] = timeRange(curves, timeLimit);
    const xOf = (seconds: number): number =>
      left + ((right - left) * Math.log(Math.max(seconds, first) / first)) / Math.log(last / first);
    const yOf = (count: number): number => bottom + (PLOT_HEIGHT * count) / (1.04 * Math.max(total, 1));

    const times = timeTicks(first, last);
    const named = times.filter((time) =>
      String(time)
        .replaceAll(/[0.]/g, '')
        .match(last / first > 100 ? /^1$/ : /^[125]$/),
    );
    const grid = [
      ...named.map((time) => [xOf(time), bottom, xOf(time), top]),
      ...counts.map((count) => [left, yOf(count), right, yOf(count)]),
    ];
    const axes = [
      [left, bottom, right, bottom, right, top, left, top, left, bottom],
      ...times.map((time) => [xOf(time), bottom, xOf(time), bottom - (named.includes(time) ? TICK : TICK / 2)]),
      ...counts.map((count) => [left - TICK, yOf(count), left, yOf(count)]),
    ];
    const numbers = [
      ...named.map((time) => ({ x: xOf(time), y: bottom - TICK - ROW / 2, text: String(time) })),
      ...counts.map((count) => ({
        x: left - 2 * TICK - (FONT * textWidth(String(count))) / 2,
        y: yOf(count),
        text: String(count),
      })),
    ];
    const marks = [
      lines('grid', grid, { stroke: COLOURS.room, lineWidth: 0.8 }),
      lines('axes', axes, { stroke: COLOURS.ink, lineWidth: 0.8 }),
      labels('centre', [
        ...numbers,
        { x: (left + right) / 2, y: bottom - TICK - 1.5 * ROW, text: 'seconds for an instance' },
      ]),
      labels('left', [{ x: MARGIN, y: top + 0.7 * ROW, text: `instances solved, of ${total}` }]),
      ...curves.flatMap(({ seconds }, index) => {
        const corners = seconds.toSorted((a, b) => a - b).map((time, i) => [xOf(time), yOf(i + 1)]);
        return curveMarks(index, staircase(corners, [left, bottom], right), spaced(corners));
      }),
      ...legend.marks,
    ];
    return { title: 'Instances solved against time', width, height: Math.ceil(top + 1.2 * ROW + MARGIN), marks };
  };
}

/** From a round number below the shortest time to the limit, or to a round number above the longest time. */
function timeRange(curves: readonly Curve[], timeLimit = 0): [first: number, last: number] {
  const times = curves.flatMap(({ seconds }) => seconds.map((time) => Math.max(time, RESOLUTION)));
  if (times.length === 0) times.push(Math.max(timeLimit, RESOLUTION));
  const longest = times.reduce((a, b) => Math.max(a, b));
  const first = 10 ** Math.floor(Math.log10(times.reduce((a, b) => Math.min(a, b), longest / 5)));
  if (timeLimit >= longest) return [first, Math.min(timeLimit, FARTHEST_LIMIT * longest)];
  return [first, timeTicks(first, 3 * longest).find((time) => time > longest)!];
}

/** 1, 2, …, 9, 10, 20, …, times `first`. */
function timeTicks(first: number, last: number): number[] {
  const powers = Array.from({ length: Math.floor(Math.log10(last / first)) + 2 }, (_, index) => first * 10 ** index);
  const times = powers.flatMap((power) =>
    Array.from({ length: 9 }, (_, index) => Number(((index + 1) * power).toPrecision(1))),
  );
  return times.filter((time) => time <= last);
}

function countTicks(total: number): number[] {
  const power = 10 ** Math.max(0, Math.floor(Math.log10(total / 8)));
  const step = power * [1, 2, 5, 10].find((factor) => 8 * factor * power >= total)!;
  return Array.from({ length: Math.floor(total / step) + 1 }, (_, index) => index * step);
}

/** Steps too small to see are merged, so that TeX can hold the line of any suite. */
function staircase(corners: readonly number[][], start: number[], end: number): number[] {
  const points = [...start];
  for (const [index, [x, y]] of corners.entries()) {
    const [lastX, lastY] = points.slice(-2);
    if (x - lastX >= 1 || y - lastY >= 1 || index === corners.length - 1) points.push(x, lastY, x, y);
  }
  return [...points, end, points.at(-1)!];
}

/** The last corner always has its symbol. */
function spaced(corners: readonly number[][]): number[] {
  const points: number[] = [];
  for (const [x, y] of corners.toReversed()) {
    if (points.length === 0 || Math.hypot(x - points.at(-2)!, y - points.at(-1)!) >= SYMBOL_GAP) points.push(x, y);
  }
  return points;
}

/** It stands below the plot, where it hides no line, in as many columns as fit. */
function legendOf(curves: readonly Curve[], left: number, right: number): { marks: Mark[]; height: number } {
  const room = (right - left - SAMPLE - MARGIN) / FONT;
  const texts = curves.map(({ name, seconds }) => shortened(`${name} (${seconds.length})`, room));
  const column = SAMPLE + 3 * MARGIN + FONT * Math.max(...texts.map(textWidth));
  const columns = Math.max(1, Math.floor((right - left + 2 * MARGIN) / column));
  const height = MARGIN + ROW * Math.ceil(curves.length / columns);
  const marks = texts.flatMap((text, index) => {
    const x = left + column * (index % columns);
    const y = height - ROW * (Math.floor(index / columns) + 0.5);
    return [
      ...curveMarks(index, [x, y, x + SAMPLE, y], [x + SAMPLE / 2, y]),
      labels('left', [{ x: x + SAMPLE + MARGIN, y, text }]),
    ];
  });
  return { marks, height };
}

/** Paths differ at their ends, so the start goes. */
function shortened(text: string, room: number): string {
  const letters = Array.from(text);
  const start = letters.findIndex((_, index) => textWidth(letters.slice(index).join('')) <= room - 1);
  return start === 0 ? text : `…${letters.slice(start).join('')}`;
}

function curveMarks(index: number, line: Flat, points: Flat): Mark[] {
  const [hue, shape] = [HUES[index % HUES.length], SHAPES[index % SHAPES.length]];
  const layer = `run-${index + 1}`;
  const isOpen = index % 2 === 1;
  const style = {
    name: `${layer} symbol`,
    stroke: hue,
    lineWidth: 1.3,
    fill: shape === 'cross' ? undefined : isOpen ? COLOURS.paper : hue,
  };
  return [
    lines(layer, [line], { stroke: hue, lineWidth: 1.5, dashed: isOpen }),
    { kind: 'symbols', layer, style, shape, radius: shape === 'cross' ? 4 : 3, points },
  ];
}

function lines(layer: string, paths: readonly Flat[], style: Style): Mark {
  return { kind: 'lines', layer, style, lines: paths };
}

function labels(align: 'left' | 'centre', list: readonly Label[]): Mark {
  return { kind: 'labels', layer: 'labels', style: { fill: COLOURS.ink }, size: FONT, align, labels: list };
}
