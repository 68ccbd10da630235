import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { parseInstance } from '../../src/formats/polygon/parse-instance.js';
import { InputError } from '../../src/support/errors.js';
import { boundaryOf, pointAt, type Polygon } from '../../src/geometry/polygon.js';

export const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

export const storedPath = (name: string) => fileURLToPath(new URL(`fixtures/version-1/${name}`, import.meta.url));

export const textOf = (pieces: Iterable<string>) => [...pieces].join('');

/** The rings in exact coordinates, which do not depend on the grid. */
export function ringsOf(polygon: Polygon) {
  const boundary = boundaryOf(polygon);
  const points = Array.from(boundary.xs, (_, corner) => pointAt(boundary, corner));
  return Array.from(polygon.ringStarts.slice(1), (end, ring) => points.slice(polygon.ringStarts[ring], end));
}

/** The same text for the same floor, wherever its rings start and in whatever order they come. */
export function shapeOf(polygon: Polygon) {
  const rings = ringsOf(polygon).map((ring) => {
    const points = ring.map((point) => point.join(' '));
    return points.map((_, first) => [...points.slice(first), ...points.slice(0, first)].join(', ')).toSorted()[0];
  });
  return [rings[0], ...rings.slice(1).toSorted((a, b) => (a < b ? -1 : 1))].join(' | ');
}

/** What a text is read as, and the warnings on the way. */
export async function reading(text: string, options = {}) {
  const warnings: string[] = [];
  const { polygon } = await parseInstance(text, { ...options, warn: (line) => warnings.push(line) });
  return { shape: shapeOf(polygon), warnings };
}

export async function refusal(text: string, options = {}) {
  const error = await parseInstance(text, options).then(
    ({ polygon }) => shapeOf(polygon),
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}

/** The shapes of all the polygons in a text, in no order of the file's. None if it is refused. */
export async function partsOf(text: string, floor?: string) {
  const shapes = [];
  for (let part = 1; ; part++) {
    const result = await reading(text, { floor, part }).catch(() => undefined);
    if (!result) return shapes.toSorted();
    shapes.push(result.shape);
  }
}
