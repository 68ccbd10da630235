// Hands clauses to a SAT solver in another process. It is given a DIMACS file, and perhaps a second file: for its proof,
// as in the competitions, or for its result, as MiniSat wants.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readBytes } from '../files/bytes.js';
import { cannotWrite } from '../files/places.js';
import { MAX_PROOF_BYTES, proofFrom } from '../files/proof.js';
import { writeClauses } from '../solver/models/dimacs.js';
import type { OtherSolver, Reply } from '../solver/other-solver.js';
import { parseFrat } from '../solver/proofs/frat.js';
import { CheckError, InputError, option } from '../support/errors.js';
import { eachList, type Lists } from '../support/lists.js';
import { ticker, type Tick } from '../support/stop.js';
import { quoted, runInShell } from './shell.js';
import { Transcript } from './transcript.js';

const FILES: Record<string, string> = { '{}': 'clauses.cnf', '{result}': 'result.txt', '{proof}': 'proof.drat' };
const BLOCK_LENGTH = 2 ** 18;
const PROOF_NAME = "the solver's proof";

/** `command` is for the shell. A placeholder that is needed and missing from it is added at its end. */
export function externalSolver(command: string): OtherSolver {
  let template = withPlaceholder(command.trim(), '{}');
  return async (variables, clauses, { shouldStop, wantsProof }) => {
    const folder = mkdtempSync(join(tmpdir(), 'dagp-'));
    const pathOf = (placeholder: string): string => join(folder, FILES[placeholder]);
    const ask = async (): Promise<{ status: Reply['status']; model?: Uint8Array }> => {
      const line = wantsProof && !template.includes('{result}') ? withPlaceholder(template, '{proof}') : template;
      const filled = line.replaceAll(/\{(|result|proof)\}/g, (placeholder) => quoted(pathOf(placeholder)));
      const transcript = new Transcript(variables);
      const ending = await runInShell(filled, transcript.read, shouldStop);
      if (existsSync(pathOf('{result}')))
        readFileSync(pathOf('{result}'), 'latin1').split('\n').forEach(transcript.read);
      return { status: transcript.status(ending), model: transcript.model };
    };

    try {
      await writeFile(pathOf('{}'), inBlocks(writeClauses(variables, clauses), ticker(shouldStop))).catch(
        (error: unknown) => {
          throw cannotWrite(pathOf('{}'), error);
        },
      );
      let reply = await ask();
      if (reply.status === 'sat' && !reply.model && !template.includes('{result}')) {
        // MiniSat keeps its model to itself unless it is given a file for it. A command that takes none is left to
        // the message below.
        template = withPlaceholder(template, '{result}');
        reply = await ask().catch((error: unknown) => (error instanceof InputError ? reply : Promise.reject(error)));
      }
      if (reply.status === 'sat') return { status: 'sat', model: checked(reply.model, clauses) };
      return { status: 'unsat', proof: wantsProof ? await proofAt(pathOf('{proof}')) : undefined };
    } finally {
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    }
  };
}

function withPlaceholder(command: string, placeholder: string): string {
  return command.includes(placeholder) ? command : `${command} ${placeholder}`;
}

function* inBlocks(lines: Iterable<string>, tick: Tick): Generator<string> {
  let block = '';
  for (const line of lines) {
    tick();
    block += line;
    if (block.length < BLOCK_LENGTH) continue;
    yield block;
    block = '';
  }
  yield block;
}

function checked(model: Uint8Array | undefined, clauses: Lists): Uint8Array {
  if (!model) {
    throw new InputError(
      `${option('solver')}: the command answered SATISFIABLE, but printed no model in "v" lines or to {result}`,
    );
  }
  for (const clause of eachList(clauses)) {
    if (clause.some((literal) => model[Math.abs(literal)] === Number(literal > 0))) continue;
    throw new CheckError(`${option('solver')}: the model is wrong: it breaks the clause ${clause.join(' ')}`);
  }
  return model;
}

async function proofAt(path: string): Promise<Lists> {
  const bytes = existsSync(path) ? await readBytes(path, MAX_PROOF_BYTES) : undefined;
  // MiniSat takes its second file for its result.
  if (!bytes || bytes.toString('latin1', 0, 5) === 'UNSAT') {
    throw new InputError(
      `${option('solver')}: the command wrote no proof; put {proof} in it, if this solver can write one`,
    );
  }
  if (bytes.toString('latin1', 0, 2) === 'o ') return parseFrat(bytes, PROOF_NAME);
  const proof = proofFrom(bytes, PROOF_NAME);
  if (proof.hints)
    throw new InputError(`${option('solver')}: let the command write DRAT; dagp turns it into LRAT itself`);
  return proof;
}
