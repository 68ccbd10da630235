import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { Drawing } from '../../src/app/drawing.js';
import { Model } from '../../src/app/model.js';
import { parseInstance } from '../../src/formats/polygon/parse-instance.js';
import { GADGET_FAMILIES } from '../../src/gadgets/gadget.js';
import { hull } from '../../src/geometry/box.js';
import type { Box } from '../../src/geometry/polygon.js';
import { hooksIn } from '../../src/reduction/hall/layout.js';
import { hallOf } from '../../src/reduction/hall/reduction.js';
import type { CompiledInstance } from '../../src/reduction/instance.js';
import { gadgetPart, wireBox } from '../../src/reduction/offices/parts.js';
import { COLOURS } from '../../src/render/scene/palette.js';
import { rgb } from '../render/scene/colour-vision.js';
import { dagp, root, scratch } from '../support/cli.js';
import { downloaded, expectAccessible, LOOKS, pixelsOf, screenOf, screenshot, useBrowser } from './browser.js';

const open = useBrowser();

const PAPER = readFileSync(join(root, 'formulas/paper.cnf'), 'utf8');
const CROSSING = 'p cnf 3 3\n1 2 3 0\n-1 -2 3 0\n1 -2 -3 0\n';

/** Compiles a formula, and writes its page without guards. */
async function write(formula: string, family = 'integer') {
  const cwd = scratch();
  const run = (line: string) => {
    const result = dagp(line.split(' '), { cwd });
    expect(result, line).toMatchObject({ status: 0 });
    return result.stdout;
  };
  writeFileSync(join(cwd, 'f.cnf'), formula);
  run(`compile f.cnf --family ${family} -o f.json`);
  run('render f.json -o f.html');
  const instance = (await parseInstance(readFileSync(join(cwd, 'f.json')))) as CompiledInstance;
  return { cwd, run, instance, file: join(cwd, 'f.html') };
}

/** Where a grid point is on the screen, after Fit. */
async function fitted(page: Page, instance: CompiledInstance) {
  await page.click('#fit');
  return screenOf(page, new Drawing(new Model(instance, {})).bounds);
}

/** How far, in pixels, the paint of a colour is from filling just this box. */
async function misfit(page: Page, instance: CompiledInstance, colour: string, boxes: Box[]) {
  const at = await fitted(page, instance);
  const { left, top, right, bottom } = await pixelsOf(page, 'picture', rgb(colour));
  const distances = boxes.map(([x0, y0, x1, y1]) =>
    Math.max(...[...at(x0, y1), ...at(x1, y0)].map((value, i) => Math.abs(value - [left, top, right, bottom][i]))),
  );
  return Math.min(...distances);
}

const flip = (page: Page, variable: number) => page.getByRole('switch', { name: `Value of x${variable}` }).click();
const choose = (page: Page, name: string) =>
  page.getByRole('button', { name: `Highlight ${name}`, exact: true }).click();
const values = (page: Page) => page.getByRole('switch').allTextContents();

async function savedGuards(page: Page, path: string) {
  const { text } = await downloaded(page, '#save');
  writeFileSync(path, text);
  return (JSON.parse(text).guards as unknown[]).map(String).sort();
}

