// Drawing on a grid, for gadgets and polygons alike. A drag, or Enter at two corners, fills or erases a rectangle.
import type { Box } from '../../geometry/polygon.js';
import { partsOfBoxes } from '../../geometry/union.js';
import { bodyOf, type Outline } from '../../gadgets/geometry.js';
import { lane } from '../../gadgets/ports.js';
import { centreOf, grown, hull, meet } from '../../geometry/box.js';
import type { Frame } from '../../render/scene/frame.js';
import { lettered, shaded, stroked } from '../../render/scene/marks.js';
import { ringsOf, wallMark } from '../../render/scene/outlines.js';
import { COLOURS } from '../../render/scene/palette.js';
import type { Gauge, Mark } from '../../render/scene/scene.js';
import { STILL_HINT, type Board, type Spot, type Subject } from '../board/board.js';
import { View } from '../board/view.js';
import { button, byId } from '../dom.js';
import { EMPTY, painted, portAt, withPortToggled } from './sketch.js';
import type { Cause } from './state/store.js';
import { isSame, type Drawn } from './state/work.js';

export type Tool = 'Floor' | 'Room' | 'Corridor' | 'Port' | 'Erase' | 'Move';

const PARTS: Partial<Record<Tool, 'rooms' | 'corridors'>> = { Floor: 'rooms', Room: 'rooms', Corridor: 'corridors' };
const HINTS: Record<Tool, string> = {
  Floor: 'Drag to add a rectangle of floor. Two fingers, or Shift, pan.',
  Room: 'Drag to draw a room. Two fingers, or Shift, pan.',
  Corridor: 'Drag to draw a corridor between two rooms.',
  Port: 'Click or tap beside a room’s wall to open a port, or on a port to close it.',
  Erase: 'Drag to erase a rectangle.',
  Move: STILL_HINT,
};
/** In squares: the empty grid, and the room to draw in around a sketch. */
const BLANK: Box = [0, 0, 14, 10];
const MARGIN = 2;
/** In pixels. A finer grid is not drawn. */
const FINEST_SQUARE = 5;
const GRID_COLOUR = '#d9dde3';

export class Editor implements Subject {
  view = new View(BLANK, 1);
  /** In grid steps. */
  shift: Spot = [0, 0];
  /** What the solver found. The marks lie under the walls and over them. */
  findings?: (gauge: Gauge) => [under: Mark[], over: Mark[]];
  readonly keys = new Map([
    ['enter', () => this.press()],
    ['escape', () => this.pointAt(undefined, undefined)],
  ]);

  private sketch: Drawn = { ...EMPTY, unit: 1, scale: 1 };
  private tools: readonly Tool[] = [];
  private tool: Tool = 'Move';
  /** The spot that is pointed at, and the rectangle's first corner. */
  private cursor?: Spot;
  private anchor?: Spot;

  constructor(
    private readonly board: Board,
    readonly name: string,
    /** It is to `load` the drawing, if it takes it. */
    private readonly edited: (drawn: Drawn) => void,
  ) {}

  get hint(): string {
    return HINTS[this.tool];
  }

  get takesDrags(): boolean {
    return this.tool !== 'Move';
  }

  get scale(): number {
    return this.sketch.scale;
  }

  private get unit(): number {
    return this.sketch.unit;
  }

  /** The view stays still under a stroke, and under its undoing. Any other new drawing is fitted. */
  load(drawn: Drawn, cause: Cause): void {
    const old = this.sketch;
    this.sketch = drawn;
    this.findings = undefined;
    const bounds = this.bounds();
    const isUndone = cause === 'history' && drawn.unit === old.unit && meet(bounds, this.view.window);
    if (cause === 'board') this.view.hold();
    if (cause === 'board' || isUndone || (isSame(drawn, old) && bodyOf(drawn).length > 0)) this.view.bounds = bounds;
    else {
      this.view = new View(bounds, drawn.unit);
      this.cursor = undefined;
      this.anchor = undefined;
    }
    this.board.measure();
  }

  /** Takes over the board and the toolbar. */
  open(tools: readonly Tool[]): void {
    this.tools = tools;
    const buttons = tools.map((tool) => button(tool, () => this.take(tool)));
    byId('toolbar').replaceChildren(
      ...buttons,
      button('Clear', () => this.edit(EMPTY)),
    );
    this.board.show(this);
    this.take(tools.includes(this.tool) && this.tool !== 'Move' ? this.tool : tools[0]);
  }

