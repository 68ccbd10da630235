import fc from 'fast-check';
import { expect, test } from 'vitest';
import { renderHtml } from '../../../src/app/html.js';
import { renderIpe } from '../../../src/render/writers/ipe.js';
import { renderSvg } from '../../../src/render/writers/svg.js';
import { escapeTex } from '../../../src/render/writers/tex.js';
import { renderTikz } from '../../../src/render/writers/tikz.js';
import { comb } from '../../support/polygons.js';
import { textsOf } from '../svg-reader.js';

const instance = { polygon: comb(2) };
const pieces = [
  '<',
  '>',
  '&',
  '&amp;',
  '"',
  "'",
  '\\',
  '</script>',
  '<!--',
  ']]>',
  '<g ',
  '$&',
  '%',
  '{',
  '}',
  '7',
  'a',
];
const awkward = fc.array(fc.constantFrom(...pieces), { minLength: 1 }).map((chosen) => chosen.join(''));

test('a title comes back unchanged from SVG, and as TeX from TikZ and Ipe', () => {
  fc.assert(
    fc.property(awkward, (title) => {
      const svg = renderSvg(instance, { title, legend: false });
      expect([textsOf(svg), textsOf(svg, 'title')]).toEqual([[title], [title]]);
      expect(textsOf(renderIpe(instance, { title, legend: false }))).toEqual([
        `\\bfseries\\boldmath ${escapeTex(title)}`,
      ]);
      expect(renderTikz(instance, { title })).toContain(` {${escapeTex(title)}};\n`);
    }),
  );
});

test('any string at all leaves the XML well formed and the TeX in printable ASCII', () => {
  const codeUnit = fc.nat(0xffff).map((code) => String.fromCharCode(code));
  fc.assert(
    fc.property(fc.string({ unit: codeUnit, minLength: 1 }), (title) => {
      expect(textsOf(renderSvg(instance, { title }), 'title')).toHaveLength(1);
      expect(textsOf(renderIpe(instance, { title, legend: false }))).toHaveLength(1);
      expect(escapeTex(title)).toMatch(/^[ -~]+$/);
    }),
  );
});

test('the page has its own elements only, whatever the title', () => {
  const tags = (title: string) => renderHtml(instance, { title }).split('<').length;
  expect(tags(pieces.join(''))).toBe(tags('plain'));
  expect(renderHtml(instance).match(/<\/script|<!--/gi)).toEqual(['</script', '</script']);
});

test.each([
  ['50% of #1 & $2_a', '50\\% of \\#1 \\& $\\mathdollar$2\\_a'],
  ['\\input{x}', '\\textbackslash{}input\\{x\\}'],
  ['^^5c~', '\\textasciicircum{}\\textasciicircum{}5c\\textasciitilde{}'],
  ['--crop ?`', '-{}-crop ?{}`'],
  ['¬x₁₂ ∨ C₃', '$\\lnot x_{12}$ $\\lor$ $C_{3}$'],
  ['Erdo\u030bs, τ, 中', 'Erd\\H{o}s, $\\tau$, [U+4E2D]'],
  ['covers {f₁, t}', 'covers \\{$f_{1}$, $t$\\}'],
  ['two\n\nlines', 'two lines'],
])('TeX for %j', (text, tex) => {
  expect(escapeTex(text)).toBe(tex);
});
