// Finds a proof that a person can follow, with two kinds of step.
//
//   deduction   the viewers that a witness has left are all too close to some vertices, so those are banned
//   case        a guard on some vertex leads to a contradiction, so that vertex is banned
//
// Deductions go on for as long as they ban anything; then a case is opened. Once a contradiction is met, a pass
// backwards keeps only what it rests on. A case then often needs little of its vertex, and takes in all others like it.
import { eachList } from '../../support/lists.js';
import type { Excerpt } from './excerpt.js';
import type { Step } from './reason.js';

/** Beyond these, nobody would read on. */
const MOST = { needs: 100, vertices: 1000, lines: 120, depth: 4 };
/** How often the search may look at a need. */
const EFFORT = 400_000;

/** Vertices, one to a bit. */
type Mask = bigint;

interface Draft {
  /** What the step bans. The contradiction bans nothing. */
  readonly gain: Mask;
  readonly need?: number;
  /** Of a case: what its guard has to ban, and the refutation. */
  readonly inner?: Refutation & { readonly bans: Mask };
}

interface Refutation {
  readonly drafts: Draft[];
  /** The vertices that must be banned beforehand. */
  readonly relies: Mask;
}

/** In the vertices of the polygon. There is none if it would be too long. */
export function argue(excerpt: Excerpt): Step[] | undefined {
  const needs = [...eachList(excerpt.viewers)];
  const { vertices } = excerpt;
  if (needs.length > MOST.needs || vertices.length > MOST.vertices) return undefined;
  const search = new Search(needs.map(maskOf), Array.from(eachList(excerpt.conflicts), maskOf));
  const refutation = search.refute(search.everyone, MOST.depth);
  const outward = (mask: Mask): number[] => membersOf(mask).map((member) => vertices[member]);
  const stepOf = ({ gain, need, inner }: Draft): Step =>
    inner
      ? { among: outward(gain), bans: outward(inner.bans), steps: inner.drafts.map(stepOf) }
      : { need: need!, bans: outward(gain) };
  return refutation && linesIn(refutation.drafts) <= MOST.lines ? refutation.drafts.map(stepOf) : undefined;
}

class Search {
  readonly everyone: Mask;
  private effort = EFFORT;

  constructor(
    private readonly needs: readonly Mask[],
    private readonly conflicts: readonly Mask[],
  ) {
    this.everyone = bit(conflicts.length) - 1n;
  }

  /** Shows that the vertices in `alive` cannot meet all needs, with cases nested at most `depth` deep. */
  refute(alive: Mask, depth: number): Refutation | undefined {
    const drafts: Draft[] = [];
    const lastLeft: Mask[] = [];
    while (this.effort > 0) {
      this.effort -= this.needs.length;
      const empty = this.needs.findIndex((need) => (need & alive) === 0n);
      if (empty >= 0) return this.trim(drafts, empty);
      const before = alive;
      for (const [need, all] of this.needs.entries()) {
        const left = all & alive;
        if (left === 0n) break;
        const gain = left === lastLeft[need] ? 0n : alive & this.closeToAll(left);
        lastLeft[need] = left;
        if (gain) drafts.push({ need, gain });
        alive &= ~gain;
      }
      if (alive !== before) continue;
      const draft = depth > 0 ? this.chooseCase(alive, depth) : undefined;
      if (!draft) break;
      // A case may turn out not to need its guard.
      for (const each of draft.inner!.bans === 0n ? draft.inner!.drafts.slice(0, -1) : [draft]) {
        drafts.push(each);
        alive &= ~each.gain;
      }
    }
    return undefined;
  }

  /** Works on the need that cases without further cases bring nearest to its end. */
  private chooseCase(alive: Mask, depth: number): Draft | undefined {
    const plain = new Map(membersOf(alive).map((vertex) => [vertex, this.suppose(vertex, alive, 0)]));
    const choices = this.needs.map((need) => membersOf(need & alive)).filter((left) => left.length > 1);
    const hardIn = (left: number[]): number => left.filter((vertex) => !plain.get(vertex)).length;
    const [left] = choices.sort((a, b) => hardIn(a) - hardIn(b) || a.length - b.length);
    if (!left) return undefined;
    const mask = maskOf(left);
    const price = (draft: Draft): number => linesIn([draft]) / membersOf(draft.gain & mask).length;
    const [cheapest] = left.flatMap((vertex) => plain.get(vertex) ?? []).sort((a, b) => price(a) - price(b));
    return cheapest ?? this.suppose(left[0], alive, depth - 1);
  }

  private suppose(guard: number, alive: Mask, depth: number): Draft | undefined {
    const refutation = this.refute(alive & ~this.conflicts[guard], depth);
    if (!refutation) return undefined;
    const bans = refutation.relies & alive;
    return { gain: alive & this.closeToAll(bans), inner: { ...refutation, bans, relies: refutation.relies & ~alive } };
  }

  /** The steps that it takes to leave the need `empty` without a vertex. */
  private trim(drafts: readonly Draft[], empty: number): Refutation {
    const kept: Draft[] = [{ need: empty, gain: 0n }];
    let relies = this.needs[empty];
    for (const draft of drafts.toReversed()) {
      const gain = draft.gain & relies;
      if (gain === 0n) continue;
      kept.push({ ...draft, gain });
      relies &= ~gain;
      relies |= draft.inner?.relies ?? this.needs[draft.need!] & ~this.closeToAll(gain);
    }
    return { drafts: kept.reverse(), relies };
  }

  private closeToAll(vertices: Mask): Mask {
    return membersOf(vertices).reduce((common, vertex) => common & this.conflicts[vertex], this.everyone);
  }
}

const linesIn = (drafts: readonly Draft[]): number =>
  drafts.reduce((lines, { inner }) => lines + 1 + (inner ? linesIn(inner.drafts) : 0), 0);

const bit = (vertex: number): Mask => 1n << BigInt(vertex);

const maskOf = (vertices: Iterable<number>): Mask => [...vertices].reduce((mask, vertex) => mask | bit(vertex), 0n);

function membersOf(mask: Mask): number[] {
  const members = [];
  for (let base = 0; mask > 0n; mask >>= 32n, base += 32) {
    for (let word = Number(BigInt.asIntN(32, mask)); word !== 0; word &= word - 1) {
      members.push(base + 31 - Math.clz32(word & -word));
    }
  }
  return members;
}
