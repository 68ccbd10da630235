import { basename, extname } from 'node:path';
import { InputError } from '../../support/errors.js';
import { readInstance } from '../../files/read.js';
import { canonicalDistance } from '../../formats/distance.js';
import { formatExact, parseExact, type Exact } from '../../geometry/exact.js';
import type { Polygon } from '../../geometry/polygon.js';
import { scaled } from '../../geometry/rescale.js';
import type { Instance } from '../../reduction/instance.js';
import { examples, inputFile, integerOption, OUTPUT, TEXT, type Command } from '../command.js';
import { formatOf } from '../files/endings.js';
import { warn, writeOutput } from '../output.js';
import { polygonOptions, withPolygonOptions } from '../polygon-options.js';

interface Job {
  readonly instance: Instance;
  /** The instance's polygon after `--scale`. */
  readonly polygon: Polygon;
  readonly distance?: Exact;
  readonly name: string;
  /** The file of a proof, whose clauses are to be written. */
  readonly proofFile?: string;
}

interface Format {
  /** The flag that applies to the format. */
  readonly takes: 'distance' | 'scale';
  write(job: Job): Promise<Iterable<string>>;
}

const FORMATS: Record<string, Format> = {
  dimacs: {
    takes: 'distance',
    async write({ instance, polygon, distance = instance.distance, proofFile }) {
      if (distance === undefined) throw new InputError('a SAT model is for one distance; give it with --distance');
      const proof =
        proofFile === undefined ? undefined : await (await import('../../files/proof.js')).readProof(proofFile);
      return (await import('../../solver/models/dimacs.js')).writeDimacsModel(polygon, distance, proof);
    },
  },
  lp: {
    takes: 'distance',
    write: async (job) => (await import('../../solver/models/lp.js')).writeLpModel(job.polygon, job.distance),
  },
  minizinc: {
    takes: 'distance',
    write: async (job) =>
      (await import('../../solver/models/minizinc.js')).writeMiniZincModel(job.polygon, job.distance),
  },
  graphml: {
    takes: 'scale',
    write: async (job) => (await import('../../formats/polygon/graphml.js')).writeGraphml(job.polygon),
  },
  cgshop: {
    takes: 'scale',
    write: async (job) => (await import('../../formats/polygon/cgshop.js')).writeCgshop(job.polygon, job.name),
  },
  geojson: {
    takes: 'scale',
    write: async (job) => (await import('../../formats/polygon/geojson.js')).writeGeojson(job.polygon),
  },
  wkt: {
    takes: 'scale',
    write: async (job) => (await import('../../formats/polygon/wkt.js')).writeWkt(job.polygon),
  },
  json: {
    takes: 'distance',
    write: async ({ instance, distance = instance.distance }) =>
      (await import('../../formats/json/instance-writer.js')).writeInstance({ ...instance, distance }),
  },
};

export const command: Command = (parser) =>
  parser.command(
    'export <polygon>',
    'write a polygon in another format, or its SAT, MIP or CP model',
    (options) =>
      withPolygonOptions(inputFile(options, 'polygon', 'a polygon file'))
        .option('format', {
          choices: Object.keys(FORMATS),
          requiresArg: true,
          coerce: (text: string) => String(text).toLowerCase(),
          describe: 'what to write; by default, what the ending of -o stands for',
        })
        .option('distance', {
          type: 'string',
          requiresArg: true,
          describe: 'model the decision at this dispersion, not the optimum; for json, store it',
        })
        .option('scale', integerOption('scale', 'multiply the coordinates by this, for a format without fractions', 1))
        .option('proof', {
          ...TEXT,
          describe: 'write the clauses that this DRAT or LRAT proof refutes, for another checker',
        })
        .option('output', OUTPUT)
        .example(
          examples({
            '$0 export I.json --format dimacs | cadical': "decide an instance's distance with another SAT solver",
            '$0 export I.json --proof I.lrat -o I.cnf': 'the clauses for another proof checker',
            '$0 export office.graphml -o office.mzn': 'the constraint model of the optimum',
            '$0 export I.json --format cgshop --scale 8': 'a polygon with eighths, enlarged to integers',
          }),
        ),
    async (args) => {
      const formatName =
        args.format ?? formatOf(args.output) ?? (args.proof === undefined ? refuseEnding(args.output) : 'dimacs');
      const format = FORMATS[formatName];
      const unused = format.takes === 'scale' ? 'distance' : 'scale';
      if (args[unused] !== undefined) throw new InputError(`--${unused} does not apply to the format ${formatName}`);
      if (args.proof !== undefined && formatName !== 'dimacs')
        throw new InputError(`--proof does not apply to the format ${formatName}`);

      const { scale } = args;
      const distance = args.distance === undefined ? undefined : canonicalDistance(args.distance, '--distance');
      const instance = await readInstance(args.polygon, { ...polygonOptions(args), warn });
      const polygon = scale ? scaled(instance.polygon, scale) : instance.polygon;
      const name = args.polygon === '-' ? 'polygon' : basename(args.polygon).replace(/(.)\..*/, '$1');
      await writeOutput(args.output, await format.write({ instance, polygon, distance, name, proofFile: args.proof }));
      if (scale && scale > 1 && instance.distance !== undefined) {
        const enlarged = formatExact(parseExact(instance.distance).mul(scale));
        warn(`the distance ${instance.distance} corresponds to ${enlarged} in the scaled polygon`);
      }
    },
  );

function refuseEnding(output = ''): never {
  const problem = extname(output) ? `no format has the ending ${extname(output)}; ` : '';
  throw new InputError(`${problem}choose one with --format: ${Object.keys(FORMATS).join(', ')}`);
}
