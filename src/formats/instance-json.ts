import type { Cnf } from '../formula/cnf.js';
import { fromGrid } from '../geometry/exact.js';
import { boxAt } from '../geometry/polygon.js';
import { SIDES, type GadgetShape } from '../reduction/gadget.js';
import type { Instance, Provenance } from '../reduction/instance.js';
import type { Spell } from './coordinates.js';
import { canonicalDistance } from './distance.js';
import { jsonBlocks, jsonFile, jsonList, jsonObject, type Pieces } from './json-writer.js';

export const INSTANCE_VERSION = 1;

/** The instance as JSON, in pieces. The same instance always gives the same text. */
export function writeInstance({ polygon, distance, floorPlan, provenance }: Instance): Iterable<string> {
  const { xs, ys, ringStarts, scale } = polygon;
  const spell: Spell = (steps) => {
    const exact = scale === 1 ? steps : fromGrid(steps, scale);
    return typeof exact === 'number' ? `${exact}` : `"${exact}"`;
  };
  const ring = (index: number, indent: string): Pieces => {
    const first = ringStarts[index];
    const point = (i: number): string => `[${spell(xs[first + i])},${spell(ys[first + i])}]`;
    return jsonList(ringStarts[index + 1] - first, point, 8, indent);
  };
  const boxes = (list: Float64Array): Pieces =>
    jsonList(list.length / 4, (index) => tuple(boxAt(list, index), spell), 4, '  ');

  return jsonFile({
    version: `${INSTANCE_VERSION}`,
    distance: distance === undefined ? undefined : JSON.stringify(canonicalDistance(distance)),
    outer: ring(0, '  '),
    holes: jsonBlocks(ringStarts.length - 2, (hole) => ring(hole + 1, '    '), '  '),
    rooms: floorPlan && boxes(floorPlan.rooms),
    corridors: floorPlan && boxes(floorPlan.corridors),
    provenance: provenance && writeProvenance(provenance, spell),
  });
}

function tuple(lengths: readonly number[], spell: Spell): string {
  return `[${lengths.map(spell).join(',')}]`;
}

function writeProvenance({ family, source, formula, map, shapes, gadgets, wires }: Provenance, spell: Spell): Pieces {
  const indent = '    ';
  const deeper = `${indent}  `;
  const cnf = ({ variables, clauses }: Cnf): Pieces => {
    const clause = (index: number): string => `[${clauses[index].join(',')}]`;
    return jsonObject({ variables: `${variables}`, clauses: jsonList(clauses.length, clause, 8, deeper) }, indent);
  };
  const integers = (list: readonly number[]): Pieces => jsonList(list.length, (i) => `${list[i]}`, 20, deeper);
  const gadget = (index: number): string => {
    const { shape, x, y, orientation, variable, clause } = gadgets[index];
    return `[${shape},${spell(x)},${spell(y)},${orientation},${variable},${clause}]`;
  };
  const wire = (index: number): string => {
    const { from, fromPort, to, toPort, literal, clause } = wires[index];
    return `[${from},${fromPort},${to},${toPort},${literal},${clause}]`;
  };
  const signals = {
    gates: integers(map.gates),
    forward: integers(map.forward),
    backward: integers(map.backward),
    variableOrigins: integers(map.variableOrigins),
    clauseOrigins: integers(map.clauseOrigins),
  };
  const fields = {
    family: JSON.stringify(family),
    source: cnf(source),
    formula: cnf(formula),
    map: jsonObject(signals, indent),
    shapes: jsonBlocks(shapes.length, (index) => writeShape(shapes[index], spell, deeper), indent),
    gadgets: jsonList(gadgets.length, gadget, 4, indent),
    wires: jsonList(wires.length, wire, 4, indent),
  };
  return jsonObject(fields, '  ');
}

function writeShape(
  { name, kind, rooms, corridors, ports, states }: GadgetShape,
  spell: Spell,
  indent: string,
): Pieces {
  const deeper = `${indent}  `;
  const boxes = (list: GadgetShape['rooms']): Pieces => jsonList(list.length, (i) => tuple(list[i], spell), 4, deeper);
  const port = (index: number): string => {
    const { name, side, mouth } = ports[index];
    return `{"name":${JSON.stringify(name)},"side":"${SIDES[side]}","mouth":${tuple(mouth, spell)}}`;
  };
  const state = (index: number): string => {
    const { covers, guards } = states[index];
    return `{"covers":[${covers.join(',')}],"guards":[${guards.map((guard) => tuple(guard, spell)).join(',')}]}`;
  };
  const fields = {
    name: JSON.stringify(name),
    kind: JSON.stringify(kind),
    rooms: boxes(rooms),
    corridors: boxes(corridors),
    ports: jsonBlocks(ports.length, port, deeper),
    states: jsonBlocks(states.length, state, deeper),
  };
  return jsonObject(fields, indent);
}
