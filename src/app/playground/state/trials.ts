// What a visitor has tried by hand on a polygon: values, guards and a distance. A trial belongs to the polygon and not
// to its text, so it is there again whenever that polygon is, however it came back.
import type { Assignment } from '../../../formula/cnf.js';
import { canonical, pointOf } from '../../../geometry/guards.js';
import type { Point } from '../../../geometry/polygon.js';
import type { Instance } from '../../../reduction/instance.js';
import type { PageOptions } from '../../data.js';
import { Model } from '../../model.js';

/** Only what differs from the solver's answer is given. */
export interface Trial {
  /** Fingerprints. They are part of the stored format. */
  readonly polygon: number;
  readonly formula?: number;
  /** A 0 or 1 for each variable. */
  readonly values?: string;
  readonly guards?: readonly Point[];
  /** Empty for no distance. */
  readonly distance?: string;
}

const MOST_TRIALS = 20;

export function newTrial({ polygon, provenance }: Instance): Trial {
  const { xs, ys, scale } = polygon;
  // A sum, since the same polygon may start at another vertex.
  const sum = xs.reduce((total, x, vertex) => (total + hashOf([x / scale, ys[vertex] / scale])) | 0, 0);
  const source = provenance?.source;
  return { polygon: sum, formula: source && hashOf([source.variables, ...source.clauses.flatMap((c) => [...c, 0])]) };
}

const bits = new DataView(new ArrayBuffer(8));

function hashOf(numbers: readonly number[]): number {
  let hash = 1;
  for (const number of numbers) {
    bits.setFloat64(0, number + 0);
    for (const half of [0, 4]) {
      hash = Math.imul(hash ^ bits.getInt32(half), 0x9e3779b1);
      hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
      hash ^= hash >>> 13;
    }
  }
  return hash;
}

const isOnSame = (a: Trial, b: Trial): boolean => a.polygon === b.polygon && a.formula === b.formula;

export function withTrial(trials: readonly Trial[] = [], trial: Trial): Trial[] {
  return [trial, ...trials.filter((other) => !isOnSame(other, trial))].slice(0, MOST_TRIALS);
}

export function isUntried({ values, guards, distance }: Trial): boolean {
  return values === undefined && guards === undefined && distance === undefined;
}

/** The values also hold for the same formula in another family. */
export function trialOn(instance: Instance, trials: readonly Trial[] = []): Trial {
  const fresh = newTrial(instance);
  const values = trials.find(({ formula }) => formula !== undefined && formula === fresh.formula)?.values;
  return trials.find((trial) => isOnSame(trial, fresh)) ?? { ...fresh, values };
}

export function spellValues(values: Assignment): string {
  return values.map(Number).join('');
}

/** The solver's `answer`, with a trial on top. */
export function modelOf(instance: Instance, answer: PageOptions, { values, guards, distance }: Trial): Model {
  const assignment = values === undefined ? undefined : Array.from(values, (digit) => digit === '1');
  const isForFormula = assignment && assignment.length === instance.provenance?.source.variables;
  const model = new Model(instance, isForFormula ? { ...answer, guards: undefined, assignment } : answer);
  const placed = guards
    ?.map((point) => canonical(instance.polygon, point))
    .filter((guard) => model.pointGuards || typeof guard === 'number');
  const present = new Set(model.guards);
  if (placed && (placed.length !== present.size || !placed.every((guard) => present.has(guard)))) model.place(placed);
  if (distance !== undefined) model.setDistance(distance || undefined);
  return model;
}

/** What `modelOf` needs to make this model again. */
export function trialOf(model: Model, answer: PageOptions): Trial {
  const { instance, compiled, guards, distance, edited } = model;
  const values = spellValues(model.values.source);
  const isFlipped = compiled && values !== spellValues(answer.assignment ?? model.values.source.map(() => false));
  // After a flip, a solver's guards are neither the solver's nor the standard ones.
  const hasOwnGuards = edited || (compiled && answer.guards);
  return {
    ...newTrial(instance),
    values: compiled && (isFlipped || hasOwnGuards) ? values : undefined,
    guards: hasOwnGuards ? guards.map((guard) => pointOf(instance.polygon, guard)) : undefined,
    distance: distance === (answer.distance ?? instance.distance) ? undefined : String(distance ?? ''),
  };
}
