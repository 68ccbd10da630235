// Makes a failing formula as small as single steps can: fewer clauses, fewer literals, and fewer and lower variables.
import type { Cnf } from '../formula/cnf.js';

/** A formula that still fails, and that no step makes smaller without its passing. */
export async function shrink(formula: Cnf, fails: (formula: Cnf) => Promise<boolean>): Promise<Cnf> {
  const tried = new Set<string>();
  const smallerFailing = async (current: Cnf): Promise<Cnf | undefined> => {
    for (const candidate of smallerThan(current)) {
      const key = JSON.stringify(candidate);
      if (tried.has(key)) continue;
      tried.add(key);
      if (await fails(candidate)) return candidate;
    }
    return undefined;
  };
  let smallest = formula;
  for (let next: Cnf | undefined = formula; next; next = await smallerFailing(next)) smallest = next;
  return smallest;
}

/** The steps that gain most come first. */
function* smallerThan(formula: Cnf): Generator<Cnf> {
  const { variables, clauses } = formula;
  const used = [...new Set(clauses.flat().map(Math.abs))].sort((a, b) => a - b);
  const renamed = (count: number, rename: (variable: number) => number): Cnf => ({
    variables: count,
    clauses: clauses.map((clause) => clause.map((literal) => Math.sign(literal) * rename(Math.abs(literal)))),
  });

  if (used.length < variables) yield renamed(used.length, (variable) => used.indexOf(variable) + 1);
  for (let length = clauses.length; length > 0; length >>= 1) {
    for (let start = 0; start < clauses.length; start += length)
      yield { variables, clauses: clauses.toSpliced(start, length) };
  }
  for (const fixed of used.flatMap((variable) => [variable, -variable])) {
    const open = clauses.filter((clause) => !clause.includes(fixed));
    yield { variables, clauses: open.map((clause) => clause.filter((literal) => literal !== -fixed)) };
  }
  for (const [index, clause] of clauses.entries()) {
    for (const at of clause.keys()) yield { variables, clauses: clauses.with(index, clause.toSpliced(at, 1)) };
  }
  for (let gone = variables; gone > 0; gone--) {
    const replacements = used.includes(gone)
      ? used.filter((other) => other < gone).flatMap((other) => [other, -other])
      : [0];
    for (const replacement of replacements) {
      yield renamed(variables - 1, (variable) =>
        variable === gone ? replacement : variable - Number(variable > gone),
      );
    }
  }
  // Where the number of variables matters, their names may still be lowered.
  for (const [index, variable] of used.entries()) {
    if (variable > index + 1 && !used.includes(variable - 1))
      yield renamed(variables, (each) => each - Number(each === variable));
  }
}
