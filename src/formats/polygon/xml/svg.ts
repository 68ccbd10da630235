// The shapes that an SVG picture shows, in the user units of its outermost element. Every element is either drawn, known
// to draw no wall, or refused. A property that is not worked out is refused where a ring would be drawn under it.
import type { Polygon } from '../../../geometry/polygon.js';
import { InputError, LimitError, within } from '../../../support/errors.js';
import { quote } from '../../../support/quote.js';
import type { Sample } from '../sample.js';
import type { Sketch } from '../sketch.js';
import { StyleSheet } from './css.js';
import { Drawing, type Clip, type Shape } from './drawing.js';
import { asRectangle, contains, sideOf, type Frame } from './frame.js';
import { namespaceAt, parseElements, type XmlElement } from './parser.js';
import { compose, exactly, IDENTITY, type Matrix } from './pen.js';
import { WHITE, type Paint } from './picture.js';
import { furnitureTest, isFaceOfAxes, isNamedBackground } from './svg-furniture.js';
import { followRectangle, followShape, length, pageOf, SHAPES } from './svg-path.js';
import { Style } from './svg-style.js';
import { parseTransform, shift } from './svg-transform.js';

const SVG = 'http://www.w3.org/2000/svg';
const XLINK = 'http://www.w3.org/1999/xlink';
const CONTAINERS = /^(svg|g|a|switch|symbol|use)$/;
const IGNORED: Record<string, string> = {
  circle: 'open or round shape',
  ellipse: 'open or round shape',
  image: 'image',
};
const NO_WALL =
  /^(defs|style|title|desc|metadata|text|flowRoot|foreignObject|clipPath|mask|marker|pattern|filter|\w+Gradient|font|color-profile|cursor|view)$/;
const MOVING = /^(script|set|discard|animate\w*)$/;
const MAX_DEPTH = 100;
/** With its copies written out, a file may grow so much. An element counts for some bytes beside its attributes. */
const GROWTH = { bytes: 1e6, times: 10, most: 100e6 };
const ELEMENT_BYTES = 50;
/** A copied point counts for this many more, as it takes as long as an element. */
const POINT_BYTES = 30;
/** A colour is pale if its red, green and blue all reach this. */
const PALE = 200;

/** What an element passes on to those in it. */
interface Context {
  readonly matrix: Matrix;
  readonly clips: readonly Clip[];
  readonly depth: number;
  readonly style?: Style;
  /** Set for the element that this `use` copies. */
  readonly use?: XmlElement;
}

export function readSvg({ scanner }: Sample, sketch: Sketch): Polygon {
  const elements = parseElements(scanner).filter(isSvg);
  if (elements[0]?.parent !== undefined || elements.length === 0) throw new InputError(`the namespace is not ${SVG}`);
  const moving = elements.find(({ name }) => MOVING.test(name));
  if (moving) throw new InputError(`line ${moving.line}: <${moving.name}> may change the picture, and is not read`);
  const room = Math.min(GROWTH.bytes + GROWTH.times * scanner.bytes.length, GROWTH.most);
  return new SvgReader(elements, sketch, room).read();
}

function isSvg(element: XmlElement): boolean {
  return (namespaceAt(element, element.prefix) ?? (element.prefix && element.prefix !== 'svg' ? '' : SVG)) === SVG;
}

class SvgReader {
  private readonly root: XmlElement;
  private readonly byId: Map<string, XmlElement>;
  private readonly sheet: StyleSheet;
  private readonly drawing: Drawing;
  private readonly page?: Frame;
  private readonly isFurniture: ReturnType<typeof furnitureTest>;
  private readonly transforms = new Map<string, Matrix>();
  private readonly drawn = new Set<XmlElement>();
  private size = 0;
  private hasBackground = false;
  /** A first shape that fills the page, and may be a room or a background. */
  private filler?: XmlElement;

  constructor(
    elements: readonly XmlElement[],
    private readonly sketch: Sketch,
    private readonly room: number,
  ) {
    this.root = elements[0];
    // Of two elements with one id, the first counts.
    this.byId = new Map(
      elements
        .filter(({ attributes }) => attributes.id)
        .map((element) => [`#${element.attributes.id}`, element] as const)
        .toReversed(),
    );
    this.sheet = new StyleSheet(elements.filter(({ name }) => name === 'style'));
    this.drawing = new Drawing(sketch);
    this.page = within(`line ${this.root.line}`, () => pageOf(this.root));
    this.isFurniture = furnitureTest(this.root);
  }

  read(): Polygon {
    this.draw(this.root, { matrix: IDENTITY, clips: [], depth: 0 });
    this.judgeFiller();
    this.drawing.endPage(this.root.attributes.transform ? undefined : this.page);
    return this.drawing.toPolygon();
  }

