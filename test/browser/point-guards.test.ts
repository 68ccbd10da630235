import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { root } from '../support/cli.js';
import { screenOf, screenshot } from './browser.js';
import { drop, press, usePlayground } from './playground.js';

const play = usePlayground();
const fixture = (name: string) => readFileSync(`${root}/test/solver/points/fixtures/${name}`, 'utf8');

test('the playground solves for point guards, and a visitor places them anywhere', async () => {
  const { page, field, reports } = await play('Polygon');
  const verdict = (text: string) => page.locator('#verdict', { hasText: text }).waitFor();
  await drop(page, 'thirds.wkt', fixture('thirds.wkt'));
  await reports('The optimum is 4, with');
  await drop(page, 'S.json', fixture('thirds.solution.json'));
  await reports('The optimum is 16/3, with 3 point guards');
  expect(await field('guards').inputValue()).toBe('anywhere');
  await verdict('dispersion 16/3');

  const at = await screenOf(page, [0, 0, 5, 4]);
  await page.mouse.click(...at(4 / 3, 0));
  await verdict('2 guards leave floor unseen');
  await page.mouse.click(...at(1.5, 1.5));
  await page.mouse.click(...at(0.5, 0.5));
  await verdict('3 guards see everything');
  await verdict('dispersion 4: 1 pair is closer');
  await screenshot(page, 'playground-point-guards');
  await page.keyboard.press('w');
  await page
    .getByText(/^Point at \(1\/2, /)
    .first()
    .waitFor();

  await page.reload();
  await verdict('dispersion 4: 1 pair is closer');
  await press(page, 'Back to the solver’s answer');
  await verdict('dispersion 16/3');
});
