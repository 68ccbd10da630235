// The paper's reduction from P3SAT (Fekete, Kobbe, Krupke, Mitchell, Rieck and Scheffer, arXiv 2506.21307).
//
// Theorem 5. It is NP-complete to decide whether an independent office with integer vertices has a guard set of
// dispersion ℓ = 4. The same argument with other gadgets gives Corollary 6 (thin polyominoes, ℓ = 4) and Corollary 7
// (rational offices, ℓ = 2 + ε; Lemma 24). docs/paper.md says how the statements are numbered.
//
// Each variable and each clause becomes a gadget, and each occurrence a chain of straight wires, joined by bends.
//
//      ┌──────────┐ t                ┌──────┐            ┌──────────┐
//      │ variable ╞══════════════════╡ bend ╞════════════╡ 3-clause │      Only the two gadgets at the ends
//      └─╥──────╥─┘       wire       └──────┘    wire    └─╥──────╥─┘      of a wire can cover it.
//        ║ f1   ║ f2                                       ║      ║
//
// All that the argument needs of a gadget is its port table: the sets of its wires that it can cover while it covers
// itself at the dispersion ℓ. src/certify computes each table from geometry.
//
//   Lemma 19          A variable covers t, or both f1 and f2, but never t with one of those.
//   Lemmas 20 and 21  A clause covers all of its wires but any one, and never all.
//   Lemmas 22 and 23  A bend or a widening covers either of its two wires, and never both.
//
// The offices' gadgets get these tables from banning subpolygons, whose one guard set keeps guards off the vertices
// nearby (Observation 18).
//
// Tables compose, because placement/ keeps gadgets apart and makes every wire at least ℓ long, so that guards of
// different gadgets never conflict. It can always do so, because the formula is planar.
//
// Claim 25. A satisfying assignment gives guards of dispersion ℓ: those of `guardsInOffice`. Each variable covers the
// wires of its true literals. A bend covers its second wire if its first is covered already, and otherwise its first. So
// each clause is left with the wires of its false literals only, which are not all of them.
//
// Claim 26. Guards of dispersion ℓ give a satisfying assignment. Take any clause. It cannot cover all its wires, so it
// leaves one to the gadget at the other end. If that is a bend, it cannot cover its other wire as well, and so on back to
// a variable gadget, which covers this literal's port. It never covers t together with f1 or f2, so `assignmentInOffice`
// makes the literal true.
//
// Beyond the paper, one gadget may stand for all the variables and clauses of a crossover (formula/fragments.ts). It
// covers any of its four wires but two opposite ones, which is just what those parts can do together. So both claims
// hold as they are, with its ports in the place of its terminals' ports t.
//
// The size is linear in the P3SAT formula's: a tile for each variable and clause, two taps and a link for each further
// component, and fewer than one bend for each of those on average.
import { isTrue, type Assignment } from '../../formula/cnf.js';
import { CROSSOVER_VARIABLES, crossoversIn, crossoverValues } from '../../formula/crossovers.js';
import { TRUE_PORT } from '../../gadgets/file.js';
import type { GadgetShape, GadgetState } from '../../gadgets/gadget.js';
import { wireViewersOf } from '../../gadgets/geometry.js';
import { hasKind, type GadgetLibrary } from '../../gadgets/library.js';
import { posePoint } from '../../gadgets/pose.js';
import type { GridPoint } from '../../geometry/polygon.js';
import type { NormalForm, Provenance } from '../instance.js';
import type { BuildOptions, Prices } from '../reduction.js';
import type { Placed } from './parts.js';
import { assemble, type Office } from './placement/assemble.js';
import { buildNetlist } from './placement/netlist.js';
import { place, type Placement } from './placement/place.js';
import { chooseRoutes, tilesOf } from './placement/routes.js';
import { tileSetOf } from './placement/tile-set.js';

export function reduceToOffice(form: NormalForm, library: GadgetLibrary, onSize: BuildOptions['onSize']): Office {
  return assemble(placeGadgets(form, library, onSize), library);
}

function placeGadgets(form: NormalForm, library: GadgetLibrary, onSize: BuildOptions['onSize']): Placement {
  if (form.formula.variables === 0) return { gadgets: [], wires: [] };
  const netlist = buildNetlist(form, hasKind(library, 'crossover') ? crossoversIn(form.formula, form.map) : []);
  const routes = chooseRoutes(netlist, tileSetOf(library));
  onSize?.(tilesOf(routes).reduce((sum, tile) => sum + tile.vertices, 0));
  return place(netlist, routes, library);
}

/** Before any bends. The occurrences that end at a crossover gadget need no clause, which is what it saves. */
export function pricesOf(library: GadgetLibrary): Prices {
  const tiles = tileSetOf(library);
  const clause = tiles.fewestVertices('3-clause');
  const variable = tiles.fewestVertices('variable') + clause;
  return hasKind(library, 'crossover')
    ? { variable, crossing: tiles.fewestVertices('crossover'), saving: (4 * clause) / 3 }
    : { variable, crossing: CROSSOVER_VARIABLES * variable, saving: 0 };
}

/** They keep their distance whatever the assignment. Each violated clause leaves one of its wires unseen. */
export function guardsInOffice({ shapes, gadgets, wires }: Placed, assignment: Assignment): GridPoint[] {
  if (gadgets.length === 0) return [[0, 0]]; // A corner of the empty formula's lone room.
  const portsToCover = new Uint8Array(gadgets.length);
  for (const wire of wires) {
    if (wire.literal !== 0 && isTrue(wire.literal, assignment)) portsToCover[wire.from] |= 1 << wire.fromPort;
    else portsToCover[wire.to] |= 1 << wire.toPort;
  }
  return gadgets.flatMap((gadget, index) => {
    const guards = bestState(shapes[gadget.shape], portsToCover[index])?.guards ?? [];
    return guards.map(([x, y]) => posePoint(gadget, x, y));
  });
}

function bestState(shape: GadgetShape, ports: number): GadgetState | undefined {
  const met = (state: GadgetState): number => state.covers.filter((port) => ports & (1 << port)).length;
  return shape.states.reduce((best, state) => (met(state) > met(best) ? state : best), shape.states[0]);
}

/** A variable is true if a guard of its gadget sees the wire at port t. A crossover's terminals are read likewise. */
export function assignmentInOffice(
  { shapes, gadgets, formula }: Placed & Pick<Provenance, 'formula'>,
  scale: number,
  isGuard: (at: GridPoint) => boolean,
): Assignment {
  const viewers = shapes.map((shape) =>
    shape.kind === 'variable' || shape.kind === 'crossover' ? wireViewersOf(shape, scale) : [],
  );
  const values = Array.from({ length: formula.variables }, () => false);
  for (const gadget of gadgets) {
    if (gadget.variable === 0 || viewers[gadget.shape].length === 0) continue;
    const covers = (port: number): boolean =>
      viewers[gadget.shape][port].some(([x, y]) => isGuard(posePoint(gadget, x, y)));
    const own = shapes[gadget.shape].kind === 'crossover' ? crossoverValues(covers(0), covers(1)) : [covers(TRUE_PORT)];
    own.forEach((value, index) => (values[gadget.variable - 1 + index] = value));
  }
  return values;
}
