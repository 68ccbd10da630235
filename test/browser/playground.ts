import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { writeDimacs } from '../../src/formats/dimacs/dimacs.js';
import { dagp, scratch } from '../support/cli.js';
import { screenOf, useBrowser } from './browser.js';

export const FORMULA = { variables: 3, clauses: [[1, -2, 3], [-1, 2], [-3]] };
export const textOf = (formula: typeof FORMULA) => [...writeDimacs(formula)].join('');

type TabName = 'Formula' | 'Gadget' | 'Polygon';

/** Goes to a tab, and gives the means to work its form. */
export async function goTo(page: Page, tab: TabName) {
  await page.getByRole('link', { name: tab }).click();
  const form = page.locator(`#${tab.toLowerCase()}-form`);
  await form.waitFor();
  const field = (name: string) => form.locator(`[name=${name}]`);
  const reports = (text: string) => form.locator('.report', { hasText: text }).waitFor();
  return { form, field, reports };
}

export function usePlayground() {
  const open = useBrowser();
  return async (tab: TabName, options: Parameters<typeof open>[1] = {}) => {
    const cwd = scratch();
    expect(dagp(['playground', '-o', 'play.html'], { cwd }).status).toBe(0);
    const page = await open(join(cwd, 'play.html'), options);
    /** What the command says of the same input. */
    const messageOf = (line: string) => dagp(line.split(' '), { cwd }).stderr.replace(/^dagp: |\n$/g, '');
    return { cwd, page, messageOf, ...(await goTo(page, tab)) };
  };
}

export async function drop(page: Page, name: string, content: string | Buffer) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], fileName));
      return transfer;
    },
    [name, [...Buffer.from(content)]] as const,
  );
  await page.dispatchEvent('#pointer', 'drop', { dataTransfer });
}

/** Draws on the empty grid, from square to square. */
export async function pen(page: Page) {
  const at = await screenOf(page, [0, 0, 14, 10]);
  const middleOf = (x: number, y: number) => at(x + 0.5, y + 0.5);
  const draw = async (tool: string, [x0, y0, x1 = x0, y1 = y0]: number[]) => {
    await page.getByRole('button', { name: tool, exact: true }).click();
    await page.mouse.move(...middleOf(x0, y0));
    await page.mouse.down();
    await page.mouse.move(...middleOf(x1, y1), { steps: 2 });
    await page.mouse.up();
  };
  return { draw, middleOf };
}

export const hasTable = (page: Page, text: string | RegExp) =>
  page.locator('#table-summary', { hasText: text }).waitFor();

export const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
