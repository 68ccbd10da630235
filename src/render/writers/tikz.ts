import type { Instance } from '../../reduction/instance.js';
import { figureScene, type FigureOptions } from '../scene/figure.js';
import { BASELINE, DASHES, isDiscs, pathsOf, rounded, type Labels, type Mark, type Scene } from '../scene/scene.js';
import { escapeTex, inPoints, TEX_FONT_SIZE } from './tex.js';

/** TikZ takes time quadratic in the length of a path. */
const POINTS_IN_A_PATH = 200;
const POINTS_IN_A_LINE = 6;

/** A picture as a TikZ file, which compiles by itself and can also be `\input` into a document that loads tikz. */
export function renderTikz(instance: Instance, options: FigureOptions = {}): string {
  return writeTikz(inPoints(figureScene(instance, options), options.width));
}

function writeTikz({ title, width, height, marks }: Scene): string {
  const colours = new Set(marks.flatMap(({ style }) => [style.fill, style.stroke]).filter((hex) => hex !== undefined));
  const lines = [
    `% ${escapeTex(title)}`,
    '% Compile this file by itself, or \\input it into a document that loads tikz.',
    '\\expandafter\\ifx\\csname @nodocument\\endcsname\\relax\\def\\dagpfinish{}\\else',
    '  \\documentclass{article}',
    `  \\usepackage[papersize={${number(width + 1)}bp,${number(height + 1)}bp},margin=0pt]{geometry}`,
    '  \\usepackage{tikz}',
    '  \\def\\dagpfinish{\\end{document}}',
    '  \\begin{document}\\pagestyle{empty}\\noindent',
    '\\fi',
    `\\begin{tikzpicture}[x=1bp,y=1bp,inner sep=0pt,outer sep=0pt]`,
    ...[...colours].map((hex) => `\\definecolor{${colour(hex)}}{HTML}{${hex.slice(1).toUpperCase()}}`),
    `\\useasboundingbox (0,0) rectangle ${point(width, height)};`,
    ...marks.flatMap((mark) => [
      `\\begin{scope}[${optionsOf(mark)}] % ${mark.layer}`,
      ...(mark.kind === 'labels' ? nodes(mark) : commands(mark)),
      '\\end{scope}',
    ]),
    '\\end{tikzpicture}%',
    '\\dagpfinish',
  ];
  return `${lines.join('\n')}\n`;
}

const number = (value: number): number => rounded(value, 3);
const point = (x: number, y: number): string => `(${number(x)},${number(y)})`;
const colour = (hex: string): string => `dagp${hex.slice(1)}`;

function optionsOf(mark: Mark): string {
  const { fill, stroke, lineWidth = 1, dashed, opacity } = mark.style;
  if (mark.kind === 'labels') {
    const font = `\\normalfont\\fontsize{${TEX_FONT_SIZE}}{12}\\selectfont${mark.bold ? '\\bfseries\\boldmath' : ''}`;
    const anchor = mark.align === 'left' ? 'base west' : 'base';
    const node = `scale=${rounded(mark.size / TEX_FONT_SIZE, 4)},anchor=${anchor},font=${font}`;
    return `text=${colour(fill!)},every node/.style={${node}}`;
  }
  const [on, off] = DASHES.map((length) => number(length * lineWidth));
  const options = [
    fill && `fill=${colour(fill)}`,
    opacity && `fill opacity=${opacity}`,
    stroke && `draw=${colour(stroke)},line width=${number(lineWidth)}bp`,
    dashed && `dash pattern=on ${on}bp off ${off}bp`,
  ];
  return options.filter(Boolean).join(',');
}

function nodes({ labels, size }: Labels): string[] {
  return labels.map(({ x, y, text }) => `\\node at ${point(x, y - BASELINE * size)} {${escapeTex(text)}};`);
}

function* commands(mark: Mark): Generator<string> {
  const { fill, stroke, opacity } = mark.style;
  const command = fill && stroke ? '\\filldraw' : fill ? '\\fill' : '\\draw';
  // Holes, and translucent boxes that overlap, need to be in one path.
  const whole = mark.kind === 'area' || opacity !== undefined;
  let batch: string[] = [];
  let size = 0;
  for (const [text, points] of subpaths(mark)) {
    if (size > 0 && size + points > POINTS_IN_A_PATH && !whole) {
      yield `${command} ${batch.join('\n  ')};`;
      [batch, size] = [[], 0];
    }
    batch.push(text);
    size += points;
  }
  yield `${command} ${batch.join('\n  ')};`;
}

function* subpaths(mark: Mark): Generator<[text: string, points: number]> {
  if (isDiscs(mark)) {
    for (let i = 0, p = mark.points; i < p.length; i += 2) {
      yield [`${point(p[i], p[i + 1])} circle[radius=${number(mark.radius)}bp]`, 12];
    }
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
