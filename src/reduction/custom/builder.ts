// Puts a user's reduction on the same path as the built-in ones. Each call into it is timed, and each answer is read.
import type { Assignment, Cnf } from '../../formula/cnf.js';
import { rotationOf } from '../../formula/rotation.js';
import { POLYGON_CLASSES, type PolygonClass } from '../../geometry/classes/promised.js';
import { formatExact, parseExact, type Exact } from '../../geometry/exact.js';
import type { Polygon } from '../../geometry/polygon.js';
import { scaled } from '../../geometry/rescale.js';
import { counted } from '../../support/counted.js';
import { InputError, LimitError, option, warnProcess, type Warn } from '../../support/errors.js';
import { quote } from '../../support/quote.js';
import type { CompiledInstance, Instance } from '../instance.js';
import { build, type Builder, type Built } from '../reduction.js';
import {
  describeFormula,
  describeThrown,
  InvalidPolygon,
  nonsense,
  ReductionError,
  runUsersCode,
  Unreturned,
} from './faults.js';
import type { Reduced, Reduction } from './interface.js';
import { readFields, readList, readPoints, readResult } from './result.js';

export interface ReductionOptions {
  /** A reduction of your own, in place of a `family`. */
  readonly reduction?: Reduction;
  /** The seconds that one call into it may take. The default is 10, and 1 more for every 100 literals. */
  readonly patience?: number;
  /** Hears of fields in it that are not known. */
  readonly warn?: Warn;
}

const OTHER_NAMES: Record<string, PolygonClass | undefined> = {
  office: 'office-like',
  officeLike: 'office-like',
  unitSpaced: 'unit-spaced',
};

export function customBuilder(value: unknown, options: ReductionOptions & { readonly distance?: Exact } = {}): Builder {
  const warned = new Set<string>();
  const warn: Warn = (message) => {
    if (!warned.has(message)) (options.warn ?? warnProcess)(message);
    warned.add(message);
  };
  const { name, input, promises } = readReduction(value, warn);
  const asked =
    options.distance === undefined ? undefined : formatExact(parseExact(options.distance, option('distance')));

  const reduce: Builder['reduce'] = (formula, { form: { source } }) => {
    const literals = formula.clauses.reduce((sum, clause) => sum + clause.length, 0);
    const seconds = options.patience ?? 10 + Math.floor(literals / 100);
    const call: Call = (field, work, read) => {
      try {
        return read(answerOf(field, seconds, work));
      } catch (error) {
        throw placedAt(`the reduction ${name}, on ${describeFormula(source)}`, error);
      }
    };
    const given = frozen({ variables: formula.variables, clauses: formula.clauses }, input === 'p3sat');
    const { parts, ...built } = call(
      'reduce',
      () => (value as Reduction).reduce(given, asked === undefined ? {} : { distance: asked }),
      (result) => ({ ...readResult(result, formula, warn), ...mapsOf(result as Reduced, formula, call) }),
    );
    if (asked !== undefined && asked !== built.distance) {
      warn(`${option('distance')} is ${asked}, but the reduction ${name} chose the distance ${built.distance}`);
    }
    return { ...built, parts: () => parts, record: { name, input, asked, parts } };
  };
  return { family: 'custom', name, input, promises, reduce };
}

/**
 * The stored instance with the solution maps of the reduction that made it. They are functions, which no file holds, so
 * the reduction is run again, and must give the same polygon.
 */
export function withReduction<T extends Instance>(instance: T, options: ReductionOptions): T {
  if (options.reduction === undefined) return instance;
  const { provenance } = instance;
  if (provenance?.name === undefined) {
    throw new InputError(
      `${option('reduction')} is for an instance that a reduction of your own made, but this is not one`,
    );
  }
  const { source, formula, map, asked, name } = provenance;
  const builder = customBuilder(options.reduction, { ...options, distance: asked });
  const again = builder.input === provenance.input ? build(builder, { form: { source, formula, map } }) : undefined;
  if (again && isSame(again, instance))
    return { ...instance, polygon: again.polygon, floorPlan: again.floorPlan, provenance: again.provenance };
  throw new InputError(
    `${option('reduction')}: ${builder.name} does not give this instance's polygon and distance, which ${quote(name)} gave; has it changed since?`,
  );
}

