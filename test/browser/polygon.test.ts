import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { COLOURS } from '../../src/render/scene/palette.js';
import { rgb } from '../render/scene/colour-vision.js';
import { dagp, scratch } from '../support/cli.js';
import { downloaded, painted, pixelsOf, screenshot, useBrowser } from './browser.js';
import { IS_FIREFOX } from './launch.js';

const open = useBrowser();

// A U: its arms' tips are 4 apart as the crow flies, but 12 by the floor.
const U = '{"outer": [[0,0],[8,0],[8,6],[6,6],[6,2],[2,2],[2,6],[0,6]]}';

function write(flags: string[] = [], name = 'u.json') {
  const folder = scratch();
  writeFileSync(join(folder, name), U);
  writeFileSync(join(folder, 'solution.json'), '{"dispersion": 8, "guards": [[0,0],[8,0]], "phases": [1,2]}');
  expect(dagp(['render', name, '-o', 'page.html', ...flags], { cwd: folder })).toMatchObject({ status: 0, stderr: '' });
  return { folder, file: join(folder, 'page.html') };
}

/** Finds the U on the screen by its paint. */
async function locate(page: Page) {
  const { left, right, bottom } = await pixelsOf(page, 'picture', rgb(COLOURS.room));
  const unit = (right - left) / 8;
  return { unit, at: (x: number, y: number): [number, number] => [left + x * unit, bottom - y * unit] };
}

async function setDistance(page: Page, text: string) {
  await page.getByLabel('distance ℓ').fill(text);
  await page.keyboard.press('Enter');
}

test('pointing at a vertex shows what it sees, and the vertices closer than ℓ by the floor', async () => {
  const page = await open(write().file);
  const { unit, at } = await locate(page);
  await setDistance(page, '6.5');
  await page.mouse.move(...at(2, 6));
  expect(await page.textContent('#readout')).toBe('Vertex at (2, 6): 2 vertices are closer than 6.5.');
  const region = await pixelsOf(page, 'pointer', rgb(COLOURS.region));
  expect(region.count / unit ** 2).toBeCloseTo(12, 0);
  expect(region.right).toBeCloseTo(at(2, 0)[0], -1);
  expect((await pixelsOf(page, 'pointer', rgb(COLOURS.ink))).bottom).toBeCloseTo(at(2, 2)[1] + 8, -1);
  await screenshot(page, 'pointing');

  await page.mouse.move(...at(4, 5));
  expect((await pixelsOf(page, 'pointer', 'any')).count).toBe(0);
  await setDistance(page, 'four');
  expect(await page.getByRole('alert').textContent()).toContain('but found "four"');
});

test('guards placed by hand show coverage and conflicts, and can be saved', async () => {
  const { folder, file } = write();
  const page = await open(file);
  const { unit, at } = await locate(page);
  const unseen = async () => (await pixelsOf(page, 'picture', rgb(COLOURS.unseen))).count;
  await setDistance(page, '5');
  await page.mouse.click(...at(2, 2));
  expect(await page.textContent('#verdict')).toContain('1 guard leaves floor unseen, first at (6, 2)');
  expect((await unseen()) / unit ** 2).toBeCloseTo(8, 0);

  await page.mouse.click(...at(6, 2));
  expect(await page.textContent('#verdict')).toMatch(/2 guards see everything.*dispersion 4: 1 pair is closer than ℓ/);
  expect(await unseen()).toBe(0);
  expect((await pixelsOf(page, 'picture', rgb(COLOURS.path))).count).toBeGreaterThan(4 * unit);
  await screenshot(page, 'conflict');

  await page.mouse.click(...at(6, 2));
  await page.mouse.click(...at(8, 6));
  expect(await page.textContent('#verdict')).toBe('✓ 2 guards see everything✓ dispersion 10, at least ℓ');
  writeFileSync(join(folder, 'saved.json'), (await downloaded(page, '#save')).text);
  expect(JSON.parse(readFileSync(join(folder, 'saved.json'), 'utf8')).guards.join(' ')).toBe('2,2 8,6');
  expect(dagp(['verify', 'u.json', 'saved.json', '--distance', '10'], { cwd: folder }).status).toBe(0);
});

