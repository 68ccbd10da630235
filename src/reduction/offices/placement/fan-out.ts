// Builds tiles from gadget data alone. The drawing wants at most one wire on each side of a box, but a gadget may have
// its ports anywhere. So wires are led aside, one at a time: through as few widening gadgets as will make room, and
// then round a bend. The lanes of the other ports stay clear all the way out, which preserves their cyclic order.
import type { Box } from '../../../geometry/polygon.js';
import { bodyOf, closeGadget } from '../../../gadgets/geometry.js';
import type { GadgetKind, Port } from '../../../gadgets/gadget.js';
import type { GadgetLibrary } from '../../../gadgets/library.js';
import { clearance, hull } from '../../../geometry/box.js';
import { lane } from '../../../gadgets/ports.js';
import { ORIENTATIONS, poseBox, posePort, poseSide } from '../../../gadgets/pose.js';
import type { Adaptor, Tile } from './tile.js';
import { opposite } from '../../../support/direction.js';

/** How many more bends the exits need before they have the wanted form. */
export type Shortfall = (sides: readonly number[]) => number;

const MAX_WIDENINGS = 2;
/** Units by which a wire may be longer than the least. */
const STRETCHES = [0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64];

/** A tile under construction, with everything in it that takes up room. */
interface Draft extends Omit<Tile, 'box'> {
  readonly solids: readonly Box[];
  readonly wires: readonly Box[];
}

export class FanOut {
  private readonly vertexCounts: number[];
  private readonly bodies: Box[][];
  private readonly hulls: Box[];

  constructor(private readonly library: GadgetLibrary) {
    this.vertexCounts = library.shapes.map((shape) => closeGadget(shape, library.scale).vertices.length);
    this.bodies = library.shapes.map(bodyOf);
    this.hulls = this.bodies.map(hull);
  }

  /** Every tile that the search finds around a gadget of this kind. */
  tiles(kind: GadgetKind, shortfall: Shortfall): Tile[] {
    const missing = (exits: readonly Port[]): number => shortfall(exits.map((exit) => exit.side));
    const drafts = this.shapesOf(kind).map((shape) => this.bare(shape));
    for (const draft of drafts) {
      draft.exits.forEach((exit, port) => {
        if (draft.arms[port].length > 0) return;
        for (let side = 0; side < 4; side++) {
          if (missing(draft.exits.with(port, { ...exit, side })) >= missing(draft.exits)) continue;
          let led: Draft | undefined;
          for (let widenings = 0; widenings <= MAX_WIDENINGS; widenings++)
            led ??= this.lead(draft, port, side, widenings);
          if (led) drafts.push(led);
        }
      });
    }
    return drafts
      .filter((draft) => missing(draft.exits) === 0)
      .map(({ core, arms, exits, vertices, solids }) => ({ core, arms, exits, vertices, box: hull(solids) }));
  }

  /** Smallest first. */
  private shapesOf(kind: GadgetKind): number[] {
    const { shapes } = this.library;
    return [...shapes.keys()]
      .filter((shape) => shapes[shape].kind === kind)
      .sort((a, b) => this.vertexCounts[a] - this.vertexCounts[b]);
  }

  private bare(shape: number): Draft {
    const gadget = this.library.shapes[shape];
    return {
      core: { shape, pose: { x: 0, y: 0, orientation: 0 } },
      arms: gadget.ports.map(() => []),
      exits: gadget.ports,
      vertices: this.vertexCounts[shape],
      solids: this.bodies[shape],
      wires: [],
    };
  }

  /** Brings a port's wire out on `side`, through this many widening gadgets and one bend. */
  private lead(draft: Draft, port: number, side: number, widenings: number): Draft | undefined {
    const exit = draft.exits[port];
    for (const adaptor of this.adaptorsFacing(exit, widenings > 0 ? 'widening' : 'bend')) {
      const onward = this.library.shapes[adaptor.shape].ports[1 - adaptor.entry];
      if (widenings === 0 && poseSide(adaptor.pose.orientation, onward.side) !== side) continue;
      for (const stretch of STRETCHES) {
        const length = this.library.wire + stretch * this.library.unit;
        if (!isClear(draft, port, lane(exit, 1, length))) break;
        const longer = this.attach(draft, port, adaptor, length);
        if (!longer) continue;
        if (widenings === 0) {
          if (isClear(longer, port, lane(longer.exits[port], 1, Infinity))) return longer;
          continue;
        }
        const led = this.lead(longer, port, side, widenings - 1);
        if (led) return led;
        // A longer first wire makes room for all that follows; longer later ones would only repeat the search.
        if (draft.arms[port].length > 0) break;
      }
    }
    return undefined;
  }

  private adaptorsFacing(exit: Port, kind: GadgetKind): Adaptor[] {
    return this.shapesOf(kind).flatMap((shape) =>
      this.library.shapes[shape].ports.flatMap((port, entry) =>
        ORIENTATIONS.filter((orientation) => poseSide(orientation, port.side) === opposite(exit.side)).map(
          (orientation) => ({ shape, entry, pose: { x: 0, y: 0, orientation } }),
        ),
      ),
    );
  }

  /** Puts the adaptor at the end of a wire of this length, if it fits there. */
  private attach(draft: Draft, port: number, adaptor: Adaptor, length: number): Draft | undefined {
    const gadget = this.library.shapes[adaptor.shape];
    const target = lane(draft.exits[port], length, length);
    const mouth = poseBox(adaptor.pose, gadget.ports[adaptor.entry].mouth);
    const pose = { ...adaptor.pose, x: target[0] - mouth[0], y: target[1] - mouth[1] };
    const { unit } = this.library;
    const bounds = poseBox(pose, this.hulls[adaptor.shape]);
    const lanes = otherLanes(draft, port).filter((other) => clearance(bounds, other) <= 0);
    const near = draft.solids.filter((solid) => clearance(bounds, solid) < unit);
    const body: Box[] = [];
    for (const local of this.bodies[adaptor.shape]) {
      const box = poseBox(pose, local);
      if (lanes.some((other) => clearance(box, other) <= 0)) return undefined;
      if (near.some((solid) => clearance(box, solid) < unit)) return undefined;
      body.push(box);
    }
    return {
      core: draft.core,
      arms: draft.arms.with(port, [...draft.arms[port], { ...adaptor, pose }]),
      exits: draft.exits.with(port, posePort(pose, gadget.ports[1 - adaptor.entry])),
      vertices: draft.vertices + this.vertexCounts[adaptor.shape],
      solids: draft.solids.concat(body),
      wires: [...draft.wires, lane(draft.exits[port], 0, length)],
    };
  }
}

function otherLanes(draft: Draft, port: number): Box[] {
  return [...draft.wires, ...draft.exits.filter((_, other) => other !== port).map((exit) => lane(exit, 0, Infinity))];
}

function isClear(draft: Draft, port: number, wire: Box): boolean {
  const apart = (other: Box): boolean => clearance(wire, other) > 0;
  return draft.solids.every(apart) && otherLanes(draft, port).every(apart);
}
