// Ties a picture's guards to the formula: the guards of an assignment or the assignment of some guards, and a sentence
// or two on what they show. Whatever is said of the guards is measured in the polygon.
import { isTrue, satisfies, type Assignment } from '../../formula/cnf.js';
import { carryBack, carryForward } from '../../formula/formula-map.js';
import { inWholeSteps, stationed, type Guard } from '../../geometry/guards.js';
import type { Box, Polygon } from '../../geometry/polygon.js';
import { unseenBoxes } from '../../geometry/sight/coverage.js';
import { isCompiled, type CompiledInstance, type Instance, type Provenance } from '../../reduction/instance.js';
import { claimsAbout, locateGuards, valuesForGuards } from '../../reduction/solution-maps.js';
import { verify } from '../../solver/verify.js';
import { sourceName } from '../../reduction/names.js';
import { counted } from '../../support/counted.js';
import { InputError, option } from '../../support/errors.js';
import type { LengthWriter } from './lengths.js';
import { indexed } from './text.js';

/** Longer lists of variables and clauses are only counted. */
const MOST_LISTED = 8;
/** Narrow views that cross can leave quadratically many boxes unseen. */
export const MOST_UNSEEN = 200_000;

export interface Story {
  readonly guards: readonly Guard[];
  readonly unseen: readonly Box[];
  /** Where the assignment has guards that are on no vertex. */
  readonly strays?: readonly Box[];
  /** Of the user's formula. */
  readonly assignment?: Assignment;
  /** Of the formula that the polygon's parts stand for. */
  readonly values?: Assignment;
}

/** Guards stand for an assignment only if they see everything and that assignment satisfies the formula. */
export function storyOf(instance: Instance, given?: readonly Guard[], assignment?: Assignment): Story {
  if (assignment) {
    const compiled = compiledFor(instance, option('assignment'));
    const { source, map } = compiled.provenance;
    if (assignment.length !== source.variables || assignment.some((value) => typeof value !== 'boolean')) {
      const variables = counted(source.variables, 'variable');
      throw new InputError(`${option('assignment')}: expected true or false for each of the ${variables}`);
    }
    const values = carryForward(map, assignment);
    const { guards, strays } = given ? { guards: given, strays: [] } : locateGuards(compiled, values);
    return {
      guards,
      strays: strays.map(({ place }) => place),
      unseen: unseenBy(instance.polygon, guards),
      assignment,
      values,
    };
  }
  if (!given?.length) return { guards: [], unseen: [] };
  const story = { guards: given, unseen: unseenBy(instance.polygon, given) };
  if (story.unseen.length > 0 || !isCompiled(instance) || !claimsAbout(instance).assignment) return story;
  const { formula, map } = instance.provenance;
  const values = valuesForGuards(instance, given);
  return satisfies(formula, values) ? { ...story, values, assignment: carryBack(map, values) } : story;
}

function unseenBy(polygon: Polygon, guards: readonly Guard[]): Box[] {
  const boxes: Box[] = [];
  const { polygon: finer, vertices, fineness } = stationed(polygon, guards);
  for (const box of unseenBoxes(finer, vertices)) {
    boxes.push(inWholeSteps(box, fineness));
    if (boxes.length === MOST_UNSEEN) break;
  }
  return boxes;
}

export function provenanceFor({ provenance }: Instance, purpose: string): Provenance {
  if (provenance) return provenance;
  throw new InputError(`${purpose} needs a compiled instance, but this is a plain polygon`);
}

export function compiledFor(instance: Instance, purpose: string): CompiledInstance {
  provenanceFor(instance, purpose);
  if (isCompiled(instance)) return instance;
  throw new InputError(`${purpose} needs the instance's distance, which is missing`);
}

export function unsatisfiableNote({ distance }: CompiledInstance, written: LengthWriter = String): string {
  return `The formula is unsatisfiable, so no guard set has dispersion ${written(distance)}.`;
}

export function assignmentNotes(
  { polygon, provenance }: CompiledInstance,
  story: Story,
  written: LengthWriter = String,
): string[] {
  const { assignment, guards, unseen, strays = [] } = story;
  if (!assignment) return [];
  const violated = provenance.source.clauses.flatMap((clause, index) =>
    clause.some((literal) => isTrue(literal, assignment)) ? [] : [indexed('C', index + 1)],
  );
  const values = assignment
    .slice(0, MOST_LISTED + 1)
    .map((value, index) => `${sourceName(provenance.source, index + 1, indexed)}\u00a0=\u00a0${value}`);
  const subject = values.length > 0 && values.length <= MOST_LISTED ? values.join(', ') : 'The assignment';
  const names = violated.length > MOST_LISTED ? counted(violated.length, 'clause') : violated.join(', ');
  const { closestPair, dispersion } = verify(polygon, guards);
  const apart = closestPair ? `are at least ${written(dispersion)} apart and ` : '';
  const sight = unseen.length > 0 ? 'leave the dark floor unseen' : 'see the whole polygon';
  return [
    `${subject} ${violated.length > 0 ? `violates ${names}` : 'satisfies the formula'}.`,
    ...(guards.length > 1 ? [`The ${counted(guards.length, 'guard')} ${apart}${sight}.`] : []),
    ...(strays.length > 0
      ? [`${counted(strays.length, 'more guard')} should stand in a ring, where there is no vertex.`]
      : []),
  ];
}
