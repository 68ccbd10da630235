import type { Fraction } from 'fraction.js';
import { formatExact, parseExact } from '../../geometry/exact.js';
import type { Polygon } from '../../geometry/polygon.js';
import { commonDenominator, scaled } from '../../geometry/rescale.js';
import { partsFromPoints, polygonFromPoints, type RingPoints } from '../../geometry/rings.js';
import {
  checkSameCorners,
  Coordinates,
  describeStep,
  roundPoints,
  straighteningSteps,
} from '../../geometry/rounding.js';
import { InputError, option, type Warn } from '../../support/errors.js';
import { IntList } from '../../support/lists.js';
import { quote } from '../../support/quote.js';
import { ChoiceError, isFault, type PolygonOptions } from './options.js';
import { choosePart, indexOfPart, joinedAtCorners, outlineOf } from './parts.js';

/** Makes the polygon of one reading of the points. `check` gives a group of rings, or all, once it is fit for use. */
type Builder = (rings: RingPoints, check: (group?: number) => RingPoints, warn: Warn) => Polygon;

/**
 * The rings of a file as its reader meets them: push x and y of each point to `numbers`, and end each ring.
 * `marked` or `nested` then makes the polygon. Rounding and the choice of a part happen there, alike for all formats.
 */
export class Sketch {
  readonly numbers: Coordinates;
  private readonly step?: Fraction;
  /** The first point of each ring, and the first ring of each group. */
  private readonly starts = [0];
  private readonly groups = [0];
  private route?: IntList;

  constructor(
    readonly options: PolygonOptions,
    readonly warn: Warn,
  ) {
    const { round } = options;
    this.step = round === undefined || round === 'none' ? undefined : parseStep(round);
    this.numbers = new Coordinates(this.step ? 'any' : round === 'none' ? 'none' : 'floats');
  }

  /** For a format that lists its points first: the current ring goes on to this one of them. */
  visit(point: number): void {
    this.route ??= new IntList();
    this.route.push(point);
  }

  /** Ends the ring before the point `end`, which by default is the next one to come. */
  endRing(end = this.route?.length ?? this.numbers.length / 2): void {
    this.starts.push(end);
  }

  /** Ends rings that have nothing to do with the next ones, such as a feature or a page. */
  endGroup(): void {
    const { starts, groups } = this;
    const first = groups.at(-1)!;
    // A group without any point is no polygon.
    if (starts[first] === starts.at(-1)) starts.length = first + 1;
    else groups.push(starts.length - 1);
  }

  /** For formats in which each group is one polygon, whose first ring is the outer one. */
  marked(): Polygon {
    return this.finish((rings, check, warn) => {
      const { part } = this.options;
      if (this.groups.length === 2) return choosePart([polygonFromPoints(check(), warn)], part);
      const outlines = this.groups.slice(1).map((_, group) => outlineOf(this.slice(rings, group)));
      const joined = joinedAtCorners(outlines, (collect) => partsFromPoints(check(), collect), warn);
      if (joined) return choosePart(joined, part);
      return polygonFromPoints(check(indexOfPart(outlines, part)), warn);
    });
  }

  /** For formats in which a ring is a hole by lying inside another. `partsOf` makes the polygons of one group. */
  nested(partsOf: (rings: RingPoints, warn: Warn, group: number) => Polygon[] = partsFromPoints): Polygon {
    return this.finish((_, check, warn) => {
      const parts = this.groups.slice(1).flatMap((_, group) => partsOf(check(group), warn, group));
      return choosePart(parts, this.options.part);
    });
  }

  private finish(build: Builder): Polygon {
    this.endGroup();
    if (this.starts.at(-1) === 0) throw new InputError('the polygon has no points');
    const { numbers, step } = this;
    const rings = this.rings();
    if (step) return this.attempt(rings, numbers.movedBy(step) ? step : undefined, build, this.warn);

    let fault: unknown = numbers.overflow;
    try {
      if (!fault) return this.attempt(rings, undefined, build, this.warn);
    } catch (error) {
      fault = error;
    }
    if (!isFault(fault) || this.options.round === 'none') throw fault;

    const noiseStep = numbers.noiseStep();
    try {
      if (!noiseStep || !numbers.movedBy(noiseStep)) throw fault;
      const polygon = this.attempt(rings, noiseStep, build, this.warn);
      this.warn(
        `rounded the coordinates to multiples of ${describeStep(noiseStep)}, as they are no polygon to their last ` +
          `digit; choose another step with ${option('round')}, or refuse with ${option('round', 'none')}`,
      );
      return polygon;
    } catch (error) {
      if (isFault(error)) error.message += this.advice(rings, build);
      throw error;
    }
  }

  /** One reading, exact or rounded. Its warnings count only if it succeeds. */
  private attempt(written: RingPoints, step: Fraction | undefined, build: Builder, warn: Warn): Polygon {
    const warnings: string[] = [];
    try {
      const grid = step ? roundPoints(written, step) : written;
      const decimal = grid.scale > 1 && (step ? !describeStep(step).includes('/') : !this.numbers.hasRatios);
      const rings: RingPoints = { ...grid, ...(decimal && { decimal }) };
      const check = (group?: number): RingPoints => {
        if (step) checkSameCorners(this.slice(written, group), this.slice(rings, group));
        return this.slice(rings, group);
      };
      // Points that are not part of the polygon may have been the only ones that needed so fine a grid.
      const polygon = coarsest(build(rings, check, (message) => warnings.push(message)));
      for (const message of warnings) warn(message);
      return step ? { ...polygon, roundedTo: formatExact(step) } : polygon;
    } catch (error) {
      if (step && isFault(error)) error.message = `when rounded to ${describeStep(step)}, ${error.message}`;
      throw error;
    }
  }

  /** Names a step that mends edges which are slanted by more than noise, but not by much. */
  private advice(rings: RingPoints, build: Builder): string {
    for (const step of straighteningSteps(rings)) {
      try {
        this.attempt(rings, step, build, () => {});
      } catch (error) {
        if (isFault(error)) continue;
        if (!(error instanceof ChoiceError)) throw error;
      }
      return `; ${option('round', describeStep(step))} mends that`;
    }
    return '';
  }

  private rings(): RingPoints {
    const { starts, numbers } = this;
    const listed = numbers.view();
    const route = this.route?.view();
    if (!route) return { points: listed, starts, scale: numbers.scale };
    const points = new Float64Array(2 * route.length);
    for (let i = 0; i < points.length; i++) points[i] = listed[2 * route[i >> 1] + (i & 1)];
    return { points, starts, scale: numbers.scale };
  }

  private slice(rings: RingPoints, group?: number): RingPoints {
    if (group === undefined || this.groups.length === 2) return rings;
    const starts = this.starts.slice(this.groups[group], this.groups[group + 1] + 1);
    const points = rings.points.subarray(2 * starts[0], 2 * starts.at(-1)!);
    return { ...rings, points, starts: starts.map((start) => start - starts[0]) };
  }
}

function parseStep(round: number | string): Fraction {
  const step = parseExact(round, option('round'));
  if (step.compare(0) > 0) return step;
  throw new InputError(`${option('round')}: expected a step above 0, or none, but found ${quote(String(round))}`);
}

function coarsest(polygon: Polygon): Polygon {
  return commonDenominator(polygon) < polygon.scale ? scaled(polygon) : polygon;
}
