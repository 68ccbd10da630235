// The solver on open floors: `npm run bench -- floors [FOLDER]`. The folder holds the public files in cnf/, satlib/ and
// maps/. The tables that need none of them come last.
import { existsSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readFormula, readInstance } from '../src/files/read.js';
import { writeInstance } from '../src/formats/json/instance-writer.js';
import type { Cnf } from '../src/formula/cnf.js';
import { boundaryOf, type Point, type Polygon } from '../src/geometry/polygon.js';
import { polygonFromRings } from '../src/geometry/rings.js';
import { compile } from '../src/pipeline/compile.js';
import { seededRandom } from '../src/support/random.js';
import { inSeconds, medianRun, publicPath, runDagp, scratchFolder, startTable, type ProcessRun } from './measure.js';

type Pose = (x: number, y: number) => Point;

const POSES: Record<string, Pose> = {
  upright: (x, y) => [x, y],
  turned: (x, y) => [-y, x],
  mirrored: (x, y) => [-x, y],
};
const COLUMNS = ['vertices', 'answer', ...Object.keys(POSES), 'memory, MB'];
const AT_SIX = ['--distance', '6'];
/** One run of about a second is mostly chance. */
const SHORT_RUNS = 5;
const scratch = scratchFolder();

const DECIDED = { 'satlib/uf100-01.cnf': 'sat', 'cnf/ssa0432-003.cnf': 'unsat' };
const CHECKED = { 'bf0432-007': 'unsat', hanoi4: 'sat', ii16a1: 'sat', 'ssa6288-047': 'unsat' };
const TIME_LIMITS = { 'warehouse-10-20-10-2-1': 60, 'warehouse-20-40-10-2-2': 4 };

export async function run([folder = publicPath('')]: string[]): Promise<void> {
  if (['cnf', 'satlib', 'maps'].every((part) => existsSync(join(folder, part)))) {
    await decideHalls(folder);
    checkHalls(folder);
    await optimizeWarehouses(folder);
  } else console.log(`\nSkipped the public halls and warehouses: ${folder} lacks cnf/, satlib/ or maps/.`);
  await growHalls();
  growWarehouse();
}

async function decideHalls(folder: string): Promise<void> {
  const row = startTable('`solve --distance 6` on the bare boundary of a hall', ['formula', ...COLUMNS]);
  for (const [file, status] of Object.entries(DECIDED)) {
    const polygon = await hallOf(await readFormula(join(folder, file)));
    row(`\`${basename(file)}\``, ...(await solveInEachPose(polygon, AT_SIX, status, SHORT_RUNS)));
  }
}

function checkHalls(folder: string): void {
  const row = startTable('`check --family hall`', ['formula', 'vertices', 'answer', 'time', 'memory, MB']);
  for (const [name, status] of Object.entries(CHECKED)) {
    const file = join(folder, 'satlib', `${name}.cnf`);
    const { stdout, seconds, megabytes } = runDagp([
      'check',
      file,
      '--family',
      'hall',
      '--json',
      '--time-limit',
      '120',
    ]);
    const report = JSON.parse(stdout) as { polygon: string; equivalent: boolean | null; size: { vertices: number } };
    const answer = judged(report.equivalent === false ? 'not equivalent' : report.polygon, status);
    row(`\`${name}.cnf\``, report.size.vertices, answer, inSeconds(seconds), megabytes);
  }
}

async function optimizeWarehouses(folder: string): Promise<void> {
  const row = startTable('The largest dispersion of a warehouse', ['map', 'time limit', ...COLUMNS]);
  for (const [name, limit] of Object.entries(TIME_LIMITS)) {
    const { polygon } = await readInstance(join(folder, 'maps', `${name}.map`));
    row(`\`${name}\``, `${limit} s`, ...(await solveInEachPose(polygon, ['--time-limit', `${limit}`])));
  }
}

async function growHalls(): Promise<void> {
  const row = startTable('Growth: `solve --distance 6` on the halls of easy formulas', ['formula', ...COLUMNS]);
  for (const [name, window] of Object.entries({ scattered: Infinity, banded: 30 })) {
    for (const clauses of [1000, 10_000]) {
      const polygon = await hallOf(easyFormula(clauses, window));
      row(`${name}, ${clauses.toLocaleString('en')} clauses`, ...(await solveInEachPose(polygon, AT_SIX, 'sat')));
    }
  }
}

