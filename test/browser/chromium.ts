import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { basename, delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { AxeBuilder } from '@axe-core/playwright';
import { chromium, type Browser, type BrowserContextOptions, type Locator, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import type { Box } from '../../src/geometry/polygon.js';
import { View } from '../../src/app/board/view.js';
import { root } from '../support/cli.js';

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

const SITE = 'http://bundle.test';

export const PHONE = { viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true };

export const LOOKS: [name: string, options: BrowserContextOptions][] = [
  ['desktop-light', {}],
  ['desktop-dark', { colorScheme: 'dark' }],
  ['tablet-light', { viewport: { width: 1024, height: 700 } }],
  ['phone-light', PHONE],
  ['phone-dark', { ...PHONE, colorScheme: 'dark' }],
];

function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const found = process.env.CHROMIUM || names.flatMap((name) => folders.map((at) => join(at, name))).find(existsSync);
  if (!found) throw new Error('Chromium is not on PATH: install it, or set CHROMIUM to the program');
  return found;
}

/** Starts Chromium for a test file. A page that it opens must report no error and ask for nothing but itself. */
export function useChromium() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium(), args: QUIET });
  });
  afterAll(() => browser?.close());

  return async (file: string, { served, ...options }: BrowserContextOptions & { served?: boolean } = {}) => {
    const viewport = { width: 1280, height: 800 };
    const context = await browser.newContext({ viewport, offline: true, reducedMotion: 'reduce', ...options });
    const page = await context.newPage();
    // Modules do not load from file: URLs. The test answers these requests itself, so none reaches a network.
    const url = served ? `${SITE}/${basename(file)}` : pathToFileURL(file).href;
    if (served) {
      await page.route(`${SITE}/**`, (route) =>
        route.fulfill({ path: join(dirname(file), new URL(route.request().url()).pathname) }),
      );
    }
    const allowed = [served ? SITE : url, 'blob:'];
    const trouble: string[] = [];
    page.on('pageerror', (error) => trouble.push(error.message));
    page.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
    page.on(
      'request',
      (request) => !allowed.some((start) => request.url().startsWith(start)) && trouble.push(request.url()),
    );
    onTestFinished(async () => {
      await context.close();
      expect(trouble).toEqual([]);
    });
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
  mkdirSync(join(root, 'out/screenshots'), { recursive: true });
  await page.screenshot({ path: join(root, `out/screenshots/${name}.png`), fullPage: true });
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
  const [download] = await Promise.all([page.waitForEvent('download', { timeout: 60_000 }), pressed]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), 'utf8') };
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
  canvas: 'picture' | 'pointer',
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
