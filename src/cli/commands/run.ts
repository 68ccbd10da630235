import { join } from 'node:path';
import { FILES } from '../../suite/run/results.js';
import { runSuite, type SuiteRun } from '../../suite/run/run.js';
import { describeRow, isSolved } from '../../suite/run/table.js';
import { counted } from '../../support/counted.js';
import { examples, integerOption, JSON_OUTPUT, TEXT, TIME_LIMIT, type Command } from '../command.js';
import { EXIT } from '../failure.js';
import { willWrite } from '../files/claims.js';
import { writeOutput } from '../output.js';
import { SOLVER } from '../solving/proof-flags.js';
import { table, type Row } from '../table.js';
import { watching } from '../watching.js';

export const command: Command = (parser) =>
  parser.command(
    'run <suite>',
    "solve a suite's instances, and write a table and a plot of the times",
    (options) =>
      options
        // Here `--compare` may be repeated. Of any other flag, the last counts as usual.
        .parserConfiguration({ 'duplicate-arguments-array': true, 'parse-positional-numbers': false })
        .middleware((flags) => {
          for (const [key, value] of Object.entries(flags)) {
            if (Array.isArray(value) && key !== '_' && key !== 'compare') flags[key] = value.at(-1);
          }
        }, true)
        .positional('suite', { type: 'string', demandOption: true, describe: 'the folder of a suite' })
        .options({
          out: { ...TEXT, alias: 'o', demandOption: true, describe: 'the folder of the results; run again to resume' },
          solver: SOLVER,
          'time-limit': { ...TIME_LIMIT, describe: 'seconds for each instance; then its status is unknown' },
          jobs: integerOption('jobs', 'how many to solve at once (default: one for each core)', 1),
          shard: { ...TEXT, describe: 'K/N takes the Kth of N fixed shares, which may run at once' },
          compare: {
            type: 'string',
            array: true,
            requiresArg: true,
            describe: 'other folders of results, to draw in the plot too',
          },
          json: JSON_OUTPUT,
        })
        .example(
          examples({
            '$0 run suite --out bundled --time-limit 60': 'with the bundled solver',
            '$0 run suite --out cadical --time-limit 60 --solver cadical --compare bundled': 'two lines in one plot',
            '$0 run suite --out results --shard 2/8': 'an eighth of the work',
          }),
        ),
    async ({ suite, out, solver, timeLimit, jobs, shard, compare, json }) => {
      willWrite('--out', join(out, FILES.table));
      const options = { out, solver, timeLimit, jobs, shard, compare };
      const run = await watching('instance', (watch) => runSuite(suite, { ...options, ...watch }));
      await writeOutput('-', json ? `${JSON.stringify(run)}\n` : asText(run, out));
      if (!run.valid) process.exitCode = EXIT.failed;
    },
  );

function asText({ rows }: SuiteRun, out: string): string {
  const wrong = rows.filter(({ verdict }) => verdict === 'wrong');
  const all = counted(rows.length, 'instance');
  const tally = (status: string, remark: string, verdict?: string): Row[] => {
    const { length } = rows.filter((row) => row.status === status && row.verdict === verdict);
    return length > 0 ? [[status, `${length}, ${remark}`]] : [];
  };
  return table([
    [
      'result',
      wrong.length > 0 ? `FAILED: ${wrong.length} of ${all}` : `${rows.filter(isSolved).length} of ${all} solved`,
    ],
    ...wrong.map((row): Row => ['problem', `${row.name}: ${describeRow(row)}`]),
    ...tally('sat', 'with verified guards', 'verified'),
    ...tally('unsat', 'as the manifest says', 'agrees'),
    ...tally('unsat', "on the solver's word alone", 'unconfirmed'),
    ...tally('unknown', 'stopped by a limit'),
    ...tally('error', 'for which the table gives the reason'),
    ['wrote', [FILES.table, FILES.svg, FILES.tikz].map((file) => join(out, file)).join(', ')],
  ]);
}
