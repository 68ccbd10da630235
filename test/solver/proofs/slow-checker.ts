// DRAT and LRAT by their definitions, on the text of the files. It shares nothing with src/, and is strict where
// checkers in the wild are: every step must hold, only clauses that exist may be deleted, and no hint may be idle.

const numbersOf = (line: string) => line.trim().split(/\s+/).map(Number);
const linesOf = (text: string) => text.split('\n').filter((line) => !/^([cp]|\s*$)/.test(line));
export const clausesOf = (cnf: string) => linesOf(cnf).map((line) => numbersOf(line).slice(0, -1));

/** The literals that unit propagation makes true, or undefined at a conflict. */
export function propagate(clauses: number[][]) {
  const known = new Set<number>();
  for (let size = -1; size < known.size;) {
    size = known.size;
    for (const clause of clauses) {
      const open = clause.filter((literal) => !known.has(-literal));
      if (open.length === 0) return undefined;
      if (open.every((literal) => literal === open[0])) known.add(open[0]);
    }
  }
  return known;
}

const resolvent = (lemma: number[], clause: number[]) => [...lemma, ...clause.filter((l) => l !== -lemma[0])];

export const isRup = (clauses: number[][], lemma: number[]) => !propagate([...lemma.map((l) => [-l]), ...clauses]);
export const isRat = (clauses: number[][], lemma: number[]) =>
  lemma.length > 0 && clauses.every((c) => !c.includes(-lemma[0]) || isRup(clauses, resolvent(lemma, c)));

/** What is wrong with the proof, if anything. */
export function faultInDrat(cnf: string, drat: string) {
  const clauses = clausesOf(cnf);
  for (const line of linesOf(drat)) {
    const lemma = numbersOf(line.replace('d', '')).slice(0, -1);
    if (line.startsWith('d')) {
      const index = clauses.findLastIndex((c) => c.length === lemma.length && c.every((l) => lemma.includes(l)));
      if (index < 0) return `${line}: no such clause`;
      clauses.splice(index, 1);
    } else if (!isRup(clauses, lemma) && !isRat(clauses, lemma)) return `${line}: does not follow`;
    else if (lemma.length === 0) return undefined;
    else clauses.push(lemma);
  }
  return 'no empty clause';
}

export function faultInLrat(cnf: string, lrat: string) {
  const clauses = new Map(clausesOf(cnf).map((clause, index) => [index + 1, clause]));
  let newest = clauses.size;
  /** Whether the hints, and no fewer, refute the negation of the lemma. */
  const refutes = (lemma: number[], hints: number[]) => {
    const falsified = new Set(lemma);
    if (lemma.some((literal) => falsified.has(-literal))) return true;
    for (const [index, hint] of hints.entries()) {
      const open = clauses.get(hint)?.filter((literal) => !falsified.has(literal));
      if (open?.length !== 1) return open?.length === 0 && index === hints.length - 1;
      falsified.add(-open[0]);
    }
    return false;
  };
  for (const line of linesOf(lrat)) {
    const [id, ...rest] = numbersOf(line.replace('d', '')).slice(0, -1);
    if (line.includes('d')) {
      if (!rest.every((deleted) => clauses.delete(deleted))) return `${line}: no such clause`;
      continue;
    }
    if (id <= newest) return `${line}: the numbers do not rise`;
    const [lemma, hints] = [rest.slice(0, rest.indexOf(0)), rest.slice(rest.indexOf(0) + 1)];
    const hintsAfter = (start: number) => {
      const end = hints.findIndex((hint, index) => index >= start && hint < 0);
      return hints.slice(start, end < 0 ? undefined : end);
    };
    const resolves = ([other, clause]: [number, number[]]) =>
      !clause.includes(-lemma[0]) ||
      (hints.includes(-other) &&
        refutes(resolvent(lemma, clause), [...hintsAfter(0), ...hintsAfter(hints.indexOf(-other) + 1)]));
    const follows = refutes(lemma, hintsAfter(0)) || (lemma.length > 0 && [...clauses].every(resolves));
    if (!follows) return `${line}: does not follow`;
    if (lemma.length === 0) return undefined;
    clauses.set(id, lemma);
    newest = id;
  }
  return 'no empty clause';
}
