// The playground loses no work.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { STORAGE_KEY } from '../../src/app/playground/state/shelf.js';
import { dagp, root } from '../support/cli.js';
import { downloaded, expectAccessible, screenOf, screenshot } from './browser.js';
import { drop, FORMULA, goTo, hasTable, pen, press, textOf, usePlayground } from './playground.js';

const play = usePlayground();

const U = 'POLYGON ((0 0, 8 0, 8 6, 6 6, 6 2, 2 2, 2 6, 0 6, 0 0))';
const fileAt = (path: string) => readFileSync(join(root, path), 'utf8');

const says = (page: Page, selector: string, hasText: string | RegExp) => page.locator(selector, { hasText }).waitFor();
const values = (page: Page) => page.getByRole('switch').allTextContents();
const flip = (page: Page, variable: number) => page.getByRole('switch', { name: `Value of x${variable}` }).click();
const openTab = (page: Page) => page.textContent('#tabs [aria-current]');
const json = async (page: Page) => JSON.parse((await downloaded(page, '#download-json')).text);

async function typeFormula(page: Page) {
  const tab = await goTo(page, 'Formula');
  await tab.field('source').fill(textOf(FORMULA));
  await page.locator('#clauses li:nth-child(3):last-child').waitFor();
  await tab.reports('equivalent');
  return tab;
}

/** Leaves the U under Explore, with guards on two of its vertices in place of the solver's. */
async function guardU(page: Page) {
  const tab = await goTo(page, 'Polygon');
  await tab.field('source').fill(U);
  await tab.reports('The optimum is 14');
  await press(page, 'Explore');
  await page.click('#clear');
  const at = await screenOf(page, [0, 0, 8, 6]);
  for (const x of [2, 6]) await page.mouse.click(...at(x, 2));
  await page.fill('#distance', '5');
  await hasOwnGuards(page);
  return tab;
}
const hasOwnGuards = (page: Page) => says(page, '#verdict', /2 guards see everything.*dispersion 4: 1 pair is closer/);

async function drawOn(page: Page, name: 'Gadget' | 'Polygon', strokes: [string, number[]][]) {
  const tab = await goTo(page, name);
  await tab.field('example').selectOption('An empty grid');
  const { draw } = await pen(page);
  for (const [tool, squares] of strokes) await draw(tool, squares);
  return { ...tab, draw };
}

test('a reload keeps every tab, what was tried on it, and the way back', async () => {
  const { page } = await play('Formula');
  const formula = await typeFormula(page);
  await formula.field('family').selectOption('hall');
  await says(page, '#facts', 'hall');
  await formula.reports('equivalent');
  await flip(page, 3);
  const flipped = await values(page);
  const gadget = await drawOn(page, 'Gadget', [
    ['Room', [4, 3, 7, 5]],
    ['Port', [8, 4]],
  ]);
  await gadget.field('name').fill('mine');
  await hasTable(page, 'the table {a}');
  const drawn = await json(page);
  const polygon = await drawOn(page, 'Polygon', [
    ['Floor', [3, 2, 6, 4]],
    ['Floor', [9, 2]],
  ]);

  await page.reload();
  await polygon.reports('in 2 pieces');
  await screenshot(page, 'work-reloaded');
  await press(page, 'Undo');
  await polygon.reports('infinity');
  expect((await json(page)).outer.join(' ')).toBe('3,2 7,2 7,5 3,5');
  await goTo(page, 'Gadget');
  await hasTable(page, 'the table {a}');
  expect(await json(page)).toEqual(drawn);
  await goTo(page, 'Formula');
  await formula.reports('equivalent');
  expect(await formula.field('source').inputValue()).toBe(textOf(FORMULA));
  expect(await page.textContent('#facts')).toContain('hall');
  expect(await values(page)).toEqual(flipped);

  // Not even the last keystroke waits for a pause.
  await formula.field('source').fill('p cnf 1 1\n1');
  await page.reload();
  expect(await formula.field('source').inputValue()).toBe('p cnf 1 1\n1');
});

