import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dagp, scratch } from '../support/cli.js';
import { expectAccessible, screenshot, useBrowser } from './browser.js';
import { usePlayground } from './playground.js';

const open = useBrowser();
const play = usePlayground();

const HOSTILE = '</script><img src=x>';
const NO = `c varname 1 ${HOSTILE}\nc varname 2 wet\np cnf 2 3\n1 0\n-1 2 0\n-2 0\n`;

async function expectReason(page, text: string) {
  await page.locator('#reason-text', { hasText: text }).waitFor();
  await page.click('#reason-picture');
  expect(await page.getAttribute('#pointer', 'aria-label')).toBe('The reason');
  await page.locator('#legend', { hasText: 'must be seen' }).waitFor();
}

test('the page of a check tells and draws the reason for its "no", and names stay text', async () => {
  const cwd = scratch();
  writeFileSync(join(cwd, 'no.cnf'), NO);
  expect(dagp('check no.cnf --family hall --out out'.split(' '), { cwd }).status).toBe(0);
  const page = await open(join(cwd, 'out/no.html'));
  await expectReason(page, `C2: ¬${HOSTILE} ∨ wet`);
  await expectAccessible(page);
  await screenshot(page, 'reason-page');
  expect(await page.locator('img').count()).toBe(0);
  await page.getByRole('switch', { name: 'Value of wet' }).click();
  expect(await page.getAttribute('#pointer', 'aria-label')).toBe('The polygon');
});

test('the playground has a reason only while its answer is a "no"', async () => {
  const { page, field, reports } = await play('Formula');
  await field('source').fill(NO);
  await expectReason(page, 'unsatisfiable together');
  await field('source').fill('1 0');
  await reports('the formula is satisfiable');
  expect(await page.isVisible('#reason')).toBe(false);
});

test('the playground says why an optimum cannot be beaten', async () => {
  const { page, field, reports } = await play('Polygon');
  await field('source').fill('POLYGON ((0 0, 5 0, 5 5, 0 5), (1 1, 2 1, 2 4, 1 4), (3 1, 4 1, 4 4, 3 4))');
  await reports('The optimum is 5');
  await page.getByRole('button', { name: 'Explore' }).click();
  await expectReason(page, 'above 5');
  await screenshot(page, 'reason-playground');
});
