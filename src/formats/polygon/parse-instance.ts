import { InputError, type Warn } from '../../support/errors.js';
import type { Instance } from '../../reduction/instance.js';
import { JsonScanner, OPEN_LIST, OPEN_OBJECT } from '../json/scanner.js';
import { code, Scanner } from '../scanner.js';
import { parseSource, type ParseOptions } from '../source.js';
import type { PolygonOptions } from './options.js';

const WKT_START = /^(SRID=|(MULTI)?(POLYGON|LINESTRING|POINT)|GEOMETRYCOLLECTION)/i;

/** Reads a polygon from text or UTF-8 bytes. The content decides the format, and only that format's code is loaded. */
export function parseInstance(
  input: string | Uint8Array,
  options: ParseOptions & PolygonOptions = {},
): Promise<Instance> {
  return parseSource(input, options, async (bytes, warn) => {
    const scanner = new Scanner(bytes);
    const first = scanner.peek();
    const word = scanner.peekWord();
    if (first === OPEN_OBJECT || first === OPEN_LIST || first === code('/')) {
      return parseJson(new JsonScanner(bytes), warn);
    }
    if (first === code('<')) {
      return { polygon: (await import('./graphml.js')).readGraphml(scanner, warn) };
    }
    if (word === 'type') return { polygon: (await import('./map.js')).readMap(scanner, options) };
    if (WKT_START.test(word)) return { polygon: (await import('./wkt.js')).readWkt(scanner, warn) };
    if (first === code('#') || /^\+?\d/.test(word)) {
      return { polygon: (await import('./line.js')).readLine(scanner, warn) };
    }
    if (word === 'c' || word === 'p') {
      throw new InputError('this looks like a DIMACS formula, not a polygon; "dagp compile" makes a polygon of it');
    }
    throw scanner.expected('a polygon as JSON, GraphML, WKT or .line');
  });
}

async function parseJson(json: JsonScanner, warn: Warn): Promise<Instance> {
  const fields = json.document();
  if (!fields.has('outer')) {
    if (fields.has('outer_boundary')) return { polygon: (await import('./cgshop.js')).readCgshop(json, fields, warn) };
    if (fields.has('type')) return { polygon: (await import('./geojson.js')).readGeojson(json, fields, warn) };
    if (fields.has('guards')) throw new InputError('this is a solution, not a polygon');
    // A later version may have other fields, and should be refused for its version.
    if (!fields.has('version')) {
      throw new InputError(
        'expected an object with "outer" (an instance), "outer_boundary" (CG:SHOP) or "type" (GeoJSON)',
      );
    }
  }
  return (await import('../json/instance-reader.js')).readInstanceJson(json, fields, warn);
}
