// Starts the browser of this run: Chromium, or Firefox through WebDriver BiDi.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
// Later releases of Playwright send commands that Firefox ESR does not know.
import { firefox } from 'playwright-bidi';
import { chromium, type Browser, type BrowserContextOptions } from 'playwright-core';

export const IS_FIREFOX = process.env.DAGP_BROWSER === 'firefox';

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function find(variable: string, names: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = process.env[variable] || names.flatMap((name) => folders.map((at) => join(at, name))).find(existsSync);
  if (!found) throw new Error(`${names[0]} is not on PATH: install it, or set ${variable} to the program`);
  return found;
}

/** What Firefox cannot change for one page, so that it has to be started anew. */
export function preferencesFor({ colorScheme, reducedMotion }: BrowserContextOptions): Record<string, number> {
  if (!IS_FIREFOX) return {};
  return {
    'layout.css.prefers-color-scheme.content-override': colorScheme === 'dark' ? 0 : 1,
    'ui.prefersReducedMotion': reducedMotion === 'reduce' ? 1 : 0,
  };
}

export async function launch(preferences: Record<string, number>, downloadsPath: string): Promise<Browser> {
  if (!IS_FIREFOX) {
    return chromium.launch({
      executablePath: find('CHROMIUM', ['chromium', 'chromium-browser', 'google-chrome']),
      args: QUIET,
    });
  }
  const browser = await firefox.launch({
    channel: 'moz-firefox',
    executablePath: find('FIREFOX', ['firefox-esr', 'firefox']),
    downloadsPath,
    // Scroll bars take no room, as in Chromium's headless mode.
    firefoxUserPrefs: {
      ...preferences,
      'network.dns.disabled': true,
      'network.proxy.type': 0,
      'ui.useOverlayScrollbars': 1,
    },
  });
  return browser as unknown as Browser;
}
