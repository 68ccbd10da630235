import { pointOf } from '../../geometry/guards.js';
import { towerParts } from '../../reduction/tower/layout.js';
import { takenSpots, towerOf } from '../../reduction/tower/reduction.js';
import { floorMarks, type Drawing, type Drawn } from '../scene/drawing.js';
import type { Frame } from '../scene/frame.js';
import { partLabels } from '../scene/parts.js';
import type { Labels } from '../scene/scene.js';
import { stepInPlace } from '../scene/steps.js';
import { closetMark, columnMarks, sightMark, spotLabels, spotMarks } from './marks.js';

export function towerDrawing(instance: Drawn): Partial<Drawing> {
  const { polygon, provenance } = instance;
  const tower = towerOf(provenance);
  const labels = (frame: Frame, kinds = ['column', 'link', 'warden']): Labels[] => {
    // A column is named at its attic.
    const others = towerParts(tower).filter(({ kind }) => kinds.includes(kind));
    const atTheTop = others.map((part) => ({ ...part, box: part.pieces?.at(-1) ?? part.box }));
    return [spotLabels(provenance, tower, frame), ...partLabels(instance, atTheTop, frame)];
  };
  return {
    unit: () => 1,
    rim: 36,
    schematic: true,
    caption: 'Each column is seen from one of its spots, and the column of a violated clause stays unseen.',
    steps: {
      graph: stepInPlace(
        polygon,
        'Graph',
        'Each clause is a column with a spot for each literal. Links pass a variable’s value from one landing to the next.',
        ({ gauge }) => [...columnMarks(tower), ...spotMarks(tower, gauge)],
        (frame) => labels(frame, ['column', 'link']),
      ),
      gadgets: stepInPlace(
        polygon,
        'Parts',
        'The guards in the closets keep all others off the floor between the spots.',
        ({ gauge }) => [closetMark(tower), ...columnMarks(tower), ...spotMarks(tower, gauge)],
        labels,
      ),
    },
    floor: () => [...floorMarks(instance), ...columnMarks(tower)],
    truth({ guards }, gauge) {
      const points = guards.map((guard) => pointOf(polygon, guard));
      return [sightMark(tower, takenSpots(tower, points)), ...spotMarks(tower, gauge)];
    },
    labels: (frame) => labels(frame),
  };
}
