import { expect, test } from 'vitest';
import { certifyGadgets } from '../../../src/certify/certificates.js';
import { factsOf, sampleTower } from '../../../src/reduction/tower/facts.js';
import { layOutTower } from '../../../src/reduction/tower/layout.js';
import { scheduleOf } from '../../../src/reduction/tower/schedule.js';

const failing = (tower) => factsOf(tower).flatMap(({ part, faults }) => (faults.length > 0 ? [part] : []));

function furtherOut({ corridor, room, post }) {
  for (const box of [corridor, room, post]) box[0]--;
  room[2]--;
}

function higher({ corridor, room }) {
  corridor[3]++;
  room[1]++;
  room[3]++;
}

test('the four facts hold', async () => {
  const certificates = await certifyGadgets({ family: 'tower' });
  const names = ['closet', 'band', 'attic', 'landing'];
  expect(certificates).toMatchObject(names.map((name) => ({ name, certified: true })));
});

test.each([[[]], [[[]]], [[[-2], [1, 2, -3], [-1, 3], [2, 3]]]])('they hold in the tower of %j too', (clauses) => {
  expect(failing(layOutTower(scheduleOf({ variables: 3, clauses })))).toEqual([]);
});

test.each([
  ['closet', 'a taller closet', ({ bands }) => bands[2].closets[1].room[3]++],
  ['closet', "a closet whose floor is level with its corridor's", ({ bands }) => bands[2].closets[0].room[1]++],
  ['band', 'a post that is 1 further out', ({ bands }) => furtherOut(bands[3].closets[0])],
  ['band', 'a spot beside another column', ({ spots }) => (spots[1].at[0] += 1)],
  ['attic', 'an attic that is 1 higher', ({ columns }) => higher(columns[2])],
  ['attic', 'a warden that is 1 further out', ({ warden }) => furtherOut(warden)],
  ['landing', 'a spot that is too far to exclude the last', ({ spots }) => (spots[2].excludesLast = true)],
  ['landing', 'a spot that is too near to the last', ({ spots }) => (spots[1].excludesLast = false)],
])('the %s fact fails for %s', (part, _, change) => {
  const tower = sampleTower();
  change(tower);
  expect(failing(tower)).toEqual([part]);
});
