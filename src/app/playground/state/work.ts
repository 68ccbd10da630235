// All that a visitor has typed, drawn or tried, as one plain value that is never changed in place. Whatever else is on
// the screen is computed from it. Its JSON is a stored format: see `schemas/playground.schema.json`.
import { checkSchema, checkVersion } from '../../../formats/json/schema.js';
import type { Outline } from '../../../gadgets/geometry.js';
import { validate } from '../../../generated/playground-validator.js';
import { InputError } from '../../../support/errors.js';
import type { Trial } from './trials.js';

const VERSION = 1;

export const TAB_NAMES = ['formula', 'gadget', 'polygon'] as const;
export type TabName = (typeof TAB_NAMES)[number];

export interface Drawn extends Outline {
  /** In grid steps: the side of a square, and the length that is called 1. */
  readonly unit: number;
  readonly scale: number;
}

export interface TabState {
  /** What the form's fields hold, by their names. One that is missing has its default. */
  readonly fields: Readonly<Record<string, string | undefined>>;
  /** The file that the field `source` came from. */
  readonly file?: string;
  readonly drawn?: Drawn;
  /** The latest comes first. */
  readonly trials?: readonly Trial[];
  /** The name of the step on the board. */
  readonly step?: string;
}

export type Work = Readonly<Record<TabName, TabState>>;
export type SomeTabs = Partial<Work>;

export interface SavedWork {
  readonly work: SomeTabs;
  /** Each entry holds the tabs that one step puts back. The next step is the last. */
  readonly undo?: readonly SomeTabs[];
  readonly redo?: readonly SomeTabs[];
}

export function namesIn(tabs: SomeTabs): TabName[] {
  return TAB_NAMES.filter((name) => tabs[name]);
}

export function isSame(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}

/** The tab with another text, in place of what was typed or drawn. */
export function withSource(state: TabState, source: string, file?: string): TabState {
  return { ...state, fields: { ...state.fields, source, example: undefined }, file, drawn: undefined };
}

export function writeWork(saved: SavedWork): string {
  return JSON.stringify({ playground: VERSION, ...saved });
}

export function parseWork(text: string): SavedWork {
  let data: SavedWork & { playground?: unknown };
  try {
    data = JSON.parse(text) as typeof data;
  } catch {
    throw new InputError('this work is damaged: it is not JSON');
  }
  checkVersion(data?.playground, VERSION, 'work');
  checkSchema(validate, data, 'this work is damaged');
  return { work: data.work, undo: data.undo, redo: data.redo };
}
