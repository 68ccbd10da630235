// What the three tabs have in common. One of them at a time has the board and the panel beside it.
// A tab hands each edit to the store, and shows whatever state the store then has for it.
import { writeSvg } from '../../render/writers/svg.js';
import { writeTikz } from '../../render/writers/tikz.js';
import type { Board } from '../board/board.js';
import { byId } from '../dom.js';
import { examplesFor, withExample } from './examples.js';
import { Form } from './form.js';
import { Runner } from './runner.js';
import type { Cause, Store } from './state/store.js';
import { isSame, withSource, type TabName, type TabState } from './state/work.js';

/** The last result stays on the screen for this long, so that a quick job does not make it flicker. */
export const PATIENCE_MILLISECONDS = 500;
const TYPING_PAUSE = 400;

export const ENDINGS = ['svg', 'tex', 'json'] as const;

/** A file's text, in pieces. */
export type Writer = () => Iterable<string> | Promise<Iterable<string>>;

export abstract class Tab {
  readonly form: Form;
  protected readonly runner = new Runner();
  /** The state that the results are for. A closed tab lags behind. */
  private shown?: TabState;
  private typing?: ReturnType<typeof setTimeout>;

  constructor(
    readonly name: TabName,
    protected readonly board: Board,
    private readonly store: Store,
  ) {
    this.form = new Form(name, examplesFor(name), (field) => this.edit(field));
  }

  /** The name of its downloads, without the ending. */
  abstract get stem(): string;

  /** The instance or gadget, if there is one. */
  protected abstract get json(): Writer | undefined;

  /** Computes the results anew. */
  protected abstract run(cause: Cause): void;

  /** Fills the board and the panel. */
  protected abstract show(): void;

  /** What can be downloaded at the moment, by the ending. A picture is always the one on the board. */
  get downloads(): Record<(typeof ENDINGS)[number], Writer | undefined> {
    const { figure } = this.board;
    // Until a pause in the typing, the results are those of the text before it.
    const json = this.typing === undefined ? this.json : undefined;
    return { svg: figure && (() => [writeSvg(figure)]), tex: figure && (() => [writeTikz(figure)]), json };
  }

  protected get state(): TabState {
    return this.store.work[this.name];
  }

  protected get isOpen(): boolean {
    return !this.form.root.hidden;
  }

  open(): void {
    this.update('choice');
    this.refresh();
  }

  /** The work has changed, though perhaps not this tab's. */
  update(cause: Cause): void {
    const { state, shown } = this;
    this.form.fill(state);
    if (!this.isOpen || state === shown) return;
    this.shown = state;
    if (!shown || !isSame(shown.fields, state.fields) || !isSame(shown.drawn, state.drawn)) {
      clearTimeout(this.typing);
      if (cause === 'typing') this.typing = setTimeout(() => this.catchUp(cause), TYPING_PAUSE);
      else this.catchUp(cause);
      this.offerDownloads();
    } else if (cause !== 'board' && !isSame(shown, state)) this.present();
  }

  private catchUp(cause: Cause): void {
    this.typing = undefined;
    this.run(cause);
    this.offerDownloads();
  }

  /** Shows the same results under another trial, or at another step. */
  protected present(): void {
    this.refresh();
  }

  protected change(parts: Partial<TabState>, cause: Cause, field?: string): void {
    this.store.change({ [this.name]: { ...this.state, ...parts } }, cause, field && `${this.name} ${field}`);
  }

  protected noteStep(step: string | undefined): void {
    if (step !== this.state.step) this.store.note({ [this.name]: { ...this.state, step } });
  }

  protected refresh(): void {
    if (!this.isOpen) return;
    this.show();
    this.offerDownloads();
  }

  offerDownloads(): void {
    if (!this.isOpen) return;
    const { downloads } = this;
    for (const ending of ENDINGS) byId<HTMLButtonElement>(`download-${ending}`).disabled = !downloads[ending];
  }

  private edit({ name, value, type }: HTMLInputElement): void {
    const { state } = this;
    if (name === 'example') this.change(withExample(this.name, state, value), 'choice');
    else if (name === 'source') this.change(withSource(state, value), 'typing', name);
    else {
      const fields = { ...state.fields, [name]: value };
      if (type === 'select-one') this.change({ fields }, 'choice');
      else this.change({ fields }, 'typing', name);
    }
  }
}
