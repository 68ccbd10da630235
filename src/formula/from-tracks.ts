// Turns a drawing of the incidence graph into P3SAT by putting a fragment in the place of each node. Fragments keep
// the cyclic order of the node's edges, so the result is planar.
//
// An edge stands for "one of my ends must be true". Between two stubs it becomes a 2-clause, and between a stub and a
// clause it becomes the stub's occurrence there. So truth travels along a track, from a variable to a clause:
//
//                    ╭── fan-out ──────────╳────────── or ──╮
//      variable's hub                   crossover            clause's root
//                    ╰── fan-out ─── …             … ─── or ─╯
//
// The steps follow that direction, because each new variable is recorded with its value under an assignment of the
// source, and that value comes from the fragments before it.
import { NONE } from '../graph/graph.js';
import { CROSSING, type Tracks } from '../graph/crossings/tracks.js';
import { crossover, falseStub, freeStub, ring } from './fragments.js';
import { not, type P3satBuilder } from './p3sat-builder.js';
import { signalOf } from './formula-map.js';
import { invariant } from '../support/invariant.js';
import type { Meaning, Prepared } from './prepare.js';

/** Nets are numbered as in the formula's `IncidenceGraph`. */
export function writeTracks(out: P3satBuilder, tracks: Tracks, formula: Prepared): void {
  const { variables, clauseOrigins } = formula;
  const writer = new TracksWriter(out, tracks);
  writeVariables(out, writer, formula);
  const clauseTrees = clauseOrigins.map((_, index) => writer.evaluateClause(tracks.anchor[variables + index]));
  writer.writeCrossovers();
  for (const [index, junctions] of clauseTrees.entries()) {
    for (const darts of junctions) writer.writeOr(darts, clauseOrigins[index]);
  }
  writer.joinStubs();
}

/** The source's variables come first, and are read back from a solution. Those that cut up huge nodes are not. */
function writeVariables(out: P3satBuilder, writer: TracksWriter, { variables, extras }: Prepared): void {
  const original = variables - extras.length;
  for (let variable = 1; variable <= original; variable++) {
    const literal = writer.writeVariable(variable - 1, { value: signalOf(variable), origin: variable });
    if (literal !== 0) out.readBack(variable, literal);
  }
  extras.forEach((meaning, index) => writer.writeVariable(original + index, meaning));
}

class TracksWriter {
  /** By dart: the stub that its tail offers to the edge, or 0. */
  private readonly stub: Int32Array;
  /** By dart: the signal that says whether its tail is the true end of the edge. */
  private readonly value: Int32Array;

  constructor(
    private readonly out: P3satBuilder,
    private readonly tracks: Tracks,
  ) {
    this.stub = new Int32Array(tracks.darts);
    this.value = new Int32Array(tracks.darts);
  }

  /** Each literal spreads from the hub through a tree of fan-outs. Gives a literal to read it from, or 0. */
  writeVariable(net: number, variable: Meaning): number {
    const { tracks } = this;
    const anchor = tracks.anchor[net];
    if (tracks.someDart[anchor] === NONE) return 0;
    const junctions = tracks.descendants(anchor).map((dart) => tracks.tail[dart]);
    const hub = junctions.find((junction) => tracks.isHub(junction)) ?? anchor;
    const literal = this.writeHub(variable, tracks.around(hub));
    for (const up of tracks.descendants(hub)) {
      this.stub[up] = this.fanOut(variable, tracks.around(tracks.tail[up], up).slice(1));
    }
    return literal;
  }

  /** Sends the truth of each subtree towards the root. Gives each junction's darts, with the upward one last. */
  evaluateClause(root: number): number[][] {
    const { tracks } = this;
    const junctions = tracks.descendants(root).map((up) => tracks.around(tracks.tail[up], tracks.next[up]));
    for (const darts of junctions.toReversed()) {
      const inputs = darts.slice(0, -1).map((dart) => this.value[dart ^ 1]);
      const anyInput = inputs.reduce((any, input) => this.out.or(any, input));
      this.send(darts.at(-1)!, anyInput);
    }
    return [tracks.around(root), ...junctions];
  }

  writeCrossovers(): void {
    for (let node = 0; node < this.tracks.nodes; node++) {
      if (this.tracks.net[node] !== CROSSING) continue;
      const darts = this.tracks.around(node);
      invariant(darts.length === 4, 'two tracks meet at a crossing');
      const stubs = crossover(this.out, this.value[darts[0]], this.value[darts[1]]);
      for (const [index, dart] of darts.entries()) this.stub[dart] = stubs[index];
    }
  }

