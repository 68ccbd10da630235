// What each step of the reduction looks like: the incidence graph, the gadgets in their places, and the polygon.
import { describeExact } from '../../geometry/exact.js';
import type { Instance } from '../../reduction/instance.js';
import { verify } from '../../solver/verify.js';
import { InputError, option } from '../../support/errors.js';
import { drawingOf } from '../drawings.js';
import type { Drawing, EarlierStep } from './drawing.js';
import type { FigureOptions } from './figure.js';
import { framed, type Frame } from './frame.js';
import { cornersOf, insetRoutes } from './inset.js';
import type { Panel } from './layout.js';
import { lengthWriter } from './lengths.js';
import { SMALLEST, widened } from './marks.js';
import { ringsOf, wallMark } from './outlines.js';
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
import { COLOURS } from './palette.js';
import { guardMarks, haloMarks, inPrint, pointMark, pointsOf, wouldBlot } from './points.js';
import { SCREEN, type Mark, type Sheet } from './scene.js';
import { provenanceFor, type Story } from './story.js';

export const STEPS = ['graph', 'gadgets', 'polygon'] as const;
export type Step = (typeof STEPS)[number];

/** On paper, the overview is bolder than on a screen, and rings are smaller, which keeps them off the labels. */
const BOLDER = 1.6;
const PRINTED_RINGS = 0.65;

/** The story and the options of a figure, with the gadget that its crop has named. */
export type View = Story & Omit<FigureOptions, 'guards' | 'crop'> & { readonly gadget?: number };

export function panelOf(
  instance: Instance,
  step: Step,
  view: View,
  frame: Frame,
  sheet = SCREEN,
  drawing = drawingOf(instance),
): Panel {
  const panel =
    step === 'polygon'
      ? polygonPanel(instance, drawing, view, frame, sheet)
      : earlierStep(instance, step).panel(view, frame, sheet);
  const isLegible = (mark: Mark): boolean => mark.kind !== 'labels' || mark.size >= 0.99 * SMALLEST * panel.pixel;
  return sheet.fixed ? { ...panel, marks: panel.marks.filter(isLegible) } : panel;
}

function earlierStep(instance: Instance, step: 'graph' | 'gadgets'): EarlierStep {
  provenanceFor(instance, option('stage', step));
  const found = drawingOf(instance).steps[step];
  if (found) return found;
  throw new InputError(`${option('stage', step)}: this reduction has no picture of that step`);
}

function polygonPanel(instance: Instance, drawing: Drawing, view: View, frame: Frame, sheet: Sheet): Panel {
  const { gauge, glance, warp } = frame;
  const { polygon, provenance } = instance;
  const { guards, unseen, values, phases, visibility, marked = [], strays = [] } = view;
  // On paper, the walls of a thin wire would hide its colour, so the overview lies on top.
  const overview = drawing.beneath?.(view, sheet.fixed ? { ...glance, pixel: BOLDER * glance.pixel } : glance) ?? [];
  const isHairline = drawing.beneath && gauge.unit < 1.5 * gauge.pixel;
  const isOnTop = isHairline || sheet.fixed;
  const dark = widened(unseenMark(unseen.flat()), provenance ? 2.5 * glance.pixel - gauge.unit : 0);
  const walls = wallMark(isHairline ? [] : ringsOf(polygon), gauge, provenance ? gauge : glance);
  const viewpoints = visibility === undefined ? [] : [visibility];
  // Paper cannot be zoomed into, so points are marked large enough to see, or not at all.
  const pointGauge = sheet.fixed ? inPrint(gauge) : gauge;
  const isCrowded = sheet.fixed && wouldBlot(pointsOf(polygon, guards), pointGauge, frame);
  const panel = framed(frame, polygon, [
    ...(isOnTop ? [] : overview),
    ...drawing.floor(values !== undefined),
    ...drawing.truth(view, glance),
    ...(drawing.above?.(glance) ?? []),
    ...(glance.pixel > gauge.pixel ? haloMarks(pointsOf(polygon, guards), frame) : []),
    ...(isOnTop && overview.length > 0 ? [walls, ...overview, dark] : [dark, walls]),
    ...viewpoints.flatMap((viewpoint) => regionMarks(polygon, viewpoint, glance)),
    spotRings(spotsOf(unseen), { ...glance, pixel: (sheet.fixed ? PRINTED_RINGS : 1) * glance.pixel }, warp),
    ...markedRings([...marked, ...strays], glance, warp),
    ...(view.closestPair ? closestPairMarks(instance, view, frame) : []),
    pointMark('viewpoint', pointsOf(polygon, viewpoints), pointGauge, 'viewpoint'),
    ...(isCrowded ? [] : guardMarks(polygon, pointGauge, guards, phases)),
    ...(view.labels === false ? [] : drawing.labels(frame, sheet)),
  ]);
  return isCrowded ? { ...panel, caveat: 'The guards are too many to mark at this size.' } : panel;
}

function closestPairMarks({ polygon, provenance, distance }: Instance, view: View, { gauge, glance }: Frame): Mark[] {
  const { closestPair, dispersion } = verify(polygon, view.guards);
  if (!closestPair) return [];
  const written = lengthWriter({ family: provenance?.family, distance }, view);
  const legend = `closest pair, ${view.symbolic ? written(dispersion) : describeExact(dispersion, polygon)} apart`;
  const [route] = insetRoutes(polygon, [cornersOf(geodesicLine(polygon, ...closestPair))], gauge.pixel);
  return [
    ...pathMarks([route.flat()], gauge, legend),
    ringMark('paths', pointsOf(polygon, closestPair), COLOURS.path, 11 * glance.pixel),
  ];
}
