// Where the rooms and corridors of a book stand. reduction.ts says what they are for.
//
// Both pages are laid out like the right one, with u growing away from the spine. This is a 2-clause:
//
//           |  +---------+
//           +--+ closet  |
//     - - - ●  peephole  |
//           +--+         |
//           |  +---------●
//           |  +-+             +-------------+
//           +--● +-------------●             |
//           |                      lobby       nested clauses
//           +--● +-------------+             |
//           |  +-+ shaft       +-------------+
//           :      and the lower peephole
//
// Stored books hold only their formula, the order of their lines and their spacing, so these coordinates are part of
// the instance format.
import { hull } from '../../geometry/box.js';
import type { Box, FloorPlan, GridPoint } from '../../geometry/polygon.js';
import type { Part } from '../parts.js';
import { partKindOf, type Bracket, type Pages } from './pages.js';

export interface Book extends Pages {
  readonly distance: number;
  readonly spine: Box;
  /** For each bracket: how far from the spine it starts. */
  readonly depths: ReadonlyMap<Bracket, number>;
}

/** A place where a line meets a shaft. The box holds all its vertices. */
export interface Station {
  readonly line: number;
  readonly box: Box;
}

export interface Shaft {
  readonly room: Box;
  /** The unit squares at its bottom and its top. */
  readonly ends: readonly Box[];
}

/**
 * The floor of one bracket. A variable or an arc is in state 0 if it sees its lowest line, and otherwise in state 1. A
 * clause is in state k if it leaves line k, from the bottom, to the left page.
 */
export class Shape {
  readonly rooms: Box[] = [];
  readonly corridors: Box[] = [];
  /** These three go from the bottom up. */
  readonly shafts: Shaft[] = [];
  readonly peepholes: Box[] = [];
  readonly stations: Station[] = [];
  /** With their corridors. */
  readonly lobbies: Box[] = [];
  /** A guard without `states` stands in all of them. */
  readonly guards: { readonly at: GridPoint; readonly states?: readonly number[] }[] = [];

  constructor(
    private readonly book: Book,
    private readonly bracket: Bracket,
  ) {
    if (bracket.kind === 'clause') this.addClause(book.depths.get(bracket)!);
    else this.addVariable(book.depths.get(bracket)!);
  }

  guardsIn(state: number): GridPoint[] {
    return this.guards.filter(({ states }) => states?.includes(state) ?? true).map(({ at }) => at);
  }

  /** The stations at the bottom and the top of a shaft. A variable's two shafts share one. */
  stationsOf(shaft: number): Station[] {
    const first = this.bracket.kind === 'clause' ? 2 * shaft : shaft;
    return this.stations.slice(first, first + 2);
  }

  /** The front room holds the ends of the outer lines. The shafts open behind it. */
  private addVariable(u: number): void {
    const { lines } = this.bracket;
    const levels = lines.map((line) => levelOf(this.book, line));
    const [bottom, top] = [levels[0], levels.at(-1)! + 1];
    this.addThinRoom(u, bottom, top, [0], [1]);
    for (const line of lines) this.addStation(line, u, u + 4);
    if (lines.length === 2) return this.addShaft(0, u + 2, bottom + 2, top - 2, [1], [0]);
    // The shaft towards the other negative line opens level with the middle one, so one guard sees both.
    const middle = levels[1];
    const [below, above] = this.book.lines[lines[0]].literal > 0 ? [middle - 3, middle] : [middle + 1, middle + 4];
    this.addShaft(0, u + 2, bottom + 2, below, [1], [0]);
    this.addShaft(1, u + 2, above, top - 2, [1], [0]);
  }

  /** A 3-clause is a 2-clause behind an inner room, and one more shaft and peephole above that. */
  private addClause(front: number): void {
    const { lines } = this.bracket;
    const [low, middle, high] = lines.map((line) => levelOf(this.book, line));
    const u = lowerShaftDepth(this.book, this.bracket, front);
    this.addPeephole(lines[0], u, [1, 2]);
    this.addShaft(0, u, low + 4, middle - 3, [0], [1, 2]);
    this.addPeephole(lines[1], u, [0]);
    if (lines.length === 2) return;
    this.corridors.push(this.box(front, low - 2, front + 1, middle + 1));
    this.rooms.push(this.box(front + 1, low - 3, u, middle + 2));
    this.addGuard(front + 1, low - 2);
    this.addGuard(front, middle + 1, [2]);
    this.addStation(lines[1], front, front + 2);
    this.addShaft(1, front, middle + 4, high - 3, [0, 1], [2]);
    this.addPeephole(lines[2], front, [0, 1]);
  }

  private addPeephole(line: number, u: number, seenIn: number[]): void {
    const y = levelOf(this.book, line);
    const back = u + 1 + this.book.distance;
    this.peepholes.push(this.box(u, y, u + 1, y + 1));
    this.corridors.push(this.peepholes.at(-1)!);
    this.rooms.push(this.box(u + 1, y - 1, back, y + 2));
    this.addGuard(u, y, seenIn);
    this.addGuard(back, y - 1);
    this.addStation(line, u, u + 2);
  }

  private addShaft(shaft: number, u: number, bottom: number, top: number, below: number[], above: number[]): void {
    this.addThinRoom(u, bottom, top, below, above);
    const ends = [bottom - 1, top].map((y) => this.box(u + 1, y, u + 2, y + 1));
    this.shafts.push({ room: this.rooms.at(-1)!, ends });
    if (!this.bracket.hasLobby[shaft]) return;
    const door = u + 2 + this.book.distance;
    const corridor = this.box(u + 2, bottom + 2, door, top - 2);
    const lobby = this.box(door, bottom + 1, door + this.book.distance, top - 1);
    this.corridors.push(corridor);
    this.rooms.push(lobby);
    this.lobbies.push(corridor, lobby);
    this.addGuard(door, bottom + 2);
  }

