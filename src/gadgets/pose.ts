import type { Box } from '../geometry/polygon.js';
import type { Port } from './gadget.js';

/** Mirror in the y axis if `orientation >= 4`, turn anticlockwise by `orientation % 4` right angles, move by (x, y). */
export interface Pose {
  readonly x: number;
  readonly y: number;
  readonly orientation: number;
}

export const ORIENTATIONS = [0, 1, 2, 3, 4, 5, 6, 7];

export function posePoint(pose: Pose, x: number, y: number): [x: number, y: number] {
  if (pose.orientation >= 4) x = -x;
  switch (pose.orientation & 3) {
    case 0:
      return [pose.x + x, pose.y + y];
    case 1:
      return [pose.x - y, pose.y + x];
    case 2:
      return [pose.x - x, pose.y - y];
    default:
      return [pose.x + y, pose.y - x];
  }
}

/** Spelled out, since it places every box of a polygon. */
export function poseBox({ x, y, orientation }: Pose, box: Box): Box {
  const left = orientation >= 4 ? -box[2] : box[0];
  const right = orientation >= 4 ? -box[0] : box[2];
  switch (orientation & 3) {
    case 0:
      return [x + left, y + box[1], x + right, y + box[3]];
    case 1:
      return [x - box[3], y + left, x - box[1], y + right];
    case 2:
      return [x - right, y - box[3], x - left, y - box[1]];
    default:
      return [x + box[1], y - right, x + box[3], y - left];
  }
}

export function poseSide(orientation: number, side: number): number {
  return ((orientation >= 4 ? 6 - side : side) + orientation) & 3;
}

export function posePort(pose: Pose, port: Port): Port {
  return { name: port.name, side: poseSide(pose.orientation, port.side), mouth: poseBox(pose, port.mouth) };
}

/** The pose that applies `inner` first. */
export function composePoses(outer: Pose, inner: Pose): Pose {
  const [x, y] = posePoint(outer, inner.x, inner.y);
  const turns = outer.orientation + (outer.orientation >= 4 ? -inner.orientation : inner.orientation);
  return { x, y, orientation: ((outer.orientation ^ inner.orientation) & 4) | (turns & 3) };
}
