import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseInstance } from '../../../../src/formats/polygon/parse-instance.js';
import { renderIpe } from '../../../../src/render/writers/ipe.js';
import { renderSvg } from '../../../../src/render/writers/svg.js';
import { fixture, partsOf, reading, refusal } from '../../support.js';

const svg = (body: string) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-1 -1 12 12">${body}</svg>`;
const ipe = (body: string) =>
  `<ipe version="70218"><ipestyle><symbol><path>0 0 m 1 0 l 0 1 l h</path></symbol></ipestyle><page>${body}</page></ipe>`;
const RECT = '<rect width="4" height="3"/>';
const PATH = '<path>0 0 m 4 0 l 4 3 l 0 3 l h</path>';
const ROOM = '0 0, 4 0, 4 3, 0 3';
const HOLED = `${ROOM} | 1 1, 1 2, 2 2, 2 1`;
const PAGE = 'x="-1" y="-1" width="12" height="12"';
const WALLS = '<rect width="4" height="3" fill="none" stroke="black"/>';
const pillar = (attributes = '') => `<rect x="1" y="1" width="1" height="1" ${attributes}/>`;
const clip = (shape: string) => `<clipPath id="c">${shape}</clipPath>`;
const IPE_PILLAR = '<path layer="b">1 1 m 2 1 l 2 2 l 1 2 l h</path>';

test.each([
  [svg('<polygon points="0,0 4,0 4,3 0,3"/>'), ROOM],
  [svg('<polyline points="0 0 4 0 4 3 0 3 0 0"/>'), ROOM],
  [svg('<path d="m0 0 4 0c0 1 0 2 0 3H0z"/>'), ROOM],
  [svg(`<rect width="4px" height="3" rx="0"/><path d="M4 3V0H0V3H4z" fill="none"/>`), ROOM],
  [
    svg(`<defs><path d="M1 1h1v1z"/></defs><g style="display: none"><path d="M1 1h1v1z"/></g><text>a</text>${RECT}`),
    ROOM,
  ],
  [
    `<!DOCTYPE svg [<!ENTITY ns_svg "http://www.w3.org/2000/svg">]><!-- <a> --><s:svg xmlns:s="&ns_svg;"><s:rect width="4" height="3"/></s:svg>`,
    ROOM,
  ],
  [svg('<path d="m.1.1h.2v.7h-.2z" transform="scale(3)"/>'), '3/10 12/5, 3/10 3/10, 9/10 3/10, 9/10 12/5'],
  [svg(`<g transform="translate(1,2)"><g transform="rotate(90) scale(2,-1)">${RECT}</g></g>`), '1 10, 1 2, 4 2, 4 10'],
  [svg(`<g transform="rotate(-180 4 3)">${RECT}</g>`), '4 3, 8 3, 8 6, 4 6'],
  [svg(`<g transform="matrix(0 1 2 0 1-1)">${RECT}</g>`), '1 -1, 7 -1, 7 3, 1 3'],
  [svg('<path transform="skewX(45)" d="M0 0h4l-3 3h-4z"/>'), ROOM],
  [
    svg(`<symbol id="p"><rect width="1" height="1"/></symbol>${WALLS}<use href="#p" x="1" y="1"/>`),
    `${ROOM} | 1 1, 1 2, 2 2, 2 1`,
  ],
  [svg('<path d="m1 1h1v1H1zm-1-1"/><path d="m0 0h4v3H0z" fill="none" stroke="red"/>'), `${ROOM} | 1 1, 1 2, 2 2, 2 1`],
  [svg(`<rect ${PAGE} fill="white" stroke="black"/>`), '-1 -1, 11 -1, 11 11, -1 11'],
  [svg(`<path d="M0 0H4V3H3V4H0z" fill="white"/>${pillar()}`), '0 0, 4 0, 4 3, 3 3, 3 4, 0 4 | 1 1, 1 2, 2 2, 2 1'],
  [ipe(PATH), ROOM],
  [`<ipeselection>${PATH}<use name="mark/disk(sx)" pos="1 1"/></ipeselection>`, ROOM],
  [ipe(`<group matrix="1 0 0 1 1 2">${PATH.replace('>', ' matrix="0 2 1 0 0 0">')}</group>`), '1 10, 1 2, 4 2, 4 10'],
  [
    ipe(
      `<layer name="a"/><view layers="a"/>${PATH}<path layer="b">1 1 m 2 1 l 2 2 l h</path><path>1 1 m 3 1 l 2 2 l h</path>`,
    ),
    ROOM,
  ],
])('reads %s exactly', async (text, shape) =>
  expect(await reading(text, { round: 'none' })).toEqual({ shape, warnings: [] }),
);