function growWarehouse(): void {
  const columns = ['shelves', 'time limit', 'vertices', 'answer', 'time', 'memory, MB'];
  const row = startTable('Growth: the largest dispersion of a warehouse', columns);
  for (const [across, along, limit] of [
    [20, 40, 4],
    [63, 127, 15],
  ]) {
    const polygon = warehouse(across, along);
    const result = solveInPose(polygon, POSES.upright, ['--time-limit', `${limit}`]);
    const cells = [polygon.xs.length, answerOf(result), inSeconds(result.seconds), result.megabytes];
    row(`${across} by ${along}`, `${limit} s`, ...cells);
  }
}

/** The cells under `COLUMNS`. Answers that differ from pose to pose are all shown. */
async function solveInEachPose(
  polygon: Polygon,
  flags: string[],
  expected?: string,
  runs = 1,
): Promise<(string | number)[]> {
  const results: ProcessRun[] = [];
  for (const pose of Object.values(POSES)) results.push(await medianRun(runs, () => solveInPose(polygon, pose, flags)));
  const answers = new Set(results.map((result) => judged(answerOf(result), expected)));
  const times = results.map(({ seconds }) => inSeconds(seconds));
  return [polygon.xs.length, [...answers].join('; '), ...times, Math.max(...results.map(({ megabytes }) => megabytes))];
}

/** The polygon has integer coordinates. */
function solveInPose(polygon: Polygon, pose: Pose, flags: string[]): ProcessRun {
  const { xs, ys, ringStarts } = boundaryOf(polygon);
  const corners = Array.from(xs, (x, corner) => pose(x, ys[corner]));
  const [outer, ...holes] = Array.from(ringStarts.subarray(1), (end, ring) => corners.slice(ringStarts[ring], end));
  const file = join(scratch, 'P.json');
  writeFileSync(file, [...writeInstance({ polygon: polygonFromRings({ outer, holes }) })].join(''));
  return runDagp(['solve', file, '--json', ...flags]);
}

function answerOf({ stdout, stderr }: ProcessRun): string {
  if (!stdout) throw new Error(`dagp solve failed: ${stderr}`);
  const { status, dispersion, upperBound } = JSON.parse(stdout) as Record<string, string>;
  if (status === 'feasible') return `${dispersion} to ${upperBound}`;
  return status === 'optimal' ? `${dispersion}, proved` : status;
}

function judged(answer: string, expected = answer): string {
  if (answer === expected || answer === 'unknown') return answer;
  process.exitCode = 1;
  return `${answer}, NOT ${expected}`;
}

const hallOf = async (formula: Cnf): Promise<Polygon> => (await compile(formula, { family: 'hall' })).polygon;

/**
 * Three literals to a clause, which the assignment "all even variables" satisfies. A clause draws them from a window
 * that slides along the variables; a narrow one lines the hooks up on a diagonal, as circuits do.
 */
function easyFormula(count: number, window: number): Cnf {
  const random = seededRandom(1);
  const variables = Math.floor(count / 2.5);
  const width = Math.min(window, variables);
  const clauses = [];
  while (clauses.length < count) {
    const first = 1 + Math.floor((clauses.length / count) * (variables - width + 1));
    const clause: number[] = Array.from({ length: 3 }, () => (first + random.below(width)) * (2 * random.below(2) - 1));
    if (clause.some((literal) => literal > 0 === (literal % 2 === 0))) clauses.push(clause);
  }
  return { variables, clauses };
}

/** The pattern of warehouse-20-40-10-2-2: shelves of 10 by 2, aisles of 2, and 50 of open floor at either end. */
function warehouse(across: number, along: number): Polygon {
  const box = (x: number, y: number, width: number, height: number): Point[] => [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
  const shelf = (i: number): Point[] => box(50 + 12 * (i % across), 2 + 4 * Math.floor(i / across), 10, 2);
  const holes = Array.from({ length: across * along }, (_, i) => shelf(i));
  return polygonFromRings({ outer: box(0, 0, 12 * across + 98, 4 * along + 2), holes });
}
