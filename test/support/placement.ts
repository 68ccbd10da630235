// What the gadgets' certificates assume of a placement, checked pair by pair.
import { expect } from 'vitest';
import type { GadgetLibrary } from '../../src/gadgets/library.js';
import { poseBox, posePort } from '../../src/gadgets/pose.js';
import { clearance } from '../../src/geometry/box.js';
import type { CompiledInstance, PlacedGadget, Wire } from '../../src/reduction/instance.js';
import { wireBox } from '../../src/reduction/offices/parts.js';

export function expectSoundPlacement({ provenance }: CompiledInstance, { unit, wire: leastLength }: GadgetLibrary) {
  const { shapes, gadgets, wires, formula, map } = provenance;
  const portOf = (gadget: number, port: number) => posePort(gadgets[gadget], shapes[gadgets[gadget].shape].ports[port]);
  const faults: string[] = [];

  const used = wires.flatMap((wire) => [`${wire.from} ${wire.fromPort}`, `${wire.to} ${wire.toPort}`]);
  const ports = gadgets.flatMap((gadget, i) => shapes[gadget.shape].ports.map((_, port) => `${i} ${port}`));
  expect(used.toSorted()).toEqual(ports.toSorted());

  const boxes = wires.map((wire) => wireBox(provenance, wire));
  wires.forEach((wire, i) => {
    const [from, to] = [portOf(wire.from, wire.fromPort), portOf(wire.to, wire.toPort)];
    const axis = from.side % 2;
    const length = (to.mouth[axis] - from.mouth[axis]) * (from.side < 2 ? 1 : -1);
    if (to.side !== (from.side ^ 2) || boxes[i][3 - axis] - boxes[i][1 - axis] !== unit)
      faults.push(`wire ${i} is crooked`);
    if (length < leastLength) faults.push(`wire ${i} is short`);
    for (let j = 0; j < i; j++) if (clearance(boxes[i], boxes[j]) <= 0) faults.push(`wires ${i} and ${j} meet`);
  });

  const solids = gadgets.flatMap((gadget, owner) => {
    const { rooms, corridors } = shapes[gadget.shape];
    return [...rooms, ...corridors].map((box) => ({ owner, box: poseBox(gadget, box) }));
  });
  for (const { owner, box } of solids) {
    for (const other of solids) {
      if (other.owner < owner && clearance(box, other.box) < unit)
        faults.push(`gadgets ${owner} and ${other.owner} meet`);
    }
    wires.forEach((wire, i) => {
      const least = wire.from === owner || wire.to === owner ? 0 : 1;
      if (clearance(box, boxes[i]) < least) faults.push(`wire ${i} meets gadget ${owner}`);
    });
  }
  expect(faults).toEqual([]);

  // Follows a wire, through any bends and taps, to the port of a variable or a crossover, and gives its literal.
  const literalAt = (start: Wire, end: 'from' | 'to') => {
    const other = end === 'from' ? 'to' : 'from';
    let wire = start;
    while (gadgets[wire[end]].variable === 0)
      wire = wires.find((next) => next[other] === wire[end] && next.literal !== 0)!;
    const [gadget, port] = [gadgets[wire[end]], wire[`${end}Port`]];
    if (isCrossover(gadget)) return gadget.variable + port;
    return gadget.variable * (portOf(wire[end], port).name === 't' ? 1 : -1);
  };
  const isCrossover = (gadget: PlacedGadget) => shapes[gadget.shape].kind === 'crossover';
  const sorted = (clause: readonly number[]) => clause.toSorted((a, b) => a - b);
  formula.clauses.forEach((literals, index) => {
    const clause = index + 1;
    if (gadgets.some((gadget) => isCrossover(gadget) && clause >= gadget.clause && clause < gadget.clause + 10)) return;
    const own = wires.filter(({ to }) => gadgets[to].clause === clause).map((wire) => literalAt(wire, 'from'));
    if (own.length > 0) return expect(sorted(own)).toEqual(sorted(literals));
    const wire = wires.find((each) => each.clause === clause)!;
    expect(sorted([literalAt(wire, 'from'), literalAt(wire, 'to')])).toEqual(sorted(literals));
    expect(map.clauseOrigins[index]).toBe(0);
  });
}
