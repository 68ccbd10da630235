import { join } from 'node:path';
import { selfTest, type SelfTestResult } from '../../pipeline/selftest.js';
import { writeDimacs } from '../../formats/dimacs/dimacs.js';
import { renderSvg } from '../../render/writers/svg.js';
import { integerOption, JSON_OUTPUT, OUTPUT, type Command } from '../command.js';
import { EXIT } from '../failure.js';
import { writeOutput } from '../output.js';
import { DEFAULT_FOLDER, eachFamily, folderOption, GADGET_OPTIONS, gadgetOptionsFrom } from '../reduction-options.js';

interface Report extends Omit<SelfTestResult, 'failure'> {
  readonly failure?: { readonly problems: readonly string[]; readonly files: readonly string[] };
}

export const command: Command = (parser) =>
  parser.command(
    'selftest',
    'property-test the reduction on random formulas',
    (options) =>
      options
        .options({
          ...GADGET_OPTIONS,
          runs: integerOption('runs', 'how many formulas to try in each family (default 100)', 1),
          seed: integerOption('seed', 'chooses the formulas (default 1)'),
          out: folderOption(`save a failing formula and its picture in this folder (default ${DEFAULT_FOLDER})`),
          json: JSON_OUTPUT,
          output: OUTPUT,
        })
        .example('$0 selftest', 'all three families')
        .example('$0 selftest --family rational --epsilon 1/1000 --runs 500 --seed 7', 'one family, for longer')
        .example('$0 selftest --gadgets mine/', 'with gadgets of your own, certified or not'),
    async (args) => {
      const reports: Report[] = [];
      for (const options of eachFamily(await gadgetOptionsFrom(args))) {
        reports.push(
          await save(await selfTest({ ...options, runs: args.runs, seed: args.seed }), args.out ?? DEFAULT_FOLDER),
        );
      }
      const passed = reports.every(({ failure }) => !failure);
      await writeOutput(
        args.output,
        args.json ? `${JSON.stringify({ passed, families: reports })}\n` : reports.map(asText),
      );
      if (!passed) process.exitCode = EXIT.failed;
    },
  );

async function save({ failure, ...counts }: SelfTestResult, folder: string): Promise<Report> {
  if (!failure) return counts;
  const { problems, instance, guards } = failure.check;
  const title = `selftest, ${counts.family} family, distance ${instance.distance}, seed ${counts.seed}`;
  const files = ['cnf', 'svg'].map((ending) => join(folder, `selftest-${counts.family}-seed-${counts.seed}.${ending}`));
  await writeOutput(files[0], writeDimacs(failure.formula, [title, ...problems]));
  await writeOutput(files[1], renderSvg(instance, { title, guards }));
  return { ...counts, failure: { problems, files } };
}

function asText({ family, seed, satisfiable, unsatisfiable, failure }: Report): string {
  const counts = `${family}, seed ${seed}: ${satisfiable} satisfiable and ${unsatisfiable} unsatisfiable formulas passed`;
  if (!failure) return `${counts}\n`;
  return `${counts}, then one FAILED\n${failure.problems.map((problem) => `  ${problem}\n`).join('')}  shrunk and saved as ${failure.files.join(' and ')}\n`;
}
