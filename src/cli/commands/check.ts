import { basename, join } from 'node:path';
import { readFormula } from '../../files/read.js';
import { writeInstance } from '../../formats/json/instance-writer.js';
import { writeSolution } from '../../formats/json/solution-writer.js';
import type { Cnf } from '../../formula/cnf.js';
import type { Compilation } from '../../pipeline/compile.js';
import type { Findings } from '../../pipeline/examine.js';
import { caseOf, judge, withExplanation, type Comparison } from '../../pipeline/judge.js';
import { InvalidPolygon, Unreturned } from '../../reduction/custom/faults.js';
import { LimitError } from '../../support/errors.js';
import type { ShouldStop } from '../../support/stop.js';
import { checkAsJson, checkAsText, failurePicture, type CheckReport } from '../check-report.js';
import { examples, inputFile, JSON_OUTPUT, OUTPUT, TIME_LIMIT, type Command } from '../command.js';
import { aboutFormula, compileInTime } from '../compiling.js';
import { EXIT } from '../failure.js';
import { willWrite } from '../files/claims.js';
import { warn, writeOutput, type Content } from '../output.js';
import { COMPILE_OPTIONS, compileOptionsFrom, folderOption } from '../reduction-options.js';
import { PROOF, saveProof, SOLVER } from '../solving/proof-flags.js';
import { Supervisor } from '../solving/supervisor.js';
import { table } from '../table.js';
import { deadline, unlessInputIsLate } from '../time-limit.js';

const ENDINGS = ['.json', '.solution.json', '.svg', '.reason.svg', '.html'];
const UNDECIDED: Comparison = { formula: 'unknown', polygon: 'unknown', equivalent: null, problems: [] };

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
          proof: PROOF,
          solver: SOLVER,
          'time-limit': TIME_LIMIT,
          ...COMPILE_OPTIONS,
        })
        .example(
          examples({
            '$0 check F.cnf --out out': 'compile, check and draw',
            '$0 check F.cnf --family polyomino --json': 'another construction, for a script',
            '$0 check F.cnf --family hall --proof F.lrat': 'certify either answer',
            '$0 check hard.cnf --time-limit 60': 'answer "unknown" after a minute',
          }),
        ),
    async (args) => {
      const { timeLimit, solver, proof: proofFile } = args;
      const stem = args.out === undefined ? undefined : join(args.out, stemOf(args.formula));
      if (stem !== undefined) willWrite('--out', ...ENDINGS.map((ending) => stem + ending));
      const options = await compileOptionsFrom(args);
      const formula = await unlessInputIsLate(timeLimit, readFormula(args.formula, { warn }));
      let instance: Compilation | undefined;
      let saving: Promise<void> | undefined;
      let stop: string | undefined;
      const shouldStop = (): boolean => stop !== undefined || !!deadline(timeLimit)?.();
      const checking = async (source: Cnf): Promise<Comparison | undefined> => {
        instance = await compileInTime(source, options, timeLimit);
        if (!instance) return undefined;
        const supervisor = new Supervisor<Findings>({ task: caseOf(instance), solver, proof: !!proofFile }, timeLimit);
        // The instance is saved while the solver works, so that it is kept however the check ends.
        saving = stem === undefined ? undefined : writeOutput(`${stem}.json`, writeInstance(instance));
        const [findings] = await Promise.all([supervisor.run(), saving?.catch(() => {})]);
        stop = supervisor.reason;
        return findings && withExplanation(instance, await judge(instance, findings, { shouldStop }), { shouldStop });
      };
      const found =
        (formula && (await aboutFormula(args.formula, () => checking(formula)).catch(verdictOn))) ?? UNDECIDED;

      const limit = found.reason ?? stop ?? `the time limit of ${timeLimit} s was reached`;
      const reason = found.equivalent === null ? limit : undefined;
      const whyNoProof = found.polygon === 'sat' ? 'the guards prove a "yes"' : 'the run was cut short';
      const saved = await saveProof(proofFile, found.proof, whyNoProof);
      const report = { ...found, instance, reason, proof: saved.proof, proofFile };
      await writeOutput(args.output, args.json ? checkAsJson(report) : checkAsText(report));
      if (found.equivalent !== true) process.exitCode = found.equivalent === null ? EXIT.limit : EXIT.failed;
      await saving;
      if (instance && stem !== undefined) await saveBesideInstance(stem, instance, report, shouldStop);
      if (saved.failure) throw saved.failure;
    },
  );

/** An invalid polygon is a claim that fails, and code that does not return leaves the answer unknown. */
function verdictOn(error: unknown): Comparison {
  if (error instanceof InvalidPolygon) return { ...UNDECIDED, equivalent: false, problems: [error.message] };
  if (error instanceof Unreturned) return { ...UNDECIDED, reason: error.message };
  throw error;
}

function stemOf(path: string): string {
  return (path !== '-' && basename(path).replace(/(\.(cnf|dimacs|txt))?(\.(gz|xz|bz2))?$/i, '')) || 'formula';
}

async function saveBesideInstance(
  stem: string,
  instance: Compilation,
  report: CheckReport,
  shouldStop: ShouldStop,
): Promise<void> {
  const { polygon: status, assignment, proof, proofFile, onWordOf } = report;
  const guards = report.guards ?? report.points;
  const { distance, polygon, pointGuards } = instance;
  const announce = (ending: string): void => void process.stderr.write(table([['wrote', stem + ending]]));
  const save = async (ending: string, make: () => Content): Promise<void> => {
    let content: Content;
    try {
      content = make();
    } catch (error) {
      // The check has its answer, so a polygon that is too large to draw is no failure.
      if (!(error instanceof LimitError)) throw error;
      return warn(`${stem}${ending} was not written: ${error.message}`);
    }
    await writeOutput(stem + ending, content);
    announce(ending);
  };

  announce('.json');
  const answer = { status, guards: guards?.slice(), proof, onWordOf, pointGuards };
  await save('.solution.json', () => writeSolution({ polygon, question: { distance }, answer, proofFile }));
  const unsatisfiable = report.formula === 'unsat' && status !== 'sat';
  const { renderSvg } = await import('../../render/writers/svg.js');
  await save('.svg', () =>
    report.failures
      ? renderSvg(...failurePicture(instance, report.failures))
      : renderSvg(instance, { guards, formula: true, unsatisfiable }),
  );
  let { explanation } = report;
  if (explanation?.witnesses) await save('.reason.svg', () => renderSvg(instance, { explanation }));
  if (status === 'unsat')
    explanation ??= await (await import('../../pipeline/explain.js')).explainBriefly(instance, { shouldStop });
  const { renderHtml } = await import('../../app/html.js');
  const start = report.equivalent && assignment ? { assignment } : { guards };
  await save('.html', () =>
    renderHtml(instance, { ...start, unsatisfiable, explanation, distance, title: basename(stem) }),
  );
}
