// From the options of a search to the list of gadgets that it wants.
import { toGadgetFile } from '../formats/json/gadget.js';
import { DEFAULT_DISTANCE, familyRules } from '../gadgets/family.js';
import {
  MAX_PORTS,
  NEEDED_KINDS,
  PLACED_KINDS,
  portSetOf,
  REQUIRED_TABLES,
  VARIABLE_PORTS,
  type GadgetFile,
} from '../gadgets/file.js';
import type { GadgetKind } from '../gadgets/gadget.js';
import { bodyOf, closeGadget } from '../gadgets/geometry.js';
import { putOnGrid } from '../gadgets/grid.js';
import { anticlockwise } from '../gadgets/ports.js';
import { hull } from '../geometry/box.js';
import { DOWN, LEFT, RIGHT, UP } from '../support/direction.js';
import { InputError, LimitError, option, within } from '../support/errors.js';
import { MAX_SIDE } from './board.js';
import { MAX_VERTICES } from './guard-sets.js';
import type { Wanted } from './wanted.js';

export const SEARCH_FAMILIES = ['polyomino', 'integer'] as const;

/** What to look for. Without `kind`, `table` or `from`, it is every kind that a reduction needs. */
export interface SearchTarget {
  /** By default that of `from`, or else `polyomino`. */
  readonly family?: (typeof SEARCH_FAMILIES)[number];
  /** A whole number up to 50. By default that of `from`, or else 4. */
  readonly distance?: number;
  /** One kind of gadget, such as `bend`. */
  readonly kind?: GadgetKind;
  /** The largest sets of ports to cover, for up to five ports. They lie round the gadget in the order of their names. */
  readonly table?: readonly (readonly string[])[];
  /** A gadget to shrink. Its table is kept, and so are the sides of its ports. */
  readonly from?: GadgetFile;
  /** Try every thin polyomino of up to `maxCells` cells, which can show that there is none. */
  readonly exhaustive?: boolean;
  readonly maxCells?: number;
}

const MAX_DISTANCE = 50;
const MAX_CELLS = 24;

/** The sides on which the placer can use each kind as it is. A variable saves bends if it comes in both forms. */
const FORMS: readonly [name: string, kind: GadgetKind, sides: number[]][] = [
  ['variable', 'variable', [UP, DOWN, RIGHT]],
  ['variable-fork', 'variable', [LEFT, DOWN, RIGHT]],
  ['3-clause', '3-clause', [LEFT, DOWN, RIGHT]],
  ['2-clause', '2-clause', [LEFT, RIGHT]],
  ['bend', 'bend', [LEFT, DOWN]],
  ['link', 'link', [LEFT, RIGHT]],
  ['widening', 'widening', [LEFT, RIGHT]],
  ['crossover', 'crossover', [RIGHT, UP, LEFT, DOWN]],
];

type Setting = Pick<Wanted, 'office' | 'distance'>;

export function wantedBy(target: SearchTarget): Wanted[] {
  const { kind, table, exhaustive } = target;
  const asked = (['kind', 'table', 'from'] as const).filter((name) => target[name] !== undefined);
  if (asked.length > 1) throw new InputError(`${asked.map((name) => option(name)).join(' and ')} cannot be combined`);
  const from = target.from && within(option('from'), () => toGadgetFile(target.from));
  const setting = settingOf(target, from);
  checkExhaustive(target, setting);
  if (from) return [within(`gadget ${from.name}`, () => toShrink(from, setting))];
  if (table) return [withTable(table, setting)];

  if (kind !== undefined && !PLACED_KINDS.includes(kind)) {
    throw new InputError(`${option('kind')}: expected one of ${PLACED_KINDS.join(', ')}, but found "${kind}"`);
  }
  return FORMS.filter(([, each]) => (kind ? each === kind : NEEDED_KINDS.includes(each)))
    .filter(([name, each]) => !exhaustive || name === each)
    .map(([name, each, sides]) => {
      const ports = each === 'variable' ? VARIABLE_PORTS : ['a', 'b', 'c', 'd'].slice(0, sides.length);
      return { name, kind: each, ...setting, ports, table: REQUIRED_TABLES[each], sides };
    });
}

