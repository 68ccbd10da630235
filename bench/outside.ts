// What other solvers are given, against the bundled solver on the same hall: `npm run bench -- outside`.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeDimacs } from '../src/formats/dimacs/dimacs.js';
import { seededRandom } from '../src/support/random.js';
import { inSeconds, medianRun, scratchFolder, startTable, succeed } from './measure.js';

const VARIABLES = 200;
const CLAUSES = 900;

export async function run(): Promise<void> {
  const folder = scratchFolder();
  const [formula, hall, polyomino, model] = ['F.cnf', 'H.json', 'P.json', 'H.cnf'].map((name) => join(folder, name));
  writeFileSync(formula, [...writeDimacs({ variables: VARIABLES, clauses: randomClauses() })].join(''));
  succeed(['compile', formula, '--family', 'hall', '-o', hall]);
  succeed(['compile', formula, '--family', 'polyomino', '-o', polyomino]);

  const title = `A random formula with ${VARIABLES} variables and ${CLAUSES} clauses`;
  const row = startTable(title, ['work', 'result', 'time', 'over the first', 'target']);
  let first: number | undefined;
  const measure = async (work: string, target: string, args: string[]): Promise<void> => {
    const { seconds, stdout } = await medianRun(3, () => succeed(args));
    first ??= seconds;
    const result = /^status +(\w+)/.exec(stdout) ?? /^p cnf \d+ (\d+)/m.exec(readFileSync(model, 'utf8'))!;
    row(
      work,
      stdout ? result[1] : `${result[1]} clauses`,
      inSeconds(seconds),
      `${(seconds / first).toFixed(1)}×`,
      target,
    );
  };
  const solveHall = ['solve', hall, '--distance', '6'];
  await measure('its hall', '', solveHall);
  if (spawnSync('cadical', ['--version']).error)
    row('with `--solver cadical`', 'skipped: not installed', '', '', '1.5×');
  else await measure('with `--solver cadical`', '1.5×', [...solveHall, '--solver', 'cadical']);
  await measure('its `export`', '2×', ['export', hall, '-o', model]);
  await measure('as a polyomino', '12×', ['solve', polyomino, '--distance', '4']);
}

function randomClauses(): number[][] {
  const random = seededRandom(1);
  const variables = Array.from({ length: VARIABLES }, (_, index) => index + 1);
  const signed = (variable: number): number => random.shuffle([variable, -variable])[0];
  return Array.from({ length: CLAUSES }, () => random.shuffle(variables).slice(0, 3).map(signed));
}
