import { readFileSync } from 'node:fs';
import type { GadgetFile } from '../../src/gadgets/file.js';
import { root } from './cli.js';

export const builtIn = (path: string): GadgetFile => JSON.parse(readFileSync(`${root}/gadgets/${path}.json`, 'utf8'));

/** A built-in gadget with some fields replaced, and with one port moved if `move` says so. */
export function mutant(
  path: string,
  fields: Partial<GadgetFile>,
  move?: [name: string, at: number | string],
): GadgetFile {
  const gadget = builtIn(path);
  const ports = gadget.ports?.map((port) => (port.name === move?.[0] ? { ...port, at: move[1] } : port));
  return { ...gadget, ports, ...fields };
}

const crossover = builtIn('polyomino/crossover');
const widening = builtIn('rational/widening');

/** A wrong gadget of every kind that gets placed. Each is a fine polygon, with the wrong port table. */
export const BROKEN = {
  variable: mutant(
    'integer/variable-tee',
    {
      rooms: [
        [0, 0, 11, 1],
        [3, 2, 8, 5],
      ],
    },
    ['t', 9],
  ),
  '3-clause': mutant('integer/3-clause', { rooms: [[-1, 0, 8, 1]] }, ['c', 6]),
  '2-clause': mutant('integer/2-clause', { rooms: [[-6, 0, 4, 1]], corridors: [] }),
  bend: mutant('integer/bend', { rooms: [[0, 0, 3, 8]], corridors: [] }),
  widening: mutant('rational/widening', { rooms: widening.rooms.with(0, ['-2-τ', 0, '14+9τ', 1]) }, ['b', '12+9τ']),
  crossover: mutant('polyomino/crossover', { rooms: crossover.rooms.with(0, [-1, 0, 5, 1]) }),
  link: mutant('integer/2-clause', { name: 'link', kind: 'link', table: [['a', 'b']] }),
};
