import { InputError, LimitError } from '../../support/errors.js';
import { ChoiceError } from './options.js';
import { formatOf, parseInstance } from './parse-instance.js';
import { Sample } from './sample.js';
import { isClauses } from './strangers.js';

/** The format of a polygon that was given in place of a formula, or undefined if the text is none. */
export async function recognizePolygon(bytes: Uint8Array): Promise<string | undefined> {
  let nameIfAsked: string | undefined;
  try {
    const sample = new Sample(bytes);
    if (isClauses(sample)) return undefined;
    const { name, unmarked } = formatOf(sample);
    // A question about the floor proves nothing if the rows could be numbers.
    if (name !== 'rows of text' || !/\d/.test(sample.head)) nameIfAsked = name;
    // Lines of numbers may just as well be clauses, so they have to prove themselves.
    if (unmarked) await parseInstance(bytes);
    return name;
  } catch (error) {
    if (!(error instanceof InputError || error instanceof LimitError)) throw error;
    return error instanceof ChoiceError ? nameIfAsked : undefined;
  }
}
