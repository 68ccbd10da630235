import { NONE, type PlaneGraph } from '../graph.js';

/** In place of a net, these mark a node where two tracks cross and a node that is not in use. */
export const CROSSING = -1;
const UNUSED = -2;

/**
 * A plane graph that can be edited, in which each node of an original graph has grown into a tree, its *net*.
 * Every node is a junction of some net, or a crossing. A *track* runs from a junction straight through any crossings
 * to another junction: of the same net if it is a branch of the tree, of another net if it is an original edge.
 *
 * Darts are as in `PlaneGraph`. The face of dart `d` goes on with `next[d ^ 1]`, and holds the corner before `d`.
 */
export class Tracks {
  /** By dart. A dart that is not in use has no tail. */
  tail: Int32Array;
  next: Int32Array;
  previous: Int32Array;
  /** By dart: the sign of its track as seen from the junction that it leaves. */
  sign: Int32Array;
  /** By node. */
  net: Int32Array;
  someDart: Int32Array;
  /** By net: one of its junctions. */
  readonly anchor: Int32Array;

  nodes: number;
  darts: number;
  crossings = 0;
  private readonly unusedNodes: number[] = [];
  private readonly unusedEdges: number[] = [];

  constructor({ nodes, ends, next }: PlaneGraph, signs: Int32Array) {
    this.nodes = nodes;
    this.darts = ends.length;
    this.tail = ends.slice();
    this.next = next.slice();
    this.sign = signs.slice();
    this.previous = new Int32Array(ends.length);
    this.someDart = new Int32Array(nodes).fill(NONE);
    this.net = this.someDart.map((_, node) => node);
    this.anchor = this.net.slice();
    for (let dart = 0; dart < ends.length; dart++) {
      this.previous[next[dart]] = dart;
      this.someDart[ends[dart]] = dart;
    }
  }

  /** The darts that leave a node, anticlockwise from `first`. */
  around(node: number, first = this.someDart[node]): number[] {
    if (first === NONE) return [];
    const darts = [first];
    for (let dart = this.next[first]; dart !== first; dart = this.next[dart]) darts.push(dart);
    return darts;
  }

  /** The dart that goes on from `dart` across a crossing, or NONE if it ends at a junction. */
  onward(dart: number): number {
    return this.net[this.tail[dart ^ 1]] === CROSSING ? this.next[this.next[dart ^ 1]] : NONE;
  }

  /** The dart by which the track of `dart` leaves the junction that it leads to. */
  farEnd(dart: number): number {
    for (let after = this.onward(dart); after !== NONE; after = this.onward(dart)) dart = after;
    return dart ^ 1;
  }

  /** Whether the track that leaves a junction by `dart` stays within its net. */
  isBranch(dart: number): boolean {
    return this.net[this.tail[dart]] === this.net[this.tail[this.farEnd(dart)]];
  }

  /** Whether tracks of both signs meet at a junction. */
  isHub(node: number): boolean {
    const first = this.someDart[node];
    if (first === NONE) return false;
    let dart = this.next[first];
    while (dart !== first && this.sign[dart] === this.sign[first]) dart = this.next[dart];
    return dart !== first;
  }

  /** For each junction in the tree of `root` but `root` itself, its dart towards `root`; parents come first. */
  descendants(root: number): number[] {
    const upward: number[] = [];
    const { tail, next, net, someDart } = this;
    for (let i = -1; i < upward.length && someDart[root] !== NONE; i++) {
      const first = i < 0 ? someDart[root] : upward[i];
      let dart = first;
      do {
        const far = i < 0 || dart !== first ? this.farEnd(dart) : NONE;
        if (far !== NONE && net[tail[far]] === net[root]) upward.push(far);
        dart = next[dart];
      } while (dart !== first);
    }
    return upward;
  }

  /** The even dart of a new edge, not yet attached at either end. */
  newEdge(): number {
    if (this.unusedEdges.length > 0) return this.unusedEdges.pop()!;
    if (this.darts === this.tail.length) {
      [this.tail, this.next, this.previous, this.sign] = [this.tail, this.next, this.previous, this.sign].map(doubled);
    }
    this.darts += 2;
    return this.darts - 2;
  }

  /** Puts a loose dart into the corner before dart `before`, or at `node` if that has no darts. */
  attach(dart: number, node: number, before: number, sign: number): void {
    const prior = before === NONE ? dart : this.previous[before];
    const after = before === NONE ? dart : before;
    this.next[prior] = dart;
    this.previous[after] = dart;
    this.someDart[node] = dart;
    this.next[dart] = after;
    this.previous[dart] = prior;
    this.tail[dart] = node;
    this.sign[dart] = sign;
  }

  /** Puts a new node into the edge of `dart`. Gives the new dart that goes on from it in the same face. */
  subdivide(dart: number, net: number, sign: number): number {
    if (this.unusedNodes.length === 0 && this.nodes === this.net.length) {
      [this.net, this.someDart] = [this.net, this.someDart].map(doubled);
    }
    const node = this.unusedNodes.pop() ?? this.nodes++;
    this.net[node] = net;
    const onward = this.newEdge();
    this.replace(dart ^ 1, onward ^ 1);
    this.attach(dart ^ 1, node, NONE, sign);
    this.attach(onward, node, dart ^ 1, sign);
    return onward;
  }

  /** Makes the edge of `dart` cross that of `crossed`, from the latter's face. Gives the dart beyond the crossing. */
  cross(dart: number, crossed: number): number {
    const aside = this.subdivide(crossed, CROSSING, 0);
    const beyond = this.newEdge();
    this.replace(dart ^ 1, beyond ^ 1);
    this.attach(dart ^ 1, this.tail[aside], aside, 0);
    this.attach(beyond, this.tail[aside], crossed ^ 1, 0);
    this.crossings++;
    return beyond;
  }

  /** Removes the track that leaves a junction by `first`. Gives the number of crossings that go with it. */
  removeTrack(first: number): number {
    const darts = [first];
    for (let dart = this.onward(first); dart !== NONE; dart = this.onward(dart)) darts.push(dart);
    const crossings = darts.slice(1).map((dart) => this.tail[dart]);
    for (const dart of darts) this.removeEdge(dart);
    const before = this.crossings;
    // A track that crosses itself passes the same node twice.
    for (const node of crossings) {
      if (this.net[node] === UNUSED) continue;
      this.dissolve(node);
      this.crossings--;
    }
    return before - this.crossings;
  }

  /** Removes a node that has no edges, or two that then become one. */
  dissolve(node: number): void {
    const kept = this.someDart[node];
    if (kept !== NONE) {
      const dropped = this.next[kept];
      this.replace(dropped ^ 1, kept);
      this.tail[dropped] = NONE;
      this.unusedEdges.push(dropped & ~1);
    }
    this.net[node] = UNUSED;
    this.unusedNodes.push(node);
  }

  private removeEdge(dart: number): void {
    this.detach(dart);
    this.detach(dart ^ 1);
    this.unusedEdges.push(dart & ~1);
  }

  private replace(old: number, dart: number): void {
    this.attach(dart, this.tail[old], old, this.sign[old]);
    this.detach(old);
  }

  private detach(dart: number): void {
    const { next, previous } = this;
    this.someDart[this.tail[dart]] = next[dart] === dart ? NONE : next[dart];
    next[previous[dart]] = next[dart];
    previous[next[dart]] = previous[dart];
    this.tail[dart] = NONE;
  }
}

function doubled(array: Int32Array): Int32Array {
  const larger = new Int32Array(2 * array.length + 2);
  larger.set(array);
  return larger;
}
