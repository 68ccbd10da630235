// The geometry of SVG's shapes.
import type { Fraction } from 'fraction.js';
import svgpath from 'svgpath';
import { parseExact } from '../../../geometry/exact.js';
import { InputError } from '../../../support/errors.js';
import { visible } from '../../../support/quote.js';
import type { Frame } from './frame.js';
import type { XmlElement } from './parser.js';
import { exactly, type Pen, type Vector } from './pen.js';

/** How many pixels each unit is. */
const UNITS: Record<string, string> = {
  '': '1',
  px: '1',
  pt: '4/3',
  pc: '16',
  in: '96',
  cm: '4800/127',
  mm: '480/127',
};

export const SHAPES = new Set(['path', 'polygon', 'polyline', 'rect', 'line']);

export function length({ attributes }: XmlElement, name: string): Fraction {
  return parseExact((attributes[name] ?? '0').replace(/px$/, ''), name);
}

/** The page in user units, if the outermost element states it. */
export function pageOf({ attributes: { viewBox, width = '', height = '' } }: XmlElement): Frame | undefined {
  if (viewBox !== undefined) {
    const numbers = exactly(...viewBox.trim().split(/[\s,]+/, 5));
    if (numbers.length !== 4) throw new InputError('a viewBox has 4 numbers');
    const [x, y, across, down] = numbers;
    return [
      [x, y],
      [x.add(across), y.add(down)],
    ];
  }
  const [across, down] = [width, height].map((side) => {
    const [, number, unit] = /^(\d+\.?\d*)(px|pt|pc|in|cm|mm|)$/.exec(side.trim()) ?? [];
    return number ? parseExact(number).mul(parseExact(UNITS[unit])) : undefined;
  });
  return (
    across &&
    down && [
      [across.mul(0), down.mul(0)],
      [across, down],
    ]
  );
}

export function followShape(shape: XmlElement, pen: Pen): void {
  const { name, attributes } = shape;
  const lengths = (...names: string[]): Fraction[] => names.map((each) => length(shape, each));
  if (name === 'path') return followPath(attributes.d === 'none' ? '' : (attributes.d ?? ''), pen);
  if (name === 'line') {
    const [x1, y1, x2, y2] = lengths('x1', 'y1', 'x2', 'y2');
    pen.moveTo([x1, y1]);
    pen.lineTo([x2, y2]);
  } else if (name === 'rect') {
    const [x, y, width, height, rx, ry] = lengths('x', 'y', 'width', 'height', 'rx', 'ry');
    if (width.lt(0) || height.lt(0)) throw new InputError('the rectangle has a negative side');
    if (width.equals(0) || height.equals(0)) return;
    const isSharp = (rx.equals(0) && (ry.equals(0) || attributes.rx)) || (ry.equals(0) && attributes.ry);
    if (!isSharp) throw new InputError('the rectangle has rounded corners; every edge must be straight');
    followRectangle(
      [
        [x, y],
        [x.add(width), y.add(height)],
      ],
      pen,
    );
  } else if (attributes.points?.trim()) followPath(`M${attributes.points}${name === 'polygon' ? 'Z' : ''}`, pen);
}

export function followRectangle([low, high]: Frame, pen: Pen): void {
  pen.moveTo(low);
  pen.lineTo([high[0], low[1]]);
  pen.lineTo(high);
  pen.lineTo([low[0], high[1]]);
  pen.close();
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
}
