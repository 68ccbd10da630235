// Checks the three facts that the book's proof rests on (see reduction.ts), from the boundary of a small book. It has
// both kinds of variable, both kinds of clause and a turn, each with a lobby behind every shaft.
import type { Cnf } from '../../formula/cnf.js';
import { clearance } from '../../geometry/box.js';
import { describeBox, describeVertex, type Box, type Polygon } from '../../geometry/polygon.js';
import { fact, type Fact } from '../construction.js';
import { Survey } from '../survey.js';
import { bracketsOf, layOutBook, lookoutsOf, Shape, type Book, type Station } from './layout.js';
import { pagesOf, type Bracket } from './pages.js';
import { LEAST_BOOK_DISTANCE, officeOf } from './reduction.js';
import { stateFacts } from './states.js';

// prettier-ignore
const SAMPLE: Cnf = { variables: 8, clauses: [[-8, 1], [-1, -6], [2, 7], [6, -4], [-1, -5, -6], [-8, -2], [5, -7], [-3, 8], [-3, -2], [-7, 4, -5], [-4, 3]] };
const SAMPLE_ORDER = [2, 3, 6, 10, 8, 9, 21, 13, 14, 19, 5, 4, 20, 7, 22, 23, 15, 17, 18, 16, 0, 11, 12, 1];

export function sampleBook(distance: number): Book {
  return layOutBook(pagesOf(SAMPLE, SAMPLE_ORDER), distance);
}

export function factsOf(book: Book, polygon = officeOf(book).polygon): Fact[] {
  const survey = new Survey(polygon, LEAST_BOOK_DISTANCE);
  const measured = new MeasuredBook(book, polygon, survey);
  return [
    fact('peephole', 8, 'is seen only from the stations of its line', measured.peepholeFaults()),
    fact('shaft', 8, 'has ends that are seen only from its two stations', measured.shaftFaults()),
    fact('station', 0, 'holds at most one guard, which sees no more than the proof allows', measured.stationFaults()),
    ...stateFacts(book, polygon, survey),
  ];
}

/** A peephole or a shaft. */
interface Thing {
  readonly box: Box;
  /** Of a shaft, those that see one of its ends. */
  readonly viewers: readonly number[];
}

class MeasuredBook {
  private readonly shapes: Map<Bracket, Shape>;
  /** By line. */
  private readonly peepholes: Thing[] = [];
  private readonly shafts = new Map<Bracket, Thing[]>();

  constructor(
    private readonly book: Book,
    private readonly polygon: Polygon,
    private readonly survey: Survey,
  ) {
    this.shapes = new Map(bracketsOf(book).map((bracket) => [bracket, new Shape(book, bracket)]));
    for (const [bracket, { peepholes, shafts }] of this.shapes) {
      peepholes.forEach((box, at) => (this.peepholes[bracket.lines[at]] = { box, viewers: survey.viewersOf(box) }));
      this.shafts.set(
        bracket,
        shafts.map(({ room, ends }) => ({ box: room, viewers: ends.flatMap((end) => survey.viewersOf(end)) })),
      );
    }
  }

  *peepholeFaults(): Generator<string> {
    const stations = [...this.shapes.values()].flatMap((shape) => shape.stations);
    for (const [line, peephole] of this.peepholes.entries()) {
      yield* this.unlessSeenOnlyFrom(
        peephole,
        stations.filter((station) => station.line === line),
      );
    }
    // The way back looks at two vertices only.
    for (const bracket of this.book.left.filter(({ kind }) => kind === 'variable')) {
      const positive = bracket.lines.find((line) => this.book.lines[line].literal > 0)!;
      const lookouts = lookoutsOf(this.book, bracket).map(([x, y]) => ({ box: [x, y, x, y] as const }));
      const onTheRight = stations.filter(({ line, box }) => line === positive && box[0] > 0);
      yield* this.unlessSeenOnlyFrom(this.peepholes[positive], [...lookouts, ...onTheRight]);
    }
  }

  *shaftFaults(): Generator<string> {
    for (const [bracket, shape] of this.shapes) {
      for (const [at, shaft] of this.shafts.get(bracket)!.entries()) {
        yield* this.unlessSeenOnlyFrom(shaft, shape.stationsOf(at));
      }
    }
  }

  *stationFaults(): Generator<string> {
    for (const [bracket, { stations }] of this.shapes) {
      const shafts = this.shafts.get(bracket)!;
      for (const station of stations) {
        const things = [this.peepholes[station.line], ...shafts];
        const viewers = [...new Set(things.flatMap((thing) => thing.viewers))].filter((vertex) =>
          this.standsIn(vertex, station),
        );
        yield* this.survey.unlessExclusive(viewers, viewers);
        const together = this.seenTogether(bracket, station);
        for (const vertex of viewers) {
          const seen = things.filter((thing) => thing.viewers.includes(vertex));
          if (seen.length < 2 || seen.every((thing) => together.includes(thing))) continue;
          const areas = seen.map(({ box }) => describeBox(box, this.polygon));
          yield `${describeVertex(this.polygon, vertex)} sees both the area ${areas.join(' and that ')}`;
        }
      }
    }
  }

  /** A variable's middle line, and the shaft towards its other negative line. */
  private seenTogether(bracket: Bracket, { line }: Station): Thing[] {
    const { kind, lines } = bracket;
    if (kind !== 'variable' || line !== lines[1]) return [];
    return [this.peepholes[line], this.shafts.get(bracket)![this.book.lines[lines[0]].literal < 0 ? 0 : 1]];
  }

  private *unlessSeenOnlyFrom({ box, viewers }: Thing, places: readonly Pick<Station, 'box'>[]): Generator<string> {
    for (const vertex of new Set(viewers)) {
      if (places.some((place) => this.standsIn(vertex, place))) continue;
      yield `${describeVertex(this.polygon, vertex)} sees the area ${describeBox(box, this.polygon)}`;
    }
  }

  private standsIn(vertex: number, { box }: Pick<Station, 'box'>): boolean {
    const [x, y] = [this.polygon.xs[vertex], this.polygon.ys[vertex]];
    return clearance(box, [x, y, x, y]) <= 0;
  }
}
