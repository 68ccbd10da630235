// The search's own view of a gadget: unit cells on a board, and sets of vertices as bit masks. It shares no code with
// the certifier's model, which judges each find afterwards.
//
//     . . . . . . . .      Wires run on into the margin, so that a vertex is found only where the gadget has one.
//     . . w . . . . .      The outermost cells stay empty, and stop every sweep.
//     . . # # # # w .
//     . . . . w . . .      A cell and its lower left corner have the same index.
//     . . . . . . . .
import { bodyOf, type Outline } from '../gadgets/geometry.js';
import { hull, wallOf } from '../geometry/box.js';
import { lane } from '../gadgets/ports.js';
import type { Box } from '../geometry/polygon.js';
import { GuardSets, MAX_VERTICES, VertexSets } from './guard-sets.js';
import { ascends, axisOf } from '../support/direction.js';

export const MAX_SIDE = 100;
const MARGIN = 2;
const CAPACITY = (MAX_SIDE + 2 * MARGIN) ** 2;

const EMPTY = 0;
const WIRE = 1;
const BODY = 2;
/** A cell of the body that a neighbour could see through a port. */
const EXPOSED = 3;

export class Board {
  /** Of the outline that was last loaded. */
  vertices = 0;
  cells = 0;
  readonly guardSets = new GuardSets();

  private stride = 0;
  private size = 0;
  private origin = 0;
  private readonly floor = new Uint8Array(CAPACITY);
  private readonly body = new Int32Array(CAPACITY);
  private readonly corners = new Int32Array(MAX_VERTICES);
  /** One more than the number of the vertex at each point, or 0. */
  private readonly vertexAt = new Uint8Array(CAPACITY);
  private readonly viewers = new VertexSets(CAPACITY);
  private readonly doorsteps: number[] = [];
  private readonly queue = new Int32Array(CAPACITY);
  /** The number of the last flood that reached each index. Doubles do not run out. */
  private readonly reached = new Float64Array(CAPACITY);
  private floods = 0;

  /** `thin` refuses outlines that hold a 2×2 square. */
  constructor(
    private readonly distance: number,
    private readonly thin: boolean,
  ) {}

  /**
   * Lays out an outline whose wires have room; its rectangles may overlap. False if it is too large, is in pieces,
   * touches itself at a corner, or has wires that see each other.
   */
  load(outline: Outline): boolean {
    const boxes = bodyOf(outline);
    const bounds = hull(boxes);
    if (bounds[2] - bounds[0] > MAX_SIDE || bounds[3] - bounds[1] > MAX_SIDE) return false;
    this.stride = bounds[2] - bounds[0] + 2 * MARGIN;
    this.size = this.stride * (bounds[3] - bounds[1] + 2 * MARGIN);
    this.origin = (MARGIN - bounds[1]) * this.stride + MARGIN - bounds[0];
    this.floor.fill(EMPTY, 0, this.size);
    this.cells = 0;
    for (const box of boxes) this.paint(box);
    this.layWires(outline, bounds);
    return this.isConnected() && this.exposeLanes(outline) && this.findVertices(bounds);
  }

  /** Fills `guardSets` for the outline that was last loaded. */
  survey(): void {
    const { guardSets, viewers, floor, body } = this;
    viewers.clear(this.size);
    guardSets.clear(this.vertices);
    for (let vertex = 0; vertex < this.vertices; vertex++) {
      this.look(vertex);
      this.findConflicts(vertex);
    }
    for (let index = 0; index < this.cells; index++) {
      const cell = body[index];
      guardSets.addCell(viewers.low[cell], viewers.high[cell], floor[cell] === EXPOSED);
    }
    for (const cell of this.doorsteps) guardSets.wires.push(viewers.low[cell], viewers.high[cell]);
  }

  private stepTowards(side: number): number {
    return (axisOf(side) === 0 ? 1 : this.stride) * (ascends(side) ? 1 : -1);
  }

  private paint([x0, y0, x1, y1]: Box): void {
    for (let y = y0; y < y1; y++) {
      for (let x = x0; x < x1; x++) {
        const cell = this.origin + y * this.stride + x;
        if (this.floor[cell] === EMPTY) this.body[this.cells++] = cell;
        this.floor[cell] = BODY;
      }
    }
  }

