// The marks for the page's state. They are the figures' own, sized for the present zoom.
import type { Assignment } from '../formula/cnf.js';
import { grown } from '../geometry/box.js';
import type { Guard } from '../geometry/guards.js';
import { boundsOf, type Box } from '../geometry/polygon.js';
import { guardsForAssignment } from '../reduction/solution-maps.js';
import { drawingOf } from '../render/drawings.js';
import type { Drawing as Artist, Slide } from '../render/scene/drawing.js';
import { shaded, widened } from '../render/scene/marks.js';
import { ringsOf, wallMark } from '../render/scene/outlines.js';
import { pathMarks, regionMarks, ringMark, spotRings, unseenMark } from '../render/scene/overlays.js';
import { COLOURS } from '../render/scene/palette.js';
import { guardMarks, pointMark, pointsOf } from '../render/scene/points.js';
import { clamp, type Gauge, type Mark } from '../render/scene/scene.js';
import type { Model } from './model.js';

/** In pixels to a corridor's width. Further out, walls and guards of full size would hide the floor. */
const CLOSE_FROM = 2.5;
/** Further out than this, lines of sight would merge into one blot. */
const SIGHT_FROM = 0.7;
/** A polygon with fewer vertices has room for them at any zoom. */
const FEW_VERTICES = 4000;

export type { Slide };

export class Drawing {
  readonly bounds: Box;
  readonly unit: number;
  highlight: number[] = [];

  private readonly artist: Artist;
  private readonly floor: Mark[];
  private readonly rings: number[][];
  private readonly labels: (gauge: Gauge) => Mark[];
  private truth?: { guards: readonly Guard[]; pixel: number; marks: Mark[] };

  constructor(private readonly model: Model) {
    const { instance, polygon } = model;
    const bounds = boundsOf(polygon);
    const side = Math.max(bounds[2] - bounds[0], bounds[3] - bounds[1]);
    this.artist = drawingOf(instance);
    this.unit = this.artist.unit();
    this.floor = this.artist.floor(true);
    this.rings = ringsOf(polygon);
    if (this.artist.followsZoom) {
      // Such labels stand outside the walls, and thin out with the distance.
      this.bounds = grown(bounds, side / 30);
      this.labels = (gauge) => this.artist.labels({ window: this.bounds, gauge, glance: gauge });
      return;
    }
    // Others have to avoid each other, so they are placed once.
    const gauge = { unit: this.unit, pixel: Math.min(this.unit / 5, side / 640) };
    const labels = this.artist.labels({ window: grown(bounds, 40 * gauge.pixel), gauge, glance: gauge });
    this.bounds = bounds;
    this.labels = () => labels;
  }

  /** Everything but what follows the pointer. Guards in `hidden` are left out. */
  picture(gauge: Gauge, hidden: ReadonlySet<Guard>): Mark[] {
    const { guards, findings } = this.model;
    const chosen = shaded('highlight', this.highlight, COLOURS.highlight, 'chosen');
    return [
      widened(chosen, Math.max(1.6 * gauge.unit, 7 * gauge.pixel)),
      ...this.floor,
      ...(this.artist.followsZoom && gauge.unit < SIGHT_FROM * gauge.pixel ? [] : this.truthFor(gauge)),
      ...(this.artist.above?.(gauge) ?? []),
      widened(unseenMark(findings.unseen), 3 * gauge.pixel - gauge.unit),
      ...(this.isClose(gauge) ? [wallMark(this.rings, gauge)] : []),
      spotRings(findings.spots, gauge),
      ...this.guardsAndConflicts(gauge, hidden.size === 0 ? guards : guards.filter((guard) => !hidden.has(guard))),
      ...this.labels(gauge),
    ];
  }

  /** The place pointed at, what it sees, and the vertices `close` to it. */
  pointer(gauge: Gauge, place: Guard, close: readonly number[]): Mark[] {
    const { polygon, guards } = this.model;
    const radius = clamp(0.5 * gauge.unit, 4.5 * gauge.pixel, 8.5 * gauge.pixel);
    const point = pointsOf(polygon, [place]);
    return [
      ...regionMarks(polygon, place, gauge),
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

  /** `before` is of the formula that the parts stand for. */
  slidesSince(before: Assignment): Slide[] {
    const { compiled, polygon, values } = this.model;
    if (this.artist.slides) return this.artist.slides(before, values.formula);
    if (!this.model.followsValues) return [];
    const [from, to] = [before, values.formula].map((each) => guardsForAssignment(compiled!, each));
    if (from.length !== to.length) return [];
    return from.flatMap((guard, index) => (guard === to[index] ? [] : [pointsOf(polygon, [guard, to[index]])]));
  }

  private isClose({ unit, pixel }: Gauge): boolean {
    return unit >= CLOSE_FROM * pixel || this.model.polygon.xs.length < FEW_VERTICES;
  }

  private guardsAndConflicts(gauge: Gauge, guards: readonly Guard[]): Mark[] {
    const { polygon, phases, findings } = this.model;
    const pixel = this.isClose(gauge) ? gauge.pixel : Math.max(gauge.unit / 4, gauge.pixel / 5);
    return [
      ...pathMarks(findings.conflicts, gauge, 'too close'),
      ...guardMarks(polygon, { ...gauge, pixel }, guards, phases),
    ];
  }

  /** A pan changes none of these, and for a large polygon they take longer than painting it. */
  private truthFor(gauge: Gauge): Mark[] {
    const { guards, values, followsValues } = this.model;
    if (this.truth?.guards !== guards || this.truth.pixel !== gauge.pixel) {
      const marks = this.artist.truth({ guards, values: followsValues ? values.formula : undefined }, gauge);
      this.truth = { guards, pixel: gauge.pixel, marks };
    }
    return this.truth.marks;
  }
}
