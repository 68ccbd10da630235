import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { FAMILIES } from '../../src/gadgets/gadget.js';
import { compile } from '../../src/pipeline/compile.js';
import { COLOURS } from '../../src/render/scene/palette.js';
import { rgb } from '../render/scene/colour-vision.js';
import { dagp, root } from '../support/cli.js';
import { downloaded, expectAccessible, LOOKS, PHONE, pixelsOf, screenshot } from './browser.js';
import { IS_FIREFOX } from './launch.js';
import { drop, FORMULA, hasTable, pen, textOf, usePlayground } from './playground.js';

const play = usePlayground();

const KEPT = '. Your work is as it was.';

test('a typed formula is compiled, solved and checked in each family, and a dropped one may be unsatisfiable', async () => {
  const { page, field, reports } = await play('Formula');
  await field('source').fill(textOf(FORMULA));
  for (const family of FAMILIES) {
    await field('family').selectOption(family);
    const { size } = await compile(FORMULA, { family });
    await page.locator('#facts', { hasText: `${size.vertices.toLocaleString('en')} vertices` }).waitFor();
    await reports('the formula is satisfiable, by the very values');
    expect(await page.textContent('#facts')).toContain(family);
    expect(await page.textContent('#verdict')).toMatch(/see everything.*at least ℓ/);
    expect(await page.textContent('#violated')).toBe('0');
  }
  await field('family').selectOption('hall');
  await field('distance').fill('11');
  await reports('ℓ = 11');

  await drop(page, 'no.cnf.gz', gzipSync(Buffer.from('\ufeffp cnf 1 2\r\n1 0\r\n-1 0\r\n', 'utf16le')));
  await reports('no guards reach ℓ');
  expect(await field('source').inputValue()).toBe('p cnf 1 2\n1 0\n-1 0\n');
  expect(await page.isVisible('#unsatisfiable')).toBe(true);
  await screenshot(page, 'playground-unsatisfiable');
});

test("bad input gets the command's message beside its field, and stays text", async () => {
  const { cwd, page, form, field, reports, messageOf } = await play('Formula');
  const complaint = (name: string) =>
    form.locator(`label:has([name=${name}][aria-invalid]) + [role=alert]`).textContent();
  const name = '<img src=x>.cnf';
  const bad = 'p cnf 1 1\n1 <b>x</b> 0\n';
  writeFileSync(join(cwd, name), bad);
  await drop(page, name, bad);
  const refusal = (await form.getByRole('alert').textContent())!;
  expect(`dagp: ${refusal.replace(KEPT, '')}\n`).toBe(dagp(['compile', name], { cwd }).stderr);
  await field('source').fill(bad);
  expect(await complaint('source')).toBe(refusal.replace(name, 'formula').replace(KEPT, ''));
  expect(await page.locator('img, b').count()).toBe(0);
  expect(await page.isDisabled('#download-svg')).toBe(true);
  await screenshot(page, 'playground-error');
  await expectAccessible(page);

  writeFileSync(join(cwd, 'f.cnf'), textOf(FORMULA));
  await field('source').fill(textOf(FORMULA));
  await field('family').selectOption('rational');
  await field('epsilon').fill('-1');
  expect(await complaint('epsilon')).toBe(messageOf('compile f.cnf --family rational --epsilon=-1'));
  await field('family').selectOption('integer');
  await reports('equivalent');
  expect(await form.getByRole('alert').count()).toBe(0);

  await page.getByRole('link', { name: 'Polygon' }).click();
  writeFileSync(join(cwd, 'slanted.wkt'), 'POLYGON ((0 0, 4 0, 4 4, 1 3, 0 0))');
  await drop(page, 'slanted.wkt', readFileSync(join(cwd, 'slanted.wkt')));
  expect(await page.getByRole('alert').textContent()).toBe(messageOf('info slanted.wkt') + KEPT);
  await drop(page, 'cut.gz', gzipSync('POLYGON').subarray(0, 15));
  await page.getByRole('alert').filter({ hasText: 'cut.gz: this cannot be read' }).waitFor();
});

