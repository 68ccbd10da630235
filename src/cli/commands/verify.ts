import { InputError, LimitError } from '../../support/errors.js';
import { inputName, readBytes } from '../../files/bytes.js';
import { toUtf8 } from '../../files/encoding.js';
import { MAX_PROOF_BYTES, proofFrom, readProof } from '../../files/proof.js';
import { readInstance } from '../../files/read.js';
import { canonicalDistance } from '../../formats/distance.js';
import { parseSolution, type Solution } from '../../formats/json/solution.js';
import { describeExact, fromGrid, type Exact } from '../../geometry/exact.js';
import { pointAt, type Polygon } from '../../geometry/polygon.js';
import type { Stoppable } from '../../support/stop.js';
import { brokenCondition } from '../../solver/conditions.js';
import { gridDistance, nextDistance } from '../../solver/distance.js';
import { withinLimits } from '../../solver/limits.js';
import { checkProof } from '../../solver/proofs/check-proof.js';
import { isBinaryProof } from '../../solver/proofs/proof-reader.js';
import type { Proof } from '../../solver/proofs/proof.js';
import { verify, type Verdict } from '../../solver/verify.js';
import { examples, inputFile, JSON_OUTPUT, OUTPUT, TIME_LIMIT, type Command } from '../command.js';
import { EXIT } from '../failure.js';
import { warn, writeOutput } from '../output.js';
import { polygonOptions, withPolygonOptions } from '../polygon-options.js';
import { conditionsRow, describeDispersion } from '../solving/answer-output.js';
import { isSuite } from '../../suite/location.js';
import { row } from '../table.js';
import { deadline } from '../time-limit.js';

interface Evidence {
  readonly solution?: Solution;
  readonly proof?: Proof;
}

interface Findings {
  readonly problem?: string;
  /** The dispersion that the guards had to reach. */
  readonly distance?: Exact;
  readonly guards?: Verdict & { readonly count: number };
  readonly proof?: { readonly distance: Exact; readonly valid: boolean };
}

