import type { Box } from '../geometry/polygon.js';
import type { Port } from './gadget.js';
import { ascends, axisAcross, axisOf, DOWN, RIGHT } from '../support/direction.js';

/** The part of a port's lane from `near` to `far` beyond its mouth. Negative distances lie inside the gadget. */
export function lane({ side, mouth }: Port, near: number, far: number): Box {
  const [x0, y0, x1, y1] = mouth;
  const [low, high] = ascends(side) ? [near, far] : [-far, -near];
  return axisOf(side) === 0 ? [x0 + low, y0, x1 + high, y1] : [x0, y0 + low, x1, y1 + high];
}

/** Sorts ports anticlockwise round their gadget. */
export function anticlockwise(a: Port, b: Port): number {
  const along = axisAcross(a.side);
  const sense = a.side === RIGHT || a.side === DOWN ? 1 : -1;
  return a.side - b.side || sense * (a.mouth[along] - b.mouth[along]);
}

/** Whether one meets the ports in their order, going round the gadget one way or the other. */
export function areInOrder(ports: readonly Port[]): boolean {
  const falls = ports.filter((port, index) => anticlockwise(port, ports.at(index - 1)!) < 0).length;
  return falls <= 1 || falls === ports.length - 1;
}
