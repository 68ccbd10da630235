/**
 * An undirected graph in flat arrays. Edge `e` has the darts `2e` and `2e + 1`, one for each direction:
 * dart `d` leaves node `ends[d]`, and `d ^ 1` is its reverse.
 */
export interface Graph {
  readonly nodes: number;
  readonly ends: Int32Array;
}

/** A graph with a planar embedding. */
export interface PlaneGraph extends Graph {
  /** The dart after `d`, anticlockwise around the node that both leave. */
  readonly next: Int32Array;
}

/** Stands where there is no node or dart. */
export const NONE = -1;
