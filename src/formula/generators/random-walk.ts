// A random walk through small P3SAT formulas. Each step tries an edit and keeps it only if the rules still hold, so
// any list of steps gives a valid formula, and so does every shorter list that shrinking may try.
import { seededRandom, type Random } from '../../support/random.js';
import type { Cnf } from '../cnf.js';
import { falseStub, freeStub, ring } from '../fragments.js';
import { FALSE, P3satBuilder } from '../p3sat-builder.js';
import { isP3sat } from '../p3sat.js';
import { Draft } from './draft.js';

const ATTEMPTS = 12;

type Edit = (draft: Draft, random: Random) => Cnf;

/** An edit that rearranges the first three of the shuffled clauses, given a maker of new fragments. */
const rearrange =
  (edit: (clauses: number[][], out: P3satBuilder) => number[][]): Edit =>
  ({ variables, clauses }, random) => {
    const out = new P3satBuilder(0);
    for (let i = 0; i < variables; i++) out.variable(FALSE);
    const chosen = random.shuffle(clauses).splice(0, 3);
    for (const clause of clauses.concat(
      edit(
        chosen.map((clause) => random.shuffle(clause)),
        out,
      ),
    ))
      out.clause(clause);
    return out.finish().formula;
  };

const detour: Edit = (draft, random) => {
  draft.tryDetour(random);
  return draft;
};
const swapLiterals = rearrange(([[a, ...first], [b, ...second], third]) => [[b, ...first], [a, ...second], third]);
const moveLiteral = rearrange(([[a, ...first], second, third]) => [first, [a, ...second], third]);
const splitClauses = rearrange(([[a, ...first], [b, ...second], third]) => [first, second, [a, b], third]);
const mergeClauses = rearrange(([[a, ...first], second, third]) => [[a, ...second], first.concat(third)]);
const addFalseBridge = rearrange(([first, ...rest], out) => [[...first, falseStub(out)], ...rest]);
const addFreeBridge = rearrange(([first, ...rest], out) => [[...first, freeStub(out, FALSE, 0)], ...rest]);
const stretchWire = rearrange(([[a, ...first], ...rest], out) => {
  const [near, far] = ring(out, FALSE, [1, -1]);
  return [[a, near], [far, ...first], ...rest];
});

const EDITS = [
  detour,
  swapLiterals,
  moveLiteral,
  splitClauses,
  mergeClauses,
  stretchWire,
  addFalseBridge,
  addFreeBridge,
  detour,
  swapLiterals,
  swapLiterals,
];

/** Each step is a number that seeds one edit. With `stayUnsatisfiable`, edits that would allow a solution are skipped. */
export function randomWalk(
  start: Cnf,
  steps: readonly number[],
  maxVariables: number,
  stayUnsatisfiable: boolean,
): Cnf {
  let formula = start;
  for (const step of steps) {
    const random = seededRandom(step);
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const edited = EDITS[step % EDITS.length](new Draft(formula), random);
      if (edited.variables > maxVariables || !isP3sat(edited)) continue;
      if (stayUnsatisfiable && hasSolution(edited)) continue;
      formula = edited;
      break;
    }
  }
  return formula;
}

/** Backtracking on a shortest clause. */
function hasSolution(formula: Cnf): boolean {
  const open = [formula.clauses];
  for (let clauses = open.pop(); clauses; clauses = open.pop()) {
    if (clauses.length === 0) return true;
    const shortest = clauses.reduce((best, clause) => (clause.length < best.length ? clause : best));
    if (shortest.length === 0) continue;
    for (const literal of [-shortest[0], shortest[0]]) {
      const unserved = clauses.filter((clause) => !clause.includes(literal));
      open.push(unserved.map((clause) => clause.filter((other) => other !== -literal)));
    }
  }
  return false;
}