describe.each(GADGET_FAMILIES)('the %s family', (family) => {
  test('floor is unseen for just the assignments that violate a clause, on a wire of that clause', async () => {
    const { file, instance } = await write(PAPER, family);
    const { provenance } = instance;
    const page = await open(file);
    const assignment = [false, false, false, false];
    const met = new Set<number>();
    const layout = () => Promise.all(['#stage', '#variables'].map((id) => page.locator(id).boundingBox()));
    const start = await layout();
    // A Gray code: one flip leads to each next assignment.
    for (let step = 1; step < 16; step++) {
      const index = Math.log2(step & -step);
      await flip(page, index + 1);
      assignment[index] = !assignment[index];
      const violated = provenance.source.clauses.flatMap((clause, i) =>
        clause.some((literal) => assignment[Math.abs(literal) - 1] === literal > 0) ? [] : [i + 1],
      );
      met.add(violated.length);
      expect(await layout()).toEqual(start);
      expect(await page.textContent('#violated')).toBe(String(violated.length));
      const verdict = await page.textContent('#verdict');
      expect(verdict).toContain(violated.length === 0 ? 'see everything' : 'leave floor unseen');
      expect(verdict).toContain('at least ℓ');
      if (violated.length === 0) expect((await pixelsOf(page, 'picture', rgb(COLOURS.unseen))).count).toBe(0);
      if (violated.length !== 1) continue;
      const wires = provenance.wires.filter((wire) => wire.clause === violated[0]);
      const boxes = wires.map((wire) => wireBox(provenance, wire));
      // The ring around the wire has the same colour.
      expect(await misfit(page, instance, COLOURS.unseen, boxes)).toBeLessThan(28);
      await screenshot(page, `violated-${family}`);
    }
    expect([...met]).toEqual(expect.arrayContaining([0, 1]));
  });

  test('flipping a variable slides guards along its wires', async () => {
    const { file, instance } = await write(PAPER, family);
    const { provenance } = instance;
    const page = await open(file, { reducedMotion: 'no-preference' });
    const at = await fitted(page, instance);
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 3_600_000);
    await page.getByRole('switch', { name: 'Value of x1' }).dispatchEvent('click');
    await page.clock.runFor(225);
    const moving = await pixelsOf(page, 'pointer', rgb(COLOURS.guard), { wait: false });
    await screenshot(page, `sliding-${family}`);
    // Halfway through, a guard is near the middle of each of the variable's wires, and none is anywhere else.
    const wires = provenance.wires.filter((wire) => Math.abs(wire.literal) === 1);
    let onWires = 0;
    for (const [x0, y0, x1, y1] of wires.map((wire) => wireBox(provenance, wire))) {
      const within = [...at(x0, y1).map((value) => value - 2), ...at(x1, y0).map((value) => value + 2)];
      const { count } = await pixelsOf(page, 'pointer', rgb(COLOURS.guard), { wait: false, within });
      expect(count).toBeGreaterThan(0);
      onWires += count;
    }
    expect(onWires).toBe(moving.count);
    await page.clock.runFor(400);
    expect((await pixelsOf(page, 'pointer', 'any', { wait: false })).count).toBe(0);
  });
});

test('choosing a variable or a clause highlights its gadgets and wires, from the formula or the picture', async () => {
  const { file, instance } = await write(PAPER);
  const { provenance } = instance;
  const page = await open(file);
  for (const [name, kind] of [
    ['x2', 'variable'],
    ['C3', 'clause'],
  ] as const) {
    await choose(page, name);
    const number = Number(name[1]);
    const wires = provenance.wires.filter(
      (wire) => (kind === 'clause' ? wire.clause : Math.abs(wire.literal)) === number,
    );
    const own = provenance.gadgets.filter((gadget) => gadget[kind] === number);
    const bends = wires.map((wire) => provenance.gadgets[wire.to]).filter((gadget) => gadget.clause === 0);
    const boxes = [...own, ...bends].map((gadget) => gadgetPart(provenance, gadget).box);
    expect(await page.textContent('#readout')).toBe(`Highlighted: 1 gadget and ${wires.length} wires.`);
    const expected = hull([...boxes, ...wires.map((wire) => wireBox(provenance, wire))]);
    expect(await misfit(page, instance, COLOURS.highlight, [expected])).toBeLessThan(14);
    await screenshot(page, `chosen-${name}`);
  }
  await page.keyboard.press('Escape');
  expect((await pixelsOf(page, 'picture', rgb(COLOURS.highlight))).count).toBe(0);

  const [x0, y0, x1, y1] = gadgetPart(
    provenance,
    provenance.gadgets.find((gadget) => gadget.variable === 4)!,
  ).box;
  const at = await fitted(page, instance);
  const { xs, ys } = instance.polygon;
  const corner = xs.findIndex((x, v) => x >= x0 && x <= x1 && ys[v] >= y0 && ys[v] <= y1);
  await page.mouse.move(...at(xs[corner], ys[corner]));
  expect(await page.textContent('#readout')).toContain(`at (${xs[corner]}, ${ys[corner]})`);
  await screenshot(page, 'pointing-compiled');
  await page.locator('#pointer').press('c');
  expect(await page.locator('#formula li [aria-pressed=true]').allTextContents()).toEqual(['x₄']);
});

