import type { Instance } from '../../reduction/instance.js';
import { parseAnyPolygon } from './any-polygon.js';
import type { ParseOptions } from '../source.js';

/**
 * Reads a polygon from text or UTF-8 bytes: an instance in JSON, GraphML, CG:SHOP JSON, GeoJSON, WKT or a Salzburg
 * `.line` file. The content decides the format, and only that format's code is loaded.
 */
export function parseInstance(input: string | Uint8Array, options: ParseOptions = {}): Promise<Instance> {
  return parseAnyPolygon(input, options, async () => new (await import('saxes')).SaxesParser());
}
