// The polygon on the board: pointing at its vertices, placing guards on them, and guards on the move after a flip.
import { counted } from '../support/counted.js';
import { describeExact } from '../geometry/exact.js';
import { describeVertex, type Polygon } from '../geometry/polygon.js';
import { nearestVertex } from '../render/scene/lookup.js';
import type { Gauge, Mark } from '../render/scene/scene.js';
import type { Board, Spot, Subject } from './board/board.js';
import { View } from './board/view.js';
import { Drawing, type Slide } from './drawing.js';
import type { Model } from './model.js';

const SLIDE_MILLISECONDS = 450;

export interface ExplorerActions {
  toggleGuard(vertex: number): void;
  /** Chooses the variable or clause whose gadget is at a spot, or nothing. */
  chooseAt(at?: Spot): void;
}

export class Explorer implements Subject {
  readonly name = 'The polygon';
  readonly hint = 'Point at a vertex to see what it sees. Click or tap it to place or remove a guard.';
  readonly drawing: Drawing;
  readonly view: View;
  readonly keys = new Map([
    ['enter', () => this.atCursor((vertex) => this.actions.toggleGuard(vertex))],
    ['n', () => this.step((vertex) => vertex + 1)],
    ['p', () => this.step((vertex) => vertex - 1)],
    ['c', () => this.atCursor((vertex) => this.actions.chooseAt(this.spotOf(vertex)))],
    ['escape', () => this.letGo()],
  ]);

  /** The vertex that is pointed at, and those that are closer to it than ℓ. */
  private cursor?: number;
  private close: number[] = [];
  private motion?: { slides: Slide[]; arriving: Set<number>; start: number };

  constructor(
    private readonly board: Board,
    private readonly model: Model,
    private readonly actions: ExplorerActions,
  ) {
    this.drawing = new Drawing(model);
    this.view = new View(this.drawing.bounds, this.drawing.unit);
  }

  picture(gauge: Gauge): Mark[] {
    return this.drawing.picture(gauge, this.motion?.arriving ?? new Set());
  }

  overlay(gauge: Gauge): Mark[] {
    const pointer = this.cursor === undefined ? [] : this.drawing.pointer(gauge, this.cursor, this.close);
    if (!this.motion) return pointer;
    const { slides, start } = this.motion;
    const elapsed = Math.min(1, (performance.now() - start) / SLIDE_MILLISECONDS);
    if (elapsed < 1) this.board.redrawOverlay();
    else {
      this.motion = undefined;
      this.board.redraw();
    }
    return [...pointer, this.drawing.sliding(gauge, slides, (1 - Math.cos(Math.PI * elapsed)) / 2)];
  }

  explained(gauge: Gauge): Mark[] {
    return this.drawing.pointer(gauge, 0, [0]);
  }

  hover(at: Spot | undefined, reach: number): void {
    const vertex = at && this.vertexNear(at, reach);
    if (vertex !== this.cursor) this.pointAt(vertex);
  }

  tap(at: Spot, reach: number): void {
    this.cursor = this.vertexNear(at, reach);
    if (this.cursor === undefined) this.actions.chooseAt(at);
    else this.actions.toggleGuard(this.cursor);
  }

  arrow(right: number, up: number): void {
    this.step((vertex) => vertexTowards(this.model.polygon, vertex, right, up));
  }

  /** The model has changed. */
  update(): void {
    this.pointAt(this.cursor);
    this.board.redraw();
  }

  /** Moves the guards that a flip has changed. The new guards appear when they arrive. */
  slideFrom(before: Pick<Model, 'guards' | 'values'>): void {
    if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    const old = new Set(before.guards);
    const arriving = new Set(this.model.guards.filter((guard) => !old.has(guard)));
    this.motion = { slides: this.drawing.slidesSince(before.values.formula), arriving, start: performance.now() };
    this.board.redraw();
  }

  private pointAt(vertex: number | undefined): void {
    this.cursor = vertex;
    this.close = vertex === undefined ? [] : this.model.closeTo(vertex);
    this.board.say(vertex === undefined ? undefined : this.describe(vertex));
    this.board.surface.style.cursor = vertex === undefined ? '' : 'pointer';
    this.board.redrawOverlay();
  }

  private describe(vertex: number): string {
    const { polygon, guards, distance } = this.model;
    const name = `${guards.includes(vertex) ? 'Guard' : 'Vertex'} at ${describeVertex(polygon, vertex)}`;
    if (distance === undefined) return `${name}. Enter a distance ℓ to see which vertices are closer.`;
    return `${name}: ${counted(this.close.length, 'vertex is', 'vertices are')} closer than ${describeExact(distance, polygon)}.`;
  }

  /** The first step goes to the vertex in the middle of the screen. */
  private step(next: (vertex: number) => number): void {
    const { polygon } = this.model;
    const count = polygon.xs.length;
    const { view, cursor } = this;
    const vertex = cursor === undefined ? nearestVertex(polygon, view.x, view.y) : (next(cursor) + count) % count;
    view.follow(...this.spotOf(vertex));
    this.pointAt(vertex);
    this.board.redraw();
  }

  private atCursor(act: (vertex: number) => void): void {
    if (this.cursor !== undefined) act(this.cursor);
  }

  private letGo(): void {
    this.cursor = undefined;
    this.actions.chooseAt();
  }

  private spotOf(vertex: number): Spot {
    return [this.model.polygon.xs[vertex], this.model.polygon.ys[vertex]];
  }

  private vertexNear([x, y]: Spot, reach: number): number | undefined {
    const vertex = nearestVertex(this.model.polygon, x, y);
    const [nearX, nearY] = this.spotOf(vertex);
    return Math.hypot(nearX - x, nearY - y) <= reach ? vertex : undefined;
  }
}

/** The nearest vertex ahead, where straying to the side counts three times. */
function vertexTowards({ xs, ys }: Polygon, from: number, right: number, up: number): number {
  let [best, least] = [from, Infinity];
  for (let vertex = 0; vertex < xs.length; vertex++) {
    const [dx, dy] = [xs[vertex] - xs[from], ys[vertex] - ys[from]];
    const ahead = dx * right + dy * up;
    const cost = ahead + 3 * Math.abs(dx * up + dy * right);
    if (ahead > 0 && cost < least) [best, least] = [vertex, cost];
  }
  return best;
}
