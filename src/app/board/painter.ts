// Paints marks on a canvas. A scan that skips what is off the screen takes a millisecond for 100,000 vertices, so
// there is no index. What costs is filling long paths: boxes and walls are painted as single rectangles of whole pixels.
import { grown } from '../../geometry/box.js';
import { cropRing } from '../../render/scene/projection.js';
import {
  BASELINE,
  clamp,
  DASHES,
  isDiscs,
  pathsOf,
  type Flat,
  type Labels,
  type Mark,
  type Symbols,
} from '../../render/scene/scene.js';
import { FONT_FAMILY } from '../../render/scene/text.js';
import { inScheme } from './scheme.js';
import type { View } from './view.js';

/** In CSS pixels. Smaller labels are left out, and larger ones stop growing. */
const SMALLEST_LABEL = 7;
const LARGEST_LABEL = 24;

type Screen = Pick<View, 'width' | 'height' | 'window' | 'zoom'>;

/** Clears the canvas, and sizes it to the screen's own pixels. */
export function paint(canvas: HTMLCanvasElement, screen: Screen, marks: readonly Mark[]): void {
  const [width, height] = [screen.width, screen.height].map((length) => Math.round(length * devicePixelRatio));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const painter = new Painter(canvas.getContext('2d')!, screen);
  for (const mark of marks) painter.draw(mark);
}

class Painter {
  private readonly zoom: number;
  private readonly window: Screen['window'];
  /** The window, with room for what reaches in from outside. */
  private readonly near: Screen['window'];

  constructor(
    private readonly context: CanvasRenderingContext2D,
    screen: Screen,
  ) {
    this.zoom = screen.zoom * devicePixelRatio;
    this.window = screen.window;
    this.near = grown(screen.window, 60 / screen.zoom);
    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
  }

  draw(mark: Mark): void {
    const { context } = this;
    const { fill, stroke, lineWidth = 0, opacity = 1, dashed } = mark.style;
    const width = stroke ? lineWidth * this.zoom : 0;
    context.globalAlpha = opacity;
    context.fillStyle = inScheme(fill ?? stroke!);
    context.strokeStyle = inScheme(stroke ?? fill!);
    context.lineWidth = Math.max(1, width);
    context.setLineDash(dashed ? DASHES.map((length) => length * context.lineWidth) : []);
    if (mark.kind === 'symbols') return this.symbols(mark);
    if (mark.kind === 'labels') return this.labels(mark);

    if (fill && mark.kind === 'boxes') this.boxes(mark.boxes, stroke === fill ? width / 2 : 0);
    if (fill && mark.kind === 'area') this.area(mark.rings);
    if (fill && mark.kind === 'lines') for (const line of mark.lines) this.fillInside(line);
    if (!stroke || (stroke === fill && mark.kind === 'boxes')) return;
    context.globalAlpha = 1;
    context.fillStyle = inScheme(stroke);
    if (mark.kind === 'lines') for (const line of mark.lines) this.line(line, dashed);
    else for (const { points } of pathsOf(mark)) this.line([...Array.from(points), points[0], points[1]], dashed);
  }

  private area(rings: readonly Flat[]): void {
    this.context.beginPath();
    for (const ring of rings) this.trace(cropRing(ring, this.near), true);
    this.context.fill();
  }

  private fillInside(line: Flat): void {
    this.context.beginPath();
    this.trace(line, true);
    this.context.fill();
  }

  private left(x: number): number {
    return (x - this.window[0]) * this.zoom;
  }

  private top(y: number): number {
    return (this.window[3] - y) * this.zoom;
  }

  private misses(x0: number, y0: number, x1: number, y1: number): boolean {
    return x1 < this.near[0] || y1 < this.near[1] || x0 > this.near[2] || y0 > this.near[3];
  }

  /** A box, wider all round by `rim` pixels. However thin, it keeps one pixel. */
  private box(x0: number, y0: number, x1: number, y1: number, rim: number): void {
    if (this.misses(x0, y0, x1, y1)) return;
    const left = Math.round(this.left(Math.max(x0, this.near[0])) - rim);
    const top = Math.round(this.top(Math.min(y1, this.near[3])) - rim);
    const right = Math.round(this.left(Math.min(x1, this.near[2])) + rim);
    const bottom = Math.round(this.top(Math.max(y0, this.near[1])) + rim);
    this.context.fillRect(left, top, right - left || 1, bottom - top || 1);
  }

  private boxes(boxes: Flat, rim: number): void {
    for (let i = 0; i < boxes.length; i += 4) this.box(boxes[i], boxes[i + 1], boxes[i + 2], boxes[i + 3], rim);
  }

  private line(line: Flat, dashed = false): void {
    const rim = Math.round(this.context.lineWidth) / 2;
    for (let i = 2; i < line.length; i += 2) {
      const [ax, ay, bx, by] = [line[i - 2], line[i - 1], line[i], line[i + 1]];
      const [x0, y0, x1, y1] = [Math.min(ax, bx), Math.min(ay, by), Math.max(ax, bx), Math.max(ay, by)];
      if (this.misses(x0, y0, x1, y1)) continue;
      if (ax !== bx && ay !== by) this.stroke([ax, ay, bx, by]);
      else if (dashed)
        this.stroke([x0, y0, x1, y1].map((at, k) => clamp(at, this.near[k % 2], this.near[2 + (k % 2)])));
      else this.box(x0, y0, x1, y1, rim);
    }
  }

  private stroke(points: Flat): void {
    this.context.beginPath();
    this.trace(points, false);
    this.context.stroke();
  }

  private symbols(mark: Symbols): void {
    const { context } = this;
    const radius = mark.radius * this.zoom;
    for (let i = 0; i < mark.points.length; i += 2) {
      const [x, y] = [mark.points[i], mark.points[i + 1]];
      if (this.misses(x, y, x, y)) continue;
      if (radius < 2) {
        this.box(x, y, x, y, radius);
        continue;
      }
      context.beginPath();
      if (isDiscs(mark)) context.arc(this.left(x), this.top(y), radius, 0, 2 * Math.PI);
      else for (const { points, closed } of pathsOf({ ...mark, points: [x, y] })) this.trace(points, closed);
      if (mark.style.fill) context.fill();
      if (mark.style.stroke) context.stroke();
    }
  }

  private labels({ labels, size, bold, align }: Labels): void {
    const pixels = Math.min(size * this.zoom, LARGEST_LABEL * devicePixelRatio);
    if (pixels < SMALLEST_LABEL * devicePixelRatio) return;
    this.context.font = `${bold ? 'bold ' : ''}${pixels}px ${FONT_FAMILY}`;
    this.context.textAlign = align === 'left' ? 'left' : 'center';
    for (const { x, y, text } of labels) {
      if (!this.misses(x, y, x, y)) this.context.fillText(text, this.left(x), this.top(y) + BASELINE * pixels);
    }
  }

  private trace(points: Flat, closed: boolean): void {
    const { context } = this;
    context.moveTo(this.left(points[0]), this.top(points[1]));
    for (let i = 2; i < points.length; i += 2) context.lineTo(this.left(points[i]), this.top(points[i + 1]));
    // `closePath` takes time in proportion to the whole path so far.
    if (closed) context.lineTo(this.left(points[0]), this.top(points[1]));
  }
}
