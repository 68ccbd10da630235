import { LEFT } from '../../support/direction.js';
import { NONE, type Columns } from '../sight/columns.js';

/**
 * The vertices and walls to the right of a line that sweeps leftwards, so that a walk can leap over open floor.
 * Each is kept in a binary tree over the levels. Whatever is added is nearer than all before it, so it overwrites them.
 */
export class Ahead {
  private readonly leaves: number;
  private readonly nowhere: number;
  /** By node: the nearest place on any of its levels. */
  private readonly vertices: Int32Array;
  /** By node: the lower end of the nearest wall that is listed there. A wall is listed in the nodes that make it up. */
  private readonly walls: Int32Array;
  private line: number;

  constructor(private readonly columns: Columns) {
    this.leaves = columns.heights.length;
    this.nowhere = columns.levelAt.length;
    this.line = this.nowhere - 1;
    this.vertices = new Int32Array(2 * this.leaves).fill(this.nowhere);
    this.walls = new Int32Array(2 * this.leaves).fill(this.nowhere);
  }

  /** Moves the line leftwards, until every later place is ahead of it. */
  moveTo(place: number): void {
    for (; this.line > place; this.line--) this.add(this.line);
  }

  /** The column before the nearest vertex from `low` to `high`, or `NONE` if a wall stops the band short of it. */
  leap(band: number, low: number, high: number): number {
    const { columns, leaves, nowhere, vertices, walls } = this;
    let vertex = nowhere;
    for (let first = leaves + low, end = leaves + high + 1; first < end; first = (first + 1) >> 1, end >>= 1) {
      if (first & 1) vertex = Math.min(vertex, vertices[first]);
      if (end & 1) vertex = Math.min(vertex, vertices[end - 1]);
    }
    let wall = nowhere;
    for (let node = leaves + band; node > 0; node >>= 1) wall = Math.min(wall, walls[node]);
    if (vertex === nowhere || columns.xAt[wall] < columns.xAt[vertex]) return NONE;
    return columns.besideOf(vertex, LEFT);
  }

  private add(place: number): void {
    const { columns, leaves, vertices, walls } = this;
    for (let node = leaves + columns.levelAt[place]; node > 0; node >>= 1) vertices[node] = place;
    if (columns.insideOfWall(place) !== LEFT) return;
    let first = leaves + columns.levelAt[place];
    let end = leaves + columns.levelAt[place + 1];
    for (; first < end; first = (first + 1) >> 1, end >>= 1) {
      if (first & 1) walls[first] = place;
      if (end & 1) walls[end - 1] = place;
    }
  }
}