  private draw(element: XmlElement, outer: Context): void {
    const { name, line } = element;
    if (!isSvg(element) || NO_WALL.test(name) || (name === 'symbol' && !outer.use)) return;
    if (this.isFurniture(element, outer.use !== undefined) || !isSupported(element)) return;
    const [inner, children] = within(`line ${line}`, (): [Context, readonly XmlElement[]] => {
      this.charge(element, outer.depth);
      const style = new Style(element, this.sheet.declaredAt(element), outer.style);
      if (style.get('display') === 'none') return [outer, []];
      if (Object.hasOwn(IGNORED, name)) {
        if (name === 'image' || style.paint()) this.drawing.ignore(IGNORED[name]);
        return [outer, []];
      }
      if (!CONTAINERS.test(name) && !SHAPES.has(name)) throw new InputError(`the element <${name}> is not read`);
      const context = this.enter(element, style, outer);
      if (SHAPES.has(name)) this.addShape(element, style, context);
      return [context, this.childrenOf(element)];
    });
    for (const child of children) this.draw(child, inner);
  }

  /** Copies of copies can make a small file huge, or endless. */
  private charge({ attributes }: XmlElement, depth: number): void {
    this.size += ELEMENT_BYTES + Object.values(attributes).reduce((sum, value) => sum + value!.length, 0);
    if (depth > MAX_DEPTH) throw new LimitError(`the copies exceed the limit of ${MAX_DEPTH} levels`);
    if (this.size > this.room) throw new LimitError(`the copies exceed the limit of ${Math.round(this.room / 1e6)} MB`);
  }

  private childrenOf(element: XmlElement): readonly XmlElement[] {
    const { name, attributes, children } = element;
    if (name === 'switch') {
      const chosen = children.find(
        (child) => isSvg(child) && !/^(title|desc|metadata)$/.test(child.name) && isSupported(child),
      );
      return chosen ? [chosen] : [];
    }
    if (name !== 'use') return SHAPES.has(name) ? [] : children;
    const prefixed = Object.keys(attributes).find(
      (key) => key === 'xlink:href' || (key.endsWith(':href') && namespaceAt(element, key.split(':')[0]) === XLINK),
    );
    const link = attributes.href ?? attributes[prefixed ?? 'href'] ?? '';
    if (!this.byId.has(link)) throw new InputError(`there is no element ${quote(link)} to copy`);
    return [this.byId.get(link)!];
  }

  private enter(element: XmlElement, style: Style, outer: Context): Context {
    const { name, attributes, line } = element;
    const clips = [...outer.clips];
    const refuse = (what: string): number => clips.push({ refusal: `${what} in line ${line} is not read` });
    if (style.unread) refuse(quote(style.unread));
    if (attributes.systemLanguage !== undefined) refuse('systemLanguage');
    if (element === this.root) this.drawing.paper = style.paper();

    let matrix = compose(outer.matrix, this.transformOf(element, style, refuse));
    const isViewport = element !== this.root && (name === 'svg' || name === 'symbol');
    if (isViewport && attributes.viewBox) refuse('the inner viewBox');
    const isShifted = (isViewport || name === 'use') && (attributes.x ?? attributes.y) !== undefined;
    if (isShifted) matrix = compose(matrix, shift(length(element, 'x'), length(element, 'y')));
    if (isViewport && !attributes.viewBox && !/^(visible|auto)$/.test(style.get('overflow') ?? '')) {
      clips.push(
        this.viewport(element, outer.use, matrix) ?? { refusal: `the turned <${name}> in line ${line} is not read` },
      );
    }
    const link = style.written('clip-path') ?? 'none';
    if (link !== 'none')
      clips.push(
        this.clipAt(link, matrix) ?? {
          refusal: `the clip-path in line ${line} is not read, as it is no upright rectangle`,
        },
      );
    return { matrix, clips, style, depth: outer.depth + 1, ...(name === 'use' && { use: element }) };
  }

  private transformOf(
    { attributes: { transform = '' } }: XmlElement,
    style: Style,
    refuse: (what: string) => void,
  ): Matrix {
    if (!this.transforms.has(transform)) this.transforms.set(transform, parseTransform(transform));
    const matrix = this.transforms.get(transform)!;
    if (matrix === IDENTITY) return matrix;
    const [origin = '0 0', box = 'view-box'] = [style.get('transform-origin'), style.get('transform-box')];
    const [, ...numbers] = /^(-?[\d.]+)(?:px)?\s+(-?[\d.]+)(?:px)?$/.exec(origin) ?? [];
    if (box !== 'view-box') refuse(quote(`transform-box: ${box}`));
    if (numbers.length === 0) refuse(quote(`transform-origin: ${origin}`));
    if (numbers.length === 0 || origin === '0 0') return matrix;
    const [x, y] = exactly(...numbers);
    return compose(compose(shift(x, y), matrix), shift(x.neg(), y.neg()));
  }

