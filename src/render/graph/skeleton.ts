// The plane graph behind a compiled instance, read back from its gadgets and wires. Gadgets with three or four ports
// are its nodes, and each edge is a strand of wires through gadgets with two.
import { InputError } from '../../support/errors.js';
import { traceFaces } from '../../graph/drawing/bends.js';
import { NONE, type PlaneGraph } from '../../graph/graph.js';
import type { Port } from '../../gadgets/gadget.js';
import type { Provenance } from '../../reduction/instance.js';
import { anticlockwise } from '../../gadgets/ports.js';
import { posePort } from '../../gadgets/pose.js';

export interface Strand {
  /** The gadgets between its two nodes. */
  readonly gadgets: readonly number[];
  /** What its first and its last wire carry. They differ on the two sides of a 2-clause. */
  readonly literals: readonly [number, number];
}

export interface Skeleton {
  readonly graph: PlaneGraph;
  /** The gadget of each node. */
  readonly junctions: readonly number[];
  readonly strands: readonly Strand[];
  /** The side on which each dart leaves its gadget. */
  readonly sides: readonly number[];
}

/** Port `p` of gadget `g` is the socket `PORTS * g + p`. */
const PORTS = 4;

export function skeletonOf(provenance: Provenance): Skeleton {
  const { shapes, gadgets, wires } = provenance;
  const portsOf = (gadget: number): readonly Port[] => shapes[gadgets[gadget].shape].ports;
  const junctions = [...gadgets.keys()].filter((gadget) => portsOf(gadget).length > 2);
  const nodeOf = new Map(junctions.map((gadget, node) => [gadget, node]));

  const across = new Int32Array(PORTS * gadgets.length).fill(NONE);
  const carried = new Int32Array(across.length);
  for (const { from, fromPort, to, toPort, literal } of wires) {
    const [a, b] = [PORTS * from + fromPort, PORTS * to + toPort];
    requirePlane(a !== b && across[a] === NONE && across[b] === NONE);
    [across[a], across[b], carried[a], carried[b]] = [b, a, literal, literal];
  }
  for (const gadget of gadgets.keys()) {
    const ports = portsOf(gadget);
    requirePlane(ports.length >= 2 && ports.length <= PORTS);
    requirePlane(ports.every((_, port) => across[PORTS * gadget + port] !== NONE));
  }

  // In the order of the wires, the darts get the numbers they had in the compiler, and so the same outer face.
  const dartOf = new Map<number, number>();
  const strands: Strand[] = [];
  for (const start of wires.flatMap((wire) => [PORTS * wire.from + wire.fromPort, PORTS * wire.to + wire.toPort])) {
    if (!nodeOf.has(gadgetAt(start)) || dartOf.has(start)) continue;
    const passed: number[] = [];
    let end = across[start];
    for (; !nodeOf.has(gadgetAt(end)); end = across[PORTS * gadgetAt(end) + 1 - (end % PORTS)]) {
      passed.push(gadgetAt(end));
    }
    dartOf.set(start, dartOf.size).set(end, dartOf.size);
    strands.push({ gadgets: passed, literals: [carried[start], carried[end]] });
  }

  const [ends, next] = [new Int32Array(dartOf.size), new Int32Array(dartOf.size)];
  const sides: number[] = Array.from(ends);
  junctions.forEach((gadget, node) => {
    const around = portsOf(gadget)
      .map((port, index) => ({ ...posePort(gadgets[gadget], port), dart: dartOf.get(PORTS * gadget + index)! }))
      .sort(anticlockwise);
    around.forEach(({ dart, side }, i) => {
      [ends[dart], next[dart], sides[dart]] = [node, around[(i + 1) % around.length].dart, side];
    });
  });
  const graph = { nodes: junctions.length, ends, next };
  requirePlane(isConnectedAndPlane(graph));
  return { graph, junctions, strands, sides };
}

function gadgetAt(socket: number): number {
  return Math.floor(socket / PORTS);
}

/** By Euler's formula. */
function isConnectedAndPlane(graph: PlaneGraph): boolean {
  const { nodes, next } = graph;
  const reached = new Set(next.length > 0 ? [0] : []);
  for (const dart of reached) reached.add(dart ^ 1).add(next[dart]);
  const faces = traceFaces(graph).sizes.length;
  return reached.size === next.length && nodes - next.length / 2 + faces === 2;
}

function requirePlane(holds: boolean): void {
  if (!holds) throw new InputError('provenance.wires: they do not join the gadgets into one plane graph');
}
