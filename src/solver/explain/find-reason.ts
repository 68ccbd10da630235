// From the grounds of a "no" to a small reason.
//
//   a count, two witnesses, or the part that a proof uses --> shrink --> steps, the count, or a proof
//                     ^                                         |
//                     +---- without one of its witnesses <------+     a few times, for a smaller one
//
// The grounds may hold only the shorter conflicts, so those of the distance itself are measured for the shrinking.
import { targetsWithin } from '../../geometry/paths/geodesics.js';
import type { Box, GridPoint, Polygon } from '../../geometry/polygon.js';
import { eachList, indices, listAt, listCount, listsOf } from '../../support/lists.js';
import { Stopped, ticker, type Stoppable, type Tick } from '../../support/stop.js';
import { bundledEngine } from '../bundled-engine.js';
import type { Conditions } from '../conditions.js';
import type { Grounds } from '../decide.js';
import { coveringOf, eachConflict, type GuardClauses } from '../encoding/clauses.js';
import { findWitnessPlaces } from '../encoding/witnesses.js';
import type { ProofLog } from '../proofs/proof.js';
import { LocalSearch } from '../search/local-search.js';
import { ViewerFinder } from '../sight/viewer-finder.js';
import { argue } from './argument.js';
import { excerptOf, witnessesInProof, type Excerpt } from './excerpt.js';
import { groupsOf, pairsIn, type Pair } from './groups.js';
import { needsOf, type Reason, type Witness } from './reason.js';
import { shrink } from './shrink.js';

/** No reason smaller than this is searched for, since pairs of witnesses are all tried at the start. */
const SMALL = 3;
/** More witnesses take a while to shrink, so they are offered as they are first. */
const MANY = 100;
/** The searches for a smaller reason: at most so many, and on so many literals in all. */
const RETRIES = { most: 12, literals: 2_000_000 };
/** What the local search may spend on guards for all witnesses of a count but one. */
const EFFORT = 5_000_000;

export class ReasonFinder {
  private readonly tick: Tick;
  private readonly viewerFinder: ViewerFinder;
  private readonly required: readonly number[];
  private readonly forbidden: ReadonlySet<number>;

  constructor(
    private readonly polygon: Polygon,
    private readonly radius: number,
    conditions: Conditions | undefined,
    private readonly run: Stoppable,
  ) {
    this.tick = ticker(run.shouldStop);
    this.viewerFinder = new ViewerFinder(polygon, this.tick);
    this.required = conditions?.require ?? [];
    this.forbidden = new Set(conditions?.forbid);
  }

  /** For floor that only forbidden vertices see. */
  async *fromHiddenFloor([x, y]: Box): AsyncGenerator<Reason> {
    yield this.complete(await this.shrunk([this.witnessAt([x, y])]));
  }

  /** Ever better reasons. */
  async *fromGrounds({ floor, conflicts, shortage }: Grounds): AsyncGenerator<Reason> {
    const places = floor.covering.witnesses ?? findWitnessPlaces(this.polygon, this.tick);
    const witnessesAt = (numbers: readonly number[]): Witness[] =>
      numbers.filter((i) => 2 * i < places.length).map((i) => this.witnessAt([places[2 * i], places[2 * i + 1]]));
    const clauses = { ...floor.covering, conflicts };
    const pair = clashingPair(clauses, this.tick);
    const first = witnessesAt(pair ?? shortage?.witnesses ?? (await witnessesInProof(clauses, this.run))!);

    if (shortage && !pair) {
      const required = this.required.filter((_, i) => shortage.witnesses.includes(places.length / 2 + i));
      const counted: Reason = {
        witnesses: first,
        required,
        groups: shortage.groups,
        evidence: { by: 'count' },
        minimal: false,
      };
      return yield* this.fromCount(counted);
    }
    if (first.length > MANY) yield this.complete(first, false);
    let best = await this.shrunk(first);
    yield this.complete(best);

    const lists = [...eachList(clauses.viewers)];
    let rest = [...lists.keys()];
    let last = best;
    const retries = Math.min(RETRIES.most, RETRIES.literals / (clauses.viewers.items.length + conflicts.items.length));
    for (let retry = 1; retry <= retries && best.length > SMALL; retry++) {
      const dropped = String(last[0].viewers.filter((viewer) => !this.forbidden.has(viewer)));
      rest = rest.filter((i) => String(lists[i].toSorted()) !== dropped);
      const others = { ...coveringOf(this.polygon, listsOf(rest.map((i) => lists[i]))), conflicts };
      const core = await witnessesInProof(others, { ...this.run, glance: true });
      if (!core || core.length > MANY) return;
      last = await this.shrunk(witnessesAt(core.map((i) => rest[i])));
      if (last.length >= best.length) continue;
      best = last;
      yield this.complete(best);
    }
  }

