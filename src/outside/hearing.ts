// Decides what a solver's run has shown. A model that satisfies the clauses settles it, whatever else happened. A "no"
// cannot be checked, so it counts only if nothing in the run speaks against it.
import { constants } from 'node:os';
import { Transcript, type Said } from '../formats/dimacs/transcript.js';
import { brokenClause } from '../solver/other-solver.js';
import { CheckError, InputError, LimitError, option } from '../support/errors.js';
import type { Lists } from '../support/lists.js';
import type { Ending } from './shell.js';

const SAID_BY_CODE: Record<number, Said> = { 10: 'sat', 20: 'unsat' };
/** How limits on time and memory end a process. */
const LIMIT_SIGNALS = ['SIGALRM', 'SIGKILL', 'SIGTERM', 'SIGXCPU'] as const;
const CODE_OF_TIMEOUT = 124;
/** A shell adds this to the number of the signal that has ended its command. */
const SIGNALLED = 128;

export const misuse = (what: string): InputError => new InputError(`${option('solver')}: the command ${what}`);

export class Hearing {
  /** The first one that satisfies the clauses, with a 1 at the index of each true variable. */
  model?: Uint8Array;
  readonly transcript = new Transcript((literals) => this.examine(literals));
  /** A clause that a wrong model breaks. */
  private broken?: Int32Array;

  constructor(
    private readonly variables: number,
    private readonly clauses: Lists,
  ) {}

  /** A `'sat'` may lack its model. A solver that gives up has met a limit, and one that fails was called wrongly. */
  verdict(ending: Ending): 'sat' | 'unsat' {
    this.transcript.endModel();
    if (this.model) return 'sat';
    const { code, signal, complaint } = ending;
    const { said } = this.transcript;
    const byCode = SAID_BY_CODE[code ?? 0];
    const how = signal ? `was ended by ${signal}` : `exited with code ${code}`;
    const lastWords = complaint && `: ${complaint.slice(0, 200)}`;
    const [status = byCode, other] = said;
    if (other) throw misuse(`answered both "${status}" and "${other}"`);
    if (byCode && status !== byCode) throw misuse(`answered "${status}", but its exit code ${code} means "${byCode}"`);
    if (status === 'unsat') {
      if (this.broken) throw misuse('answered "unsat", but also printed a model');
      if (!byCode && code !== 0) throw misuse(`answered "unsat", but then ${how}, so that does not count${lastWords}`);
      return status;
    }
    if (status === 'unknown') throw new LimitError('the external solver gave up');
    if (metLimit(ending) || (!status && code === 0)) {
      throw new LimitError(`the external solver gave up: it ${how} without an answer${lastWords}`);
    }
    if (!status) throw misuse(`${how} and printed no "s" line with an answer${lastWords}`);
    if (!this.broken) return status;
    throw new CheckError(`${option('solver')}: the model is wrong: it breaks the clause ${this.broken.join(' ')}`);
  }

  private examine(literals: Int32Array): void {
    if (this.model) return;
    const model = new Uint8Array(this.variables + 1);
    for (const literal of literals) if (literal > 0 && literal <= this.variables) model[literal] = 1;
    this.broken = brokenClause(this.clauses, (variable) => model[variable] === 1);
    if (!this.broken) this.model = model;
  }
}

function metLimit({ code, signal, complaint }: Ending): boolean {
  return (
    LIMIT_SIGNALS.some((name) => signal === name || code === SIGNALLED + constants.signals[name]) ||
    code === CODE_OF_TIMEOUT ||
    /bad_alloc|out.of.memory/i.test(complaint)
  );
}
