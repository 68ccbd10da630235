import { InputError } from '../../support/errors.js';
import { portCountOf, VARIABLE_PORTS, type GadgetFile, type UndeclaredGadget } from '../../gadgets/file.js';
import { layoutOfRows } from './gadget-rows.js';
import { JsonScanner } from './scanner.js';
import { checkSchema, checkVersion } from './schema.js';
import { parseSource, type ParseOptions } from '../source.js';
import { validate } from '../../generated/gadget-validator.js';

export const GADGET_VERSION = 3;

/** Reads a gadget file. Unlike `JSON.parse`, it keeps decimals exact. */
export function parseGadget(input: string | Uint8Array, options: ParseOptions = {}): Promise<GadgetFile> {
  return parseSource(input, options, (bytes) => toGadgetFile(gadgetJson(bytes)));
}

export function gadgetJson(bytes: Uint8Array): unknown {
  const json = new JsonScanner(bytes);
  const fields = json.document();
  if (fields.has('outer')) throw new InputError('this is a polygon, not a gadget');
  if (fields.has('guards')) throw new InputError('this is a solution, not a gadget');
  return json.seek(0).value();
}

/** Checks all that can be checked without geometry, and puts a variable's ports in their order. */
export function toGadgetFile(data: unknown): GadgetFile {
  const gadget = toUndeclaredGadget(data);
  const { kind, ports = [], table } = gadget;
  const names = ports.map((port) => port.name);
  if (kind === undefined) throw new InputError('the field "kind" is missing; `dagp gadgets` tells which kinds fit');
  if (kind !== 'custom' && ports.length !== portCountOf(kind)) {
    throw new InputError(`ports: a ${kind} has ${portCountOf(kind)}, but found ${ports.length}`);
  }
  if (kind === 'variable' && !VARIABLE_PORTS.every((name) => names.includes(name))) {
    throw new InputError(`ports: those of a variable are named f1, t and f2, but found ${names.join(', ')}`);
  }

  const [needed, unwanted] =
    ports.length > 0 || kind === 'custom'
      ? (['table', 'corridorGuardSets'] as const)
      : (['corridorGuardSets', 'table'] as const);
  if (gadget[needed] === undefined) throw new InputError(`the field "${needed}" is missing`);
  if (gadget[unwanted] !== undefined) throw new InputError(`a ${kind} has no field "${unwanted}"`);
  const unknown = table?.flat().find((name) => !names.includes(name));
  if (unknown !== undefined) throw new InputError(`table: there is no port ${JSON.stringify(unknown)}`);

  if (kind !== 'variable') return { ...gadget, kind };
  return { ...gadget, kind, ports: VARIABLE_PORTS.map((name) => ports[names.indexOf(name)]) };
}

/** Checks what does not depend on the kind, and turns rows of text into rectangles and ports. */
export function toUndeclaredGadget(data: unknown): UndeclaredGadget {
  checkVersion((data as Partial<GadgetFile> | null)?.version, GADGET_VERSION, 'gadget');
  checkSchema(validate, data);
  const { rows, ...gadget } = data as UndeclaredGadget & { rows?: string[] };
  if (rows) {
    const extra = (['rooms', 'corridors', 'ports'] as const).find((field) => gadget[field] !== undefined);
    if (extra) throw new InputError(`a gadget with "rows" has no field "${extra}": the rows show all of its shape`);
    return toUndeclaredGadget({ ...gadget, ...layoutOfRows(rows) });
  }

  const { family, distance, rooms, ports = [] } = gadget;
  const names = ports.map((port) => port.name);
  if (rooms === undefined) throw new InputError('the field "rooms" is missing');
  if (family === 'rational' && distance !== undefined) {
    throw new InputError('a rational gadget has no field "distance": it is certified anew for each epsilon');
  }
  if (new Set(names).size < names.length) throw new InputError('ports: two have the same name');
  ports.forEach(({ room = 0 }, index) => {
    if (room >= rooms.length) throw new InputError(`ports[${index}].room: there is no rooms[${room}]`);
  });
  return gadget;
}
