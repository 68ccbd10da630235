const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';

export const FONT_FAMILY = 'Helvetica, Arial, Liberation Sans, DejaVu Sans, sans-serif';

export function indexed(letter: string, index: number): string {
  return letter + String(index).replace(/\d/g, (digit) => SUBSCRIPTS[Number(digit)]);
}

/** How an index is set, in font sizes. */
export const INDEX = { size: 0.74, drop: 0.2 };

/** Ordinary text and indices in turn, the indices in ordinary digits. */
export function runsOf(text: string): string[] {
  return text.split(/([₀-₉]+)/).map((run) => run.replace(/[₀-₉]/g, (digit) => String(SUBSCRIPTS.indexOf(digit))));
}

/** A generous guess, in font sizes: the reader's font is not known. */
export function textWidth(text: string): number {
  let width = 0;
  for (const character of text) {
    if (SUBSCRIPTS.includes(character)) width += 0.42;
    else if (/[ \u00a0,.:;'()/fijlrt-]/.test(character)) width += 0.36;
    else if (/[A-Zmw&@%¬=]/.test(character)) width += 0.78;
    else width += character >= '\u2e80' ? 1 : 0.61;
  }
  return width;
}

/** One line, without the characters that XML and TeX cannot hold. */
export function printable(text: string): string {
  return text.replace(/[\t\n\r]+/g, ' ').replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' };

/** For the text and attributes of XML and HTML. */
export function escapeMarkup(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => ENTITIES[character]);
}
