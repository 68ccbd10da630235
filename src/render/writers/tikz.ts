// A scene is laid out for the text block of an article, and TeX then fits it to the document at hand: coordinates are
// multiples of \dagpwidth, while lettering keeps the document's own sizes. Each polygon is a scope in its own units.
import type { Box } from '../../geometry/polygon.js';
import type { Instance } from '../../reduction/instance.js';
import { figureOf, type Picture } from '../picture.js';
import type { FigureOptions } from '../scene/figure.js';
import { centreOf, grown } from '../../geometry/box.js';
import { crop } from '../scene/projection.js';
import { BASELINE, pathsOf, rounded, type Area, type Figure, type Mark, type Scene } from '../scene/scene.js';
import { TEXT_BLOCK, type Size } from './size.js';
import { escapeTex, inPoints } from './tex.js';
import { TikzStyles } from './tikz-styles.js';

/** TikZ takes time quadratic in the length of a path. */
const POINTS_IN_A_PATH = 200;
const POINTS_IN_A_LINE = 6;
/** TeX computes with numbers, and lengths in points, below 16,384. */
const LARGEST_NUMBER = 16_000;
/** In points: the widest line that a figure may be fitted to. */
const LONGEST_LINE = 1000;

/**
 * A picture as a TikZ file, which compiles by itself and can also be `\input` into a document that loads tikz. It takes
 * the options of `renderSvg`. It fits the document's line width, unless `width` gives another in points.
 *
 * @example
 * ```js
 * import { compile, renderTikz } from 'dispersive-agp';
 *
 * const instance = await compile({ variables: 2, clauses: [[1, 2], [-1, -2]] });
 * console.log(renderTikz(instance).includes('\\path[dagp wall]')); // true
 * ```
 */
export function renderTikz(subject: Instance | Picture, options: FigureOptions = {}): string {
  return writeTikz(figureOf(subject, options), options);
}

export function writeTikz(figure: Figure, size: Size = {}): string {
  const { scene, zoom } = inPoints(figure, size, { ...TEXT_BLOCK, fixed: true });
  const [width, height] = [rounded(scene.width * zoom), rounded(scene.height * zoom)];
  const styles = new TikzStyles(zoom);
  const body = [...scopes(scene, zoom, styles)];
  const share = Math.min(1, rounded(scene.width / TEXT_BLOCK.width, 3));
  const widest = size.width ? `${width}bp` : `${share}*\\linewidth, ${LONGEST_LINE}pt`;
  const fitted = `min(${widest}, ${rounded(Math.min((0.85 * width) / height, 10), 3)}*\\textheight)`;
  const lines = [
    `% ${escapeTex(scene.title)}`,
    '% Compile this file by itself, or \\input it into a document that loads tikz. Before that you may define',
    '% \\dagpwidth, or any of the colours and styles below, such as \\tikzset{dagp wall/.style={thick}}.',
    '\\expandafter\\ifx\\csname @nodocument\\endcsname\\relax\\def\\dagpfinish{}\\else',
    '  \\documentclass{article}',
    `  \\usepackage[papersize={${rounded(width + 1)}bp,${rounded(height + 1)}bp},margin=0pt]{geometry}`,
    '  \\usepackage{tikz}',
    `  \\def\\dagpwidth{${width}bp}`,
    '  \\def\\dagpfinish{\\end{document}}',
    '  \\begin{document}\\pagestyle{empty}',
    '\\fi',
    '\\begingroup',
    `\\providecommand\\dagpwidth{${size.scale ? `${width}bp` : fitted}}%`,
    '\\pgfmathsetlengthmacro\\dagpwidth{\\dagpwidth}%',
    '% Lettering shrinks only where it would not fit between the lines.',
    `\\pgfmathsetmacro\\dagpsqueeze{min(1, \\dagpwidth/${width}*11.5pt/1em)}%`,
    ...styles.definitions().map((line) => (line.endsWith('}') ? `${line}%` : line)),
    `\\noindent\\begin{tikzpicture}[x=\\dagpwidth/${width}, y=\\dagpwidth/${width}, dagp picture]`,
    `\\useasboundingbox (0,0) rectangle (${width},${height});`,
    ...body,
    '\\end{tikzpicture}%',
    '\\endgroup\\dagpfinish',
  ];
  return `${lines.join('\n')}\n`;
}

/** Spells a point of the page. */
type Speller = (x: number, y: number) => string;

function* scopes(scene: Scene, zoom: number, styles: TikzStyles): Generator<string> {
  const onPage: Speller = (x, y) => `(${rounded(x * zoom)},${rounded(y * zoom)})`;
  let open: ReturnType<typeof scopeOf> | undefined;
  for (const mark of scene.marks) {
    const scope = mark.source && scopeOf(mark.source, scene.width, zoom, onPage);
    if (scope?.begin !== open?.begin) {
      if (open) yield '\\end{scope}';
      if (scope) yield scope.begin;
    }
    open = scope;
    for (const part of mark.kind === 'area' ? tilesOf(mark, scene) : [mark]) {
      yield* commands(part, styles.use(part), scope?.point ?? onPage);
    }
  }
  if (open) yield '\\end{scope}';
}

/**
 * Coordinates that are too large for TeX are counted from a nearer point, or in a larger unit. The page is `width`
 * pixels wide, and a pixel has this many `points`.
 */
