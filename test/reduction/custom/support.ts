import ladder from '../../../examples/ladder.mjs';

export { ladder };

/** The example, with another formula going in or another result coming out. */
export const altered = ({ formula = (same) => same, result = (_same, _formula) => ({}), ...fields }) => ({
  ...ladder,
  ...fields,
  reduce(given, options) {
    const reduced = ladder.reduce(formula(given), options);
    return { ...reduced, ...result(reduced, given) };
  },
});

export const SAT = { variables: 2, clauses: [[1, 2], [-1]] };
export const UNSAT = { variables: 1, clauses: [[1], [-1]] };
