// npm run bench -- render [VERTICES]   100,000 unless given
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parseInstance } from '../src/formats/polygon/parse-instance.js';
import { inSeconds, scratchFolder, startTable, succeed } from './measure.js';

/** A little under what a variable of a random P3SAT formula costs in each family. */
const VERTICES_PER_VARIABLE = { integer: 45, hall: 41 };

/** Times `dagp render` as a whole: it reads the files, checks what the guards see, draws and writes. */
export async function run([size = '100000']: string[]): Promise<void> {
  const folder = scratchFolder();
  const [formula, polygon, solution] = ['f.cnf', 'p.json', 's.json'].map((name) => join(folder, name));
  const row = startTable('Pictures', ['polygon', 'vertices', 'picture', 'time', 'memory (MB)', 'file (kB)']);

  for (const kind of ['integer', 'hall', 'office'] as const) {
    if (kind === 'office') succeed(['generate', 'office', '--vertices', size, '--holes', '-o', polygon]);
    else {
      const variables = Math.ceil(Number(size) / VERTICES_PER_VARIABLE[kind]);
      succeed(['generate', 'formula', '--variables', `${variables}`, '--status', 'sat', '-o', formula]);
      succeed(['compile', formula, '--family', kind, '-o', polygon]);
    }
    // The worst-case algorithm is for offices only.
    const guards = kind === 'hall' ? ['--assignment', '1'] : ['--solution', solution];
    if (kind !== 'hall') succeed(['solve', polygon, '--method', 'worst-case', '--json', '-o', solution]);

    const vertices = (await parseInstance(readFileSync(polygon))).polygon.xs.length;
    const draw = (picture: string, ending: string, flags: string[]): void => {
      const path = join(folder, `picture.${ending}`);
      const { seconds, megabytes } = succeed(['render', polygon, ...flags, '-o', path]);
      const name = kind === 'integer' ? 'integer family' : kind;
      row(name, vertices, picture, inSeconds(seconds), megabytes, statSync(path).size / 1000);
    };
    draw('SVG', 'svg', []);
    if (kind !== 'office') draw('SVG of all stages', 'svg', ['--stage', 'all']);
    for (const [format, ending] of Object.entries({ SVG: 'svg', PNG: 'png', TikZ: 'tex', Ipe: 'ipe', HTML: 'html' })) {
      draw(`${format} with guards`, ending, guards);
    }
  }
}
