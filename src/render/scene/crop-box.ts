// A crop that is given by its corners, which suits any polygon.
import { hull, meet } from '../../geometry/box.js';
import { parseExact, type Exact } from '../../geometry/exact.js';
import { boundsOf, describeBox, type Box, type Polygon } from '../../geometry/polygon.js';
import { InputError, option } from '../../support/errors.js';
import { quote } from '../../support/quote.js';

export function isBox(crop: number | string | readonly Exact[]): crop is string | readonly Exact[] {
  return typeof crop === 'object' || String(crop).includes(',');
}

/** `corners` are two opposite ones, in the polygon's coordinates. The result is in grid steps. */
export function cropBox(polygon: Polygon, corners: string | readonly Exact[]): Box {
  const given = typeof corners === 'string' ? corners.replace(/[()[\]"]/g, '').split(',') : Array.from(corners ?? []);
  const refusal = (fault: string): InputError => new InputError(`${option('crop')}: ${fault}`);
  if (given.length !== 4) throw refusal(`expected a box X0,Y0,X1,Y1, but found ${quote(String(corners))}`);
  const [x0, y0, x1, y1] = given.map((value) => parseExact(value, option('crop')).mul(polygon.scale).valueOf());
  if (x0 === x1 || y0 === y1) throw refusal(`the box ${given.join(',')} has no ${x0 === x1 ? 'width' : 'height'}`);
  const box = hull([
    [x0, y0, x0, y0],
    [x1, y1, x1, y1],
  ]);
  const bounds = boundsOf(polygon);
  if (meet(box, bounds)) return box;
  throw refusal(`the box ${given.join(',')} misses the polygon, which reaches ${describeBox(bounds, polygon)}`);
}
