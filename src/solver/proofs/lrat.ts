// LRAT files. The formula's clauses are numbered from 1, and each step names the clauses that it rests on:
//
//   9 -1 4 0 2 7 5 0     clause 9 is (-1 4), and follows from the clauses 2, 7 and 5 in this order
//   9 d 2 7 0            the clauses 2 and 7 are deleted; the first number means nothing, and binary files omit it
import { InputError } from '../../support/errors.js';
import { listAt, listCount } from '../../support/lists.js';
import { legendLines, zeroEnded } from './drat.js';
import { CLAUSE_NUMBER, legendIn, LITERAL, readerOf, TextReader } from './proof-reader.js';
import { ADD, ProofLists, type Proof } from './proof.js';

/**
 * The lines of a proof in the LRAT format. `proof` is the `proof.steps` of an answer from `solve`, and must be checked.
 *
 * @example
 * ```js
 * import { randomOffice, solve, writeLrat } from 'dispersive-agp';
 *
 * const { proof } = await solve(randomOffice({ vertices: 40, seed: 3 }).polygon, { proof: true });
 * const lastLine = [...writeLrat(proof.steps)].at(-1);
 * console.log(/^\d+ 0 /.test(lastLine)); // true
 * ```
 */
export function* writeLrat(proof: Proof): Generator<string> {
  const { hints, items, starts } = proof;
  if (!hints) throw new InputError('only a checked proof has the hints that LRAT needs');
  yield* legendLines(proof);
  let newest = 0;
  let deleted = '';
  for (let step = 0; step < listCount(proof); step++) {
    const numbers = listAt(hints, step);
    if (items[starts[step]] !== ADD) {
      if (numbers.length > 0) deleted += `${numbers.join(' ')} `;
      continue;
    }
    // Deletions go out together, before the next clause. The first ones take the number of the formula's last clause.
    if (deleted) yield `${newest || numbers[0] - 1} d ${deleted}0\n`;
    deleted = '';
    newest = numbers[0];
    yield `${newest} ${zeroEnded(listAt(proof, step).subarray(1))} ${zeroEnded(numbers.subarray(1))}\n`;
  }
}

/** Reads text or binary. `name` is for messages. */
export function parseLrat(bytes: Uint8Array, name = 'proof'): Proof {
  const reader = readerOf(bytes, name);
  const [steps, hints] = [new ProofLists(), new ProofLists()];
  while (reader.hasMore()) {
    const leading = reader instanceof TextReader ? reader.number(CLAUSE_NUMBER) : undefined;
    // drat-trim may close a list of deletions that it has not opened.
    if (leading === 0) continue;
    const action = reader.action();
    steps.push(action);
    if (action === ADD) {
      const number = leading ?? reader.number(CLAUSE_NUMBER);
      if (number <= 0) throw reader.fault(`expected a clause number from 1 up, but found ${number}`);
      hints.push(number);
      reader.finishList(LITERAL, steps);
    } else steps.close();
    reader.finishList(CLAUSE_NUMBER, hints);
  }
  return { ...steps.build(), hints: hints.build(), ...legendIn(bytes) };
}
