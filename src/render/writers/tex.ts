// What TikZ and Ipe share: a page measured in points, and text that plain pdfLaTeX sets without any package.
import type { Figure, Scene } from '../scene/scene.js';
import { printable, runsOf } from '../scene/text.js';
import { POINTS, sized, type Size } from './size.js';

/** `zoom` is the points in a pixel. */
export function inPoints(figure: Figure, size: Size, sheet = POINTS.sheet): { scene: Scene; zoom: number } {
  const { scene, zoom = POINTS.zoom } = sized(figure, size, { ...POINTS, sheet });
  return { scene, zoom: Math.min(zoom, POINTS.longest / Math.max(scene.width, scene.height)) };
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
  ['\u00a0', '~'],
  ['−', '$-$'],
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
    // A letter by itself, or in a set such as {a, b}, is a name.
    const isName = all === token || /^( \{|, ).[,}]$/.test(all.slice(at - 2, at + 2));
    if (isName && /[A-Za-z]/.test(token)) return `$${token}$`;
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
