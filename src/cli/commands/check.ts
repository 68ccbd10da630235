import { basename, join } from 'node:path';
import { trustedConstruction } from '../../pipeline/construction.js';
import { checkInstance, type CheckResult } from '../../pipeline/check.js';
import { compileWith, type Compilation } from '../../pipeline/compile.js';
import { LimitError } from '../../support/errors.js';
import { readFormula } from '../../files/read.js';
import { writeInstance } from '../../formats/json/instance-writer.js';
import type { Progress } from '../../solver/engine.js';
import { checkAsJson, checkAsText, type CheckReport } from '../check-report.js';
import { inputFile, JSON_OUTPUT, OUTPUT, TIME_LIMIT, type Command } from '../command.js';
import { EXIT } from '../failure.js';
import { warn, writeOutput, type Content } from '../output.js';
import { COMPILE_OPTIONS, compileOptionsFrom, folderOption } from '../reduction-options.js';
import { table } from '../table.js';
import { answerAsJson } from '../solving/answer-output.js';
import { StatusLine } from '../solving/status-line.js';
import { beforeDeadline, deadline } from '../time-limit.js';

const UNDECIDED: CheckReport = { formula: 'unknown', polygon: 'unknown', equivalent: null, problems: [] };

export const command: Command = (parser) =>
  parser.command(
    'check <formula>',
    'decide a formula and its polygon separately, and compare',
    (options) =>
      inputFile(options, 'formula', 'a DIMACS file')
        .options({
          json: JSON_OUTPUT,
          output: OUTPUT,
          out: folderOption('also save the instance, its solution and its pictures in this folder'),
          'time-limit': TIME_LIMIT,
          ...COMPILE_OPTIONS,
        })
        .example('$0 check F.cnf --out out', 'compile, check and draw')
        .example('$0 check F.cnf --family polyomino --json', 'another construction, for a script')
        .example('$0 check hard.cnf --time-limit 60', 'answer "unknown" after a minute'),
    async (args) => {
      const { timeLimit } = args;
      const options = await compileOptionsFrom(args);
      const [library, formula] = [await trustedConstruction(options), await readFormula(args.formula, { warn })];
      const instance = beforeDeadline(timeLimit, () => compileWith(library, formula, options));
      const result = instance && (await checkWithProgress(instance, timeLimit));

      const known = result ?? UNDECIDED;
      const reason =
        known.equivalent === null ? (known.reason ?? `the time limit of ${timeLimit} s was reached`) : undefined;
      await writeOutput(args.output, (args.json ? checkAsJson : checkAsText)({ ...known, instance, reason }));
      if (result && args.out !== undefined) await save(join(args.out, stemOf(args.formula)), result);
      if (known.equivalent !== true) process.exitCode = known.equivalent === null ? EXIT.limit : EXIT.failed;
    },
  );

async function checkWithProgress(instance: Compilation, timeLimit?: number): Promise<CheckResult> {
  const line = new StatusLine('dispersion');
  const isLate = deadline(timeLimit);
  let progress: Progress = {};
  const shouldStop = (): boolean => {
    line.show(progress, false);
    return isLate?.() ?? false;
  };
  try {
    return await checkInstance(instance, { shouldStop, onProgress: ({ phase }) => (progress = { phase }) });
  } finally {
    line.clear();
  }
}

function stemOf(path: string): string {
  return (path !== '-' && basename(path).replace(/(\.(cnf|dimacs|txt))?(\.(gz|xz|bz2))?$/i, '')) || 'formula';
}

async function save(stem: string, { instance, polygon: status, guards }: CheckResult): Promise<void> {
  const [{ renderSvg }, { renderHtml }] = await Promise.all([
    import('../../render/writers/svg.js'),
    import('../../render/page/html.js'),
  ]);
  const { distance, polygon } = instance;
  const files: Record<string, () => Content> = {
    '.json': () => writeInstance(instance),
    '.solution.json': () =>
      answerAsJson({ polygon, question: { distance }, answer: { status, guards: guards?.slice() } }),
    '.svg': () => renderSvg(instance, { guards }),
    '.html': () => renderHtml(instance, { guards, distance, title: basename(stem) }),
  };
  for (const [ending, content] of Object.entries(files)) {
    try {
      await writeOutput(stem + ending, content());
      process.stderr.write(table([['wrote', stem + ending]]));
    } catch (error) {
      // The check has its answer, so a polygon that is too large to draw is no failure.
      if (!(error instanceof LimitError)) throw error;
      warn(`${stem}${ending} was not written: ${error.message}`);
    }
  }
}
