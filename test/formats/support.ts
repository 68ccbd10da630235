import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { pointAt, type Polygon } from '../../src/geometry/polygon.js';

export const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');

export const storedPath = (name: string) => fileURLToPath(new URL(`fixtures/version-1/${name}`, import.meta.url));

export const textOf = (pieces: Iterable<string>) => [...pieces].join('');

/** The rings in exact coordinates, which do not depend on the grid. */
export function ringsOf(polygon: Polygon) {
  const points = Array.from(polygon.xs, (_, vertex) => pointAt(polygon, vertex));
  return Array.from(polygon.ringStarts.slice(1), (end, ring) => points.slice(polygon.ringStarts[ring], end));
}
