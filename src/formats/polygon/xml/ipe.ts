// Ipe's XML. A path is text in which each operator follows its numbers: `0 0 m  8 0 l  8 4 l  0 4 l  h`.
import type { Polygon } from '../../../geometry/polygon.js';
import { InputError, within } from '../../../support/errors.js';
import { quote } from '../../../support/quote.js';
import type { Sample } from '../sample.js';
import type { Sketch } from '../sketch.js';
import { parseElements, type XmlElement } from './parser.js';
import { compose, exactly, IDENTITY, Pen, type Matrix, type Vector } from './pen.js';

const wordsOf = (text = ''): string[] => text.match(/\S+/g) ?? [];

/** Each page is a drawing of its own. Its objects count if some view shows their layer. */
export function readIpe({ scanner }: Sample, sketch: Sketch): Polygon {
  const pen = new Pen(sketch);
  for (const { name, children } of parseElements(scanner)) {
    if (name !== 'page' && name !== 'ipeselection') continue;
    const views = children.filter((child) => child.name === 'view');
    const shown = new Set(views.flatMap((view) => wordsOf(view.attributes.layers)));
    // An object that names no layer is on that of the one before it.
    let layer = children.find((child) => child.name === 'layer')?.attributes.name ?? 'alpha';
    for (const child of children) {
      layer = child.attributes.layer ?? layer;
      if (views.length === 0 || shown.has(layer)) draw(child, IDENTITY, pen);
    }
    pen.endPage();
  }
  return pen.toPolygon();
}

/** The recursion is as deep as the XML's nesting, which is limited. */
function draw({ name, attributes, children, text, line }: XmlElement, outer: Matrix, pen: Pen): void {
  if (name !== 'group' && name !== 'path') return;
  const matrix = within(`line ${line}`, () => {
    if ((attributes.transformations ?? 'affine') !== 'affine') {
      throw new InputError('this object ignores part of its matrix; set its transformations to affine');
    }
    const own = exactly(...wordsOf(attributes.matrix).slice(0, 7));
    if (own.length !== 0 && own.length !== 6) throw new InputError('a matrix has 6 numbers');
    pen.matrix = own.length === 0 ? outer : compose(outer, own);
    if (name === 'path') followPath(text, pen);
    return pen.matrix;
  });
  for (const child of children) draw(child, matrix, pen);
}

function followPath(text: string, pen: Pen): void {
  let numbers: string[] = [];
  const lastPoint = (): Vector => exactly(...numbers.slice(-2)) as unknown as Vector;
  for (const [word] of text.matchAll(/\S+/g)) {
    if (/^[-+.\d]/.test(word)) {
      numbers.push(word);
      continue;
    }
    // A cardinal spline ends with its tension.
    if (word === 'C') numbers.pop();
    if (word === 'm' && numbers.length === 2) pen.moveTo(lastPoint());
    else if (word === 'l' && numbers.length === 2) pen.lineTo(lastPoint());
    else if (word === 'h' && numbers.length === 0) pen.close();
    else if (word === 'e' || word === 'u') pen.ignore();
    else if (/^[cqasCL]$/.test(word) && numbers.length >= 2) pen.curveTo(lastPoint());
    else if (word !== '*') throw new InputError(`the path has ${quote(word)} after ${numbers.length} numbers`);
    numbers = [];
  }
  if (numbers.length > 0) throw new InputError('the path ends with numbers that have no operator');
  pen.lift();
}
