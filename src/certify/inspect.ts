// Answers "what is this shape good for?" before anything about it is declared.
import { GADGET_VERSION, toGadgetFile, toUndeclaredGadget } from '../formats/json/gadget.js';
import { inOldestVersion } from '../formats/json/gadget-writer.js';
import { familyRules } from '../gadgets/family.js';
import {
  isDeclared,
  PLACED_KINDS,
  portCountOf,
  portSetOf,
  REQUIRED_TABLES,
  type GadgetFile,
  type UndeclaredGadget,
} from '../gadgets/file.js';
import { SIDES, type GadgetKind } from '../gadgets/gadget.js';
import type { Outline } from '../gadgets/geometry.js';
import { putOnGrid } from '../gadgets/grid.js';
import type { Measures } from '../gadgets/library.js';
import { anticlockwise } from '../gadgets/ports.js';
import { parseExact, type Exact } from '../geometry/exact.js';
import { axisOf } from '../support/direction.js';
import { option, within, type Warned } from '../support/errors.js';
import { certificateOf, type GadgetCertificate } from './certificates.js';
import { certify, type CertifiedGadget } from './certify.js';

/** Any of the fields of a gadget file. The shape is given by `rows`, or by `rooms` and `ports`. */
export interface GadgetDraft extends Partial<GadgetFile> {
  /** From the top: `#` is a cell of a room, `+` one of a corridor, and a letter the first cell of that port's wire. */
  readonly rows?: readonly string[];
}

export interface GadgetInspection extends Pick<GadgetCertificate, 'vertices' | 'states' | 'faults'> {
  /** The largest sets of ports that the shape can cover. */
  readonly table: readonly (readonly string[])[];
  /** The shape as a file of the kind `custom`, with that table. */
  readonly gadget: GadgetFile;
  /**
   * A certified file for each kind that the shape could serve as. A variable's ports are renamed f1, t and f2, and a
   * crossover's are put in their order round it.
   */
  readonly servesAs: readonly GadgetFile[];
}

/**
 * The port table that a shape has, and the kinds of gadget that it could serve as. A `kind` or `table` in the draft is
 * ignored. The family is `polyomino` and the distance 4 unless the draft says otherwise; `options.epsilon` is for the
 * rational family.
 *
 * @example
 * ```js
 * import { inspectGadget } from 'dispersive-agp';
 * const { table, servesAs } = await inspectGadget({ rows: ['..b', '###', 'a..'] });
 * console.log(JSON.stringify(table), servesAs[0].kind); // [["a","b"]] link
 * ```
 */
export async function inspectGadget(
  draft: GadgetDraft,
  options: { epsilon?: Exact } & Warned = {},
): Promise<GadgetInspection> {
  return inspectionOf(await certifyDraft(draft, options));
}

export interface CertifiedDraft extends CertifiedGadget {
  readonly measures: Measures;
}

export async function certifyDraft(
  draft: GadgetDraft,
  { epsilon }: { epsilon?: Exact } & Warned = {},
): Promise<CertifiedDraft> {
  const { version = GADGET_VERSION, name = 'shape', family = 'polyomino' } = draft;
  const given = toUndeclaredGadget({ ...draft, version, name, family, table: undefined, corridorGuardSets: undefined });
  const file: GadgetFile = { ...given, kind: 'custom' };
  const { measures, outlines } = putOnGrid([file], familyRules(family, epsilon, file.distance));
  return { ...(await certify(file, outlines[0], measures)), measures };
}

export function inspectionOf(draft: CertifiedDraft): GadgetInspection {
  const { vertices, states, faults } = certificateOf(draft, draft.measures.scale);
  const table = states.map(({ covers }) => covers);
  const gadget = inOldestVersion({ ...draft.file, table });
  const servesAs = faults.length > 0 ? [] : PLACED_KINDS.flatMap((kind) => declaredAs(kind, gadget, draft.shape) ?? []);
  return { vertices, table, states, faults, gadget, servesAs };
}

/** Fills in what a file leaves open: the table that its shape has, the kind `custom`, and the distance of the options. */
export async function declare(
  draft: UndeclaredGadget,
  options: { epsilon?: Exact; distance?: Exact },
): Promise<GadgetFile> {
  if (isDeclared(draft)) return toGadgetFile(draft);
  const { kind = 'custom', family } = draft;
  const asked =
    options.distance === undefined || family === 'rational'
      ? undefined
      : parseExact(options.distance, option('distance')).valueOf();
  const epsilon = family === 'rational' ? options.epsilon : undefined;
  const { gadget, servesAs } = await inspectGadget({ ...draft, distance: draft.distance ?? asked }, { epsilon });
  const declared = servesAs.find((use) => use.kind === kind) ?? { ...gadget, kind, table: draft.table ?? gadget.table };
  return within(`gadget ${draft.name}`, () => toGadgetFile(declared));
}

function declaredAs(kind: GadgetKind, gadget: GadgetFile, outline: Outline): GadgetFile | undefined {
  const { ports = [], table = [] } = withPortsOf(kind, gadget, outline);
  const names = ports.map((port) => port.name);
  const rows = table.map((row) => portSetOf(row.map((name) => names.indexOf(name)))).sort((a, b) => a - b);
  if (ports.length !== portCountOf(kind) || rows.join() !== REQUIRED_TABLES[kind].join()) return undefined;
  const axes = new Set(ports.map(({ side }) => axisOf(SIDES.indexOf(side))));
  if (kind === 'bend' && axes.size === 1) return undefined; // It has the table, but could never turn a corner.
  return toGadgetFile(inOldestVersion({ ...gadget, kind, ports, table }));
}

/** The ports in the order, and with the names, that the kind asks for. */
function withPortsOf(kind: GadgetKind, gadget: GadgetFile, outline: Outline): Pick<GadgetFile, 'ports' | 'table'> {
  if (kind === 'variable') return withVariablePorts(gadget);
  if (kind !== 'crossover') return gadget;
  const around = outline.ports.toSorted(anticlockwise);
  return { ...gadget, ports: around.map(({ name }) => gadget.ports!.find((port) => port.name === name)!) };
}

/** If the table is that of a variable, the ports get a variable's names and order. */
function withVariablePorts({ ports = [], table = [] }: GadgetFile): Pick<GadgetFile, 'ports' | 'table'> {
  const [alone, pair] = [1, 2].map((size) => table.find((row) => row.length === size));
  if (ports.length !== 3 || !alone || !pair) return {};
  const renamed = Object.entries({ f1: pair[0], t: alone[0], f2: pair[1] });
  return {
    ports: renamed.map(([name, old]) => ({ ...ports.find((port) => port.name === old)!, name })),
    table: [['t'], ['f1', 'f2']],
  };
}