test.each([
  ['<style>.a, #z { display: none } g > .b { display: inline }</style>', `<g>${pillar('class="c a b"')}</g>`, HOLED],
  ['<style>svg .a { display: none !important }</style>', pillar('class="a" style="display: inline"'), ROOM],
  ['<style>#p { fill: none } rect.a { fill: red }</style>', pillar('id="p" class="a"'), ROOM],
  ['<style>@media print { [id=p] { display: none } } rect:hover { opacity: 0 }</style>', pillar('id="p"'), HOLED],
  ['<style>:root { --paint: none }</style>', pillar('style="fill: var(--paint, red)"'), ROOM],
  ['', `<g fill="none">${pillar()}</g>`, ROOM],
  ['', `<g opacity="0">${pillar('opacity="1"')}</g>`, ROOM],
  ['', `<g color="transparent">${pillar('fill="currentColor"')}</g>`, ROOM],
  ['', pillar('fill="#f000" stroke="red" stroke-width="0"'), ROOM],
  ['', pillar('fill="rgba(0, 0, 0, 0)" stroke="red" stroke-opacity="0%"'), ROOM],
  ['', pillar('visibility="collapse"'), ROOM],
  [`<defs>${pillar('id="p"')}</defs>`, '<use href="#p" fill="none"/>', ROOM],
  ['', `<switch><g/>${pillar()}</switch>`, ROOM],
  ['', pillar('xmlns="urn:other"'), ROOM],
  [clip('<rect x="3" width="1" height="1"/>'), pillar('clip-path="url(#c)"'), ROOM],
  [clip('<path d="M0 0H1V1H0z" transform="scale(2)"/>'), pillar('clip-path="url(#c)"'), HOLED],
  ['', '<path d="M1 1H2V2H1"/>', HOLED],
  [
    '',
    '<g fill="none" stroke="red"><path d="M1 1H2V2"/><line x1="1" y1="2" x2="2" y2="2"/><path d="M1 1V2"/></g>',
    HOLED,
  ],
  ['', '<g style="transform: scale(2)" filter="url(#f)"><text>a</text></g>', ROOM],
  ['<symbol id="glyph0-1"><path d="M0 0H1V1H0z"/></symbol>', '<use href="#glyph0-1" x="1" y="1"/>', ROOM],
])('under %s, walls around %s show as they should', async (head, inside, shape) =>
  expect(await reading(svg(head + WALLS + inside))).toEqual({ shape, warnings: [] }),
);

test('the views of a talk are one drawing, and a view may move a layer', async () => {
  const talk = (last: string) =>
    ipe(`<layer name="a"/><view layers="a"/><view layers="a b">${last}</view>${PATH}${IPE_PILLAR}`);
  expect((await reading(talk(''))).shape).toBe(HOLED);
  const moved = await reading(talk('<transform layer="b" matrix="1 0 0 1 1 0"/>'));
  expect(moved.shape).toBe(`${ROOM} | 2 1, 2 2, 3 2, 3 1`);
});

test('a rectangle without colours inside another is a hole, with a warning', async () => {
  expect(await reading(svg(RECT + pillar()))).toEqual({
    shape: HOLED,
    warnings: [expect.stringContaining('cannot be seen')],
  });
});

