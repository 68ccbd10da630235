// Some witnesses of a polygon, as clauses of their own, and the part of them that a proof needs.
import { indices, listCount, listsOf, transpose } from '../../support/lists.js';
import { Stopped, ticker, type Stoppable } from '../../support/stop.js';
import { bundledEngine } from '../bundled-engine.js';
import type { GuardClauses } from '../encoding/clauses.js';
import { findCore, type Core } from '../proofs/core.js';
import { formulaOf } from '../proofs/formula.js';
import type { ProofLog } from '../proofs/proof.js';

/** Clauses in which only the viewers have numbers: vertex `i` here is `vertices[i]` outside. */
export interface Excerpt extends GuardClauses {
  readonly vertices: readonly number[];
}

export function excerptOf(
  lists: readonly Iterable<number>[],
  conflictsOf: (vertex: number) => Iterable<number>,
): Excerpt {
  const vertices = [...new Set(lists.flatMap((list) => [...list]))].sort((a, b) => a - b);
  const numberOf = new Map(vertices.map((vertex, number) => [vertex, number]));
  const inward = (list: Iterable<number>): number[] => [...list].flatMap((vertex) => numberOf.get(vertex) ?? []);
  const viewers = listsOf(lists.map(inward));
  const conflicts = listsOf(vertices.map((vertex) => inward(conflictsOf(vertex))));
  return { vertices, viewers, seenBy: transpose(viewers, vertices.length), conflicts };
}

/** The witnesses that the bundled engine needs to refute the clauses. At a glance, it may not get there. */
export async function witnessesInProof(
  clauses: GuardClauses,
  run: Stoppable & { glance?: boolean },
): Promise<number[] | undefined> {
  const proof: ProofLog = {};
  await bundledEngine(clauses, { ...run, proof });
  if (run.shouldStop?.()) throw new Stopped();
  if (!proof.refuted) return undefined;
  const core = findCore(formulaOf(clauses), proof.refuted.draft, ticker(run.shouldStop)) as Core;
  return [...indices(listCount(clauses.viewers))].filter((witness) => core.uses[witness + 1] > 0);
}
