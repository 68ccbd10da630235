import { resolve } from 'node:path';
import { InputError, LimitError } from '../../support/errors.js';
import { canonicalDistance } from '../../formats/distance.js';
import { checkQuestion, METHODS, OBJECTIVES } from '../../solver/question.js';
import type { Answer } from '../../solver/solve.js';
import { inputFile, JSON_OUTPUT, OUTPUT, TIME_LIMIT, type Command } from '../command.js';
import { warn, writeOutput } from '../output.js';
import { answerAsJson, answerAsText } from '../solving/answer-output.js';
import { Supervisor } from '../solving/supervisor.js';

export const command: Command = (parser) =>
  parser.command(
    'solve <polygon>',
    'find the guards with the largest dispersion, or decide a distance',
    (options) =>
      inputFile(options, 'polygon', 'a polygon file')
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
          proof: {
            type: 'string',
            requiresArg: true,
            describe: 'write a checked DRAT proof of a "no", or of the optimum, to this file',
          },
          solver: {
            type: 'string',
            requiresArg: true,
            describe: 'the shell command of another SAT solver; the DIMACS file replaces {} or comes last',
          },
          'time-limit': {
            ...TIME_LIMIT,
            describe: 'stop after this many seconds with the best so far, and exit code 3',
          },
          json: { ...JSON_OUTPUT, describe: 'print the result as JSON, as -o FILE.json does too' },
          output: OUTPUT,
        })
        .example('$0 solve office.graphml', 'the largest dispersion and its guards')
        .example('$0 solve I.json --distance 4 -o S.json', 'decide, and save the guards')
        .example('$0 solve P.wkt --proof P.drat', 'the optimum, with a proof that there is no better')
        .example('$0 solve P.wkt --objective guards --distance 3', 'the fewest guards that are 3 apart')
        .example('$0 solve I.json --distance 4 --solver cadical', 'with a native SAT solver'),
    async (args) => {
      const { method, objective, solver, proof: proofFile, output } = args;
      const distance = args.distance === undefined ? undefined : canonicalDistance(args.distance, '--distance');
      const question = { method, objective, distance, proof: proofFile !== undefined };
      checkQuestion(question, solver !== undefined);
      if (solver?.trim() === '') throw new InputError('--solver needs a command');
      if (proofFile !== undefined) checkProofFile(proofFile, args.polygon, output);

      const supervisor = new Supervisor({ path: args.polygon, question, solver }, args.timeLimit);
      const answer = await supervisor.run();
      const outcome = { polygon: supervisor.polygon, question, answer, proofFile };
      const asJson = args.json ?? /\.json$/i.test(output ?? '');
      await writeOutput(output, asJson ? answerAsJson(outcome) : answerAsText(outcome));
      if (proofFile !== undefined) await saveProof(proofFile, answer);
      if (answer.cutShort) throw new LimitError(answer.reason ?? 'the solver ended without an answer');
    },
  );

function checkProofFile(path: string, input: string, output?: string): void {
  if (path === '' || path === '-') throw new InputError('--proof needs the name of a file');
  if (resolve(path) === resolve(input)) throw new InputError(`--proof would overwrite the polygon ${input}`);
  if (output && resolve(path) === resolve(output)) throw new InputError(`--proof and -o both name ${path}`);
}

async function saveProof(path: string, { proof, cutShort, status }: Answer): Promise<void> {
  if (proof) return writeOutput(path, (await import('../../solver/proofs/drat.js')).writeDrat(proof.steps));
  const cause = status === 'sat' ? 'the guards prove a "yes"' : 'nothing is better than one guard';
  warn(`${path} was not written, as ${cutShort ? 'the run was cut short' : cause}`);
}
