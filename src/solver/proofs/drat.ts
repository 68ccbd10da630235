// DRAT files. In text, a step is an optional `d`, literals and a 0. In binary it is the byte `a` or `d`, then each
// literal as 2 * variable + sign in groups of seven bits, lowest first, then a zero byte.
import { InputError } from '../../support/errors.js';
import { eachList } from '../../support/lists.js';
import { ADD, DELETE, ProofRecorder, type Proof } from './proof.js';

const MAX_VARIABLE = 2 ** 26;
const [NEWLINE, SPACE, MINUS, ZERO, A, C, D] = new TextEncoder().encode('\n -0acd');

export function* writeDrat(proof: Proof): Generator<string> {
  for (const step of eachList(proof)) {
    yield `${step[0] === DELETE ? 'd ' : ''}${step.subarray(1).join(' ')}${step.length > 1 ? ' ' : ''}0\n`;
  }
}

/** Only the binary form has zero bytes, but so has text in UTF-16, which never starts with these letters. */
export const isBinaryDrat = (bytes: Uint8Array): boolean =>
  (bytes[0] === A || (bytes[0] === D && bytes[1] !== 0)) && bytes.includes(0);

/** Reads either form. `name` is for messages. */
export function parseDrat(bytes: Uint8Array, name = 'proof'): Proof {
  const proof = new ProofRecorder();
  if (isBinaryDrat(bytes)) parseBinary(bytes, name, proof);
  else parseText(bytes, name, proof);
  return proof.build();
}

function parseText(bytes: Uint8Array, name: string, proof: ProofRecorder): void {
  let inStep = false;
  let line = 1;
  for (let at = 0; at < bytes.length;) {
    if (bytes[at] <= SPACE) {
      if (bytes[at++] === NEWLINE) line++;
      continue;
    }
    if (bytes[at] === C) {
      while (at < bytes.length && bytes[at] !== NEWLINE) at++;
      continue;
    }
    const start = at;
    while (bytes[at] > SPACE) at++;
    const deletes = !inStep && bytes[start] === D && at === start + 1;
    if (!inStep) proof.push(deletes ? DELETE : ADD);
    inStep = true;
    if (deletes) continue;

    const literal = literalBetween(bytes, start, at);
    if (Number.isNaN(literal)) {
      const word = JSON.stringify(new TextDecoder().decode(bytes.subarray(start, Math.min(at, start + 20))));
      throw new InputError(`${name}:${line}: expected a literal up to ${MAX_VARIABLE} in size, but found ${word}`);
    }
    inStep = literal !== 0;
    if (inStep) proof.push(literal);
    else proof.close();
  }
  if (inStep) throw new InputError(`${name}:${line}: the proof ends in the middle of a clause`);
}

function literalBetween(bytes: Uint8Array, start: number, end: number): number {
  const negative = bytes[start] === MINUS && end > start + 1;
  let variable = 0;
  for (let at = negative ? start + 1 : start; at < end; at++) {
    const digit = bytes[at] - ZERO;
    variable = 10 * variable + digit;
    if (digit < 0 || digit > 9 || variable > MAX_VARIABLE) return NaN;
  }
  return negative ? -variable : variable;
}

function parseBinary(bytes: Uint8Array, name: string, proof: ProofRecorder): void {
  let at = 0;
  const fault = (cause: string): InputError => new InputError(`${name}: byte ${at}: ${cause}`);
  const readCode = (): number => {
    for (let code = 0, weight = 1; at < bytes.length; weight *= 128) {
      code += (bytes[at] & 127) * weight;
      if (code > 2 * MAX_VARIABLE || weight > 2 * MAX_VARIABLE) throw fault(`a variable is above ${MAX_VARIABLE}`);
      if (bytes[at++] < 128) return code;
    }
    throw fault('the proof ends in the middle of a clause');
  };
  while (at < bytes.length) {
    if (bytes[at] !== A && bytes[at] !== D) throw fault('expected "a" or "d" to start a step of a binary proof');
    proof.push(bytes[at++] === D ? DELETE : ADD);
    for (let code = readCode(); code !== 0; code = readCode()) {
      if (code === 1) throw fault('there is no variable 0');
      proof.push(code & 1 ? -(code >> 1) : code >> 1);
    }
    proof.close();
  }
}