test('a file that cannot be read gets a message, and the work stays', async () => {
  const { page } = await play('Formula');
  await typeFormula(page);
  await guardU(page);
  const stored = () => page.evaluate((key) => localStorage.getItem(key), STORAGE_KEY);
  const before = await stored();
  const files = {
    'cut.cnf': ['p cnf 2 1\n1 x 0\n', 'expected an integer'],
    'slanted.wkt': ['POLYGON ((0 0, 4 0, 4 4, 1 3, 0 0))', 'is slanted'],
    'askew.txt': ['0 0\n4 0\n4 4\n1 3\n0 0\n', 'is slanted'],
    'far.json': ['{"guards": [[0, 0]], "distance": -1}', 'far.json'],
    'cut.json': ['{"outer": [[0, 0], [4', 'cut.json'],
    'empty.txt': ['', 'the file is empty'],
    'photo.png': ['\x89PNG\0\0\0\x01\x02\x03', 'not a text file'],
    'gadget.json': ['{"version": 1, "family": "integer"}', '"name" is missing'],
    'guards.json': ['{"guards": [[-77, 1]]}', 'not a vertex'],
    'work.json': ['{"playground": 9}', 'update dispersive-agp'],
  };
  for (const name of ['Formula', 'Gadget', 'Polygon'] as const) {
    const { form } = await goTo(page, name);
    for (const [file, [content, message]] of Object.entries(files)) {
      await drop(page, file, content);
      const alert = form.getByRole('alert').filter({ hasText: file });
      expect(await alert.textContent()).toContain(message);
    }
  }
  await hasOwnGuards(page);
  await screenshot(page, 'work-refused');
  expect(await stored()).toBe(before);
});

test('a file that needs an option opens once that is given', async () => {
  const { page, field, reports } = await play('Polygon');
  await drop(page, 'two.txt', '##.###\n##.###\n');
  await field('floor').waitFor();
  await field('floor').fill('#');
  await says(page, '#polygon-form [role=alert]', '--part');
  await field('part').fill('largest');
  await reports('infinity');
  expect(await field('source').inputValue()).toBe('##.###\n##.###\n');
});

test('an example, a file and typing are undone like a stroke, on whichever tab they were made', async () => {
  const { page } = await play('Gadget');
  const gadget = await drawOn(page, 'Gadget', [['Room', [4, 3, 7, 5]]]);
  await gadget.field('example').selectOption('rational: bend');
  const polygon = await drawOn(page, 'Polygon', [['Floor', [3, 2, 6, 4]]]);
  await polygon.field('example').selectOption('A courtyard');
  await polygon.reports('The optimum is 11');
  await drop(page, 'u.wkt', U);
  await polygon.reports('The optimum is 14');
  await polygon.field('source').pressSequentially('oops');
  for (const report of ['The optimum is 14', 'The optimum is 11', 'infinity', 'Draw some floor', 'The optimum is 11']) {
    await page.keyboard.press('Control+z');
    await polygon.reports(report);
  }
  await press(page, 'Undo');
  await hasTable(page, '4 vertices');
  expect([await openTab(page), await gadget.field('family').inputValue()]).toEqual(['Gadget', 'integer']);
  expect((await json(page)).rooms).toEqual([[4, 3, 8, 6]]);
  await press(page, 'Redo');
  expect(await gadget.field('family').inputValue()).toBe('rational');
});

