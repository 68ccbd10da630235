import { parseDrat } from '../solver/proofs/drat.js';
import { parseFrat } from '../solver/proofs/frat.js';
import { parseLrat } from '../solver/proofs/lrat.js';
import { isBinaryProof } from '../solver/proofs/proof-reader.js';
import type { Proof } from '../solver/proofs/proof.js';
import { inputName, readBytes } from './bytes.js';
import { toUtf8 } from './encoding.js';

export const MAX_PROOF_BYTES = 2e9;

/**
 * Reads a proof for `verifySolution` or `exportInstance`: DRAT or LRAT, in text or binary, or FRAT in text.
 *
 * @example
 * ```js
 * import { randomOffice, solve, verifySolution, writeLrat } from 'dispersive-agp';
 * import { readProof } from 'dispersive-agp/node';
 * import { writeFile } from 'node:fs/promises';
 * import { tmpdir } from 'node:os';
 *
 * const office = randomOffice({ vertices: 40, holes: true, seed: 3 });
 * const path = `${tmpdir()}/office.lrat`;
 * await writeFile(path, writeLrat((await solve(office.polygon, { distance: 6, proof: true })).proof.steps));
 * console.log(verifySolution(office, { proof: await readProof(path), distance: 6 }).valid); // true
 * ```
 */
export async function readProof(path: string): Promise<Proof> {
  return proofFrom(await readBytes(path, MAX_PROOF_BYTES), inputName(path));
}

/** @internal */
export function proofFrom(bytes: Buffer, name: string): Proof {
  if (isBinaryProof(bytes)) return binaryProofFrom(bytes, name);
  const text = toUtf8(bytes, name, MAX_PROOF_BYTES);
  if (text.toString('latin1', 0, 2) === 'o ') return parseFrat(text, name);
  return isLrat(text, name) ? parseLrat(text, name) : parseDrat(text, name);
}

/** Either format breaks the other's grammar within a few steps. The name says which to try first, and to blame. */
function binaryProofFrom(bytes: Buffer, name: string): Proof {
  const [likely, other] = /\.lrat(\.\w+)?$/i.test(name) ? [parseLrat, parseDrat] : [parseDrat, parseLrat];
  try {
    return likely(bytes, name);
  } catch (fault) {
    try {
      return other(bytes, name);
    } catch {
      throw fault;
    }
  }
}

/** Text is told by its first step, since an earlier release wrote DRAT under any name. */
function isLrat(text: Buffer, name: string): boolean {
  let line = '';
  for (let start = 0; start < text.length && /^([cs%]|$)/.test(line);) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    line = text.toString('latin1', start, Math.min(end, start + 2 ** 24)).trim();
    start = end;
  }
  // A DRAT file may also hold two clauses on a line, though no solver writes it so.
  return /^\d+\s+d\s/.test(line) || (line.match(/\s0(?!\S)/g)?.length === 2 && !/\.drat(\.\w+)?$/i.test(name));
}
