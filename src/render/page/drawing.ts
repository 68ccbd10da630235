// The marks for the page's state. They are the figures' own, sized for the present zoom.
import { isTrue } from '../../formula/cnf.js';
import type { Box } from '../../geometry/polygon.js';
import { vertexFinder } from '../../geometry/vertex-finder.js';
import { wireBox } from '../../reduction/pose.js';
import { boundsOf, floorMarks, ringsOf, shaded, unitOf, wallMark } from '../floor.js';
import { labelMarks } from '../labels.js';
import { pathMark, regionMark, ringMark, spotRings, unseenMark } from '../overlays.js';
import { COLOURS } from '../palette.js';
import { guardMarks, pointMark, pointsOf } from '../points.js';
import { grown } from '../projection.js';
import { clamp, type Gauge, type Mark } from '../scene.js';
import type { Model } from './model.js';

/** In pixels to a corridor's width. Further out, walls would hide the floor. */
const WALLS_FROM = 2.5;

/** A guard on its way from one end of a wire to the other. */
export type Slide = readonly [from: number, to: number];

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
    const gauge = { unit: this.unit, pixel: this.unit / 5 };
    this.labels = provenance ? labelMarks(provenance, gauge, grown(this.bounds, 8 * this.unit)) : [];
    this.wires = provenance?.wires.map((wire) => wireBox(provenance, wire)) ?? [];
  }

  /** Everything but what follows the pointer. Guards in `hidden` are left out. */
  picture(gauge: Gauge, hidden: ReadonlySet<number> = new Set()): Mark[] {
    const { polygon, guards, phases, findings } = this.model;
    const glow = {
      fill: COLOURS.highlight,
      stroke: COLOURS.highlight,
      lineWidth: Math.max(1.6 * gauge.unit, 7 * gauge.pixel),
    };
    const closeUp = gauge.unit >= WALLS_FROM * gauge.pixel || polygon.xs.length < 4000;
    const standing = hidden.size === 0 ? guards : guards.filter((guard) => !hidden.has(guard));
    const small = {
      ...gauge,
      pixel: Math.min(gauge.pixel, Math.max(gauge.unit / 4, closeUp ? gauge.pixel : gauge.pixel / 5)),
    };
    return [
      { kind: 'boxes', layer: 'highlight', boxes: this.highlight, style: glow, legend: 'chosen' },
      ...this.floor,
      shaded('wires', this.trueWires(), COLOURS.trueWire, 'wire of a true literal'),
      unseenMark(findings.unseen),
      ...(closeUp ? [wallMark(this.rings, gauge)] : []),
      spotRings(findings.spots, gauge),
      pathMark(findings.conflicts, gauge, 'too close'),
      ...guardMarks(polygon, small, standing, phases),
      ...this.labels,
    ];
  }

  /** The vertex pointed at, what it sees, and the vertices `close` to it. */
  pointer(gauge: Gauge, vertex: number, close: readonly number[]): Mark[] {
    const { polygon } = this.model;
    const radius = clamp(0.4 * gauge.unit, 4 * gauge.pixel, 7.5 * gauge.pixel);
    const guarded = this.model.guards.includes(vertex);
    return [
      regionMark(polygon, vertex),
      ringMark('close', pointsOf(polygon, close), COLOURS.ink, radius, 'closer than ℓ'),
      pointMark(guarded ? 'guard' : 'viewpoint', pointsOf(polygon, [vertex]), gauge),
      ringMark('cursor', pointsOf(polygon, [vertex]), COLOURS.ink, 12 * gauge.pixel),
    ];
  }

  /** `progress` runs from 0 to 1. */
  sliding(gauge: Gauge, slides: readonly Slide[], progress: number): Mark {
    const { xs, ys } = this.model.polygon;
    const between = (from: number, to: number): number => from + (to - from) * progress;
    return pointMark(
      'guard',
      slides.flatMap(([a, b]) => [between(xs[a], xs[b]), between(ys[a], ys[b])]),
      gauge,
    );
  }

  /** The wires that lost a guard at one corner and gained one at another, since the guards were `before`. */
  slidesSince(before: readonly number[]): Slide[] {
    const [old, now] = [new Set(before), new Set(this.model.guards)];
    const vertexAt = vertexFinder(this.model.polygon);
    return this.wires.flatMap(([x0, y0, x1, y1]): Slide[] => {
      const corners = [vertexAt(x0, y0), vertexAt(x1, y0), vertexAt(x0, y1), vertexAt(x1, y1)];
      const from = corners.find((corner) => old.has(corner) && !now.has(corner));
      const to = corners.find((corner) => now.has(corner) && !old.has(corner));
      return from === undefined || to === undefined ? [] : [[from, to]];
    });
  }

  private trueWires(): number[] {
    const { instance, values, edited } = this.model;
    if (!instance.provenance || edited) return [];
    const { wires } = instance.provenance;
    return this.wires.filter((_, i) => wires[i].literal !== 0 && isTrue(wires[i].literal, values.formula)).flat();
  }
}
