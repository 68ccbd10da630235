// Hands clauses to a SAT solver in another process. It is given a DIMACS file, and perhaps a second file: for its proof,
// as in the competitions, or for its result, as MiniSat wants.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { readBytes } from '../files/bytes.js';
import { cannotWrite } from '../files/places.js';
import { MAX_PROOF_BYTES, proofFrom } from '../files/proof.js';
import { blocksOf } from '../files/write.js';
import { writeClauses } from '../solver/models/dimacs.js';
import type { OtherSolver, Reply } from '../solver/other-solver.js';
import type { Proof } from '../solver/proofs/proof.js';
import { InputError, option } from '../support/errors.js';
import { ticker, type Tick } from '../support/stop.js';
import { Hearing, misuse } from './hearing.js';
import { quoted, runInShell } from './shell.js';

/** Just under the longest string. */
const MAX_MODEL_BYTES = 500e6;
const FILES: Record<string, string> = { '{}': 'clauses.cnf', '{result}': 'result.txt', '{proof}': 'proof.drat' };

/**
 * Another SAT solver, for the option `solver` of `solve` and `check`. `command` is for the shell, and the DIMACS file
 * replaces `{}` in it or comes last. Its models are checked, and so is its "no" if a `proof` is asked for.
 *
 * @example
 * ```js
 * import { randomOffice, solve } from 'dispersive-agp';
 * import { externalSolver } from 'dispersive-agp/node';
 *
 * const { polygon } = randomOffice({ vertices: 40, holes: true, seed: 3 });
 * const { status, onWordOf } = await solve(polygon, { distance: 6, solver: externalSolver('cadical') });
 * console.log(status, onWordOf); // unsat cadical
 * ```
 */
export function externalSolver(command: string): OtherSolver {
  if (command.trim() === '') throw new InputError(`${option('solver')} needs a command`);
  let template = withPlaceholder(command.trim(), '{}');
  return async (variables, clauses, { shouldStop, wantsProof }) => {
    const folder = temporaryFolder();
    const pathOf = (placeholder: string): string => join(folder, FILES[placeholder]);
    const ask = async (): Promise<{ status: Reply['status']; model?: Uint8Array }> => {
      const line = wantsProof && !template.includes('{result}') ? withPlaceholder(template, '{proof}') : template;
      const filled = line.replaceAll(/\{(|result|proof)\}/g, (placeholder) => quoted(pathOf(placeholder)));
      const hearing = new Hearing(variables, clauses);
      const { read } = hearing.transcript;
      const ending = await runInShell(filled, folder, read, shouldStop);
      linesAtEnd(pathOf('{result}')).forEach(read);
      // A solver that writes its proof to standard output leaves its model in that file.
      if (ending.code === 10 && hearing.transcript.said.size === 0) linesAtEnd(pathOf('{proof}')).forEach(read);
      return { status: hearing.verdict(ending), model: hearing.model };
    };

    try {
      await save(pathOf('{}'), ticking(writeClauses(variables, clauses), ticker(shouldStop)));
      let reply = await ask();
      if (reply.status === 'unsat') {
        const proof = wantsProof ? await proofAt(pathOf('{proof}')) : undefined;
        return { status: 'unsat', proof, onWordOf: command.trim() };
      }
      if (!reply.model && !template.includes('{result}')) {
        // MiniSat keeps its model to itself unless it is given a file for it. A command that takes none is left to
        // the message below.
        template = withPlaceholder(template, '{result}');
        reply = await ask().catch((error: unknown) => (error instanceof InputError ? reply : Promise.reject(error)));
      }
      if (!reply.model) throw misuse('answered SATISFIABLE, but printed no model in "v" lines or to {result}');
      return { status: 'sat', model: reply.model };
    } finally {
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    }
  };
}

function withPlaceholder(command: string, placeholder: string): string {
  return command.includes(placeholder) ? command : `${command} ${placeholder}`;
}

function linesAtEnd(path: string): string[] {
  return existsSync(path) ? readFileSync(path).subarray(-MAX_MODEL_BYTES).toString('latin1').split('\n') : [];
}

function temporaryFolder(): string {
  try {
    return mkdtempSync(resolve(tmpdir(), 'dagp-'));
  } catch (error) {
    throw cannotWrite(`the solver's files in the temporary folder ${tmpdir()}, which TMPDIR chooses`, error);
  }
}

async function save(path: string, lines: Iterable<string>): Promise<void> {
  try {
    await writeFile(path, blocksOf(lines));
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

function* ticking(lines: Iterable<string>, tick: Tick): Generator<string> {
  for (const line of lines) {
    tick();
    yield line;
  }
}

async function proofAt(path: string): Promise<Proof> {
  const bytes = existsSync(path) ? await readBytes(path, MAX_PROOF_BYTES) : undefined;
  // MiniSat takes its second file for its result.
  if (!bytes || bytes.toString('latin1', 0, 5) === 'UNSAT') {
    throw misuse('wrote no proof; put {proof} in it, if this solver can write one');
  }
  return proofFrom(bytes, "the solver's proof");
}
