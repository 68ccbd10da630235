// The table of pictures for the facts that a construction's proof rests on, each under the name of its file.
import type { Family } from '../gadgets/gadget.js';
import * as book from './book/facts.js';
import * as hall from './hall/facts.js';
import type { OpenFigure } from './scene/scene.js';
import * as tower from './tower/facts.js';

export const FACT_FIGURES: Partial<Record<Family, () => Record<string, OpenFigure>>> = {
  hall: hall.factFigures,
  book: book.factFigures,
  tower: tower.factFigures,
};
