// Every index is checked against its range here, so that no consumer of an instance has to.
import { checkFormula, type Cnf } from '../../formula/cnf.js';
import type { FormulaMap } from '../../formula/formula-map.js';
import { SIDES, type Family, type GadgetKind, type GadgetShape } from '../../gadgets/gadget.js';
import type { Exact } from '../../geometry/exact.js';
import type { GridNumbers } from '../../geometry/grid-numbers.js';
import type { Box } from '../../geometry/polygon.js';
import type { Construction } from '../../reduction/construction.js';
import { constructionBehind } from '../../reduction/constructions.js';
import { readParts } from '../../reduction/custom/result.js';
import type { NormalForm, PlacedGadget, Provenance, Wire } from '../../reduction/instance.js';
import { spanOf } from '../../reduction/offices/parts.js';
import { InputError, within, type Warn } from '../../support/errors.js';
import type { Plan } from './outline.js';
import type { Fields, JsonScanner } from './scanner.js';

const FORMULA_PLAN: Plan = { variables: 'value', clauses: 'list' };
export const PROVENANCE_PLAN: Plan = {
  family: 'value',
  name: 'value',
  input: 'value',
  asked: 'value',
  parts: 'value',
  spacing: 'value',
  layout: 'list',
  source: { ...FORMULA_PLAN, names: 'value' },
  formula: FORMULA_PLAN,
  map: { gates: 'list', forward: 'list', backward: 'list', variableOrigins: 'list', clauseOrigins: 'list' },
  shapes: 'value',
  gadgets: 'list',
  wires: 'list',
};

/** The outline, once the schema has passed it. */
interface Stored {
  family: Family;
  name: string;
  input: 'cnf' | 'p3sat';
  asked?: Exact | null;
  parts: unknown;
  spacing: number;
  source: Omit<Cnf, 'clauses'>;
  formula: { variables: number };
  shapes: StoredShape[];
}

interface StoredShape {
  name: string;
  kind: GadgetKind;
  rooms: Exact[][];
  corridors: Exact[][];
  ports: { name: string; side: (typeof SIDES)[number]; mouth: Exact[] }[];
  states: { covers: number[]; guards: Exact[][] }[];
}

const GADGET = 'a gadget [shape, x, y, orientation, variable, clause]';
const WIRE = 'a wire [from, fromPort, to, toPort, literal, clause]';
const PORT_COUNTS: Partial<Record<GadgetKind, number>> = {
  variable: 3,
  '3-clause': 3,
  '2-clause': 2,
  bend: 2,
  crossover: 4,
};

/** The lengths go to `numbers`, and the result is on the grid that it has afterwards. */
export function readProvenance(
  json: JsonScanner,
  starts: Fields,
  outline: unknown,
  numbers: GridNumbers,
  warn: Warn,
): Provenance {
  const stored = outline as Stored;
  const field = (path: string): JsonScanner => json.field(starts, `provenance.${path}`);
  const { variables, names } = stored.source;
  const source = { ...readClauses(field('source.clauses'), variables), ...(names && { names }) };
  const { family } = stored;
  const construction = constructionBehind(stored);
  const { formOf, hasGadgets } = construction;
  if (formOf) within('provenance.source', () => checkFormula(source));
  const form = formOf?.(source) ?? readForm(field, source, stored.formula.variables);
  const bare = { family, ...form, shapes: [], gadgets: [], wires: [] };
  if (family === 'custom') {
    const { name, input, asked } = stored;
    const parts = readParts(stored.parts, 'provenance.parts', form.formula, numbers, warn);
    return { ...bare, name, input, asked: asked ?? undefined, parts };
  }
  if (!hasGadgets) {
    if (numbers.scale === 1) return withChoices(bare, construction, stored.spacing, field);
    throw new InputError(`provenance: a ${family} has integer coordinates, but this polygon has others`);
  }

  // The first conversion of the shapes only refines the grid. The second finds it final.
  const convertShapes = (): GadgetShape[] => stored.shapes.map((shape, index) => readShape(shape, index, numbers));
  const gadgets = readGadgets(field('gadgets'), convertShapes(), form.formula, numbers);
  const shapes = convertShapes();
  const wires = readWires(field('wires'), shapes, gadgets, form.formula);
  return { family, ...form, shapes, gadgets, wires };
}

/** What a construction without gadgets needs besides its formula, to lay itself out again. */
function withChoices(
  bare: Provenance,
  { distances, checkStored }: Construction,
  spacing: number,
  field: (path: string) => JsonScanner,
): Provenance {
  if (distances && spacing < distances.least) {
    throw new InputError(`provenance.spacing: a ${bare.family} needs ${distances.least} or more, but found ${spacing}`);
  }
  const spaced = { ...bare, ...(distances && { spacing }) };
  if (!checkStored) return spaced;
  const json = field('layout');
  const layout = readList(json, () => json.integer('a whole number', 0, Number.MAX_SAFE_INTEGER));
  const provenance = { ...spaced, layout };
  checkStored(provenance);
  return provenance;
}

function readForm(field: (path: string) => JsonScanner, source: Cnf, variables: number): NormalForm {
  const formula = readClauses(field('formula.clauses'), variables);
  return { source, formula, map: readMap((name) => field(`map.${name}`), source, formula) };
}

