import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { root } from '../support/cli.js';

const sources = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' }).filter((file) =>
  file.endsWith('.ts'),
);
const textOf = (file: string) => readFileSync(join(root, 'src', file), 'utf8');

test('a message names the option, until the command asks for flags', async () => {
  // Test files share their modules, so this one changes the spelling in copies of its own.
  vi.resetModules();
  onTestFinished(() => void vi.resetModules());
  const { option } = await import('../../src/support/errors.js');
  const spelled = () => [option('maxVertices'), option('method', 'sat'), option('solver'), option('floor', '#')];
  expect(spelled()).toEqual(['maxVertices', "method: 'sat'", 'solver', "floor: '#'"]);
  await import('../../src/cli/flag-names.js');
  expect(spelled()).toEqual(['--max-vertices', '--method sat', '--solver', "--floor '#'"]);
});

test('every thread of the command asks for flags', () => {
  const threads = sources.filter((file) => file === 'cli/main.ts' || file.startsWith('cli/workers/'));
  expect(threads.length).toBeGreaterThan(2);
  expect(threads.filter((file) => !/^import '\.+\/flag-names\.js';$/m.test(textOf(file)))).toEqual([]);
});

test('no message of the library names a flag, except within a whole command', () => {
  const library = sources.filter((file) => !/^(cli|generated|app)\//.test(file));
  const lines = library.flatMap((file) =>
    textOf(file)
      .split('\n')
      .map((line) => `${file}: ${line.trim()}`),
  );
  const flagInText = /['"`](?:[^'"`]*[ (])?--[a-z]/;
  const isExempt = /^\S+ (\/\/|\/?\*)|dagp /;
  expect(lines.filter((line) => flagInText.test(line) && !isExempt.test(line))).toEqual([]);
});
