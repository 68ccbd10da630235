// Installs the package as a user would, outside the checkout. This needs git, and npm's registry for the dependencies.
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { root } from '../support/cli.js';
import { attempt, run, snapshot } from './support.js';

const work = mkdtempSync(join(tmpdir(), 'dagp-package-'));
const repository = join(work, 'repository');
afterAll(() => rmSync(work, { recursive: true, force: true }));

const filesIn = (folder: string) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).toSorted();

beforeAll(() => snapshot(repository));

function packed() {
  const clone = join(work, 'clone');
  run(work, 'git', 'clone', repository, clone);
  symlinkSync(join(root, 'node_modules'), join(clone, 'node_modules'));
  run(clone, 'npm', 'pack', '--pack-destination', work);
  rmSync(clone, { recursive: true });
  return join(work, `${manifest.name}-${manifest.version}.tgz`);
}

describe.each([
  ['npm pack', packed],
  ['a git URL', () => `git+${pathToFileURL(repository).href}`],
])('installed from %s', (name, source) => {
  // The folder's name has spaces, which a URL spells differently.
  const project = join(work, `from ${name}`);
  const installed = join(project, 'node_modules', manifest.name);
  const bin = join(project, 'node_modules/.bin/dagp');
  const dagp = (...args: string[]) => run(project, bin, ...args);
  const written = (file: string) => readFileSync(join(project, file), 'latin1');

  beforeAll(() => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{"private": true}');
    run(project, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source());
    cpSync(join(root, 'formulas/paper.cnf'), join(project, 'F.cnf'));
    cpSync(join(root, 'test/formats/fixtures/yard.graphml'), join(project, 'P.graphml'));
  });

  test('every link in the README and the manual leads to a file that was installed', () => {
    const pages = [
      'README.md',
      ...filesIn(join(installed, 'docs')).flatMap((file) => (file.endsWith('.md') ? `docs/${file}` : [])),
    ];
    const targets = pages.flatMap((page) =>
      Array.from(readFileSync(join(installed, page), 'utf8').matchAll(/\]\((?!https:)([^)#]+)/g), ([, link]) =>
        join(installed, page, '..', link),
      ),
    );
    expect(targets.length).toBeGreaterThan(100);
    expect(targets.filter((target) => !existsSync(target))).toEqual([]);
  });

  test('dagp check decides formulas', () => {
    const checked = (...args: string[]) => JSON.parse(dagp('check', '--json', ...args));
    expect(checked('F.cnf')).toMatchObject({ formula: 'sat', polygon: 'sat', equivalent: true });
    const unsatisfiable = join(installed, 'formulas/p3sat/unsat-6.cnf');
    expect(checked(unsatisfiable)).toMatchObject({ formula: 'unsat', polygon: 'unsat', equivalent: true });
    expect(dagp('--version')).toBe(`${manifest.version}\n`);
  });

  test.each(['sat', 'mip'])('dagp solve finds its worker and the WebAssembly for --method %s', (method) => {
    const solution = JSON.parse(dagp('solve', 'P.graphml', '--method', method, '--json'));
    expect(solution).toMatchObject({ status: 'optimal', dispersion: 21 });
  });

  test('dagp generate suite finds its worker', () => {
    dagp('generate', 'suite', '--out', 'suite', '--variables', '10', '--count', '2');
    expect(filesIn(join(project, 'suite')).filter((file) => file.endsWith('.cnf'))).toHaveLength(2);
  });

  test.each(['clause.xz', 'clause.bz2'])('%s is unpacked', (file) => {
    expect(dagp('normalize', join(root, 'test/files/fixtures', file))).toMatch(/^p cnf /m);
  });

  test.each([
    ['svg', '<svg '],
    ['html', '</script>'],
    ['png', '\x89PNG'],
  ])('dagp render writes %s', (ending, mark) => {
    dagp('render', 'P.graphml', '-o', `P.${ending}`);
    expect(written(`P.${ending}`)).toContain(mark);
  });

  test('a typed program compiles against all three entries, and runs', () => {
    cpSync(join(root, 'test/package/consumer/use.mts'), join(project, 'use.mts'));
    run(
      project,
      join(root, 'node_modules/.bin/tsc'),
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2023',
      'use.mts',
    );
    expect(JSON.parse(run(project, process.execPath, 'use.mjs'))).toEqual({
      sameVertices: true,
      distance: 4,
      equivalent: [true, true, true, true],
      refused: [true, true],
    });
  });

  test('the main entry can be bundled for a browser', () => {
    const stdin = { contents: `export * from '${manifest.name}';`, resolveDir: project };
    const { errors } = buildSync({
      stdin,
      bundle: true,
      format: 'esm',
      platform: 'browser',
      write: false,
    });
    expect(errors).toEqual([]);
  });

  test('every gadget and schema can be imported by name', () => {
    const require = createRequire(join(project, 'package.json'));
    for (const folder of ['gadgets', 'schemas']) {
      expect(filesIn(join(installed, folder))).toEqual(filesIn(join(root, folder)));
      for (const file of filesIn(join(root, folder)).filter((each) => each.endsWith('.json'))) {
        expect(require(`${manifest.name}/${folder}/${file}`)).toEqual(require(join(root, folder, file)));
      }
    }
  });

  test('it has the licence and the citation, and no sources or tests', () => {
    const entries = readdirSync(installed);
    expect(entries).toEqual(expect.arrayContaining(['LICENSE', 'CITATION.cff']));
    expect(entries.filter((entry) => ['src', 'test', 'bench', 'scripts'].includes(entry))).toEqual([]);
  });

  test('without the optional package, only PNG is refused', () => {
    rmSync(join(project, 'node_modules/@resvg'), { recursive: true });
    const { status, stderr } = attempt(project, bin, 'render', 'P.graphml', '-o', 'without.png');
    expect(status).toBe(2);
    expect(stderr).toContain('PNG needs the optional package');
    dagp('render', 'P.graphml', '-o', 'without.svg');
    expect(written('without.svg')).toContain('<svg ');
  });
});
