// Small pieces of P3SAT. Each gives its *stubs*: literals that are still one occurrence short, in their cyclic order
// around the piece. A stub that is true helps the clause it is put into, so a piece is described by the sets of
// stubs that can be true together.
import { FALSE, not, TRUE, type P3satBuilder } from './p3sat-builder.js';

/**
 * Four stubs, of which any can be true together except opposite ones. `first` and `second` are the values of the
 * first two. Each quadrant variable q makes its two stubs false, and the clauses in the middle ask for one quadrant.
 *
 *     q0 ---- p1 ---- q1
 *     |  \          /  |
 *     |   (q0 q1 z)    |
 *     p0      z        p2
 *     |   (q2 q3 -z)   |
 *     |  /          \  |
 *     q3 ---- p3 ---- q2
 */
export function crossover(out: P3satBuilder, first: number, second: number): number[] {
  const values = [first, second, not(first), not(second)];
  const [p0, p1, p2, p3] = values.map((value) => out.variable(value));
  const [q0, q1, q2, q3] = values.map((value, i) => out.variable(out.and(not(value), not(values[(i + 1) % 4]))));
  const z = out.variable(second);
  out.clause([q0, q1, z]);
  out.clause([q2, q3, -z]);
  // The third occurrence of z is harmless here, since q3 counts only if z is true.
  out.clause([-q3, -p0, -z]);
  for (const [quadrant, stub] of [
    [q0, p0],
    [q0, p1],
    [q1, p1],
    [q1, p2],
    [q2, p2],
    [q2, p3],
    [q3, p3],
  ]) {
    out.clause([-quadrant, -stub]);
  }
  return [p0, p1, p2, p3];
}

/** Two or more stubs, each equal to one `value` (sign 1) or to its negation (sign -1): a cycle of implications. */
export function ring(out: P3satBuilder, value: number, signs: readonly number[], origin = 0): number[] {
  const stubs = signs.map((sign) => -out.variable(sign > 0 ? not(value) : value, origin));
  const copies = stubs.map((stub, i) => stub * signs[i]);
  copies.forEach((copy, i) => out.clause([-copy, copies[(i + 1) % copies.length]]));
  return stubs;
}

/** One stub that may have either value. */
export function freeStub(out: P3satBuilder, value: number, origin: number): number {
  const [x, a, b] = [out.variable(not(value), origin), out.variable(FALSE), out.variable(FALSE)];
  for (const clause of [
    [x, -a],
    [-x, -b],
    [a, -b],
    [-a, b],
  ])
    out.clause(clause);
  return -x;
}

/** One stub that cannot be true. */
export function falseStub(out: P3satBuilder): number {
  const [x, a, b] = [FALSE, TRUE, FALSE].map((value) => out.variable(value));
  for (const clause of [
    [-x, -a],
    [-x, -b],
    [a, b],
    [-a, -b],
  ])
    out.clause(clause);
  return x;
}