test('black and white rectangles give the cells that end up black', async () => {
  const box = fc.tuple(
    fc.nat(5),
    fc.nat(5),
    fc.integer({ min: 1, max: 4 }),
    fc.integer({ min: 1, max: 4 }),
    fc.boolean(),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(box, { minLength: 2, maxLength: 8 }), async (boxes) => {
      const isBlack = (x: number, y: number) =>
        boxes.findLast(([x0, y0, width, height]) => x >= x0 && x < x0 + width && y >= y0 && y < y0 + height)?.[4];
      const rows = Array.from({ length: 9 }, (_, row) =>
        Array.from({ length: 9 }, (_, x) => (isBlack(x, 8 - row) ? '#' : '.')).join(''),
      );
      fc.pre(rows.join('').includes('#'));
      const rectangles = boxes.map(
        ([x, y, width, height, black]) =>
          `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${black ? '#000' : '#fff'}"/>`,
      );
      expect(await partsOf(svg(rectangles.join('')))).toEqual(await partsOf(rows.join('\n'), '#'));
    }),
    { numRuns: 60 },
  );
});

test('turns that cancel leave only noise', async () => {
  expect((await reading(svg(`<g transform="rotate(10) rotate(-25) rotate(15)">${RECT}</g>`))).shape).toBe(ROOM);
});

test.each([
  [svg(`${RECT}<circle r="1"/><path d="M1 1h2M1 1a1 1 0 0 0 2 0a1 1 0 0 0-2 0z"/>`), 'ignored 3 open or round shapes'],
  [svg(`<rect width="100%" height="100%"/>${RECT}`), 'line 1: ignored the background'],
  [svg(`<rect ${PAGE} style="fill:#FFF"/>${RECT}`), 'line 1: ignored the background'],
  [svg(`<rect x="-9" y="-9" width="40" height="40" fill="red"/>${RECT}`), 'line 1: ignored the background'],
  [svg(`${RECT}<rect x="20" width="1" height="1"/>`), 'ignored 1 shape beside the page'],
  [
    svg(`${pillar('stroke="red"')}<rect width="4" height="3" fill="blue"/>`),
    'ignored 1 ring that cannot be seen, as at (1, 1)',
  ],
  [svg('<path fill="red" d="M0 0H4V3H0zM1 1H2V2H1z"/>'), 'ignored 1 ring that cannot be seen, as at (1, 1)'],
  [ipe(`${PATH}<path>1 0 0 1 2 2 e</path><path>0 0 m 1 1 2 0 3 3 c</path>`), 'ignored 2 open or round shapes'],
])('warns about %s', async (text, warning) =>
  expect(await reading(text)).toEqual({ shape: ROOM, warnings: [warning] }),
);

test('the pages of an Ipe file are separate polygons', async () => {
  const text = ipe(`${PATH}</page><page><path>1 1 m 2 1 l 2 2 l 1 2 l h</path>`);
  expect(await refusal(text)).toContain('the file holds 2 separate polygons');
  expect((await reading(text, { part: 2 })).shape).toBe('1 1, 2 1, 2 2, 1 2');
});

test.each([renderSvg, renderIpe])('a picture from %o has the polygon in it', async (render) => {
  const { polygon } = await parseInstance(render(await parseInstance(fixture('yard.json'))));
  expect([...polygon.ringStarts]).toEqual([0, 6, 10]);
});

