import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from './support/cli.js';

const sources = readdirSync(`${root}/src`, { recursive: true, encoding: 'utf8' }).filter(
  (file) => file.endsWith('.ts') && !file.startsWith('generated/'),
);

/** Paths from `src`, and package names as they are. */
function importsOf(file: string) {
  const text = readFileSync(`${root}/src/${file}`, 'utf8');
  const names = [...text.matchAll(/(?:from |import\()'([^']+)'/g)].map(([, name]) => name);
  return names.map((name) =>
    name.startsWith('.') ? `src/${join(dirname(file), name).replace(/\.js$/, '.ts')}` : name,
  );
}

test.each([
  ['support', []],
  ['graph', []],
  ['geometry', []],
  ['formula', ['graph']],
  ['gadgets', ['geometry']],
  ['reduction', ['formula', 'graph', 'geometry', 'gadgets']],
  ['solver', ['geometry']],
])('src/%s imports only from src/support and %j', (folder, allowed) => {
  const imported = sources.filter((file) => file.startsWith(`${folder}/`)).flatMap(importsOf);
  const folders = new Set(imported.flatMap((name) => /^src\/(\w+)\//.exec(name)?.[1] ?? []));
  expect(folders.add(folder).add('support')).toEqual(new Set([folder, 'support', ...allowed]));
});

test('only the entry points stand at the top of src', () => {
  expect(sources.filter((file) => !file.includes('/')).toSorted()).toEqual(['index.ts', 'node.ts', 'testing.ts']);
});

test("only the CLI and what deals with files, threads and other programs use Node's own modules", () => {
  const users = sources.filter((file) => importsOf(file).some((name) => name.startsWith('node:')));
  expect([...new Set(users.map((file) => file.split('/')[0]))].toSorted()).toEqual([
    'cli',
    'files',
    'outside',
    'suite',
    'threads',
  ]);
});

test("the verifier does not reach the solver's encoding", () => {
  const reached = new Set(['src/solver/verify.ts']);
  for (const name of reached)
    if (name.startsWith('src/')) for (const next of importsOf(name.slice(4))) reached.add(next);
  expect([...reached].filter((name) => name.startsWith('src/solver/'))).toEqual([
    'src/solver/verify.ts',
    'src/solver/distance.ts',
  ]);
});
