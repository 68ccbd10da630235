// Between a sketch and a gadget file.
import type { GadgetDraft } from '../../certify/inspect.js';
import { familyRules } from '../../gadgets/family.js';
import type { Coordinate, UndeclaredGadget } from '../../gadgets/file.js';
import { SIDES } from '../../gadgets/gadget.js';
import type { Outline } from '../../gadgets/geometry.js';
import { putOnGrid } from '../../gadgets/grid.js';
import type { Box } from '../../geometry/polygon.js';
import { InputError } from '../../support/errors.js';
import { roomOf } from './sketch.js';

/** The grid steps in a square. A step is τ, so a coordinate tells its multiple of τ as long as that is at most 15. */
export const SQUARE = 32;
export const MOST_TAUS = 15;
/** The rational family's τ is a quarter of this. */
export const DRAWN_EPSILON = '1/8';

export function sketchOf(file: UndeclaredGadget): Outline {
  const rules = familyRules(file.family, file.family === 'rational' ? DRAWN_EPSILON : undefined, file.distance);
  const { measures, outlines } = putOnGrid([{ ...file, kind: 'custom' }], rules);
  const onSquares = (box: Box): Box => {
    const [x0, y0, x1, y1] = box.map((at) => (at * SQUARE) / measures.unit);
    return [x0, y0, x1, y1];
  };
  const { rooms, corridors, ports } = outlines[0];
  const sketch = {
    rooms: rooms.map(onSquares),
    corridors: corridors.map(onSquares),
    ports: ports.map((port) => ({ ...port, mouth: onSquares(port.mouth) })),
  };
  if (SQUARE % measures.unit === 0) return sketch;
  throw new InputError('only coordinates that are a whole number plus a whole multiple of τ can be drawn');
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
