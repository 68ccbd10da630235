import { expect, test } from 'vitest';
import { dagp } from '../support/cli.js';

const generate = (words) => dagp(['generate', ...words.split(' ')]).stdout;
const run = (words, input) => dagp([...words.split(' '), '-'], { input });
const json = (command, flags, input) => JSON.parse(dagp([command, '-', '--json', ...flags], { input }).stdout);

test('info describes a generated family', () => {
  expect(run('info', generate('family ratio -k 3')).stdout).toMatchInlineSnapshot(`
    "vertices     36
    holes        4
    bounds       (0, 0) to (31, 7)
    integer      yes
    office-like  yes: 3 rooms, 6 corridors
    independent  no: the corridors (1, 1) to (2, 3) and (1, 4) to (2, 6) are dependent
    polyomino    yes
    thin         yes
    unit-spaced  yes
    "
  `);
});

test('info says why a polygon is no office', () => {
  expect(json('info', [], 'POLYGON ((0 0, 2 0, 2 0.5, 1 0.5, 1 2, 0 2, 0 0))')).toMatchInlineSnapshot(`
    {
      "bounds": [
        0,
        0,
        2,
        2,
      ],
      "closeVertices": [
        [
          2,
          0,
        ],
        [
          2,
          "1/2",
        ],
      ],
      "holes": 0,
      "independent": false,
      "integer": false,
      "officeLike": false,
      "polyomino": false,
      "thin": true,
      "unitSpaced": false,
      "version": 1,
      "vertices": 6,
      "whyNotOfficeLike": "the wall from the corner (2, 0.5) breaks off at (1, 0.5) and does not go on",
    }
  `);
});

test('every method solves a generated office', () => {
  const office = generate('office --vertices 200 --independent --hub 8 --seed 3');
  const [program, sat, phases] = ['dp', 'sat', 'worst-case'].map((m) => json('solve', ['--method', m], office));
  expect(program).toMatchObject({ status: 'optimal', dispersion: sat.dispersion });
  expect(phases).toMatchObject({ status: 'feasible' });
  expect(phases.phases).toHaveLength(phases.guards.length);
  expect(phases.dispersion).toBeGreaterThanOrEqual(3);
  expect(phases.dispersion).toBeLessThanOrEqual(sat.dispersion);
});

test('the dynamic program refuses a hole with exit code 2', () => {
  expect(run('solve --method dp', generate('family three'))).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('there is a hole with a corner at (2, 1)'),
  });
});

test("the packing's parameters are read exactly", () => {
  expect(json('solve', [], generate('family packing --epsilon 0.1 --tau 1/97')).dispersion).toBe('196/97');
});
