import { placeOf } from '../../geometry/guards.js';
import { bookParts } from '../../reduction/book/layout.js';
import { bookOf } from '../../reduction/book/reduction.js';
import { floorMarks, type Drawing, type Drawn } from '../scene/drawing.js';
import type { Frame } from '../scene/frame.js';
import { COLOURS } from '../scene/palette.js';
import { partLabels } from '../scene/parts.js';
import type { Labels } from '../scene/scene.js';
import { stepInPlace } from '../scene/steps.js';
import { barParts, graphMarks } from './graph.js';
import { bracketMarks, labelledParts, lineMarks, sightMarks } from './marks.js';

export function bookDrawing(instance: Drawn): Partial<Drawing> {
  const { polygon, provenance } = instance;
  const book = bookOf(provenance);
  const labels = (frame: Frame): Labels[] => {
    const parts = bookParts(book);
    const lines = parts.filter(({ kind }) => kind === 'line').map(({ box }) => box);
    return partLabels(instance, labelledParts(book, parts), frame, lines);
  };
  return {
    unit: () => 1,
    rim: 48,
    schematic: true,
    caption:
      'A variable sees across the spine along the lines of its true literals, and a violated clause leaves a peephole unseen.',
    steps: {
      graph: stepInPlace(
        polygon,
        'Graph',
        'Each literal is an edge across the spine. Variables nest on the left and clauses on the right, and none interleave.',
        ({ gauge }) => graphMarks(book, gauge),
        (frame) => partLabels(instance, barParts(book), frame),
      ),
      gadgets: stepInPlace(
        polygon,
        'Parts',
        'Shafts join the lines of each variable and each clause, and each line ends in a peephole.',
        ({ gauge }) => [...bracketMarks(bookParts(book)), ...lineMarks(bookParts(book), gauge)],
        labels,
      ),
    },
    // Wide corridors make up half of the floor, which the usual shade would darken.
    floor: () => [...floorMarks(instance, COLOURS.stub), ...bracketMarks(bookParts(book))],
    truth({ guards }, gauge) {
      const places = guards.map((guard) => placeOf(polygon, guard));
      return [...lineMarks(bookParts(book), gauge), ...sightMarks(book, places, gauge)];
    },
    labels,
  };
}
