/** A piece of the input as a message shows it: short, on one line, and with what cannot be seen spelled out. */
export function quote(text: string): string {
  return visible(JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text));
}

/** Names characters such as the no-break space, which would otherwise make a wrong value look right. */
export function visible(text: string): string {
  const named = (character: string): string =>
    `<U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}>`;
  return text.replace(/(?! )[\p{C}\p{Z}]/gu, named);
}
