// Keeps the work in the browser's storage, which all windows of the playground share, and which may be full or denied.
import { messageOf } from '../messages.js';
import { namesIn, parseWork, writeWork, type SavedWork, type SomeTabs, type TabName } from './work.js';

export const STORAGE_KEY = 'dispersive-agp playground';

/** In characters. Browsers give a site about 5 million, and all of it is written at each keystroke. */
const LONGEST_HISTORY = 500_000;
const LONGEST_SOURCE = 5_000_000;

export type Storage = Pick<globalThis.Storage, 'getItem' | 'setItem' | 'removeItem'>;

export class Shelf {
  /** The tabs whose latest state is not in the storage, and whether that is because it cannot be used at all. */
  unsaved: readonly TabName[] = [];
  isDenied = false;
  /** What is stored but cannot be opened. Nothing is written over it until the visitor discards it. */
  unreadable?: { text: string; reason: string };

  /** As last read or written. */
  private text: string | null = null;
  private stored: SomeTabs = {};

  /** Even to ask for the storage may throw. */
  constructor(private readonly storage: () => Storage) {}

  /** What another window, or an earlier visit, has stored since the last look. */
  news(): SavedWork | undefined {
    const text = this.read();
    if (text === this.text) return undefined;
    this.text = text;
    this.unreadable = undefined;
    this.stored = {};
    if (text === null) return undefined;
    try {
      const saved = parseWork(text);
      this.stored = saved.work;
      return saved;
    } catch (error) {
      this.unreadable = { text, reason: messageOf(error) };
      return undefined;
    }
  }

  /** If there is no room, the history goes first. Then the largest tabs stay as they were last stored. */
  put({ work, undo = [], redo = [] }: SavedWork): void {
    const changed = namesIn(work).filter((name) => work[name] !== this.stored[name]);
    const sizeOf = (name: TabName): number => lengthOf({ [name]: work[name] });
    changed.sort((a, b) => sizeOf(b) - sizeOf(a));
    this.unsaved = changed;
    if (this.unreadable) return;
    const history = { undo: latestOf(undo), redo: latestOf(redo) };
    for (let count = 0; count <= changed.length; count++) {
      this.unsaved = changed.slice(0, count);
      const fewer = { ...work, ...Object.fromEntries(this.unsaved.map((name) => [name, this.stored[name]])) };
      if (lengthOf(fewer) === Infinity) continue;
      if (this.write({ work: fewer, ...history }) || this.write({ work: fewer })) return;
    }
  }

  discard(): void {
    this.storage().removeItem(STORAGE_KEY);
  }

  private read(): string | null {
    try {
      return this.storage().getItem(STORAGE_KEY);
    } catch {
      this.isDenied = true;
      return null;
    }
  }

  private write(saved: SavedWork): boolean {
    const text = writeWork(saved);
    try {
      this.storage().setItem(STORAGE_KEY, text);
    } catch {
      return false;
    }
    this.text = text;
    this.stored = saved.work;
    return true;
  }
}

/** A text that no storage holds is not even copied to be measured. */
function lengthOf(tabs: SomeTabs): number {
  const isTooLong = namesIn(tabs).some((name) => (tabs[name]!.fields.source?.length ?? 0) > LONGEST_SOURCE);
  return isTooLong ? Infinity : JSON.stringify(tabs).length;
}

/** A step that is too long is passed over, so that the work before a large file can still be had back. */
function latestOf(steps: readonly SomeTabs[]): SomeTabs[] {
  const latest: SomeTabs[] = [];
  let room = LONGEST_HISTORY;
  for (const step of steps.toReversed()) {
    const length = lengthOf(step);
    if (length > LONGEST_HISTORY) continue;
    room -= length;
    if (room < 0) break;
    latest.push(step);
  }
  return latest.reverse();
}
