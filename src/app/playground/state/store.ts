// The one place where the work changes. Each change is saved at once and can be undone.
//
//   form, board, file --> Store --> Shelf <--> other windows
//                           '--> each tab shows its state
//
// A window takes over what the others have stored before it changes anything, so none writes over another's work.
import type { Shelf } from './shelf.js';
import { isSame, namesIn, type SomeTabs, type Work } from './work.js';

/** Where a change comes from. What is done on the `board` shows there already; `history` includes other windows. */
export type Cause = 'typing' | 'choice' | 'board' | 'history';

/** In milliseconds. After a longer pause, typing starts a new step. */
const LONGEST_PAUSE = 1000;

export class Store {
  changed: (cause: Cause) => void = () => {};
  private steps: Record<'undo' | 'redo', readonly SomeTabs[]> = { undo: [], redo: [] };
  private typing?: { field: string; time: number };

  constructor(
    public work: Work,
    readonly shelf: Shelf,
  ) {
    this.catchUp();
  }

  can(way: 'undo' | 'redo'): boolean {
    return this.steps[way].length > 0;
  }

  /** A run of changes that name the same `field` is undone as one. */
  change(tabs: SomeTabs, cause: Cause, field?: string): void {
    this.catchUp();
    if (namesIn(tabs).every((name) => isSame(tabs[name], this.work[name]))) return this.changed(cause);
    const time = Date.now();
    const goesOn = this.typing !== undefined && this.typing.field === field && time - this.typing.time < LONGEST_PAUSE;
    this.typing = field === undefined ? undefined : { field, time };
    if (!goesOn) this.steps = { undo: [...this.steps.undo, this.presentOf(tabs)], redo: [] };
    this.become(tabs, cause);
  }

  /** A change to where the visitor looks, which is saved but is no step of its own. */
  note(tabs: SomeTabs): void {
    this.catchUp();
    this.become(tabs, 'board');
  }

  /** Returns the tabs that it has put back. */
  go(way: 'undo' | 'redo'): SomeTabs {
    this.catchUp();
    const tabs = this.steps[way].at(-1);
    if (!tabs) return {};
    const back = way === 'undo' ? 'redo' : 'undo';
    this.steps[way] = this.steps[way].slice(0, -1);
    this.steps[back] = [...this.steps[back], this.presentOf(tabs)];
    this.typing = undefined;
    this.become(tabs, 'history');
    return tabs;
  }

  /** Takes over what is stored, but for the tabs that only this window has. */
  catchUp(): void {
    const news = this.shelf.news();
    if (!news) return;
    const { work, undo = [], redo = [] } = news;
    const taken = namesIn(work).filter((name) => !this.shelf.unsaved.includes(name));
    this.work = { ...this.work, ...Object.fromEntries(taken.map((name) => [name, work[name]])) };
    this.steps = { undo, redo };
    this.typing = undefined;
    this.changed('history');
  }

  private presentOf(tabs: SomeTabs): SomeTabs {
    return Object.fromEntries(namesIn(tabs).map((name) => [name, this.work[name]]));
  }

  private become(tabs: SomeTabs, cause: Cause): void {
    this.work = { ...this.work, ...tabs };
    this.shelf.put({ work: this.work, ...this.steps });
    this.changed(cause);
  }
}
