// Chooses what a picture of an instance shows, and how large.
import { counted } from '../../support/counted.js';
import { InputError } from '../../support/errors.js';
import { unseenBoxes } from '../../geometry/sight/coverage.js';
import { boundsOf, type Box, type Polygon } from '../../geometry/polygon.js';
import type { Instance, Provenance } from '../../reduction/instance.js';
import { verify } from '../../solver/verify.js';
import { floorMarks, gadgetBounds, ringsOf, unitOf, wallMark } from './floor.js';
import { labelMarks } from './labels.js';
import { layOut, type Panel } from './layout.js';
import { geodesicLine, pathMarks, regionMarks, ringMark, spotRings, spotsOf, unseenMark } from './overlays.js';
import { COLOURS } from './palette.js';
import { checkGuards, checkVertex, guardMarks, pointMark, pointsOf } from './points.js';
import { grown } from './projection.js';
import { clamp, type Gauge, type Mark, type Scene } from './scene.js';
import { graphPanel, placementMarks } from './stages.js';

export const STAGES = ['graph', 'gadgets', 'polygon', 'all'] as const;
export type Stage = (typeof STAGES)[number];

export interface FigureOptions {
  /** Printed above the picture. */
  readonly title?: string;
  /** As vertices. What they leave unseen is marked. */
  readonly guards?: readonly number[];
  /** For each guard, the phase (1 to 3) in which the worst-case algorithm placed it. */
  readonly phases?: readonly number[];
  /** Shows a shortest path between the two closest guards, if there are two. */
  readonly closestPair?: boolean;
  /** Shows what this vertex sees. */
  readonly visibility?: number;
  /** Which step of the reduction to show. The default is the last, `polygon`. */
  readonly stage?: Stage;
  /** Shows only the surroundings of this gadget, an index into the provenance's `gadgets`. */
  readonly crop?: number;
  /** Both are shown unless false. */
  readonly labels?: boolean;
  readonly legend?: boolean;
  /** Of the whole picture: pixels in SVG and PNG, points in TikZ and Ipe. */
  readonly width?: number;
}

const CAPTIONS = { graph: 'incidence graph', gadgets: 'gadgets', polygon: 'polygon' };

/** In pixels. A picture is about this large, unless its corridors would then be too thin or too fat. */
const FITTING_SIDE = 760;
const THINNEST = 4.5;
const FATTEST = 36;
/** Viewers compute in single precision, which keeps a tenth of a pixel up to here. */
const LONGEST_SIDE = 2 ** 19;

export function figureScene(instance: Instance, options: FigureOptions): Scene {
  const { stage = 'polygon', title, legend } = options;
  checkOptions(instance.polygon, options);
  const panels =
    stage === 'all'
      ? (['graph', 'gadgets', 'polygon'] as const).map((shown) => ({
          ...stagePanel(instance, shown, options),
          caption: CAPTIONS[shown],
        }))
      : [stagePanel(instance, stage, options)];
  const description = `A polygon with ${counted(instance.polygon.xs.length, 'vertex', 'vertices')}`;
  return layOut(panels, { title, description, legend });
}

function checkOptions(polygon: Polygon, { guards, phases, visibility, stage, width }: FigureOptions): void {
  checkGuards(polygon, guards, phases);
  if (visibility !== undefined) checkVertex(polygon, visibility, 'visibility');
  if (stage !== undefined && !STAGES.includes(stage)) {
    throw new InputError(`stage: expected one of ${STAGES.join(', ')}, but found "${stage}"`);
  }
  if (width !== undefined && !(width > 0 && width < Infinity)) {
    throw new InputError(`width: expected a positive number, but found ${width}`);
  }
}

function frame(instance: Instance, { crop, stage }: FigureOptions): { window: Box; gauge: Gauge } {
  const unit = unitOf(instance);
  const subject = crop === undefined ? boundsOf(instance.polygon) : cropBounds(instance, crop);
  const side = Math.max(subject[2] - subject[0], subject[3] - subject[1]);
  const share = stage === 'all' ? 0.55 : 1;
  const fitting = unit / clamp((share * FITTING_SIDE * unit) / side, THINNEST, crop === undefined ? FATTEST : 24);
  const pixel = Math.max(fitting, side / LONGEST_SIDE);
  const margin = crop === undefined ? (instance.provenance ? 30 : 8) * pixel : 4.5 * unit;
  return { window: grown(subject, margin), gauge: { unit, pixel } };
}

function cropBounds(instance: Instance, index: number): Box {
  const provenance = provenanceFor(instance, 'a crop around a gadget');
  const gadget = provenance.gadgets[index];
  if (gadget) return gadgetBounds(provenance, gadget);
  const count = counted(provenance.gadgets.length, 'gadget');
  throw new InputError(`there is no gadget ${index}: the instance has ${count}, counted from 0`);
}

function stagePanel(instance: Instance, stage: Exclude<Stage, 'all'>, options: FigureOptions): Panel {
  const { provenance } = instance;
  const { crop, labels: labelled = true } = options;
  const { window, gauge } = frame(instance, options);
  const { pixel } = gauge;
  if (stage === 'graph') {
    const framed = options.stage === 'all' || crop !== undefined;
    const size = framed ? [(window[2] - window[0]) / pixel, (window[3] - window[1]) / pixel] : undefined;
    return graphPanel(provenanceFor(instance, 'the incidence graph'), { size, crop, labelled });
  }
  const marks =
    stage === 'gadgets'
      ? placementMarks(provenanceFor(instance, 'the gadget stage'), gauge)
      : polygonMarks(instance, gauge, options);
  return {
    window,
    pixel,
    marks: provenance && labelled ? [...marks, ...labelMarks(provenance, gauge, window)] : marks,
  };
}

function polygonMarks(instance: Instance, gauge: Gauge, options: FigureOptions): Mark[] {
  const { polygon } = instance;
  const { guards = [], phases, visibility } = options;
  const viewpoints = visibility === undefined ? [] : [visibility];
  const unseen = guards.length > 0 ? [...unseenBoxes(polygon, guards)] : [];
  return [
    ...floorMarks(instance),
    unseenMark(unseen.flat()),
    wallMark(ringsOf(polygon), gauge),
    ...viewpoints.flatMap((vertex) => regionMarks(polygon, vertex, gauge)),
    spotRings(spotsOf(unseen), gauge),
    ...(options.closestPair ? closestPairMarks(polygon, guards, gauge) : []),
    pointMark('viewpoint', pointsOf(polygon, viewpoints), gauge, 'viewpoint'),
    ...guardMarks(polygon, gauge, guards, phases),
  ];
}

function closestPairMarks(polygon: Polygon, guards: readonly number[], gauge: Gauge): Mark[] {
  const { closestPair, dispersion } = verify(polygon, guards);
  if (!closestPair) return [];
  return [
    ...pathMarks([geodesicLine(polygon, ...closestPair)], gauge, `closest pair, ${dispersion} apart`),
    ringMark('paths', pointsOf(polygon, closestPair), COLOURS.path, 11 * gauge.pixel),
  ];
}

export function provenanceFor({ provenance }: Instance, purpose: string): Provenance {
  if (provenance) return provenance;
  throw new InputError(`${purpose} needs an instance from "dagp compile", but this is a plain polygon`);
}
