// A tab's fields, with what all tabs share: examples, opening a file, the report, and messages beside their fields.
import { byId, element } from '../dom.js';
import { textOf } from './file-text.js';
import type { Source } from './jobs.js';
import { messageOf } from './messages.js';

export type Examples = Record<string, () => string>;

/** How a step ended, in a word that also names its style. */
export type Line = readonly [state: 'good' | 'bad' | 'busy' | 'meaning', text: string];

const SIGNS = { good: '✓', bad: '✗', busy: '…', meaning: '•' };
/** A text area with more characters is slow to scroll and to type in. */
const LONGEST_SHOWN = 200_000;
const TYPING_PAUSE = 400;

export class Form {
  readonly root: HTMLFormElement;
  source: Source;
  private readonly message: HTMLElement;
  private typing?: ReturnType<typeof setTimeout>;

  /** `changed` learns what has changed: the source by an example, a file or typing, or else an option. */
  constructor(
    private readonly noun: string,
    examples: Examples,
    private readonly changed: (by: 'example' | 'file' | 'typing' | 'option') => void,
  ) {
    this.root = byId<HTMLFormElement>(`${noun}-form`);
    this.source = { name: noun, text: '' };
    this.message = element('p', { class: 'error', role: 'alert', id: `${noun}-error` });

    const [example, file] = [this.field('example'), this.field('file')];
    example.append(...Object.keys(examples).map((name) => new Option(name)));
    this.field('open').addEventListener('click', () => file.click());
    this.root.addEventListener('submit', (event) => event.preventDefault());
    this.root.addEventListener('input', ({ target }) => {
      clearTimeout(this.typing);
      if (target === file) void this.openFile(file.files![0]);
      else if (target === example) this.take(examples[example.value](), 'example');
      else if (target instanceof HTMLSelectElement || (target as HTMLInputElement).type === 'radio') changed('option');
      else this.awaitPause(target as HTMLInputElement);
    });
  }

  field(name: string): HTMLInputElement {
    return this.root.elements.namedItem(name) as HTMLInputElement;
  }

  /** A field's value, unless it is empty or out of sight. */
  value(name: string): string | undefined {
    const field = this.field(name);
    return field.closest?.('label')?.hidden ? undefined : field.value.trim() || undefined;
  }

  /** Shows the fields that are for this family, and hides those for others. */
  showFieldsFor(family: string): void {
    for (const part of this.root.querySelectorAll<HTMLElement>('[data-for]')) {
      part.hidden = !part.dataset.for!.split(' ').includes(family);
    }
  }

  showFirstExample(): void {
    const example = this.field('example');
    example.value = example.querySelectorAll('option')[1].value;
    example.dispatchEvent(new Event('input', { bubbles: true }));
  }

  async openFile(file: File | undefined): Promise<void> {
    if (!file) return;
    try {
      this.take(await textOf(file), 'file', file.name);
    } catch (error) {
      this.complain(messageOf(error));
    }
    // Or else choosing the same file again would be no change.
    this.field('file').value = '';
  }

  /** Replaces the source, without a word to `changed`. */
  write(text: string, name = this.noun): void {
    this.source = { name, text };
    this.field('example').value = '';
    const area = this.field('source');
    if (!area) return;
    area.value = text.length > LONGEST_SHOWN ? '' : text;
    area.placeholder = text.length > LONGEST_SHOWN ? `${name} is too long to show.` : '';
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
    const more = this.root.querySelector('details');
    if (more && [...more.querySelectorAll('input')].some(({ name }) => message.includes(`--${name}`))) more.open = true;
  }

  private optionIn(message: string): HTMLInputElement | undefined {
    const name = /^(?:--)?([a-z-]+)[: ]/.exec(message)?.[1];
    return this.root.querySelector<HTMLInputElement>(`input[type=text][name="${name}"]`) ?? undefined;
  }

  private take(text: string, by: 'example' | 'file', name?: string): void {
    const example = this.field('example').value;
    this.write(text, name);
    if (by === 'example') this.field('example').value = example;
    this.changed(by);
  }

  private awaitPause({ name, value }: HTMLInputElement): void {
    if (name === 'source') {
      this.source = { name: this.noun, text: value };
      this.field('example').value = '';
    }
    this.typing = setTimeout(() => this.changed(name === 'source' ? 'typing' : 'option'), TYPING_PAUSE);
  }
}
