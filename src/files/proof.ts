import { isBinaryDrat, parseDrat } from '../solver/proofs/drat.js';
import type { Proof } from '../solver/proofs/proof.js';
import { inputName, readBytes } from './bytes.js';
import { toUtf8 } from './encoding.js';

export const MAX_PROOF_BYTES = 2e9;

/** Reads a DRAT proof, in text or binary. */
export async function readProof(path: string): Promise<Proof> {
  return proofFrom(await readBytes(path, MAX_PROOF_BYTES), inputName(path));
}

export function proofFrom(bytes: Buffer, name: string): Proof {
  return parseDrat(isBinaryDrat(bytes) ? bytes : toUtf8(bytes, name, MAX_PROOF_BYTES), name);
}
