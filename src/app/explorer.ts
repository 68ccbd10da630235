// The polygon on the board: pointing at places, putting guards on them, and guards on the move after a flip.
import { counted } from '../support/counted.js';
import { describeExact, fromGrid } from '../geometry/exact.js';
import { canonical, describeGuard, isOnFloor, placeOf, type Guard } from '../geometry/guards.js';
import type { Polygon } from '../geometry/polygon.js';
import type { Frame } from '../render/scene/frame.js';
import { nearestVertex } from '../geometry/vertex-finder.js';
import type { Gauge, Mark, Sheet } from '../render/scene/scene.js';
import type { Board, Spot, Subject } from './board/board.js';
import { View } from './board/view.js';
import { Drawing, type Slide } from './drawing.js';
import type { Model } from './model.js';

const SLIDE_MILLISECONDS = 450;
/** Point guards go on a lattice whose points are at least this many pixels apart. */
const LATTICE_PIXELS = 10;
/** The power of two of the finest such lattice. */
const FINEST = -6;

export interface ExplorerActions {
  toggleGuard(place: Guard): void;
  /** Chooses the variable or clause whose gadget is at a spot, or nothing. */
  chooseAt(at?: Spot): void;
}

export class Explorer implements Subject {
  readonly name = 'The polygon';
  readonly hint: string;
  readonly drawing: Drawing;
  readonly view: View;
  readonly keys = new Map([
    ['enter', () => this.atCursor((place) => this.actions.toggleGuard(place))],
    ['n', () => this.step((vertex) => vertex + 1)],
    ['p', () => this.step((vertex) => vertex - 1)],
    ['c', () => this.atCursor((place) => this.actions.chooseAt(this.spotOf(place)))],
    ['w', () => this.walk(0, 1)],
    ['a', () => this.walk(-1, 0)],
    ['s', () => this.walk(0, -1)],
    ['d', () => this.walk(1, 0)],
    ['escape', () => this.letGo()],
  ]);

  /** The place that is pointed at, and the vertices that are closer to it than ℓ. */
  private cursor?: Guard;
  private close: number[] = [];
  private motion?: { slides: Slide[]; arriving: Set<Guard>; start: number };

  constructor(
    private readonly board: Board,
    private readonly model: Model,
    private readonly actions: ExplorerActions,
  ) {
    const places = model.pointGuards ? 'the floor' : 'a vertex';
    this.hint = `Point at ${places} to see what it sees. Click or tap it to place or remove a guard.`;
    this.drawing = new Drawing(model);
    this.view = new View(this.drawing.bounds, this.drawing.unit);
  }

  get scale(): number {
    return this.model.polygon.scale;
  }

  picture(frame: Frame, sheet?: Sheet): Mark[] {
    return this.drawing.picture(frame, sheet, sheet ? undefined : this.motion?.arriving);
  }

  notes(): string[] {
    return this.drawing.notes();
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
    const place = at && this.placeNear(at, reach);
    if (place !== this.cursor) this.pointAt(place);
  }

  tap(at: Spot, reach: number): void {
    this.cursor = this.placeNear(at, reach);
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

  private pointAt(place: Guard | undefined): void {
    this.cursor = place;
    this.close = place === undefined ? [] : this.model.closeTo(place);
    this.board.say(place === undefined ? undefined : this.describe(place));
    this.board.surface.style.cursor = place === undefined ? '' : 'pointer';
    this.board.redrawOverlay();
  }

  private describe(place: Guard): string {
    const { polygon, guards, distance } = this.model;
    const kind = guards.includes(place) ? 'Guard' : typeof place === 'number' ? 'Vertex' : 'Point';
    const name = `${kind} at ${describeGuard(polygon, place)}`;
    if (distance === undefined) return `${name}. Enter a distance ℓ to see which vertices are closer.`;
    return `${name}: ${counted(this.close.length, 'vertex is', 'vertices are')} closer than ${describeExact(distance, polygon)}.`;
  }

  /** The first step goes to the vertex in the middle of the screen, and one from a point to the nearest vertex. */
  private step(next: (vertex: number) => number): void {
    const { polygon } = this.model;
    const count = polygon.xs.length;
    const { view, cursor } = this;
    if (typeof cursor === 'number') this.goTo((next(cursor) + count) % count);
    else this.goTo(nearestVertex(polygon, ...(cursor ? this.spotOf(cursor) : ([view.x, view.y] as Spot))));
  }

  private walk(right: number, up: number): void {
    if (!this.model.pointGuards) return;
    if (this.cursor === undefined) return this.step((vertex) => vertex);
    const [x, y] = this.spotOf(this.cursor);
    const stride = this.latticeStep();
    const ahead: Spot = [x + right * stride, y + up * stride];
    const place = this.nearestOf(this.model.guards, ahead, 0.7 * stride) ?? this.latticePointAt(ahead);
    if (place !== undefined) this.goTo(place);
  }

  private goTo(place: Guard): void {
    this.view.follow(...this.spotOf(place));
    this.pointAt(place);
    this.board.redraw();
  }

  private atCursor(act: (place: Guard) => void): void {
    if (this.cursor !== undefined) act(this.cursor);
  }

  private letGo(): void {
    this.cursor = undefined;
    this.actions.chooseAt();
  }

  private spotOf(place: Guard): Spot {
    return placeOf(this.model.polygon, place);
  }

  /** A guard comes before the lattice, which it need not be on. */
  private placeNear(at: Spot, reach: number): Guard | undefined {
    const { polygon, guards, pointGuards } = this.model;
    const vertex = nearestVertex(polygon, ...at);
    if (!pointGuards) return this.nearestOf([vertex], at, reach);
    return this.nearestOf([...guards, vertex], at, 0.6 * reach) ?? this.latticePointAt(at);
  }

  private nearestOf(places: readonly Guard[], [x, y]: Spot, reach: number): Guard | undefined {
    const gaps = places.map((place) => this.spotOf(place)).map(([px, py]) => Math.hypot(px - x, py - y));
    const least = gaps.reduce((a, b) => Math.min(a, b), reach);
    return places[gaps.indexOf(least)];
  }

  /** In grid steps: a unit, doubled or halved to suit the zoom. */
  private latticeStep(): number {
    const { scale } = this.model.polygon;
    return scale * 2 ** Math.max(FINEST, Math.ceil(Math.log2(LATTICE_PIXELS / (this.view.zoom * scale))));
  }

  private latticePointAt(at: Spot): Guard | undefined {
    const { polygon } = this.model;
    const units = this.latticeStep() / polygon.scale;
    const [x, y] = at.map((steps) =>
      fromGrid(Math.round(steps / polygon.scale / units) * units * 2 ** -FINEST, 2 ** -FINEST),
    );
    const place = canonical(polygon, [x, y]);
    return isOnFloor(polygon, place) ? place : undefined;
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
