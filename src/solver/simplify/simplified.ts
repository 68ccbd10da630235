// What every SAT solver is given: the clauses after pruning and elimination, over the variables that are left. It knows
// the way back, for a model to guards, and for a refutation to one of the original clauses.
import { IntList, listCount, ListsBuilder, type Lists } from '../../support/lists.js';
import type { Tick } from '../../support/stop.js';
import type { GuardClauses } from '../encoding/clauses.js';
import { LemmaList, translated, type Lemmas } from '../proofs/lemmas.js';
import type { ProofLog } from '../proofs/proof.js';
import { Eliminator } from './eliminate.js';
import { Clusters } from './gates.js';
import { Pruner } from './prune.js';
import { Renumbering } from './renumbering.js';
import { StandIns } from './stand-ins.js';

/** These stand for a contradiction. Any file would pass as a proof for the empty clause, but not for these. */
export const ALL_SIGNS = [1, -1].flatMap((a) => [2, -2].flatMap((b) => [3, -3].map((c) => [a, b, c])));

export class Simplified {
  /** Whether simplifying alone has refuted the clauses. */
  readonly contradictory: boolean;
  readonly variables: number;
  readonly clauses: Lists;
  /** Takes a solver's steps, if a proof is wanted. Variables beyond `variables` are the solver's own. */
  readonly lemmas?: Lemmas;
  private readonly steps?: LemmaList;
  private readonly standIns?: StandIns;
  private readonly pruner: Pruner;
  /** Its variables are the open vertices, and then the gates. */
  private readonly eliminator: Eliminator;
  /** From the vertices to the eliminator's variables, and from those to the ones that are left. */
  private readonly open: Renumbering;
  private readonly left: Renumbering;
  /** What the proof calls each gate. */
  private readonly gates = new IntList();

  constructor(
    private readonly original: GuardClauses,
    tick: Tick,
    { wantsProof }: { wantsProof?: boolean } = {},
  ) {
    const vertices = listCount(original.seenBy);
    this.steps = wantsProof ? new LemmaList() : undefined;
    this.standIns = this.steps && new StandIns(vertices, this.steps);
    this.pruner = new Pruner(original, tick, { proof: this.standIns });
    this.open = new Renumbering(vertices);
    const most = this.pruner.open.length + listCount(original.viewers);
    this.eliminator = new Eliminator(most, tick, this.steps && translated(this.steps, this.inProof));
    if (!this.pruner.contradictory) this.eliminate();
    this.contradictory = this.pruner.contradictory || this.eliminator.contradictory;

    const left = (this.left = new Renumbering(most + 3));
    const clauses = new ListsBuilder();
    const keep = (clause: readonly number[]): void => {
      for (const literal of clause) clauses.push(left.inward(literal));
      clauses.close();
    };
    if (this.contradictory) ALL_SIGNS.forEach(keep);
    else this.eliminator.eachClause(keep);
    this.clauses = clauses.build();
    this.variables = left.variables.length;

    if (!this.steps || this.contradictory) return;
    this.lemmas = translated(this.steps, (literal) => {
      const beyond = Math.abs(literal) - this.variables;
      return beyond > 0
        ? Math.sign(literal) * (this.standIns!.variables + beyond)
        : this.inProof(left.outward(literal));
    });
  }

  /** The guards for a model of `clauses`, some of which may be spare. */
  guardsFor(isTrue: (variable: number) => boolean): number[] {
    const model = new Uint8Array(this.pruner.open.length + this.gates.length + 1);
    this.left.variables.forEach((variable, i) => (model[variable] = Number(isTrue(i + 1))));
    this.eliminator.extend(model);
    const chosen = Array.from(this.open.variables, (variable) => variable - 1).filter((_, i) => model[i + 1]);
    return this.pruner.guards.concat(chosen).toSorted((a, b) => a - b);
  }

  /** Ends the proof, once `lemmas` has taken a solver's steps. */
  refutation(): NonNullable<ProofLog['refuted']> {
    this.steps!.add([]);
    return { clauses: this.original, draft: this.steps!.build() };
  }

  private eliminate(): void {
    const { pruner, eliminator, standIns, open, gates } = this;
    const clusters = new Clusters(this.original.conflicts, pruner.open);
    pruner.eachClause((clause) => {
      standIns?.derive(clause);
      const halves = clusters.halves(clause);
      if (!halves) return eliminator.addClause(clause.map(open.inward));
      gates.push(standIns ? ++standIns.variables : 0);
      const gate = pruner.open.length + gates.length;
      // To the proof, both hold by the RAT rule.
      for (const [i, literal] of [-gate, gate].entries()) {
        const half = [literal, ...halves[i].map(open.inward)];
        eliminator.addClause(half);
        this.steps?.add(half.map(this.inProof));
      }
    });
    eliminator.run(pruner.open.length);
    eliminator.run(pruner.open.length + gates.length);
  }

  private readonly inProof = (literal: number): number => {
    const gate = Math.abs(literal) - this.pruner.open.length;
    return gate > 0
      ? Math.sign(literal) * this.gates.items[gate - 1]
      : this.standIns!.standIn(this.open.outward(literal));
  };
}