test('a solution opens with its own guards and their assignment; others are shown apart from the values', async () => {
  const { cwd, run } = await write(PAPER);
  run('solve f.json --distance 4 --json -o s.json');
  run('render f.json --solution s.json -o s.html');
  const page = await open(join(cwd, 's.html'));
  const literals = run('extract f.json s.json').match(/-?[1-9]\d*/g)!;
  expect(await values(page)).toEqual(literals.map((literal) => String(Number(literal) > 0)));
  const { guards } = JSON.parse(readFileSync(join(cwd, 's.json'), 'utf8'));
  expect(await savedGuards(page, join(cwd, 'saved.json'))).toEqual(guards.map(String).sort());
  expect(await page.isVisible('#apart')).toBe(false);

  run('solve f.json --method worst-case --json -o w.json');
  run('render f.json --solution w.json -o w.html');
  const weaker = await open(join(cwd, 'w.html'));
  expect(await weaker.textContent('#verdict')).toMatch(/see everything✗ dispersion 3/);
  expect(await weaker.isVisible('#apart')).toBe(true);
  await screenshot(weaker, 'worst-case');
  await flip(weaker, 1);
  expect(await weaker.isVisible('#apart')).toBe(false);
  await savedGuards(weaker, join(cwd, 'flipped.json'));
  run('verify f.json flipped.json --distance 4');
  expect(run('extract f.json flipped.json')).toContain('v 1 -2 -3 -4 0');
});

test('hand edits of a compiled instance are checked and can be undone, and do not move the picture', async () => {
  const { file, instance } = await write(PAPER);
  const page = await open(file);
  const at = await fitted(page, instance);
  const stage = await page.locator('#stage').boundingBox();
  const before = await page.textContent('#verdict');
  const { xs, ys } = instance.polygon;
  for (const vertex of [0, 1, 2, 3, 4, 5]) await page.mouse.click(...at(xs[vertex], ys[vertex]));
  expect(await page.textContent('#verdict')).toMatch(/edited by hand.*closer than ℓ/);
  await screenshot(page, 'edited');
  expect(await page.locator('#stage').boundingBox()).toEqual(stage);
  await page.click('#reset');
  expect(await page.textContent('#verdict')).toBe(before);
});

test('the keyboard alone flips variables and finds the violated clause, in a formula with a crossover', async () => {
  const page = await open((await write(CROSSING)).file);
  const focused = () => page.evaluate(() => document.activeElement!.ariaLabel);
  const tabTo = async (label: string) => {
    for (let presses = 0; presses < 30 && (await focused()) !== label; presses++) await page.keyboard.press('Tab');
    expect(await focused()).toBe(label);
  };
  expect(await page.textContent('#violated')).toBe('1');
  await tabTo('Show unseen floor');
  await page.keyboard.press('Enter');
  const { left, right } = await pixelsOf(page, 'picture', rgb(COLOURS.unseen));
  expect((left + right) / 2).toBeCloseTo((await page.locator('#stage').boundingBox())!.width / 2, -1);
  await screenshot(page, 'crossover-unseen');

  await tabTo('Highlight x1');
  for (const key of ['ArrowRight', 'ArrowDown', 'ArrowDown', 'Space']) await page.keyboard.press(key);
  expect([await focused(), await values(page)]).toEqual(['Value of x3', ['false', 'false', 'true']]);
  expect(await page.textContent('#verdict')).toContain('see everything');

  await page.click('#form-formula');
  expect(await page.locator('#clauses li').count()).toBeGreaterThan(3);
  expect(await page.textContent('#violated')).toBe('0');
  await page.click('#fit');
  await screenshot(page, 'crossover');
});

test('in a hall, a flip slides the guards of its row, and the notches of violated clauses go dark', async () => {
  const { file, instance } = await write(PAPER, 'hall');
  const hall = hallOf(instance.provenance)!;
  const page = await open(file, { reducedMotion: 'no-preference' });
  const at = await fitted(page, instance);
  const around = ([x0, y0, x1, y1]: Box, rim: number) => [...at(x0 - rim, y1 + rim), ...at(x1 + rim, y0 - rim)];
  const darkColumns = async () => {
    const counts = [];
    for (const { notch } of hall.columns) {
      counts.push(
        (await pixelsOf(page, 'picture', rgb(COLOURS.unseen), { wait: false, within: around(notch, -0.2) })).count,
      );
    }
    return counts.flatMap((count, index) => (count > 0 ? [index + 1] : []));
  };
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 3_600_000);
  for (const [variable, dark] of [
    [3, [1]],
    [2, []],
    [4, [4]],
    [1, [4]],
    [3, [3]],
  ] as const) {
    await page.getByRole('switch', { name: `Value of x${variable}` }).dispatchEvent('click');
    await page.clock.runFor(225);
    const row = hall.rows[variable - 1];
    const within = around(hull([row.switch, ...hooksIn(row).map(({ body }) => body)]), 1);
    const inRow = await pixelsOf(page, 'pointer', rgb(COLOURS.guard), { wait: false, within });
    expect(inRow.count).toBeGreaterThan(0);
    expect(await pixelsOf(page, 'pointer', rgb(COLOURS.guard), { wait: false })).toEqual(inRow);
    await page.clock.runFor(400);
    expect(await darkColumns()).toEqual(dark);
  }
  await screenshot(page, 'hall');
  const [x, y] = hall.rows[1].positive[0].body;
  await page.mouse.move(...at(x, y));
  await page.locator('#pointer').press('c');
  expect(await page.textContent('#readout')).toBe('Highlighted: 1 switch and 3 hooks.');
  await choose(page, 'C3');
  expect(await page.textContent('#readout')).toBe('Highlighted: 1 notch and 3 hooks.');
});