test('a long run leaves the page alive, and can be stopped', async () => {
  const { page, field, reports } = await play('Formula');
  // Pigeonhole formulas take a SAT solver exponential time.
  const holes = Array.from({ length: 13 }, (_, hole) => hole);
  const pigeons = [...holes, holes.length].map((pigeon) => holes.map((hole) => pigeon * holes.length + hole + 1));
  const apart = pigeons.flatMap((a, i) =>
    pigeons.slice(0, i).flatMap((b) => holes.map((hole) => [-a[hole], -b[hole]])),
  );
  await field('family').selectOption('hall');
  await field('source').fill(textOf({ variables: pigeons.flat().length, clauses: [...pigeons, ...apart] }));
  await page.locator('#clauses .pager', { hasText: 'of 1197' }).waitFor();
  await reports('Solving');
  await page.getByRole('switch', { name: 'Value of x1', exact: true }).click();
  expect(await page.textContent('#violated')).toBe('13');
  await screenshot(page, 'playground-busy');
  await page.getByRole('button', { name: 'Stop' }).click();
  await reports('The answer is unknown');
  expect(await page.isVisible('#unsatisfiable')).toBe(false);
  await expect.poll(() => page.workers().length, { timeout: 20_000 }).toBe(0);

  const hall = await downloaded(page, '#download-json');
  await field('example').selectOption('One clause');
  await reports('equivalent');

  // A polygon's run, when stopped, keeps the best guards so far.
  await page.getByRole('link', { name: 'Polygon' }).click();
  await page.getByText('The optimum is').waitFor();
  const files = { name: hall.name, mimeType: 'application/json', buffer: Buffer.from(hall.text) };
  await page.setInputFiles('#polygon-form [name=file]', files);
  await page.getByText('Solving, between').waitFor({ timeout: 300_000 });
  await page.getByRole('button', { name: 'Stop' }).click();
  expect(await page.textContent('#polygon-form .report')).toMatch(/best so far is [1-5], with .* verified.*unknown/);
  expect(await page.textContent('#verdict')).toMatch(/see everything.*at least ℓ/);
});

test('a gadget is drawn, its table follows each stroke, and --gadgets takes the saved file', async () => {
  const { cwd, page, field } = await play('Gadget');
  // The example is the built-in bend, so this 2-clause has the name of a gadget that stays.
  const reused = await downloaded(page, page.getByRole('button', { name: 'Save as 2-clause' }));
  writeFileSync(join(cwd, reused.name), reused.text);
  expect(dagp(['gadgets', '--gadgets', reused.name], { cwd }).status).toBe(0);
  await field('example').selectOption('An empty grid');
  await field('family').selectOption('polyomino');
  const { draw } = await pen(page);
  await draw('Floor', [5, 3, 5, 5]);
  await draw('Port', [6, 5]);
  await hasTable(page, /the table \{a\}$/);
  await draw('Floor', [8, 8]);
  await hasTable(page, 'is not connected');
  await page.getByRole('button', { name: 'Undo' }).click();
  await draw('Floor', [4, 3]);
  await draw('Port', [4, 2]);
  await hasTable(page, /the table \{a\} \{b\}$/);
  expect(await page.locator('#port-table td:nth-child(2)').allTextContents()).toEqual([
    '✓ yes',
    '✓ yes',
    '✓ yes',
    '✗ no',
  ]);
  expect((await pixelsOf(page, 'picture', rgb(COLOURS.guard))).count).toBeGreaterThan(0);
  await screenshot(page, 'playground-drawn-gadget');

  await field('distance').fill('2');
  await hasTable(page, /the table \{a, b\}$/);
  expect(await page.textContent('#gadget-use')).toMatch(/serves as a link.*need the other kinds/);
  await field('distance').fill('');
  const saved = await downloaded(page, page.getByRole('button', { name: 'Save as bend' }));
  expect(saved.name).toBe('my-gadget.json');
  writeFileSync(join(cwd, saved.name), saved.text);
  const run = dagp(['check', join(root, 'formulas/paper.cnf'), '--gadgets', saved.name, '--out', 'o'], { cwd });
  expect(run).toMatchObject({ status: 0, stdout: expect.stringContaining('equivalent') });
  expect(readFileSync(join(cwd, 'o/paper.json'), 'utf8')).toContain('my-gadget');

  await page.getByRole('button', { name: 'Figure' }).click();
  await page.locator('#pointer').waitFor();
  await screenshot(page, 'playground-figure');
  expect((await downloaded(page, '#download-svg')).text).toMatch(/<svg.*my-gadget/s);
  expect((await downloaded(page, '#download-tex')).text).toContain('\\begin{tikzpicture}');
});

test('a rational gadget opens from its file, and is saved with its multiples of τ', async () => {
  const { cwd, page } = await play('Gadget');
  await drop(page, 'variable.json', readFileSync(join(root, 'gadgets/rational/variable.json')));
  const { text } = await downloaded(page, page.getByRole('button', { name: 'Save as variable' }));
  expect(JSON.parse(text).rooms[0]).toEqual(['-12-9τ', 0, '17+11τ', 1]);
  writeFileSync(join(cwd, 'variable.json'), text);
  expect(dagp(['gadgets', '--gadgets', 'variable.json'], { cwd }).status).toBe(0);
  await screenshot(page, 'playground-rational');
});