function readList<T>(json: JsonScanner, readItem: (index: number) => T): T[] {
  const items: T[] = [];
  for (let more = json.openList('a list'); more; more = json.nextItem()) items.push(readItem(items.length));
  return items;
}

function readClauses(json: JsonScanner, variables: number): Cnf {
  const readLiteral = (): number => {
    const literal = json.integer('a literal', -variables, variables);
    if (literal === 0) throw json.error('0 is no literal');
    return literal;
  };
  // A list that grew by pushing has spare room, which a copy does not.
  return { variables, clauses: readList(json, () => readList(json, readLiteral).slice()) };
}

function readMap(field: (name: keyof FormulaMap) => JsonScanner, source: Cnf, formula: Cnf): FormulaMap {
  const read = (name: keyof FormulaMap, what: string, most: (index: number) => number, length?: number): number[] => {
    const json = field(name);
    const items = readList(json, (index) => json.integer(what, 0, most(index)));
    const expected = length ?? items.length + (items.length % 2);
    if (items.length === expected) return items;
    throw new InputError(`provenance.map.${name}: expected ${expected} numbers, but found ${items.length}`);
  };
  const lastSignal = (nodes: number): number => 2 * nodes + 1;
  const gates = read('gates', 'a signal', (index) => lastSignal(source.variables + (index >> 1)));
  return {
    gates,
    forward: read('forward', 'a signal', () => lastSignal(source.variables + gates.length / 2), formula.variables),
    backward: read('backward', 'a signal', () => lastSignal(formula.variables), source.variables),
    variableOrigins: read('variableOrigins', 'a variable', () => source.variables, formula.variables),
    clauseOrigins: read('clauseOrigins', 'a clause', () => source.clauses.length, formula.clauses.length),
  };
}

function readShape(shape: StoredShape, index: number, numbers: GridNumbers): GadgetShape {
  const fault = (message: string): InputError => new InputError(`provenance.shapes[${index}]: ${message}`);
  const onGrid = (values: Exact[]): number[] => {
    for (const value of values) numbers.push(value);
    return values.map((_, i) => numbers.at(i - values.length));
  };
  const box = (values: Exact[]): Box => {
    const [x0, y0, x1, y1] = onGrid(values);
    if (x0 > x1 || y0 > y1) throw fault(`the box [${values.join(', ')}] has its corners in the wrong order`);
    return [x0, y0, x1, y1];
  };
  const { name, kind, ports, states } = shape;
  const portCount = PORT_COUNTS[kind] ?? ports.length;
  if (ports.length !== portCount) throw fault(`a ${kind} has ${portCount} ports, but this one has ${ports.length}`);
  if (states.some(({ covers }) => covers.some((port) => port >= portCount))) {
    throw fault('a state covers a port that the shape does not have');
  }
  return {
    name,
    kind,
    rooms: shape.rooms.map(box),
    corridors: shape.corridors.map(box),
    ports: ports.map((port) => ({ name: port.name, side: SIDES.indexOf(port.side), mouth: box(port.mouth) })),
    states: states.map(({ covers, guards }) => ({ covers, guards: guards.map(onGrid) as [number, number][] })),
  };
}

/** Reads the next field of a row, after its comma. */
function nextInteger(json: JsonScanner, row: string, what: string, least: number, most: number): number {
  json.comma(row);
  return json.integer(what, least, most);
}

function readGadgets(json: JsonScanner, shapes: GadgetShape[], formula: Cnf, numbers: GridNumbers): PlacedGadget[] {
  const first = numbers.length;
  const gadgets = readList(json, () => {
    json.openTuple(GADGET);
    const shape = json.integer('a shape', 0, shapes.length - 1);
    for (let axis = 0; axis < 2; axis++) {
      json.comma(GADGET);
      json.pushNumber(numbers);
    }
    const orientation = nextInteger(json, GADGET, 'an orientation', 0, 7);
    const span = spanOf(shapes[shape].kind);
    const least = span ? 1 : 0;
    const variable = nextInteger(json, GADGET, 'a variable', least, formula.variables + 1 - (span?.variable ?? 1));
    const clause = nextInteger(json, GADGET, 'a clause', least, formula.clauses.length + 1 - (span?.clause ?? 1));
    json.closeTuple(GADGET);
    return { shape, x: 0, y: 0, orientation, variable, clause };
  });
  gadgets.forEach((gadget, index) => {
    gadget.x = numbers.at(first + 2 * index);
    gadget.y = numbers.at(first + 2 * index + 1);
  });
  return gadgets;
}

function readWires(json: JsonScanner, shapes: GadgetShape[], gadgets: PlacedGadget[], formula: Cnf): Wire[] {
  const portOf = (gadget: number): number =>
    nextInteger(json, WIRE, 'a port', 0, shapes[gadgets[gadget].shape].ports.length - 1);
  return readList(json, () => {
    json.openTuple(WIRE);
    const from = json.integer('a gadget', 0, gadgets.length - 1);
    const fromPort = portOf(from);
    const to = nextInteger(json, WIRE, 'a gadget', 0, gadgets.length - 1);
    const toPort = portOf(to);
    const literal = nextInteger(json, WIRE, 'a literal', -formula.variables, formula.variables);
    const clause = nextInteger(json, WIRE, 'a clause', 0, formula.clauses.length);
    json.closeTuple(WIRE);
    return { from, fromPort, to, toPort, literal, clause };
  });
}
