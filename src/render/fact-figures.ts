// The table of pictures for the facts that a construction's proof rests on, each under the name of its file.
import type { Family } from '../gadgets/gadget.js';
import type { Look } from './gadget/arrangement.js';
import { factFigures } from './hall/facts.js';
import type { Figure } from './scene/scene.js';

export const FACT_FIGURES: Partial<Record<Family, (look: Look) => Record<string, Figure>>> = { hall: factFigures };
