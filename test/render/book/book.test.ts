import { expect, test } from 'vitest';
import { readInstance } from '../../../src/files/read.js';
import { isTrue } from '../../../src/formula/cnf.js';
import { bookOf, guardsInBook } from '../../../src/reduction/book/reduction.js';
import { sightMarks } from '../../../src/render/book/marks.js';
import { drawGadgets } from '../../../src/render/gadget/gallery.js';
import { renderSvg } from '../../../src/render/writers/svg.js';
import { root } from '../../support/cli.js';
import { textsOf } from '../svg-reader.js';

const instance = await readInstance(`${root}/test/formats/fixtures/version-4/book.json`);

test('a stored book is drawn with its spine, lines, stations and turns named, and a violated clause unseen', () => {
  const texts = textsOf(renderSvg(instance, { assignment: [true, true, true, true] }));
  expect(texts).toEqual(expect.arrayContaining(['spine', 'line', 'station', 'turn', 'unseen']));
});

test('the lit lines are those of the true literals', () => {
  const book = bookOf(instance.provenance);
  const values = [false, true, true, false];
  const [light] = sightMarks(book, guardsInBook(book, values), { unit: 1, pixel: 1 });
  const lit = light.boxes.filter((_, index) => index % 4 === 1).map((level) => level / (15 + 7) - 1);
  expect(lit).toEqual([...book.lines.keys()].filter((line) => isTrue(book.lines[line].literal, values)));
});

test('each part has a picture, with its measured lengths or each of its states', async () => {
  const drawn = await drawGadgets({ family: 'book' });
  const texts = Object.fromEntries(drawn.map(({ name, picture }) => [name, textsOf(renderSvg(picture))]));
  expect(texts.station).toContain("a variable's middle: within 11");
  expect(texts.turn).toEqual(expect.arrayContaining(['true', 'false']));
  expect(texts['3-clause'].filter((text) => text.startsWith('leaves the'))).toHaveLength(3);
});
