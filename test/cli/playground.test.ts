import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dagp, scratch } from '../support/cli.js';

test('the playground is one file, whose title stays text and whose scripts end only where they should', () => {
  const cwd = scratch();
  expect(dagp(['playground', '--title', '</script> & co', '-o', 'play.html'], { cwd })).toMatchObject({
    status: 0,
    stderr: '',
  });
  const html = readFileSync(join(cwd, 'play.html'), 'utf8');
  expect(html).toContain('<h1>&lt;/script&gt; &amp; co</h1>');
  expect(html.match(/<\/script/gi)).toHaveLength(2);
  // In a script, this would make the parser pass over the end tag.
  expect(html.slice(html.indexOf('<script'))).not.toContain('<!--');
  expect(html).toContain('Armin Biere');
});
