// Regenerates docs/images with the built command, so that each picture is one that users can make themselves.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const work = mkdtempSync(join(tmpdir(), 'dagp-images-'));
const bin = resolve('dist/dagp.js');

function dagp(line: string): void {
  execFileSync(process.execPath, [bin, ...line.split(' ')], { cwd: work, stdio: 'pipe' });
}

try {
  cpSync('formulas/paper.cnf', join(work, 'paper.cnf'));
  dagp('check paper.cnf --out .');
  dagp('render paper.json --solution paper.solution.json -o images/paper.svg');
  dagp('render paper.json --stage all -o images/stages.svg');
  for (const family of ['rational', 'polyomino']) {
    dagp(`check paper.cnf --family ${family} --out ${family}`);
    dagp(`render ${family}/paper.json --solution ${family}/paper.solution.json -o images/paper-${family}.svg`);
  }
  dagp('render rational/paper.json --solution rational/paper.solution.json --crop x2 -o images/crop.svg');

  dagp('generate office --vertices 80 --holes --seed 3 -o office.json');
  dagp('solve office.json --method worst-case --json -o phases.json');
  dagp('render office.json --solution phases.json -o images/phases.svg');
  dagp('solve office.json --json -o best.json');
  dagp('render office.json --solution best.json --closest-pair --visibility 4,19 -o images/office.svg');

  dagp('gadgets --out images/gadgets');

  // The old pictures go only when all the new ones are there.
  rmSync('docs/images', { recursive: true, force: true });
  cpSync(join(work, 'images'), 'docs/images', { recursive: true });
} finally {
  rmSync(work, { recursive: true, force: true });
}
