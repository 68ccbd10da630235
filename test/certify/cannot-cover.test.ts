// Every "no" of the reduction rests on the certifier's "cannot cover".
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { certifyLibrary } from '../../src/certify/certified-library.js';
import { certify, describePorts } from '../../src/certify/certify.js';
import { isSubset, portsIn, REQUIRED_TABLES } from '../../src/gadgets/file.js';
import { GADGET_FAMILIES } from '../../src/gadgets/gadget.js';
import { parseExact } from '../../src/geometry/exact.js';
import { randomGadget, setsOf, slowly } from './slow.js';

test('a claim that ports cannot be covered is refuted exactly if brute force covers them with help', async () => {
  const met = { refuted: 0, upheld: 0, onlyWithHelp: 0 };
  await fc.assert(
    fc.asyncProperty(randomGadget, async ({ file, outline, measures, distance }) => {
      const { can, duty, helpedDuty } = slowly(outline);
      const sets = setsOf(outline.ports.length);
      const possible = sets.filter((set) => can(helpedDuty(portsIn(set)), distance));
      // The boldest claim: no more than the gadget covers unaided.
      const claimed = sets.filter((set) => can(duty(portsIn(set)), distance));
      const unclaimed = sets.filter((set) => !claimed.includes(set));
      const smallest = unclaimed.filter((set) => !unclaimed.some((other) => other !== set && isSubset(other, set)));
      const names = (set: number) => portsIn(set).map((port) => outline.ports[port].name);
      const refutations = async (table: number[]) => {
        const { faults } = await certify({ ...file, table: table.map(names) }, outline, measures);
        return faults.map(({ message }) => /^it does not declare (\{.*\}),/.exec(message)?.[1]);
      };

      const refuted = smallest.filter((set) => possible.includes(set));
      expect(await refutations(claimed)).toEqual(refuted.map((set) => describePorts(outline, portsIn(set))));
      met.onlyWithHelp += refuted.length;
      met.upheld += smallest.length - refuted.length;
      if (claimed.length === 0) return;
      const dropped = describePorts(outline, portsIn(claimed.at(-1)!));
      expect(await refutations(claimed.slice(0, -1))).toContain(dropped);
      met.refuted++;
    }),
    { numRuns: 100 },
  );
  for (const count of Object.values(met)) expect(count).toBeGreaterThan(2);
});

test.each(GADGET_FAMILIES)('brute force covers no more than its kind allows with a small %s gadget', async (family) => {
  const { gadgets, scale, distance } = await certifyLibrary({ family });
  const small = gadgets.filter(({ shape, vertices }) => shape.ports.length > 0 && vertices <= 54);
  expect(small.length).toBeGreaterThan(3);
  for (const { shape } of small) {
    const { can, helpedDuty } = slowly(shape, scale);
    const radius = parseExact(distance, 'distance').mul(scale).valueOf();
    const sets = setsOf(shape.ports.length);
    expect(sets.filter((set) => can(helpedDuty(portsIn(set)), radius))).toEqual(
      sets.filter((set) => REQUIRED_TABLES[shape.kind].some((row) => isSubset(set, row))),
    );
  }
});
