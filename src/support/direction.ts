/** Directions count right angles anticlockwise from the x axis. A side of a box has the direction in which it faces. */
export const RIGHT = 0;
export const UP = 1;
export const LEFT = 2;
export const DOWN = 3;
