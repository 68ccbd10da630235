import { expect, test } from 'vitest';
import { builtInGadgets } from '../../../src/certify/built-in.js';
import { certifyLibrary } from '../../../src/certify/certified-library.js';
import { certifyDraft } from '../../../src/certify/inspect.js';
import { gadgetFigures } from '../../../src/render/gadget/figure.js';
import { drawGadgets } from '../../../src/render/gadget/gallery.js';
import { lengthWriter } from '../../../src/render/scene/lengths.js';
import { renderSvg, writeSvg } from '../../../src/render/writers/svg.js';
import { TEXT_BLOCK } from '../../../src/render/writers/size.js';
import { subpathsOf, textsOf } from '../svg-reader.js';

async function builtIn(family: 'integer' | 'rational', name: string) {
  const library = await certifyLibrary({ family });
  return gadgetFigures(
    library.shapes.find((shape) => shape.name === name)!,
    library,
  );
}

test("a variable's figure has both states, and two paths of length 3 for each forbidden pair", async () => {
  const { whole, states } = await builtIn('integer', 'variable');
  const svg = writeSvg(whole);
  const texts = textsOf(svg);
  expect(texts.filter((text) => text.includes('cover') && text.includes('{'))).toEqual([
    'covers {t}',
    'covers {f1, f2}',
    'cannot cover {f1, t}',
    'cannot cover {t, f2}',
  ]);
  expect(texts.filter((text) => /^\d/.test(text))).toEqual(['3', '3', '3', '3']);
  expect(subpathsOf(svg, 'paths')).toHaveLength(4);
  // A lit rectangle and a ray for each covered wire.
  expect(states.map((state) => subpathsOf(writeSvg(state), 'sight').length)).toEqual([2, 4]);
});

test('without labels and legend, only the exact lengths are left', async () => {
  const { whole } = await builtIn('rational', 'variable');
  expect(textsOf(renderSvg({ figure: whole }, { labels: false, legend: false })).toSorted()).toEqual([
    '17/8',
    '17/8',
    '2',
    '2',
  ]);
});

test("the rational family's lengths are written as the paper does, whatever ε is", async () => {
  for (const epsilon of ['1/2', '9/10']) {
    const library = await certifyLibrary({ epsilon });
    const { proofs } = await gadgetFigures(
      library.shapes.find(({ name }) => name === 'variable')!,
      library,
    );
    const texts = textsOf(renderSvg({ figure: proofs[0] }, { symbolic: true, title: '' }));
    expect(texts.map((text) => text.replaceAll('\u00a0', ' '))).toEqual(
      expect.arrayContaining(['2+τ', '2', 'length 2 + τ < 2 + ε']),
    );
  }
  expect(() => lengthWriter({ family: 'rational', distance: 3 }, { symbolic: true })).toThrow('needs an ε below 1');
});

test('the library draws each state, proof and fault, under any title', async () => {
  const gadget = { ...builtInGadgets().find(({ family, name }) => family === 'polyomino' && name === 'variable')! };
  const [{ picture, statePictures, proofPictures, faultPictures }] = await drawGadgets({ gadgets: [gadget] });
  expect([...statePictures, ...proofPictures, ...faultPictures].map((each) => textsOf(renderSvg(each))[0])).toEqual([
    'variable: covers {t}',
    'variable: covers {f1, f2}',
    'variable: cannot cover {f1, t}',
    'variable: cannot cover {t, f2}',
  ]);
  expect(textsOf(renderSvg(statePictures[0], { title: 'Mine', labels: false, legend: false }))).toEqual(['Mine']);
  expect(() => renderSvg(picture!, { guards: [0] })).toThrow('guards is for polygons');

  const [wrong] = await drawGadgets({ gadgets: [{ ...gadget, distance: 2 }] });
  expect(wrong.faultPictures).toHaveLength(wrong.faults.length);
  expect(textsOf(renderSvg(wrong.faultPictures[0]))[0]).toBe('variable: not certified');
});

test.each([
  ['five ports', { rows: ['a.b.c', '#####', '.d.e.'], distance: 5 }, 'cannot cover'],
  ['no port', { rows: ['##', '#.'] }, 'guard set 1'],
  ['no guard set', { rows: ['#.#.#', '#####', '.a...'], distance: 9 }, 'no guard set'],
  ['a great length', { rooms: [[0, 0, 5000, 1]], ports: [{ name: 'a', side: 'up', at: 1 }] }, 'covers {a}'],
])('a shape with %s fits the text block', async (_, draft, caption) => {
  const { shape, measures } = await certifyDraft(draft);
  const { whole } = await gadgetFigures(shape, measures);
  expect(whole({ ...TEXT_BLOCK, fixed: true }).width).toBeLessThanOrEqual(TEXT_BLOCK.width);
  expect(writeSvg(whole)).not.toMatch(/NaN|Infinity/);
  expect(textsOf(writeSvg(whole)).join()).toContain(caption);
});