test('in a hall of 91 clauses, a chosen one stands out, and names stay in view at any zoom', async () => {
  const clauses = Array.from({ length: 91 }, (_, k) =>
    [0, 7, 12].map((step, i) => (((3 * k + step) % 20) + 1) * ((k >> i) & 1 ? -1 : 1)),
  );
  const { file, instance } = await write(
    `p cnf 20 91\n${clauses.map((clause) => `${clause.join(' ')} 0\n`).join('')}`,
    'hall',
  );
  // The words of the last painting that lie on the canvas.
  const before = () => {
    const context = CanvasRenderingContext2D.prototype;
    const [clearRect, fillText] = ['clearRect', 'fillText'].map((name) => Reflect.get(context, name));
    context.clearRect = function (...box) {
      this.canvas.dataset.words = '';
      clearRect.apply(this, box);
    };
    context.fillText = function (text, x, y) {
      if (x > 0 && y > 0 && x < this.canvas.width && y < this.canvas.height) this.canvas.dataset.words += ` ${text}`;
      fillText.call(this, text, x, y);
    };
  };
  const page = await open(file, { before });
  await choose(page, 'C47');
  const at = await fitted(page, instance);
  const [x, y] = hallOf(instance.provenance)!
    .rows.flatMap(hooksIn)
    .find(({ clause }) => clause === 47)!.body;
  await page.mouse.move(...at(x - 3, y - 3));
  for (let zoom = 0; zoom < 4; zoom++) {
    const { count, top, bottom } = await pixelsOf(page, 'picture', rgb(COLOURS.highlight));
    await screenshot(page, `hall-chosen-${zoom}`);
    expect(count).toBeGreaterThan(2 * (bottom - top));
    expect(bottom - top).toBeGreaterThan(60);
    const words = (await page.getAttribute('#picture', 'data-words'))!;
    for (const name of [/ C₄₇/, / x[₀-₉]+/]) expect(words).toMatch(name);
    await page.mouse.wheel(0, -420);
    await page.waitForTimeout(300);
  }
});

test("the page of a user's reduction flips its variables and highlights its parts", async () => {
  const { cwd, run } = await write(PAPER);
  run(`check f.cnf --reduction ${join(root, 'examples/ladder.mjs')} --out o`);
  const page = await open(join(cwd, 'o/f.html'));
  expect(await page.textContent('#verdict')).toMatch(/see everything.*at least ℓ/);
  const violating = ['false', 'false', 'true', 'false'];
  for (const [index, value] of (await values(page)).entries())
    if (value !== violating[index]) await flip(page, index + 1);
  expect(await page.textContent('#violated')).toBe('1');
  expect(await page.textContent('#verdict')).not.toMatch(/see everything.*at least ℓ/);
  await choose(page, 'C1');
  expect((await pixelsOf(page, 'picture', rgb(COLOURS.highlight))).count).toBeGreaterThan(100);
  await screenshot(page, 'own-reduction');
});

