// Halls of public CNF files beside their offices: `npm run bench -- hall [FOLDER]`.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { inSeconds, publicPath, runDagp, scratchFolder, startTable, succeed } from './measure.js';

/** A larger office takes minutes, so only its estimate is shown. */
const LARGEST_OFFICE = 1_000_000;

export function run([folder = publicPath('satlib')]: string[]): void {
  if (!existsSync(folder)) return console.log(`\nSkipped the halls: there is no ${folder}.`);
  const columns = [
    'file',
    'literals',
    'hall, vertices',
    'time',
    'memory, MB',
    'file, MB',
    'integer office, vertices',
    'time',
  ];
  const row = startTable('`compile --family hall`, and the same formula as an office', columns);
  const instance = join(scratchFolder(), 'I.json');
  const files = readdirSync(folder).filter((file) => file.endsWith('.cnf'));
  files.sort((a, b) => statSync(join(folder, a)).size - statSync(join(folder, b)).size);
  for (const file of files) {
    const compile = ['compile', join(folder, file), '-o', instance];
    const hall = succeed([...compile, '--family', 'hall']);
    const halls = [count(hall.stderr, 'hook'), count(hall.stderr, 'vertices'), inSeconds(hall.seconds), hall.megabytes];
    const megabytes = (statSync(instance).size / 1e6).toFixed(1);
    const office = runDagp([...compile, '--max-vertices', String(LARGEST_OFFICE)]);
    if (office.status !== 0 && office.status !== 3) throw new Error(office.stderr);
    const size = count(office.stderr, 'vertices');
    const offices = office.status === 0 ? [size, inSeconds(office.seconds)] : [`refused: ${size} or more`, ''];
    row(`\`${file}\``, ...halls, megabytes, ...offices);
  }
}

function count(report: string, noun: string): string {
  return new RegExp(`([\\d,]+) ${noun}`).exec(report)![1];
}
