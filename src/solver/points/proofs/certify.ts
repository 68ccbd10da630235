// Turns contradictory clauses into a proof that stands by itself, and checks it as `verify` would check its file.
import { formatExact } from '../../../geometry/exact.js';
import { CheckError } from '../../../support/errors.js';
import { eachList, listAt, listCount, type Lists } from '../../../support/lists.js';
import { Stopped, ticker } from '../../../support/stop.js';
import { checkProof } from '../../proofs/check-proof.js';
import { findCore } from '../../proofs/core.js';
import { LemmaList } from '../../proofs/lemmas.js';
import type { Certificate, Draft } from '../../proofs/proof.js';
import { trim } from '../../proofs/trim.js';
import { createSatSolver } from '../../sat.js';
import type { PointClauses } from '../clauses.js';
import type { PointOptions } from '../decide.js';
import { siteOf } from '../links.js';
import { writeLegend, type Legend } from './legend.js';

export async function certify(clauses: PointClauses, options: PointOptions): Promise<Certificate> {
  const { polygon } = clauses.sites;
  const tick = ticker(options.shouldStop);
  const formula = clauses.lists.build();
  const core = findCore(formula, await refute(clauses.variables, formula, options), tick);
  if ('problem' in core) throw failure(core.problem);
  const used = new Set<number>();
  const trimmed = trim(core, tick, (number) => {
    used.add(number - 1);
    return listAt(formula, number - 1);
  });
  const legend = legendFor(clauses, formula, [...used]);
  const steps = { ...trimmed, legend: writeLegend(polygon, legend) };
  const verdict = checkProof(polygon, 'infinity', steps, options);
  if (!verdict.valid) throw failure(verdict.problem);
  return { ...legend.claim, steps, checked: true };
}

const failure = (problem: string): CheckError => new CheckError(`the SAT solver's proof fails the check: ${problem}`);

/** The rounds leave no trace, so the last one is run again. */
async function refute(variables: number, formula: Lists, { solver, shouldStop }: PointOptions): Promise<Draft> {
  if (solver) {
    const reply = await solver(variables, formula, { shouldStop, wantsProof: true });
    if (reply.status === 'sat') throw failure('it has satisfied clauses that it had called unsatisfiable');
    return { steps: reply.proof! };
  }
  const lemmas = new LemmaList();
  const bundled = await createSatSolver({ lemmas });
  try {
    for (const clause of eachList(formula)) bundled.addClause(clause);
    if (bundled.solve({ shouldStop }) === 'unknown') throw new Stopped();
  } finally {
    bundled.dispose();
  }
  lemmas.add([]);
  return lemmas.build();
}

function legendFor({ sites, demand, bounds }: PointClauses, formula: Lists, used: readonly number[]): Legend {
  const { mesh, faces } = sites.geometry;
  const distance = formatExact(demand.steps.div(sites.polygon.scale));
  const legend: Legend = {
    claim: { distance, ...(demand.strict && { strict: true }) },
    opening: used.length,
    witnesses: used.filter((index) => index < listCount(sites.viewers)).map((index) => mesh.boxOf(sites.cells[index])),
    sites: new Map(),
    bounds: new Map(),
  };
  const nameSite = (site: number): unknown => legend.sites.set(site + 1, mesh.boxOf(faces[site]));
  for (const variable of new Set(used.flatMap((index) => Array.from(listAt(formula, index), Math.abs)))) {
    const bound = bounds[variable - faces.length - 1];
    for (const site of bound ? bound.arms.map(siteOf) : [variable - 1]) nameSite(site);
    if (bound) legend.bounds.set(variable, { ...bound, arms: bound.arms.map((arm) => arm + 4) });
  }
  return legend;
}
