import type { Cnf } from '../../formula/cnf.js';
import { SIDES, type GadgetShape } from '../../gadgets/gadget.js';
import { hasKind } from '../../gadgets/library.js';
import { fromGrid } from '../../geometry/exact.js';
import { boundaryOf } from '../../geometry/polygon.js';
import { constructionBehind } from '../../reduction/constructions.js';
import type { Instance, Provenance } from '../../reduction/instance.js';
import { canonicalDistance } from '../distance.js';
import type { Spell } from '../polygon/coordinates.js';
import { RowWriter } from './row-writer.js';
import { jsonBlocks, jsonFile, jsonList, jsonObject, type Pieces } from './writer.js';

export const INSTANCE_VERSION = 4;

/**
 * The instance as JSON, in pieces, since a large one is longer than the longest string. The same instance always gives
 * the same text.
 *
 * @example
 * ```js
 * import { parseInstance, writeInstance } from 'dispersive-agp';
 *
 * const { polygon } = await parseInstance('POLYGON ((0 0, 2.5 0, 2.5 1, 0 1))');
 * const text = [...writeInstance({ polygon, distance: 2 })].join('');
 * console.log(JSON.parse(text).outer[1].join(' ')); // 5/2 0
 * ```
 */
export function writeInstance({ polygon, distance, pointGuards, floorPlan, provenance }: Instance): Iterable<string> {
  const { xs, ys, ringStarts, scale } = boundaryOf(polygon);
  const rows = new RowWriter(scale);
  const ring = (index: number, indent: string): Iterable<string> => {
    const first = ringStarts[index];
    return rows.list(ringStarts[index + 1] - first, 8, indent, (i) => rows.length(xs[first + i]).length(ys[first + i]));
  };
  const boxes = (list: Float64Array): Pieces =>
    rows.list(list.length / 4, 4, '  ', (index) => {
      for (let i = 4 * index; i < 4 * index + 4; i++) rows.length(list[i]);
    });

  return jsonFile({
    version: String(pointGuards ? 4 : oldestVersionFor(provenance)),
    distance: distance === undefined ? undefined : JSON.stringify(canonicalDistance(distance)),
    pointGuards: pointGuards ? 'true' : undefined,
    outer: ring(0, '  '),
    holes: jsonBlocks(ringStarts.length - 2, (hole) => ring(hole + 1, '    '), '  '),
    rooms: floorPlan && boxes(floorPlan.rooms),
    corridors: floorPlan && boxes(floorPlan.corridors),
    provenance: provenance && writeProvenance(provenance, scale),
  });
}

/** Version 3 adds crossovers. Every release reads version 1. */
function oldestVersionFor(provenance?: Provenance): number {
  if (provenance && hasKind(provenance, 'crossover')) return 3;
  return provenance ? constructionBehind(provenance).version : 1;
}

function tuple(lengths: readonly number[], spell: Spell): string {
  return `[${lengths.map(spell).join(',')}]`;
}

function writeProvenance(provenance: Provenance, scale: number): Pieces {
  const { family, name, input, asked, source, formula, map, spacing, layout, parts } = provenance;
  const { shapes, gadgets, wires } = provenance;
  const rows = new RowWriter(scale);
  const spell: Spell = (steps) => JSON.stringify(fromGrid(steps, scale));
  const indent = '    ';
  const deeper = `${indent}  `;
  const cnf = ({ variables, clauses }: Cnf, names?: Cnf['names']): Pieces => {
    const clause = (index: number): string => `[${clauses[index].join(',')}]`;
    return jsonObject(
      {
        variables: `${variables}`,
        names: JSON.stringify(names ?? undefined),
        clauses: jsonList(clauses.length, clause, 8, deeper),
      },
      indent,
    );
  };
  const integers = (list: readonly number[]): Pieces => jsonList(list.length, (i) => `${list[i]}`, 20, deeper);
  const gadget = (index: number): void => {
    const { shape, x, y, orientation, variable, clause } = gadgets[index];
    rows.integer(shape).length(x).length(y).integer(orientation).integer(variable).integer(clause);
  };
  const wire = (index: number): void => {
    const { from, fromPort, to, toPort, literal, clause } = wires[index];
    rows.integer(from).integer(fromPort).integer(to).integer(toPort).integer(literal).integer(clause);
  };
  const signals = {
    gates: integers(map.gates),
    forward: integers(map.forward),
    backward: integers(map.backward),
    variableOrigins: integers(map.variableOrigins),
    clauseOrigins: integers(map.clauseOrigins),
  };
  const part = (index: number): string => {
    const { kind, variable, clause, box } = parts![index];
    return JSON.stringify({ kind, variable, clause, box: box.map((steps) => fromGrid(steps, scale)) });
  };
  const { formOf, hasGadgets } = constructionBehind(provenance);
  const fields = {
    family: JSON.stringify(family),
    name: JSON.stringify(name),
    input: JSON.stringify(input),
    asked: JSON.stringify(asked),
    spacing: spacing?.toString(),
    source: cnf(source, source.names),
    ...(!formOf && { formula: cnf(formula), map: jsonObject(signals, indent) }),
    layout: layout && jsonList(layout.length, (i) => `${layout[i]}`, 20, indent),
    parts: parts && jsonBlocks(parts.length, part, indent),
    ...(hasGadgets && {
      shapes: jsonBlocks(shapes.length, (index) => writeShape(shapes[index], spell, deeper), indent),
      gadgets: rows.list(gadgets.length, 4, indent, gadget),
      wires: rows.list(wires.length, 4, indent, wire),
    }),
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
