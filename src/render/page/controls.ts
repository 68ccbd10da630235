// Mouse, touch and keyboard on the picture.
import type { Polygon } from '../../geometry/polygon.js';
import { nearestVertex } from '../scene/lookup.js';
import { byId } from './dom.js';
import type { Model } from './model.js';
import type { Stage } from './stage.js';

export interface Actions {
  toggleGuard(vertex: number): void;
  /** Chooses the gadget around a grid point. */
  chooseAt(x: number, y: number): void;
  chooseNothing(): void;
}

/** In CSS pixels. */
const REACH = 10;
const DRAG_FROM = 4;
const PAN_STEP = 80;
const ZOOM_STEP = 1.5;

const ARROWS = new Map([
  ['ArrowRight', [1, 0]],
  ['ArrowUp', [0, 1]],
  ['ArrowLeft', [-1, 0]],
  ['ArrowDown', [0, -1]],
]);

export function listenToPointer(stage: Stage, model: Model, actions: Actions): void {
  const { surface, view } = stage;
  const { xs, ys } = model.polygon;
  const pressed = new Map<number, { x: number; y: number }>();
  let travelled = 0;

  const vertexUnder = (event: MouseEvent): number | undefined => {
    const [x, y] = view.toGrid(event.offsetX, event.offsetY);
    const vertex = nearestVertex(model.polygon, x, y);
    return Math.hypot(xs[vertex] - x, ys[vertex] - y) * view.zoom <= REACH ? vertex : undefined;
  };

  surface.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    surface.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, { x: event.offsetX, y: event.offsetY });
    travelled = pressed.size > 1 ? Infinity : 0;
  });
  surface.addEventListener('pointermove', (event) => {
    const last = pressed.get(event.pointerId);
    if (!last) {
      const vertex = vertexUnder(event);
      if (vertex !== model.cursor) stage.pointAt(vertex);
      return;
    }
    const now = { x: event.offsetX, y: event.offsetY };
    pressed.set(event.pointerId, now);
    travelled += Math.hypot(now.x - last.x, now.y - last.y);
    if (travelled < DRAG_FROM) return;
    const other = [...pressed.values()].find((finger) => finger !== now);
    if (other) {
      const spread = (finger: typeof now): number => Math.max(1, Math.hypot(finger.x - other.x, finger.y - other.y));
      view.zoomBy(spread(now) / spread(last), other.x, other.y);
    } else view.pan(now.x - last.x, now.y - last.y);
    stage.redraw();
  });
  surface.addEventListener('pointerup', (event) => {
    if (!pressed.delete(event.pointerId) || travelled >= DRAG_FROM) return;
    model.cursor = vertexUnder(event);
    if (model.cursor === undefined) actions.chooseAt(...view.toGrid(event.offsetX, event.offsetY));
    else actions.toggleGuard(model.cursor);
  });
  surface.addEventListener('pointercancel', (event) => pressed.delete(event.pointerId));
  surface.addEventListener('pointerleave', (event) => {
    if (event.pointerType === 'mouse') stage.pointAt(undefined);
  });
  surface.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
      view.zoomBy(ZOOM_STEP ** (-pixels / 150), event.offsetX, event.offsetY);
      stage.redraw();
    },
    { passive: false },
  );
}

export function listenToKeys(stage: Stage, model: Model, actions: Actions): void {
  const { view } = stage;
  const { polygon } = model;
  const count = polygon.xs.length;

  const moveView = (move: () => void) => (): void => {
    move();
    stage.redraw();
  };
  /** The first step goes to the vertex in the middle of the screen. */
  const step = (next: (vertex: number) => number): void => {
    const vertex = model.cursor === undefined ? nearestVertex(polygon, view.x, view.y) : next(model.cursor);
    view.follow(polygon.xs[vertex], polygon.ys[vertex]);
    stage.pointAt(vertex);
    stage.redraw();
  };
  const atCursor = (act: (vertex: number) => void) => (): void => {
    if (model.cursor !== undefined) act(model.cursor);
  };

  const zoomIn = moveView(() => view.zoomBy(ZOOM_STEP));
  const zoomOut = moveView(() => view.zoomBy(1 / ZOOM_STEP));
  const fit = moveView(() => view.fit());
  const toggle = atCursor((vertex) => actions.toggleGuard(vertex));
  byId('zoom-in').addEventListener('click', zoomIn);
  byId('zoom-out').addEventListener('click', zoomOut);
  byId('fit').addEventListener('click', fit);

  const keys = new Map<string, () => void>([
    ['+', zoomIn],
    ['=', zoomIn],
    ['-', zoomOut],
    ['0', fit],
    ['enter', toggle],
    [' ', toggle],
    ['n', () => step((vertex) => (vertex + 1) % count)],
    ['p', () => step((vertex) => (vertex + count - 1) % count)],
    ['c', atCursor((vertex) => actions.chooseAt(polygon.xs[vertex], polygon.ys[vertex]))],
  ]);
  document.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') return actions.chooseNothing();
    const onPicture = event.target === stage.surface || event.target === document.body;
    const arrow = ARROWS.get(event.key);
    const action = keys.get(event.key.toLowerCase());
    if (!onPicture || event.ctrlKey || event.metaKey || event.altKey || !(arrow ?? action)) return;
    event.preventDefault();
    if (!arrow) action!();
    else if (event.shiftKey) moveView(() => view.pan(-arrow[0] * PAN_STEP, arrow[1] * PAN_STEP))();
    else step((vertex) => vertexTowards(polygon, vertex, arrow));
  });
}

/** The nearest vertex ahead, where straying to the side counts three times. */
function vertexTowards({ xs, ys }: Polygon, from: number, [right, up]: number[]): number {
  let [best, least] = [from, Infinity];
  for (let vertex = 0; vertex < xs.length; vertex++) {
    const [dx, dy] = [xs[vertex] - xs[from], ys[vertex] - ys[from]];
    const ahead = dx * right + dy * up;
    const cost = ahead + 3 * Math.abs(dx * up + dy * right);
    if (ahead > 0 && cost < least) [best, least] = [vertex, cost];
  }
  return best;
}
