import { inputName } from '../../files/bytes.js';
import { readInstance, readSolution } from '../../files/read.js';
import { literalsOf, writeAssignment } from '../../formats/dimacs/assignment.js';
import { extract, requireCompiled } from '../../pipeline/extract.js';
import { InputError, within } from '../../support/errors.js';
import { examples, inputFile, JSON_OUTPUT, OUTPUT, type Command } from '../command.js';
import { warn, writeOutput } from '../output.js';
import { REDUCTION, reductionFrom } from '../reduction-flag.js';

export const command: Command = (parser) =>
  parser.command(
    'extract <instance> <solution>',
    "read the formula's assignment off a guard set",
    (options) =>
      inputFile(inputFile(options, 'instance', 'an instance from compile'), 'solution', 'a solution from solve')
        .options({ json: JSON_OUTPUT, output: OUTPUT, reduction: REDUCTION })
        .example(
          examples({
            '$0 extract I.json S.json': 'the assignment, as "v … 0" lines',
            '$0 solve I.json --distance 4 --json | $0 extract I.json -': 'straight from the solver',
          }),
        ),
    async (args) => {
      const instance = await readInstance(args.instance, { warn });
      within(inputName(args.instance), () => requireCompiled(instance));
      const { guards, status } = await readSolution(args.solution, instance.polygon, {
        warn,
        pointGuards: instance.pointGuards,
      });
      if (guards.length === 0 && status) {
        throw new InputError(`${inputName(args.solution)}: its status is "${status}", so there is no assignment`);
      }
      const assignment = extract(instance, guards, await reductionFrom(args));
      await writeOutput(
        args.output,
        args.json ? `${JSON.stringify({ assignment: literalsOf(assignment) })}\n` : writeAssignment(assignment),
      );
    },
  );
