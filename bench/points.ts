// The solver for point guards, with a checked proof of each "no": `npm run bench -- points`.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { inSeconds, medianRun, publicPath, scratchFolder, startTable, succeed } from './measure.js';

/** The largest whole distance that each office allows. */
const OFFICES = { general_40_1: 11, general_200_1: 28, general_1600_1: 340 };
const FORMULAS = ['formulas/paper.cnf', 'formulas/p3sat/unsat-6.cnf', 'formulas/p3sat/sat-10.cnf'];
const MILLION = 1_000_000;

interface Report {
  readonly status?: string;
  readonly polygon?: string;
  readonly dispersion?: string;
}

export async function run(): Promise<void> {
  const folder = scratchFolder();
  const row = startTable('Point guards', ['instance', 'question', 'answer', 'time', 'with a checked proof']);
  const measure = async (name: string, question: string, args: string[]): Promise<void> => {
    const { stdout, seconds } = await medianRun(3, () => succeed([...args, '--json']));
    const { polygon, status = polygon, dispersion } = JSON.parse(stdout) as Report;
    const proving = status === 'sat' ? '' : inSeconds(succeed([...args, '--proof', join(folder, 'P.lrat')]).seconds);
    row(name, question, status === 'optimal' ? dispersion! : status!, inSeconds(seconds), proving);
  };

  for (const [name, best] of Object.entries(OFFICES)) {
    const file = publicPath(`polygons/${name}.graphml.xz`);
    if (!existsSync(file)) continue;
    const decide = (label: string, path: string, distance: number): Promise<void> =>
      measure(label, `distance ${distance}`, ['solve', path, '--point-guards', '--distance', String(distance)]);
    for (const distance of [best, best + 1]) await decide(`\`${name}\``, file, distance);
    await measure(`\`${name}\``, 'optimum', ['solve', file, '--point-guards']);
    if (name !== 'general_200_1') continue;
    const large = join(folder, 'large.wkt');
    succeed(['export', file, '--scale', String(MILLION), '-o', large]);
    for (const distance of [best, best + 1])
      await decide('the same, a million times larger', large, distance * MILLION + 1);
  }
  for (const file of FORMULAS) await measure(`tower of \`${file}\``, '`check`', ['check', file, '--family', 'tower']);
}
