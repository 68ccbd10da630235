import { expect, test } from 'vitest';
import type { GadgetShape } from '../../../src/gadgets/gadget.js';
import { faultFigure } from '../../../src/render/gadget/figure.js';
import { writeSvg } from '../../../src/render/writers/svg.js';
import { subpathsOf, textsOf } from '../svg-reader.js';

/** A room with a port on each side. The ports above and below miss each other by one grid step. */
const crossing = (unit: number): GadgetShape => ({
  name: 'crossing',
  kind: '3-clause',
  rooms: [[0, 0, 5 * unit, 5 * unit]],
  corridors: [],
  ports: [
    { name: 'a', side: 0, mouth: [5 * unit, unit, 5 * unit, 2 * unit] },
    { name: 'f1', side: 1, mouth: [unit, 5 * unit, 2 * unit, 5 * unit] },
    { name: '<b>', side: 2, mouth: [0, 3 * unit, 0, 4 * unit] },
    { name: 'd', side: 3, mouth: [2 * unit + 1, 0, 3 * unit + 1, 0] },
  ],
  states: [],
});

const renderGadget = (shape: GadgetShape, scale: number, fault = {}) =>
  writeSvg(faultFigure(shape, { message: '', ...fault }, { scale, unit: scale }));

test('ports are labelled, and their stubs are open at the far end', () => {
  const svg = renderGadget(crossing(1), 1);
  expect(textsOf(svg)).toEqual(['crossing: not certified', 'a', 'f1', '<b>', 'd', 'room', 'wire']);
  const walls = subpathsOf(svg, 'walls').join('');
  expect(walls).not.toContain('z');
  expect(walls.match(/[HV]/g)).toHaveLength(4 + 4 * 3 + 4 - 4);
});

test("a fault's picture has its guards, what they leave unseen, and its places", () => {
  const svg = renderGadget(crossing(1), 1, { evidence: { guards: [[5, 1]], covers: [0] }, places: [[5, 5, 5, 5]] });
  expect(textsOf(svg).slice(5)).toEqual(['room', 'uncovered wire', 'covered wire', 'guard', 'at fault']);
  expect([subpathsOf(svg, 'guards').length, subpathsOf(svg, 'fault').length]).toEqual([1, 1]);
  const lShaped = { ...crossing(1), corridors: [[0, -3, 1, 0]] as const };
  expect(textsOf(renderGadget(lShaped, 1, { evidence: { guards: [[5, 1]], covers: [] } }))).toContain('unseen');
});

test.each([8, 4_000_000])('a gap of 1/%i is named and wide enough to see', (scale) => {
  const svg = renderGadget(crossing(scale), scale);
  expect(textsOf(svg)).toContain(`gap τ = 1/${scale}`);
  const [left, , right] = subpathsOf(svg, 'gaps')[0]
    .match(/[\d.]+/g)!
    .map(Number);
  expect(right - left).toBeGreaterThan(1);
});

test('a gadget in several pieces still gets a picture', () => {
  const shape = crossing(1);
  const svg = renderGadget({ ...shape, rooms: [...shape.rooms, [20, 10, 21, 11]] }, 1);
  expect(subpathsOf(svg, 'walls').filter((wall) => wall.endsWith('z'))).toHaveLength(2);
});
