import type { Exact } from '../../geometry/exact.js';
import { InputError, LimitError } from '../../support/errors.js';

/** The answers to what a polygon file may leave open. */
export interface PolygonOptions {
  /**
   * Rounds every coordinate to a multiple of this step; `'none'` never rounds. By default, coordinates are rounded to
   * about 12 significant digits, and only if they are no polygon as they stand.
   */
  readonly round?: Exact;
  /** Which of several separate polygons to read: its number, from 1, or the one with the largest area. */
  readonly part?: number | 'largest';
  /** The characters that stand for floor in rows of text. */
  readonly floor?: string;
}

/** The file is sound, but one of these options has to say what is meant. */
export class ChoiceError extends InputError {}

/** Whether the error is about the polygon itself. */
export function isFault(error: unknown): error is InputError | LimitError {
  return (error instanceof InputError && !(error instanceof ChoiceError)) || error instanceof LimitError;
}
