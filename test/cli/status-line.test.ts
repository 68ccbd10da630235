import { afterEach, expect, test, vi } from 'vitest';
import { StatusLine } from '../../src/cli/solving/status-line.js';

afterEach(() => {
  vi.unstubAllGlobals();
});

test.each([
  [true, 2500, '\r\u001B[K2 s: searching, dispersion from 3 to 7/2\r\u001B[K'],
  [true, 500, ''],
  [false, 2500, ''],
])('progress with a terminal (%s) after %i ms', (isTTY, now, expected) => {
  let written = '';
  vi.stubGlobal('process', { ...process, env: {}, stderr: { isTTY, write: (text: string) => (written += text) } });
  vi.stubGlobal('performance', { now: () => now });
  const line = new StatusLine('dispersion');
  for (let i = 0; i < 2; i++) line.show({ phase: 'search', lowerBound: 3, upperBound: '7/2' }, false);
  line.clear();
  vi.unstubAllGlobals();
  expect(written).toBe(expected);
});