test('values and guards stay through an edit that is taken back, by Undo or by hand', async () => {
  const { page } = await play('Formula');
  const formula = await typeFormula(page);
  const solved = await values(page);
  await flip(page, 3);
  const flipped = await values(page);
  for (const key of ['Backspace', 'Control+z']) {
    await formula.field('source').press('Control+End');
    await formula.field('source').press('x');
    await says(page, '#text', 'There is no polygon');
    // A pause makes the next keystroke a step of its own.
    await page.waitForTimeout(1000);
    await page.keyboard.press(key);
    await formula.reports('equivalent');
    await expect.poll(() => values(page)).toEqual(flipped);
    await page.waitForTimeout(1000);
  }
  await formula.field('family').selectOption('polyomino');
  await says(page, '#facts', 'polyomino');
  expect(await values(page)).toEqual(flipped);
  await screenshot(page, 'work-flipped');
  await formula.field('family').selectOption('integer');
  await says(page, '#facts', 'integer');
  await formula.reports('equivalent');
  await press(page, 'Back to the solver’s answer');
  expect(await values(page)).toEqual(solved);

  const polygon = await guardU(page);
  await press(page, 'Draw');
  const at = await screenOf(page, [-2, -2, 10, 8]);
  for (const [tool, vertices] of [
    ['Floor', 10],
    ['Erase', 8],
  ] as const) {
    await press(page, tool);
    await page.mouse.click(...at(0.5, 6.5));
    expect(JSON.parse(await polygon.field('source').inputValue()).outer).toHaveLength(vertices);
  }
  await press(page, 'Explore');
  await hasOwnGuards(page);
  expect(await page.inputValue('#distance')).toBe('5');
});

test('a gadget that is not finished is saved as a draft that opens again, and its faults are told in words', async () => {
  const { page } = await play('Gadget');
  const room: [string, number[]] = ['Room', [2, 3, 7, 5]];
  const ports = (...squares: number[][]) => squares.map((square): [string, number[]] => ['Port', square]);
  const drafts: [[string, number[]][], string | RegExp][] = [
    [[room, ['Room', [10, 1]]], 'is not connected'],
    [[['Corridor', [2, 3, 7, 3]]], 'Draw a room'],
    [[room, ...ports([2, 6], [4, 6], [6, 6], [2, 2], [4, 2], [6, 2])], '6 ports, and the limit is 5'],
    [[room, ...ports([8, 5]), ['Room', [11, 3, 11, 7]], ['Corridor', [8, 3, 10, 3]]], 'runs into the room at (11, 3)'],
  ];
  for (const [strokes, fault] of drafts) {
    const { field } = await drawOn(page, 'Gadget', strokes);
    await hasTable(page, fault);
    expect(await page.textContent('#table-summary')).not.toMatch(/[["]/);
    const draft = await downloaded(page, page.getByRole('button', { name: 'Save the draft' }));
    await field('example').selectOption('An empty grid');
    await hasTable(page, 'Draw some floor');
    await drop(page, draft.name, draft.text);
    await hasTable(page, fault);
    expect(await downloaded(page, '#download-json')).toEqual(draft);
  }
  await screenshot(page, 'work-draft');
});

test('a file goes to its own tab from any other', async () => {
  const { page } = await play('Formula');
  const files = [
    ['Formula', 'f.cnf', textOf(FORMULA), '#formula-form .report', 'equivalent'],
    ['Formula', 'bare.txt', '1 0\n-1 0\n', '#formula-form .report', 'unsatisfiable'],
    ['Gadget', 'link.json', fileAt('gadgets/integer/link.json'), '#table-summary', '{a, b}'],
    ['Polygon', 'u.wkt', U, '#polygon-form .report', 'The optimum is 14'],
    ['Polygon', 'points.txt', '0 0\n4 0\n4 4\n0 4\n', '#polygon-form .report', 'infinity'],
  ] as const;
  for (const [own, name, content, selector, result] of files) {
    for (const wrong of (['Formula', 'Gadget', 'Polygon'] as const).filter((tab) => tab !== own)) {
      await goTo(page, wrong);
      await drop(page, name, content);
      await says(page, '#tabs [aria-current]', own);
      await says(page, selector, result);
    }
  }
});

test("saved guards open again on their polygon, and so do a solver's", async () => {
  const { cwd, page } = await play('Polygon');
  await guardU(page);
  const guards = await downloaded(page, '#save');
  await page.click('#clear');
  const formula = await typeFormula(page);
  await flip(page, 3);
  const [flipped, verdict] = [await values(page), await page.textContent('#verdict')];
  const standard = await downloaded(page, '#save');
  await flip(page, 1);
  await drop(page, standard.name, standard.text);
  await expect.poll(() => values(page)).toEqual(flipped);
  expect(await page.textContent('#verdict')).toBe(verdict);

  writeFileSync(join(cwd, 'f.json'), (await downloaded(page, '#download-json')).text);
  await drop(page, 's.json', dagp(['solve', 'f.json', '--distance', '4', '--json'], { cwd }).stdout);
  await says(page, '#verdict', /see everything.*at least ℓ/);
  expect(await page.textContent('#violated')).toBe('0');
  expect(await formula.field('source').inputValue()).toBe(textOf(FORMULA));

  await drop(page, guards.name, guards.text);
  await hasOwnGuards(page);
  expect(await openTab(page)).toBe('Polygon');
});

test("two windows share the work, and neither writes over the other's", async () => {
  const { page } = await play('Formula');
  const other = await page.context().newPage();
  await other.goto(page.url());
  await guardU(other);
  await page.bringToFront();
  await typeFormula(page);
  await expect.poll(() => other.inputValue('#formula-form [name=source]')).toBe(textOf(FORMULA));
  await other.close();
  await page.reload();
  await goTo(page, 'Polygon');
  await hasOwnGuards(page);
  expect(await page.inputValue('#formula-form [name=source]')).toBe(textOf(FORMULA));
});

test('without storage all still works, and the work can be had as a file', async () => {
  const before = () =>
    void Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('denied', 'SecurityError');
      },
    });
  const { page } = await play('Formula', { before });
  await says(page, '#saving', 'does not let the page store');
  await typeFormula(page);
  await guardU(page);
  await screenshot(page, 'work-denied');
  await expectAccessible(page);
  const work = await downloaded(page, page.getByRole('button', { name: 'Download your work' }));

  const later = (await play('Polygon')).page;
  await drop(later, work.name, work.text);
  await hasOwnGuards(later);
  expect(await later.inputValue('#formula-form [name=source]')).toBe(textOf(FORMULA));
});