function isSame(again: CompiledInstance, stored: Instance): boolean {
  const [one, other] = [again, stored].map(({ polygon }) => scaled(polygon));
  const agree = (field: keyof Polygon): boolean => String(one[field]) === String(other[field]);
  return again.distance === stored.distance && (['scale', 'ringStarts', 'xs', 'ys'] as const).every(agree);
}

function readReduction(value: unknown, warn: Warn): Pick<Builder, 'input' | 'promises'> & { name: string } {
  const {
    name,
    input = 'cnf',
    promises = [],
    reduce,
  } = readFields(value, 'the reduction', 'name input promises reduce', warn);
  if (typeof reduce !== 'function') throw nonsense("the reduction's reduce", 'a function', reduce);
  if (typeof name !== 'string' || !/^\P{C}{1,100}$/u.test(name)) {
    throw nonsense("the reduction's name", 'a line of text such as "mine"', name);
  }
  if (input !== 'cnf' && input !== 'p3sat') throw nonsense("the reduction's input", '"cnf" or "p3sat"', input);
  const classes = readList(promises, "the reduction's promises", 'a list of classes').map((word) => {
    const known = POLYGON_CLASSES.find((each) => each === word || each === OTHER_NAMES[String(word)]);
    if (known) return known;
    throw nonsense("the reduction's promises", `classes among ${POLYGON_CLASSES.join(', ')}`, word);
  });
  return { name, input, promises: classes };
}

/** A copy that throws at the very line that would change it. */
function frozen({ variables, clauses }: Cnf, withRotation: boolean): Cnf {
  const copy = (lists: Cnf['clauses']): Cnf['clauses'] => Object.freeze(lists.map((list) => Object.freeze([...list])));
  if (!withRotation) return Object.freeze({ variables, clauses: copy(clauses) });
  const around = rotationOf({ variables, clauses });
  const rotation = Object.freeze({ variables: copy(around.variables), clauses: copy(around.clauses) });
  return Object.freeze({ variables, clauses: copy(clauses), rotation });
}

/** Runs the user's `field`, and reads its answer. */
type Call = <T>(field: string, work: () => unknown, read: (answer: unknown) => T) => T;

function mapsOf(result: Reduced, { variables }: Cnf, call: Call): Pick<Built, 'guards' | 'assignment'> {
  const readValues = (answer: unknown): Assignment => {
    const expected = `true or false for each of the ${counted(variables, 'variable')}`;
    const values = readList(answer, 'assignment(…)', expected, variables);
    const wrong = values.findIndex((value) => typeof value !== 'boolean');
    if (wrong >= 0) throw nonsense(`assignment(…)[${wrong}]`, 'true or false', values[wrong]);
    return values as boolean[];
  };
  return {
    ...(result.guards && {
      guards: (values) =>
        call(
          'guards',
          () => result.guards!([...values]),
          (answer) => readPoints(answer, 'guards(…)'),
        ),
    }),
    ...(result.assignment && {
      assignment: (guards) => call('assignment', () => result.assignment!(guards.map(([x, y]) => [x, y])), readValues),
    }),
  };
}

function answerOf(field: string, seconds: number, work: () => unknown): unknown {
  let answer;
  try {
    answer = runUsersCode(seconds, work);
  } catch (thrown) {
    throw new ReductionError(`${field} ${describeThrown(thrown)}`);
  }
  if (!answer) throw new Unreturned(`${field} did not return within ${Number(seconds.toFixed(1))} s`);
  // The message says that it must not be async. Its failure would otherwise end the process.
  if (answer.result instanceof Promise) answer.result.catch(() => {});
  return answer.result;
}

/** Whatever refuses a number in the answer is the reduction's fault too. */
function placedAt(place: string, error: unknown): unknown {
  if (error instanceof InvalidPolygon || error instanceof Unreturned) {
    return Object.assign(error, { message: `${place}: ${error.message}` });
  }
  const isRefusal = error instanceof InputError || error instanceof LimitError;
  return new ReductionError(`${place}: ${isRefusal ? error.message : `its answer ${describeThrown(error)}`}`);
}