  /** An inner picture shows only what lies within its width and height, which by default are those of the page. */
  private viewport(element: XmlElement, use: XmlElement | undefined, matrix: Matrix): Frame | undefined {
    const [zero, endless] = exactly(0, '1e30');
    const [width, height] = ['width', 'height'].map((side, axis) => {
      const holder = [use, element].find((each) => (each?.attributes[side] ?? '100%') !== '100%');
      return holder ? length(holder, side) : this.page ? sideOf(this.page, axis) : endless;
    });
    const { pen } = this.drawing;
    return asRectangle(
      pen.trace(matrix, () =>
        followRectangle(
          [
            [zero, zero],
            [width, height],
          ],
          pen,
        ),
      ),
    );
  }

  private linked(link: string): XmlElement | undefined {
    return this.byId.get(/^url\(\s*["']?(#[^"')]*)/.exec(link)?.[1].trim() ?? '');
  }

  /** What a `clipPath` lets through, if that is one upright rectangle. */
  private clipAt(link: string, outer: Matrix): Frame | undefined {
    const clip = this.linked(link);
    if (clip?.name !== 'clipPath' || clip.children.length !== 1) return undefined;
    const [shape] = clip.children;
    if (clip.attributes.clipPathUnits === 'objectBoundingBox' || !SHAPES.has(shape.name)) return undefined;
    let matrix = outer;
    let isPlain = true;
    for (const element of [clip, shape]) {
      this.charge(element, 0);
      const style = new Style(element, this.sheet.declaredAt(element));
      matrix = compose(
        matrix,
        this.transformOf(element, style, () => (isPlain = false)),
      );
      isPlain &&= !style.unread && (style.get('clip-path') ?? 'none') === 'none';
      isPlain &&= style.get('display') !== 'none' && (style.get('visibility') ?? 'visible') === 'visible';
    }
    const { pen } = this.drawing;
    return isPlain ? asRectangle(pen.trace(matrix, () => followShape(shape, pen))) : undefined;
  }

  private addShape(element: XmlElement, style: Style, { matrix, clips }: Context): void {
    const { drawing, page } = this;
    const paint = style.paint();
    if (!paint) return;
    for (const link of [style.written('fill'), style.written('stroke')]) {
      if (link?.startsWith('url(') && !this.linked(link)) throw new InputError(`there is no paint ${quote(link)}`);
    }
    const { fill, stroke = fill, isBare } = paint;
    const mayBeBackground = drawing.shapes.length === 0 && fill && fill.name === stroke?.name;
    const { attributes: root } = this.root;
    const isFull = (side: string): boolean => {
      const written = element.attributes[side];
      return written === '100%' || (written === root[side] && !root.viewBox && /(mm|cm|in|pt)$/.test(written ?? ''));
    };
    const isWhole = mayBeBackground && isFull('width') && isFull('height');
    if (isWhole || isFaceOfAxes(element)) return this.setBackground(element, paint);

    const subpaths = drawing.pen.trace(matrix, () => followShape(element, drawing.pen));
    if (this.drawn.has(element))
      this.size += POINT_BYTES * subpaths.reduce((sum, { points }) => sum + points.length, 0);
    this.drawn.add(element);
    const rectangle = mayBeBackground && asRectangle(subpaths);
    if (rectangle && page && contains(rectangle, page)) {
      const overflows =
        !isBare && [0, 1].every((axis) => rectangle[0][axis].lt(page[0][axis]) && rectangle[1][axis].gt(page[1][axis]));
      if (fill.name === WHITE.name || overflows || isNamedBackground(element))
        return this.setBackground(element, paint);
      this.filler = element;
    }
    drawing.add(subpaths, paint, clips);
  }

  private setBackground({ line }: XmlElement, { fill, isBare }: Paint): void {
    if (fill?.isOpaque && !isBare) this.drawing.paper = fill;
    if (!this.hasBackground) this.sketch.warn(`line ${line}: ignored the background`);
    this.hasBackground = true;
  }

  /** Small shapes on a coloured page are pillars in a room. A large one is the plan if the page is pale. */
  private judgeFiller(): void {
    const { filler, page } = this;
    const [first, ...others] = this.drawing.shapes;
    if (!filler || !page || others.length === 0) return;
    const advice = 'give it an outline if it is the room, or id="background" if it is not';
    const isLarge = ({ frame }: Shape): boolean =>
      [0, 1].some((axis) => sideOf(frame, axis).mul(2).gte(sideOf(page, axis)));
    if (!others.some(isLarge)) {
      return this.sketch.warn(`line ${filler.line}: took the rectangle that fills the page for the room; ${advice}`);
    }
    if (!first.paint.fill?.name.split(',').every((channel) => Number(channel) >= PALE)) {
      throw new InputError(`line ${filler.line}: the rectangle that fills the page may be a background; ${advice}`);
    }
    this.setBackground(filler, first.paint);
    this.drawing.shapes = others;
  }
}

/** Editors put their private data first in a `switch`, under an extension that no viewer has. */
function isSupported({ attributes: { requiredExtensions } }: XmlElement): boolean {
  return requiredExtensions === undefined || requiredExtensions.endsWith('/xhtml');
}
