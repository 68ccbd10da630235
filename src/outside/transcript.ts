// What a SAT solver has said, in either of the two usual ways:
//
//   the competitions' output    s SATISFIABLE      MiniSat's result file    SAT
//                               v 1 -2 0                                    1 -2 0
//
// Its exit code counts as well: 10 for satisfiable, and 20 for unsatisfiable.
import { constants } from 'node:os';
import { InputError, LimitError, option } from '../support/errors.js';
import type { Ending } from './shell.js';

type Status = 'sat' | 'unsat' | 'unknown';

const ANSWER = /^(?:s\s+)?(?:(SAT|UNSAT)(?:ISFIABLE)?|UNKNOWN|INDET(?:ERMINATE)?|TIMEOUT)\s*$/;
const STATUS_OF_CODE: Record<number, Status> = { 10: 'sat', 20: 'unsat' };
/** How limits on time and memory end a process. */
const LIMIT_SIGNALS = ['SIGALRM', 'SIGKILL', 'SIGTERM', 'SIGXCPU'] as const;
const CODE_OF_TIMEOUT = 124;
/** A shell adds this to the number of the signal that has ended its command. */
const SIGNALLED = 128;

export class Transcript {
  /** A 1 at the index of each true variable. It is missing until a line of the model has come. */
  model?: Uint8Array;
  private said?: Status;
  private modelFollows = false;

  constructor(private readonly variables: number) {}

  readonly read = (line: string): void => {
    const answer = ANSWER.exec(line);
    if (answer) {
      this.said = answer[1] === undefined ? 'unknown' : answer[1] === 'SAT' ? 'sat' : 'unsat';
      this.modelFollows = line.trim() === 'SAT';
    } else if (/^v(\s|$)/.test(line) || (this.modelFollows && /^[-\d\s]+$/.test(line))) {
      this.model ??= new Uint8Array(this.variables + 1);
      for (const [word] of line.matchAll(/-?\d+/g)) if (Number(word) > 0) this.model[Number(word)] = 1;
    }
  };

  /** A solver that gives up has met a limit. One that fails in another way was called wrongly. */
  status({ code, signal, complaint }: Ending): 'sat' | 'unsat' {
    const byCode = STATUS_OF_CODE[code ?? 0];
    const status = this.said ?? byCode;
    if (byCode && status !== byCode) {
      throw new InputError(
        `${option('solver')}: the command answered "${status}", but its exit code ${code} means "${byCode}"`,
      );
    }
    if (status === 'sat' || status === 'unsat') return status;

    const how = signal ? `was ended by ${signal}` : `exited with code ${code}`;
    const lastWords = complaint && `: ${complaint.slice(0, 200)}`;
    const metLimit =
      LIMIT_SIGNALS.some((name) => signal === name || code === SIGNALLED + constants.signals[name]) ||
      code === CODE_OF_TIMEOUT ||
      /bad_alloc|out.of.memory/i.test(complaint);
    if (status === 'unknown') throw new LimitError('the external solver gave up');
    if (code === 0 || metLimit)
      throw new LimitError(`the external solver gave up: it ${how} without an answer${lastWords}`);
    throw new InputError(`${option('solver')}: the command ${how} and printed no "s" line with an answer${lastWords}`);
  }
}
