// The languages of other solvers, which people give in place of a formula or a polygon.
const LANGUAGES: readonly (readonly [RegExp, string])[] = [
  [/^\* *#variable=|^\s*((min|max): *)?[-+]?\d+ +~?x\d+\b.*;/m, 'pseudo-Boolean constraints (OPB)'],
  [/^\s*\((set-logic|set-info|declare-(fun|const)) /m, 'SMT-LIB'],
  [/^a[ai]g( \d+){5}/, 'a circuit (AIGER)'],
  [/^p +(edge|col|sp|tw) +\d/m, 'a graph (DIMACS)'],
  [/^\s*(subject to|such that|s\.t\.)\s*$|^ROWS\s*$/im, 'a linear program (LP or MPS)'],
  [/^\s*solve\b.*(satisfy|m(in|ax)imize.*);|^\s*var (bool|int|\d+\.\.\d+) *:/m, 'a MiniZinc or FlatZinc model'],
];

/** What a text is by its start, if it is in one of them. */
export function otherProblem(text: string): string | undefined {
  const head = text.slice(0, 4000);
  return LANGUAGES.find(([pattern]) => pattern.test(head))?.[1];
}
