import { classify } from '../src/geometry/classify.js';
import { randomOffice, type RandomOfficeOptions } from '../src/geometry/generators/random-office.js';
import { solveByDynamicProgram } from '../src/solver/offices/dynamic-program.js';
import { solveWorstCase } from '../src/solver/offices/worst-case.js';
import { verify } from '../src/solver/verify.js';
import type { Exact } from '../src/geometry/exact.js';
import type { Polygon } from '../src/geometry/polygon.js';

interface Case {
  readonly name: string;
  readonly office: RandomOfficeOptions;
  readonly solve: (polygon: Polygon) => { guards?: number[]; dispersion?: Exact };
  readonly seeds: number;
  readonly targetSeconds?: number;
}

const MILLION = { vertices: 1_000_000, holes: true, independent: false };
const worstCase = { solve: solveWorstCase, seeds: 1, targetSeconds: 10 };
const program = { solve: solveByDynamicProgram as Case['solve'], seeds: 10, targetSeconds: 5 };

const CASES: Case[] = [
  { ...worstCase, name: 'three phases, tight', office: MILLION },
  { ...worstCase, name: 'wall walk, tight', office: { ...MILLION, denominator: 1000 } },
  ...(['tight', 'roomy'] as const).flatMap((spacing) => [
    {
      ...program,
      name: `dp, a room with 200 corridors, ${spacing}`,
      office: { vertices: 4, hub: 200, independent: true, spacing },
    },
    { ...program, name: `dp, ${spacing}`, office: { vertices: 1600, independent: true, spacing } },
  ]),
  {
    ...program,
    name: 'dp, tight, in millionths',
    office: { vertices: 1600, independent: true, denominator: 1_000_000 },
  },
  { name: 'dp, tight', office: { vertices: 100_000, independent: true }, solve: program.solve, seeds: 1 },
];

function timed<T>(work: () => T): { result: T; wall: number; cpu: number } {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  const result = work();
  const { user, system } = process.cpuUsage(usage);
  return { result, wall: (performance.now() - start) / 1000, cpu: (user + system) / 1e6 };
}

/** Times each algorithm from the bare boundary to the guards and their dispersion. Arguments select cases by name. */
export async function run(args: string[]): Promise<void> {
  console.log('| work | vertices | offices | slowest, s | its CPU time, s | target, s | its dispersion |');
  console.log('|---|--:|--:|--:|--:|--:|--:|');
  for (const { name, office, solve, seeds, targetSeconds } of CASES) {
    if (!args.every((word) => name.includes(word))) continue;
    const runs = Array.from({ length: seeds }, (_, seed) => {
      const { polygon } = randomOffice({ ...office, seed: seed + 1 });
      const { result, wall, cpu } = timed(() => solve(polygon));
      const verdict = verify(polygon, result.guards ?? []);
      if (!verdict.valid || verdict.dispersion !== result.dispersion)
        throw new Error(`${name}: the verifier disagrees`);
      return { polygon, dispersion: result.dispersion, wall, cpu };
    });
    const { polygon, dispersion, wall, cpu } = runs.reduce((a, b) => (b.wall > a.wall ? b : a));
    const row = (...cells: Exact[]): void => console.log(`| ${cells.join(' | ')} |`);
    const vertices = polygon.xs.length.toLocaleString('en');
    row(name, vertices, seeds, wall.toFixed(2), cpu.toFixed(2), targetSeconds ?? '', dispersion ?? '');
    if (solve !== solveWorstCase) continue;
    const info = timed(() => classify(polygon));
    row('classifying that office', vertices, 1, info.wall.toFixed(2), info.cpu.toFixed(2), '', '');
  }
}
