// The paths, polygons, polylines and rectangles that an SVG picture shows, in the user units of its outermost element.
import type { Fraction } from 'fraction.js';
import svgpath from 'svgpath';
import { parseExact } from '../../../geometry/exact.js';
import type { Polygon } from '../../../geometry/polygon.js';
import { InputError, LimitError, within } from '../../../support/errors.js';
import { quote, visible } from '../../../support/quote.js';
import type { Sample } from '../sample.js';
import type { Sketch } from '../sketch.js';
import { parseElements, type XmlElement } from './parser.js';
import { compose, exactly, IDENTITY, Pen, type Matrix, type Vector } from './pen.js';
import { parseTransform } from './svg-transform.js';

const CONTAINERS = new Set(['svg', 'g', 'a', 'switch']);
const SHAPES = new Set(['path', 'polygon', 'polyline', 'rect']);
const DECORATIONS = new Set(['circle', 'ellipse', 'line']);
const MAX_DEPTH = 100;
/** With all copies written out, at this many bytes for each element beside its attributes. */
const MAX_BYTES = 100e6;
const ELEMENT_BYTES = 50;

export function readSvg({ scanner }: Sample, sketch: Sketch): Polygon {
  const elements = parseElements(scanner);
  const byId = new Map(elements.map((element) => [`#${element.attributes.id}`, element]));
  const pen = new Pen(sketch);
  let size = 0;
  let shapes = 0;

  const draw = (element: XmlElement, outer: Matrix, depth: number, isUsed = false): void => {
    const { name, attributes, children, line } = element;
    // Copies of copies can make a small file huge, or endless.
    size += ELEMENT_BYTES + Object.values(attributes).join('').length;
    if (size > MAX_BYTES || depth > MAX_DEPTH) {
      throw new LimitError(`line ${line}: the copies exceed the limit of ${MAX_BYTES / 1e6} MB or ${MAX_DEPTH} levels`);
    }
    if (property(element, 'display') === 'none' || property(element, 'visibility') === 'hidden') return;
    if (DECORATIONS.has(name)) return pen.ignore();
    const isContainer = CONTAINERS.has(name) || (isUsed && name === 'symbol');
    if (!isContainer && !SHAPES.has(name) && name !== 'use') return;

    const matrix = within(`line ${line}`, () => placement(element, outer, depth));
    if (isContainer) {
      for (const child of children) draw(child, matrix, depth + 1);
    } else if (name === 'use') {
      const link = attributes.href ?? attributes['xlink:href'] ?? '';
      if (!byId.has(link)) throw new InputError(`line ${line}: there is no element ${quote(link)} to copy`);
      draw(byId.get(link)!, matrix, depth + 1, true);
    } else {
      shapes++;
      if (shapes === 1 && isBackground(element, elements[0]))
        return sketch.warn(`line ${line}: ignored the background`);
      pen.matrix = matrix;
      within(`line ${line}`, () => followPath(pathOf(element), pen));
    }
  };
  draw(elements[0], IDENTITY, 0);
  return pen.toPolygon();
}

/** A declaration in `style` overrides the attribute. */
function property(element: XmlElement, name: string): string | undefined {
  return (declared(element, name) ?? element.attributes[name])?.trim().toLowerCase();
}

function declared({ attributes }: XmlElement, name: string): string | undefined {
  const declarations = attributes.style?.split(';').map((declaration) => declaration.split(':'));
  return declarations?.findLast(([key]) => key.trim() === name)?.[1];
}

function placement(element: XmlElement, outer: Matrix, depth: number): Matrix {
  const { name, attributes } = element;
  if (declared(element, 'transform')) throw new InputError('a transform in CSS is not read; make it an attribute');
  const matrix = parseTransform(attributes.transform ?? '', outer);
  if (depth === 0 || !['use', 'svg', 'symbol'].includes(name)) return matrix;
  if (attributes.viewBox) throw new InputError('a viewBox inside the picture is not read; use a transform');
  if (attributes.x === undefined && attributes.y === undefined) return matrix;
  return compose(matrix, [...exactly(1, 0, 0, 1), length(element, 'x'), length(element, 'y')]);
}

function length({ attributes }: XmlElement, name: string): Fraction {
  return parseExact((attributes[name] ?? '0').replace(/px$/, ''), name);
}

/** A rectangle with no outline that is as large as the picture, and white or sized in per cent. */
function isBackground(shape: XmlElement, { attributes: root }: XmlElement): boolean {
  const { width = '', height = '' } = shape.attributes;
  if (shape.name !== 'rect' || (property(shape, 'stroke') ?? 'none') !== 'none') return false;
  if (width === '100%' && height === '100%') return true;
  const size = root.viewBox
    ?.trim()
    .split(/[\s,]+/)
    .slice(2) ?? [root.width, root.height];
  const fills = [width, height].every((side, axis) => Number.parseFloat(side) === Number.parseFloat(size[axis] ?? ''));
  return fills && /^(white|#fff|#ffffff|none)$/.test(property(shape, 'fill') ?? '');
}

function pathOf(shape: XmlElement): string {
  const { name, attributes } = shape;
  if (name === 'path') return attributes.d ?? '';
  if (name !== 'rect') return attributes.points?.trim() ? `M${attributes.points}${name === 'polygon' ? 'Z' : ''}` : '';
  const [x, y, width, height, rx, ry] = ['x', 'y', 'width', 'height', 'rx', 'ry'].map((side) => length(shape, side));
  if (!rx.equals(0) || !ry.equals(0))
    throw new InputError('the rectangle has rounded corners; every edge must be straight');
  return `M${x.valueOf()} ${y.valueOf()}h${width.valueOf()}v${height.valueOf()}H${x.valueOf()}Z`;
}

/** The library only parses: its own sums and transforms are in floats. */
function followPath(data: string, pen: Pen): void {
  const { segments, err: fault } = svgpath(data);
  if (fault) throw new InputError(`bad path: ${visible(fault.replace('SvgPath: ', ''))}`);
  for (const [command, ...values] of segments) {
    const kind = command.toUpperCase();
    const numbers = exactly(...values);
    const coordinate = (axis: number, value: Fraction): Fraction =>
      command === kind ? value : value.add(pen.at[axis]);
    const point = (index: number): Vector => [coordinate(0, numbers.at(index)!), coordinate(1, numbers.at(index + 1)!)];
    if (kind === 'M') pen.moveTo(point(0));
    else if (kind === 'L') pen.lineTo(point(0));
    else if (kind === 'H') pen.lineTo([coordinate(0, numbers[0]), pen.at[1]]);
    else if (kind === 'V') pen.lineTo([pen.at[0], coordinate(1, numbers[0])]);
    else if (kind === 'Z') pen.close();
    else pen.curveTo(point(-2), kind === 'C' || kind === 'Q' ? [point(0), point(2)] : undefined);
  }
  pen.lift();
}
