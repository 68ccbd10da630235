// The painted shapes of an SVG or Ipe file, in the order of painting. Those with straight closed paths become rings.
import { asDecimal, formatExact } from '../../../geometry/exact.js';
import type { Polygon } from '../../../geometry/polygon.js';
import { partsFromPoints } from '../../../geometry/rings.js';
import { counted } from '../../../support/counted.js';
import { InputError } from '../../../support/errors.js';
import type { Sketch } from '../sketch.js';
import { areApart, contains, frameOf, type Frame } from './frame.js';
import { inLine, Pen, type Subpath, type Vector } from './pen.js';
import { visibleRings, type Colour, type Paint, type Picture } from './picture.js';

/** What a clip lets through, or else why no shape can be read under it. */
export type Clip = Frame | { readonly refusal: string };

/** The x and y of a point, with a space between them. */
type Spelled = string;

export interface Shape {
  readonly rings: readonly Spelled[][];
  readonly frame: Frame;
  readonly paint: Paint;
}

/** An open stroke, which may be one wall of several that close up. */
interface Piece {
  readonly points: readonly Vector[];
  readonly ends: readonly [Spelled, Spelled];
  readonly paint: Paint;
}

export class Drawing {
  readonly pen = new Pen();
  /** Those of the current page. */
  shapes: Shape[] = [];
  paper?: Colour;
  private pieces: Piece[] = [];
  private readonly pictures: Picture[] = [];
  private readonly ignored = new Map<string, number>();

  constructor(private readonly sketch: Sketch) {}

  /** Open and wholly round paths are decoration, but one with a rounded corner may be a wall. */
  add(subpaths: readonly Subpath[], paint: Paint, clips: readonly Clip[]): void {
    const rings: (readonly Vector[])[] = [];
    for (const { points, isClosed, hasCurves } of subpaths) {
      // A fill closes a path by itself.
      const closes = isClosed || (paint.fill && (!paint.stroke || (!hasCurves && inLine(points[0], points.at(-1)!))));
      if (closes && hasCurves && points.length > 2) {
        const place = spell(points[0]).replace(' ', ', ');
        throw new InputError(`the closed path through (${place}) has a curve; every edge must be straight`);
      }
      const corners = isClosed ? points.slice(0, -1) : points;
      if (closes && !hasCurves && corners.length > 2) rings.push(corners);
      else if (!closes && !hasCurves && paint.stroke && isPiece(points, clips)) {
        this.pieces.push({ points, ends: [spell(points[0]), spell(points.at(-1)!)], paint });
      } else this.ignore();
    }
    this.addShape(
      rings.filter((ring) => passes(ring, clips)),
      paint,
    );
  }

  ignore(what = 'open or round shape'): void {
    this.ignored.set(what, (this.ignored.get(what) ?? 0) + 1);
  }

  /** What lies beside the `page` is left out, unless the page is plainly too small for the drawing. */
  endPage(page?: Frame): void {
    this.joinPieces();
    let { shapes } = this;
    const onPage = shapes.filter(({ frame }) => !page || contains(page, frame));
    const beside = shapes.filter(({ frame }) => page && !contains(page, frame) && areApart(page, frame));
    if (onPage.length > 0 && onPage.length + beside.length === shapes.length) shapes = onPage;
    if (shapes.length > onPage.length) this.sketch.warn('the drawing reaches beyond its page, and is read whole');
    else if (beside.length > 0) this.sketch.warn(`ignored ${counted(beside.length, 'shape')} beside the page`);

    for (const ring of shapes.flatMap(({ rings }) => rings)) {
      for (const point of ring) for (const coordinate of point.split(' ')) this.sketch.numbers.push(coordinate);
      this.sketch.endRing();
    }
    this.sketch.endGroup();
    const layers = shapes.map(({ rings, paint }) => ({ rings: rings.length, paint }));
    if (layers.length > 0) this.pictures.push({ paper: this.paper, layers });
    this.shapes = [];
  }

  toPolygon(): Polygon {
    if (this.pictures.length === 0) throw new InputError('the drawing has no closed path of straight lines');
    for (const [what, count] of this.ignored) this.sketch.warn(`ignored ${counted(count, what)}`);
    return this.sketch.nested((rings, warn, page) =>
      partsFromPoints(visibleRings(rings, this.pictures[page], warn), warn),
    );
  }

  private addShape(rings: readonly (readonly Vector[])[], paint: Paint): void {
    if (rings.length === 0) return;
    this.shapes.push({ rings: rings.map((ring) => ring.map(spell)), frame: frameOf(rings.flat()), paint });
  }

  /** Pieces that meet end to end, two at each point, show the same ring as one closed path would. */
  private joinPieces(): void {
    const meeting = new Map<Spelled, Piece[]>();
    for (const piece of this.pieces) {
      // A third piece at a point is enough to tell that the walls branch.
      for (const end of piece.ends) meeting.set(end, [...(meeting.get(end) ?? []).slice(0, 2), piece]);
    }
    const unvisited = new Set(this.pieces);
    for (const first of unvisited) {
      const chain: (readonly Vector[])[] = [];
      let at = first.ends[0];
      for (let piece: Piece | undefined = first; piece && unvisited.delete(piece);) {
        const isForward: boolean = piece.ends[0] === at;
        chain.push((isForward ? piece.points : piece.points.toReversed()).slice(1));
        at = piece.ends[isForward ? 1 : 0];
        const pair: Piece[] = meeting.get(at)!;
        piece = pair.length === 2 ? pair[pair[0] === piece ? 1 : 0] : undefined;
      }
      const ring = chain.flat();
      if (at === first.ends[0] && ring.length >= 4) this.addShape([ring], { stroke: first.paint.stroke });
      else for (const _ of chain) this.ignore();
    }
    this.pieces = [];
  }
}

const spell = (point: Vector): Spelled => point.map((value) => asDecimal(value) ?? formatExact(value)).join(' ');

function isPiece(points: readonly Vector[], clips: readonly Clip[]): boolean {
  const isUpright = points.every((point, index) => index === 0 || inLine(point, points[index - 1]));
  return isUpright && clips.every((clip) => !('refusal' in clip) && contains(clip, frameOf(points)));
}

/** Whether the clips let the ring through. One that cuts it is refused, as the rest may be what was meant. */
function passes(ring: readonly Vector[], clips: readonly Clip[]): boolean {
  if (clips.length === 0) return true;
  const frame = frameOf(ring);
  const cutting = clips.filter((clip) => 'refusal' in clip || !contains(clip, frame));
  if (cutting.some((clip) => !('refusal' in clip) && areApart(clip, frame))) return false;
  if (cutting.length === 0) return true;
  if ('refusal' in cutting[0]) throw new InputError(cutting[0].refusal);
  throw new InputError(`a clip cuts the path through (${spell(ring[0]).replace(' ', ', ')}); remove the clip`);
}
