// `--objective guards` on open floors: `npm run bench -- fewest-guards`. Four times the size should take about four times as long.
import { generateFormula } from '../src/formula/generate.js';
import { compile } from '../src/pipeline/compile.js';
import { solve } from '../src/solver/solve.js';
import { inSeconds, startTable } from './measure.js';

export async function run(): Promise<void> {
  const columns = ['variables', 'vertices', 'guards', 'to the first guards', 'to the optimum'];
  const row = startTable('Growth: the fewest guards for the hall of a generated formula', columns);
  for (const variables of [100, 400, 1600, 6400]) {
    const { polygon } = await compile(generateFormula({ variables, seed: 2 }), { family: 'hall' });
    const start = performance.now();
    const elapsed = (): number => (performance.now() - start) / 1000;
    let first: number | undefined;
    const { status, guards = [] } = await solve(polygon, {
      objective: 'guards',
      shouldStop: () => elapsed() > 60,
      onProgress: (progress) => progress.guards && (first ??= elapsed()),
    });
    const times = [first, status === 'optimal' ? elapsed() : undefined];
    row(variables, polygon.xs.length, guards.length, ...times.map((time) => (time ? inSeconds(time) : 'over 60 s')));
  }
}
