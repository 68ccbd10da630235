import { spawnSync } from 'node:child_process';
import { readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { whileLocked } from '../../src/files/lock.js';
import { scratch } from '../support/cli.js';

const enter = (folder) => whileLocked(folder, 0, async () => 'entered');

test('contenders take turns, and leave nothing behind', async () => {
  const folder = join(scratch(), 'new');
  let count = 0;
  const increase = async () => {
    const seen = count;
    await pause(5);
    count = seen + 1;
  };
  await Promise.all(Array.from({ length: 5 }, () => whileLocked(folder, 60, increase)));
  expect([count, readdirSync(folder)]).toEqual([5, []]);
});

test('a second run is refused, and told who is at work', async () => {
  const folder = scratch();
  await expect(whileLocked(folder, 0, () => enter(folder))).rejects.toThrow(`as process ${process.pid} on`);
});

test('an owner on this machine is gone with its process, and one elsewhere after a long silence', async () => {
  const folder = scratch();
  const { pid } = spawnSync(process.execPath, ['--version']);
  writeFileSync(join(folder, `.lock-${pid}-1-${hostname()}`), '');
  const far = join(folder, `.lock-${pid}-1-elsewhere`);
  writeFileSync(far, '');
  await expect(enter(folder)).rejects.toThrow('on elsewhere');
  utimesSync(far, 1, 1);
  expect([await enter(folder), readdirSync(folder)]).toEqual(['entered', []]);
});

test('an owner that was taken for dead finds out', async () => {
  const folder = scratch();
  const work = async (confirm) => {
    confirm();
    rmSync(join(folder, readdirSync(folder)[0]));
    confirm();
  };
  await expect(whileLocked(folder, 0, work)).rejects.toThrow('has taken over');
});
