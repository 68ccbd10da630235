// A strand that is a bare 2-clause may lead either way. It should run on as it came in, so that a picture shows one
// literal on both sides of a crossover.
//
//     variable ──▶ crossover ──▶ crossover ──▶ clause, or the port t of a fan-out
import type { Netlist, StrandEnd } from './netlist.js';

/** Turns the strands with these indices, which have a crossover at one end or both. */
export function directThroughCrossovers({ junctions, strands }: Netlist, bare: readonly number[]): void {
  const ends = bare.flatMap((strand) => strands[strand].ends);
  const isAtCrossover = ({ junction }: StrandEnd): boolean => junctions[junction].kind === 'crossover';
  const socketOf = (junction: number, port: number): number => 4 * junction + port;
  const dartAt = new Map<number, number>();
  ends.forEach((end, dart) => {
    if (isAtCrossover(end)) dartAt.set(socketOf(end.junction, end.port!), dart);
  });

  // Where a track has a variable at both ends, it leaves a port f1 or f2 if it can.
  const starts = [...ends.keys()]
    .filter((dart) => !isAtCrossover(ends[dart]))
    .sort((a, b) => Math.sign(ends[a].literal) - Math.sign(ends[b].literal));
  const isDirected = new Uint8Array(bare.length);
  for (const start of starts) {
    let dart: number | undefined = start;
    while (dart !== undefined && !isDirected[dart >> 1]) {
      const [strand, head]: [number, StrandEnd] = [bare[dart >> 1], ends[dart ^ 1]];
      strands[strand] = { ...strands[strand], ends: [ends[dart], head] };
      isDirected[dart >> 1] = 1;
      dart = isAtCrossover(head) ? dartAt.get(socketOf(head.junction, head.port! ^ 2)) : undefined;
    }
  }
}
