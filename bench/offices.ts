// npm run bench -- offices [WORDS]   only the rows whose names have all the words
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeInstance } from '../src/formats/json/instance-writer.js';
import type { GeneratedPolygon } from '../src/geometry/generators/generated.js';
import { randomOffice, type RandomOfficeOptions } from '../src/geometry/generators/random-office.js';
import { twoHalls } from '../test/solver/offices/two-halls.js';
import { inSeconds, scratchFolder, startTable, succeed } from './measure.js';

interface Case {
  readonly name: string;
  readonly office: (seed: number) => GeneratedPolygon;
  readonly method: 'dp' | 'worst-case';
  readonly seeds: number;
}

const random =
  (options: RandomOfficeOptions): Case['office'] =>
  (seed) =>
    randomOffice({ ...options, seed });

const MILLION = { vertices: 1_000_000, holes: true, independent: false };
const TREE = { vertices: 1600, independent: true };
const worstCase = { method: 'worst-case', seeds: 1 } as const;
const program = { method: 'dp', seeds: 5 } as const;

const CASES: Case[] = [
  { ...worstCase, name: 'three phases', office: random(MILLION) },
  { ...worstCase, name: 'wall walk', office: random({ ...MILLION, denominator: 1000 }) },
  { ...program, name: 'dp, tight', office: random(TREE) },
  { ...program, name: 'dp, roomy', office: random({ ...TREE, spacing: 'roomy' }) },
  { ...program, name: 'dp, in millionths', office: random({ ...TREE, denominator: 1_000_000 }) },
  { ...program, name: 'dp, a room with 200 corridors', office: random({ ...TREE, hub: 200 }) },
  { ...program, name: 'dp, two rooms with 200 long corridors', office: (seed) => twoHalls(200, seed, 1_000_000) },
  { method: 'dp', seeds: 1, name: 'dp, large', office: random({ ...TREE, vertices: 100_000 }) },
];

/** Times `dagp solve` as a whole: it reads the file, recovers the rooms, solves, verifies and writes the guards. */
export function run(words: string[]): void {
  const file = join(scratchFolder(), 'office.json');
  const columns = ['method and office', 'vertices', 'offices', 'slowest', 'its memory, MB', 'its dispersion'];
  const row = startTable('Office algorithms, whole process', columns);
  for (const { name, office, method, seeds } of CASES) {
    if (!words.every((word) => name.includes(word))) continue;
    const runs = Array.from({ length: seeds }, (_, index) => {
      const { polygon } = office(index + 1);
      writeFileSync(file, [...writeInstance({ polygon })].join(''));
      const result = succeed(['solve', file, '--method', method, '--json']);
      return { ...result, vertices: polygon.xs.length };
    });
    const { vertices, seconds, megabytes, stdout } = runs.reduce((a, b) => (b.seconds > a.seconds ? b : a));
    const { dispersion } = JSON.parse(stdout) as { dispersion: number | string };
    row(name, vertices, seeds, inSeconds(seconds), megabytes, dispersion);
  }
}
