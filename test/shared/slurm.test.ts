import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bin, dagp, root, scratch } from '../support/cli.js';

const isInstalled = ['/usr/sbin/slurmctld', '/usr/sbin/slurmd', '/usr/bin/sbatch'].every(existsSync);
// Only root may do this, and not in every container.
const hasNamespaces = spawnSync('unshare', '--net --uts --pid --mount-proc --fork true'.split(' ')).status === 0;

test.runIf(isInstalled && hasNamespaces)('a job array on a Slurm cluster solves a whole suite', () => {
  const cwd = scratch();
  expect(dagp('generate suite --out S --family hall --variables 10,20 --count 4'.split(' '), { cwd }).status).toBe(0);
  const submit = ['sbatch', '--wait', '--array=1-3', join(root, 'slurm/run-suite.sbatch'), 'S', '--out', 'R'];
  const env = { ...process.env, DAGP: `${process.execPath} ${bin}` };
  const options = { cwd, env, encoding: 'utf8', timeout: 300_000 } as const;
  const { status, stderr } = spawnSync(join(root, 'scripts/with-slurm.sh'), submit, options);
  expect(status, stderr).toBe(0);

  const read = (file) => readFileSync(join(cwd, file), 'utf8');
  const logs = readdirSync(cwd).filter((file) => file.startsWith('slurm-'));
  expect(logs.map((log) => /(\d) of \1 instances solved/.exec(read(log))?.[1])).toEqual(['3', '3', '2']);
  expect(read('R/results.csv').match(/,(verified|agrees),/g)).toHaveLength(8);
});
