import { join } from 'node:path';
import { readFormula } from '../../files/read.js';
import { writeDimacs } from '../../formats/dimacs/dimacs.js';
import type { Cnf } from '../../formula/cnf.js';
import { runSelfTest, type SelfTestOptions, type SelfTestResult } from '../../pipeline/selftest.js';
import { outlineFigure } from '../../render/scene/outline-figure.js';
import { renderSvg, writeSvg } from '../../render/writers/svg.js';
import type { Explanation } from '../../solver/explain/explanation.js';
import { reportOf } from '../../solver/explain/report.js';
import { failurePicture } from '../check-report.js';
import { examples, integerOption, JSON_OUTPUT, OUTPUT, TEXT, type Command } from '../command.js';
import { EXIT } from '../failure.js';
import { willRead, willWrite } from '../files/claims.js';
import { warn, writeOutput } from '../output.js';
import { DEFAULT_FOLDER, eachFamily, folderOption, GADGET_OPTIONS, gadgetOptionsFrom } from '../reduction-options.js';

interface Report extends Omit<SelfTestResult, 'failure'> {
  readonly failure?: {
    readonly claims: readonly string[];
    readonly problems: readonly string[];
    readonly culprits: readonly string[];
    readonly explanation?: Explanation;
    readonly explanationPicture?: string;
    /** The formula and its picture. */
    readonly files: readonly string[];
    readonly replay: string;
  };
}

type Flags = Partial<Record<'epsilon' | 'distance' | 'gadgets' | 'reduction' | 'formula' | 'out', string>> & {
  seed?: number;
};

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
          formula: {
            ...TEXT,
            conflicts: ['runs', 'seed'],
            describe: 'try only this CNF file, such as one that failed',
          },
          out: folderOption(`save a failing formula and its picture in this folder (default ${DEFAULT_FOLDER})`),
          json: JSON_OUTPUT,
          output: OUTPUT,
        })
        .example(
          examples({
            '$0 selftest': 'all families',
            '$0 selftest --reduction mine.mjs': 'a reduction of your own',
            '$0 selftest --family rational --epsilon 1/1000 --runs 500 --seed 7': 'one family, for longer',
            '$0 selftest --gadgets mine/': 'with gadgets of your own, certified or not',
          }),
        ),
    async (args) => {
      willRead(args.formula);
      const families = eachFamily(await gadgetOptionsFrom(args));
      if (args.out !== undefined) willWrite('--out', ...families.flatMap((options) => outputsOf(options, args)));
      const formula = args.formula === undefined ? undefined : await readFormula(args.formula, { warn });
      const reports: Report[] = [];
      for (const options of families) {
        reports.push(await reportOn({ ...options, runs: args.runs, seed: args.seed, formula }, args));
      }
      const passed = reports.every((report) => report.passed);
      await writeOutput(
        args.output,
        args.json ? `${JSON.stringify({ passed, families: reports })}\n` : reports.map(asText),
      );
      if (!passed) process.exitCode = EXIT.failed;
    },
  );

/** The picture, that of a reason, and the formula unless it was given. */
function outputsOf(
  { family, reduction }: SelfTestOptions,
  { formula, out = DEFAULT_FOLDER, seed = 1 }: Flags,
): string[] {
  const name =
    family ??
    String(reduction?.name)
      .replace(/[^\p{L}\p{N}_]+/gu, '-')
      .slice(0, 40);
  if (formula !== undefined)
    return ['svg', 'reason.svg'].map((ending) => join(out, `selftest-${name}-replay.${ending}`));
  return ['svg', 'reason.svg', 'cnf'].map((ending) => join(out, `selftest-${name}-seed-${seed}.${ending}`));
}

async function reportOn(options: SelfTestOptions, flags: Flags): Promise<Report> {
  const save = async (
    source: Cnf,
    problems: readonly string[],
    svg: string,
  ): Promise<{ files: string[]; replay: string }> => {
    const [picture, , formula = flags.formula!] = outputsOf(options, flags);
    const { epsilon, distance, gadgets, reduction, out } = flags;
    const replay = commandLine({ family: options.family, reduction, epsilon, distance, gadgets, formula, out });
    if (flags.formula === undefined)
      await writeOutput(formula, writeDimacs(source, [`selftest, seed ${flags.seed ?? 1}`, ...problems, replay]));
    await writeOutput(picture, svg);
    return { files: [formula, picture], replay };
  };

  const { failure, invalid, ...summary } = await runSelfTest(options);
  if (invalid) {
    const problems = [invalid.error.message];
    const saved = await save(
      invalid.formula,
      problems,
      writeSvg(outlineFigure('This is no valid polygon', invalid.error.outline)),
    );
    return { ...summary, failure: { claims: ['polygon'], problems, culprits: [], ...saved } };
  }
  if (!failure) return summary;
  const { problems, instance, failures = [], explanation } = failure.check;
  const saved = await save(
    failure.formula,
    problems,
    renderSvg(...failurePicture(instance, failures, [...failure.culprits])),
  );
  const explanationPicture = explanation?.witnesses && outputsOf(options, flags)[1];
  if (explanationPicture) await writeOutput(explanationPicture, renderSvg(instance, { explanation }));
  const culprits = [...new Set(failure.culprits.map(({ message }) => message))];
  return {
    ...summary,
    failure: {
      claims: failures.map(({ claim }) => claim),
      problems,
      culprits,
      explanation,
      explanationPicture,
      ...saved,
    },
  };
}

function commandLine(flags: Record<string, string | undefined>): string {
  const quoted = (word: string): string => {
    if (/^[\w./:+-]+$/.test(word)) return word;
    return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
  };
  const given = Object.entries(flags).filter(([, value]) => value !== undefined);
  const words = given.map(([flag, value]) => `--${flag}${/^-./.test(value!) ? '=' : ' '}${quoted(value!)}`);
  return `dagp selftest ${words.join(' ')}`;
}

function asText({ family, reduction, seed, satisfiable, unsatisfiable, placed, doubts, failure }: Report): string {
  const verdict = failure ? ', then one FAILED' : doubts.length > 0 ? ', but the test FAILED' : '';
  const counts = Object.entries(placed).map(([name, count]) => `${name} ${count.toLocaleString('en')}`);
  const details = [...(counts.length > 0 ? [`placed: ${counts.join(', ')}`] : []), ...doubts];
  if (failure) {
    details.push(...failure.problems, ...failure.culprits.map((culprit) => `ringed in the picture: ${culprit}`));
    details.push(
      `the formula is ${failure.files[0]}, and the picture ${failure.files[1]}`,
      `replay: ${failure.replay}`,
    );
    if (failure.explanationPicture) details.push(`the reason is drawn in ${failure.explanationPicture}`);
    if (failure.explanation) details.push('', ...reportOf(failure.explanation).split('\n').slice(0, -1));
  }
  const heading = `${reduction ?? family}, seed ${seed}: ${satisfiable} satisfiable and ${unsatisfiable} unsatisfiable formulas passed`;
  return `${heading}${verdict}\n${details.map((line) => `${line && '  '}${line}\n`).join('')}`;
}
