// The marks for the page's state. They are the figures' own, sized for the present zoom.
import { isTrue, type Assignment } from '../../formula/cnf.js';
import { boundsOf, type Box } from '../../geometry/polygon.js';
import { wireBox } from '../../reduction/instance.js';
import { floorMarks, ringsOf, shaded, unitOf, wallMark, wireLine } from '../scene/floor.js';
import { labelMarks } from '../scene/labels.js';
import { pathMarks, regionMarks, ringMark, spotRings, unseenMark } from '../scene/overlays.js';
import { COLOURS } from '../scene/palette.js';
import { guardMarks, pointMark, pointsOf } from '../scene/points.js';
import { grown } from '../scene/projection.js';
import { clamp, type Boxes, type Gauge, type Mark } from '../scene/scene.js';
import type { Model } from './model.js';

/** In pixels to a corridor's width. Further out, walls and guards of full size would hide the floor. */
const CLOSE_FROM = 2.5;
/** A polygon with fewer vertices has room for them at any zoom. */
const FEW_VERTICES = 4000;

/** The way of a guard from one end of a wire to the other: x and y of each. */
export type Slide = readonly number[];

export class Drawing {
  readonly bounds: Box;
  readonly unit: number;
  highlight: number[] = [];

  private readonly floor: Mark[];
  private readonly rings: number[][];
  private readonly labels: Mark[];
  private readonly wires: Box[];

  constructor(private readonly model: Model) {
    const { instance, polygon } = model;
    const { provenance } = instance;
    this.bounds = boundsOf(polygon);
    this.unit = unitOf(instance);
    this.floor = floorMarks(instance);
    this.rings = ringsOf(polygon);
    const [x0, y0, x1, y1] = this.bounds;
    const gauge = { unit: this.unit, pixel: Math.min(this.unit / 5, Math.max(x1 - x0, y1 - y0) / 640) };
    this.labels = provenance ? labelMarks(provenance, gauge, grown(this.bounds, 40 * gauge.pixel)) : [];
    this.wires = provenance?.wires.map((wire) => wireBox(provenance, wire)) ?? [];
  }

  /** Everything but what follows the pointer. Guards in `hidden` are left out. */
  picture(gauge: Gauge, hidden: ReadonlySet<number>): Mark[] {
    const { guards, findings } = this.model;
    const chosen = shaded('highlight', this.highlight, COLOURS.highlight, 'chosen');
    return [
      widened(chosen, Math.max(1.6 * gauge.unit, 7 * gauge.pixel)),
      ...this.floor,
      shaded('wires', this.trueWires(), COLOURS.trueWire, 'wire of a true literal'),
      widened(unseenMark(findings.unseen), Math.max(0, 3 * gauge.pixel - gauge.unit)),
      ...(this.isClose(gauge) ? [wallMark(this.rings, gauge)] : []),
      spotRings(findings.spots, gauge),
      ...this.guardsAndConflicts(gauge, hidden.size === 0 ? guards : guards.filter((guard) => !hidden.has(guard))),
      ...this.labels,
    ];
  }

  /** The vertex pointed at, what it sees, and the vertices `close` to it. */
  pointer(gauge: Gauge, vertex: number, close: readonly number[]): Mark[] {
    const { polygon, guards } = this.model;
    const radius = clamp(0.5 * gauge.unit, 4.5 * gauge.pixel, 8.5 * gauge.pixel);
    const point = pointsOf(polygon, [vertex]);
    return [
      ...regionMarks(polygon, vertex, gauge),
      pointMark('viewpoint', point, gauge),
      // The region has covered those of the picture.
      ...(this.isClose(gauge) ? this.guardsAndConflicts(gauge, guards) : []),
      ringMark('close', pointsOf(polygon, close), COLOURS.ink, radius, 'closer than ℓ'),
      ringMark('cursor', point, COLOURS.ink, 14 * gauge.pixel),
    ];
  }

  /** `progress` runs from 0 to 1. */
  sliding(gauge: Gauge, slides: readonly Slide[], progress: number): Mark {
    const points = slides.flatMap(([ax, ay, bx, by]) => [ax + (bx - ax) * progress, ay + (by - ay) * progress]);
    return pointMark('guard', points, gauge);
  }

  /** A wire is guarded at the variable's end while its literal is true. `before` is of the P3SAT form. */
  slidesSince(before: Assignment): Slide[] {
    const { provenance } = this.model.compiled!;
    const now = this.model.values.formula;
    return provenance.wires
      .filter(({ literal }) => literal !== 0 && isTrue(literal, before) !== isTrue(literal, now))
      .map((wire) => {
        const [ax, ay, bx, by] = wireLine(provenance, wire);
        return isTrue(wire.literal, now) ? [bx, by, ax, ay] : [ax, ay, bx, by];
      });
  }

  private isClose({ unit, pixel }: Gauge): boolean {
    return unit >= CLOSE_FROM * pixel || this.model.polygon.xs.length < FEW_VERTICES;
  }

  private guardsAndConflicts(gauge: Gauge, guards: readonly number[]): Mark[] {
    const { polygon, phases, findings } = this.model;
    const pixel = this.isClose(gauge) ? gauge.pixel : Math.max(gauge.unit / 4, gauge.pixel / 5);
    return [
      ...pathMarks(findings.conflicts, gauge, 'too close'),
      ...guardMarks(polygon, { ...gauge, pixel }, guards, phases),
    ];
  }

  private trueWires(): number[] {
    const { instance, values, followsValues } = this.model;
    if (!instance.provenance || !followsValues) return [];
    const { wires } = instance.provenance;
    return this.wires.filter((_, i) => wires[i].literal !== 0 && isTrue(wires[i].literal, values.formula)).flat();
  }
}

function widened(mark: Boxes, lineWidth: number): Boxes {
  return { ...mark, style: { ...mark.style, stroke: mark.style.fill, lineWidth } };
}