test.each([
  ['integer', { Graph: 'negative literal', Gadgets: 'bend', Polygon: 'guard' }],
  ['hall', { Graph: 'negative literal', Parts: 'hook', Polygon: 'line of sight' }],
])('the page states the problem, and steps from the formula to the polygon: %s', async (family, legends) => {
  const page = await open((await write(PAPER, family)).file);
  expect((await page.textContent('#problem'))!.match(/\.( |$)/g)).toHaveLength(2);
  expect(await page.locator('#step-list button').allTextContents()).toEqual(['Formula', ...Object.keys(legends)]);
  await page.getByRole('button', { name: /^\d? ?Formula/ }).click();
  await flip(page, 3);
  expect(await page.getByRole('img').getAttribute('aria-label')).toContain('These values violate 1.');
  expect((await pixelsOf(page, 'page', rgb(COLOURS.unseen))).count).toBeGreaterThan(1000);
  await screenshot(page, `stage-${family}-formula`);
  await expectAccessible(page);
  for (const [step, legend] of Object.entries(legends)) {
    await page.locator('#step-list').getByText(step).click();
    expect((await pixelsOf(page, 'picture', 'any')).count).toBeGreaterThan(1000);
    expect(await page.textContent('#legend')).toContain(legend);
    await screenshot(page, `stage-${family}-${step.toLowerCase()}`);
  }
});

test("check's page says when the formula is unsatisfiable, and otherwise shows guards that satisfy it", async () => {
  const { cwd, run } = await write('p cnf 1 2\n1 0\n-1 0\n');
  run('check f.cnf --out o');
  const page = await open(join(cwd, 'o/f.html'));
  expect(await page.locator('#side').innerText()).toContain('This formula is unsatisfiable.');
  await screenshot(page, 'unsatisfiable');
  await expectAccessible(page);

  writeFileSync(join(cwd, 'paper.cnf'), PAPER);
  run('check paper.cnf --out o');
  const solved = await open(join(cwd, 'o/paper.html'));
  expect(await solved.locator('#side').innerText()).not.toContain('unsatisfiable');
  const before = await savedGuards(solved, join(cwd, 'before.json'));
  run('verify o/paper.json before.json');
  await flip(solved, 1);
  await flip(solved, 1);
  expect(await savedGuards(solved, join(cwd, 'after.json'))).toEqual(before);
});

test.each(LOOKS)('the page passes an accessibility check: %s', async (look, options) => {
  const page = await open((await write(PAPER, look.startsWith('phone') ? 'hall' : 'integer')).file, options);
  await flip(page, 3);
  const paper = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(paper === 'rgb(255, 255, 255)').toBe(look.endsWith('light'));
  // The picture stays in sight while a variable is flipped.
  const { y, height } = (await page.locator('#stage').boundingBox())!;
  expect([y >= 0, y + height <= page.viewportSize()!.height]).toEqual([true, true]);
  await page.evaluate(() => scrollTo(0, 0));
  await screenshot(page, `page-${look}`);
  await expectAccessible(page);
});

test('the empty formula has a page', async () => {
  const page = await open((await write('p cnf 0 0\n')).file);
  expect((await pixelsOf(page, 'picture', rgb(COLOURS.room))).count).toBeGreaterThan(0);
  expect(await page.textContent('#violated')).toBe('0');
});

test('a page of more than 100,000 vertices does all that a small one does', async () => {
  const { file, instance } = await write(readFileSync(join(root, 'formulas/p3sat/sat-624.cnf'), 'utf8'), 'rational');
  expect(instance.polygon.xs.length).toBeGreaterThan(100_000);
  const page = await open(file);
  await screenshot(page, 'large');
  expect(await page.locator('#clauses li').count()).toBeLessThanOrEqual(120);

  const before = await page.textContent('#violated');
  const variable = instance.provenance.source.clauses.find((clause) => clause.every((literal) => literal > 0))![0];
  const pages = Math.floor((variable - 1) / 120);
  for (let turn = 0; turn < pages; turn++) await page.locator('#variables').getByText('Next').click();
  await page.getByRole('switch', { name: `Value of x${variable}`, exact: true }).click();
  const violated = instance.provenance.source.clauses.filter((clause) =>
    clause.every((literal) => (literal > 0 ? literal !== variable : literal === -variable)),
  );
  expect(before).not.toBe('0');
  expect(await page.textContent('#violated')).toBe(String(violated.length));

  await choose(page, `x${variable}`);
  expect((await pixelsOf(page, 'picture', rgb(COLOURS.highlight))).count).toBeGreaterThan(0);
  await screenshot(page, 'large-chosen');
  await page.getByRole('button', { name: 'Show unseen floor' }).click();
  await page.locator('#pointer').press('n');
  expect((await pixelsOf(page, 'pointer', rgb(COLOURS.regionEdge))).count).toBeGreaterThan(0);
  await page.keyboard.press('Enter');
  expect(await page.textContent('#verdict')).toContain('edited by hand');
  await screenshot(page, 'large-close');
});
