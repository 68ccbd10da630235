import { InputError } from '../../support/errors.js';
import { portsIn, REQUIRED_TABLES, VARIABLE_PORTS, type GadgetFile } from '../../gadgets/file.js';
import { JsonScanner } from './scanner.js';
import { checkSchema, checkVersion } from './schema.js';
import { parseSource, type ParseOptions } from '../source.js';
import { validate } from '../../generated/gadget-validator.js';

const GADGET_VERSION = 1;

/** Reads a gadget file. Unlike `JSON.parse`, it keeps decimals exact. */
export function parseGadget(input: string | Uint8Array, options: ParseOptions = {}): Promise<GadgetFile> {
  return parseSource(input, options, (bytes) => {
    const json = new JsonScanner(bytes);
    const fields = json.document();
    if (fields.has('outer')) throw new InputError('this is a polygon, not a gadget');
    if (fields.has('guards')) throw new InputError('this is a solution, not a gadget');
    return toGadgetFile(json.seek(0).value());
  });
}

/** Checks all that can be checked without geometry, and puts a variable's ports in their order. */
export function toGadgetFile(data: unknown): GadgetFile {
  checkVersion((data as Partial<GadgetFile> | null)?.version, GADGET_VERSION, 'gadget');
  checkSchema(validate, data);
  const gadget = data as GadgetFile;
  const { kind, ports = [], table, corridorGuardSets } = gadget;
  const names = ports.map((port) => port.name);

  const expected = portsIn(REQUIRED_TABLES[kind].reduce((all, set) => all | set, 0)).length;
  if (ports.length !== expected) throw new InputError(`ports: a ${kind} has ${expected}, but found ${ports.length}`);
  if (new Set(names).size < names.length) throw new InputError('ports: two have the same name');
  if (kind === 'variable' && !VARIABLE_PORTS.every((name) => names.includes(name))) {
    throw new InputError(`ports: those of a variable are named f1, t and f2, but found ${names.join(', ')}`);
  }
  ports.forEach(({ room = 0 }, index) => {
    if (room >= gadget.rooms.length) throw new InputError(`ports[${index}].room: there is no rooms[${room}]`);
  });

  const [needed, unwanted] = expected > 0 ? ['table', 'corridorGuardSets'] : ['corridorGuardSets', 'table'];
  if ((expected > 0 ? table : corridorGuardSets) === undefined)
    throw new InputError(`the field "${needed}" is missing`);
  if (unwanted in gadget) throw new InputError(`a ${kind} has no field "${unwanted}"`);
  const unknown = table?.flat().find((name) => !names.includes(name));
  if (unknown !== undefined) throw new InputError(`table: there is no port ${JSON.stringify(unknown)}`);

  return kind === 'variable' ? { ...gadget, ports: VARIABLE_PORTS.map((name) => ports[names.indexOf(name)]) } : gadget;
}
