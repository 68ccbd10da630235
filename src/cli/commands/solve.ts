import { canonicalDistance } from '../../formats/distance.js';
import { writeSolution } from '../../formats/json/solution-writer.js';
import type { Guard } from '../../geometry/guards.js';
import { conditionsOf } from '../../solver/conditions.js';
import { checkQuestion, MAX_SETS, METHODS, OBJECTIVES, type Question } from '../../solver/question.js';
import type { Answer } from '../../solver/solve.js';
import { LimitError } from '../../support/errors.js';
import { examples, inputFile, integerOption, JSON_OUTPUT, OUTPUT, TEXT, TIME_LIMIT, type Command } from '../command.js';
import { writeOutput } from '../output.js';
import { polygonOptions, withPolygonOptions } from '../polygon-options.js';
import { answerAsText } from '../solving/answer-output.js';
import { POINT_GUARDS } from '../solving/point-guards.js';
import { PROOF, saveProof, SOLVER } from '../solving/proof-flags.js';
import { Supervisor } from '../solving/supervisor.js';
import { WHAT_IF } from '../solving/what-if.js';

export const command: Command = (parser) =>
  parser.command(
    'solve <polygon>',
    'find the guards with the largest dispersion, or decide a distance',
    (options) =>
      withPolygonOptions(inputFile(options, 'polygon', 'a polygon file'))
        .options({
          distance: {
            type: 'string',
            requiresArg: true,
            describe: 'decide whether guards can be this far apart, such as 4, 2.5 or 5/2',
          },
          method: {
            choices: METHODS,
            default: METHODS[0],
            requiresArg: true,
            describe: 'dp is for independent offices without holes; worst-case is for any office, and not optimal',
          },
          objective: {
            choices: OBJECTIVES,
            default: OBJECTIVES[0],
            requiresArg: true,
            describe: 'the largest dispersion, or the fewest guards',
          },
          'point-guards': POINT_GUARDS,
          gap: {
            ...TEXT,
            describe: 'for point guards: stop once the bounds are this close (default 1/1000 of the lower)',
          },
          ...WHAT_IF,
          all: { type: 'boolean', describe: 'list the guard sets from which no guard can be removed' },
          'max-sets': integerOption('max-sets', `list at most this many (default ${MAX_SETS})`, 1),
          proof: PROOF,
          solver: SOLVER,
          'time-limit': {
            ...TIME_LIMIT,
            describe: 'stop after this many seconds with the best so far, and exit code 3',
          },
          json: { ...JSON_OUTPUT, describe: 'print the result as JSON, as -o FILE.json does too' },
          output: OUTPUT,
        })
        .example(
          examples({
            '$0 solve office.graphml': 'the largest dispersion and its guards',
            '$0 solve I.json --distance 4 -o S.json': 'decide, and save the guards',
            '$0 solve P.wkt --proof P.drat': 'the optimum, with a proof that there is no better',
            '$0 solve P.wkt --objective guards --distance 3': 'the fewest guards that are 3 apart',
            '$0 solve P.wkt --distance 4 --forbid 0,2 --all': 'all guard sets that do without (0, 2)',
            '$0 solve P.wkt --point-guards --gap 0': 'the optimum for guards that may stand anywhere',
            '$0 solve I.json --distance 4 --solver cadical': 'with a native SAT solver',
          }),
        ),
    async (args) => {
      const { method, objective, require, forbid, all, maxSets, pointGuards, solver, proof: proofFile, output } = args;
      const distance = args.distance === undefined ? undefined : canonicalDistance(args.distance, '--distance');
      const gap = args.gap === undefined ? undefined : canonicalDistance(args.gap, '--gap');
      const proof = proofFile !== undefined;
      const question = { method, objective, distance, require, forbid, all, maxSets, pointGuards, gap, proof };
      // The file may yet say that it is meant for point guards.
      checkQuestion({ ...question, pointGuards: pointGuards ?? gap !== undefined }, solver !== undefined);

      const job = { path: args.polygon, reading: polygonOptions(args), question, solver };
      const supervisor = new Supervisor<Answer<Guard>>(job, args.timeLimit);
      const found = (await supervisor.run()) ?? (await salvage(supervisor, question));
      const reason = found.cutShort ? (found.reason ?? supervisor.reason) : found.reason;
      const saved = await saveProof(proofFile, found.proof, whyNoProof(found));
      const answer = { ...found, reason, proof: saved.proof };
      const outcome = { polygon: supervisor.polygon, question, answer, proofFile };
      await writeOutput(output, args.json ? writeSolution(outcome) : answerAsText(outcome));
      if (saved.failure) throw saved.failure;
      if (found.cutShort) throw new LimitError(reason ?? 'the solver ended without an answer');
    },
  );

/** The best guards that the solving thread had reported before it was ended. */
async function salvage({ polygon, progress }: Supervisor<Answer<Guard>>, question: Question): Promise<Answer<Guard>> {
  const { points, guards = points, pointGuards, lowerBound, upperBound = 'infinity', onWordOf } = progress;
  const asked = {
    pointGuards,
    conditions: polygon && conditionsOf(polygon, question),
    ...(question.all && { guardSets: [], complete: false }),
  };
  if (!guards) return { status: 'unknown', ...asked, cutShort: true };
  const found = (await import('../../solver/verify.js')).confirm<Guard>(polygon!, [...guards], question.distance);
  const bounds = { lowerBound: question.objective === 'guards' ? lowerBound : found.dispersion, upperBound, onWordOf };
  const status = bounds.lowerBound === upperBound ? 'optimal' : 'feasible';
  return { status, ...found, ...bounds, ...asked, cutShort: status === 'feasible' || question.proof || question.all };
}

function whyNoProof({ cutShort, status }: Answer<Guard>): string {
  if (cutShort) return 'the run was cut short';
  return status === 'sat' ? 'the guards prove a "yes"' : 'nothing is better than one guard';
}
