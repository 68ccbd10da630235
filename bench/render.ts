// npm run bench -- render [VERTICES]   100,000 unless given
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parseInstance } from '../src/formats/polygon/parse-instance.js';
import { against, inSeconds, scratchFolder, startTable, succeed } from './measure.js';

const TARGET = { vertices: 100_000, seconds: 2 };
/** A little under what a variable of a random P3SAT formula costs in the integer family. */
const VERTICES_PER_VARIABLE = 45;

/** Times `dagp render` as a whole: it reads the files, checks what the guards see, draws and writes. */
export async function run([size]: string[]): Promise<void> {
  const wanted = Number(size ?? TARGET.vertices);
  const folder = scratchFolder();
  const [formula, compiled, office, solution] = ['f.cnf', 'f.json', 'o.json', 's.json'].map((name) =>
    join(folder, name),
  );
  const variables = Math.ceil(wanted / VERTICES_PER_VARIABLE);
  succeed(['generate', 'formula', '--variables', `${variables}`, '--status', 'sat', '-o', formula]);
  succeed(['compile', formula, '-o', compiled]);
  succeed(['generate', 'office', '--vertices', `${wanted}`, '--holes', '-o', office]);

  const row = startTable('Pictures', ['polygon', 'vertices', 'picture', 'time', 'memory (MB)', 'file (kB)', 'target']);
  for (const [name, polygon] of Object.entries({ compiled, office })) {
    const vertices = (await parseInstance(readFileSync(polygon))).polygon.xs.length;
    succeed(['solve', polygon, '--method', 'worst-case', '--json', '-o', solution]);
    const draw = (picture: string, ending: string, flags: string[], targeted = false): void => {
      const path = join(folder, `picture.${ending}`);
      const { seconds, megabytes } = succeed(['render', polygon, ...flags, '-o', path]);
      const verdict = targeted && size === undefined ? against(`${TARGET.seconds} s`, seconds < TARGET.seconds) : '';
      row(name, vertices, picture, inSeconds(seconds), megabytes, statSync(path).size / 1000, verdict);
    };
    const guards = ['--solution', solution];
    draw('SVG', 'svg', [], true);
    draw('SVG with guards', 'svg', guards, true);
    if (polygon === compiled) draw('SVG of all stages', 'svg', ['--stage', 'all']);
    for (const [format, ending] of Object.entries({ PNG: 'png', TikZ: 'tex', Ipe: 'ipe', HTML: 'html' })) {
      draw(`${format} with guards`, ending, guards);
    }
  }
}
