// Ipe's XML. A path is text in which each operator follows its numbers: `0 0 m  8 0 l  8 4 l  0 4 l  h`.
import type { Polygon } from '../../../geometry/polygon.js';
import { InputError, LimitError, within } from '../../../support/errors.js';
import { quote } from '../../../support/quote.js';
import type { Sample } from '../sample.js';
import type { Sketch } from '../sketch.js';
import { Drawing, type Clip } from './drawing.js';
import { asRectangle } from './frame.js';
import { parseElements, type Attributes, type XmlElement } from './parser.js';
import { compose, exactly, IDENTITY, type Matrix, type Subpath, type Vector } from './pen.js';
import { BLACK, WHITE, type Colour, type Paint } from './picture.js';

const NO_OBJECT = /^(layer|view|notes|bitmap)$/;
const MAX_VIEWS = 1000;

/** The layers that a view shows, each with the matrix that it has there. */
type View = ReadonlyMap<string, string>;
/** What the style sheets' names stand for, by their kind and name, as in "color red". */
type Names = ReadonlyMap<string, string | undefined>;

const wordsOf = (text = ''): string[] => text.match(/\S+/g) ?? [];

/** Each page is a drawing of its own, and so is each view that has something which no other one shows. */
export function readIpe({ scanner }: Sample, sketch: Sketch): Polygon {
  const elements = parseElements(scanner);
  const defined = elements.filter(({ parent }) => parent?.name === 'ipestyle');
  const names = new Map(defined.map(({ name, attributes }) => [`${name} ${attributes.name}`, attributes.value]));
  const drawing = new Drawing(sketch);
  for (const page of elements.filter(({ name }) => name === 'page' || name === 'ipeselection')) {
    // An object that names no layer is on that of the one before it.
    let layer = page.children.find((child) => child.name === 'layer')?.attributes.name ?? 'alpha';
    const objects = page.children
      .filter(({ name }) => !NO_OBJECT.test(name))
      .map((object) => ({ object, layer: (layer = object.attributes.layer ?? layer) }))
      .filter((each) => each.layer !== 'legend');
    const planned = new Set(objects.filter(({ object }) => mayHoldWalls(object)).map((each) => each.layer));
    for (const view of fullestViews(page, planned)) {
      for (const { object, layer: own } of objects) {
        const matrix = view.get(own) ?? (planned.has(own) ? undefined : '');
        if (matrix !== undefined)
          draw(
            object,
            within(`the layer ${quote(own)}`, () => parseMatrix(matrix)),
            [],
            drawing,
            names,
          );
      }
      drawing.endPage();
    }
  }
  return drawing.toPolygon();
}

function mayHoldWalls({ name, attributes, children, text }: XmlElement): boolean {
  if (name === 'group') return attributes.decoration !== undefined || children.some(mayHoldWalls);
  if (name === 'use') return !attributes.name?.startsWith('mark/');
  return name === 'path' ? /[lc]\s*($|\s)/.test(text) : name !== 'text';
}

/** The views of the `planned` layers, but for those that show only part of another, as a talk's first steps do. */
function fullestViews(page: XmlElement, planned: ReadonlySet<string>): View[] {
  const written = page.children.filter(({ name }) => name === 'view');
  if (written.length === 0) return [new Map(Array.from(planned, (layer) => [layer, '']))];
  if (written.length > MAX_VIEWS) throw new LimitError(`line ${page.line}: a page is limited to ${MAX_VIEWS} views`);
  const views = written.map(({ attributes, children }) => {
    const shown = wordsOf(attributes.layers).filter((layer) => planned.has(layer));
    const view = new Map(shown.map((layer) => [layer, '']));
    for (const { name, attributes: own, line } of children) {
      const isHarmless = name === 'map' && /^(pen|symbolsize|arrowsize|dashstyle)$/.test(own.kind ?? '');
      if (name !== 'transform' && !isHarmless) throw new InputError(`line ${line}: <${name}> in a view is not read`);
      if (name === 'transform' && view.has(own.layer!)) view.set(own.layer!, own.matrix ?? '');
    }
    return view;
  });
  const isPartOf = (view: View, other: View): boolean =>
    [...view].every(([layer, matrix]) => other.get(layer) === matrix);
  return views.filter(
    (view, index) => !views.some((other, at) => isPartOf(view, other) && (other.size > view.size || at < index)),
  );
}

