import { pointOf } from '../../geometry/guards.js';
import { towerParts } from '../../reduction/tower/layout.js';
import { takenSpots, towerOf } from '../../reduction/tower/reduction.js';
import { floorMarks, type Drawing, type Drawn } from '../scene/drawing.js';
import { partLabels } from '../scene/parts.js';
import { columnMarks, sightMark, spotLabels, spotMarks } from './marks.js';

export function towerDrawing(instance: Drawn): Partial<Drawing> {
  const { polygon, provenance } = instance;
  const tower = towerOf(provenance);
  return {
    unit: () => 1,
    rim: 36,
    schematic: true,
    caption: 'Each column is seen from one of its spots, and the column of a violated clause stays unseen.',
    floor: () => [...floorMarks(instance), ...columnMarks(tower)],
    truth({ guards }, gauge) {
      const points = guards.map((guard) => pointOf(polygon, guard));
      return [sightMark(tower, takenSpots(tower, points)), ...spotMarks(tower, gauge)];
    },
    labels(frame) {
      // A column is named at its attic.
      const others = towerParts(tower).filter(({ kind }) => kind !== 'spot');
      const atTheTop = others.map((part) => ({ ...part, box: part.pieces?.at(-1) ?? part.box }));
      return [spotLabels(provenance, tower, frame), ...partLabels(instance, atTheTop, frame)];
    },
  };
}
