import { expect, test } from 'vitest';
import { certifyGadgets } from '../../../src/certify/certificates.js';
import { factsOf, sampleHall } from '../../../src/reduction/hall/facts.js';
import { polygonOf } from '../../../src/reduction/hall/layout.js';
import { hallOf } from '../../../src/reduction/hall/reduction.js';

const failing = (instance) => factsOf(instance).flatMap(({ part, faults }) => (faults.length > 0 ? [part] : []));
const moved = ([x0, y0, x1, y1], dx, dy) => [x0 + dx, y0 + dy, x1 + dx, y1 + dy];

/** The sample hall, with its plan and its boundary changed alike. */
function altered(change, distance = 8) {
  const instance = sampleHall(distance);
  const hall = hallOf(instance.provenance);
  change(hall);
  return { ...instance, polygon: polygonOf(hall) };
}

test.each([6, 7, 10 ** 12])('the four facts hold at the distance %d', async (distance) => {
  const certificates = await certifyGadgets({ family: 'hall', distance });
  expect(certificates).toMatchObject(['switch', 'hook', 'notch', 'steps'].map((name) => ({ name, certified: true })));
});

test.each([
  ['switch', 'a longer switch', ({ rows }) => (rows[0].switch[2] += 2)],
  [
    'hook',
    'a hook that faces no corner',
    ({ rows }) => (rows[0].positive[2].body = moved(rows[0].positive[2].body, 0, 1)),
  ],
  ['notch', 'a dummy further from its notch', ({ columns }) => (columns[1].dummy = moved(columns[1].dummy, 1, 0))],
  [
    'notch',
    'a hook out of its column',
    ({ rows }) => (rows[2].positive[0].body = moved(rows[2].positive[0].body, 1, 0)),
  ],
  ['steps', 'a step that is not level with its switch', ({ rows }) => (rows[0].rightStep[1] += 5)],
  ['steps', 'a step too near to its switch', ({ rows }) => (rows[2].leftStep[1] -= 6)],
])('the %s fact fails for %s', (part, _, change) => {
  expect(failing(altered(change))).toContain(part);
});
