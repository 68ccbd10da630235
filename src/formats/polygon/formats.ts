// The one table of polygon formats. Detection takes the first that matches; help and the manual list them all.
import type { Polygon } from '../../geometry/polygon.js';
import type { Instance } from '../../reduction/instance.js';
import type { Sample } from './sample.js';
import type { Sketch } from './sketch.js';

export type Reader = (sample: Sample, sketch: Sketch) => Polygon | Instance;

export interface PolygonFormat {
  readonly name: string;
  /** Set if nothing but the layout of numbers or characters marks the format, so that a match proves little. */
  readonly unmarked?: true;
  /** The largest file, if the reader needs much more memory than the file's own size. */
  readonly megabytes?: number;
  readonly matches: (sample: Sample) => boolean;
  readonly load: () => Promise<Reader>;
}

const OTHER_KINDS = ['outer_boundary', 'region_boundary', 'type', 'guards', 'family'];
const COUNT = /^\+?\d+(\.0*)?$/;
const WKT =
  /^(SRID=|([A-Z]*(POLYGON|STRING|POINT|SURFACE|CURVE)|LINEARRING|GEOMETRYCOLLECTION|TRIANGLE|TIN)\s*[ZM]*\s*(\(|EMPTY|$))/i;
const LIST = /^([\w.]+\s*=\s*)?([[(]|\{\s*\{|[\w.]+\(\s*\[)/;
const TWO_NUMBERS = /\d\.?["']?[ \t,;|]+["']?[-+−]?[.,]?\d/;

export const POLYGON_FORMATS: readonly PolygonFormat[] = [
  {
    name: 'instance JSON',
    // A later version may have other fields, and should be refused for its version.
    matches: ({ fields }) =>
      fields.has('outer') || (fields.has('version') && !OTHER_KINDS.some((name) => fields.has(name))),
    load: async () => (await import('../json/instance-reader.js')).readInstanceJson,
  },
  {
    name: 'CG:SHOP 2023',
    matches: ({ fields }) => fields.has('outer_boundary'),
    load: async () => (await import('./cgshop.js')).readCgshop2023,
  },
  {
    name: 'CG:SHOP 2025',
    matches: ({ fields }) => fields.has('region_boundary'),
    load: async () => (await import('./cgshop.js')).readCgshop2025,
  },
  {
    name: 'GeoJSON',
    matches: ({ fields }) => fields.has('type'),
    load: async () => (await import('./geojson.js')).readGeojson,
  },
  {
    name: 'SVG',
    megabytes: 50,
    matches: ({ root }) => root === 'svg',
    load: async () => (await import('./xml/svg.js')).readSvg,
  },
  {
    name: 'Ipe',
    megabytes: 50,
    matches: ({ root }) => root === 'ipe' || root === 'ipeselection',
    load: async () => (await import('./xml/ipe.js')).readIpe,
  },
  {
    name: 'GraphML',
    megabytes: 500,
    matches: ({ root }) => root === 'graphml' || root === '',
    load: async () => (await import('./graphml.js')).readGraphml,
  },
  {
    name: 'JSON or Python lists',
    unmarked: true,
    matches: ({ content }) => LIST.test(content),
    load: async () => (await import('./text/lists.js')).readLists,
  },
  {
    name: 'WKT',
    matches: ({ content }) => WKT.test(content),
    load: async () => (await import('./wkt.js')).readWkt,
  },
  {
    name: 'Moving AI .map',
    megabytes: 50,
    matches: ({ content }) => /^type\s+\w+\s+(height|width)\s/i.test(content),
    load: async () => (await import('./text/cells.js')).readMap,
  },
  {
    name: 'rows of text',
    unmarked: true,
    megabytes: 50,
    matches: isRows,
    load: async () => (await import('./text/cells.js')).readRows,
  },
  {
    name: 'Triangle .poly',
    unmarked: true,
    matches: isTriangle,
    load: async () => (await import('./text/triangle.js')).readTriangle,
  },
  {
    name: 'AGPLIB .pol',
    unmarked: true,
    matches: ({ lines: [first, second] }) =>
      /^[1-9]\d*$/.test(first[0]) && (first.length === 1 ? second.length > 6 : first.length > 6 || isRatios(first)),
    load: async () => (await import('./text/counted-rings.js')).readAgplib,
  },
  {
    name: 'Salzburg .line',
    unmarked: true,
    matches: ({ lines: [first, second] }) => first.length === 1 && COUNT.test(first[0]) && !/^\D*$/.test(second[0]),
    load: async () => (await import('./text/counted-rings.js')).readLine,
  },
  {
    name: 'VisiLibity .environment',
    unmarked: true,
    megabytes: 50,
    matches: ({ head, lines: [first] }) => /^\s*\/\//.test(head) && /^[-+.\d]\S* [-+.\d]\S*$/.test(first.join(' ')),
    load: async () => (await import('./text/table.js')).readEnvironment,
  },
  {
    name: 'x y lines or CSV',
    unmarked: true,
    megabytes: 50,
    matches: ({ content }) => TWO_NUMBERS.test(content) || /\bx\W+y\b/i.test(content),
    load: async () => (await import('./text/table.js')).readTable,
  },
];

/** Few different characters and no words or coordinates; or a matrix of 0 and 1 that is too wide to be points. */
function isRows({ head, content, floor = '' }: Sample): boolean {
  const lines = head
    .trim()
    .split(/[\r\n]+/)
    .map((line) => line.trim());
  if (lines.every((line) => /^[01]+$/.test(line))) return lines[0].length > 1 || floor !== '';
  if (lines.every((line) => /^[01]([ \t,;][01])*[,;]?$/.test(line))) return lines[0].length > 4 || /[01]/.test(floor);
  if (TWO_NUMBERS.test(content)) return false;
  if (Array.from(floor).some((character) => head.includes(character))) return true;
  return lines.length > 1 && new Set(lines.join('')).size <= 6;
}

/** The header is `VERTICES 2 ATTRIBUTES MARKERS`. The last two may be left out, and the next line is vertex 0 or 1. */
function isTriangle({ lines: [first, second] }: Sample): boolean {
  if (!/^\d+ 2( \d+( [01])?)?$/.test(first.join(' '))) return false;
  // With no vertices, the next line counts the segments.
  if (first[0] === '0') return first.length === 4 && second.length <= 2;
  return /^[01]$/.test(second[0]) && second.length > 2 && (first.length === 4 || second.length > first.length);
}

function isRatios([, ...words]: readonly string[]): boolean {
  return words.length > 1 && words.every((word) => word.includes('/'));
}

export const formatNames = (): string => POLYGON_FORMATS.map(({ name }) => name).join(', ');
