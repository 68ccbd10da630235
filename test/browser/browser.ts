import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { AxeBuilder } from '@axe-core/playwright';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { afterAll, expect, onTestFinished } from 'vitest';
import type { Box } from '../../src/geometry/polygon.js';
import { View } from '../../src/app/board/view.js';
import { root } from '../support/cli.js';
import { IS_FIREFOX, launch, preferencesFor } from './launch.js';

const SITE = 'http://bundle.test';

export const PHONE = { viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true };

export const LOOKS: [name: string, options: BrowserContextOptions][] = [
  ['desktop-light', {}],
  ['desktop-dark', { colorScheme: 'dark' }],
  ['tablet-light', { viewport: { width: 1024, height: 700 } }],
  ['phone-light', PHONE],
  ['phone-dark', { ...PHONE, colorScheme: 'dark' }],
];

/** Firefox does not say when a download is done, so its files are looked for here. */
const downloads = mkdtempSync(join(tmpdir(), 'dagp-downloads-'));

interface Visit extends BrowserContextOptions {
  served?: boolean;
  /** Runs before the page's own scripts. */
  before?: () => void;
}

/** Opens pages for a test file. Each must report no error and ask for nothing but itself. */
export function useBrowser() {
  let running: { key: string; browser: Browser } | undefined;
  afterAll(async () => {
    await running?.browser.close();
    rmSync(downloads, { recursive: true, force: true });
  });

  return async (file: string, { served, before, ...given }: Visit = {}) => {
    const options = {
      viewport: { width: 1280, height: 800 },
      // Offline, Firefox gives up before the test can answer. It has no name service either way.
      offline: !(served && IS_FIREFOX),
      reducedMotion: 'reduce',
      ...given,
    } as const;
    const preferences = preferencesFor(options);
    const key = JSON.stringify(preferences);
    if (running?.key !== key) {
      await running?.browser.close();
      running = { key, browser: await launch(preferences, downloads) };
    }
    const context = await running.browser.newContext(options);
    if (before) await context.addInitScript(before);
    // Modules do not load from file: URLs. The test answers these requests itself, so none reaches a network.
    const url = served ? `${SITE}/${basename(file)}` : pathToFileURL(file).href;
    if (served) {
      await context.route(`${SITE}/**`, (route) =>
        route.fulfill({ path: join(dirname(file), new URL(route.request().url()).pathname) }),
      );
    }
    const allowed = [served ? SITE : url, 'blob:', 'data:'];
    const trouble: string[] = [];
    context.on('weberror', (error) => trouble.push(error.error().message));
    context.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
    context.on(
      'request',
      (request) => !allowed.some((start) => request.url().startsWith(start)) && trouble.push(request.url()),
    );
    onTestFinished(async () => {
      await context.close();
      expect(trouble).toEqual([]);
    });
    const page = await context.newPage();
    await page.goto(url);
    await painted(page);
    return page;
  };
}

export function painted(page: Page) {
  return page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
}

/** Kept in out/screenshots, to be looked at. */
export async function screenshot(page: Page, name: string) {
  await page.screenshot({ path: screenshotPath(name), fullPage: true });
}

export function screenshotPath(name: string) {
  const folder = join(root, 'out/screenshots', IS_FIREFOX ? 'firefox' : '');
  mkdirSync(folder, { recursive: true });
  return join(folder, `${name}.png`);
}

/** By all of axe's rules, and with nothing to scroll sideways. */
export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => [id, html, failureSummary])),
  ).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(page.viewportSize()!.width);
}

export async function downloaded(page: Page, button: string | Locator) {
  const pressed = (typeof button === 'string' ? page.locator(button) : button).click();
  if (IS_FIREFOX) return pressed.then(arrivedFile);
  const [download] = await Promise.all([page.waitForEvent('download', { timeout: 60_000 }), pressed]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
}

async function arrivedFile() {
  const isWhole = (name: string) =>
    !name.endsWith('.part') && statSync(join(downloads, name), { throwIfNoEntry: false })?.size;
  await expect.poll(() => readdirSync(downloads).map((name) => Boolean(isWhole(name)))).toEqual([true]);
  const [name] = readdirSync(downloads);
  const text = readFileSync(join(downloads, name), 'utf8');
  rmSync(join(downloads, name));
  return { name, text };
}

/** Where a grid point is in the window, while the board is fitted to these bounds. */
export async function screenOf(page: Page, bounds: Box) {
  await painted(page);
  const stage = (await page.locator('#pointer').boundingBox())!;
  const view = new View(bounds, 1);
  view.resize(stage.width, stage.height);
  return (x: number, y: number): [number, number] => [
    stage.x + stage.width / 2 + (x - view.x) * view.zoom,
    stage.y + stage.height / 2 - (y - view.y) * view.zoom,
  ];
}

/** How many of a canvas's pixels pass for `[red, green, blue]`, and the box around them in the window. */
export async function pixelsOf(
  page: Page,
  canvas: 'picture' | 'pointer' | 'page',
  colour: number[] | 'any',
  { wait = true, within = [-Infinity, -Infinity, Infinity, Infinity] } = {},
) {
  if (wait) await painted(page);
  return page.evaluate(
    ([id, wanted, [x0, y0, x1, y1]]) => {
      const source = document.getElementById(id) as HTMLCanvasElement;
      const { data, width } = source.getContext('2d')!.getImageData(0, 0, source.width, source.height);
      const corner = source.getBoundingClientRect();
      const found = { count: 0, left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
      for (let i = 0; i < data.length; i += 4) {
        if (data[i + 3] < 100) continue;
        if (wanted !== 'any' && wanted.some((value, channel) => Math.abs(data[i + channel] - value) > 4)) continue;
        const [x, y] = [corner.x + ((i / 4) % width), corner.y + Math.floor(i / 4 / width)];
        if (x < x0 || y < y0 || x > x1 || y > y1) continue;
        found.count++;
        found.left = Math.min(found.left, x);
        found.top = Math.min(found.top, y);
        found.right = Math.max(found.right, x + 1);
        found.bottom = Math.max(found.bottom, y + 1);
      }
      return found;
    },
    [canvas, colour, within] as const,
  );
}