function scopeOf(
  source: NonNullable<Mark['source']>,
  width: number,
  points: number,
  onPage: Speller,
): { begin: string; point: Speller } {
  const { zoom, scale, x, y } = source;
  const window = source.window.map((steps) => steps / scale);
  const across = width / zoom / scale;
  const span = Math.max(across, window[3] - window[1]);
  const unit = span > LARGEST_NUMBER / 2 || span < 1 ? 10 ** Math.floor(Math.log10(span / 100)) : 1;
  const furthest = LARGEST_NUMBER * Math.min(unit, across / Math.max(width * points, LONGEST_LINE));
  const isNear = window.every((value) => Math.abs(value) < furthest);
  const origin = window.slice(0, 2).map((value) => (isNear ? 0 : Math.round(value / unit) * unit));
  const own = (page: number, axis: number): number =>
    rounded((window[axis] - origin[axis] + (page - [x, y][axis]) / zoom / scale) / unit, 4);
  const point: Speller = (px, py) => `(${own(px, 0)},${own(py, 1)})`;
  const step = `\\dagpwidth/${rounded(across / unit, 4)}`;
  const meaning =
    isNear && unit === 1 ? 'its own coordinates' : `(x,y) stands for (${origin.join(',')}) + ${unit} (x,y)`;
  const shift = `${-own(x, 0)},${-own(y, 1)}`;
  const begin = `\\begin{scope}[shift={${onPage(x, y)}}, x=${step}, y=${step}, shift={(${shift})}] % the polygon: ${meaning}`;
  return { begin, point };
}

/** A floor is one path with its holes, so a large one is cut into tiles. They overlap a little, which hides the seams. */
function* tilesOf(area: Area, { width, height }: Scene): Generator<Mark> {
  const waiting: [Area, Box][] = [[area, [0, 0, width, height]]];
  while (waiting.length > 0) {
    const [whole, box] = waiting.pop()!;
    const tile = crop(whole, grown(box, 0.25)) as Area;
    const axis = box[2] - box[0] >= box[3] - box[1] ? 0 : 1;
    const points = tile.rings.reduce((sum, ring) => sum + ring.length / 2, 0);
    if (points > POINTS_IN_A_PATH && box[axis + 2] - box[axis] > 1) {
      const middle = centreOf(box)[axis];
      const [x0, y0, x1, y1] = box;
      waiting.push([tile, axis === 0 ? [x0, y0, middle, y1] : [x0, y0, x1, middle]]);
      waiting.push([tile, axis === 0 ? [middle, y0, x1, y1] : [x0, middle, x1, y1]]);
    } else if (points > 0) yield tile;
  }
}

function* commands(mark: Mark, style: string, point: Speller): Generator<string> {
  if (mark.kind === 'labels') {
    for (const { x, y, text } of mark.labels) {
      yield `\\node[${style}] at ${point(x, y - BASELINE * mark.size)} {${escapeTex(text)}};`;
    }
    return;
  }
  // Holes, and translucent boxes that overlap, need to be in one path.
  const whole = mark.kind === 'area' || mark.style.opacity !== undefined;
  let batch: string[] = [];
  let size = 0;
  for (const [text, points] of subpaths(mark, point)) {
    if (size > 0 && size + points > POINTS_IN_A_PATH && !whole) {
      yield `\\path[${style}] ${batch.join('\n  ')};`;
      [batch, size] = [[], 0];
    }
    batch.push(text);
    size += points;
  }
  yield `\\path[${style}] ${batch.join('\n  ')};`;
}

function* subpaths(mark: Mark, point: Speller): Generator<[text: string, points: number]> {
  if (mark.kind === 'symbols') {
    const symbol = mark.shape === 'disc' ? 'circle[]' : `[dagp ${mark.shape}]`;
    for (let i = 0, p = mark.points; i < p.length; i += 2) yield [`${point(p[i], p[i + 1])} ${symbol}`, 12];
  } else if (mark.kind === 'boxes') {
    for (let i = 0, b = mark.boxes; i < b.length; i += 4) {
      yield [`${point(b[i], b[i + 1])} rectangle ${point(b[i + 2], b[i + 3])}`, 4];
    }
  } else {
    for (const { points, closed } of pathsOf(mark)) {
      const steps = Array.from({ length: points.length / 2 }, (_, i) => point(points[2 * i], points[2 * i + 1]));
      if (mark.kind !== 'lines' || steps.length <= POINTS_IN_A_PATH) {
        yield [joined(closed ? [...steps, 'cycle'] : steps), steps.length];
        continue;
      }
      // The pieces of a long line share an edge, so that every corner is mitred.
      if (closed) steps.push(steps[0], steps[1]);
      for (let i = 0; i + 2 < steps.length; i += POINTS_IN_A_PATH - 2) {
        yield [joined(steps.slice(i, i + POINTS_IN_A_PATH)), POINTS_IN_A_PATH];
      }
    }
  }
}

/** TeX reads only so long a line. */
function joined(steps: readonly string[]): string {
  return steps.map((step, i) => (i === 0 ? '' : i % POINTS_IN_A_LINE === 0 ? '\n  -- ' : ' -- ') + step).join('');
}

/** In words of TeX's memory, as measured and rounded up. LaTeX holds several copies of a page while it sends it out. */
const COSTS: [pattern: RegExp, words: number][] = [
  [/\(-?\d/g, 52],
  [/ rectangle /g, 45],
  [/\) (circle)?\[/g, 350],
  [/^\\node/gm, 900],
];
/** TeX Live has 5 million. LaTeX and TikZ need 0.7 million, and a million are left for the author's own packages. */
const SPARE_WORDS = 3_300_000;

/** Whether a file may exhaust the memory of pdflatex. */
export function strainsTex(tikz: string): boolean {
  return COSTS.reduce((sum, [pattern, words]) => sum + words * (tikz.match(pattern)?.length ?? 0), 0) > SPARE_WORDS;
}
