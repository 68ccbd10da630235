import { expect, test } from 'vitest';
import { parseInstance } from '../../../../src/formats/polygon/parse-instance.js';
import { renderIpe } from '../../../../src/render/writers/ipe.js';
import { renderSvg } from '../../../../src/render/writers/svg.js';
import { fixture, reading, refusal } from '../../support.js';

const svg = (body: string) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">${body}</svg>`;
const ipe = (body: string) =>
  `<ipe version="70218"><ipestyle><symbol><path>0 0 m 1 0 l 0 1 l h</path></symbol></ipestyle><page>${body}</page></ipe>`;
const RECT = '<rect width="4" height="3"/>';
const PATH = '<path>0 0 m 4 0 l 4 3 l 0 3 l h</path>';
const ROOM = '0 0, 4 0, 4 3, 0 3';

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
    svg(`<symbol id="p"><rect width="1" height="1"/></symbol>${RECT}<use href="#p" x="1" y="1"/>`),
    `${ROOM} | 1 1, 1 2, 2 2, 2 1`,
  ],
  [svg('<path d="m1 1h1v1H1zm-1-1"/><path d="m0 0h4v3H0z"/>'), `${ROOM} | 1 1, 1 2, 2 2, 2 1`],
  [svg('<rect width="9" height="9" fill="white" stroke="black"/>'), '0 0, 9 0, 9 9, 0 9'],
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

test('turns that cancel leave only noise', async () => {
  expect((await reading(svg(`<g transform="rotate(10) rotate(-25) rotate(15)">${RECT}</g>`))).shape).toBe(ROOM);
});

test.each([
  [svg(`${RECT}<circle r="1"/><path d="M1 1h2M1 1a1 1 0 0 0 2 0a1 1 0 0 0-2 0z"/>`), 'ignored 3 open or round shapes'],
  [svg(`<rect width="100%" height="100%"/>${RECT}`), 'line 1: ignored the background'],
  [svg(`<rect width="9" height="9" style="fill:#FFF"/>${RECT}`), 'line 1: ignored the background'],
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
  [svg(`<g style="transform: scale(2)">${RECT}</g>`), 'a transform in CSS is not read'],
  [svg(`<svg viewBox="0 0 1 1">${RECT}</svg>`), 'a viewBox inside the picture is not read'],
  [svg('<use href="other.svg#a"/>'), 'there is no element "other.svg#a" to copy'],
  [svg(`${RECT}<rect x="2" y="1" width="4" height="1"/>`), 'crosses'],
  [svg(RECT).slice(0, -3), 'bad XML'],
  [ipe('<path>0 0 m 4 0 l 4 2 l 1 0 0 1 3 2 3 3 a 0 3 l h</path>'), 'the closed path through (0, 0) has a curve'],
  [ipe('<path>0 0 m 4 l</path>'), 'the path has "l" after 1 numbers'],
  [ipe(PATH.replace('>', ' matrix="1 0 0 1">')), 'a matrix has 6 numbers'],
])('refuses %s', async (text, message) => expect(await refusal(text)).toContain(message));
