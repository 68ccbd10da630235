// Every proof takes one way. Whatever lacks hints gets them from a search, and then the LRAT checker decides:
//
//   a solver's draft, or a DRAT file ── findCore ── trim ──┬── checkLrat, against clauses rebuilt from the polygon
//   an LRAT file ──────────────────────────────────────────┘
//
// A file may also refute the pruned clauses that `export` writes. Those are not trusted: its steps follow the
// pruner's in one draft, which then takes the same way.
import type { Exact } from '../../geometry/exact.js';
import type { Polygon } from '../../geometry/polygon.js';
import { CheckError } from '../../support/errors.js';
import { eachList, listCount, type Lists } from '../../support/lists.js';
import { ticker, type Stoppable, type Tick } from '../../support/stop.js';
import { gridDistance } from '../distance.js';
import { coveringOf } from '../encoding/clauses.js';
import { findConflicts } from '../encoding/conflicts.js';
import { findViewers, findViewersIfCheap } from '../encoding/witnesses.js';
import { withinLimits } from '../limits.js';
import { satModelOf } from '../models/sat-model.js';
import { adoptProof, withHints } from './adopt.js';
import { findCore } from './core.js';
import { formulaOf } from './formula.js';
import { LemmaList } from './lemmas.js';
import { listsItsPremises, premisesOf, restater } from './premises.js';
import { ADD, ProofLists, type Certificate, type Proof, type ProofLog, type ProofVerdict } from './proof.js';
import { trim, type Restate } from './trim.js';

/** Does the proof show that no guard set reaches `distance`? */
export function checkProof(polygon: Polygon, distance: Exact, proof: Proof, options: Stoppable = {}): ProofVerdict {
  const tick = ticker(options.shouldStop);
  if (listsItsPremises(proof)) {
    const formula = premisesOf(polygon, distance, tick, proof);
    return 'problem' in formula ? { valid: false, ...formula } : checkRefutation(formula, proof, tick);
  }
  // Nothing in the file says which clauses it means, so the cheaper ones get the first try.
  const radius = gridDistance(polygon, distance);
  const against = (viewers: Lists): ProofVerdict => {
    const clauses = { ...coveringOf(polygon, viewers), conflicts: findConflicts(polygon, radius, tick) };
    return checkRefutation(formulaOf(clauses), proof, tick);
  };
  const viewers = findViewersIfCheap(polygon, tick);
  const first = viewers && against(viewers);
  if (first?.valid) return first;
  const exported = checkAgainstExport(polygon, radius, proof, tick);
  if (exported.valid) return exported;
  return first ?? against(findViewers(polygon, tick));
}

function checkAgainstExport(polygon: Polygon, radius: number, proof: Proof, tick: Tick): ProofVerdict {
  const steps = new LemmaList();
  const { original, clauses, lemmas } = satModelOf(polygon, radius, tick, steps);
  const hinted = withHints(clauses, proof, tick);
  if ('problem' in hinted) return { valid: false, ...hinted };
  if (lemmas) adoptProof(clauses, hinted, lemmas);
  steps.add([]);
  const formula = formulaOf(original);
  const core = findCore(formula, steps.build(), tick);
  return 'problem' in core ? { valid: false, ...core } : checkRefutation(formula, trim(core, tick), tick);
}

export function checkRefutation(formula: Lists, proof: Proof, tick: Tick): ProofVerdict {
  const hinted = withHints(formula, proof, tick);
  return 'problem' in hinted ? { valid: false, ...hinted } : { valid: true };
}

/** Trims what an engine has logged, and checks it as `checkProof` would check its file. A wrong proof is an error. */
export async function finishProof(
  polygon: Polygon,
  distance: Exact,
  log: ProofLog,
  { shouldStop }: Stoppable,
): Promise<{ proof: Certificate; cutShort?: true; reason?: string }> {
  const { clauses, draft } = log.refuted!;
  const formula = formulaOf(clauses);
  const restate = restater(polygon, clauses, formula);
  let steps: Proof | undefined;
  const verdict = await withinLimits((): ProofVerdict => {
    const tick = ticker(shouldStop);
    const core = findCore(formula, draft, tick);
    if ('problem' in core) return { valid: false, ...core };
    steps = trim(core, tick, restate);
    return checkProof(polygon, distance, steps, { shouldStop });
  });
  if ('status' in verdict) {
    steps ??= restate ? withOpening(listCount(formula), restate, draft.steps) : draft.steps;
    return { proof: { distance, steps, checked: false }, cutShort: true, reason: verdict.reason };
  }
  if (!verdict.valid) throw new CheckError(`the SAT solver's proof fails the check: ${verdict.problem}`);
  return { proof: { distance, steps: steps!, checked: true } };
}

/** A draft that was not trimmed may need any of the clauses. */
function withOpening(clauses: number, restate: Restate, draft: Lists): Proof {
  const steps = new ProofLists();
  for (let index = 0; index <= clauses; index++) steps.addList(ADD, restate((index % clauses) + 1));
  for (const step of eachList(draft)) steps.addList(step[0], step.subarray(1));
  return steps.build();
}
