import { basename, join } from 'node:path';
import { checkInstance, type CheckResult } from '../../check/check.js';
import { compile, type Compilation } from '../../check/compile.js';
import { LimitError } from '../../errors.js';
import { readFormula } from '../../files/read.js';
import { writeInstance } from '../../formats/instance-json.js';
import { literalsOf } from '../../formats/assignment.js';
import { pointAt } from '../../geometry/polygon.js';
import { deadline, inputFile, JSON_OUTPUT, OUTPUT, TIME_LIMIT, type Command } from '../command.js';
import { EXIT } from '../failure.js';
import { warn, writeOutput, type Content } from '../output.js';
import { COMPILE_OPTIONS, compileOptionsFrom, folderOption } from '../reduction-options.js';
import { count, sizeReport, table } from '../size-report.js';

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
      const shouldStop = deadline(args.timeLimit);
      const options = await compileOptionsFrom(args);
      const instance = await compile(await readFormula(args.formula, { warn }), options);
      const result = await checkInstance(instance, { shouldStop });
      await writeOutput(args.output, args.json ? asJson(instance, result) : asText(instance, result));
      if (args.out !== undefined) await save(join(args.out, stemOf(args.formula)), result);
      if (result.equivalent !== true) process.exitCode = result.equivalent === null ? EXIT.limit : EXIT.failed;
    },
  );

function asJson({ provenance, distance, size }: Compilation, result: CheckResult): string {
  const { formula, polygon, equivalent, problems, assignment } = result;
  const { family } = provenance;
  return `${JSON.stringify({ formula, polygon, equivalent, problems, family, distance, size, assignment: assignment && literalsOf(assignment) })}\n`;
}

function asText(instance: Compilation, { formula, polygon, equivalent, problems, guards }: CheckResult): string {
  const verdict = equivalent ? 'equivalent' : equivalent === null ? 'unknown: the time limit was reached' : `FAILED: ${problems.join('; ')}`;
  const evidence = guards && equivalent ? ` (${count(guards.length, 'guard')}, verified; their assignment satisfies the formula)` : '';
  return sizeReport(instance) + table([['formula', formula], ['polygon', polygon + evidence], ['result', verdict]]);
}

function stemOf(path: string): string {
  return (path !== '-' && basename(path).replace(/(\.(cnf|dimacs|txt))?(\.(gz|xz|bz2))?$/i, '')) || 'formula';
}

async function save(stem: string, { instance, polygon: status, guards }: CheckResult): Promise<void> {
  const [{ renderSvg }, { renderHtml }] = await Promise.all([import('../../render/svg.js'), import('../../render/html.js')]);
  const { distance, polygon } = instance;
  const files: Record<string, () => Content> = {
    '.json': () => writeInstance(instance),
    '.solution.json': () => `${JSON.stringify({ version: 1, status, distance, guards: (guards ?? []).map((guard) => pointAt(polygon, guard)) })}\n`,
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
