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
  await import('../../src/support/flag-names.js');
  expect(spelled()).toEqual(['--max-vertices', '--method sat', '--solver', "--floor '#'"]);
});

test('no message of the library names a flag, except within a whole command', () => {
  const library = sources.filter((file) => !/^(cli|threads|generated|app)\//.test(file));
  const lines = library.flatMap((file) =>
    textOf(file)
      .split('\n')
      .map((line) => `${file}: ${line.trim()}`),
  );
  const flagInText = /['"`](?:[^'"`]*[ (])?--[a-z]/;
  const isExempt = /^\S+ (\/\/|\/?\*)|dagp |process\.execPath/;
  expect(lines.filter((line) => flagInText.test(line) && !isExempt.test(line))).toEqual([]);
});