  private layWires({ ports }: Outline, bounds: Box): void {
    this.doorsteps.length = 0;
    for (const port of ports) {
      const [x, y] = lane(port, 0, 1);
      const doorstep = this.origin + y * this.stride + x;
      const length = Math.abs(wallOf(bounds, port.side) - port.mouth[axisOf(port.side)]) + 1;
      for (let along = 0; along < length; along++) this.floor[doorstep + along * this.stepTowards(port.side)] = WIRE;
      this.doorsteps.push(doorstep);
    }
  }

  /** False if a lane leads right through the gadget into another wire. */
  private exposeLanes({ ports }: Outline): boolean {
    return ports.every(({ side }, port) => {
      const inwards = -this.stepTowards(side);
      let cell = this.doorsteps[port] + inwards;
      for (; this.floor[cell] >= BODY; cell += inwards) this.floor[cell] = EXPOSED;
      return this.floor[cell] === EMPTY;
    });
  }

  private isConnected(): boolean {
    const { queue, reached, floor } = this;
    const flood = ++this.floods;
    queue[0] = this.body[0];
    reached[queue[0]] = flood;
    let end = 1;
    for (let head = 0; head < end; head++) {
      for (let side = 0; side < 4; side++) {
        const next = queue[head] + this.stepTowards(side);
        if (floor[next] < BODY || reached[next] === flood) continue;
        reached[next] = flood;
        queue[end++] = next;
      }
    }
    return end === this.cells;
  }

  /** A point is a vertex if one or three of the four cells around it are floor. */
  private findVertices([x0, y0, x1, y1]: Box): boolean {
    const { floor, stride } = this;
    this.vertexAt.fill(0, 0, this.size);
    this.vertices = 0;
    for (let y = y0; y <= y1; y++) {
      for (let x = x0; x <= x1; x++) {
        const point = this.origin + y * stride + x;
        const rising = Math.sign(floor[point]) + Math.sign(floor[point - stride - 1]);
        const falling = Math.sign(floor[point - 1]) + Math.sign(floor[point - stride]);
        if (Math.abs(rising - falling) === 2 || (this.thin && rising + falling === 4)) return false;
        if (rising === falling) continue;
        if (this.vertices === MAX_VERTICES) return false;
        this.corners[this.vertices++] = point;
        this.vertexAt[point] = this.vertices;
      }
    }
    return true;
  }

  /** In each quadrant a vertex sees a staircase: every row as far as the wall, and no further than the row before. */
  private look(vertex: number): void {
    const { floor, stride, viewers } = this;
    for (let quadrant = 0; quadrant < 4; quadrant++) {
      const across = quadrant & 1 ? -1 : 1;
      const up = quadrant & 2 ? -stride : stride;
      let reach = stride;
      for (let row = this.corners[vertex] + Math.min(across, 0) + Math.min(up, 0); reach > 0; row += up) {
        let seen = 0;
        for (; seen < reach && floor[row + seen * across] !== EMPTY; seen++) viewers.add(row + seen * across, vertex);
        reach = seen;
      }
    }
  }

  /** Walks along the sides of floor cells, to all points that are closer than the distance. */
  private findConflicts(vertex: number): void {
    const { queue, reached, floor, stride, vertexAt } = this;
    const flood = ++this.floods;
    let head = 0;
    let end = 0;
    const visit = (point: number): void => {
      if (reached[point] === flood) return;
      reached[point] = flood;
      queue[end++] = point;
      if (vertexAt[point] > 0) this.guardSets.conflicts.add(vertex, vertexAt[point] - 1);
    };
    visit(this.corners[vertex]);
    for (let length = 1; length < this.distance && head < end; length++) {
      for (const last = end; head < last; head++) {
        const point = queue[head];
        if (floor[point] | floor[point - stride]) visit(point + 1);
        if (floor[point] | floor[point - 1]) visit(point + stride);
        if (floor[point - 1] | floor[point - stride - 1]) visit(point - 1);
        if (floor[point - stride] | floor[point - stride - 1]) visit(point - stride);
      }
    }
  }
}
