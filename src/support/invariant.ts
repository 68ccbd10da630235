/** States what the code around it relies on. A failure is a fault of this program, never of its input. */
export function invariant(holds: boolean, claim: string): asserts holds {
  if (!holds) throw new Error(`expected that ${claim}`);
}
