import { DEFAULT_DISTANCE } from '../../gadgets/family.js';
import type { GadgetFile } from '../../gadgets/file.js';
import type { GadgetKind } from '../../gadgets/gadget.js';

/** The kinds that version 1 does not know. */
const FIRST_VERSIONS: Partial<Record<GadgetKind, number>> = { custom: 2, crossover: 3 };

/** The same gadget with its fields in their usual order, and in the oldest version of the format that can hold it. */
export function inOldestVersion(gadget: Omit<GadgetFile, 'version'>): GadgetFile {
  const { name, family, kind, description, rooms, corridors, ports, table, corridorGuardSets } = gadget;
  const distance = gadget.distance === DEFAULT_DISTANCE ? undefined : gadget.distance;
  const version = Math.max(FIRST_VERSIONS[kind] ?? 1, distance === undefined ? 1 : 2);
  const fields = {
    version,
    name,
    family,
    kind,
    distance,
    description,
    rooms,
    corridors,
    ports,
    table,
    corridorGuardSets,
  };
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as unknown as GadgetFile;
}

/**
 * The text of a gadget's file, which `readGadgets` and `--gadgets` read.
 *
 * @example
 * ```js
 * import { inspectGadget, writeGadget } from 'dispersive-agp';
 * const { gadget } = await inspectGadget({ name: 'zigzag', rows: ['..b', '###', 'a..'] });
 * console.log(JSON.parse(writeGadget(gadget)).name); // zigzag
 * ```
 */
export function writeGadget(gadget: GadgetFile): string {
  const lines = Object.entries(inOldestVersion(gadget)).map(([field, value]) => {
    const text = field === 'ports' ? `[\n    ${gadget.ports!.map(inline).join(',\n    ')}\n  ]` : inline(value);
    return `  "${field}": ${text}`;
  });
  return `{\n${lines.join(',\n')}\n}\n`;
}

function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const fields = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{ ${fields.map(([field, item]) => `"${field}": ${inline(item)}`).join(', ')} }`;
}