export const command: Command = (parser) =>
  parser.command(
    'verify <polygon> [solution]',
    'check a guard set, or a proof that there is none',
    (options) =>
      withPolygonOptions(
        inputFile(
          inputFile(options, 'polygon', 'a polygon file or the folder of a suite'),
          'solution',
          'guards in JSON, or a proof',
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
      const solutionFile = args.solution as string | undefined;
      if ((solutionFile ?? args.proof) === undefined) throw new InputError('give a solution file, a --proof, or both');
      const asked = args.distance === undefined ? undefined : canonicalDistance(args.distance, '--distance');
      const instance = await readInstance(args.polygon, { ...polygonOptions(args), warn });
      const { polygon } = instance;
      const evidence = await readEvidence(polygon, solutionFile, args.proof);
      const distance = asked ?? claimOf(polygon, evidence.solution) ?? instance.distance;

      const shouldStop = deadline(args.timeLimit);
      const findings = await withinLimits(() => examine(polygon, evidence, distance, { shouldStop }));
      if ('status' in findings) {
        throw new LimitError(`not verified: ${findings.reason ?? `the time limit of ${args.timeLimit} s was reached`}`);
      }
      await writeOutput(args.output, args.json ? asJson(polygon, findings) : asText(polygon, findings, evidence));
      if (findings.problem) process.exitCode = EXIT.failed;
    },
  );

/** The second file may be a solution or a proof. JSON is told by its first character. */
async function readEvidence(polygon: Polygon, path?: string, proofPath?: string): Promise<Evidence> {
  const proof = proofPath === undefined ? undefined : await readProof(proofPath);
  if (path === undefined) return { proof };
  const name = inputName(path);
  const bytes = await readBytes(path, MAX_PROOF_BYTES);
  if (!proof && isBinaryProof(bytes)) return { proof: proofFrom(bytes, name) };
  const text = toUtf8(bytes, name, MAX_PROOF_BYTES);
  const isProof = !proof && !/\.json$/i.test(path) && /^\s*(c\s|d\s|-?\d)/.test(text.toString('latin1', 0, 4096));
  return isProof ? { proof: proofFrom(text, name) } : { proof, solution: await parseSolution(text, polygon, { name }) };
}

/** The larger of the distance that a solution was asked for and the one that it says it reaches. */
function claimOf(polygon: Polygon, { distance, dispersion }: Partial<Solution> = {}): Exact | undefined {
  if (distance === undefined || dispersion === undefined) return distance ?? dispersion;
  return gridDistance(polygon, dispersion) > gridDistance(polygon, distance) ? dispersion : distance;
}

function examine(
  polygon: Polygon,
  { solution, proof }: Evidence,
  distance: Exact | undefined,
  run: Stoppable,
): Findings {
  const refutation = (refuted: Exact): Findings => {
    const verdict = checkProof(polygon, refuted, proof!, run);
    const problem = verdict.valid
      ? undefined
      : `the proof does not rule out ${describeExact(refuted, polygon)}: ${verdict.problem}`;
    return { problem, proof: { distance: refuted, valid: verdict.valid } };
  };
  if (!solution || (solution.status === 'unsat' && solution.guards.length === 0)) {
    if (solution?.conditions)
      throw new InputError('the solution says "unsat" only under conditions; "dagp explain" checks that');
    if (!proof) throw new InputError('the solution says "unsat", which only a proof can show; give it with --proof');
    if (distance === undefined) throw new InputError('a proof is about one distance; give it with --distance');
    return refutation(distance);
  }
  if (solution.status === 'unknown' && solution.guards.length === 0) {
    throw new InputError('there is nothing to verify; the status of the solution is "unknown"');
  }

  const guards = { ...verify(polygon, solution.guards, distance, run), count: solution.guards.length };
  if (!guards.valid) return { problem: guards.problem, distance, guards };
  for (const [index, set] of [solution.guards, ...(solution.guardSets ?? [])].entries()) {
    const problem =
      brokenCondition(polygon, set, solution.conditions) ??
      (index > 0 && verify(polygon, set, solution.distance ?? solution.dispersion, run).problem);
    if (problem) return { problem: index > 0 ? `in guard set ${index}, ${problem}` : problem, distance, guards };
  }
  if (solution.dispersion !== undefined && solution.dispersion !== guards.dispersion) {
    warn(`the solution gives its dispersion as ${solution.dispersion}, but it is ${guards.dispersion}`);
  }
  if (!proof) return { distance, guards };
  if (guards.dispersion === 'infinity') {
    warn('the proof was not checked, as nothing is better than one guard');
    return { distance, guards };
  }
  return { distance, guards, ...refutation(nextDistance(polygon, guards.dispersion)) };
}

function asJson(polygon: Polygon, { problem, distance, guards, proof }: Findings): string {
  const report = {
    valid: !problem,
    problem,
    distance,
    dispersion: guards?.dispersion,
    closestPair: guards?.closestPair?.map((guard) => pointAt(polygon, guard)),
    unseen: guards?.unseen?.map((steps) => fromGrid(steps, polygon.scale)),
    proof,
    roundedTo: polygon.roundedTo,
  };
  return `${JSON.stringify(report)}\n`;
}

function* asText(
  polygon: Polygon,
  { problem, distance, guards, proof }: Findings,
  { solution }: Evidence,
): Generator<string> {
  if (problem) return yield row('result', `FAILED: ${problem}`);
  yield row('result', 'valid');
  if (solution?.conditions) yield conditionsRow(polygon, solution.conditions);
  if (guards) {
    const apart =
      distance === undefined || guards.count < 2 ? '' : ` and at least ${describeExact(distance, polygon)} apart`;
    yield row('guards', `${guards.count}, seeing everything${apart}`);
    yield row('dispersion', describeDispersion(polygon, guards.dispersion, guards.closestPair));
  }
  if (proof) {
    yield row(
      'proof',
      `checked: no guard set has dispersion ${describeExact(proof.distance, polygon)} or more${guards ? ', so these guards are optimal' : ''}`,
    );
  } else if (solution?.status === 'optimal' && guards?.dispersion !== 'infinity') {
    yield row('proof', 'none was given, so "optimal" was not checked');
  }
}