  picture({ gauge, window }: Frame): Mark[] {
    const { rooms, corridors, ports } = this.sketch;
    const stubs = ports.map((port) => lane(port, 0, 2 * this.unit));
    const names = ports.map((port) => {
      const [x, y] = centreOf(lane(port, 2.2 * this.unit, 3 * this.unit));
      return { x, y, text: port.name };
    });
    const [under, over] = this.findings?.(gauge) ?? [[], []];
    const size = Math.max(0.7 * this.unit, 13 * gauge.pixel);
    return [
      shaded('rooms', rooms.flat(), COLOURS.room, this.tools.includes('Room') ? 'room' : 'floor'),
      shaded('corridors', corridors.flat(), COLOURS.corridor, 'corridor'),
      shaded('wires', stubs.flat(), COLOURS.stub, 'wire'),
      ...under,
      this.grid(gauge, window),
      wallMark(partsOfBoxes(bodyOf(this.sketch).flat()).flatMap(ringsOf), gauge),
      ...over,
      { ...lettered('port', names, size, COLOURS.ink), bold: true },
    ];
  }

  overlay({ pixel }: Gauge): Mark[] {
    if (!this.cursor || this.tool === 'Move') return [];
    const port = this.tool === 'Port' && portAt(this.sketch, this.squareAt(this.cursor), this.cursor);
    const colour = this.tool === 'Erase' ? COLOURS.guard : COLOURS.blue;
    const style = { fill: colour, opacity: 0.15, stroke: colour, lineWidth: 2 * pixel };
    return [{ kind: 'boxes', layer: 'cursor', boxes: port ? lane(port, 0, 2 * this.unit) : this.selection(), style }];
  }

  hover(at: Spot | undefined): void {
    if (!this.anchor) this.pointAt(at, undefined);
  }

  drag(from: Spot, to: Spot, phase: 'moving' | 'done' | 'cancelled'): void {
    this.pointAt(to, this.tool === 'Port' ? undefined : from);
    if (phase === 'done') this.apply();
    if (phase !== 'moving') this.pointAt(undefined, undefined);
  }

  /** The first step goes to the square in the middle of the screen. */
  arrow(right: number, up: number): void {
    const [x, y] = centreOf(this.squareAt(this.cursor ?? [this.view.x, this.view.y]));
    const step = this.cursor ? this.unit : 0;
    this.pointAt([x + right * step, y + up * step], this.anchor);
    this.view.follow(...this.cursor!);
    this.board.redraw();
  }

  private take(tool: Tool): void {
    this.tool = tool;
    this.tools.forEach((each, index) => (byId('toolbar').children[index].ariaPressed = String(each === tool)));
    this.board.surface.style.cursor = this.takesDrags ? 'crosshair' : '';
    this.pointAt(undefined, undefined);
  }

  private press(): void {
    if (!this.cursor) return this.arrow(0, 0);
    const isFirstCorner = !this.anchor && this.tool !== 'Port';
    if (!isFirstCorner) this.apply();
    this.pointAt(this.cursor, isFirstCorner ? this.cursor : undefined);
  }

  private apply(): void {
    const { sketch, tool, cursor } = this;
    if (tool === 'Move') return;
    if (tool !== 'Port') return this.edit(painted(sketch, this.selection(), PARTS[tool]));
    const port = portAt(sketch, this.squareAt(cursor!), cursor!);
    if (port) this.edit(withPortToggled(sketch, port));
  }

  private edit(sketch: Outline): void {
    const drawn = { ...this.sketch, ...sketch };
    if (!isSame(drawn, this.sketch)) this.edited(drawn);
  }

  private pointAt(cursor: Spot | undefined, anchor: Spot | undefined): void {
    this.cursor = cursor;
    this.anchor = anchor;
    this.board.say(cursor && this.takesDrags ? this.describeSelection() : undefined);
    this.board.redrawOverlay();
  }

  private describeSelection(): string {
    const selection = this.selection();
    const [x0, y0, x1, y1] = selection.map((at, k) => (at - this.shift[k % 2]) / this.scale);
    return this.anchor ? `From (${x0}, ${y0}) to (${x1}, ${y1}).` : `Square at (${x0}, ${y0}). ${this.hint}`;
  }

  private selection(): Box {
    return hull([this.squareAt(this.cursor!), this.squareAt(this.anchor ?? this.cursor!)]);
  }

  private squareAt(spot: Spot): Box {
    const { unit, shift } = this;
    const [x, y] = spot.map((at, axis) => Math.floor((at - shift[axis]) / unit) * unit + shift[axis]);
    return [x, y, x + unit, y + unit];
  }

  private bounds(): Box {
    const { sketch, unit } = this;
    const boxes = [...bodyOf(sketch), ...sketch.ports.map((port) => lane(port, 0, 2 * unit))];
    return boxes.length > 0 ? grown(hull(boxes), MARGIN * unit) : [0, 0, BLANK[2] * unit, BLANK[3] * unit];
  }

  private grid({ pixel }: Gauge, [x0, y0, x1, y1]: Box): Mark {
    const [left, bottom] = this.squareAt([x0, y0]);
    const lines: number[][] = [];
    if (this.unit >= FINEST_SQUARE * pixel) {
      for (let x = left; x <= x1; x += this.unit) lines.push([x, y0, x, y1]);
      for (let y = bottom; y <= y1; y += this.unit) lines.push([x0, y, x1, y]);
    }
    return stroked('grid', 'grid', lines, GRID_COLOUR, pixel);
  }
}
