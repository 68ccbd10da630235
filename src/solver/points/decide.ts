// Decides a demand for point guards, in rounds:
//
//   the SAT solver picks sites that see all witnesses ──── it cannot ───▶ no
//        ▲                        │
//   clauses that           shortest paths place a guard on each ──── they can ───▶ yes
//   rule this out ◀─── they cannot ───┘
//
// Each round rules out its choice of sites and links, of which there are finitely many. No step looks at a lattice, so
// the size of the coordinates plays no part.
import { Fraction } from 'fraction.js';
import { invariant } from '../../support/invariant.js';
import { listAt, listCount, type Lists } from '../../support/lists.js';
import { Stopped, ticker, type Stoppable, type Tick } from '../../support/stop.js';
import { withoutRedundant } from '../encoding/clauses.js';
import type { OtherSolver } from '../other-solver.js';
import { createSatSolver, type SatSolver } from '../sat.js';
import { PointClauses } from './clauses.js';
import type { Demand } from './demand.js';
import { siteOf, type Link, type Ties } from './links.js';
import { Placement } from './placement.js';
import type { Sites } from './sites.js';

export interface PointOptions extends Stoppable {
  readonly solver?: OtherSolver;
  readonly proof?: boolean;
}

type Model = (variable: number) => boolean;

/** A round that has added this many clauses looks no further, since a demand far too high fails anywhere. */
const CLAUSES_IN_A_ROUND = 200_000;

/** Guards that meet the demand, or clauses that contradict each other. */
export async function decidePoints(
  sites: Sites,
  demand: Demand,
  options: PointOptions,
): Promise<Placement | PointClauses> {
  const clauses = new PointClauses(sites, demand, options.proof);
  const choice = new Choice(clauses, ticker(options.shouldStop));
  const bundled = options.solver ? undefined : new Incremental(await createSatSolver({ steady: true }));
  try {
    for (;;) {
      const model = bundled ? bundled.solve(clauses.lists.build(), options) : await askOther(clauses, options);
      if (!model) return clauses;
      const { size } = clauses;
      const placement = choice.placeOrRuleOut(model);
      if (placement) return placement;
      invariant(clauses.size > size, 'each round adds a clause');
    }
  } finally {
    bundled?.solver.dispose();
  }
}

/** The sites of the latest model, and the ties among them. Most of these last from one round to the next. */
class Choice {
  /** A pair's ties stand with the site that was chosen later. */
  private readonly ties = new Map<number, Ties>();

  constructor(
    private readonly clauses: PointClauses,
    private readonly tick: Tick,
  ) {}

  placeOrRuleOut(model: Model): Placement | undefined {
    const { clauses, ties } = this;
    const { sites, demand } = clauses;
    const limit = clauses.size + CLAUSES_IN_A_ROUND;
    const offered = [...sites.geometry.faces.keys()].filter((site) => model(site + 1));
    const wasChosen = (site: number): boolean => ties.has(site);
    // Spare sites are dropped in this order, so those that were chosen before stay.
    const chosen = withoutRedundant(sites, [
      ...offered.filter((site) => !wasChosen(site)),
      ...offered.filter(wasChosen),
    ]);
    this.keepOnly(new Set(chosen));
    const clashing = new Set<number>();
    for (const site of chosen) {
      if (!wasChosen(site)) ties.set(site, sites.geometry.tiesOf(site, wasChosen, demand.times(1)));
      for (const other of ties.get(site)!.conflicts) {
        clashing.add(site).add(other);
        clauses.tie(site);
        clauses.tie(other);
        if (clauses.size > limit) return undefined;
      }
    }

    const holds = (link: Link): boolean => model(clauses.variableOf(link) ?? 0);
    const links = [...ties.values()]
      .flatMap(({ needs }) => needs.map((either) => either.find(holds) ?? either[0]))
      .filter(({ from, to }) => !clashing.has(siteOf(from)) && !clashing.has(siteOf(to)));
    const placement = new Placement(sites.geometry, chosen, links, demand, new Fraction(demand.times(1)), this.tick);
    for (const loop of placement.loops) clauses.forbid(loop);
    return clashing.size + placement.loops.length === 0 ? placement : undefined;
  }

  private keepOnly(chosen: ReadonlySet<number>): void {
    for (const [site, { conflicts, needs }] of this.ties) {
      if (!chosen.has(site)) this.ties.delete(site);
      else {
        this.ties.set(site, {
          conflicts: conflicts.filter((other) => chosen.has(other)),
          needs: needs.filter(([{ to }]) => chosen.has(siteOf(to))),
        });
      }
    }
  }
}

class Incremental {
  private given = 0;

  constructor(readonly solver: SatSolver) {}

  solve(clauses: Lists, { shouldStop }: Stoppable): Model | undefined {
    const { solver } = this;
    for (; this.given < listCount(clauses); this.given++) solver.addClause(listAt(clauses, this.given));
    const status = solver.solve({ shouldStop });
    if (status === 'unknown') throw new Stopped();
    return status === 'sat' ? (variable) => variable > 0 && solver.value(variable) : undefined;
  }
}

async function askOther(clauses: PointClauses, { solver, shouldStop }: PointOptions): Promise<Model | undefined> {
  const reply = await solver!(clauses.variables, clauses.lists.build(), { shouldStop });
  return reply.status === 'sat' ? (variable) => variable > 0 && reply.model[variable] === 1 : undefined;
}
