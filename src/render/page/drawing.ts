// The marks for the page's state. They are the figures' own, sized for the present zoom.
import Flatbush from 'flatbush';
import { isTrue } from '../../formula/cnf.js';
import type { Box } from '../../geometry/polygon.js';
import { wireBox } from '../../reduction/pose.js';
import { boundsOf, floorMarks, ringsOf, shaded, unitOf, wallMark } from '../floor.js';
import { labelMarks } from '../labels.js';
import { pathMarks, regionMarks, ringMark, spotRings, unseenMark } from '../overlays.js';
import { COLOURS } from '../palette.js';
import { guardMarks, pointMark, pointsOf } from '../points.js';
import { grown } from '../projection.js';
import { clamp, type Gauge, type Mark } from '../scene.js';
import type { Model } from './model.js';

/** In pixels to a corridor's width. Further out, walls would hide the floor. */
const WALLS_FROM = 2.5;

/** In corridor widths. A polyomino's wire may be guarded from the far wall of the gadget. */
const MOUTH_REACH = 2.5;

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
      ...pathMarks(findings.conflicts, gauge, 'too close'),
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
      ...regionMarks(polygon, vertex, gauge),
      ringMark('close', pointsOf(polygon, close), COLOURS.ink, radius, 'closer than ℓ'),
      pointMark('viewpoint', pointsOf(polygon, [vertex]), gauge),
      pointMark('guard', pointsOf(polygon, guarded ? [vertex] : []), gauge),
      ringMark('cursor', pointsOf(polygon, [vertex]), COLOURS.ink, 13 * gauge.pixel),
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

  /** Pairs a guard that has gone from one end of a wire, since they were `before`, with a new one at the other. */
  slidesSince(before: readonly number[]): Slide[] {
    const [old, now] = [new Set(before), new Set(this.model.guards)];
    const goneNear = this.finderOf(before.filter((guard) => !now.has(guard)));
    const comeNear = this.finderOf(this.model.guards.filter((guard) => !old.has(guard)));
    return this.wires.flatMap(([x0, y0, x1, y1]): Slide[] => {
      const slides = [
        [goneNear(x0, y0), comeNear(x1, y1)],
        [goneNear(x1, y1), comeNear(x0, y0)],
      ];
      return slides.filter((slide): slide is [number, number] => !slide.includes(undefined)).slice(0, 1);
    });
  }

  /** Finds the nearest of these vertices, among those that may belong to a wire's mouth. */
  private finderOf(vertices: readonly number[]): (x: number, y: number) => number | undefined {
    if (vertices.length === 0) return () => undefined;
    const { xs, ys } = this.model.polygon;
    const index = new Flatbush(vertices.length);
    for (const vertex of vertices) index.add(xs[vertex], ys[vertex], xs[vertex], ys[vertex]);
    index.finish();
    return (x, y) => vertices[index.neighbors(x, y, 1, MOUTH_REACH * this.unit)[0]];
  }

  private trueWires(): number[] {
    const { instance, values, followsValues } = this.model;
    if (!instance.provenance || !followsValues) return [];
    const { wires } = instance.provenance;
    return this.wires.filter((_, i) => wires[i].literal !== 0 && isTrue(wires[i].literal, values.formula)).flat();
  }
}
