// An explanation as text for people: what is claimed, where the letters are, and the steps.
import { describeExact, parseExact, type Exact, type Grid } from '../../geometry/exact.js';
import type { Point } from '../../geometry/polygon.js';
import { counted } from '../../support/counted.js';
import type { Explanation } from './explanation.js';

const WIDTH = 100;
/** Of the parts of a long reason, the text names no more than this. */
const MOST_PARTS = 30;

export function reportOf(explanation: Explanation, grid: Partial<Grid> = {}): string {
  const { status, unfinished } = explanation;
  const report = new Report(explanation, grid);
  const paragraphs = [
    report.claim(),
    ...(status === 'sat' ? report.settled() : report.reason()),
    ...report.origin(),
    unfinished && `Not finished: ${unfinished}.`,
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

/** The first sentence of the report. */
export const claimOf = (explanation: Explanation, grid: Partial<Grid> = {}): string =>
  new Report(explanation, grid).claim();

/** Such as `(0, 1) required and (2, 2) forbidden`. */
export function describeConditions(
  { require, forbid }: NonNullable<Explanation['conditions']>,
  grid?: Partial<Grid>,
): string {
  const listed = (points: readonly Point[], word: string): string[] =>
    points.length > 0 ? [`${points.map((point) => describe(point, grid)).join(', ')} ${word}`] : [];
  return [...listed(require, 'required'), ...listed(forbid, 'forbidden')].join(' and ');
}

const describe = (point: readonly Exact[], grid?: Partial<Grid>): string =>
  `(${point.map((value) => describeExact(value, grid)).join(', ')})`;

class Report {
  constructor(
    private readonly told: Explanation,
    private readonly grid: Partial<Grid>,
  ) {}

  claim(): string {
    const { status, distance, optimum, conditions } = this.told;
    const under = conditions ? ` with ${describeConditions(conditions, this.grid)}` : '';
    const shown = describeExact(optimum ?? distance ?? '', this.grid);
    if (status === 'unknown')
      return distance === undefined
        ? 'Unknown.'
        : `Unknown: whether a guard set${under} has dispersion ${shown} or more.`;
    if (shown === 'infinity') return `${status === 'sat' ? 'A' : 'No'} single guard sees everything${under}.`;
    if (status === 'sat') return `Some guard set${under} has dispersion ${shown} or more.`;
    if (optimum !== undefined) return `No guard set${under} has a dispersion above ${shown}, which is the optimum.`;
    return `No guard set${under} ${distance === undefined ? 'sees everything' : `has dispersion ${shown} or more`}.`;
  }

  settled(): string[] {
    const { forced, banned, unfinished } = this.told;
    const listed = (points: readonly Point[], what: string): string =>
      [
        `${what}: ${points.length || 'none'}${unfinished ? ' so far' : ''}`,
        ...filled(points.map((point) => this.point(point))),
      ].join('\n');
    return forced && banned
      ? [listed(forced, 'Forced, in every such guard set'), listed(banned, 'Banned, in none')]
      : [];
  }

  reason(): string[] {
    const { witnesses, conflicts = [], steps, letters = {}, minimal, optimum, distance } = this.told;
    if (!witnesses) return [];
    const viewers = new Set(witnesses.flatMap((witness) => witness.viewers.map(String)));
    const size = [
      counted(witnesses.length, 'witness', 'witnesses'),
      counted(viewers.size, 'viewer'),
      counted(conflicts.length, 'conflict'),
    ];
    const summary = `The reason is checked. It has ${size[0]}, ${size[1]} and ${size[2]}${minimal && witnesses.length > 1 ? ', and no witness can be left out' : ''}.`;
    if (!steps) return [`${summary}\nIt is too long to tell in steps. It lies in the area ${this.box(this.extent())}.`];
    const shown = describeExact(optimum ?? distance ?? 0, this.grid);
    const near =
      optimum === undefined
        ? shown === 'infinity'
          ? 'else'
          : `closer than ${shown} to it`
        : `at most ${shown} away from it`;
    const key = [
      ...witnesses.map(({ name, box }) => `  ${name} is the floor ${this.box(box)}`),
      ...filled(Object.entries(letters).map(([letter, point]) => `${letter} = ${this.point(point)}`)),
    ];
    const rule = conflicts.length > 0 ? `\nA guard bans every vertex ${near}: no guard can stand there.` : '';
    return [summary + rule, key.join('\n'), steps.join('\n')];
  }

  /** What the reason is in terms of the formula. */
  origin(): string[] {
    const { parts: all = [], clauses = [] } = this.told;
    const parts = [...new Set(all.map(({ name }) => name))];
    const names = parts.slice(0, MOST_PARTS).map((name, index) => name + (index + 1 < parts.length ? ',' : ''));
    if (parts.length > MOST_PARTS) names.push(`and ${parts.length - MOST_PARTS} more`);
    const lines = clauses.map(({ number, text }) => `  C${number}: ${text}`);
    return [
      parts.length > 0 ? ['The parts involved:', ...filled(names, ' ')].join('\n') : '',
      clauses.length > 0 ? ['These clauses of the formula are unsatisfiable together:', ...lines].join('\n') : '',
    ];
  }

  private extent(): Exact[] {
    const boxes = this.told.witnesses!.map(({ box }) => box);
    const beyond = (a: Exact, b: Exact, side: number): boolean =>
      parseExact(a).compare(parseExact(b)) * (side < 2 ? -1 : 1) > 0;
    return [0, 1, 2, 3].map((side) => boxes.map((box) => box[side]).reduce((a, b) => (beyond(a, b, side) ? a : b)));
  }

  private point(point: readonly Exact[]): string {
    return describe(point, this.grid);
  }

  private box(box: readonly Exact[]): string {
    return `from ${this.point(box.slice(0, 2))} to ${this.point(box.slice(2))}`;
  }
}

/** Indented lines with as many items as fit. */
function filled(items: readonly string[], gap = '   '): string[] {
  const lines: string[] = [];
  for (const item of items) {
    if (lines.length > 0 && (lines.at(-1) + gap + item).length <= WIDTH) lines[lines.length - 1] += gap + item;
    else lines.push(`  ${item}`);
  }
  return lines;
}
