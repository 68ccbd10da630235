// Lays and lifts the wires of a `Wiring`. A new wire may start anywhere along one net and end anywhere along another,
// so nets grow into trees that reach around each other instead of being crossed many times.
//
// One rule limits this. A wire has one sign at a net, so the two signs may meet in only one junction, the *hub*:
// each branch of the hub then leads to edges of one sign alone. A net without signs has 0 on all its wires.
import type { Random } from '../../support/random.js';
import { FaceSearch, type Route } from './face-search.js';
import { NONE } from '../graph.js';
import type { Wiring } from './tracks.js';

/** One end of a wire that is to be laid: any junction of the tree that it must join, and its sign there. */
export interface Terminal {
  readonly node: number;
  readonly sign: number;
}

/** The places where a tree may be joined. */
export interface Taps extends Terminal {
  /** Each stands for a point on its edge; or, if it leaves the hub with the other sign, for the corner before it. */
  readonly darts: number[];
  readonly hub: number;
  /** The sign of the wires that may be tapped. */
  readonly tappedSign: number;
}

/** Walking a tree's wire takes about as long as searching this many darts. */
const WORK_PER_TAP = 10;

export class Router {
  readonly search: FaceSearch;

  constructor(
    readonly wiring: Wiring,
    private readonly random: Random,
  ) {
    this.search = new FaceSearch(wiring, random);
  }

  /** Joins two trees by a wire with the fewest crossings. */
  connect(one: Terminal, other: Terminal): void {
    const from = this.taps(one);
    const to = this.taps(other);
    const end = from.darts.length > 0 && to.darts.length > 0 ? this.search.run(from.darts, to.darts) : NONE;
    if (end !== NONE) return this.lay(from, this.search.routeTo(end), to, end);
    // Separate components can be turned so that any face of one meets any face of the other.
    const anyOf = ({ darts }: Taps): number => darts[this.random.below(darts.length)] ?? NONE;
    this.lay(from, { start: anyOf(from), crossed: [] }, to, anyOf(to));
  }

  /** Runs a wire from a tree along a route, to end at a junction that has no wires yet. */
  extend(from: Taps, route: Route, lone: Terminal): void {
    this.lay(from, route, this.taps(lone), NONE);
  }

  /** Removes the wire that leaves a junction by `dart`, and any dead end that this leaves at its far side. */
  lift(dart: number): { near: Terminal; far: Terminal } {
    const { wiring } = this;
    const back = wiring.farEnd(dart);
    const near = { node: wiring.tail[dart], sign: wiring.sign[dart] };
    const far = { node: wiring.tail[back], sign: wiring.sign[back] };
    wiring.removeWire(dart);
    return { near, far: this.prune(far) };
  }

  /** Removes a dead end of a net's tree, and gives a junction that remains. */
  prune({ node, sign }: Terminal): Terminal {
    const { wiring } = this;
    for (let dart = wiring.someDart[node]; dart !== NONE; dart = wiring.someDart[node]) {
      if (wiring.next[dart] !== dart || !wiring.isBranch(dart)) break;
      const heir = wiring.tail[wiring.farEnd(dart)];
      wiring.removeWire(dart);
      this.retire(node, heir);
      node = heir;
    }
    return { node, sign };
  }

  /** Removes a junction that no longer joins anything. If it was the hub, a neighbour takes that over. */
  tidy(junction: number): void {
    const { wiring } = this;
    if (wiring.net[junction] < 0) return;
    const { node } = this.prune({ node: junction, sign: 0 });
    const first = wiring.someDart[node];
    if (first === NONE || wiring.next[first] === first || wiring.next[wiring.next[first]] !== first) return;
    const branch = this.random.shuffle([first, wiring.next[first]]).find((dart) => wiring.isBranch(dart));
    if (branch === undefined) return;
    const far = wiring.farEnd(branch);
    wiring.sign[far] = wiring.sign[wiring.next[branch]];
    this.retire(node, wiring.tail[far]);
  }

  taps({ node, sign }: Terminal): Taps {
    const { wiring } = this;
    const upward = wiring.descendants(node);
    const junctions = [node, ...upward.map((dart) => wiring.tail[dart])];
    const hub = junctions.find((junction) => wiring.isHub(junction)) ?? NONE;
    const tappedSign = hub === NONE && wiring.someDart[node] !== NONE ? wiring.sign[wiring.someDart[node]] : sign;
    const darts: number[] = [];
    for (const [index, junction] of junctions.entries()) {
      for (const first of wiring.around(junction)) {
        this.search.work += WORK_PER_TAP;
        if (wiring.sign[first] !== tappedSign) {
          if (junction === hub && wiring.sign[wiring.previous[first]] !== tappedSign) darts.push(first);
        } else if (index === 0 || first !== upward[index - 1]) {
          for (let dart = first; dart !== NONE; dart = wiring.onward(dart)) darts.push(dart, dart ^ 1);
        }
      }
    }
    return { node, sign, darts, hub, tappedSign };
  }

  private lay(from: Taps, { start, crossed }: Route, to: Taps, end: number): void {
    let dart = this.wiring.newEdge();
    this.tap(from, start, dart);
    this.tap(to, end, dart ^ 1);
    for (const obstacle of crossed) dart = this.wiring.cross(dart, obstacle);
  }

  private tap({ node, sign, hub, tappedSign }: Taps, place: number, dart: number): void {
    const { wiring } = this;
    if (place === NONE) return wiring.attach(dart, node, NONE, sign);
    const isCorner = wiring.tail[place] === hub && wiring.sign[place] !== tappedSign;
    const before = isCorner ? place : wiring.subdivide(place, wiring.net[node], tappedSign);
    wiring.attach(dart, wiring.tail[before], before, sign);
  }

  private retire(node: number, heir: number): void {
    this.wiring.anchor[this.wiring.net[node]] = heir;
    this.wiring.dissolve(node);
  }
}
