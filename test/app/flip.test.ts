import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { partsOf } from '../../src/app/choice.js';
import { Model } from '../../src/app/model.js';
import { parseDimacs } from '../../src/formats/dimacs/dimacs.js';
import { satisfies } from '../../src/formula/cnf.js';
import { check } from '../../src/pipeline/check.js';
import { assignmentForGuards } from '../../src/reduction/solution-maps.js';
import { root } from '../support/cli.js';

const PAPER = parseDimacs(readFileSync(`${root}/formulas/paper.cnf`, 'utf8'));
// Two halves that share no variable.
const HALVES = {
  variables: 4,
  clauses: [
    [1, 2],
    [-1, -2],
    [3, 4],
    [-3, -4],
  ],
};

/** The guards that a flip takes away or brings in. */
function movedBy(model: Model, variable: number) {
  const before = model.guards;
  model.flip(variable);
  const after = model.guards;
  return [...before.filter((guard) => !after.includes(guard)), ...after.filter((guard) => !before.includes(guard))];
}

/** Whether a vertex is on a part of the variable, or of a clause in which it occurs. */
function belongsTo({ compiled, polygon: { xs, ys } }: Model, variable: number) {
  const { provenance } = compiled!;
  const clauses = provenance.source.clauses.flatMap((clause, i) =>
    clause.map(Math.abs).includes(variable) ? [i + 1] : [],
  );
  const boxes = [
    ...partsOf(compiled!, { form: 'source', kind: 'variable', number: variable }).boxes,
    ...clauses.flatMap((number) => partsOf(compiled!, { form: 'source', kind: 'clause', number }).boxes),
  ];
  return (v: number) => boxes.some(([x0, y0, x1, y1]) => x0 <= xs[v] && xs[v] <= x1 && y0 <= ys[v] && ys[v] <= y1);
}

describe.each(['integer', 'polyomino', 'hall'] as const)('in the %s family', (family) => {
  test('a flip moves only the guards of that variable and its clauses, and a second flip moves them back', async () => {
    const { instance, assignment } = await check(PAPER, { family });
    const model = new Model(instance, { assignment });
    const start = model.guards;
    for (const variable of [1, 2, 3, 4]) {
      const moved = movedBy(model, variable);
      expect(moved).not.toEqual([]);
      expect(moved.filter(belongsTo(model, variable))).toEqual(moved);
      model.flip(variable);
      expect(model.guards).toEqual(start);
    }
  });

  test("from a solver's guards, flips keep the distance, and the guards solve it just if the values satisfy", async () => {
    const { instance, guards } = await check(PAPER, { family });
    const met = new Set<boolean>();
    for (const first of [0, 1, 2, 3]) {
      const model = new Model(instance, { guards });
      expect(model.guards).toEqual(guards);
      // A Gray code: one flip leads to each next assignment.
      for (let step = 1; step < 8; step++) {
        model.flip(((Math.log2(step & -step) + first) % 4) + 1);
        const { verdict } = model.findings;
        met.add(verdict.valid);
        expect(verdict.tooClose).toBeFalsy();
        expect(verdict.valid).toBe(satisfies(PAPER, model.values.source));
        if (verdict.valid) expect(assignmentForGuards(instance, model.guards)).toEqual(model.values.source);
      }
    }
    expect(met.size).toBe(2);
  });
});

test("a flip leaves a solver's guards where they are in the rest of the formula", async () => {
  const { instance, guards, assignment } = await check(HALVES);
  const model = new Model(instance, { guards });
  const isFar = belongsTo(model, 3);
  const standard = new Model(instance, { assignment }).guards;
  expect(new Set(guards!.filter(isFar))).not.toEqual(new Set(standard.filter(isFar)));
  expect(movedBy(model, 1).filter(isFar)).toEqual([]);
});
