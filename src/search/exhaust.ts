// Tries every thin polyomino of one size with every choice of ports, on whichever sides.
import { portAt, type UnitCell } from '../gadgets/cells.js';
import { claimsOf, portSetOf, portsIn, type PortSet } from '../gadgets/file.js';
import type { Port } from '../gadgets/gadget.js';
import type { Box } from '../geometry/polygon.js';
import { anticlockwise } from '../gadgets/ports.js';
import { bendsNeeded } from '../reduction/offices/placement/tile-set.js';
import { DOWN, LEFT, RIGHT, UP } from '../support/direction.js';
import type { ShouldStop } from '../support/stop.js';
import { Board } from './board.js';
import { eachThinPolyomino } from './polyominoes.js';
import { wiresHaveRoom } from './sketch.js';
import { better, type Find, type Outcome, type Wanted } from './wanted.js';

/** One of `parts` parts of the polyominoes with this many cells. */
export interface Share {
  readonly cells: number;
  readonly part: number;
  readonly parts: number;
}

/** One way to give the wanted names to ports that stand in anticlockwise order, and what the table then claims. */
interface Naming {
  /** For each wanted port, its place in that order. */
  readonly places: readonly number[];
  readonly allowed: readonly PortSet[];
  readonly forbidden: readonly PortSet[];
}

export function examineShare(wanted: Wanted, share: Share, shouldStop: ShouldStop): Outcome {
  const board = new Board(wanted.distance, true);
  const { guardSets } = board;
  const namings = namingsOf(wanted);
  const holds = ({ allowed, forbidden }: Naming): boolean =>
    forbidden.every((set) => guardSets.countWithHelp(set, 1) === 0) && allowed.every((set) => guardSets.canCover(set));
  let best: Find | undefined;
  let shapes = 0;

  eachThinPolyomino(share.cells, share, (cells) => {
    const rooms = cells.map(([x, y]): Box => [x, y, x + 1, y + 1]);
    for (const ports of choicesOf(possiblePorts(cells, rooms), wanted.ports.length)) {
      if (!board.load({ rooms, corridors: [], ports })) continue;
      board.survey();
      shapes++;
      const naming = namings.find(holds);
      if (!naming) continue;
      const outline = { rooms, corridors: [], ports: naming.places.map((place) => ports[place]) };
      best = better(best, {
        outline,
        bends: bendsNeeded(wanted.kind, ports),
        vertices: board.vertices,
        cells: share.cells,
      });
    }
    return !shouldStop();
  });
  return { best, shapes };
}

/** Starting at each port, and going either way. Of those that make the same claims, one is enough. */
function namingsOf({ ports, table }: Wanted): Naming[] {
  const count = ports.length;
  const namings = new Map<string, Naming>();
  for (const way of [1, count - 1]) {
    for (const start of ports.keys()) {
      const places = ports.map((_, port) => (start + way * port) % count);
      const rows = table.map((row) => portSetOf(portsIn(row).map((port) => places[port])));
      const claims = claimsOf(rows, count);
      namings.set(claims.allowed.join(), { places, ...claims });
    }
  }
  return [...namings.values()];
}

/** In anticlockwise order. */
function possiblePorts(cells: readonly UnitCell[], rooms: readonly Box[]): Port[] {
  return cells
    .flatMap((cell) => [RIGHT, UP, LEFT, DOWN].map((side) => portAt('', cell, side)))
    .filter((port) => wiresHaveRoom({ rooms, corridors: [], ports: [port] }))
    .sort(anticlockwise);
}

/** The ways to take `count` of the ports, in their order, so that the wires keep apart. */
function choicesOf(ports: readonly Port[], count: number): Port[][] {
  let choices: Port[][] = [[]];
  for (let taken = 0; taken < count; taken++) {
    choices = choices
      .flatMap((choice) => ports.slice(ports.indexOf(choice[taken - 1]) + 1).map((port) => [...choice, port]))
      .filter((choice) => wiresHaveRoom({ rooms: [], corridors: [], ports: choice }));
  }
  return choices;
}