test('the first click after typing ℓ counts, even if the page moves under the pointer', async () => {
  const page = await open(write().file);
  const { at } = await locate(page);
  await page.getByLabel('distance ℓ').pressSequentially('5');
  await page.mouse.click(...at(2, 2));
  expect(await page.textContent('#verdict')).toContain('1 guard');

  await page.getByLabel('distance ℓ').pressSequentially('0');
  await page.mouse.move(...at(6, 2));
  await page.mouse.down();
  // As when a phone's keyboard closes.
  await page.evaluate(() => (document.body.style.marginTop = '60px'));
  await page.mouse.up();
  expect(await page.textContent('#verdict')).toMatch(/2 guards.*1 pair is closer/);

  const before = await pixelsOf(page, 'picture', rgb(COLOURS.guard));
  await page.getByLabel('distance ℓ').pressSequentially('0');
  await page.getByRole('button', { name: 'Show guards that are too close' }).click();
  expect(await pixelsOf(page, 'picture', rgb(COLOURS.guard))).not.toEqual(before);
});

test('a solution opens with its guards, phases and dispersion, and hand edits can be undone', async () => {
  const page = await open(write(['--solution', 'solution.json']).file);
  expect(await page.inputValue('#distance')).toBe('8');
  expect(await page.textContent('#legend')).toContain('guard of phase 2');
  await page.click('#clear');
  expect(await page.textContent('#verdict')).toContain('No guards');
  await page.click('#reset');
  expect(await page.textContent('#verdict')).toBe('✓ 2 guards see everything✓ dispersion 8, at least ℓ');
});

test('the mouse pans and zooms, and a drag places no guard', async () => {
  const page = await open(write().file);
  const start = await locate(page);
  await page.mouse.move(...start.at(0, 0));
  await page.mouse.wheel(0, 150);
  await expect.poll(async () => (await locate(page)).unit).toBeCloseTo(start.unit / 1.5, 0);
  expect((await locate(page)).at(0, 0)[0]).toBeCloseTo(start.at(0, 0)[0], -1);

  await page.mouse.down();
  await page.mouse.move(start.at(0, 0)[0] + 120, start.at(0, 0)[1] - 50, { steps: 4 });
  await page.mouse.up();
  const [x, y] = (await locate(page)).at(0, 0);
  expect(x).toBeCloseTo(start.at(0, 0)[0] + 120, -1);
  expect(y).toBeCloseTo(start.at(0, 0)[1] - 50, -1);
  expect(await page.textContent('#verdict')).toContain('No guards');

  await page.click('#fit');
  expect((await locate(page)).at(8, 6)).toEqual(start.at(8, 6));
});

test('the keyboard alone moves, zooms and places guards', async () => {
  const page = await open(write().file);
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const start = await locate(page);
  await press('Tab', '-', 'Shift+ArrowRight');
  const moved = await locate(page);
  expect(moved.unit).toBeCloseTo(start.unit / 1.5, 0);
  expect(moved.at(4, 3)[0]).toBeCloseTo(start.at(4, 3)[0] - 80, -1);

  await press('0', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft');
  expect(await page.textContent('#readout')).toContain('Vertex at (0, 0)');
  await press('Enter', 'n', 'Space');
  expect(await page.textContent('#readout')).toContain('Guard at (8, 0)');
  expect(await page.textContent('#verdict')).toBe('✓ 2 guards see everythingdispersion 8');
  await press('Escape');
  expect((await pixelsOf(page, 'pointer', 'any')).count).toBe(0);
});

// Playwright has no fingers for Firefox.
test.skipIf(IS_FIREFOX)('on a phone, a tap places a guard and two fingers zoom', async () => {
  const page = await open(write().file, { viewport: { width: 390, height: 760 }, hasTouch: true });
  const start = await locate(page);
  await page.touchscreen.tap(...start.at(0, 0));
  expect(await page.textContent('#verdict')).toContain('1 guard');
  await screenshot(page, 'phone');
  await page.click('#clear');

  const device = await page.context().newCDPSession(page);
  const fingers = (gap: number) => [0, 1].map((id) => ({ id, x: 100 + id * gap, y: 300 }));
  await device.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(200) });
  await device.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: fingers(100) });
  await device.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await painted(page);
  expect((await locate(page)).unit).toBeCloseTo(start.unit / 2, 0);
});

test('titles and file names stay text', async () => {
  const title = `</title></script><b>a</b> &amp; "b" 'c' \\d <!--`;
  const titled = await open(write(['--title', title]).file);
  expect([await titled.title(), await titled.textContent('h1')]).toEqual([title, title]);
  const named = await open(write([], '<i>&lt;.json').file);
  expect(await named.textContent('h1')).toBe('<i>&lt;.json');
});
