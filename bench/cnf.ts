// Public CNF files: `npm run bench -- cnf [FOLDER [SECONDS]]`. The folder's SOURCES.tsv gives each file's status.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Size } from '../src/reduction/size.js';
import { FAMILIES } from '../src/gadgets/gadget.js';
import type { Classification } from '../src/geometry/classes/classify.js';
import { parseExact } from '../src/geometry/exact.js';
import { inSeconds, publicPath, runDagp, scratchFolder, startTable, succeed } from './measure.js';

interface CheckReport {
  readonly polygon: string;
  readonly equivalent: boolean | null;
  readonly size: Size;
}

const EXAMPLE = 'uf20-01.cnf';

export function run([folder = publicPath('cnf'), seconds = '120']: string[]): void {
  if (!existsSync(join(folder, 'SOURCES.tsv')))
    return console.log(`\nSkipped the CNF files: ${folder} has no SOURCES.tsv.`);
  if (existsSync(join(folder, EXAMPLE))) compileExample(join(folder, EXAMPLE));

  const columns = ['file', 'clauses', 'crossings', 'P3SAT variables', 'vertices', 'time', 'memory, MB', 'polygon'];
  const row = startTable(`\`check --time-limit ${seconds}\`, integer family`, columns);
  const [, ...lines] = readFileSync(join(folder, 'SOURCES.tsv'), 'utf8').trim().split('\n');
  const files = lines.map((line) => line.split('\t')).sort((a, b) => Number(a[3]) - Number(b[3]));
  for (const [file, status, , clauses] of files) {
    const result = runDagp(['check', join(folder, file), '--json', '--time-limit', seconds]);
    const report = result.stdout ? (JSON.parse(result.stdout) as CheckReport) : undefined;
    const right = report?.equivalent === true && report.polygon === status.toLowerCase();
    if (!right && result.status !== 3) process.exitCode = 1;
    const answer = right
      ? `${report.polygon}, right`
      : result.status !== 3
        ? `WRONG (exit ${result.status})`
        : report
          ? 'unknown'
          : 'refused as too large';
    const sizes = report ? [report.size.crossings, report.size.p3satVariables, report.size.vertices] : ['', '', ''];
    row(`\`${file}\``, Number(clauses), ...sizes, inSeconds(result.seconds), result.megabytes, answer);
  }
}

function compileExample(file: string): void {
  const row = startTable(`\`compile ${EXAMPLE}\``, [
    'family',
    'vertices',
    'width',
    'height',
    'area, millions',
    'time',
    'memory, MB',
  ]);
  const instance = join(scratchFolder(), 'I.json');
  const withoutCrossover = ['integer', 'polyomino'].map((family) => `${family} --gadgets classic`);
  for (const family of [...FAMILIES, ...withoutCrossover]) {
    const { seconds, megabytes } = succeed(['compile', file, '--family', ...family.split(' '), '-o', instance]);
    const { vertices, bounds } = JSON.parse(succeed(['info', instance, '--json']).stdout) as Classification;
    const [width, height] = [0, 1].map((axis) =>
      parseExact(bounds[axis + 2])
        .sub(parseExact(bounds[axis]))
        .valueOf(),
    );
    row(family, vertices, width, height, ((width * height) / 1e6).toFixed(1), inSeconds(seconds), megabytes);
  }
}
