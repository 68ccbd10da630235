// A user's program. It is compiled against the installed types, and then run.
import {
  check,
  compile,
  InputError,
  parseInstance,
  solve,
  writeInstance,
  type Answer,
  type CheckResult,
} from 'dispersive-agp';
import { readFormula, readGadgets } from 'dispersive-agp/node';
import { p3satFormula } from 'dispersive-agp/testing';
import fc from 'fast-check';

const installed = (path: string) => decodeURIComponent(new URL(import.meta.resolve(`dispersive-agp/${path}`)).pathname);

const formula = await readFormula('F.cnf');
const gadgets = await readGadgets(installed('gadgets/integer/bend.json'));
const compiled = await compile(formula, { gadgets });
const reread = await parseInstance([...writeInstance(compiled)].join(''));

const checks: CheckResult[] = [await check(formula)];
for (const sample of fc.sample(p3satFormula(), { seed: 1, numRuns: 3 })) checks.push(await check(sample));

// The status tells whether there are guards, and an answer is still an interface.
interface Timed extends Answer {
  seconds: number;
}
const answer = await solve(reread.polygon, { distance: reread.distance, warn: console.error });
const timed: Timed = { ...answer, seconds: 0 };
if (answer.status !== 'unsat' && answer.status !== 'unknown') timed.seconds = answer.guards.length;

// @ts-expect-error This would pass if the types had decayed to `any`.
const refusal: unknown = await compile(formula, { family: 'round' }).catch((error: unknown) => error);
const missing: unknown = await readFormula('missing.cnf').catch((error: unknown) => error);

console.log(
  JSON.stringify({
    sameVertices: String(reread.polygon.xs) === String(compiled.polygon.xs),
    distance: reread.distance,
    equivalent: checks.map((result) => result.equivalent),
    refused: [refusal, missing].map((error) => error instanceof InputError),
  }),
);
