import type { GadgetKind } from '../gadgets/gadget.js';
import { constructionBehind } from './constructions.js';
import type { CompiledInstance } from './instance.js';

/** The factors that make up the size of a compiled polygon. */
export interface Size {
  readonly sourceVariables: number;
  readonly sourceClauses: number;
  /** The crossovers that made the formula planar. */
  readonly crossings: number;
  readonly p3satVariables: number;
  readonly p3satClauses: number;
  /** By kind of gadget. A bend that stands for a 2-clause counts as a bend. */
  readonly gadgets: Partial<Record<GadgetKind, number>>;
  /** The bends that stand for no clause, and so are there only to turn a corner. */
  readonly extraBends: number;
  /** Only a hall has these. It has no crossings, no P3SAT form and no gadgets, so those counts are 0. */
  readonly hall?: { readonly rows: number; readonly columns: number; readonly hooks: number };
  /** What any other construction without gadgets counts of its own, such as `lines` or `spots`. */
  readonly parts?: Readonly<Record<string, number>>;
  readonly vertices: number;
  readonly holes: number;
}

export function sizeOf(instance: CompiledInstance, crossings: number): Size {
  const { polygon, provenance } = instance;
  const { source, formula } = provenance;
  const { input, sizeOf: ownCounts } = constructionBehind(provenance);
  return {
    sourceVariables: source.variables,
    sourceClauses: source.clauses.length,
    crossings,
    p3satVariables: input === 'p3sat' ? formula.variables : 0,
    p3satClauses: input === 'p3sat' ? formula.clauses.length : 0,
    gadgets: {},
    extraBends: 0,
    ...ownCounts?.(instance),
    vertices: polygon.xs.length,
    holes: polygon.ringStarts.length - 2,
  };
}
