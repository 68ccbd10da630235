// The flags --proof and --solver, which `solve` and `check` share.
import type { Options } from 'yargs';
import type { Certificate } from '../../solver/proofs/proof.js';
import { InputError } from '../../support/errors.js';
import { TEXT } from '../command.js';
import { warn, writeOutput } from '../output.js';

export const PROOF = {
  ...TEXT,
  describe: 'write a checked proof of a "no" or an optimum to this file: DRAT, or LRAT if it ends in .lrat',
  coerce(path: string): string {
    if (path === '' || path === '-') throw new InputError('--proof needs the name of a file');
    return path;
  },
} as const satisfies Options;

export const SOLVER = {
  ...TEXT,
  describe: 'the shell command of another SAT solver; the DIMACS file replaces {} or comes last',
  coerce(command: string): string {
    if (command.trim() === '') throw new InputError('--solver needs a command');
    return command;
  },
} as const satisfies Options;

/** A report may name only this `proof`. It is still worth writing after a `failure`, which is to be thrown afterwards. */
interface Saved {
  readonly proof?: Certificate;
  readonly failure?: Error;
}

export async function saveProof(
  path: string | undefined,
  proof: Certificate | undefined,
  whyNone: string,
): Promise<Saved> {
  if (path === undefined) return {};
  const isLrat = /\.lrat(\.gz)?$/i.test(path);
  // LRAT's hints come with the check, so a run that was cut short may lack them.
  if (!proof || (isLrat && !proof.steps.hints)) {
    warn(`${path} was not written, as ${whyNone}`);
    return {};
  }
  const write = isLrat
    ? (await import('../../solver/proofs/lrat.js')).writeLrat
    : (await import('../../solver/proofs/drat.js')).writeDrat;
  return writeOutput(path, write(proof.steps)).then(
    () => ({ proof }),
    (failure: Error) => ({ failure }),
  );
}
