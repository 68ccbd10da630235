// The book's size and speed: `npm run bench -- book`.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { inSeconds, publicPath, scratchFolder, startTable, succeed } from './measure.js';

const EXAMPLES = 'formulas/p3sat';

export function run(): void {
  const folder = scratchFolder();
  const generated = (variables: number, status: string): string => {
    const file = join(folder, `${status}-${variables}.cnf`);
    succeed(['generate', 'formula', '--variables', `${variables}`, '--status', status, '-o', file]);
    return file;
  };
  const columns = ['command', 'formula', 'P3SAT variables', 'vertices', 'for each', 'time', 'memory, MB'];
  const row = startTable('`--family book`', columns);
  const measure = (command: 'compile' | 'check', name: string, file: string): void => {
    const output = command === 'compile' ? ['-o', join(folder, 'I.json')] : [];
    const { stdout, stderr, seconds, megabytes } = succeed([command, file, '--family', 'book', ...output]);
    const [variables, vertices] = [/P3SAT +([\d,]+)/, /([\d,]+) vertices/].map((pattern) =>
      Number(pattern.exec(stdout + stderr)![1].replaceAll(',', '')),
    );
    row(command, name, variables, vertices, (vertices / variables).toFixed(1), inSeconds(seconds), megabytes);
  };

  for (const file of readdirSync(EXAMPLES)) measure('compile', `\`${file}\``, join(EXAMPLES, file));
  for (const variables of [10_000, 100_000]) measure('compile', 'generated', generated(variables, 'sat'));
  for (const status of ['sat', 'unsat']) measure('check', `generated, ${status}`, generated(4000, status));
  const random = publicPath('cnf/uuf50-01.cnf');
  if (existsSync(random)) measure('check', '`uuf50-01.cnf`', random);
}
