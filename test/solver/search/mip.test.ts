import { expect, onTestFinished, test, vi } from 'vitest';
import { randomOffice } from '../../../src/geometry/generators/random-office.js';
import * as highs from '../../../src/solver/search/highs.js';
import { solve } from '../../../src/solver/solve.js';

test.each([
  ['optimal', undefined],
  ['infeasible', 3],
] as const)('a wrong "%s" from HiGHS is not passed on', async (outcome, distance) => {
  const careless = vi.spyOn(highs, 'minimize').mockResolvedValue(outcome);
  onTestFinished(() => careless.mockRestore());
  const { polygon } = randomOffice({ vertices: 40 });
  await expect(solve(polygon, { method: 'mip', distance })).rejects.toThrow(
    'HiGHS ruled out a dispersion that guards can reach',
  );
});
