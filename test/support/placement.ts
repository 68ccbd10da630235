// What the gadgets' certificates assume of a placement, checked pair by pair.
import { expect } from 'vitest';
import type { GadgetLibrary } from '../../src/gadgets/library.js';
import { wireBox, type CompiledInstance } from '../../src/reduction/instance.js';
import { clearance } from '../../src/gadgets/ports.js';
import { poseBox, posePort } from '../../src/gadgets/pose.js';

export function expectSoundPlacement({ provenance }: CompiledInstance, { unit, wire: leastLength }: GadgetLibrary) {
  const { shapes, gadgets, wires, formula } = provenance;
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

  // Walks back from each clause's gadget along the wires, to the ports of variable gadgets.
  const literalAt = (end: (typeof wires)[number]) => {
    let wire = end;
    while (gadgets[wire.from].variable === 0) wire = wires.find(({ to }) => to === wire.from)!;
    return gadgets[wire.from].variable * (portOf(wire.from, wire.fromPort).name === 't' ? 1 : -1);
  };
  const wired = formula.clauses.map((_, i) => wires.filter(({ to }) => gadgets[to].clause === i + 1).map(literalAt));
  const sorted = (clause: readonly number[]) => clause.toSorted((a, b) => a - b);
  expect(wired.map(sorted)).toEqual(formula.clauses.map(sorted));
}
