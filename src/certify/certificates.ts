import type { Family, GadgetState } from '../gadgets/gadget.js';
import { fromGrid } from '../geometry/exact.js';
import type { Point } from '../geometry/polygon.js';
import type { Fact } from '../reduction/construction.js';
import { constructionOf } from '../reduction/constructions.js';
import { certifyLibrary, familyOf, type CertifiedLibrary, type GadgetOptions } from './certified-library.js';
import type { CertifiedGadget } from './certify.js';
import { distanceFor } from './construction-options.js';

/** What the certifier found out about one gadget. It is plain JSON, in the gadget's own coordinates. */
export interface GadgetCertificate {
  readonly name: string;
  readonly family: Family;
  /** A `GadgetKind`, or a kind of part in its construction's own words. */
  readonly kind: string;
  /** The parts of a construction without gadgets have this in place of states: the fact that the proof needs of them. */
  readonly fact?: string;
  readonly vertices: number;
  readonly certified: boolean;
  /** The computed port table, each row with its guard set. For a gadget without ports, its corridors' guard sets. */
  readonly states: readonly { readonly covers: readonly string[]; readonly guards: readonly Point[] }[];
  readonly faults: readonly { readonly message: string; readonly guards?: readonly Point[] }[];
}

/**
 * Certifies `options.gadgets`, or else the built-in gadgets of `options.family`, at its `epsilon` or `distance`. A wrong
 * gadget is no error: its certificate lists the faults.
 *
 * @example
 * ```js
 * import { certifyGadgets } from 'dispersive-agp';
 * const certificates = await certifyGadgets({ family: 'polyomino' });
 * const { certified, states } = certificates.find(({ name }) => name === 'variable');
 * console.log(certified, states.map(({ covers }) => covers.join('+')).join(' or ')); // true t or f1+f2
 * ```
 */
export async function certifyGadgets(options: GadgetOptions = {}): Promise<GadgetCertificate[]> {
  const construction = constructionOf(familyOf(options));
  const facts = construction.facts?.(distanceFor(construction, options));
  if (facts) return facts.map((fact) => certificateOfFact(fact, construction.family));
  const library = await certifyLibrary(options);
  return askedAbout(library, options).map((gadget) => certificateOf(gadget, library.scale));
}

/** Leaves out the built-in gadgets that only complete a library of the user's own. */
export function askedAbout(library: CertifiedLibrary, { gadgets = [] }: GadgetOptions): CertifiedGadget[] {
  const isOwn = ({ file }: CertifiedGadget): boolean =>
    gadgets.some(({ kind, family }) => kind === file.kind && family === file.family);
  return library.gadgets.filter((gadget) => gadgets.length === 0 || isOwn(gadget));
}

export function certificateOf({ file, shape, vertices, faults }: CertifiedGadget, scale: number): GadgetCertificate {
  const guardsOf = (state: GadgetState): Point[] =>
    state.guards.map(([x, y]) => [fromGrid(x, scale), fromGrid(y, scale)]);
  return {
    name: file.name,
    family: file.family,
    kind: file.kind,
    vertices,
    certified: faults.length === 0,
    states: shape.states.map((state) => ({
      covers: state.covers.map((port) => shape.ports[port].name),
      guards: guardsOf(state),
    })),
    faults: faults.map(({ message, evidence }) => ({ message, ...(evidence && { guards: guardsOf(evidence) }) })),
  };
}

function certificateOfFact({ part, vertices, statement, faults }: Fact, family: Family): GadgetCertificate {
  return {
    name: part,
    family,
    kind: part,
    fact: statement,
    vertices,
    certified: faults.length === 0,
    states: [],
    faults: faults.map((message) => ({ message })),
  };
}
