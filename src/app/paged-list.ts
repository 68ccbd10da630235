import { clamp } from '../render/scene/scene.js';
import { button, element } from './dom.js';

const PAGE = 120;
const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

/** A list of any length, a page at a time. It is one stop for the Tab key; the arrow keys move within it. */
export class PagedList {
  private readonly list = element('ul', {});
  private readonly range = element('span', {});
  private readonly pager = element('div', { class: 'pager' }, [
    button('Previous', () => this.turn(this.page - 1)),
    this.range,
    button('Next', () => this.turn(this.page + 1)),
  ]);
  private items: readonly number[] = [];
  private page = 0;
  /** Which of the page's buttons the Tab key lands on. */
  private stop = 0;

  constructor(
    host: HTMLElement,
    private readonly row: (item: number) => HTMLLIElement,
  ) {
    host.append(this.list, this.pager);
    this.list.addEventListener('focusin', ({ target }) => this.setStop(this.buttons().findIndex((b) => b === target)));
    this.list.addEventListener('keydown', (event) => {
      if (!Object.hasOwn(STEPS, event.key)) return;
      const perRow =
        event.key === 'ArrowUp' || event.key === 'ArrowDown'
          ? this.list.children[0].querySelectorAll('button').length
          : 1;
      this.buttons()[this.stop + STEPS[event.key] * perRow]?.focus();
      event.preventDefault();
    });
  }

  show(items: readonly number[]): void {
    this.items = items;
    this.turn(this.page);
  }

  reveal(item: number): void {
    const index = this.items.indexOf(item);
    if (index < 0) return;
    this.turn(Math.floor(index / PAGE));
    this.list.children[index % PAGE].scrollIntoView({ block: 'nearest' });
  }

  private turn(page: number): void {
    const { items, list } = this;
    const [focused, scrolled] = [list.contains(document.activeElement), list.scrollTop];
    this.page = clamp(page, 0, Math.ceil(items.length / PAGE) - 1);
    const first = this.page * PAGE;
    list.replaceChildren(...items.slice(first, first + PAGE).map(this.row));
    list.scrollTop = scrolled;
    this.pager.hidden = items.length <= PAGE;
    this.range.textContent = `${first + 1}–${first + list.children.length} of ${items.length}`;
    this.setStop(this.stop);
    if (focused) this.buttons()[this.stop]?.focus({ preventScroll: true });
  }

  private buttons(): HTMLButtonElement[] {
    return [...this.list.querySelectorAll('button')];
  }

  private setStop(index: number): void {
    const buttons = this.buttons();
    this.stop = clamp(index, 0, buttons.length - 1);
    buttons.forEach((each, i) => (each.tabIndex = i === this.stop ? 0 : -1));
  }
}
