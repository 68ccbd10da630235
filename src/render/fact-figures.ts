// The table of pictures for the facts that a construction's proof rests on, each under the name of its file.
import type { Family } from '../gadgets/gadget.js';
import { factFigures } from './hall/facts.js';
import type { OpenFigure } from './scene/scene.js';

export const FACT_FIGURES: Partial<Record<Family, () => Record<string, OpenFigure>>> = { hall: factFigures };
