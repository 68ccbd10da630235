// DRAT files. A step is a clause and a 0; a `d` before it deletes the clause.
import { eachList } from '../../support/lists.js';
import { legendIn, LITERAL, readerOf } from './proof-reader.js';
import { DELETE, ProofLists, type Proof } from './proof.js';

/** The numbers, and the 0 that ends them. */
export const zeroEnded = (numbers: Int32Array): string => (numbers.length > 0 ? `${numbers.join(' ')} 0` : '0');

export const legendLines = ({ legend = [] }: Proof): string[] => legend.map((line) => `c ${line}\n`);

/**
 * The lines of a proof in the DRAT format. `proof` is the `proof.steps` of an answer from `solve`.
 *
 * @example
 * ```js
 * import { randomOffice, solve, writeDrat } from 'dispersive-agp';
 *
 * const { proof } = await solve(randomOffice({ vertices: 40, seed: 3 }).polygon, { proof: true });
 * console.log([...writeDrat(proof.steps)].join('').endsWith('\n0\n')); // true
 * ```
 */
export function* writeDrat(proof: Proof): Generator<string> {
  yield* legendLines(proof);
  for (const step of eachList(proof)) yield `${step[0] === DELETE ? 'd ' : ''}${zeroEnded(step.subarray(1))}\n`;
}

/** Reads text or binary. `name` is for messages. */
export function parseDrat(bytes: Uint8Array, name = 'proof'): Proof {
  const reader = readerOf(bytes, name);
  const steps = new ProofLists();
  while (reader.hasMore()) {
    steps.push(reader.action());
    reader.finishList(LITERAL, steps);
  }
  return { ...steps.build(), ...legendIn(bytes) };
}
