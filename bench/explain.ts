// npm run bench -- explain
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Explanation } from '../src/solver/explain/explanation.js';
import { inSeconds, medianRun, publicPath, scratchFolder, startTable, succeed } from './measure.js';

export async function run(): Promise<void> {
  const [office, formula] = ['polygons/general_1600_1.graphml.xz', 'cnf/hole6.cnf'].map(publicPath);
  if (![office, formula].every((file) => existsSync(file)))
    return console.log('\nexplain: skipped without the public files');
  const row = startTable('Explaining, whole process', ['question', 'target', 'time', 'memory, MB', 'answer']);
  const ask = async (question: string, target: number, ...args: string[]): Promise<Explanation> => {
    const { stdout, seconds, megabytes } = await medianRun(3, () => succeed(['explain', ...args, '--json']));
    const told = JSON.parse(stdout) as Explanation;
    const answer = told.witnesses
      ? `${told.witnesses.length} witnesses`
      : `${told.forced!.length} forced, ${told.banned!.length} banned`;
    row(question, `${target} s`, inSeconds(seconds), megabytes, answer);
    return told;
  };
  const { optimum } = await ask('why the optimum of `general_1600_1` is best', 3, office);
  await ask('its forced and banned vertices', 5, office, '--distance', String(optimum));
  for (const family of ['integer', 'hall']) {
    const instance = join(scratchFolder(), 'instance.json');
    succeed(['compile', formula, '--family', family, '-o', instance]);
    await ask(`the reason for \`hole6\`, ${family} family`, 30, instance);
  }
}
