// What `verify` is given: a solution, a proof, or both. A single file may be either.
import type { Solution, SolutionOptions } from '../formats/json/solution.js';
import { parseSolution } from '../formats/solution/parse-solution.js';
import type { Guard } from '../geometry/guards.js';
import type { Polygon } from '../geometry/polygon.js';
import { isBinaryProof } from '../solver/proofs/proof-reader.js';
import type { Proof } from '../solver/proofs/proof.js';
import { inputName, readBytes } from './bytes.js';
import { toUtf8 } from './encoding.js';
import { MAX_PROOF_BYTES, proofFrom, readProof } from './proof.js';

const SAMPLE_BYTES = 2 ** 20;

export async function readEvidence(
  polygon: Polygon,
  path: string | undefined,
  proofPath: string | undefined,
  { warn, pointGuards }: SolutionOptions,
): Promise<{ solution?: Solution<Guard>; proof?: Proof }> {
  const proof = proofPath === undefined ? undefined : await readProof(proofPath);
  if (path === undefined) return { proof };
  const name = inputName(path);
  const bytes = await readBytes(path, MAX_PROOF_BYTES);
  if (!proof && isBinaryProof(bytes)) return { proof: proofFrom(bytes, name) };
  const text = toUtf8(bytes, name, MAX_PROOF_BYTES);
  if (!proof && isProof(text, name)) return { proof: proofFrom(text, name) };
  return { proof, solution: await parseSolution(text, polygon, { name, warn, pointGuards }) };
}

/** A proof starts with a step, and unlike rows of `x y` it has steps that are not two numbers. */
function isProof(text: Buffer, name: string): boolean {
  if (/\.(drat|drup|rup|lrat|frat)(\.\w+)?$/i.test(name)) return true;
  const lines = text.toString('latin1', 0, SAMPLE_BYTES).split(/[\r\n]+/);
  // A solver that writes its proof among its log may have found a model all the same.
  if (/\.json$/i.test(name) || lines.some((line) => /^s sat/i.test(line))) return false;
  const steps = lines.map((line) => line.trim()).filter((line) => !/^([cs](\s|$)|%|$)/.test(line));
  const isPair = (step: string): boolean => /^-?\d+\s+-?\d+$/.test(step);
  return /^([do]\s)?[-\d\sd]+$/.test(steps[0] ?? '') && steps.some((step) => /(^|\s)0$/.test(step) && !isPair(step));
}
