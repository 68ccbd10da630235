// What a SAT solver has said, in any of the usual ways. All other lines are its log.
//
//   the competitions    s SATISFIABLE      MiniSat's result file    SAT         Mallob    s SATISFIABLE
//                       v 1 -2 0           and Z3, in lower case    1 -2 0                [0,1,-2]
import { IntList } from '../../support/lists.js';

export type Said = 'sat' | 'unsat' | 'unknown';

const ANSWER = /^(s\s+)?(?:(SAT|UNSAT)(?:ISFIABLE)?|UNKNOWN|INDET(?:ERMINATE)?|TIMEOUT)$/i;
const VALUES = /^v(?:\s[-+\d\s]*)?$/;
const BARE_VALUES = /^[-\d][-\d\s]*$/;
const LIST = /^\[\s*0\s*[-\d\s,]*\]$/;
// oxlint-disable-next-line no-control-regex -- some solvers colour their output even in a pipe
const COLOUR = /\u001B\[[\d;]*m/g;
const MAX_VARIABLE = 2 ** 31 - 1;

export class Transcript {
  readonly said = new Set<Said>();
  /** Of the model that is being read. */
  private readonly literals = new IntList();
  private inModel = false;
  private bareValuesFollow = false;

  /** `onModel` receives the literals of each model, in an array that is used again. */
  constructor(private readonly onModel: (literals: Int32Array) => void) {}

  readonly read = (text: string): void => {
    const line = text.replaceAll(COLOUR, '').trim();
    const answer = ANSWER.exec(line);
    if (answer) {
      const said = (answer[2]?.toLowerCase() ?? 'unknown') as Said;
      this.said.add(said);
      this.bareValuesFollow = said === 'sat' && !answer[1];
    } else if (LIST.test(line)) {
      this.take(line.replace('0', ''));
      this.endModel();
    } else if (VALUES.test(line) || (this.bareValuesFollow && BARE_VALUES.test(line))) this.take(line);
  };

  /** Passes on a model that no 0 has ended. */
  endModel(): void {
    if (this.inModel) this.onModel(this.literals.view());
    this.literals.length = 0;
    this.inModel = false;
  }

  private take(line: string): void {
    this.inModel = true;
    for (const [word] of line.matchAll(/-?\d+/g)) {
      const literal = Math.max(-MAX_VARIABLE, Math.min(Number(word), MAX_VARIABLE));
      if (literal === 0) return this.endModel();
      this.literals.push(literal);
    }
  }
}
