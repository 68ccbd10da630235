// What each step of the reduction looks like: the incidence graph, the gadgets in their places, and the polygon.
import { bodyOf } from '../../gadgets/geometry.js';
import { posePoint } from '../../gadgets/pose.js';
import { describeExact } from '../../geometry/exact.js';
import type { Polygon } from '../../geometry/polygon.js';
import { hallOf } from '../../reduction/hall/reduction.js';
import type { Instance, Provenance } from '../../reduction/instance.js';
import { verify } from '../../solver/verify.js';
import { option } from '../../support/errors.js';
import { axisLabels, distantMarks, incidenceMarks, placedPartMarks } from '../hall/marks.js';
import type { FigureOptions } from './figure.js';
import { floorMarks, gadgetMarks, truthMarks, wireLine } from '../offices/floor.js';
import { outlineOf, ringsOf, wallMark } from './outlines.js';
import type { Frame } from './frame.js';
import { edgeMarks, graphPanel } from '../graph/panel.js';
import { labelMarks } from './labels.js';
import { heightOf, widthOf, type Panel } from './layout.js';
import { SMALLEST, widened } from './marks.js';
import {
  geodesicLine,
  markedRings,
  pathMarks,
  regionMarks,
  ringMark,
  spotRings,
  spotsOf,
  unseenMark,
} from './overlays.js';
import { overviewMarks } from '../offices/overview.js';
import { COLOURS } from './palette.js';
import { guardMarks, pointMark, pointsOf } from './points.js';
import { SCREEN, type Gauge, type Mark, type Sheet } from './scene.js';
import { provenanceFor, type Story } from './story.js';

export const STEPS = ['graph', 'gadgets', 'polygon'] as const;
export type Step = (typeof STEPS)[number];

/** The story and the options of a figure, with the gadget that its crop has named. */
export type View = Story & Omit<FigureOptions, 'guards' | 'crop'> & { readonly gadget?: number };

/** In pixels. On paper, a picture with thinner corridors has no room for labels. */
const LABELLED_FROM = 2.5;

export function panelOf(instance: Instance, step: Step, view: View, frame: Frame, sheet = SCREEN): Panel {
  const panel = drawStep(instance, step, view, frame, sheet);
  const isLegible = (mark: Mark): boolean => mark.kind !== 'labels' || mark.size >= 0.99 * SMALLEST * panel.pixel;
  return sheet.fixed ? { ...panel, marks: panel.marks.filter(isLegible) } : panel;
}

function drawStep(instance: Instance, step: Step, view: View, frame: Frame, sheet: Sheet): Panel {
  const { window, gauge, glance } = frame;
  const { pixel } = gauge;
  const panel = (marks: Mark[]): Panel => ({ window, pixel, scale: instance.polygon.scale, marks });
  if (step === 'polygon' && !instance.provenance) return panel(polygonMarks(instance, view, frame));
  const provenance = provenanceFor(instance, option('stage', step));
  const hall = hallOf(provenance);
  const { labels: labelled = true, gadget: crop } = view;

  if (hall) {
    const distant = labelled && glance.pixel > 2 * pixel ? axisLabels(provenance, hall, glance, 45 * pixel) : [];
    if (step === 'graph') {
      return panel([
        ...incidenceMarks(hall, glance),
        ...distant,
        ...(labelled ? axisLabels(provenance, hall, gauge) : []),
      ]);
    }
    const marks =
      step === 'polygon' ? polygonMarks(instance, view, frame) : placedPartMarks(hall, instance.polygon, frame);
    return panel([...marks, ...distant, ...(labelled ? labelMarks(provenance, gauge, window) : [])]);
  }
  if (step === 'graph') {
    const size = view.stage === 'all' || crop !== undefined ? [widthOf(panel([])), heightOf(panel([]))] : undefined;
    return graphPanel(provenance, { size, crop, labelled, limit: sheet.fixed ? sheet : undefined });
  }
  const marks =
    step === 'polygon'
      ? polygonMarks(instance, view, frame)
      : [...overviewMarks(provenance, {}, glance), ...placementMarks(provenance, gauge)];
  const hasRoom = !sheet.fixed || gauge.unit >= LABELLED_FROM * pixel;
  return panel(labelled && hasRoom ? [...marks, ...labelMarks(provenance, gauge, window)] : marks);
}

/** The gadgets, with lines where the wires will be. */
function placementMarks(provenance: Provenance, gauge: Gauge): Mark[] {
  const { shapes, gadgets, wires } = provenance;
  const lines = wires.map((wire) => ({ literal: wire.literal, line: wireLine(provenance, wire) }));
  const outlines = shapes.map((shape) => outlineOf(bodyOf(shape)));
  const walls = gadgets.flatMap((gadget) =>
    outlines[gadget.shape].map((ring) => ring.flatMap((x, i) => (i & 1 ? [] : posePoint(gadget, x, ring[i + 1])))),
  );
  const lineWidth = Math.min(1.4 * gauge.pixel, gauge.unit);
  return [...edgeMarks(provenance, lines, lineWidth), ...gadgetMarks(provenance), wallMark(walls, gauge)];
}

function polygonMarks(instance: Instance, view: View, { gauge, glance }: Frame): Mark[] {
  const { polygon, provenance } = instance;
  const { guards, unseen, values, phases, visibility, marked = [] } = view;
  const hall = provenance && hallOf(provenance);
  // On paper, the walls of so thin a wire would hide its colour, and the overview is all that can be seen.
  const isHairline = provenance && !hall && gauge.unit < 1.5 * gauge.pixel;
  const overview = provenance && !hall ? overviewMarks(provenance, view, glance) : [];
  const viewpoints = visibility === undefined ? [] : [visibility];
  return [
    ...(isHairline ? [] : overview),
    ...floorMarks(instance, values !== undefined),
    ...truthMarks(instance, view, hall ? glance : gauge),
    ...(isHairline ? overview : []),
    ...(hall ? distantMarks(hall, glance) : []),
    widened(unseenMark(unseen.flat()), provenance ? 2.5 * glance.pixel - gauge.unit : 0),
    wallMark(isHairline ? [] : ringsOf(polygon), gauge, provenance ? gauge : glance),
    ...viewpoints.flatMap((vertex) => regionMarks(polygon, vertex, glance)),
    spotRings(spotsOf(unseen), glance),
    ...markedRings(marked, glance),
    ...(view.closestPair ? closestPairMarks(polygon, guards, gauge, glance) : []),
    pointMark('viewpoint', pointsOf(polygon, viewpoints), gauge, 'viewpoint'),
    ...guardMarks(polygon, gauge, guards, phases),
  ];
}

function closestPairMarks(polygon: Polygon, guards: readonly number[], gauge: Gauge, glance: Gauge): Mark[] {
  const { closestPair, dispersion } = verify(polygon, guards);
  if (!closestPair) return [];
  const legend = `closest pair, ${describeExact(dispersion, polygon)} apart`;
  return [
    ...pathMarks([geodesicLine(polygon, ...closestPair)], gauge, legend),
    ringMark('paths', pointsOf(polygon, closestPair), COLOURS.path, 11 * glance.pixel),
  ];
}
