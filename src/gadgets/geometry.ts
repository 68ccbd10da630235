// A gadget as a polygon of its own, with a closed piece of wire at each port.
import type { Box, GridPoint, Polygon } from '../geometry/polygon.js';
import { visibilityRegion } from '../geometry/sight/visibility.js';
import { unionOfBoxes } from '../geometry/union.js';
import type { GadgetShape, Port } from './gadget.js';
import { clearance, hull, wallOf } from '../geometry/box.js';
import { lane } from './ports.js';
import { axisOf } from '../support/direction.js';

export type Outline = Pick<GadgetShape, 'rooms' | 'corridors' | 'ports'>;

export interface ClosedGadget {
  readonly polygon: Polygon;
  /** The gadget's own vertices. Those at the far ends of the wires belong to its neighbours. */
  readonly vertices: number[];
  /** For each port, a wire that reaches beyond the whole gadget. */
  readonly wires: Box[];
}

export function bodyOf({ rooms, corridors }: Outline): Box[] {
  return [...rooms, ...corridors];
}

export function closeGadget(shape: Outline, scale: number): ClosedGadget {
  const body = bodyOf(shape);
  const bounds = hull(body);
  const wires = shape.ports.map((port) => wireBeyond(port, bounds));
  const polygon = unionOfBoxes([...body, ...wires].flat(), scale);
  const { xs, ys } = polygon;
  const vertices = [...xs.keys()].filter((v) => clearance([xs[v], ys[v], xs[v], ys[v]], bounds) <= 0);
  return { polygon, vertices, wires };
}

/** For each port, the gadget's own vertices that see some of its wire. */
export function wireViewersOf(shape: Outline, scale: number): GridPoint[][] {
  const { polygon, vertices, wires } = closeGadget(shape, scale);
  const regions = vertices.map((vertex) => visibilityRegion(polygon, vertex));
  return wires.map((wire) =>
    vertices
      .filter((_, index) => regions[index].some((box) => clearance(box, wire) < 0))
      .map((vertex) => [polygon.xs[vertex], polygon.ys[vertex]]),
  );
}

/** A wire that ends one port's width outside `bounds`. */
function wireBeyond(port: Port, bounds: Box): Box {
  const { side, mouth } = port;
  const width = mouth[2] - mouth[0] + mouth[3] - mouth[1];
  return lane(port, 0, Math.abs(wallOf(bounds, side) - mouth[axisOf(side)]) + width);
}
