// The table of constructions that have pictures of their own. Any other is drawn from its parts.
import type { Family } from '../gadgets/gadget.js';
import type { Instance } from '../reduction/instance.js';
import { bookDrawing } from './book/drawing.js';
import { hallDrawing } from './hall/drawing.js';
import { officeDrawing } from './offices/drawing.js';
import { plainDrawing, type Drawing, type Drawn } from './scene/drawing.js';
import { towerDrawing } from './tower/drawing.js';

const DRAWINGS: Partial<Record<Family, (instance: Drawn) => Partial<Drawing>>> = {
  integer: officeDrawing,
  rational: officeDrawing,
  polyomino: officeDrawing,
  hall: hallDrawing,
  book: bookDrawing,
  tower: towerDrawing,
};

export function drawingOf(instance: Instance): Drawing {
  const { provenance } = instance;
  const own = provenance && DRAWINGS[provenance.family]?.({ ...instance, provenance });
  return { ...plainDrawing(instance), ...own };
}
