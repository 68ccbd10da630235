// Regenerates docs/images with the built command, so that each picture is one that users can make themselves.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const work = mkdtempSync(join(tmpdir(), 'dagp-images-'));
const bin = resolve('dist/dagp.js');

function dagp(line: string): void {
  execFileSync(process.execPath, [bin, ...line.split(' ')], { cwd: work, stdio: 'pipe' });
}

try {
  cpSync('formulas/paper.cnf', join(work, 'paper.cnf'));
  const satisfying = '--assignment=-1,2,-3,4';
  dagp('compile paper.cnf -o paper.json');
  dagp(`render paper.json ${satisfying} --formula -o images/paper.svg`);
  dagp('render paper.json --assignment=1,2,3,-4 --formula -o images/violated.svg');
  dagp('render paper.json --stage all -o images/stages.svg');
  for (const [name, flags] of Object.entries({
    'paper-gadgets': '--gadgets paper',
    'paper-rational': '--family rational',
    'paper-polyomino': '--family polyomino',
    hall: '--family hall',
    book: '--family book',
    tower: '--family tower',
  })) {
    dagp(`compile paper.cnf ${flags} -o ${name}.json`);
    dagp(`render ${name}.json ${satisfying} --formula -o images/${name}.svg`);
  }
  dagp(`render paper-rational.json ${satisfying} --crop x2 -o images/crop.svg`);

  writeFileSync(join(work, 'crossing.cnf'), 'p cnf 3 3\n1 2 3 0\n-1 -2 3 0\n1 -2 -3 0\n');
  dagp('compile crossing.cnf --family polyomino -o crossing.json');
  dagp('render crossing.json --stage all --assignment=1,-2,3 -o images/crossing.svg');

  dagp('generate office --vertices 80 --holes --seed 3 -o office.json');
  dagp('solve office.json --method worst-case --json -o phases.json');
  dagp('render office.json --solution phases.json -o images/phases.svg');
  dagp('solve office.json --json -o best.json');
  dagp('render office.json --solution best.json --closest-pair --visibility 4,19 -o images/office.svg');

  dagp('gadgets --out images/gadgets');

  // The old pictures go only when all the new ones are there. A gadget's figure already holds each of its panels.
  rmSync('docs/images', { recursive: true, force: true });
  cpSync(join(work, 'images'), 'docs/images', {
    recursive: true,
    filter: (path) => !/\.(state|proof)-\d+\.svg$/.test(path),
  });
} finally {
  rmSync(work, { recursive: true, force: true });
}
