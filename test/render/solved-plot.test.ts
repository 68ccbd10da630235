import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SCREEN } from '../../src/render/scene/scene.js';
import { solvedPlot } from '../../src/render/solved-plot.js';

test('a line rises to its count, and stays within the axes', () => {
  const seconds = fc.array(fc.nat(1e7).map((milliseconds) => milliseconds / 1000));
  const limit = fc.constantFrom(undefined, 1e-9, 1, 60, 1e9);
  const property = fc.property(seconds, limit, (times, timeLimit) => {
    const { marks } = solvedPlot([{ name: 'a', seconds: times }], 20, timeLimit)(SCREEN);
    const linesOf = (layer) => marks.find((mark) => mark.layer === layer).lines;
    const [[left, bottom, right], [line]] = [linesOf('axes')[0], linesOf('run-1')];
    const xs = line.filter((_, index) => index % 2 === 0);
    expect(xs.every((x, index) => x >= (xs[index - 1] ?? left) - 1e-9 && x <= right + 1e-9)).toBe(true);
    const heightOfAll = linesOf('grid').at(-1)[1] - bottom;
    expect((20 * (line.at(-1) - bottom)) / heightOfAll).toBeCloseTo(times.length);
  });
  fc.assert(property);
});