  /** A wide corridor into a room of width 1. Its guard stands below in some states, and above in the others. */
  private addThinRoom(u: number, bottom: number, top: number, below: number[], above: number[]): void {
    this.corridors.push(this.box(u, bottom, u + 1, top));
    this.rooms.push(this.box(u + 1, bottom - 1, u + 2, top + 1));
    this.addGuard(u + 1, bottom, below);
    this.addGuard(u + 1, top, above);
  }

  private addStation(line: number, from: number, to: number): void {
    const y = levelOf(this.book, line);
    this.stations.push({ line, box: this.box(from, y - 5, to, y + 6) });
  }

  private addGuard(u: number, y: number, states?: number[]): void {
    this.guards.push({ at: [xOf(this.book, this.bracket, u), y], states });
  }

  private box(from: number, bottom: number, to: number, top: number): Box {
    const [a, b] = [xOf(this.book, this.bracket, from), xOf(this.book, this.bracket, to)];
    return [Math.min(a, b), bottom, Math.max(a, b), top];
  }
}

export function layOutBook(pages: Pages, distance: number): Book {
  const depths = new Map<Bracket, number>();
  const spine: Box = [0, 0, distance, levelOf({ distance }, pages.lines.length)];
  const book = { ...pages, distance, spine, depths };
  for (const bracket of bracketsOf(book)) depths.set(bracket, bracket.parent ? backOfLobby(book, bracket.parent) : 0);
  return book;
}

export function bracketsOf({ left, right }: Pages): Bracket[] {
  return [...left, ...right];
}

/** The floor of a line, which is 1 high. */
export function levelOf({ distance }: Pick<Book, 'distance'>, line: number): number {
  return (distance + 7) * (line + 1);
}

function xOf({ distance }: Book, { kind }: Bracket, u: number): number {
  return kind === 'clause' ? distance + u : 0 - u;
}

function lowerShaftDepth({ distance }: Book, { lines }: Bracket, front: number): number {
  return lines.length === 3 ? front + 1 + distance : front;
}

function backOfLobby(book: Book, { bracket, shaft }: NonNullable<Bracket['parent']>): number {
  const front = book.depths.get(bracket)!;
  const inClause = shaft === 0 ? lowerShaftDepth(book, bracket, front) : front;
  return (bracket.kind === 'clause' ? inClause : front + 2) + 2 + 2 * book.distance;
}

/** The two vertices of a variable that see the peephole of its positive line. */
export function lookoutsOf(book: Book, variable: Bracket): GridPoint[] {
  const { lines } = variable;
  const y = book.lines[lines[0]].literal > 0 ? levelOf(book, lines[0]) : levelOf(book, lines[2]) + 1;
  const u = book.depths.get(variable)!;
  return [u, u + 1].map((each) => [xOf(book, variable, each), y]);
}

/** Each room but the spine comes with one corridor, and each has four vertices. */
export function bookVertices(pages: Pages): number {
  const roomsOf = ({ kind, lines, hasLobby }: Bracket): number =>
    (kind === 'clause' ? 3 * hasLobby.length : lines.length) + hasLobby.filter(Boolean).length;
  return bracketsOf(pages).reduce((sum, bracket) => sum + 8 * roomsOf(bracket), 4);
}

export function floorPlanOf(book: Book): FloorPlan {
  const count = (bookVertices(book) - 4) / 8;
  const rooms = new Float64Array(4 * (count + 1));
  const corridors = new Float64Array(4 * count);
  rooms.set(book.spine);
  let done = 0;
  for (const bracket of bracketsOf(book)) {
    const shape = new Shape(book, bracket);
    shape.rooms.forEach((room, index) => rooms.set(room, 4 * (1 + done + index)));
    shape.corridors.forEach((corridor, index) => corridors.set(corridor, 4 * (done + index)));
    done += shape.rooms.length;
  }
  return { rooms, corridors };
}

/** For each line, the strip from its station on the left page to the far side of its peephole. */
export function stripsOf(book: Book): Box[] {
  const strips = book.lines.map((_, line): [...Box] => [0, levelOf(book, line), 0, levelOf(book, line) + 1]);
  for (const bracket of book.left) {
    const u = book.depths.get(bracket)!;
    bracket.lines.forEach((line, index) => {
      const isMiddle = bracket.lines.length === 3 && index === 1;
      strips[line][0] = xOf(book, bracket, u + (isMiddle ? 3 : 1));
    });
  }
  for (const bracket of book.right) {
    new Shape(book, bracket).peepholes.forEach(([, , right], index) => (strips[bracket.lines[index]][2] = right));
  }
  return strips;
}

export function peepholeOf([, bottom, right, top]: Box): Box {
  return [right - 1, bottom, right, top];
}

export function bookParts(book: Book): Part[] {
  const brackets = bracketsOf(book).flatMap((bracket): Part[] => {
    const { variable, clause } = bracket;
    const { rooms, corridors, lobbies, stations } = new Shape(book, bracket);
    const pieces = [...rooms, ...corridors].filter((box) => !lobbies.includes(box));
    const owner = clause ? { clause } : { variable };
    return [
      { kind: partKindOf(bracket), ...owner, box: hull(pieces), pieces },
      ...stations.map(({ box }) => ({ kind: 'station', ...owner, box })),
    ];
  });
  const lines = stripsOf(book).map((box, line): Part => {
    const { literal, clause } = book.lines[line];
    return { kind: 'line', variable: Math.abs(literal), negated: literal < 0, ...(clause && { clause }), box };
  });
  return [{ kind: 'spine', box: book.spine }, ...brackets, ...lines];
}