  /** The cell around a grid square. Its sides are at the nearest viewers, since a vertex on a side sees all of it. */
  private witnessAt([x, y]: GridPoint): Witness {
    const viewers = [...this.viewerFinder.viewersOf(x, y)];
    const box: [...Box] = [-Infinity, -Infinity, Infinity, Infinity];
    for (const viewer of viewers) {
      for (const [axis, at] of [this.polygon.xs[viewer], this.polygon.ys[viewer]].entries()) {
        if (at <= [x, y][axis]) box[axis] = Math.max(box[axis], at);
        else box[axis + 2] = Math.min(box[axis + 2], at);
      }
    }
    return { box, viewers };
  }

  /** The SAT solver alone is lost among pigeons and holes, so here the local search and the pruner go before it. */
  private async *fromCount(counted: Reason): AsyncGenerator<Reason> {
    let reason = counted;
    yield reason;
    const { conflictsOf } = this.clausesFor(counted.witnesses);
    for (const witness of counted.witnesses) {
      const others = reason.witnesses.filter((other) => other !== witness);
      const rest = excerptOf(this.allowedFor(others), (vertex) => conflictsOf(vertex).keys());
      if (new LocalSearch(rest, (vertex) => listAt(rest.conflicts, vertex), [], this.tick).run(EFFORT)) continue;
      const { status } = await bundledEngine(rest, this.run);
      if (status === 'unknown') throw new Stopped();
      if (status === 'sat') continue;
      reason = await this.complete(others, false);
      yield reason;
    }
    yield { ...reason, minimal: true };
  }

  /** Witnesses with many viewers go first, and stand first among those that stay. */
  private async shrunk(found: readonly Witness[]): Promise<Witness[]> {
    const witnesses = found.toSorted((a, b) => b.viewers.length - a.viewers.length);
    const kept = await shrink(this.clausesFor(witnesses).excerpt, { ...this.run, granted: this.required.length });
    return kept.map((witness) => witnesses[witness]);
  }

  private allowedFor(witnesses: readonly Witness[]): number[][] {
    const needs = needsOf({ witnesses, required: this.required });
    return needs.map((need) => need.filter((vertex) => !this.forbidden.has(vertex)));
  }

  /** Adds the groups and the evidence. */
  private async complete(found: readonly Witness[], minimal = true): Promise<Reason> {
    const witnesses = found.toReversed();
    const { excerpt, conflictsOf } = this.clausesFor(witnesses);
    const { vertices } = excerpt;
    const claim = { witnesses, required: this.required, minimal };
    const steps = argue(excerpt);
    if (steps) {
      const groups = groupsOf(pairsIn(steps, needsOf(claim), this.forbidden), conflictsOf);
      return { ...claim, groups, evidence: { by: 'steps', steps } };
    }
    const proof: ProofLog = {};
    const { status } = await bundledEngine(excerpt, { ...this.run, proof });
    if (status === 'unknown') throw new Stopped();
    if (status === 'sat') throw new Error('guards see all witnesses of a reason');
    const pairs = Array.from(eachConflict(excerpt.conflicts), ([a, b]): Pair => [vertices[a], vertices[b]]);
    return {
      ...claim,
      groups: groupsOf(pairs, conflictsOf),
      evidence: { by: 'proof', draft: proof.refuted!.draft, vertices },
    };
  }

  private clausesFor(witnesses: readonly Witness[]): {
    excerpt: Excerpt;
    conflictsOf: (vertex: number) => Map<number, number>;
  } {
    const allowed = this.allowedFor(witnesses);
    const vertices = new Set(allowed.flat());
    const close = new Map<number, Map<number, number>>();
    for (const vertex of vertices) {
      this.tick(100);
      close.set(vertex, targetsWithin(this.polygon, vertex, vertices, this.radius));
    }
    return {
      excerpt: excerptOf(allowed, (vertex) => close.get(vertex)!.keys()),
      conflictsOf: (vertex) => close.get(vertex)!,
    };
  }
}

/** Two witnesses, of which each viewer of the one is too close to each of the other. They have the fewest viewers. */
function clashingPair({ viewers, seenBy, conflicts }: GuardClauses, tick: Tick): number[] | undefined {
  const sizeOf = (witness: number): number => viewers.starts[witness + 1] - viewers.starts[witness];
  const hits = new Int32Array(listCount(conflicts));
  let best: number[] | undefined;
  for (const witness of indices(listCount(viewers))) {
    const room = (): number => (best ? sizeOf(best[0]) + sizeOf(best[1]) : Infinity) - sizeOf(witness);
    // Each pair is met from its smaller witness.
    if (room() <= sizeOf(witness)) continue;
    const nearEach = Array.from(listAt(viewers, witness), (viewer) => listAt(conflicts, viewer));
    let common = nearEach[0];
    for (const near of nearEach) {
      if (common.length < sizeOf(witness)) break;
      tick(near.length);
      for (const vertex of near) hits[vertex] = 1;
      common = common.filter((vertex) => hits[vertex]);
      for (const vertex of near) hits[vertex] = 0;
    }
    if (common.length < sizeOf(witness)) continue;
    const banned = new Set(common);
    for (const other of new Set([...common].flatMap((vertex) => [...listAt(seenBy, vertex)]))) {
      if (sizeOf(other) < room() && listAt(viewers, other).every((viewer) => banned.has(viewer)))
        best = [witness, other];
    }
  }
  return best;
}
