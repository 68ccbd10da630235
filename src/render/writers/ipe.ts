import type { Instance } from '../../reduction/instance.js';
import { figureOf, type Picture } from '../picture.js';
import type { FigureOptions } from '../scene/figure.js';
import { move } from '../scene/projection.js';
import { BASELINE, DASHES, isDiscs, pathsOf, rounded, type Figure, type Labels, type Mark } from '../scene/scene.js';
import { escapeMarkup } from '../scene/text.js';
import type { Size } from './size.js';
import { escapeTex, inPoints } from './tex.js';

/** Labels are set at this size and then scaled, as TeX's fonts come in few sizes. */
const TEX_FONT_SIZE = 10;

/**
 * A picture as the XML of an Ipe 7 drawing, with a layer for each kind of mark. It takes the options of `renderSvg`,
 * with `width` in points.
 *
 * @example
 * ```js
 * import { compile, renderIpe } from 'dispersive-agp';
 *
 * const instance = await compile({ variables: 2, clauses: [[1, 2], [-1, -2]] });
 * console.log(renderIpe(instance).includes('<layer name="walls"/>')); // true
 * ```
 */
export function renderIpe(subject: Instance | Picture, options: FigureOptions = {}): string {
  return writeIpe(figureOf(subject, options), options);
}

export function writeIpe(figure: Figure, size: Size = {}): string {
  const { scene, zoom } = inPoints(figure, size);
  const marks = scene.marks.map((mark) => move(mark, { window: [0, 0, 0, 0], zoom, x: 0, y: 0 }));
  const layers = [...new Set(marks.map((mark) => mark.layer))];
  // Ipe knows an opacity only by a name in a style sheet.
  const opacities = new Set(marks.map((mark) => mark.style.opacity).filter((opacity) => opacity !== undefined));
  const paper = numbers(scene.width * zoom, scene.height * zoom);
  const lines = [
    '<?xml version="1.0"?>',
    '<!DOCTYPE ipe SYSTEM "ipe.dtd">',
    '<ipe version="70218" creator="dispersive-agp">',
    `<info title="${escapeMarkup(scene.title)}"/>`,
    '<ipestyle name="dagp">',
    `<layout paper="${paper}" origin="0 0" frame="${paper}" crop="no"/>`,
    ...[...opacities].map((opacity) => `<opacity name="${percent(opacity)}" value="${opacity}"/>`),
    '</ipestyle>',
    '<page>',
    ...layers.map((layer) => `<layer name="${layer}"/>`),
    `<view layers="${layers.join(' ')}" active="${layers[0]}"/>`,
    ...marks.flatMap((mark) => (mark.kind === 'labels' ? texts(mark) : paths(mark))),
    '</page>',
    '</ipe>',
  ];
  return `${lines.join('\n')}\n`;
}

const numbers = (...values: number[]): string => values.map((value) => rounded(value, 3)).join(' ');
const percent = (opacity: number): string => `${Math.round(100 * opacity)}%`;
const colour = (hex: string): string => numbers(...[1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16) / 255));

function texts({ layer, labels, size, align, bold, style }: Labels): string[] {
  const zoom = rounded(size / TEX_FONT_SIZE, 4);
  return labels.map(({ x, y, text }) => {
    const place = `matrix="${zoom} 0 0 ${zoom} ${numbers(x, y - BASELINE * size)}" transformations="affine" pos="0 0"`;
    const look = `stroke="${colour(style.fill!)}" halign="${align === 'left' ? 'left' : 'center'}" valign="baseline"`;
    const source = (bold ? '\\bfseries\\boldmath ' : '') + escapeTex(text);
    return `<text layer="${layer}" type="label" ${place} ${look}>${escapeMarkup(source)}</text>`;
  });
}

function paths(mark: Mark): string[] {
  const { fill, stroke, lineWidth = 1, dashed, opacity } = mark.style;
  const attributes = [
    `layer="${mark.layer}"`,
    fill && `fill="${colour(fill)}" fillrule="wind"`,
    opacity && `opacity="${percent(opacity)}"`,
    stroke && `stroke="${colour(stroke)}" pen="${numbers(lineWidth)}" join="0"`,
    dashed && `dash="[${numbers(...DASHES.map((length) => length * lineWidth))}] 0"`,
  ];
  const element = (data: string): string => `<path ${attributes.filter(Boolean).join(' ')}>\n${data}</path>`;
  // Symbols are objects of their own, so that each can be moved.
  const pieces = [...subpaths(mark)];
  return mark.kind === 'symbols' ? pieces.map(element) : [element(pieces.join(''))];
}

function* subpaths(mark: Mark): Generator<string> {
  if (isDiscs(mark)) {
    for (let i = 0; i < mark.points.length; i += 2) {
      yield `${numbers(mark.radius, 0, 0, mark.radius, mark.points[i], mark.points[i + 1])} e\n`;
    }
  }
  for (const { points, closed } of pathsOf(mark)) {
    let data = '';
    for (let i = 0; i < points.length; i += 2) data += `${numbers(points[i], points[i + 1])} ${i === 0 ? 'm' : 'l'}\n`;
    yield closed ? `${data}h\n` : data;
  }
}
