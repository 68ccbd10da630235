import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseDimacs } from '../../src/formats/dimacs/dimacs.js';
import { FAMILIES } from '../../src/gadgets/gadget.js';
import { dagp, scratch, shared } from '../support/cli.js';

const p3sat = readdirSync(`${shared}/p3sat`).map((file) => [`p3sat/${file}`, file.split('-')[0]]);
const [, ...rows] = readFileSync(`${shared}/cnf/SOURCES.tsv`, 'utf8').trim().split('\n');
const small = rows
  .map((row) => row.split('\t'))
  .filter(([, , , clauses]) => Number(clauses) <= 25)
  .map(([file, status]) => [`cnf/${file}`, status.toLowerCase()]);

const literalsIn = (file: string) => parseDimacs(readFileSync(join(shared, file), 'utf8')).clauses.flat().length;
const cases = FAMILIES.flatMap((family) => [...p3sat, ...small].map(([file, status]) => [file, status, family]));

// Point guards are much slower to decide.
test.each(cases.filter(([file, , family]) => family !== 'tower' || literalsIn(file) <= 33))(
  '%s is %s in the %s family',
  (file, expected, family) => {
    const { status, stdout } = dagp(['check', join(shared, file), '--family', family, '--json']);
    expect(JSON.parse(stdout)).toMatchObject({ formula: expected, polygon: expected, equivalent: true });
    expect(status).toBe(0);
  },
);

test.each([
  ['with crossover gadgets', [], 28_000, 4_000_000],
  ['without them', ['--gadgets', 'classic'], 85_712, 8_000_000],
])('uf20-01.cnf compiles to a compact independent office, %s', (_, flags, vertices, area) => {
  const instance = join(scratch(), 'uf20.json');
  expect(dagp(['compile', `${shared}/cnf/uf20-01.cnf`, ...flags, '-o', instance]).status).toBe(0);
  const facts = JSON.parse(dagp(['info', instance, '--json']).stdout);
  expect(facts).toMatchObject({ officeLike: true, independent: true, integer: true });
  expect(facts.vertices).toBeLessThanOrEqual(vertices);
  const [x0, y0, x1, y1] = facts.bounds;
  expect((x1 - x0) * (y1 - y0)).toBeLessThan(area);
});

const [, ...satlib] = readFileSync(`${shared}/satlib/SOURCES.tsv`, 'utf8').trim().split('\n');

test.each(satlib.map((row) => row.split('\t')))('%s compiles to a hall of the expected size', (file, _, vertices) => {
  const instance = join(scratch(), 'hall.json');
  expect(dagp(['compile', `${shared}/satlib/${file}`, '--family', 'hall', '-o', instance]).status).toBe(0);
  const { outer, holes } = JSON.parse(readFileSync(instance, 'utf8'));
  expect(outer.length + holes.flat().length).toBe(Number(vertices));
});

test.each([
  ['satlib/uf100-01.cnf', 'sat'],
  ['cnf/uuf50-01.cnf', 'unsat'],
])('the hall of %s is %s', (file, expected) => {
  const { stdout } = dagp(['check', join(shared, file), '--family', 'hall', '--json']);
  expect(JSON.parse(stdout)).toMatchObject({ formula: expected, polygon: expected, equivalent: true });
});
