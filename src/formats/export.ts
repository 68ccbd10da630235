// All that a polygon can be written as: a model for another solver, or its boundary in another format.
import { formatExact, parseExact, type Exact } from '../geometry/exact.js';
import { scaled } from '../geometry/rescale.js';
import type { Instance } from '../reduction/instance.js';
import type { Proof } from '../solver/proofs/proof.js';
import { InputError, option, type Warn } from '../support/errors.js';
import { canonicalDistance } from './distance.js';

export interface ExportOptions {
  /** Asks for a model of the decision at this dispersion, and not of the optimum. `'json'` stores it. */
  readonly distance?: Exact;
  /** Multiplies the coordinates, for a format that has no fractions. */
  readonly scale?: number;
  /** With `'dimacs'`, asks for the clauses that this proof refutes. */
  readonly proof?: Proof;
  /** What a CG:SHOP file calls the polygon. */
  readonly name?: string;
  readonly warn?: Warn;
}

interface Format {
  readonly takes: readonly (keyof ExportOptions)[];
  readonly write: (instance: Instance, options: ExportOptions) => Promise<Iterable<string>>;
}

const FORMATS = {
  dimacs: {
    takes: ['distance', 'proof'],
    // A proof about point guards names its own distance.
    async write(instance, { proof, distance = proof?.legend ? 'infinity' : instance.distance }) {
      if (distance === undefined)
        throw new InputError(`a SAT model is for one distance; give it with ${option('distance')}`);
      return (await import('../solver/models/dimacs.js')).writeDimacsModel(instance.polygon, distance, proof);
    },
  },
  lp: {
    takes: ['distance'],
    write: async ({ polygon }, { distance, warn }) =>
      (await import('../solver/models/lp.js')).writeLpModel(polygon, distance, warn),
  },
  minizinc: {
    takes: ['distance'],
    write: async ({ polygon }, { distance }) =>
      (await import('../solver/models/minizinc.js')).writeMiniZincModel(polygon, distance),
  },
  graphml: {
    takes: ['scale'],
    write: async ({ polygon }) => (await import('./polygon/graphml.js')).writeGraphml(polygon),
  },
  cgshop: {
    takes: ['scale'],
    write: async ({ polygon }, { name = 'polygon' }) =>
      (await import('./polygon/cgshop.js')).writeCgshop(polygon, name),
  },
  geojson: {
    takes: ['scale'],
    write: async ({ polygon }) => (await import('./polygon/geojson.js')).writeGeojson(polygon),
  },
  wkt: {
    takes: ['scale'],
    write: async ({ polygon }) => (await import('./polygon/wkt.js')).writeWkt(polygon),
  },
  json: {
    takes: ['distance'],
    write: async (instance, { distance = instance.distance }) =>
      (await import('./json/instance-writer.js')).writeInstance({ ...instance, distance }),
  },
} satisfies Record<string, Format>;

export type ExportFormat = keyof typeof FORMATS;
export const EXPORT_FORMATS = Object.keys(FORMATS) as ExportFormat[];
const MODELS: readonly ExportFormat[] = ['dimacs', 'lp', 'minizinc'];

/**
 * The text of a file, in pieces. The formats `'dimacs'`, `'lp'` and `'minizinc'` are models for other solvers, and
 * `'graphml'`, `'cgshop'`, `'geojson'`, `'wkt'` and `'json'` hold the polygon.
 *
 * @example
 * ```js
 * import { exportInstance, parseInstance } from 'dispersive-agp';
 *
 * const instance = await parseInstance('{ "outer": [[0, 0], [4, 0], [4, 1], [0, 1]] }');
 * console.log([...(await exportInstance(instance, 'wkt'))].join('').trim()); // POLYGON ((0 0, 4 0, 4 1, 0 1, 0 0))
 * console.log([...(await exportInstance(instance, 'dimacs', { distance: 2 }))].join('').includes('p cnf')); // true
 * ```
 */
export async function exportInstance(
  instance: Instance,
  format: ExportFormat,
  options: ExportOptions = {},
): Promise<Iterable<string>> {
  if (!EXPORT_FORMATS.includes(format)) {
    throw new InputError(`expected one of the formats ${EXPORT_FORMATS.join(', ')}, but found "${format}"`);
  }
  refuseUnused(format, options);
  const { write }: Format = FORMATS[format];
  if (instance.pointGuards && MODELS.includes(format) && !options.proof?.legend) {
    throw new InputError(`this instance is meant for point guards, but the format ${format} models vertex guards only`);
  }
  const { scale = 1, warn } = options;
  if (!Number.isInteger(scale) || scale < 1)
    throw new InputError(`${option('scale')}: expected a whole number from 1 up, but found ${scale}`);

  const distance = options.distance === undefined ? undefined : canonicalDistance(options.distance, option('distance'));
  const polygon = scale > 1 ? scaled(instance.polygon, scale) : instance.polygon;
  if (scale > 1 && instance.distance !== undefined) {
    const enlarged = formatExact(parseExact(instance.distance).mul(scale));
    warn?.(`the distance ${instance.distance} corresponds to ${enlarged} in the scaled polygon`);
  }
  return write({ ...instance, polygon }, { ...options, distance });
}

/** @internal The command calls this before it reads the proof. */
export function refuseUnused(
  format: ExportFormat,
  options: Partial<Record<'distance' | 'scale' | 'proof', unknown>>,
): void {
  const { takes }: Format = FORMATS[format];
  const unused = (['distance', 'scale', 'proof'] as const).find(
    (key) => options[key] !== undefined && !takes.includes(key),
  );
  if (unused) throw new InputError(`${option(unused)} does not apply to the format ${format}`);
}
