// Conflicts are told and drawn in groups, in each of which any two vertices are too close.
import { needsOf, type Reason, type Step } from './reason.js';

export type Pair = readonly [number, number];

/** The conflicts that some steps rely on. */
export function* pairsIn(
  steps: readonly Step[],
  needs: ReturnType<typeof needsOf>,
  before: Iterable<number>,
): Generator<Pair> {
  const banned = new Set(before);
  for (const step of steps) {
    const guards = 'among' in step ? step.among : needs[step.need].filter((vertex) => !banned.has(vertex));
    for (const guard of guards) for (const other of step.bans) yield [guard, other];
    if ('among' in step) yield* pairsIn(step.steps, needs, [...banned, ...step.bans]);
    for (const vertex of 'among' in step ? step.among : step.bans) banned.add(vertex);
  }
}

/** Few groups that hold all the pairs. Each grows while it can, by the vertex that brings in most new pairs. */
export function groupsOf(
  pairs: Iterable<Pair>,
  conflictsOf: (vertex: number) => ReadonlyMap<number, number>,
): Reason['groups'] {
  const waiting = new Map<number, Set<number>>();
  for (const [a, b] of pairs) {
    waiting.set(a, (waiting.get(a) ?? new Set()).add(b));
    waiting.set(b, (waiting.get(b) ?? new Set()).add(a));
  }
  const groups = [];
  for (const [first, partners] of waiting) {
    while (partners.size > 0) {
      const group: number[] = [];
      const gains = new Map([...conflictsOf(first).keys()].map((vertex) => [vertex, 0]));
      for (let next: number | undefined = first; next !== undefined;) {
        const member: number = next;
        const [close, wanted] = [conflictsOf(member), waiting.get(member) ?? new Set()];
        for (const other of group) if (wanted.delete(other)) waiting.get(other)!.delete(member);
        group.push(member);
        next = undefined;
        for (const [vertex, gain] of gains) {
          if (!close.has(vertex)) gains.delete(vertex);
          else gains.set(vertex, gain + Number(wanted.has(vertex)));
          if (gains.has(vertex) && (next === undefined || gains.get(vertex)! > gains.get(next)!)) next = vertex;
        }
      }
      groups.push(group.sort((a, b) => a - b));
    }
  }
  return groups;
}
