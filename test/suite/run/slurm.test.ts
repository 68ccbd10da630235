// test/shared/slurm.test.ts runs the script on a real cluster.
import { expect, test } from 'vitest';
import { root, shell } from '../../support/cli.js';

function task(id, min, max, count) {
  const variables = Object.entries({ ID: id, MIN: min, MAX: max, COUNT: count });
  const settings = variables.map(([name, value]) => `SLURM_ARRAY_TASK_${name}=${value}`).join(' ');
  return shell(`${settings} SLURM_CPUS_PER_TASK=4 DAGP='printf %s,' bash slurm/run-suite.sbatch 'a b' --out R`, root);
}

test('each task of an array takes its shard, wherever the array starts', () => {
  expect(task(3, 1, 8, 8).stdout).toBe('run,--shard,3/8,--jobs,4,a b,--out,R,');
  expect(task(0, 0, 3, 4).stdout).toContain('--shard,1/4,');
  expect(task(5, 5, 5, 1).stdout).toContain('--shard,1/1,');
});

test('an array with gaps is refused, and so is a job that is no array', () => {
  expect(task(1, 1, 7, 3)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('gaps') });
  expect(task('', '', '', '')).toMatchObject({ stdout: '', stderr: expect.stringContaining('--array=1-N') });
});
