// Between a sketch and a gadget file.
import { toUndeclaredGadget } from '../../formats/json/gadget.js';
import { writeGadget } from '../../formats/json/gadget-writer.js';
import type { GadgetDraft } from '../../certify/inspect.js';
import { familyRules } from '../../gadgets/family.js';
import { MAX_PORTS, type Coordinate, type GadgetFile, type UndeclaredGadget } from '../../gadgets/file.js';
import { SIDES } from '../../gadgets/gadget.js';
import { bodyOf, type Outline } from '../../gadgets/geometry.js';
import { putOnGrid } from '../../gadgets/grid.js';
import { clearance } from '../../geometry/box.js';
import type { Box } from '../../geometry/polygon.js';
import { InputError } from '../../support/errors.js';
import { roomOf } from './sketch.js';
import { writeWork, type TabState } from './state/work.js';

/** The grid steps in a square. A step is τ, so a coordinate tells its multiple of τ as long as that is at most 15. */
export const SQUARE = 32;
export const MOST_TAUS = 15;
/** The rational family's τ is a quarter of this. */
export const DRAWN_EPSILON = '1/8';

const MOST_RECTANGLES = 100;

export function withGadget(state: TabState, file: UndeclaredGadget): TabState {
  const { name, family, kind, distance } = file;
  const fields = { name, family, kind, distance: distance?.toString() };
  return { ...state, fields, drawn: { ...sketchOf(file), unit: SQUARE, scale: SQUARE } };
}

/** Each rectangle and port is read by itself, so that a gadget in pieces, or with a blocked wire, can be mended. */
export function sketchOf(file: UndeclaredGadget): Outline {
  const rules = familyRules(file.family, file.family === 'rational' ? DRAWN_EPSILON : undefined, file.distance);
  const read = (corners: readonly Coordinate[], ports: GadgetFile['ports'] = []): Outline => {
    const { measures, outlines } = putOnGrid(
      [{ ...file, kind: 'custom', rooms: [corners], corridors: [], ports }],
      rules,
    );
    if (SQUARE % measures.unit !== 0) {
      throw new InputError('only coordinates that are a whole number plus a whole multiple of τ can be drawn');
    }
    const onSquares = (box: Box): Box => {
      const [x0, y0, x1, y1] = box.map((at) => (at * SQUARE) / measures.unit);
      return [x0, y0, x1, y1];
    };
    const [outline] = outlines;
    return {
      rooms: outline.rooms.map(onSquares),
      corridors: [],
      ports: outline.ports.map((port) => ({ ...port, mouth: onSquares(port.mouth) })),
    };
  };
  try {
    const [rooms, corridors] = [file.rooms, file.corridors ?? []].map((boxes) =>
      boxes.flatMap((box) => read(box).rooms),
    );
    const ports = (file.ports ?? []).flatMap((port) => read(file.rooms[port.room ?? 0], [{ ...port, room: 0 }]).ports);
    const body = bodyOf({ rooms, corridors, ports });
    if (body.some((box, index) => body.slice(0, index).some((other) => clearance(box, other) < 0))) {
      throw new InputError('two rectangles overlap');
    }
    return { rooms, corridors, ports };
  } catch (error) {
    // Only the whole file's reading can name the place.
    putOnGrid([{ ...file, kind: 'custom' }], rules);
    throw error;
  }
}

/** What keeps a drawing from being a gadget's file, in the words of the drawing. */
export function shortcomingOf({ rooms = [], corridors = [], ports = [] }: GadgetDraft): string | undefined {
  if (rooms.length === 0) return `Draw ${corridors.length > 0 ? 'a room' : 'some floor'}, and open ports in its walls.`;
  if (ports.length > MAX_PORTS)
    return `There is no table: it has ${ports.length} ports, and the limit is ${MAX_PORTS}.`;
  if (Math.max(rooms.length, corridors.length) <= MOST_RECTANGLES) return undefined;
  return `There is no table: the limit is ${MOST_RECTANGLES} rectangles of each kind of floor.`;
}

/** A message about a file, with its `rooms[2]` told by their places. */
export function inWordsOf(draft: GadgetDraft, message: string): string {
  const placed = (_: string, part: 'rooms' | 'corridors', index: string): string =>
    `the ${part.slice(0, -1)} at (${draft[part]![Number(index)].slice(0, 2).join(', ')})`;
  return message.replace(`gadget ${draft.name}: `, '').replaceAll(/\b(rooms|corridors)\[(\d+)\]/g, placed);
}

/** A gadget's file if that can hold the draft, or else the tab's state. The playground opens both. */
export function writeDraft(draft: GadgetDraft, state: TabState): string {
  try {
    return writeGadget(toUndeclaredGadget({ ...draft, version: 2 }) as GadgetFile);
  } catch {
    return writeWork({ work: { gadget: state } });
  }
}

/** The room with the most ports comes first, as the main one. */
export function layoutOf(sketch: Outline): Pick<GadgetDraft, 'rooms' | 'corridors' | 'ports'> {
  const portsOf = (room: Box): number =>
    sketch.ports.filter((port) => sketch.rooms[roomOf(sketch, port)] === room).length;
  const ordered = { ...sketch, rooms: sketch.rooms.toSorted((a, b) => portsOf(b) - portsOf(a)) };
  const ports = ordered.ports.map((port) => {
    const room = roomOf(ordered, port);
    const at = spelt(port.mouth[1 - (port.side % 2)]);
    return { name: port.name, side: SIDES[port.side], at, ...(room > 0 && { room }) };
  });
  const [rooms, corridors] = [ordered.rooms, ordered.corridors].map((boxes) => boxes.map((box) => box.map(spelt)));
  return { rooms, ...(corridors.length > 0 && { corridors }), ports };
}

function spelt(steps: number): Coordinate {
  const whole = Math.round(steps / SQUARE) + 0;
  const taus = steps - whole * SQUARE;
  if (taus === 0) return whole;
  return `${whole}${taus < 0 ? '-' : '+'}${Math.abs(taus) === 1 ? '' : Math.abs(taus)}τ`;
}
