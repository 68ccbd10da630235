// Puts a reason's evidence into sentences. Witnesses get capital letters and vertices small ones, as they come up.
import { counted } from '../../support/counted.js';
import { needsOf, type Case, type Deduction, type Reason, type Step } from './reason.js';

export interface Words {
  readonly lines: string[];
  /** Both are in the order of their letters. */
  readonly witnesses: ReadonlyMap<number, string>;
  readonly vertices: ReadonlyMap<number, string>;
}

/** So many letters in a row are written as a range. */
const RUN = 4;
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

/** There are none for a proof that only a program can read. */
export function wordsFor(reason: Reason, forbidden: readonly number[]): Words | undefined {
  const { evidence } = reason;
  if (evidence.by === 'proof') return undefined;
  const writer = new Writer(reason, new Set(forbidden));
  if (evidence.by === 'count') writer.count();
  else writer.steps(evidence.steps, []);
  return { lines: writer.lines, witnesses: writer.witnesses.names, vertices: writer.vertices.names };
}

/** a to z, then a1 to z1, and so on. Names such as x1 and C1 are left to the formula. */
class Alphabet {
  readonly names = new Map<number, string>();
  private tried = 0;
  private readonly ranks = new Map<number, number>();

  constructor(private readonly letters: string) {}

  /** Gives letters to those that have none yet. */
  meet(items: readonly number[]): void {
    for (const item of items.filter((each) => !this.names.has(each))) {
      this.ranks.set(item, this.names.size);
      this.names.set(item, this.nextName());
    }
  }

  private nextName(): string {
    for (;;) {
      const name = this.letters[this.tried % 26] + (Math.floor(this.tried / 26) || '');
      this.tried++;
      if (!/^[xyCD]\d/.test(name)) return name;
    }
  }

  /** Such as `a, c–f and k`. */
  list(items: readonly number[], conjunction = 'and'): string {
    this.meet(items);
    const runs: number[][] = [];
    for (const item of items.toSorted((a, b) => this.ranks.get(a)! - this.ranks.get(b)!)) {
      const run = runs.at(-1);
      if (run && this.ranks.get(run.at(-1)!)! + 1 === this.ranks.get(item)) run.push(item);
      else runs.push([item]);
    }
    const named = runs.map((run) => run.map((item) => this.names.get(item)!));
    const words = named.flatMap((run) => (run.length < RUN ? run : `${run[0]}–${run.at(-1)}`));
    return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
  }
}

class Writer {
  readonly lines: string[] = [];
  readonly witnesses = new Alphabet(LETTERS.toUpperCase());
  readonly vertices = new Alphabet(LETTERS);
  private readonly needs: (readonly number[])[];

  constructor(
    private readonly reason: Reason,
    private readonly forbidden: ReadonlySet<number>,
  ) {
    this.needs = needsOf(reason);
  }

  count(): void {
    const { witnesses, required, groups } = this.reason;
    const sentences = witnesses.map((_, need) => `${this.sight(need, new Set())}.`);
    if (required.length > 0) sentences.push(`Besides, ${this.are(required)} required.`);
    sentences.push(
      `No vertex serves twice, so that takes ${counted(this.needs.length, 'guard')}.`,
      ...groups.map((group) => `At most one guard is among ${this.vertices.list(group)}.`),
      `These ${counted(groups.length, 'group')} hold all those vertices, so there are too few guards: a contradiction.`,
    );
    sentences.forEach((sentence, index) => this.lines.push(`${index + 1}. ${sentence}`));
  }

  /** `path` is the number of the case that the steps are in. */
  steps(steps: readonly Step[], before: Iterable<number>, path = ''): void {
    const banned = new Set(before);
    const indent = '   '.repeat(path.split('.').length - 1);
    for (const [index, step] of steps.entries()) {
      const number = `${path}${index + 1}.`;
      this.lines.push(`${indent}${number} ${'among' in step ? this.opening(step) : this.deduction(step, banned)}`);
      if ('among' in step) {
        this.steps(step.steps, [...banned, ...step.bans], number);
        this.lines[this.lines.length - 1] += ` So ${this.are(step.among)} banned.`;
      }
      for (const vertex of 'among' in step ? step.among : step.bans) banned.add(vertex);
    }
  }

  private opening({ among, bans }: Case): string {
    return `Case: suppose that ${this.guardAmong(among)}. That bans ${this.vertices.list(bans)}.`;
  }

  private deduction({ need, bans }: Deduction, banned: ReadonlySet<number>): string {
    const left = this.needs[need].filter((vertex) => !banned.has(vertex) && !this.forbidden.has(vertex));
    if (need >= this.reason.witnesses.length) {
      const vertex = this.vertices.list(this.needs[need]);
      const rest = left.length > 0 ? `; that bans ${this.vertices.list(bans)}` : ', but banned: a contradiction';
      return `The vertex ${vertex} is required${rest}.`;
    }
    const sight = this.sight(need, banned);
    if (left.length === 0) return `${sight}, so no guard sees ${this.witnesses.list([need])}: a contradiction.`;
    const guard =
      left.length > 1 && left.length === this.needs[need].length ? 'one of them is a guard' : this.guardAmong(left);
    return `${sight}, so ${guard}; ${left.length > 1 ? 'whichever it is, that' : 'that'} bans ${this.vertices.list(bans)}.`;
  }

  /** Who sees a witness, and which of them are out. */
  private sight(witness: number, banned: ReadonlySet<number>): string {
    const viewers = this.needs[witness];
    const clauses = [
      `Only ${this.vertices.list(viewers)} ${viewers.length > 1 ? 'see' : 'sees'} ${this.witnesses.list([witness])}`,
    ];
    for (const [out, word] of [
      [this.forbidden, 'forbidden'],
      [banned, 'banned'],
    ] as const) {
      const those = viewers.filter((viewer) => out.has(viewer));
      if (those.length > 0)
        clauses.push(`${those.length > 2 && those.length === viewers.length ? 'all are' : this.are(those)} ${word}`);
    }
    return clauses.join('; ');
  }

  private guardAmong(vertices: readonly number[]): string {
    const { length } = vertices;
    return `${length < RUN ? this.vertices.list(vertices, 'or') : `one of ${this.vertices.list(vertices)}`} is a guard`;
  }

  private are(vertices: readonly number[]): string {
    return `${this.vertices.list(vertices)} ${vertices.length > 1 ? 'are' : 'is'}`;
  }
}
