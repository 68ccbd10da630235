// What a checked proof costs beside the answer alone: `npm run bench -- proofs`.
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { inSeconds, publicPath, scratchFolder, startTable, succeed } from './measure.js';

const HALLS = ['cnf/ssa0432-003.cnf', 'satlib/jnh2.cnf', 'satlib/bf0432-007.cnf', 'satlib/ssa6288-047.cnf'];
const WAREHOUSE = 'maps/warehouse-10-20-10-2-1.map';
const OFFICES = [10_000, 100_000];

export function run(): void {
  const folder = scratchFolder();
  const [formula, instance] = [join(folder, 'F.cnf'), join(folder, 'I.json')];
  const columns = ['instance', 'answer', 'with a checked proof', 'ratio', 'memory, MB'];
  const row = startTable('`solve --proof`, and `verify` of the proof', [
    ...columns,
    ...['LRAT', 'DRAT'].flatMap((format) => [`${format}, MB`, `verify ${format}`]),
  ]);

  /** Without a distance, the proof is of the optimum. */
  const measure = (name: string, distance?: number): void => {
    const solution = join(folder, 'S.json');
    const solve = ['solve', instance, '-o', solution, ...(distance ? ['--distance', String(distance)] : [])];
    const answer = succeed(solve);
    const runs = ['P.lrat', 'P.drat'].map((file) => {
      const proof = join(folder, file);
      const proving = succeed([...solve, '--proof', proof]);
      const verifying = succeed(['verify', instance, solution, '--proof', proof]);
      return { ...proving, cells: [(statSync(proof).size / 1e6).toFixed(1), inSeconds(verifying.seconds)] };
    });
    const slower = runs[0].seconds > runs[1].seconds ? runs[0] : runs[1];
    const times = [inSeconds(answer.seconds), inSeconds(slower.seconds), (slower.seconds / answer.seconds).toFixed(1)];
    row(name, ...times, slower.megabytes, ...runs.flatMap(({ cells }) => cells));
  };

  succeed(['generate', 'formula', '--kind', 'pigeonhole', '--variables', '189', '--status', 'unsat', '-o', formula]);
  for (const [family, distance] of Object.entries({ polyomino: 4, integer: 4, hall: 6 })) {
    succeed(['compile', formula, '--family', family, '-o', instance]);
    measure(`pigeonhole formula with 189 variables, ${family}`, distance);
  }
  for (const vertices of OFFICES) {
    succeed(['generate', 'office', '--vertices', String(vertices), '--holes', '-o', instance]);
    measure(`optimum of an office with ${vertices.toLocaleString('en')} vertices`);
  }
  if (existsSync(publicPath(WAREHOUSE))) {
    succeed(['export', publicPath(WAREHOUSE), '-o', instance]);
    measure('`warehouse-10-20-10-2-1` at 26, one above its optimum', 26);
  }
  for (const file of HALLS.filter((name) => existsSync(publicPath(name)))) {
    succeed(['compile', publicPath(file), '--family', 'hall', '-o', instance]);
    measure(`hall of \`${file.split('/')[1]}\``, 6);
  }
}
