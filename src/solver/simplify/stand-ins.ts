// Puts pruning into a proof. The hard part is dominance: that a vertex can be done without does not follow from the
// clauses. So to the proof a dominated vertex is not banned; it joins the group of the vertex that dominates it, and
// what the pruner says of an open vertex is read as said of "some guard in its group". That stays true, because
//
//   - each viewer of an open witness is banned for a reason, or is in the group of one of its open viewers;
//   - if two open vertices conflict, so does each member of the one group with each member of the other.
//
// When pruning is done, a new variable stands in for each group, and the clauses that are left are derived for those.
import { indices } from '../../support/lists.js';
import type { Lemmas } from '../proofs/lemmas.js';

export class StandIns {
  /** Each group is a ring. */
  private readonly nextMember: Int32Array;
  /** By vertex: the new variable for its group, once there is one. */
  private readonly variableOf: Int32Array;
  /** How many the proof has so far. */
  variables: number;

  constructor(
    vertices: number,
    private readonly lemmas: Lemmas,
  ) {
    this.nextMember = indices(vertices);
    this.variableOf = new Int32Array(vertices);
    this.variables = vertices;
  }

  dominated(vertex: number, by: number): void {
    const { nextMember } = this;
    [nextMember[vertex], nextMember[by]] = [nextMember[by], nextMember[vertex]];
  }

  /** The vertex conflicts with every open viewer of some witness. */
  excluded(vertex: number): void {
    for (const member of this.group(vertex + 1)) this.lemmas.add([-member]);
  }

  /** Derives a clause that pruning has left. */
  derive(clause: readonly number[]): void {
    if (clause.every((literal) => this.isAlone(literal))) return;
    const derived = clause.map(this.standIn);
    if (clause[0] < 0 && !this.isAlone(clause[0]) && !this.isAlone(clause[1])) {
      for (const member of this.group(-clause[0])) this.lemmas.add([-member, derived[1]]);
    }
    this.lemmas.add(derived);
  }

  /** What the proof calls a literal of an open vertex. */
  readonly standIn = (literal: number): number => {
    if (this.isAlone(literal)) return literal;
    const vertex = Math.abs(literal) - 1;
    this.variableOf[vertex] ||= this.define(this.group(vertex + 1));
    return Math.sign(literal) * this.variableOf[vertex];
  };

  /** A new variable that is true exactly if a member is. Each of these steps holds by the RAT rule. */
  private define(members: readonly number[]): number {
    this.variables++;
    this.lemmas.add([-this.variables, ...members]);
    for (const member of members) this.lemmas.add([this.variables, -member]);
    return this.variables;
  }

  private isAlone(literal: number): boolean {
    return this.nextMember[Math.abs(literal) - 1] === Math.abs(literal) - 1;
  }

  /** As variables. */
  private group(variable: number): number[] {
    const members = [variable];
    for (let vertex = this.nextMember[variable - 1]; vertex !== variable - 1; vertex = this.nextMember[vertex]) {
      members.push(vertex + 1);
    }
    return members;
  }
}