export function checkWholeNumber(name: string, value: number, least: number, most = Number.MAX_SAFE_INTEGER): void {
  if (!Number.isInteger(value) || value < least) {
    throw new InputError(`${option(name)}: expected a whole number from ${least} up, but found ${value}`);
  }
  if (value > most) throw new LimitError(`${option(name)}: ${value} is above the search's limit of ${most}`);
}

function settingOf(target: SearchTarget, from?: GadgetFile): Setting {
  const { family = from?.family ?? 'polyomino', distance = from?.distance ?? DEFAULT_DISTANCE } = target;
  if (family !== 'polyomino' && family !== 'integer') {
    throw new InputError(`the search is for the polyomino and integer families, but the family is ${family}`);
  }
  if (from && from.family !== family) {
    throw new InputError(`${option('from')}: the gadget is of the ${from.family} family, not the ${family} family`);
  }
  checkWholeNumber('distance', distance, 1, MAX_DISTANCE);
  return { office: family === 'integer', distance };
}

function checkExhaustive({ exhaustive = false, maxCells, from }: SearchTarget, { office }: Setting): void {
  if (exhaustive !== (maxCells !== undefined)) {
    throw new InputError(`${option('exhaustive')} and ${option('maxCells')} must be given together`);
  }
  if (maxCells === undefined) return;
  if (office) throw new InputError(`${option('exhaustive')} is for the polyomino family only`);
  if (from) throw new InputError(`${option('exhaustive')} and ${option('from')} cannot be combined`);
  checkWholeNumber('maxCells', maxCells, 1, MAX_CELLS);
}

function withTable(rows: readonly (readonly string[])[], setting: Setting): Wanted {
  const ports = [...new Set(rows.flat())].sort(new Intl.Collator('en', { numeric: true }).compare);
  if (ports.length === 0 || ports.length > MAX_PORTS) {
    throw new InputError(`${option('table')}: expected 1 to ${MAX_PORTS} ports, but found ${ports.length}`);
  }
  const odd = ports.find((name) => !/^\S{1,16}$/u.test(name));
  if (odd !== undefined) {
    throw new InputError(
      `${option('table')}: a port's name is one word of 1 to 16 characters, but found ${JSON.stringify(odd)}`,
    );
  }
  return { name: 'custom', kind: 'custom', ...setting, ports, table: setsOf(rows, ports) };
}

function toShrink(file: GadgetFile, setting: Setting): Wanted {
  const [outline] = putOnGrid([file], familyRules(file.family)).outlines;
  if (outline.ports.length === 0) throw new InputError('it has no ports, so there is no table to keep');
  const [x0, y0, x1, y1] = hull(bodyOf(outline));
  if (closeGadget(outline, 1).vertices.length > MAX_VERTICES || Math.max(x1 - x0, y1 - y0) > MAX_SIDE) {
    throw new LimitError(`the search takes shapes of up to ${MAX_VERTICES} vertices and ${MAX_SIDE} cells across`);
  }
  // Any three ports are in order, and a variable's must stay as they are.
  const around =
    outline.ports.length > 3 || file.kind === 'custom' ? outline.ports.toSorted(anticlockwise) : outline.ports;
  const ports = around.map((port) => port.name);
  return {
    name: `${file.name.replace(/-small$/, '').slice(0, 58)}-small`,
    kind: file.kind,
    ...setting,
    ports,
    table: file.kind === 'custom' ? setsOf(file.table!, ports) : REQUIRED_TABLES[file.kind],
    sides: around.map((port) => port.side),
    given: setting.office ? { ...outline, ports: around } : { rooms: bodyOf(outline), corridors: [], ports: around },
  };
}

function setsOf(rows: readonly (readonly string[])[], ports: readonly string[]): number[] {
  return rows.map((row) => portSetOf(row.map((name) => ports.indexOf(name))));
}
