// Turns a drawing of the incidence graph into P3SAT by putting a fragment in the place of each node. Fragments keep
// the cyclic order of the node's edges, so the result is planar. An edge stands for "one of my ends must be true":
// between two ports it is a 2-clause, and between a port and a clause it is the port's occurrence there.
import { NONE } from '../graph/graph.js';
import { CROSSING, type Wiring } from '../graph/crossings/tracks.js';
import { crossover, falsePort, freePort, ring } from './fragments.js';
import { not, type P3satBuilder } from './p3sat-builder.js';
import { signalOf } from './formula-map.js';
import type { Meaning, Prepared } from './prepare.js';

/** Nets are numbered as in the formula's `IncidenceGraph`. */
export function writeWiring(out: P3satBuilder, wiring: Wiring, formula: Prepared): void {
  const { variables, clauseOrigins, extras } = formula;
  const writer = new WiringWriter(out, wiring);
  const original = variables - extras.length;
  for (let variable = 1; variable <= variables; variable++) {
    const meaning =
      variable > original ? extras[variable - original - 1] : { value: signalOf(variable), origin: variable };
    const literal = writer.writeVariable(variable - 1, meaning);
    if (variable <= original && literal !== 0) out.readBack(variable, literal);
  }
  const trees = clauseOrigins.map((_, index) => writer.evaluateClause(wiring.anchor[variables + index]));
  writer.writeCrossovers();
  trees.forEach((junctions, index) => junctions.forEach((darts) => writer.writeOr(darts, clauseOrigins[index])));
  writer.joinPorts();
}

class WiringWriter {
  /** By dart: the port that its tail offers to the edge, or 0. */
  private readonly port: Int32Array;
  /** By dart: the signal that says whether its tail is the true end of the edge. */
  private readonly value: Int32Array;

  constructor(
    private readonly out: P3satBuilder,
    private readonly wiring: Wiring,
  ) {
    this.port = new Int32Array(wiring.darts);
    this.value = new Int32Array(wiring.darts);
  }

  /** Each literal spreads from the hub through a tree of fan-outs. Gives a literal to read it from, or 0. */
  writeVariable(net: number, variable: Meaning): number {
    const { wiring } = this;
    const anchor = wiring.anchor[net];
    if (wiring.someDart[anchor] === NONE) return 0;
    const junctions = wiring.descendants(anchor).map((dart) => wiring.tail[dart]);
    const hub = junctions.find((junction) => wiring.isHub(junction)) ?? anchor;
    const literal = this.writeHub(variable, wiring.around(hub));
    for (const up of wiring.descendants(hub)) {
      this.port[up] = this.fanOut(variable, wiring.around(wiring.tail[up], up).slice(1));
    }
    return literal;
  }

  /** Sends the truth of each subtree towards the root. Gives each junction's darts, with the upward one last. */
  evaluateClause(root: number): number[][] {
    const { wiring } = this;
    const junctions = wiring.descendants(root).map((up) => wiring.around(wiring.tail[up], wiring.next[up]));
    for (const darts of junctions.toReversed()) {
      const inputs = darts.slice(0, -1).map((dart) => this.value[dart ^ 1]);
      this.send(
        darts[darts.length - 1],
        inputs.reduce((any, input) => this.out.or(any, input)),
      );
    }
    return [wiring.around(root), ...junctions];
  }

  writeCrossovers(): void {
    for (let node = 0; node < this.wiring.nodes; node++) {
      if (this.wiring.net[node] !== CROSSING) continue;
      const darts = this.wiring.around(node);
      crossover(this.out, this.value[darts[0]], this.value[darts[1]]).forEach(
        (port, i) => (this.port[darts[i]] = port),
      );
    }
  }

  /** Only the last of the clauses written can be violated, and only at the root. */
  writeOr(darts: readonly number[], origin: number): void {
    const { out } = this;
    let clause: number[] = [];
    for (const [index, dart] of darts.entries()) {
      if (clause.length === 2 && index < darts.length - 1) {
        const [soFar, notSoFar] = ring(out, out.or(out.value(clause[0]), out.value(clause[1])), [1, -1]);
        out.clause([...clause, notSoFar], origin);
        clause = [soFar];
      }
      clause.push(this.takePort(dart ^ 1));
    }
    while (clause.length < 2) clause.push(falsePort(out));
    out.clause(clause, origin);
  }

  joinPorts(): void {
    const { port } = this;
    for (let dart = 0; dart < port.length; dart += 2)
      if (port[dart] !== 0) this.out.clause([port[dart], port[dart + 1]]);
  }

  /** Two junctions of one clause have no port between them, until the first of them asks. */
  private takePort(dart: number): number {
    const { port } = this;
    if (port[dart] === 0) [port[dart], port[dart ^ 1]] = ring(this.out, this.value[dart], [1, -1]);
    const taken = port[dart];
    port[dart] = 0;
    return taken;
  }

  private writeHub(variable: Meaning, darts: number[]): number {
    const { out } = this;
    const { sign } = this.wiring;
    if (darts.length === 1) {
      const port = freePort(out, this.valueAt(variable, darts[0]), variable.origin);
      this.feed(variable, darts, port);
      return sign[darts[0]] * port;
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
    const ports = ring(out, variable.value, signs, variable.origin);
    groups.forEach((group, i) => this.feed(variable, group, ports[i]));
    return signs[0] * ports[0];
  }

  /** The signal of the literal that leaves a variable's junction by `dart`. */
  private valueAt({ value }: Meaning, dart: number): number {
    return this.wiring.sign[dart] > 0 ? value : not(value);
  }

  /** Serves two or more darts of one sign. The port that it gives must be false for any of theirs to be true. */
  private fanOut(variable: Meaning, darts: number[]): number {
    const fork = this.out.variable(not(this.valueAt(variable, darts[0])), variable.origin);
    for (const half of halves(darts)) this.feed(variable, half, -fork);
    return fork;
  }

  private feed(variable: Meaning, darts: number[], port: number): void {
    if (darts.length > 1) return this.out.clause([port, this.fanOut(variable, darts)]);
    this.port[darts[0]] = port;
    this.send(darts[0], this.out.value(port));
  }

  private send(first: number, value: number): void {
    for (let dart = first; dart !== NONE; dart = this.wiring.onward(dart)) {
      this.value[dart] = value;
      this.value[dart ^ 1] = not(value);
    }
  }
}

function halves(darts: number[]): number[][] {
  return [darts.slice(0, darts.length >> 1), darts.slice(darts.length >> 1)];
}

function runsOfOneSign(darts: number[], sign: Int32Array): number[][] {
  const starts = darts.flatMap((dart, i) => (sign[dart] === sign[darts.at(i - 1)!] ? [] : [i]));
  if (starts.length === 0) return [darts];
  const twice = darts.concat(darts);
  return starts.map((start, i) => twice.slice(start, starts[i + 1] ?? starts[0] + darts.length));
}
