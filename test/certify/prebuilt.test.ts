import { expect, test } from 'vitest';
import { certifyLibrary, libraryOf } from '../../src/certify/certified-library.js';
import { GADGET_FAMILIES } from '../../src/gadgets/gadget.js';

test.each(GADGET_FAMILIES)(
  'the %s gadgets are right, and the build stored just what certifying them finds',
  async (family) => {
    const [stored, certified] = [await libraryOf({ family }), await certifyLibrary({ family })];
    expect(stored).not.toBe(certified);
    expect(stored).toEqual(certified);
    expect(certified.gadgets.flatMap(({ faults }) => faults)).toEqual([]);
  },
);