test.each([
  [svg('<path d="M0 0h4"/>'), 'the drawing has no closed path of straight lines'],
  [svg('\n<path d="M0 0h4v2q0 1-1 1H0z"/>'), 'line 2: the closed path through (0, 0) has a curve'],
  [svg('<rect width="4" height="3" ry="1"/>'), 'the rectangle has rounded corners'],
  [svg('<rect width="4cm" height="3"/>'), 'width: expected a number such as 4, 0.25 or 1/4, but found "4cm"'],
  [svg('<path d="M0 0h4v"/>'), 'line 1: bad path'],
  [svg(`<g transform="scale(1 2 3)">${RECT}</g>`), '"scale(1 2 3)" is no transform'],
  [svg(`<g style="transform: scale(2)">${RECT}</g>`), '"transform: scale(2)" in line 1 is not read'],
  [svg(`<svg viewBox="0 0 1 1">${RECT}</svg>`), 'the inner viewBox in line 1 is not read'],
  [svg('<use href="other.svg#a"/>'), 'there is no element "other.svg#a" to copy'],
  [svg(`${WALLS}<rect x="2" y="1" width="4" height="1" fill="none" stroke="red"/>`), 'crosses'],
  [svg(`${RECT}<rect x="4" width="4" height="1" fill="red"/>`), 'a wall ends or branches at (4, 0)'],
  [svg(`${WALLS}<rect x="3" y="1" width="2" height="1" fill="white"/>`), 'a wall ends or branches at (4, 1)'],
  [svg(`<rect ${PAGE} fill="navy"/><rect width="9" height="9" fill="white"/>`), 'may be a background'],
  [svg(`${clip(pillar())}<g clip-path="url(#c)">${RECT}</g>`), 'a clip cuts the path through (0, 0)'],
  [svg(`${clip('<circle r="9"/>')}<g clip-path="url(#c)">${RECT}</g>`), 'the clip-path in line 1 is not read'],
  [svg(`<svg width="2" height="2">${RECT}</svg>`), 'a clip cuts'],
  [svg(`<g mask="url(#m)">\n${RECT}</g>`), 'line 2: "mask: url(#m)" in line 1 is not read'],
  [svg(`<style>rect { width: 2px }</style>${RECT}`), '"width: 2px" in line 1 is not read'],
  [svg(`<style>g + rect { display: none }</style>${RECT}`), 'the selector "g + rect" is not read'],
  [svg(`<style>@import "a.css";</style>${RECT}`), 'the style sheet in line 1: @import is not read'],
  [svg(`<style>@media (min-width: 9px) { rect { display: none } }</style>${RECT}`), 'the media query'],
  [`<?xml-stylesheet href="a.css"?>${svg(RECT)}`, 'xml-stylesheet'],
  [svg(pillar('transform="scale(2)" transform-origin="center"')), '"transform-origin: center" in line 1'],
  [svg('<rect width="4" height="3"><set attributeName="x" to="2"/></rect>'), '<set> may change the picture'],
  [svg(pillar('fill="null"')), '"fill: null" is not read'],
  [svg(pillar('fill="url(#gone)"')), 'there is no paint "url(#gone)"'],
  [svg(pillar('transform="scale(2)" style="transform: none"')), '"transform: none" in line 1 is not read'],
  [svg(`${WALLS}<rect ${PAGE} fill="white"/>`), 'the drawing shows no wall'],
  [svg(`<rect width="4" height="3" fill="white"/>${pillar()}`), 'may be a room or a background'],
  [svg(`${RECT}<hatch/>`), 'line 1: the element <hatch> is not read'],
  [svg(pillar('fill="var(--unset)"')), '"fill: var(--unset)" is not read'],
  [ipe(`<group clip="0 0 m 2 0 l 2 2 l 0 2 l h">${PATH}</group>`), 'a clip cuts'],
  [ipe(`${PATH}<use name="pillar" pos="1 1"/>`), 'the symbol "pillar" is not read'],
  [ipe(`<layer name="a"/><view layers="a"/><view layers="b"/>${PATH}${IPE_PILLAR}`), '2 separate polygons'],
  [svg(RECT).slice(0, -3), 'bad XML'],
  [ipe('<path>0 0 m 4 0 l 4 2 l 1 0 0 1 3 2 3 3 a 0 3 l h</path>'), 'the closed path through (0, 0) has a curve'],
  [ipe('<path>0 0 m 4 l</path>'), 'the path has "l" after 1 numbers'],
  [ipe(PATH.replace('>', ' matrix="1 0 0 1">')), 'a matrix has 6 numbers'],
])('refuses %s', async (text, message) => expect(await refusal(text)).toContain(message));
