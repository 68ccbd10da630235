import { readEvidence } from '../../files/evidence.js';
import { readInstance } from '../../files/read.js';
import { canonicalDistance } from '../../formats/distance.js';
import type { Solution } from '../../formats/json/solution.js';
import { describeExact, fromGrid } from '../../geometry/exact.js';
import { pointOf, type Guard } from '../../geometry/guards.js';
import type { Polygon } from '../../geometry/polygon.js';
import { verifySolution, type Audit } from '../../pipeline/verify-solution.js';
import { withinLimits } from '../../solver/limits.js';
import { isSuite } from '../../suite/location.js';
import { InputError, LimitError } from '../../support/errors.js';
import { examples, inputFile, JSON_OUTPUT, OUTPUT, TIME_LIMIT, type Command } from '../command.js';
import { EXIT } from '../failure.js';
import { warn, writeOutput } from '../output.js';
import { polygonOptions, withPolygonOptions } from '../polygon-options.js';
import { REDUCTION } from '../reduction-flag.js';
import { conditionsRow, describeDispersion } from '../solving/answer-output.js';
import { POINT_GUARDS } from '../solving/point-guards.js';
import { row } from '../table.js';
import { deadline } from '../time-limit.js';

export const command: Command = (parser) =>
  parser.command(
    'verify <polygon> [solution]',
    'check a guard set, or a proof that there is none',
    (options) =>
      withPolygonOptions(
        inputFile(
          inputFile(options, 'polygon', 'a polygon file or the folder of a suite'),
          'solution',
          'what solve or a SAT solver has printed, guards as x,y rows, or a proof',
        ),
      )
        .options({
          distance: {
            type: 'string',
            requiresArg: true,
            describe: "the dispersion to check; by default the solution's own claim, or else the instance's distance",
          },
          proof: {
            type: 'string',
            requiresArg: true,
            describe: 'a DRAT or LRAT proof that the distance cannot be reached or, with guards, that they are optimal',
          },
          'point-guards': POINT_GUARDS,
          reduction: { ...REDUCTION, describe: 'the module that made this suite, to compile its formulas again' },
          'time-limit': TIME_LIMIT,
          json: JSON_OUTPUT,
          output: OUTPUT,
        })
        .example(
          examples({
            '$0 verify I.json S.json --distance 4': 'do the guards see everything, and keep 4 apart?',
            '$0 verify I.json --proof I.drat --distance 4': 'is it proven that no guards do?',
            '$0 verify P.wkt S.json --proof P.drat': 'are these guards the best?',
            '$0 verify suite': 'does the suite match its manifest?',
          }),
        ),
    async (args) => {
      if (isSuite(args.polygon)) return (await import('../suite-report.js')).reportOnSuite(args.polygon, args);
      if (args.reduction !== undefined)
        throw new InputError('--reduction is for a suite; a polygon is verified without it');
      const solutionFile = args.solution as string | undefined;
      if ((solutionFile ?? args.proof) === undefined) throw new InputError('give a solution file, a --proof, or both');
      const distance = args.distance === undefined ? undefined : canonicalDistance(args.distance, '--distance');
      const instance = await readInstance(args.polygon, { ...polygonOptions(args), warn });
      const { polygon } = instance;
      const pointGuards = args.pointGuards ?? instance.pointGuards;
      const evidence = await readEvidence(polygon, solutionFile, args.proof, {
        warn,
        pointGuards: pointGuards ?? 'stated',
      });
      const shouldStop = deadline(args.timeLimit);
      const audit = await withinLimits(() =>
        verifySolution(instance, { ...evidence, distance, pointGuards, shouldStop, warn }),
      );
      if ('status' in audit) {
        throw new LimitError(`not verified: ${audit.reason ?? `the time limit of ${args.timeLimit} s was reached`}`);
      }
      await writeOutput(args.output, args.json ? asJson(polygon, audit) : asText(polygon, audit, evidence.solution));
      if (!audit.valid) process.exitCode = EXIT.failed;
    },
  );

function asJson(polygon: Polygon, { valid, problem, distance, pointGuards, guards, proof, unchecked }: Audit): string {
  const report = {
    valid,
    problem,
    distance,
    pointGuards,
    dispersion: guards?.dispersion,
    closestPair: guards?.closestPair?.map((guard) => pointOf(polygon, guard)),
    unseen: guards?.unseen?.map((steps) => fromGrid(steps, polygon.scale)),
    proof,
    unchecked: unchecked.length > 0 ? unchecked : undefined,
    roundedTo: polygon.roundedTo,
  };
  return `${JSON.stringify(report)}\n`;
}

function* asText(polygon: Polygon, audit: Audit, solution?: Solution<Guard>): Generator<string> {
  const { problem, distance, pointGuards, guards, proof, unchecked } = audit;
  if (problem) return yield row('result', `FAILED: ${problem}`);
  yield row('result', pointGuards ? 'valid, with point guards' : 'valid');
  if (solution?.conditions) yield conditionsRow(polygon, solution.conditions);
  if (guards) {
    const { length } = solution!.guards;
    const apart = distance === undefined || length < 2 ? '' : ` and at least ${describeExact(distance, polygon)} apart`;
    yield row('guards', `${length}, seeing everything${apart}`);
    yield row('dispersion', describeDispersion(polygon, guards.dispersion, guards.closestPair));
  }
  if (proof) {
    const isTight = !pointGuards || (proof.strict && proof.distance === guards?.dispersion);
    const so =
      guards && isTight && solution!.objective !== 'guards' ? ', so these guards are optimal in dispersion' : '';
    const limit = describeExact(proof.distance, polygon);
    yield row(
      'proof',
      `checked: no guard set has dispersion ${proof.strict ? `above ${limit}` : `${limit} or more`}${so}`,
    );
  }
  for (const claim of unchecked) {
    const text = `${claim} was not checked`;
    yield claim === '"optimal"' ? row('proof', `none was given, so ${text}`) : row('claim', text);
  }
}
