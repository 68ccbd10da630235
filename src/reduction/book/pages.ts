// From the order of the lines to what stands on the two pages, and how it is nested. There are no coordinates here.
//
// A variable's positive line must be its highest or its lowest. If it is the middle one, a turn leads the lowest line
// round the variable's back, by way of two more lines:
//
//         +------------ - - - - - - -+
//         |                          |   the turn's 2-clause
//         |      +----- - - - - - - -+
//    arc  |      +----- ¬x
//         |      +-----  x
//         +------------ ¬x
import type { Cnf } from '../../formula/cnf.js';
import { InputError } from '../../support/errors.js';

/** What joins two or three lines on one page. Brackets do not interleave, so they nest. */
export interface Bracket {
  /** A turn has an arc on the left page, and a clause whose number is 0 on the right. */
  readonly kind: 'variable' | 'arc' | 'clause';
  /** The variable that it or its turn stands for, or 0. */
  readonly variable: number;
  readonly clause: number;
  /** From the bottom up. The lowest line of the book is 0. */
  readonly lines: readonly number[];
  /** The bracket that it hangs on, and the shaft of that one, from the bottom. Without one, it hangs on the spine. */
  parent?: { readonly bracket: Bracket; readonly shaft: number };
  /** By shaft: whether anything is nested behind it. */
  readonly hasLobby: boolean[];
}

export interface Line {
  /** The left page sees the line's peephole if this is true. */
  readonly literal: number;
  /** From 1, or 0 in a turn. */
  readonly clause: number;
}

export interface Pages {
  /** From the bottom up. */
  readonly lines: readonly Line[];
  /** Each bracket comes after its parent. */
  readonly left: readonly Bracket[];
  readonly right: readonly Bracket[];
}

/** `order` has each literal of a P3SAT formula once, as its place among them all. If that interleaves, it is refused. */
export function pagesOf({ variables, clauses }: Cnf, order: readonly number[]): Pages {
  const uses = clauses.flatMap((literals, index) => literals.map((literal): Line => ({ literal, clause: index + 1 })));
  const ofVariable = Array.from({ length: variables }, (): number[] => []);
  const ofClause = clauses.map((): number[] => []);
  const lines: Line[] = [];
  const left: Bracket[] = [];
  const right: Bracket[] = [];
  for (const use of order) {
    const { literal, clause } = uses[use];
    const variable = Math.abs(literal);
    const own = ofVariable[variable - 1];
    own.push(lines.length);
    ofClause[clause - 1].push(lines.length);
    lines.push(uses[use]);
    if (own.length < 3) continue;
    const [low, middle, high] = own;
    if (lines[middle].literal < 0) {
      left.push(bracket('variable', variable, 0, own));
      continue;
    }
    lines.push({ literal: -variable, clause: 0 }, { literal: variable, clause: 0 });
    left.push(bracket('variable', variable, 0, [middle, high, high + 1]), bracket('arc', variable, 0, [low, high + 2]));
    right.push(bracket('clause', variable, 0, [high + 1, high + 2]));
  }
  ofClause.forEach((own, index) => right.push(bracket('clause', 0, index + 1, own)));
  return { lines, left: nested(left, lines.length), right: nested(right, lines.length) };
}

export function partKindOf({ kind, clause }: Bracket): 'variable' | 'clause' | 'turn' {
  if (clause) return 'clause';
  return kind === 'variable' ? kind : 'turn';
}

function bracket(kind: Bracket['kind'], variable: number, clause: number, lines: readonly number[]): Bracket {
  return { kind, variable, clause, lines, parent: undefined, hasLobby: lines.slice(1).map(() => false) };
}

/** Finds each bracket's parent, and sorts them by their lowest lines. */
function nested(page: readonly Bracket[], lines: number): Bracket[] {
  const owners = Array.from<Bracket>({ length: lines });
  for (const each of page) for (const line of each.lines) owners[line] = each;
  const open: NonNullable<Bracket['parent']>[] = [];
  owners.forEach((owner, line) => {
    const shaft = owner.lines.indexOf(line);
    const around = open.at(-1);
    if (shaft === 0) {
      owner.parent = around;
      if (around) around.bracket.hasLobby[around.shaft] = true;
    } else if (open.pop()!.bracket !== owner) {
      throw new InputError(`the lines of ${nameOf(owner)} and ${nameOf(around!.bracket)} interleave`);
    }
    if (shaft < owner.hasLobby.length) open.push({ bracket: owner, shaft });
  });
  return owners.filter((owner, line) => owner.lines[0] === line);
}

function nameOf({ variable, clause }: Bracket): string {
  return clause ? `clause ${clause}` : `variable ${variable}`;
}
