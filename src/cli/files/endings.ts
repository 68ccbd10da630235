// What the ending of an output's name promises, and which command keeps that promise. Any other ending promises nothing.
import { InputError } from '../../support/errors.js';

/** By the format's name, as `--format` takes it. An ending stands before any shorter one that it ends in. */
const FORMATS = {
  svg: { title: 'SVG', endings: ['.svg', '.svgz'] },
  png: { title: 'PNG', endings: ['.png'] },
  tikz: { title: 'TikZ', endings: ['.tex', '.tikz'] },
  ipe: { title: 'Ipe', endings: ['.ipe'] },
  html: { title: 'HTML', endings: ['.html', '.htm'] },
  dimacs: { title: 'DIMACS', endings: ['.cnf', '.dimacs'] },
  lp: { title: 'LP', endings: ['.lp'] },
  minizinc: { title: 'MiniZinc', endings: ['.mzn'] },
  graphml: { title: 'GraphML', endings: ['.graphml'] },
  cgshop: { title: 'CG:SHOP', endings: ['.cgshop.json'] },
  geojson: { title: 'GeoJSON', endings: ['.geojson'] },
  wkt: { title: 'WKT', endings: ['.wkt'] },
  json: { title: 'JSON', endings: ['.json'] },
  drat: { title: 'DRAT', endings: ['.drat'] },
  lrat: { title: 'LRAT', endings: ['.lrat'] },
  input: { title: 'a format that dagp only reads', endings: ['.csv', '.map', '.pol', '.poly', '.environment'] },
} as const;

export type Format = keyof typeof FORMATS;

/** What each command writes to `-o`, or to the flag that follows it. Those not listed write JSON or a plain report. */
const WRITERS: Record<string, readonly Format[]> = {
  render: ['svg', 'png', 'tikz', 'ipe', 'html'],
  explain: ['json', 'svg', 'png', 'tikz', 'ipe'],
  export: ['dimacs', 'lp', 'minizinc', 'graphml', 'cgshop', 'geojson', 'wkt', 'json'],
  normalize: ['dimacs'],
  'generate formula': ['dimacs'],
  playground: ['html'],
  'solve --proof': ['drat', 'lrat'],
  'check --proof': ['drat', 'lrat'],
};

/** These commands draw what they have at hand into a folder. */
const DRAW_INTO_FOLDER = ['check', 'gadgets', 'search'];

/** The format that the name promises, whether or not a `.gz` follows. */
export function formatOf(path = ''): Format | undefined {
  const name = path.toLowerCase().replace(/\.gz$/, '');
  return (Object.keys(FORMATS) as Format[]).find((format) =>
    FORMATS[format].endings.some((ending) => name.endsWith(ending)),
  );
}

/** Refuses a name that promises what `writer`, a key of the table above, does not write. `chosen` is its `--format`. */
export function checkEnding(writer: string, path: string, chosen?: string): void {
  const packed = /\.(xz|bz2|zst|zip|7z|lzma|tgz|tar(\.gz)?)$/i.exec(path);
  if (packed) throw new InputError(`${path}: dagp writes no ${packed[0]} files; end the name in .gz to compress it`);
  const promised = formatOf(path);
  if (promised === undefined) return;
  const offered = WRITERS[writer] ?? ['json'];
  const promise = `${path}: the ending stands for ${FORMATS[promised].title}`;
  if (promised === 'input') throw new InputError(`${promise}; ${advice(writer, promised, offered)}`);
  if (!offered.includes(promised)) {
    throw new InputError(`${promise}, which ${writer} does not write; ${advice(writer, promised, offered)}`);
  }
  const format = offered.find((name) => name === chosen?.toLowerCase() || name === formatOf(`.${chosen}`));
  const isKindOfJson = promised === 'json' && (format === 'cgshop' || format === 'geojson');
  if (offered.length > 1 && format !== undefined && format !== promised && !isKindOfJson) {
    throw new InputError(`${promise}, but --format asks for ${FORMATS[format].title}; change one of them`);
  }
}

function advice(writer: string, promised: Format, offered: readonly Format[]): string {
  const other = Object.keys(WRITERS).find((command) => WRITERS[command].includes(promised));
  if (writer === 'gadgets' && other === 'render' && promised !== 'html') {
    return `use "dagp gadgets --out FOLDER --format ${promised}"`;
  }
  if (other === 'render' && DRAW_INTO_FOLDER.includes(writer)) return `"dagp ${writer} --out FOLDER" draws pictures`;
  const own = `end the name in ${offered.map((format) => FORMATS[format].endings[0]).join(', ')}`;
  return promised === 'json' || other === undefined ? own : `use "dagp ${other}" for that, or ${own}`;
}
