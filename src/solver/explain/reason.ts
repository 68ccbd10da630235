// Why no guard set reaches a distance: these witnesses must be seen, only those vertices see them, and they are too close.
import type { Box } from '../../geometry/polygon.js';
import type { Draft } from '../proofs/proof.js';

export interface Witness {
  readonly box: Box;
  /** All vertices that see it, ascending. The forbidden ones are among them. */
  readonly viewers: readonly number[];
}

/**
 * A *need* is a list of vertices of which one is a guard. The needs of a reason are numbered: first its witnesses, and
 * then its required vertices.
 */
export interface Reason {
  readonly witnesses: readonly Witness[];
  /** The required vertices that play a part. */
  readonly required: readonly number[];
  /** In each, any two vertices are too close. */
  readonly groups: readonly (readonly number[])[];
  readonly evidence: Evidence;
  /** Whether it is known that no witness can be left out. */
  readonly minimal: boolean;
}

export type Evidence =
  | { readonly by: 'steps'; readonly steps: readonly Step[] }
  /** The needs share no vertex, and they outnumber the groups that hold all their vertices. */
  | { readonly by: 'count' }
  /** Its variable `i + 1` is the vertex `vertices[i]`. */
  | { readonly by: 'proof'; readonly draft: Draft; readonly vertices: readonly number[] };

/** Whichever vertex of the need is not yet banned is too close to `bans`. If none is left, that is the contradiction. */
export interface Deduction {
  readonly need: number;
  readonly bans: readonly number[];
}

/** A guard on any vertex of `among` would ban `bans`, and then `steps` end in a contradiction. So these are banned. */
export interface Case {
  readonly among: readonly number[];
  readonly bans: readonly number[];
  readonly steps: readonly Step[];
}

export type Step = Deduction | Case;

export function needsOf({ witnesses, required }: Pick<Reason, 'witnesses' | 'required'>): (readonly number[])[] {
  return [...witnesses.map(({ viewers }) => viewers), ...required.map((vertex) => [vertex])];
}
