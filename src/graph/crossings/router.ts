// Lays and lifts the tracks of a `Tracks`. A new track may start anywhere along one net and end anywhere along another,
// so nets grow into trees that reach around each other instead of being crossed many times.
//
// One rule limits this. A track has one sign at a net, so the two signs may meet in only one junction, the *hub*:
// each branch of the hub then leads to edges of one sign alone. A net without signs has 0 on all its tracks.
import type { Random } from '../../support/random.js';
import { FaceSearch, type Route } from './face-search.js';
import { NONE } from '../graph.js';
import type { Tracks } from './tracks.js';

/** One end of a track that is to be laid: any junction of the tree that it must join, and its sign there. */
export interface Terminal {
  readonly node: number;
  readonly sign: number;
}

/** The places where a tree may be joined. */
export interface Landings extends Terminal {
  /** Each stands for a point on its edge; or, if it leaves the hub with the other sign, for the corner before it. */
  readonly darts: number[];
  readonly hub: number;
  /** The sign of the tracks that may be joined. */
  readonly landingSign: number;
}

/** Walking a tree's track takes about as long as searching this many darts. */
const WORK_PER_LANDING = 10;

export class Router {
  readonly search: FaceSearch;

  constructor(
    readonly tracks: Tracks,
    private readonly random: Random,
  ) {
    this.search = new FaceSearch(tracks, random);
  }

  /** Joins two trees by a track with the fewest crossings. */
  connect(one: Terminal, other: Terminal): void {
    const from = this.landings(one);
    const to = this.landings(other);
    const end = from.darts.length > 0 && to.darts.length > 0 ? this.search.run(from.darts, to.darts) : NONE;
    if (end !== NONE) return this.lay(from, this.search.routeTo(end), to, end);
    // Separate components can be turned so that any face of one meets any face of the other.
    const anyOf = ({ darts }: Landings): number => darts[this.random.below(darts.length)] ?? NONE;
    this.lay(from, { start: anyOf(from), crossed: [] }, to, anyOf(to));
  }

  /** Runs a track from a tree along a route, to end at a junction that has no tracks yet. */
  extend(from: Landings, route: Route, lone: Terminal): void {
    this.lay(from, route, this.landings(lone), NONE);
  }

  /** Removes the track that leaves a junction by `dart`, and any dead end that this leaves at its far side. */
  lift(dart: number): { near: Terminal; far: Terminal } {
    const { tracks } = this;
    const back = tracks.farEnd(dart);
    const near = { node: tracks.tail[dart], sign: tracks.sign[dart] };
    const far = { node: tracks.tail[back], sign: tracks.sign[back] };
    tracks.removeTrack(dart);
    return { near, far: this.prune(far) };
  }

  /** Removes a dead end of a net's tree, and gives a junction that remains. */
  prune({ node, sign }: Terminal): Terminal {
    const { tracks } = this;
    for (let dart = tracks.someDart[node]; dart !== NONE; dart = tracks.someDart[node]) {
      if (tracks.next[dart] !== dart || !tracks.isBranch(dart)) break;
      const heir = tracks.tail[tracks.farEnd(dart)];
      tracks.removeTrack(dart);
      this.retire(node, heir);
      node = heir;
    }
    return { node, sign };
  }

  /** Removes a junction that no longer joins anything. If it was the hub, a neighbour takes that over. */
  tidy(junction: number): void {
    const { tracks } = this;
    if (tracks.net[junction] < 0) return;
    const { node } = this.prune({ node: junction, sign: 0 });
    const first = tracks.someDart[node];
    if (first === NONE || tracks.next[first] === first || tracks.next[tracks.next[first]] !== first) return;
    const branch = this.random.shuffle([first, tracks.next[first]]).find((dart) => tracks.isBranch(dart));
    if (branch === undefined) return;
    const far = tracks.farEnd(branch);
    tracks.sign[far] = tracks.sign[tracks.next[branch]];
    this.retire(node, tracks.tail[far]);
  }

  landings({ node, sign }: Terminal): Landings {
    const { tracks } = this;
    const upward = tracks.descendants(node);
    const { tail, next, previous, sign: signs, someDart } = tracks;
    let hub = tracks.isHub(node) ? node : NONE;
    for (let i = 0; i < upward.length && hub === NONE; i++) if (tracks.isHub(tail[upward[i]])) hub = tail[upward[i]];
    const landingSign = hub === NONE && someDart[node] !== NONE ? signs[someDart[node]] : sign;
    const darts: number[] = [];
    for (let i = -1; i < upward.length && someDart[node] !== NONE; i++) {
      const up = i < 0 ? NONE : upward[i];
      const junction = i < 0 ? node : tail[up];
      let first = someDart[junction];
      do {
        this.search.work += WORK_PER_LANDING;
        if (signs[first] !== landingSign) {
          if (junction === hub && signs[previous[first]] !== landingSign) darts.push(first);
        } else if (first !== up) {
          for (let dart = first; dart !== NONE; dart = tracks.onward(dart)) darts.push(dart, dart ^ 1);
        }
        first = next[first];
      } while (first !== someDart[junction]);
    }
    return { node, sign, darts, hub, landingSign };
  }

  private lay(from: Landings, { start, crossed }: Route, to: Landings, end: number): void {
    let dart = this.tracks.newEdge();
    this.land(from, start, dart);
    this.land(to, end, dart ^ 1);
    for (const obstacle of crossed) dart = this.tracks.cross(dart, obstacle);
  }

  private land({ node, sign, hub, landingSign }: Landings, place: number, dart: number): void {
    const { tracks } = this;
    if (place === NONE) return tracks.attach(dart, node, NONE, sign);
    const isCorner = tracks.tail[place] === hub && tracks.sign[place] !== landingSign;
    const before = isCorner ? place : tracks.subdivide(place, tracks.net[node], landingSign);
    tracks.attach(dart, tracks.tail[before], before, sign);
  }

  private retire(node: number, heir: number): void {
    this.tracks.anchor[this.tracks.net[node]] = heir;
    this.tracks.dissolve(node);
  }
}
