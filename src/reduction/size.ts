import { GADGET_KINDS, type GadgetKind } from '../gadgets/gadget.js';
import { hallOf } from './hall/reduction.js';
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
  readonly vertices: number;
  readonly holes: number;
}

export function sizeOf({ polygon, provenance }: CompiledInstance, crossings: number): Size {
  const { source, formula, shapes, gadgets } = provenance;
  const counts = new Map(GADGET_KINDS.map((kind) => [kind, 0]));
  let extraBends = 0;
  for (const { shape, clause } of gadgets) {
    const { kind } = shapes[shape];
    counts.set(kind, counts.get(kind)! + 1);
    if (kind === 'bend' && clause === 0) extraBends++;
  }
  const hall = hallOf(provenance);
  const holes = polygon.ringStarts.length - 2;
  return {
    sourceVariables: source.variables,
    sourceClauses: source.clauses.length,
    crossings,
    p3satVariables: hall ? 0 : formula.variables,
    p3satClauses: hall ? 0 : formula.clauses.length,
    gadgets: Object.fromEntries([...counts].filter(([, count]) => count > 0)),
    extraBends,
    ...(hall && { hall: { rows: hall.rows.length, columns: hall.columns.length, hooks: holes } }),
    vertices: polygon.xs.length,
    holes,
  };
}
