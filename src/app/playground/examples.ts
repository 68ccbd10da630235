// What each tab offers to start from. It opens with the first.
import { writeInstance } from '../../formats/json/instance-writer.js';
import type { GadgetFile } from '../../gadgets/file.js';
import { randomOffice } from '../../geometry/generators/random-office.js';
import { builtInGadgets } from '../../certify/built-in.js';
import { withGadget } from './gadget-file.js';
import { withSource, type TabName, type TabState, type Work } from './state/work.js';

type Texts = Record<string, () => string>;
type Examples = Record<string, (state: TabState) => TabState>;

const FORMULAS: Texts = {
  'From the paper': () =>
    'c A 0 ends each clause,\nc and -3 means "not x3".\np cnf 4 4\n1 2 -3 0\n-1 -2 4 0\n-1 3 -4 0\n-2 -3 -4 0\n',
  'One clause': () => 'p cnf 3 1\n1 -2 3 0\n',
  Unsatisfiable: () => 'p cnf 2 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n',
  'Not planar': () => 'p cnf 3 3\n1 2 3 0\n-1 -2 3 0\n1 -2 -3 0\n',
  Pigeonholes: () =>
    'c 3 pigeons in 2 holes.\np cnf 6 9\n1 2 0\n3 4 0\n5 6 0\n-1 -3 0\n-1 -5 0\n-3 -5 0\n-2 -4 0\n-2 -6 0\n-4 -6 0\n',
};

const POLYGONS: Texts = {
  'A courtyard': () =>
    'POLYGON ((0 0, 6 0, 6 2, 9 2, 9 0, 16 0, 16 5, 14 5, 14 10, 8 10, 8 8, 5 8, 5 11, 0 11, 0 7, 2 7, 2 4, 0 4, 0 0),\n(5 4, 5 6, 11 6, 11 4, 5 4))\n',
  'An empty grid': () => '',
  'A random office': () => [...writeInstance(randomOffice({ vertices: 120, holes: true, seed: 3 }))].join(''),
};

const shipped = builtInGadgets().filter(({ ports = [] }) => ports.length > 0);
const entryOf = (file: GadgetFile) =>
  [`${file.family}: ${file.name}`, (state: TabState) => withGadget(state, file)] as const;

const GADGETS: Examples = {
  ...Object.fromEntries(shipped.filter(({ family, name }) => family === 'integer' && name === 'bend').map(entryOf)),
  'An empty grid': (state) => ({ fields: { family: state.fields.family }, drawn: undefined, step: undefined }),
  ...Object.fromEntries(shipped.map(entryOf)),
};

function examplesOf(texts: Texts): Examples {
  const entries = Object.entries(texts);
  return Object.fromEntries(entries.map(([name, text]) => [name, (state: TabState) => withSource(state, text())]));
}

const BY_TAB = { formula: examplesOf(FORMULAS), gadget: GADGETS, polygon: examplesOf(POLYGONS) };

export function examplesFor(tab: TabName): string[] {
  return Object.keys(BY_TAB[tab]);
}

export function withExample(tab: TabName, state: TabState, example: string): TabState {
  const next = BY_TAB[tab][example](state);
  return { ...next, fields: { ...next.fields, example } };
}

export function firstWork(): Work {
  const first = (tab: TabName): TabState => withExample(tab, { fields: {} }, examplesFor(tab)[0]);
  return { formula: first('formula'), gadget: first('gadget'), polygon: first('polygon') };
}
