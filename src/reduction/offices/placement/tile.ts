import type { Box } from '../../../geometry/polygon.js';
import type { Port } from '../../../gadgets/gadget.js';
import { composePoses, poseBox, posePort, type Pose } from '../../../gadgets/pose.js';

/** A gadget within a tile. */
export interface Part {
  readonly shape: number;
  readonly pose: Pose;
}

/** A gadget with two ports, on the way out of a tile. */
export interface Adaptor extends Part {
  /** The port that faces the core. */
  readonly entry: number;
}

/** A gadget with the adaptors that bring its wires out on different sides. The drawing treats it as one box. */
export interface Tile {
  readonly core: Part;
  /** For each port of the core, the adaptors from the inside out. */
  readonly arms: readonly (readonly Adaptor[])[];
  /** For each port of the core, where its wire leaves the last of them. */
  readonly exits: readonly Port[];
  readonly box: Box;
  readonly vertices: number;
}

export function orientTile(tile: Tile, orientation: number): Tile {
  const pose = { x: 0, y: 0, orientation };
  const move = <T extends Part>(part: T): T => ({ ...part, pose: composePoses(pose, part.pose) });
  return {
    core: move(tile.core),
    arms: tile.arms.map((arm) => arm.map(move)),
    exits: tile.exits.map((exit) => posePort(pose, exit)),
    box: poseBox(pose, tile.box),
    vertices: tile.vertices,
  };
}
