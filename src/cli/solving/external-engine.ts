// Hands the clauses to a SAT solver that follows the competitions' rules: it is given a DIMACS file, then perhaps a
// file for its proof, and prints an `s` line with the answer and `v` lines with the model.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { CheckError, InputError, LimitError } from '../../support/errors.js';
import { readProof } from '../../files/proof.js';
import { eachList, listAt, listCount } from '../../support/lists.js';
import { Stopped, ticker, type ShouldStop, type Tick } from '../../support/stop.js';
import { eachConflict, type GuardClauses } from '../../solver/clauses.js';
import type { Decision, Engine } from '../../solver/engine.js';
import { writeClauses } from '../../solver/models/dimacs.js';
import { ADD, DELETE } from '../../solver/proofs/proof.js';
import { writeOutput } from '../output.js';

const POLL_MS = 25;
/** The time that a solver has to end by itself once it is told to. */
const GRACE_MS = 500;
const WINDOWS = process.platform === 'win32';

interface Reply {
  status?: string;
  hasModel: boolean;
  /** By vertex. */
  readonly isGuard: Uint8Array;
}

/** `command` is for the shell. `{}` and `{proof}` stand for the two files, which are otherwise added at its end. */
export function externalEngine(command: string): Engine {
  return async (clauses, { shouldStop, onProgress, proof, glance }) => {
    // There is no common way to ask a solver for a short try.
    if (glance) return { status: 'unknown' };
    onProgress?.({ phase: 'search' });
    const folder = mkdtempSync(join(tmpdir(), 'dagp-'));
    const [formulaFile, proofFile] = [join(folder, 'clauses.cnf'), join(folder, 'proof.drat')];
    try {
      await writeOutput(formulaFile, ticking(writeClauses(clauses), ticker(shouldStop)));
      let line = withFile(command, '{}', formulaFile);
      if (proof || command.includes('{proof}')) line = withFile(line, '{proof}', proofFile);
      const decision = interpret(await ask(line, listCount(clauses.conflicts), shouldStop), clauses);
      if (decision.status !== 'unsat' || !proof) return decision;
      if (!existsSync(proofFile)) throw new InputError('--solver: the command wrote no proof; put {proof} in it');
      for (const step of eachList(await readProof(proofFile))) {
        proof.record(step[0] === DELETE ? DELETE : ADD, Array.from(step.subarray(1)));
      }
      return decision;
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  };
}

function* ticking(lines: Iterable<string>, tick: Tick): Generator<string> {
  for (const line of lines) {
    tick();
    yield line;
  }
}

function withFile(command: string, placeholder: string, path: string): string {
  const plain = /^[\w/.-]+$/.test(path);
  const quoted = plain ? path : WINDOWS ? `"${path}"` : `'${path.replaceAll("'", String.raw`'\''`)}'`;
  return command.includes(placeholder) ? command.split(placeholder).join(quoted) : `${command.trim()} ${quoted}`;
}

async function ask(commandLine: string, vertices: number, shouldStop?: ShouldStop): Promise<Reply> {
  // In a process group of its own, the solver can be ended along with whatever it has started.
  const child = spawn(commandLine, { shell: true, detached: !WINDOWS, stdio: ['ignore', 'pipe', 'pipe'] });
  const signal = (name: NodeJS.Signals): void => {
    try {
      process.kill(WINDOWS ? child.pid! : -child.pid!, name);
    } catch {
      // It has ended already.
    }
  };
  let stoppedAt: number | undefined;
  const timer = setInterval(() => {
    if (stoppedAt === undefined && shouldStop?.()) {
      stoppedAt = performance.now();
      signal('SIGTERM');
    } else if (stoppedAt !== undefined && performance.now() > stoppedAt + GRACE_MS) signal('SIGKILL');
  }, POLL_MS);

  const reply: Reply = { hasModel: false, isGuard: new Uint8Array(vertices) };
  let complaint = '';
  createInterface({ input: child.stderr }).on('line', (line) => (complaint = line.trim() || complaint));
  createInterface({ input: child.stdout }).on('line', (line) => readLine(line, reply));
  const ending = await once(child, 'close').finally(() => clearInterval(timer));
  if (stoppedAt !== undefined) {
    signal('SIGKILL');
    throw new Stopped();
  }
  if (reply.status) return reply;
  const how = ending[1] ? `was ended by ${ending[1]}` : `exited with code ${ending[0]}`;
  const lastWords = complaint && `: ${complaint.slice(0, 200)}`;
  throw new InputError(`--solver: the command ${how} and printed no "s" line with an answer${lastWords}`);
}

function readLine(line: string, reply: Reply): void {
  reply.status = /^(?:s\s+)?(SATISFIABLE|UNSATISFIABLE|UNKNOWN|INDETERMINATE)\s*$/.exec(line)?.[1] ?? reply.status;
  if (!/^v\s/.test(line)) return;
  reply.hasModel = true;
  for (const [word] of line.matchAll(/-?\d+/g)) if (Number(word) > 0) reply.isGuard[Number(word) - 1] = 1;
}

function interpret({ status, hasModel, isGuard }: Reply, { covers, conflicts }: GuardClauses): Decision {
  if (status === 'UNSATISFIABLE') return { status: 'unsat' };
  if (status !== 'SATISFIABLE') throw new LimitError('the external solver gave up');
  if (!hasModel) throw new InputError('--solver: the command answered SATISFIABLE, but printed no model in "v" lines');
  const wrong = (literals: Iterable<number>): Error =>
    new CheckError(`--solver: the model is wrong: it breaks the clause ${[...literals].join(' ')}`);
  for (let witness = 0; witness < listCount(covers); witness++) {
    const viewers = listAt(covers, witness);
    if (!viewers.some((vertex) => isGuard[vertex])) throw wrong(viewers.map((vertex) => vertex + 1));
  }
  for (const [a, b] of eachConflict(conflicts)) if (isGuard[a] && isGuard[b]) throw wrong([-a - 1, -b - 1]);
  return { status: 'sat', guards: Array.from(isGuard.keys()).filter((vertex) => isGuard[vertex]) };
}
