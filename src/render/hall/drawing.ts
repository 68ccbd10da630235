import { boundsOf } from '../../geometry/polygon.js';
import { hallOf } from '../../reduction/hall/reduction.js';
import { counted } from '../../support/counted.js';
import { LimitError, option } from '../../support/errors.js';
import type { Drawing, Drawn } from '../scene/drawing.js';
import type { Frame } from '../scene/frame.js';
import { ringsOf } from '../scene/outlines.js';
import type { Labels } from '../scene/scene.js';
import { stepInPlace } from '../scene/steps.js';
import {
  axisLabels,
  axisRoom,
  distantMarks,
  hallFloorMarks,
  hookLabels,
  incidenceMarks,
  placedPartMarks,
  sightMarks,
} from './marks.js';

/** In vertices. A larger hall has several columns to a pixel, and its lines of sight merge into one blot. */
const LARGEST_HALL = 200_000;

export function hallDrawing({ polygon, provenance }: Drawn): Partial<Drawing> {
  const hall = hallOf(provenance);
  const distantAxes = ({ gauge: { pixel }, glance, warp }: Frame): Labels[] =>
    glance.pixel > 2 * pixel ? axisLabels(provenance, hall, glance, warp, 45 * pixel) : [];
  const axes = (frame: Frame): Labels[] => [
    ...distantAxes(frame),
    ...axisLabels(provenance, hall, frame.gauge, frame.warp),
  ];
  const labels = (frame: Frame): Labels[] =>
    axes(frame).toSpliced(-2, 0, hookLabels(provenance, hall, frame.gauge, frame.warp));

  return {
    unit: () => 1,
    rim: axisRoom(provenance),
    caption:
      'A true literal’s guards see up into the notches of its clauses, and the notch of a violated clause stays unseen.',
    steps: {
      graph: stepInPlace(
        polygon,
        'Graph',
        'Each variable gets a row and each clause a column. A literal stands where the two meet, so nothing has to be planar.',
        ({ glance }) => incidenceMarks(hall, glance),
        axes,
      ),
      gadgets: stepInPlace(
        polygon,
        'Parts',
        'Each row starts at a switch, each column ends in a notch, and each literal is a hook: a small obstacle with a mouth.',
        (frame) => placedPartMarks(hall, polygon, frame),
        labels,
      ),
    },
    whole() {
      if (polygon.xs.length <= LARGEST_HALL) return boundsOf(polygon);
      throw new LimitError(
        `a hall of ${counted(polygon.xs.length, 'vertex', 'vertices')} exceeds the limit of ` +
          `${LARGEST_HALL.toLocaleString('en')} for one picture; ${option('crop', 'x1')} or ${option('crop', 'C1')} ` +
          'draws a row or a column',
      );
    },
    floor: () => hallFloorMarks(hall, ringsOf({ ...polygon, ringStarts: polygon.ringStarts.subarray(0, 2) })[0]),
    truth: ({ guards }, gauge) => sightMarks(hall, polygon, guards, gauge),
    above: (glance) => distantMarks(hall, glance),
    labels,
    followsZoom: true,
  };
}
