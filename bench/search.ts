// Whole families of gadgets for other distances, and how far the exhaustive search reaches.
import { join } from 'node:path';
import type { SearchResult } from '../src/search/search.js';
import type { GadgetCertificate } from '../src/certify/certificates.js';
import { inSeconds, runDagp, scratchFolder, startTable, succeed } from './measure.js';

const NAMES = ['variable', 'variable-fork', '3-clause', '2-clause', 'bend', 'link'];
const SEARCHES = [
  { family: 'polyomino', distances: [4, 5, 6, 7, 8], seconds: 60 },
  { family: 'integer', distances: [4, 5, 6], seconds: 120 },
];

export function run(): void {
  families();
  crossovers();
  exhaustive();
}

function families(): void {
  const columns = ['family', 'distance', 'time', 'shapes', ...NAMES, 'self-test'];
  const row = startTable('Searching for whole families: the vertices of each gadget', columns);
  for (const { family, distances, seconds } of SEARCHES) {
    for (const distance of distances) {
      const folder = scratchFolder();
      const flags = `--family ${family} --distance ${distance} --time-limit ${seconds} --json`.split(' ');
      const search = runDagp(['search', ...flags, '--out', folder]);
      const { status, shapes, cutShort } = JSON.parse(search.stdout) as SearchResult;
      const gadgets = certificatesIn(folder);
      const sizes = NAMES.map((name) => gadgets.find((gadget) => gadget.name === name)?.vertices ?? 'not found');
      const tested = status === 'found' && runDagp(['selftest', '--gadgets', folder, '--out', join(folder, 'faults')]);
      const verdict = tested ? (tested.status === 0 ? 'passed' : 'failed') : '';
      row(family, distance, `${inSeconds(search.seconds)}${cutShort ? ', cut short' : ''}`, shapes, ...sizes, verdict);
    }
  }
}

function crossovers(): void {
  const row = startTable('Searching for a polyomino crossover', ['distance', 'time', 'shapes', 'vertices']);
  for (const distance of SEARCHES[0].distances) {
    const folder = scratchFolder();
    const search = succeed(['search', ...`--kind crossover --distance ${distance} --json`.split(' '), '--out', folder]);
    const [{ vertices }] = certificatesIn(folder);
    row(distance, inSeconds(search.seconds), (JSON.parse(search.stdout) as SearchResult).shapes, vertices);
  }
}

function certificatesIn(folder: string): GadgetCertificate[] {
  return (JSON.parse(succeed(['gadgets', folder, '--json']).stdout) as { gadgets: GadgetCertificate[] }).gadgets;
}

function exhaustive(): void {
  const row = startTable('Trying every thin polyomino at distance 3', ['kind', 'cells', 'time', 'shapes', 'result']);
  for (const [kind, cells] of [
    ['bend', 10],
    ['variable', 9],
  ] as const) {
    const flags = `--distance 3 --kind ${kind} --exhaustive --max-cells ${cells} --json`.split(' ');
    const search = succeed(['search', ...flags, '--out', scratchFolder()]);
    const { status, shapes } = JSON.parse(search.stdout) as SearchResult;
    row(kind, cells, inSeconds(search.seconds), shapes, status);
  }
}
