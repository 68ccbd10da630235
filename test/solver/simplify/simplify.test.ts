import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ticker } from '../../../src/support/stop.js';
import { bundledEngine } from '../../../src/solver/bundled-engine.js';
import type { GuardClauses } from '../../../src/solver/encoding/clauses.js';
import { eachList } from '../../../src/support/lists.js';
import { minimizeByCores } from '../../../src/solver/search/cores.js';
import { findCore, type Core } from '../../../src/solver/proofs/core.js';
import { writeDrat } from '../../../src/solver/proofs/drat.js';
import { formulaOf } from '../../../src/solver/proofs/formula.js';
import type { ProofLog } from '../../../src/solver/proofs/proof.js';
import { trim } from '../../../src/solver/proofs/trim.js';
import { createSatSolver } from '../../../src/solver/sat.js';
import { Eliminator } from '../../../src/solver/simplify/eliminate.js';
import { Pruner } from '../../../src/solver/simplify/prune.js';
import { faultInDrat } from '../proofs/slow-checker.js';
import { cnfOf, faultsIn, textOf } from '../proofs/support.js';
import { abstractClauses, clauseOver, modelsOf } from '../support.js';

const clausesOf = (clauses: GuardClauses) => Array.from(eachList(formulaOf(clauses)), (clause) => [...clause]);
const ones = (bits: number) => bits.toString(2).replaceAll('0', '').length;
const fewestOnes = (models: number[]) => Math.min(...models.map(ones));

function clausesLeftBy(simplifier: Pruner | Eliminator) {
  const left: number[][] = [];
  simplifier.eachClause((clause) => left.push([...clause]));
  return simplifier.contradictory ? [[]] : left;
}

test('the engine agrees with a truth table, and proves each "no"', async () => {
  const met = { sat: 0, unsat: 0, unknown: 0 };
  await fc.assert(
    fc.asyncProperty(abstractClauses(12), fc.boolean(), async (clauses, proving) => {
      const models = modelsOf(12, clausesOf(clauses));
      const proof: ProofLog | undefined = proving ? {} : undefined;
      const decision = await bundledEngine(clauses, { proof });
      met[decision.status]++;
      expect(decision.status).toBe(models.length > 0 ? 'sat' : 'unsat');
      if (decision.status === 'sat') expect(models).toContain(decision.guards.reduce((bits, v) => bits + 2 ** v, 0));
      else if (proof) {
        const [formula, { draft }] = [formulaOf(clauses), proof.refuted!];
        expect(faultInDrat(cnfOf(formula), textOf(writeDrat(draft.steps)))).toBeUndefined();
        expect(faultsIn(cnfOf(formula), trim(findCore(formula, draft, ticker()) as Core, ticker()))).toEqual([]);
      }
    }),
    { numRuns: 500 },
  );
  expect(Math.min(met.sat, met.unsat)).toBeGreaterThan(100);
});

test('frugal pruning keeps the least number of guards', () => {
  fc.assert(
    fc.property(abstractClauses(10), (clauses) => {
      const pruner = new Pruner(clauses, ticker(), { frugal: true });
      const fewest = fewestOnes(modelsOf(10, clausesOf(clauses)));
      expect(pruner.guards.length + fewestOnes(modelsOf(10, clausesLeftBy(pruner)))).toBe(fewest);
    }),
    { numRuns: 300 },
  );
});

test('elimination keeps any formula satisfiable or not, and extends its models', () => {
  const met = [0, 0];
  fc.assert(
    fc.property(fc.noBias(fc.array(clauseOver(9, 2, 4), { maxLength: 90, size: 'max' })), (clauses) => {
      const eliminator = new Eliminator(9, ticker());
      for (const clause of clauses) eliminator.addClause(clause);
      eliminator.run();
      const [models, [first]] = [modelsOf(9, clauses), modelsOf(9, clausesLeftBy(eliminator))];
      met[Number(models.length > 0)]++;
      expect(first !== undefined).toBe(models.length > 0);
      if (first === undefined) return;
      const model = Uint8Array.from({ length: 10 }, (_, v) => ((2 * first) >> v) & 1);
      eliminator.extend(model);
      expect(models).toContain(model.reduce((bits, value, v) => bits + value * 2 ** (v - 1), 0));
    }),
    { numRuns: 300 },
  );
  expect(Math.min(...met)).toBeGreaterThan(60);
});

test('there are as many cores as true variables in the smallest model', async () => {
  await fc.assert(
    fc.asyncProperty(abstractClauses(12), async (guardClauses) => {
      const clauses = clausesOf(guardClauses).slice(0, 24);
      const models = modelsOf(12, clauses);
      fc.pre(models.length > 0);
      const solver = await createSatSolver();
      for (const clause of clauses) solver.addClause(clause);
      let [cores, last] = [0, 0];
      const onModel = () =>
        (last = Array.from({ length: 12 }).reduce((bits: number, _, i) => bits + (+solver.value(i + 1) << i), 0));
      minimizeByCores(solver, 12, { onCore: () => cores++, onModel });
      solver.dispose();
      expect(models).toContain(last);
      expect([cores, ones(last)]).toEqual([fewestOnes(models), fewestOnes(models)]);
    }),
    { numRuns: 100 },
  );
});
