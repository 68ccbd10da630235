import { expect, test } from 'vitest';
import { classify } from '../../src/geometry/classify.js';
import { unionOfBoxes } from '../../src/geometry/union.js';

test('a rectangle is an office with one room', () => {
  expect(classify(unionOfBoxes([0, 0, 3, 1]))).toEqual({
    vertices: 4,
    holes: 0,
    bounds: [0, 0, 3, 1],
    integer: true,
    officeLike: true,
    rooms: 1,
    corridors: 0,
    independent: true,
    polyomino: true,
    thin: true,
    unitSpaced: true,
  });
});

test('corridors that touch in projection are dependent', () => {
  const office = (x) => unionOfBoxes([0, 0, 6, 1, 0, 2, 6, 3, 0, 4, 6, 5, 1, 1, 2, 2, x, 3, x + 1, 4]);
  expect(classify(office(2)).dependentCorridors).toEqual([
    [1, 1, 2, 2],
    [2, 3, 3, 4],
  ]);
  expect(classify(office(3)).independent).toBe(true);
});
