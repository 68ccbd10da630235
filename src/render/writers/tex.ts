// What TikZ and Ipe share: a page measured in points, and text that plain pdfLaTeX sets without any package.
import { project } from '../scene/projection.js';
import type { Scene } from '../scene/scene.js';
import { printable, runsOf } from '../scene/text.js';

/** Labels are set at this size and then scaled, as TeX's fonts come in few sizes. */
export const TEX_FONT_SIZE = 10;

/** A picture of natural size fits a paper's text width. */
const POINTS_PER_PIXEL = 0.55;
/** PDF viewers stop at 14,400 points, and TeX soon after. */
const LONGEST_PAGE = 14_400;

export function inPoints(scene: Scene, width?: number): Scene {
  const wanted = width ? width / scene.width : POINTS_PER_PIXEL;
  const zoom = Math.min(wanted, LONGEST_PAGE / Math.max(scene.width, scene.height));
  const projection = { window: [0, 0, scene.width, scene.height], zoom, x: 0, y: 0 } as const;
  const marks = scene.marks.map((mark) => project(mark, projection));
  return { title: scene.title, width: scene.width * zoom, height: scene.height * zoom, marks };
}

const pairs = (characters: string, commands: string, wrap: (command: string) => string): [string, string][] =>
  commands.split(' ').map((command, index) => [characters[index], wrap(command)]);

const SPELLINGS = new Map([
  ...pairs('#%&_{}', '# % & _ { }', (command) => `\\${command}`),
  ...pairs('\\<>|~^', 'backslash less greater bar asciitilde asciicircum', (name) => `\\text${name}{}`),
  ...pairs('–—‘’“”', 'endash emdash quoteleft quoteright quotedblleft quotedblright', (name) => `\\text${name}{}`),
  ...pairs('ßæÆœŒøØłŁ…', 'ss ae AE oe OE o O l L dots', (name) => `\\${name}{}`),
  ...pairs('$¬∧∨≤≥≠×∞→·ℓ', 'mathdollar lnot land lor le ge ne times infty to cdot ell', (name) => `$\\${name}$`),
  ...pairs(
    'αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ',
    'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon varphi ' +
      'chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega',
    (name) => `$\\${name}$`,
  ),
  ['"', '\\texttt{\\char34}'],
]);

const ACCENTS = new Map(
  pairs('\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327', '` \' ^ ~ = u . " r H v c', String),
);

/** A character that TeX's own fonts lack is written as its code point, so that the file always compiles. */
export function escapeTex(text: string): string {
  return printable(text.normalize()).replace(/¬?[A-Za-z][₀-₉]+|[^]/gu, (token, at: number, all: string) => {
    const [name, index] = runsOf(token);
    if (name && index) return `$${name.replace('¬', '\\lnot ')}_{${index}}$`;
    const ligature = /--|''|``|,,|[!?]`/.test(all.slice(at, at + 2));
    return ligature ? `${token}{}` : spell(token);
  });
}

function spell(character: string): string {
  const known = SPELLINGS.get(character);
  if (known) return known;
  if (character <= '~') return character;
  const [letter, accent, more] = character.normalize('NFD');
  if (/[A-Za-z]/.test(letter) && ACCENTS.has(accent) && !more) return `\\${ACCENTS.get(accent)}{${letter}}`;
  return `[U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}]`;
}
