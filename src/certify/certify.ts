// Certifies one gadget from its geometry. If every gadget has its kind's port table, then by induction along the wires
// the polygon can be guarded exactly if the formula is satisfiable.
import {
  claimsOf,
  isSubset,
  portSetOf,
  portsIn,
  REQUIRED_TABLES,
  type GadgetFile,
  type PortSet,
} from '../gadgets/file.js';
import type { Box } from '../geometry/polygon.js';
import type { Outline } from '../gadgets/geometry.js';
import type { GadgetShape, GadgetState } from '../gadgets/gadget.js';
import type { Measures } from '../gadgets/library.js';
import { areInOrder } from '../gadgets/ports.js';
import { gadgetClassFault } from './family-class.js';
import { GadgetModel } from './model.js';

export interface Fault {
  readonly message: string;
  /** The guard set that shows it, where one does. */
  readonly evidence?: GadgetState;
  /** Where to look, if no guard set shows it. */
  readonly places?: readonly Box[];
}

export interface CertifiedGadget {
  readonly file: GadgetFile;
  /** Its states are the computed ones. Those of a gadget without ports are the guard sets of its corridors. */
  readonly shape: GadgetShape;
  readonly vertices: number;
  /** Empty if the gadget is right. */
  readonly faults: readonly Fault[];
}

/** A gadget that declares nothing is held to the table that it can cover unaided. */
export function certify(file: GadgetFile, outline: Outline, measures: Measures): Promise<CertifiedGadget> {
  return GadgetModel.use(outline, measures, (model) => {
    const { states, faults } =
      file.corridorGuardSets === undefined ? certifyTable(model, file) : certifyCount(model, file);
    const outOfClass = gadgetClassFault(outline, model.closed, measures.family);
    if (outOfClass) faults.push({ message: outOfClass });
    return {
      file,
      shape: { name: file.name, kind: file.kind, ...outline, states },
      vertices: model.points.length,
      faults,
    };
  });
}

/** A set of ports as messages and tables show it. */
export function describePorts({ ports }: Outline, covers: readonly number[]): string {
  return `{${covers.map((port) => ports[port].name).join(', ')}}`;
}

interface Findings {
  readonly states: GadgetState[];
  readonly faults: Fault[];
}

function certifyTable(model: GadgetModel, file: GadgetFile): Findings {
  const names = model.outline.ports.map((port) => port.name);
  const show = (set: PortSet): string => describePorts(model.outline, portsIn(set));
  const sets = Array.from({ length: 1 << names.length }, (_, set) => set);
  const guardSets = sets.map((set) => model.guardSets(model.strictDuty(set)).find());
  const coverable = sets.filter((set) => guardSets[set]);
  const largest = claimsOf(coverable, names.length).allowed;
  const rows = file.table?.map((row) => portSetOf(row.map((name) => names.indexOf(name)))) ?? largest;
  const { allowed: declared, forbidden } = claimsOf(rows, names.length);

  const faults: Fault[] = [];
  for (const set of declared.filter((row) => !guardSets[row])) {
    const nearest = coverable.findLast((other) => isSubset(other, set));
    const message = `it declares ${show(set)}, but no guard set covers that`;
    faults.push(
      nearest === undefined
        ? { message: `${message}, or even the gadget itself` }
        : {
            message: `${message}; this one covers only ${show(nearest)}`,
            evidence: stateOf(model, nearest, guardSets[nearest]!),
          },
    );
  }
  for (const set of forbidden) {
    const guards = guardSets[set] ?? model.guardSets(model.lenientDuty(set)).find();
    if (!guards) continue;
    const how = guardSets[set] ? '' : ' with the help of neighbours that see in through its ports';
    faults.push({
      message: `it does not declare ${show(set)}, but this guard set covers that${how}`,
      evidence: stateOf(model, set, guards),
    });
  }

  const required = REQUIRED_TABLES[file.kind];
  if (file.kind !== 'custom' && declared.join() !== required.join())
    faults.push({ message: `a ${file.kind} needs the table ${required.map(show).join(' ')}` });
  if (file.kind === 'crossover' && !areInOrder(model.outline.ports))
    faults.push({ message: 'a crossover needs its ports listed in their order round it' });
  const facing = model.cells.find(({ wire, exposed }) => wire >= 0 && exposed);
  if (facing) {
    const message = `the wire of port ${names[facing.wire]} can be seen from the wire of another port`;
    faults.push({ message, places: [model.outline.ports[facing.wire].mouth] });
  }
  return { states: largest.map((set) => stateOf(model, set, guardSets[set]!)), faults };
}

function certifyCount(model: GadgetModel, file: GadgetFile): Findings {
  const declared = file.corridorGuardSets!;
  const states: GadgetState[] = [];
  for (const guards of model.guardSets(model.dutyToSee(model.outline.corridors)).eachMinimal()) {
    states.push(stateOf(model, 0, guards));
    if (states.length > declared) break;
  }
  if (states.length === declared) return { states, faults: [] };
  const found = states.length > declared ? 'there are more' : `there are only ${states.length}`;
  const message = `it declares ${declared} corridor guard sets, but ${found}${states.length > 0 ? ', such as this' : ''}`;
  return { states, faults: [{ message, evidence: states.at(-1) }] };
}

function stateOf(model: GadgetModel, set: PortSet, guards: readonly number[]): GadgetState {
  return { covers: portsIn(set), guards: guards.map((guard) => model.points[guard]) };
}
