// The solver on a folder of polygons or grid maps. An optima.tsv there, with the columns file, optimum and authors_seconds, lists
// the files and what is known of them; without one, every polygon in the folder is solved. A map stands for its
// largest part.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readInstance } from '../src/files/read.js';
import type { Polygon } from '../src/geometry/polygon.js';
import type { Phase } from '../src/solver/engine.js';
import { solve } from '../src/solver/solve.js';
import { inSeconds, medianRun, publicPath, runDagp, startTable, type ProcessRun } from './measure.js';

const PHASES = ['witnesses', 'bound', 'conflicts', 'simplify', 'search', 'verify'] as const satisfies Phase[];
const POLYGON_FILE = /\.(graphml|json|geojson|wkt|line|map)(\.(gz|xz|bz2))?$/i;
const TIME_LIMIT = 60;
const WARM_RUNS = 7;
const PROCESS_RUNS = 3;

interface Entry {
  readonly file: string;
  readonly optimum?: string;
  readonly authors_seconds?: string;
}

interface Timing {
  readonly seconds: number;
  readonly byPhase: Map<Phase, number>;
}

interface Measurement {
  readonly entry: Entry;
  readonly name: string;
  readonly vertices: number;
  readonly found: string;
  readonly warm: Timing;
  readonly whole: ProcessRun;
}

export async function run([folder = publicPath('polygons')]: string[]): Promise<void> {
  if (!existsSync(folder)) return console.log(`\nSkipped the solver's benchmark: there is no folder ${folder}.`);
  const title = 'Largest dispersion: medians of warm runs by phase in ms, and of whole processes';
  const row = startTable(title, ['polygon', 'vertices', 'optimum', ...PHASES, 'warm', 'authors', 'process', 'memory']);
  const results = [];
  for (const entry of entriesOf(folder)) {
    const result = await measure(folder, entry);
    const { name, vertices, found, warm, whole } = result;
    results.push(result);
    row(
      name,
      vertices,
      isWrong(result) ? `${found}, NOT ${entry.optimum}` : found,
      ...PHASES.map((phase) => (warm.byPhase.get(phase) ?? 0).toFixed(1)),
      inMilliseconds(warm.seconds),
      entry.authors_seconds ? inSeconds(Number(entry.authors_seconds)) : '',
      inSeconds(whole.seconds),
      `${Math.round(whole.megabytes)} MB`,
    );
  }
  if (results.some(isWrong)) process.exitCode = 1;
}

function entriesOf(folder: string): Entry[] {
  const listing = join(folder, 'optima.tsv');
  if (!existsSync(listing)) return readdirSync(folder).flatMap((file) => (POLYGON_FILE.test(file) ? { file } : []));
  const [header, ...rows] = readFileSync(listing, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split('\t'));
  return rows.map((cells) => ({ file: '', ...Object.fromEntries(header.map((column, i) => [column, cells[i]])) }));
}

async function measure(folder: string, entry: Entry): Promise<Measurement> {
  const path = join(folder, entry.file);
  const { polygon } = await readInstance(path, { part: 'largest' });
  const whole = await medianRun(PROCESS_RUNS, () =>
    runDagp(['solve', path, '--part', 'largest', '--json', '--time-limit', `${TIME_LIMIT}`]),
  );
  if (!whole.stdout) throw new Error(`${path}: ${whole.stderr}`);
  const { status, dispersion, upperBound } = JSON.parse(whole.stdout) as Record<string, string>;
  const found =
    status === 'optimal' ? `${dispersion}` : status === 'feasible' ? `${dispersion} to ${upperBound}` : status;
  const warm = await medianRun(WARM_RUNS, () => timePhases(polygon));
  return { entry, name: entry.file.replace(/\..*/, ''), vertices: polygon.xs.length, found, warm, whole };
}

async function timePhases(polygon: Polygon): Promise<Timing> {
  // A copy, so that nothing that an earlier run has kept with the polygon is used again.
  const fresh = structuredClone(polygon);
  const byPhase = new Map<Phase, number>();
  const start = performance.now();
  let current = { phase: PHASES[0] as Phase, since: start };
  const enter = (phase: Phase): void => {
    const now = performance.now();
    byPhase.set(current.phase, (byPhase.get(current.phase) ?? 0) + now - current.since);
    current = { phase, since: now };
  };
  await solve(fresh, {
    shouldStop: () => performance.now() > start + 1000 * TIME_LIMIT,
    onProgress: ({ phase }) => phase && enter(phase),
  });
  enter('verify');
  return { seconds: (current.since - start) / 1000, byPhase };
}

/** An optimum that is not known starts with the word "unknown". Bounds from a run that was cut short must admit it. */
function isWrong({ entry: { optimum }, found }: Measurement): boolean {
  if (!optimum || optimum.startsWith('unknown') || found === 'unknown') return false;
  const [low, high = low] = found.split(' to ').map(valueOf);
  return !(low <= valueOf(optimum) && valueOf(optimum) <= high);
}

function valueOf(distance: string): number {
  const [numerator, denominator = 1] = distance.replace('infinity', 'Infinity').split('/').map(Number);
  return numerator / denominator;
}

const inMilliseconds = (seconds: number): string => `${(1000 * seconds).toFixed(1)} ms`;
