// A tab's fields, with what all tabs share: examples, opening a file, the report, and messages beside their fields.
// It shows a state and tells of edits, and keeps nothing itself.
import { byId, element } from '../dom.js';
import type { TabName, TabState } from './state/work.js';

/** How a step ended, in a word that also names its style. */
export type Line = readonly [state: 'good' | 'bad' | 'busy' | 'meaning', text: string];

const SIGNS = { good: '✓', bad: '✗', busy: '…', meaning: '•' };
/** A text area with more characters is slow to scroll and to type in. */
const LONGEST_SHOWN = 200_000;
const FIELDS = 'select, textarea, input:not([type=file])';

export class Form {
  readonly root: HTMLFormElement;
  private readonly message: HTMLElement;
  private readonly refusal = element('p', { class: 'error', role: 'alert' });

  constructor(name: TabName, examples: readonly string[], edited: (field: HTMLInputElement) => void) {
    this.root = byId<HTMLFormElement>(`${name}-form`);
    this.message = element('p', { class: 'error', role: 'alert', id: `${name}-error` });
    this.field('example').append(...examples.map((example) => new Option(example)));
    this.field('open').addEventListener('click', () => this.field('file').click());
    this.root.addEventListener('submit', (event) => event.preventDefault());
    this.root.addEventListener('input', ({ target }) => {
      if ((target as Element).matches(FIELDS)) edited(target as HTMLInputElement);
    });
  }

  field(name: string): HTMLInputElement {
    return this.root.elements.namedItem(name) as HTMLInputElement;
  }

  /** A field's value, unless it is empty or out of sight. */
  value(name: string): string | undefined {
    const field = this.field(name);
    return field.closest('label')?.hidden ? undefined : field.value.trim() || undefined;
  }

  fill({ fields, file = 'The text' }: TabState): void {
    for (const field of this.root.querySelectorAll<HTMLInputElement>(FIELDS)) {
      const value = fields[field.name] ?? field.querySelector('option')?.value ?? '';
      const isTooLong = value.length > LONGEST_SHOWN && value !== field.value;
      if (field.name === 'source') field.placeholder = isTooLong ? `${file} is too long to show.` : '';
      retype(field, isTooLong ? '' : value);
    }
    for (const part of this.root.querySelectorAll<HTMLElement>('[data-for]')) {
      part.hidden = !part.dataset.for!.split(' ').includes(this.field('family').value);
    }
  }

  report(lines: readonly Line[]): void {
    const items = lines.map(([state, text]) =>
      element('li', {}, [element('span', { class: state, 'aria-hidden': 'true' }, [SIGNS[state]]), text]),
    );
    this.root.querySelector('.report')!.replaceChildren(...items);
  }

  /** Whether a message is about one of the options. */
  isAboutOption(message: string): boolean {
    return this.optionIn(message) !== undefined;
  }

  /** Puts a message beside the option that it starts with, or else beside the source. Without one, clears it. */
  complain(message?: string): void {
    this.message.remove();
    for (const field of this.root.querySelectorAll('[aria-invalid]')) {
      field.removeAttribute('aria-invalid');
      field.removeAttribute('aria-describedby');
    }
    if (message === undefined) return;
    const field = this.optionIn(message) ?? this.field('source') ?? this.field('open');
    field.ariaInvalid = 'true';
    field.setAttribute('aria-describedby', this.message.id);
    this.message.textContent = message;
    field.closest('label, .actions')!.after(this.message);
    this.unfoldFor(message);
  }

  /** Says why a file was not opened or written, which is no fault of the fields. Without a message, clears it. */
  refuse(message?: string): void {
    this.refusal.remove();
    if (message === undefined) return;
    this.refusal.textContent = message;
    this.field('open').parentElement!.after(this.refusal);
    this.unfoldFor(message);
  }

  private unfoldFor(message: string): void {
    const more = this.root.querySelector('details');
    if (more && [...more.querySelectorAll('input')].some(({ name }) => message.includes(`--${name}`))) more.open = true;
  }

  private optionIn(message: string): HTMLInputElement | undefined {
    const name = /^(?:--)?([a-z-]+)[: ]/.exec(message)?.[1];
    return this.root.querySelector<HTMLInputElement>(`input[type=text][name="${name}"]`) ?? undefined;
  }
}

/** Leaves the caret where the text has changed, as a field's own undo would. */
function retype(field: HTMLInputElement, value: string): void {
  const old = field.value;
  if (old === value) return;
  field.value = value;
  if (field !== document.activeElement || typeof field.selectionStart !== 'number') return;
  let kept = 0;
  while (kept < Math.min(old.length, value.length) && old.at(-1 - kept) === value.at(-1 - kept)) kept++;
  field.setSelectionRange(value.length - kept, value.length - kept);
}
