/** Directions count right angles anticlockwise from the x axis. A side of a box has the direction in which it faces. */
export const RIGHT = 0;
export const UP = 1;
export const LEFT = 2;
export const DOWN = 3;

export const opposite = (direction: number): number => direction ^ 2;

/** A quarter turn anticlockwise. */
export const turnedLeft = (direction: number): number => (direction + 1) & 3;

/** The axis along which a direction points: 0 for x and 1 for y, as in a point or a box. */
export const axisOf = (direction: number): number => direction & 1;

/** The axis along which a side that faces this way runs. */
export const axisAcross = (direction: number): number => 1 - axisOf(direction);

/** Whether coordinates grow in this direction. */
export const ascends = (direction: number): boolean => direction < LEFT;

/** The direction of a step along one axis. */
export function directionOf(dx: number, dy: number): number {
  if (dy === 0) return dx > 0 ? RIGHT : LEFT;
  return dy > 0 ? UP : DOWN;
}