test.each(['bend', '2-clause'])('the rational %s is offered only as the kinds that compile', async (name) => {
  const { cwd, page, field } = await play('Gadget');
  await field('example').selectOption(`rational: ${name}`);
  await page.locator('#gadget-use', { hasText: 'the table of a widening, but' }).waitFor();
  await screenshot(page, `playground-rational-${name}`);
  const saves = await page.getByRole('button', { name: 'Save as' }).all();
  expect(await page.textContent('#gadget-saves')).toContain(`Save as ${name}`);
  for (const save of saves) {
    writeFileSync(join(cwd, 'saved.json'), (await downloaded(page, save)).text);
    const run = dagp(['compile', join(root, 'formulas/paper.cnf'), '--gadgets', 'saved.json', '-o', 'i.json'], { cwd });
    expect(run.status, run.stderr).toBe(0);
  }
});

test('a polygon that is drawn by mouse and keyboard, or dropped, gets the optimum that the command finds', async () => {
  const { cwd, page, field, reports } = await play('Polygon');
  const optimumOf = (file: string) => JSON.parse(dagp(['solve', file, '--json'], { cwd }).stdout).dispersion;
  await field('example').selectOption('An empty grid');
  const { draw } = await pen(page);
  await draw('Floor', [3, 2, 10, 7]);
  await reports('the optimum is infinity');
  await draw('Floor', [12, 2]);
  await reports('in 2 pieces');
  await page.keyboard.press('Control+z');

  // The keyboard starts in the middle, at the square (7, 5).
  await page.getByRole('button', { name: 'Erase' }).click();
  await page.focus('#pointer');
  for (const key of [
    'ArrowUp',
    'ArrowDown',
    'ArrowRight',
    'Enter',
    ...Array(3).fill(['ArrowUp', 'ArrowLeft']).flat(),
    'Enter',
  ]) {
    await page.keyboard.press(key);
  }
  await reports('The optimum is 14, with 2 guards');
  const { text } = await downloaded(page, '#download-json');
  expect(JSON.parse(text).outer.join(' ')).toBe('3,2 11,2 11,8 9,8 9,4 5,4 5,8 3,8');
  writeFileSync(join(cwd, 'u.json'), text);
  await reports(`The optimum is ${optimumOf('u.json')},`);
  await screenshot(page, 'playground-drawn-polygon');

  const yard = join(root, 'test/formats/fixtures/yard.graphml');
  await field('file').setInputFiles(yard);
  await page.locator('#verdict', { hasText: `dispersion ${optimumOf(yard)}` }).waitFor();
  await reports('The optimum is');
  expect(await page.textContent('#verdict')).toContain('see everything');
});

// Playwright has no fingers for Firefox.
test.skipIf(IS_FIREFOX)('on a phone, one finger draws and two pan without drawing', async () => {
  const { page, field, reports } = await play('Polygon', PHONE);
  await field('example').selectOption('An empty grid');
  await page.locator('#stage').scrollIntoViewIfNeeded();
  const { middleOf } = await pen(page);
  const device = await page.context().newCDPSession(page);
  const swipe = async (...places: number[][][]) => {
    const types = ['touchStart', 'touchMove', 'touchEnd'] as const;
    for (const [index, type] of types.entries()) {
      const touchPoints = (places[index] ?? []).map(([x, y], id) => ({
        id,
        x: middleOf(x, y)[0],
        y: middleOf(x, y)[1],
      }));
      await device.send('Input.dispatchTouchEvent', { type, touchPoints });
    }
  };
  await swipe([[2, 2]], [[6, 4]]);
  await reports('infinity');
  const { left } = await pixelsOf(page, 'picture', rgb(COLOURS.room));
  await swipe(
    [
      [2, 7],
      [8, 7],
    ],
    [
      [4, 7],
      [10, 7],
    ],
  );
  expect((await pixelsOf(page, 'picture', rgb(COLOURS.room))).left - left).toBeCloseTo(
    middleOf(2, 0)[0] - middleOf(0, 0)[0],
    -1,
  );
  expect(JSON.parse(await field('source').inputValue()).outer.join(' ')).toBe('2,2 7,2 7,5 2,5');
});

test.each(LOOKS)('every tab passes an accessibility check: %s', async (look, options) => {
  const { page, reports } = await play('Formula', options);
  const ready = {
    Formula: () => reports('equivalent'),
    Gadget: () => hasTable(page, 'with the table'),
    Polygon: () => page.getByText('The optimum is').waitFor(),
  };
  for (const [tab, wait] of Object.entries(ready)) {
    await page.getByRole('link', { name: tab }).click();
    await wait();
    await screenshot(page, `playground-${tab.toLowerCase()}-${look}`);
    await expectAccessible(page);
  }
});
