import fc from 'fast-check';
import { expect, test } from 'vitest';
import { certifyGadgets } from '../../../src/certify/certificates.js';
import { p3satFormula } from '../../../src/formula/arbitraries.js';
import { unionOfPlan } from '../../../src/geometry/union.js';
import { factsOf, sampleBook } from '../../../src/reduction/book/facts.js';
import { bracketsOf, floorPlanOf, layOutBook, Shape } from '../../../src/reduction/book/layout.js';
import { orderLines } from '../../../src/reduction/book/order.js';
import { pagesOf } from '../../../src/reduction/book/pages.js';

const failing = (facts) => facts.flatMap(({ part, faults }) => (faults.length > 0 ? [part] : []));
const book = sampleBook(12);
const formOf = ({ kind, lines, hasLobby }) =>
  `${kind}${kind === 'variable' ? Math.sign(book.lines[lines[0]].literal) : ''} ${hasLobby.map(Number).join('')}`;
const shapeOf = (form: string) =>
  new Shape(
    book,
    bracketsOf(book).find((bracket) => formOf(bracket) === form)!,
  );

/** The sample's boundary, with the floor of one corridor raised. */
function withRaised(corridor, by: number) {
  const plan = floorPlanOf(book);
  const start = plan.corridors.findIndex(
    (_, i) => i % 4 === 0 && corridor.every((v, k) => plan.corridors[i + k] === v),
  );
  plan.corridors[start + 1] += by;
  return unionOfPlan(plan);
}

test.each([12, 13, 10 ** 12])("the three facts and the parts' states hold at the distance %d", async (distance) => {
  const certificates = await certifyGadgets({ family: 'book', distance });
  const names = ['peephole', 'shaft', 'station', 'variable', '2-clause', '3-clause', 'turn'];
  expect(certificates).toMatchObject(names.map((name) => ({ name, certified: true })));
});

test('the sample has each kind of bracket with all its lobbies', () => {
  const all = ['variable1 11', 'variable-1 11', 'arc 1', 'clause 1', 'clause 11'];
  expect(bracketsOf(book).map(formOf)).toEqual(expect.arrayContaining(all));
});

test('the facts hold in the books of random formulas too', () => {
  fc.assert(
    fc.property(p3satFormula(), (formula) => {
      expect(failing(factsOf(layOutBook(pagesOf(formula, orderLines(formula)), 12)))).toEqual([]);
    }),
    { numRuns: 2 },
  );
});

test.each([
  ['peephole', "a lobby's floor that is level with a nested line", 'clause 1', ({ lobbies }) => lobbies[0], 13],
  ['shaft', "a lobby's corner half way up a shaft", 'clause 1', ({ lobbies }) => lobbies[0], 4],
  ['station', "a lobby's corner 12 from another viewer", 'variable1 11', ({ lobbies }) => lobbies[2], 1],
  ['station', 'a shaft that opens level with the positive line', 'variable1 00', ({ corridors }) => corridors[1], -2],
  ['variable', 'a front corridor without its corner', 'variable1 00', ({ corridors }) => corridors[0], 1],
  ['2-clause', 'a shaft without its corner', 'clause 0', ({ corridors }) => corridors[1], 1],
  ['3-clause', 'a lobby without its corner', 'clause 11', ({ lobbies }) => lobbies[0], 1],
  ['turn', 'an arc without its corner', 'arc 1', ({ corridors }) => corridors[0], 1],
])('the %s fact fails for %s', (part, _, form, corridorOf, by) => {
  expect(failing(factsOf(book, withRaised(corridorOf(shapeOf(form)), by)))).toContain(part);
});
