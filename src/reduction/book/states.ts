// Checks the other half of the book's proof from geometry: that each part has the guards for each of its states.
import { verticesWithin } from '../../geometry/paths/geodesics.js';
import { describePoint, describeVertex, type Box, type GridPoint, type Polygon } from '../../geometry/polygon.js';
import { vertexFinder } from '../../geometry/vertex-finder.js';
import { fact, type Fact } from '../construction.js';
import type { Survey } from '../survey.js';
import { bracketsOf, peepholeOf, Shape, stripsOf, type Book } from './layout.js';
import { partKindOf, type Bracket } from './pages.js';

export function stateFacts(book: Book, polygon: Polygon, survey: Survey): Fact[] {
  const vertexAt = ([x, y]: GridPoint): number => vertexFinder(polygon)(x, y);
  const peepholes = stripsOf(book).map(peepholeOf);
  const shapes = new Map(bracketsOf(book).map((bracket) => [bracket, new Shape(book, bracket)]));
  const posts = [...shapes.values()].flatMap(({ guards }) => guards.map(({ at }) => at));
  const allGuards = new Set([[0, 0] as const, ...posts].map(vertexAt));

  function* faultsIn(bracket: Bracket, state: number): Generator<string> {
    const shape = shapes.get(bracket)!;
    const stray = shape.guardsIn(state).find((guard) => vertexAt(guard) < 0);
    if (stray) return yield `${describePoint(...stray, 1)} is not a vertex`;
    const guards = shape.guardsIn(state).map(vertexAt);
    const ownFloor = [...shape.rooms, ...shape.corridors].filter((box) => !shape.peepholes.includes(box));
    const lit = linesSeen(book, bracket, state).map((line): Box => peepholes[line]);
    for (const box of [...ownFloor, ...lit]) yield* survey.unlessSeenWhole(box, guards);

    // Any other bracket may be in any state.
    const absent = shape.guards.map(({ at }) => vertexAt(at)).filter((guard) => !guards.includes(guard));
    for (const guard of guards) {
      for (const [other, length] of verticesWithin(polygon, guard, book.distance)) {
        if (!allGuards.has(other) || absent.includes(other)) continue;
        yield `the guards at ${describeVertex(polygon, guard)} and ${describeVertex(polygon, other)} are only ${length} apart`;
      }
    }
  }

  const faultsOf = (part: string): string[] =>
    bracketsOf(book)
      .filter((bracket) => partOf(bracket) === part)
      .flatMap((bracket) => statesOf(bracket).flatMap((state) => [...faultsIn(bracket, state)]));
  return [
    fact('variable', 24, 'can see its floor, and its positive line or its two negative ones', faultsOf('variable')),
    fact('2-clause', 24, 'can see its floor but for either one peephole', faultsOf('2-clause')),
    fact('3-clause', 48, 'can see its floor but for any one peephole', faultsOf('3-clause')),
    fact('turn', 40, 'can see its floor, and a line that its variable would see', faultsOf('turn')),
  ];
}

function partOf(bracket: Bracket): string {
  return bracket.clause ? `${bracket.lines.length}-clause` : partKindOf(bracket);
}

function statesOf({ kind, lines }: Bracket): number[] {
  return kind === 'clause' ? [...lines.keys()] : [0, 1];
}

function linesSeen(book: Book, { kind, lines }: Bracket, state: number): number[] {
  if (kind === 'clause') return lines.toSpliced(state, 1);
  const isLikeLowest = (line: number): boolean => book.lines[line].literal === book.lines[lines[0]].literal;
  return lines.filter((line) => isLikeLowest(line) === (state === 0));
}