test('a file that the storage has no room for is said to be unsaved, and the other tabs are still saved', async () => {
  const { page, reports } = await play('Polygon');
  await reports('The optimum is 11');
  const buffer = Buffer.from(U + ' '.repeat(6e6));
  await page.setInputFiles('#polygon-form [name=file]', { name: 'large.wkt', mimeType: 'text/plain', buffer });
  await reports('The optimum is 14');
  await says(page, '#saving', 'no room for your polygon,');
  await typeFormula(page);
  const other = await page.context().newPage();
  await other.goto(page.url());
  expect(await other.inputValue('#formula-form [name=source]')).toBe(textOf(FORMULA));
  await other.close();
  for (const _ of ['the formula', 'the file']) await press(page, 'Undo');
  await reports('The optimum is 11');
  expect(await page.isVisible('#saving')).toBe(false);
});

test('stored work of version 1 opens whole, and that of a later release is left alone', async () => {
  const { page } = await play('Formula');
  const store = async (text: string) => {
    await page.evaluate(([key, value]) => localStorage.setItem(key, value), [STORAGE_KEY, text]);
    await page.reload();
  };
  await store(fileAt('test/app/playground/fixtures/work-1.json'));
  await (await goTo(page, 'Formula')).reports('equivalent');
  expect([await values(page), await page.textContent('[aria-current=step]')]).toEqual([
    ['true', 'false', 'true'],
    'Graph',
  ]);
  await goTo(page, 'Gadget');
  await hasTable(page, 'the table {a}');
  await goTo(page, 'Polygon');
  await hasOwnGuards(page);

  const later = '{"playground": 2, "anything": "else"}';
  await store(later);
  await says(page, '#saving', 'has version 2');
  await typeFormula(page);
  await screenshot(page, 'work-later');
  expect((await downloaded(page, page.getByRole('button', { name: 'Download the stored work' }))).text).toBe(later);
  expect(await page.evaluate((key) => localStorage.getItem(key), STORAGE_KEY)).toBe(later);
  await press(page, 'Discard the stored work');
  await page.reload();
  expect(await page.inputValue('#formula-form [name=source]')).toBe(textOf(FORMULA));
  expect(await page.isVisible('#saving')).toBe(false);
});
