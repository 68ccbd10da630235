import { expect, test } from 'vitest';
import { readInstance } from '../../../src/files/read.js';
import { drawGadgets } from '../../../src/render/gadget/gallery.js';
import { renderSvg } from '../../../src/render/writers/svg.js';
import { root } from '../../support/cli.js';
import { subpathsOf, textsOf } from '../svg-reader.js';

test('a stored tower is schematic, and lights each column but those of violated clauses', async () => {
  const instance = await readInstance(`${root}/test/formats/fixtures/version-4/tower.json`);
  const [right, wrong] = [true, false].map((x3) => renderSvg(instance, { assignment: [true, false, x3] }));
  expect(textsOf(right).join(' ')).toContain('Not to scale');
  expect([right, wrong].map((svg) => subpathsOf(svg, 'sight').length)).toEqual([9, 7]);
  expect([right, wrong].map((svg) => textsOf(svg).includes('unseen'))).toEqual([false, true]);
});

test("each fact has a picture, whose measured lengths are the proof's", async () => {
  const drawn = await drawGadgets({ family: 'tower' });
  const lengths = drawn.map(({ picture }) => textsOf(renderSvg(picture)).filter((text) => /^\d+$/.test(text)));
  expect(lengths.map(String)).toEqual(['3', '40,40', '40,36', '42,74']);
});
