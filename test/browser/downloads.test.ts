// A download is the picture on the screen.
import { writeFileSync } from 'node:fs';
import { Resvg } from '@resvg/resvg-js';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { parseInstance } from '../../src/formats/polygon/parse-instance.js';
import { COLOURS, GADGET_TONES } from '../../src/render/scene/palette.js';
import { rgb } from '../render/scene/colour-vision.js';
import { downloaded, pixelsOf, screenOf, screenshot, screenshotPath } from './browser.js';
import { drop, FORMULA, hasTable, pen, press, textOf, usePlayground } from './playground.js';

const play = usePlayground();

const { room, guard, path, trueWire, unseen, highlight } = COLOURS;
const VARIABLE = GADGET_TONES.variable.room;

/** Where each box lies within the first, from 0 to 1. */
function relative([whole, ...boxes]: number[][]) {
  return boxes.flatMap((box) => box.map((at, k) => (at - whole[k % 2]) / (whole[2 + (k % 2)] - whole[k % 2])));
}

/** Downloads the SVG, whose colours must lie as they do on the canvas, measured against the first. Returns its words. */
async function expectDownloadAsShown(
  page: Page,
  name: string,
  colours: string[],
  canvas: 'picture' | 'page' = 'picture',
) {
  const { text } = await downloaded(page, '#download-svg');
  await screenshot(page, `download-${name}-screen`);
  writeFileSync(screenshotPath(`download-${name}`), new Resvg(text).render().asPng());
  // The board shows a legend beside its canvas, unless that is a part of a finished figure.
  const hasLegend = (await page.textContent('#legend')) !== '';
  const bare = !hasLegend ? text : text.replaceAll(/^<g class="(legend|notes|grid)".*?<\/g>/gm, '');
  const { pixels, width } = new Resvg(bare, { shapeRendering: 1, font: { loadSystemFonts: false } }).render();
  const [inFile, onScreen]: number[][][] = [[], []];
  for (const colour of colours) {
    const wanted = rgb(colour);
    const box = [Infinity, Infinity, -Infinity, -Infinity];
    for (let i = 0; i < pixels.length; i += 4) {
      if (wanted.some((value, channel) => Math.abs(pixels[i + channel] - value) > 1)) continue;
      const [x, y] = [(i / 4) % width, Math.floor(i / 4 / width)];
      box.splice(0, 4, Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x + 1), Math.max(box[3], y + 1));
    }
    const { left, top, right, bottom } = await pixelsOf(page, canvas, wanted);
    inFile.push(box);
    onScreen.push([left, top, right, bottom]);
  }
  expect(relative(inFile)).toEqual(relative(onScreen).map((at) => expect.closeTo(at, 1)));
  const shapeOf = ([[x0, y0, x1, y1]]: number[][]) => Math.atan2(y1 - y0, x1 - x0);
  expect(shapeOf(inFile)).toBeCloseTo(shapeOf(onScreen), 1);
  expect(inFile.flat().every(Number.isFinite)).toBe(true);
  return text
    .replaceAll(/<\/?tspan[^>]*>/g, '')
    .replaceAll(/<[^>]*>/g, ' ')
    .replaceAll(/\s+/g, ' ');
}

test("Draw gives the drawing, and Explore the visitor's guards with their ℓ and the pair that is too close", async () => {
  const { page, field, reports } = await play('Polygon');
  await field('source').fill('POLYGON ((0 0, 8 0, 8 6, 6 6, 6 2, 2 2, 2 6, 0 6, 0 0))');
  await reports('The optimum is 14');
  const drawing = await downloaded(page, '#download-svg');
  await press(page, 'Explore');
  await page.click('#clear');
  const at = await screenOf(page, [0, 0, 8, 6]);
  for (const x of [2, 6]) await page.mouse.click(...at(x, 2));
  await page.fill('#distance', '9/2');
  const words = await expectDownloadAsShown(page, 'explore', [room, guard, path]);
  expect(words).toMatch(/ℓ = (9\/2|4\.5)\. The guards have dispersion 4\..*too close/);
  expect((await downloaded(page, '#download-tex')).text).toMatch(/\\ell.*too close/s);
  expect(JSON.parse((await downloaded(page, '#download-json')).text).distance).toBe('9/2');

  await press(page, 'Draw');
  expect(await expectDownloadAsShown(page, 'draw', [room, guard, path])).toContain('closest pair');
  expect(await downloaded(page, '#download-svg')).toEqual(drawing);
  expect(JSON.parse((await downloaded(page, '#download-json')).text).distance).toBeUndefined();

  await field('example').selectOption('An empty grid');
  const { draw } = await pen(page);
  await draw('Floor', [3, 2, 6, 4]);
  await draw('Floor', [9, 6]);
  await reports('in 2 pieces');
  expect(await expectDownloadAsShown(page, 'pieces', [room])).not.toContain('guard');
});

test('each step of the reduction is downloaded as shown, with its highlight and its zoom', async () => {
  const { page, field, reports } = await play('Formula');
  await drop(page, 'mine.cnf', textOf(FORMULA));
  await page.locator('#clauses li:nth-child(3):last-child').waitFor();
  await reports('equivalent');
  await page.getByRole('switch', { name: 'Value of x3' }).click();
  const json = await downloaded(page, '#download-json');
  expect([json.name, (await parseInstance(json.text)).provenance!.source]).toEqual(['mine.json', FORMULA]);
  expect(await expectDownloadAsShown(page, 'polygon', [guard, trueWire, unseen])).toContain('violates C3');

  await page.getByRole('button', { name: 'Highlight C2' }).click();
  for (let presses = 0; presses < 3; presses++) await page.click('#zoom-in');
  await page.getByRole('button', { name: 'Show unseen floor' }).click();
  await page.getByRole('button', { name: 'Highlight C3' }).click();
  expect(await expectDownloadAsShown(page, 'zoomed', [guard, highlight, unseen])).toContain('chosen');
  await page.click('#fit');

  const step = (name: string) => page.locator('#step-list').getByText(name).click();
  await step('Formula');
  const words = await expectDownloadAsShown(page, 'formula', ['#fff2b0', unseen], 'page');
  expect(words).toContain('These values violate 1.');
  expect((await downloaded(page, '#download-svg')).text).not.toContain('class="walls"');
  await step('Gadgets');
  expect(await expectDownloadAsShown(page, 'gadgets', [VARIABLE, GADGET_TONES['3-clause'].room])).not.toContain(
    'guard',
  );
  await step('Graph');
  expect(await downloaded(page, '#download-tex')).toEqual({
    name: 'mine.tex',
    text: expect.stringContaining('negative literal'),
  });
  await field('example').selectOption('One clause');
  await page.locator('#clauses li:only-child').waitFor();
  expect(await page.textContent('[aria-current=step]')).toBe('Graph');
});

test('a gadget is downloaded with the guards that are shown, or as its figure', async () => {
  const { page } = await play('Gadget');
  await hasTable(page, 'with the table');
  await page.getByRole('button', { name: 'Show the guards that cover {b}' }).click();
  expect(await expectDownloadAsShown(page, 'gadget', [room, guard, trueWire])).toContain('covered wire');
  expect((await downloaded(page, '#download-tex')).text).toMatch(/dagp grid\S* style=\{draw=dagp-/);
  await press(page, 'Figure');
  await page.locator('#pointer').waitFor();
  expect(await expectDownloadAsShown(page, 'figure', [guard, trueWire])).toContain('bend');
});
