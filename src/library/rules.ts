// What the library's functions take. Where a value has the wanted one in it, as an instance has its polygon, both will do.
import type { Rings } from '../geometry/rings.js';
import type { Compilation } from '../pipeline/compile.js';
import { checkKeys, expected, isList, keysOf, type Check } from './checked.js';

type Fields = Readonly<Record<string, unknown>> | undefined;

/** The value if it fits, or else its field `inner` if that does. */
function either(what: string, fits: (value: Fields) => boolean, inner?: string): Check {
  return (value) => {
    const candidates = [value, inner && (value as Fields)?.[inner]] as Fields[];
    const found = candidates.find((candidate) => candidate !== undefined && fits(candidate));
    if (found === undefined) throw expected(what, value);
    return found;
  };
}

const isPolygon = (value: Fields): boolean => isList(value?.xs) && isList(value?.ys) && isList(value?.ringStarts);
const isText = (value: unknown): boolean => typeof value === 'string' || ArrayBuffer.isView(value);

/** For what the function checks by itself. */
export const ANY: Check = (value) => value;
export const POLYGON = either(
  'a polygon or an instance, as polygonFromRings and parseInstance give',
  isPolygon,
  'polygon',
);
export const FORMULA = either(
  'a formula { variables, clauses }, as parseDimacs gives',
  (value) => isList(value?.clauses),
  'formula',
);
export const GUARDS = either('a list of guards', isList, 'guards');
export const ASSIGNMENT = either('a list of truth values', isList, 'assignment');
export const MAP = either('the map that normalize gives', (value) => isList(value?.forward), 'map');
export const STEPS = either('the proof of an answer', (value) => isList(value?.starts), 'steps');
export const TEXT = either("a file's content, as text or bytes", isText);
export const PATH = either('the path of a file', (value) => isText(value) || value instanceof URL);
export const LINES: Check = (value, warn) =>
  value === undefined ? value : either('a list of lines', isList)(value, warn);
export const STRING: Check = (value, warn) =>
  typeof TEXT(value, warn) === 'string' ? value : new TextDecoder().decode(value as Uint8Array);

export const INSTANCE: Check = (value, warn) => {
  const polygon = POLYGON(value, warn);
  if (polygon === value) return { polygon };
  return checkKeys(value, keysOf<Compilation>()('polygon distance pointGuards floorPlan provenance size'), warn);
};

export const SUBJECT: Check = (value, warn) =>
  typeof (value as Fields)?.figure === 'function' ? value : INSTANCE(value, warn);

export const RINGS: Check = (value, warn) => {
  if (typeof value !== 'object' || isList(value)) throw expected('{ outer, holes }', value);
  const { outer, holes = [] } = (checkKeys(value, keysOf<Rings>()('outer holes'), warn) ?? {}) as Rings;
  if (!isList(holes)) throw expected('a list of rings as holes', holes);
  for (const [index, ring] of [outer, ...holes].entries()) {
    const name = index === 0 ? 'outer' : `hole ${index}`;
    if (!isList(ring)) throw expected(`a list of points as ${name}`, ring);
    const wrong = ring.findIndex((point) => !isList(point));
    if (wrong >= 0) throw expected(`[x, y] as point ${wrong + 1} of ${name}`, ring[wrong]);
  }
  return value;
};

// The keys that several functions share.
export const GADGET = 'version name family kind distance description rooms corridors ports table corridorGuardSets';
export const GADGETS = 'family epsilon distance gadgets';
export const REDUCTION = 'reduction patience';
export const COMPILE = `${GADGETS} ${REDUCTION} strict maxVertices onCompileProgress` as const;
export const RUN = 'shouldStop onProgress';
export const READ_POLYGON = 'round part floor';
export const PICTURE = `title guards assignment unsatisfiable explanation phases ${REDUCTION}` as const;
export const FIGURE =
  `${PICTURE} formula closestPair visibility marked stage crop schematic labels legend symbolic width scale` as const;
