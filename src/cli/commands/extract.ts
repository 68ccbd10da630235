import { CheckError, InputError } from '../../errors.js';
import { inputName } from '../../files/bytes.js';
import { readInstance, readSolution } from '../../files/read.js';
import { literalsOf, writeAssignment } from '../../formats/assignment.js';
import { satisfies } from '../../formula/cnf.js';
import { assignmentForGuards } from '../../reduction/extract.js';
import { isCompiled } from '../../reduction/instance.js';
import { verify } from '../../solver/verify.js';
import { inputFile, JSON_OUTPUT, OUTPUT, type Command } from '../command.js';
import { warn, writeOutput } from '../output.js';

export const command: Command = (parser) =>
  parser.command(
    'extract <instance> <solution>',
    "read the formula's assignment off a guard set",
    (options) =>
      inputFile(inputFile(options, 'instance', 'an instance from compile'), 'solution', 'a solution from solve')
        .options({ json: JSON_OUTPUT, output: OUTPUT })
        .example('$0 extract I.json S.json', 'the assignment, as "v … 0" lines')
        .example('$0 solve I.json --distance 4 --json | $0 extract I.json -', 'straight from the solver'),
    async (args) => {
      const instance = await readInstance(args.instance, { warn });
      if (!isCompiled(instance)) {
        throw new InputError(
          `${inputName(args.instance)}: this polygon records no formula; use an instance from dagp compile`,
        );
      }
      const { guards, status } = await readSolution(args.solution, instance.polygon);
      const name = inputName(args.solution);
      if (guards.length === 0 && status)
        throw new InputError(`${name}: its status is "${status}" and it has no guards, so there is no assignment`);
      const { problem } = verify(instance.polygon, guards, instance.distance);
      if (problem) throw new CheckError(`${name} does not solve the instance: ${problem}`);
      const assignment = assignmentForGuards(instance, guards);
      if (!satisfies(instance.provenance.source, assignment)) {
        throw new CheckError(
          `the guards do not satisfy the formula recorded in ${inputName(args.instance)}; was that file edited?`,
        );
      }
      await writeOutput(
        args.output,
        args.json ? `${JSON.stringify({ assignment: literalsOf(assignment) })}\n` : writeAssignment(assignment),
      );
    },
  );
