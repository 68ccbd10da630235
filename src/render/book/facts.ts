// Pictures of the three facts that the book's proof rests on, and of each part in each of its states. They are drawn
// from the smallest books that show them, at the least distance. To keep those small, their clauses repeat a variable.
import { clearance, grown, hull } from '../../geometry/box.js';
import { bookParts, layOutBook, peepholeOf, Shape, stripsOf, type Book } from '../../reduction/book/layout.js';
import { pagesOf, type Bracket } from '../../reduction/book/pages.js';
import { LEAST_BOOK_DISTANCE, officeOf, stateOf } from '../../reduction/book/reduction.js';
import type { Sketch } from '../gadget/arrangement.js';
import { factFigure, magnified, Specimen } from '../gadget/specimen.js';
import { pointMark } from '../scene/points.js';
import type { Gauge, Mark, OpenFigure } from '../scene/scene.js';
import { bracketMarks, lineMarks, sightMarks } from './marks.js';

export function factFigures(): Record<string, OpenFigure> {
  const plain = new Sample([[1, -1, -1]]);
  const turned = new Sample([[-1, 1, -1]]);
  // prettier-ignore
  const nested = new Sample([[1, -1, -1], [2, -2, -2], [3, -3, -3]], [0, 3, 4, 5, 1, 6, 7, 8, 2]);
  // prettier-ignore
  const paired = new Sample([[-1, -1], [1, 2], [-2, -2]]);
  const [[variable], [clause]] = [nested.book.left, nested.book.right];
  return {
    peephole: factFigure('A peephole is seen only from the stations of its line', 10, 14, [
      plain.line('the viewers of a top line', 2),
      plain.line('the viewers of a middle line', 1),
    ]),
    shaft: factFigure("A shaft's ends are seen only from its two stations", 12, 14, [
      plain.shaft('the viewers of the ends', plain.book.right[0]),
      nested.shaft('with a lobby', clause),
    ]),
    station: factFigure('A station holds at most one guard', 10, 10, [
      nested.station("a variable's middle:", variable, 1),
      nested.station("a variable's end:", variable, 0),
      nested.station("a clause's:", clause, 0),
    ]),
    variable: factFigure('A variable sees its positive line, or its two negative ones', 8, 9, plain.forValues()),
    '2-clause': factFigure('A 2-clause leaves one line to the left page', 10, 12, paired.leaving('lower', 'upper')),
    '3-clause': factFigure('A 3-clause leaves one line to the left page', 6, 8, plain.leaving('low', 'middle', 'top')),
    turn: factFigure("A turn leads a variable's lowest line round its back", 4, 5, turned.forValues()),
  };
}

class Sample extends Specimen {
  readonly book: Book;

  constructor(clauses: number[][], order = [...clauses.flat().keys()]) {
    const formula = { variables: order.length / 3, clauses };
    const book = layOutBook(pagesOf(formula, order), LEAST_BOOK_DISTANCE);
    super(officeOf(book).polygon);
    this.book = book;
  }

  line(caption: string, line: number): Sketch {
    return this.seenBy(
      caption,
      [peepholeOf(stripsOf(this.book)[line])],
      grown(stripsOf(this.book)[line], 7),
      this.guides,
    );
  }

  shaft(caption: string, bracket: Bracket): Sketch {
    const { room, ends } = new Shape(this.book, bracket).shafts.at(-1)!;
    const sketch = this.seenBy(caption, ends, grown(room, 6.5), this.guides);
    return magnified(sketch, Math.min(1, 36 / (room[3] - room[1])));
  }

  station(subject: string, bracket: Bracket, index: number): Sketch {
    const { stations, shafts } = new Shape(this.book, bracket);
    const { line, box } = stations[index];
    const things = [peepholeOf(stripsOf(this.book)[line]), ...shafts.flatMap(({ ends }) => ends)];
    const viewers = this.viewersOf(things).filter((point) => clearance(box, [...point, ...point]) <= 0);
    return magnified(this.apart(subject, viewers, viewers, grown(box, 1.5)), 2.2);
  }

  /** The first clause in each of its states. */
  leaving(...lines: string[]): Sketch[] {
    return lines.map((line, state) => this.inStates(`leaves the ${line} line`, [this.book.right[0]], () => state));
  }

  /** The only variable, with its turn if it has one. */
  forValues(): Sketch[] {
    const brackets = [...this.book.left, ...this.book.right.filter(({ variable }) => variable > 0)];
    return [true, false].map((value) =>
      this.inStates(String(value), brackets, (bracket) => stateOf(this.book, bracket, [value])),
    );
  }

  private inStates(caption: string, brackets: readonly Bracket[], state: (bracket: Bracket) => number): Sketch {
    const { book } = this;
    const guards = brackets.flatMap((bracket) => new Shape(book, bracket).guardsIn(state(bracket)));
    const [x0, y0, x1, y1] = hull(brackets.flatMap((bracket) => new Shape(book, bracket).rooms));
    return this.sketch(
      caption,
      [x0 - 6, y0 - 6, x1 + 6, y1 + 6],
      (gauge) => [...bracketMarks(bookParts(book)), ...this.guides(gauge), ...sightMarks(book, guards, gauge)],
      (gauge) => [pointMark('guard', guards.flat(), gauge, 'guard')],
    );
  }

  private readonly guides = (gauge: Gauge): Mark[] => lineMarks(bookParts(this.book), gauge);
}