  /**
   * A junction of a clause's tree, as a chain of 3-clauses: (a b c d) becomes (a b -s) (s c d), where s says that a or b
   * is true. Only the last clause of the chain can be violated, and only at the root.
   */
  writeOr(darts: readonly number[], origin: number): void {
    const { out } = this;
    let clause: number[] = [];
    for (const [index, dart] of darts.entries()) {
      if (clause.length === 2 && index < darts.length - 1) {
        const eitherIsTrue = out.or(out.value(clause[0]), out.value(clause[1]));
        const [soFar, notSoFar] = ring(out, eitherIsTrue, [1, -1]);
        out.clause([...clause, notSoFar], origin);
        clause = [soFar];
      }
      clause.push(this.takeStub(dart ^ 1));
    }
    while (clause.length < 2) clause.push(falseStub(out));
    out.clause(clause, origin);
  }

  /** The edges that no clause has taken become 2-clauses. */
  joinStubs(): void {
    const { stub } = this;
    for (let dart = 0; dart < stub.length; dart += 2) {
      invariant((stub[dart] === 0) === (stub[dart + 1] === 0), 'an edge has a stub at both ends or at neither');
      if (stub[dart] !== 0) this.out.clause([stub[dart], stub[dart + 1]]);
    }
  }

  /** Two junctions of one clause have no stub between them, until the first of them asks. */
  private takeStub(dart: number): number {
    const { stub } = this;
    if (stub[dart] === 0) [stub[dart], stub[dart ^ 1]] = ring(this.out, this.value[dart], [1, -1]);
    const taken = stub[dart];
    stub[dart] = 0;
    return taken;
  }

  /**
   * The junction where a variable's two signs meet. A lone occurrence gets a free stub. One run of each sign needs only
   * two trees of fan-outs. Anything else gets a ring of copies, one for each run. Gives a literal that equals the variable.
   */
  private writeHub(variable: Meaning, darts: number[]): number {
    const { out } = this;
    const { sign } = this.tracks;
    if (darts.length === 1) {
      const stub = freeStub(out, this.valueAt(variable, darts[0]), variable.origin);
      this.feed(variable, darts, stub);
      return sign[darts[0]] * stub;
    }
    const runs = runsOfOneSign(darts, sign);
    if (runs.length === 2 && darts.length > 2) {
      // The two trees meet root to root.
      const [longer, other] = runs.toSorted((a, b) => b.length - a.length);
      const root = this.fanOut(variable, longer);
      this.feed(variable, other, root);
      return sign[other[0]] * root;
    }
    const groups = runs.length > 1 ? runs : halves(darts);
    const signs = groups.map((group) => sign[group[0]]);
    const stubs = ring(out, variable.value, signs, variable.origin);
    groups.forEach((group, i) => this.feed(variable, group, stubs[i]));
    return signs[0] * stubs[0];
  }

  /** The signal of the literal that leaves a variable's junction by `dart`. */
  private valueAt({ value }: Meaning, dart: number): number {
    return this.tracks.sign[dart] > 0 ? value : not(value);
  }

  /** Serves two or more darts of one sign. The stub that it gives must be false for any of theirs to be true. */
  private fanOut(variable: Meaning, darts: number[]): number {
    const fork = this.out.variable(not(this.valueAt(variable, darts[0])), variable.origin);
    for (const half of halves(darts)) this.feed(variable, half, -fork);
    return fork;
  }

  /** Lets a stub serve these darts: directly if there is one, and otherwise through a fan-out. */
  private feed(variable: Meaning, darts: number[], stub: number): void {
    if (darts.length > 1) return this.out.clause([stub, this.fanOut(variable, darts)]);
    this.stub[darts[0]] = stub;
    this.send(darts[0], this.out.value(stub));
  }

  /** Records a signal along a whole track, through all of its crossings. */
  private send(first: number, value: number): void {
    for (let dart = first; dart !== NONE; dart = this.tracks.onward(dart)) {
      this.value[dart] = value;
      this.value[dart ^ 1] = not(value);
    }
  }
}

function halves(darts: number[]): number[][] {
  return [darts.slice(0, darts.length >> 1), darts.slice(darts.length >> 1)];
}

/** The darts around a junction, cut wherever the sign changes. The last run may wrap around. */
function runsOfOneSign(darts: number[], sign: Int32Array): number[][] {
  const starts = darts.flatMap((dart, i) => (sign[dart] === sign[darts.at(i - 1)!] ? [] : [i]));
  if (starts.length === 0) return [darts];
  const twice = darts.concat(darts);
  return starts.map((start, i) => twice.slice(start, starts[i + 1] ?? starts[0] + darts.length));
}
