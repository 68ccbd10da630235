// Mouse, touch and keyboard on the board. Panning and zooming end here; all else goes to the board's subject.
import { byId } from '../dom.js';
import type { Board, Spot } from './board.js';

/** In CSS pixels, for a mouse. A finger gets twice as many. */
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

interface Pointer {
  readonly x: number;
  readonly y: number;
}

export function listenToPointer(board: Board): void {
  const { surface } = board;
  const pressed = new Map<number, Pointer>();
  let travelled = 0;
  /** Where the last press began. A tap is meant for that spot, even if the page moves under the pointer. */
  let aim: Spot;
  /** Where a drag began that belongs to the subject. */
  let origin: Spot | undefined;

  const spotOf = (event: MouseEvent): Spot => board.subject.view.toGrid(event.offsetX, event.offsetY);
  const slackOf = (event: PointerEvent): number => (event.pointerType === 'touch' ? 2 : 1);
  const endDrag = (event: PointerEvent, phase: 'done' | 'cancelled'): void => {
    if (origin) board.subject.drag!(origin, spotOf(event), phase);
    origin = undefined;
  };

  surface.addEventListener('pointerdown', (event) => {
    if (event.button > 1) return;
    endDrag(event, 'cancelled');
    surface.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, { x: event.clientX, y: event.clientY });
    const onlyPans = pressed.size > 1 || event.button === 1 || event.shiftKey;
    travelled = onlyPans ? Infinity : 0;
    aim = spotOf(event);
    if (!onlyPans && board.subject.takesDrags) origin = aim;
  });
  surface.addEventListener('pointermove', (event) => {
    const { subject } = board;
    const last = pressed.get(event.pointerId);
    if (!last) return subject.hover?.(spotOf(event), REACH / subject.view.zoom);
    const now = { x: event.clientX, y: event.clientY };
    pressed.set(event.pointerId, now);
    travelled += Math.hypot(now.x - last.x, now.y - last.y);
    if (origin) return subject.drag!(origin, spotOf(event), 'moving');
    if (travelled < DRAG_FROM * slackOf(event)) return;
    const other = [...pressed.values()].find((finger) => finger !== now);
    if (other) {
      // Each finger's move is half of the pair's.
      const spread = (finger: Pointer): number => Math.max(1, Math.hypot(finger.x - other.x, finger.y - other.y));
      const { x, y } = surface.getBoundingClientRect();
      subject.view.zoomBy(spread(now) / spread(last), (last.x + other.x) / 2 - x, (last.y + other.y) / 2 - y);
      subject.view.pan((now.x - last.x) / 2, (now.y - last.y) / 2);
    } else subject.view.pan(now.x - last.x, now.y - last.y);
    board.redraw();
  });
  surface.addEventListener('pointerup', (event) => {
    const { subject } = board;
    if (!pressed.delete(event.pointerId)) return;
    if (origin) endDrag(event, 'done');
    else if (travelled < DRAG_FROM * slackOf(event)) {
      subject.tap?.(aim, (REACH * slackOf(event)) / subject.view.zoom);
    }
  });
  surface.addEventListener('pointercancel', (event) => {
    pressed.delete(event.pointerId);
    endDrag(event, 'cancelled');
  });
  surface.addEventListener('pointerleave', (event) => {
    if (event.pointerType === 'mouse') board.subject.hover?.(undefined, 0);
  });
  surface.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
      board.subject.view.zoomBy(ZOOM_STEP ** (-pixels / 150), event.offsetX, event.offsetY);
      board.redraw();
    },
    { passive: false },
  );
}

/** With the focus nowhere, keys go to the board unless they are needed to scroll. Fields keep all of theirs but Esc. */
function isForBoard({ target, key }: KeyboardEvent, surface: HTMLElement): boolean {
  if (target === surface || key === 'Escape') return true;
  return target === document.body && document.documentElement.scrollHeight <= innerHeight;
}

export function listenToKeys(board: Board): void {
  const moving = (move: () => void) => (): void => {
    move();
    board.redraw();
  };
  const zoomIn = moving(() => board.subject.view.zoomBy(ZOOM_STEP));
  const zoomOut = moving(() => board.subject.view.zoomBy(1 / ZOOM_STEP));
  const fit = moving(() => board.subject.view.fit());
  byId('zoom-in').addEventListener('click', zoomIn);
  byId('zoom-out').addEventListener('click', zoomOut);
  byId('fit').addEventListener('click', fit);
  const viewKeys = new Map([
    ['+', zoomIn],
    ['=', zoomIn],
    ['-', zoomOut],
    ['0', fit],
  ]);

  const actionFor = ({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): (() => void) | undefined => {
    const { subject } = board;
    if (altKey || ctrlKey || metaKey) return undefined;
    const arrow = ARROWS.get(key);
    if (!arrow) return viewKeys.get(key) ?? subject.keys?.get(key === ' ' ? 'enter' : key.toLowerCase());
    const [right, up] = arrow;
    if (subject.arrow && !shiftKey) return () => subject.arrow!(right, up);
    return moving(() => subject.view.pan(-right * PAN_STEP, up * PAN_STEP));
  };
  document.addEventListener('keydown', (event) => {
    const action = isForBoard(event, board.surface) && actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
}
