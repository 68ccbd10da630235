import type { Box } from '../../geometry/polygon.js';
import { centreOf } from '../../geometry/box.js';
import { clamp } from '../../render/scene/scene.js';

/** In pixels to a corridor's width. */
const CLOSE_UP = 18;

/** Which part of the grid is on the screen. Screen lengths are CSS pixels, with y down. */
export class View {
  width = 1;
  height = 1;
  /** The grid point in the middle, and the pixels in a grid step. */
  x = 0;
  y = 0;
  zoom = 1;
  /** Until the visitor moves it, the view keeps the whole in sight. */
  private fitted = true;

  constructor(
    /** The whole, as `fit` shows it. */
    public bounds: Box,
    readonly unit: number,
  ) {}

  get window(): Box {
    const [x0, y1] = this.toGrid(0, 0);
    const [x1, y0] = this.toGrid(this.width, this.height);
    return [x0, y0, x1, y1];
  }

  toGrid(left: number, top: number): [x: number, y: number] {
    return [this.x + (left - this.width / 2) / this.zoom, this.y - (top - this.height / 2) / this.zoom];
  }

  resize(width: number, height: number): void {
    this.width = width;
    this.height = height;
    if (this.fitted) this.fit();
  }

  /** Shows the same place as a view with the same bounds. */
  takeOver({ x, y, zoom, fitted }: View): void {
    Object.assign(this, { x, y, zoom, fitted });
  }

  /** Stays where it is from here on, even if the screen or the bounds change. */
  hold(): void {
    this.fitted = false;
  }

  fit(): void {
    this.fitted = true;
    [this.x, this.y] = centreOf(this.bounds);
    this.zoom = this.zoomFor(this.bounds);
  }

  /** Goes to a box, close enough to make out its surroundings. */
  show(box: Box): void {
    this.hold();
    [this.x, this.y] = centreOf(box);
    this.zoom = Math.min(this.zoomFor(box), Math.max(CLOSE_UP / this.unit, this.zoomFor(this.bounds)));
  }

  /** Like `show`, but stays where it is if the box can be made out already. */
  reveal(box: Box): void {
    const [x0, y0, x1, y1] = this.window;
    const inView = box[0] >= x0 && box[1] >= y0 && box[2] <= x1 && box[3] <= y1;
    if (!inView || this.zoom * this.unit < 3) this.show(box);
  }

  /** Pans just enough to have a point well within the screen. */
  follow(x: number, y: number): void {
    const [reachX, reachY] = [(0.4 * this.width) / this.zoom, (0.4 * this.height) / this.zoom];
    this.x = clamp(this.x, x - reachX, x + reachX);
    this.y = clamp(this.y, y - reachY, y + reachY);
  }

  /** Drags the picture. */
  pan(right: number, down: number): void {
    this.hold();
    this.x -= right / this.zoom;
    this.y += down / this.zoom;
  }

  /** Keeps the given screen point still. At the closest, a single grid step is plain to see. */
  zoomBy(factor: number, left = this.width / 2, top = this.height / 2): void {
    this.hold();
    const [x, y] = this.toGrid(left, top);
    const whole = this.zoomFor(this.bounds);
    this.zoom = clamp(this.zoom * factor, whole / 4, Math.max(200, 4 * whole));
    const [nowX, nowY] = this.toGrid(left, top);
    this.x += x - nowX;
    this.y += y - nowY;
  }

  private zoomFor(box: Box): number {
    return 0.88 * Math.min(this.width / (box[2] - box[0]), this.height / (box[3] - box[1]));
  }
}
