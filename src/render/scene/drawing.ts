// What figures and pages ask about an instance, and the answers that suit any polygon. A construction may have better.
import type { Assignment } from '../../formula/cnf.js';
import { recoverOffice } from '../../geometry/classes/office.js';
import { boundsOf, type Box, type Polygon } from '../../geometry/polygon.js';
import type { Instance, Provenance } from '../../reduction/instance.js';
import type { Part } from '../../reduction/parts.js';
import { claimsAbout } from '../../reduction/solution-maps.js';
import { InputError, option } from '../../support/errors.js';
import { quote } from '../../support/quote.js';
import type { Frame } from './frame.js';
import type { Panel } from './layout.js';
import { shaded } from './marks.js';
import { ringsOf } from './outlines.js';
import { COLOURS } from './palette.js';
import { cropOfParts, partLabels, tintMarks } from './parts.js';
import type { Gauge, Labels, Mark, Sheet } from './scene.js';
import type { View } from './stages.js';
import type { Story } from './story.js';

export type Drawn = Instance & { readonly provenance: Provenance };

/** What a crop shows. */
export interface Crop {
  readonly box: Box;
  /** Each gets a panel of its own if the box is too large to read. */
  readonly parts?: readonly Part[];
  /** Set if the crop is one gadget. */
  readonly gadget?: number;
  /** Whether the window ends at the box, with no room for labels round it. */
  readonly tight?: boolean;
}

/** A step of the reduction that comes before the polygon. */
export interface EarlierStep {
  readonly name: string;
  readonly caption: string;
  /** Whether it has the polygon's coordinates. */
  readonly inPlace: boolean;
  panel(view: View, frame: Frame, sheet: Sheet): Panel;
}

/** The way of a guard that a flip moves: x and y of each end. */
export type Slide = readonly number[];

export interface Drawing {
  /** The width of a typical corridor, in grid steps. */
  unit(): number;
  /** In pixels: the room for labels round the polygon. */
  readonly rim: number;
  /** Whether figures are schematic unless the user says otherwise. */
  readonly schematic?: boolean;
  /** What the page says of the polygon. */
  readonly caption: string;
  readonly steps: { readonly graph?: EarlierStep; readonly gadgets?: EarlierStep };
  /** All of the polygon. It throws if that is too much for one picture. */
  whole(): Box;
  crop(name: number | string): Crop;
  /** The floor, shaded by what is known of it. If `truth` will light some of it, the legend calls the rest false. */
  floor(assigned: boolean): Mark[];
  /** What carries each true literal to its clause. */
  truth(story: Pick<Story, 'guards' | 'values'>, gauge: Gauge): Mark[];
  /** For a view from afar, in which corridors are thinner than a pixel: marks beneath the floor, and above it. */
  beneath?(story: Partial<Story>, glance: Gauge): Mark[];
  above?(glance: Gauge): Mark[];
  /** They stand in the frame's window, so in a schematic view their places go through its `warp`. */
  labels(frame: Frame, sheet?: Sheet): Labels[];
  /** Whether its marks are so quickly made that a page makes them anew at each zoom. */
  readonly followsZoom: boolean;
  /** Without this, the guards of the two assignments are paired off in order. */
  slides?(before: Assignment, now: Assignment): Slide[];
}

export function plainDrawing(instance: Instance): Drawing {
  const { polygon, provenance } = instance;
  const parts = (): readonly Part[] => (provenance ? claimsAbout({ polygon, provenance }).parts() : []);
  return {
    unit: () => shortishEdge(polygon),
    rim: provenance ? 24 : 8,
    caption: 'Guards can see all of this polygon, and keep their distance, exactly if the formula is satisfiable.',
    steps: {},
    whole: () => boundsOf(polygon),
    crop(name) {
      if (provenance) return cropOfParts(provenance, parts(), String(name), polygon.scale);
      throw new InputError(
        `${option('crop')}: expected a box X0,Y0,X1,Y1, but found ${quote(String(name))}; a name needs a compiled instance`,
      );
    },
    floor: () => [...floorMarks(instance), ...tintMarks(parts())],
    truth: () => [],
    labels: (frame) => (provenance ? partLabels({ ...instance, provenance }, parts(), frame) : []),
    followsZoom: false,
  };
}

function shortishEdge({ xs, ys }: Polygon): number {
  const lengths = xs.subarray(1).map((x, v) => Math.abs(x - xs[v]) + Math.abs(ys[v + 1] - ys[v]));
  return lengths.sort()[lengths.length >> 2];
}

export function floorMarks({ polygon, floorPlan }: Instance, corridor = COLOURS.corridor): Mark[] {
  const plan = floorPlan ?? recoverOffice(polygon).office;
  if (!plan)
    return [
      {
        kind: 'area',
        layer: 'rooms',
        rings: ringsOf(polygon),
        style: { name: 'room', fill: COLOURS.room },
        legend: 'floor',
      },
    ];
  return [shaded('rooms', plan.rooms, COLOURS.room, 'room'), shaded('corridors', plan.corridors, corridor, 'corridor')];
}
