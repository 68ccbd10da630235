// Whole commands against their targets. Short ones are measured in starts of Node, which takes the machine out of it.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { inSeconds, medianRun, publicPath, scratchFolder, startTable, succeed } from './measure.js';

export async function run(): Promise<void> {
  const folder = scratchFolder();
  const [formula, instance] = [join(folder, 'F.cnf'), join(folder, 'I.json')];
  const row = startTable('Speed against the targets', ['work', 'time', '`node -e 0`', 'measured', 'target']);
  const inStarts = async (work: string, [command, file, ...flags]: string[], target: number): Promise<void> => {
    if (!existsSync(file)) return row(work, 'skipped', '', '', `${target}×`);
    const start = await medianRun(9, () => timeNode(['-e', '0']));
    const { seconds } = await medianRun(5, () => timeNode(['dist/dagp.js', command, file, ...flags]));
    const ratio = `${(seconds / start.seconds).toFixed(1)}×`;
    row(work, inSeconds(seconds), `${Math.round(1000 * start.seconds)} ms`, ratio, `${target}×`);
  };
  await inStarts('check `sat-10.cnf`', ['check', 'formulas/p3sat/sat-10.cnf'], 4);
  await inStarts("check the paper's formula", ['check', 'formulas/paper.cnf'], 4);
  await inStarts('the optimum of `general_1600_1`', ['solve', publicPath('polygons/general_1600_1.graphml.xz')], 3);
  await inStarts('compile `uf20-01.cnf` as an office', ['compile', publicPath('cnf/uf20-01.cnf'), '-o', instance], 20);

  succeed(['generate', 'formula', '--variables', '100000', '--seed', '1', '-o', formula]);
  const time = inSeconds(timeNode(['dist/dagp.js', 'compile', formula, '-o', instance]).seconds);
  row('compile 100,000 P3SAT variables', time, '', time, '8 s');
}

/** Unlike `runDagp`, it adds nothing to the process. */
function timeNode(args: readonly string[]): { seconds: number } {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000 };
}
