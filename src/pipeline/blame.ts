// Finds the parts that a fault lies in.
import { clearance } from '../geometry/box.js';
import type { Box } from '../geometry/polygon.js';
import type { CompiledInstance } from '../reduction/instance.js';
import { describePart } from '../reduction/names.js';
import { isChosen, partNearest, type Part } from '../reduction/parts.js';
import { claimsAbout } from '../reduction/solution-maps.js';

export interface Culprit {
  /** Its name, and what it does wrong if that is known. */
  readonly message: string;
  /** Where it lies in the polygon, in grid steps. */
  readonly box: Box;
}

/** For each place, the smallest part that reaches into it, or else the nearest. */
export function partsAt(instance: CompiledInstance, places: readonly Box[]): Culprit[] {
  const parts = claimsAbout(instance).parts();
  return places.flatMap((place) => {
    const part = partNearest(parts, place);
    return part ? [culpritOf(instance, part, clearance(part.box, place) > 0 ? ', which is nearest' : '')] : [];
  });
}

/** `clause` is of the user's formula. Its own parts come before those that it shares with a variable. */
export function partsOfClause(instance: CompiledInstance, clause: number): Culprit[] {
  const parts = claimsAbout(instance)
    .parts()
    .filter((part) => isChosen(instance.provenance, part, { form: 'source', kind: 'clause', number: clause }));
  const own = parts.filter(({ variable }) => !variable);
  return (own.length > 0 ? own : parts).map((part) => culpritOf(instance, part));
}

function culpritOf({ provenance }: CompiledInstance, part: Part, remark = ''): Culprit {
  return { message: describePart(provenance, part) + remark, box: part.box };
}
