// Embeds a netlist in the plane. Left to itself, the planarity test might let the two tracks of a crossover touch
// instead of cross. So it is shown a wheel in each crossover's place, which can be drawn only one way, or mirrored.
//
//             │ 1                     │ 1
//         ╭───●───╮                   │
//     2 ──●───●───●── 0    ──▶    2 ──●── 0
//         ╰───●───╯                   │
//             │ 3                     │ 3
//
// Whatever the test has put inside a wheel hangs on one or two neighbouring nodes of the rim, and fits outside as well.
import type { PlaneGraph } from '../../../graph/graph.js';
import { embed } from '../../../graph/planarity/planarity.js';
import { invariant } from '../../../support/invariant.js';
import type { Netlist } from './netlist.js';

const SPOKES = 4;

/** Junction `j` is node `j`, and strand `s` is edge `s`. */
export function embedNetlist({ junctions, strands }: Netlist): PlaneGraph {
  const ends = new Int32Array(2 * strands.length).map((_, dart) => strands[dart >> 1].ends[dart & 1].junction);
  const dartsByPort = new Map<number, number[]>();
  ends.forEach((junction, dart) => {
    if (junctions[junction].kind !== 'crossover') return;
    if (!dartsByPort.has(junction)) dartsByPort.set(junction, []);
    dartsByPort.get(junction)![strands[dart >> 1].ends[dart & 1].port!] = dart;
  });

  const withWheels = Array.from(ends);
  let nodes = junctions.length;
  const wheels = Array.from(dartsByPort, ([hub, darts]) => {
    const spokes = darts.map((dart, port) => {
      const spoke = withWheels.length;
      withWheels[dart] = nodes + port;
      withWheels.push(hub, nodes + port, nodes + port, nodes + ((port + 1) % SPOKES));
      return spoke;
    });
    nodes += SPOKES;
    return { darts, spokes };
  });
  const plane = embed({ nodes, ends: Int32Array.from(withWheels) });
  invariant(plane !== undefined, 'the formula to be placed is planar');

  const next = plane.next.slice(0, ends.length);
  for (const { darts, spokes } of wheels) {
    darts.forEach((dart, port) => (next[dart] = darts[spokes.indexOf(plane.next[spokes[port]])]));
  }
  return { nodes: junctions.length, ends, next };
}