function parseMatrix(text?: string): Matrix {
  const numbers = exactly(...wordsOf(text).slice(0, 7));
  if (numbers.length !== 0 && numbers.length !== 6) throw new InputError('a matrix has 6 numbers');
  return numbers.length === 0 ? IDENTITY : numbers;
}

/** The recursion is as deep as the XML's nesting, which is limited. */
function draw(object: XmlElement, outer: Matrix, outerClips: readonly Clip[], drawing: Drawing, names: Names): void {
  const { name, attributes, children, text, line } = object;
  if (name === 'image') return drawing.ignore('image');
  if (name === 'text' || (name === 'use' && !mayHoldWalls(object))) return;
  const clips = [...outerClips];
  const matrix = within(`line ${line}`, () => {
    if (name === 'use')
      throw new InputError(`the symbol ${quote(attributes.name ?? '')} is not read; draw it as a path`);
    if (name !== 'group' && name !== 'path') throw new InputError(`the element <${name}> is not read`);
    if (attributes.decoration) throw new InputError("a group's decoration is not read");
    if ((attributes.transformations ?? 'affine') !== 'affine') {
      throw new InputError('this object ignores part of its matrix; set its transformations to affine');
    }
    const own = compose(outer, parseMatrix(attributes.matrix));
    const trace = (path: string): Subpath[] => drawing.pen.trace(own, () => followPath(path, drawing));
    const refusal = `the clip in line ${line} is not read, as it is no upright rectangle`;
    if (attributes.clip) clips.push(asRectangle(trace(attributes.clip)) ?? { refusal });
    const paint = name === 'path' && paintOf(attributes, names);
    if (paint) drawing.add(trace(text), paint, clips);
    return own;
  });
  for (const child of children) draw(child, matrix, clips, drawing, names);
}

/** A path that names no paint is stroked in black. Undefined if nothing of it shows. */
function paintOf(attributes: Attributes, names: Names): Paint | undefined {
  const { fill, stroke = fill ? undefined : 'black', opacity = 'opaque', fillrule, tiling, gradient } = attributes;
  const colourOf = (colour: string | undefined, share: string, isPlain = true): Colour | undefined => {
    const strength = Number(names.get(`opacity ${share}`) ?? (share === 'opaque' ? 1 : 0.5));
    if (colour === undefined || strength === 0) return undefined;
    if (!isPlain) return { name: 'pattern', isOpaque: false };
    const value = names.get(`color ${colour}`) ?? colour;
    const channels = wordsOf(value).map((word) => Math.round(255 * Number(word)));
    const [red, green = red, blue = red] = channels;
    const named = value === 'white' ? WHITE.name : value === 'black' ? BLACK.name : value;
    return { name: Number.isNaN(red) ? named : `${red},${green},${blue}`, isOpaque: strength === 1 };
  };
  const paint = {
    fill: colourOf(fill, opacity, !tiling && !gradient),
    stroke: colourOf(stroke, attributes['stroke-opacity'] ?? opacity),
    isEvenOdd: fillrule !== 'wind',
  };
  return (paint.fill ?? paint.stroke) && paint;
}

function followPath(text: string, drawing: Drawing): void {
  const { pen } = drawing;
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
    else if (word === 'e' || word === 'u') drawing.ignore();
    else if (/^[cqasCL]$/.test(word) && numbers.length >= 2) pen.curveTo(lastPoint());
    else if (word !== '*') throw new InputError(`the path has ${quote(word)} after ${numbers.length} numbers`);
    numbers = [];
  }
  if (numbers.length > 0) throw new InputError('the path ends with numbers that have no operator');
}
