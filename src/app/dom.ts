export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Strings become text nodes, so nothing in them is read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  children: readonly (Node | string)[] = [],
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  for (const child of children) made.append(child);
  return made;
}

export function button(text: string, action: () => void, attributes: Record<string, string> = {}): HTMLButtonElement {
  const made = element('button', { type: 'button', ...attributes }, [text]);
  made.addEventListener('click', action);
  return made;
}

/** Fills the panel beside the board with fresh copies of templates. */
export function showTemplate(...ids: string[]): void {
  byId('side').replaceChildren(...ids.map((id) => byId<HTMLTemplateElement>(id).content.cloneNode(true)));
}

export function download(name: string, pieces: Iterable<string>): void {
  const href = URL.createObjectURL(new Blob([...pieces], { type: 'application/octet-stream' }));
  element('a', { href, download: name }).click();
  // Some browsers read the blob only after asking where to save it.
  setTimeout(() => URL.revokeObjectURL(href), 600_000);
}
