// The placer takes the cheapest gadget of each kind, and a widening only if it must. So that the self-test still meets
// every gadget of the user's, it compiles each formula with several libraries.
import { askedAbout } from '../certify/certificates.js';
import { describeFault, type CertifiedLibrary, type GadgetOptions } from '../certify/certified-library.js';
import type { CertifiedGadget } from '../certify/certify.js';
import { PLACED_KINDS } from '../gadgets/file.js';
import type { GadgetShape } from '../gadgets/gadget.js';
import type { GadgetLibrary } from '../gadgets/library.js';
import type { Provenance } from '../reduction/instance.js';
import { tileSetOf } from '../reduction/offices/placement/tile-set.js';
import { InputError } from '../support/errors.js';

export class Lineups {
  /** The whole library comes first. */
  readonly libraries: GadgetLibrary[];
  private readonly own: readonly CertifiedGadget[];
  private readonly gadgetOf: Map<GadgetShape, CertifiedGadget>;
  private readonly counts = new Map<CertifiedGadget, number>();
  private readonly unplaceable = new Map<CertifiedGadget, string>();

  constructor(
    private readonly library: CertifiedLibrary,
    options: GadgetOptions,
  ) {
    tileSetOf(library); // Refuses what `compile` would.
    this.libraries = [library];
    this.own = options.gadgets?.length ? askedAbout(library, options) : [];
    this.gadgetOf = new Map(library.gadgets.map((gadget) => [gadget.shape, gadget]));
    for (const gadget of this.own) this.makeRoomFor(gadget);
  }

  /** Adds a library in which the gadget has no rival. A widening stands in for the 2-clause, whose table it has. */
  private makeRoomFor(gadget: CertifiedGadget): void {
    const { kind } = gadget.shape;
    if (kind === 'custom') this.unplaceable.set(gadget, 'a reduction has no use for a custom gadget');
    if (!PLACED_KINDS.includes(kind)) return;
    const shape: GadgetShape = { ...gadget.shape, kind: kind === 'widening' ? '2-clause' : kind };
    const others = this.library.shapes.filter((other) => other.kind !== shape.kind);
    if (kind !== 'widening' && others.length === this.library.shapes.length - 1) return;
    const lineup = { ...this.library, shapes: [...others, shape] };
    try {
      tileSetOf(lineup);
      this.libraries.push(lineup);
      this.gadgetOf.set(shape, gadget);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.unplaceable.set(gadget, 'its ports are too close together to lead their wires apart');
    }
  }

  certificateOf(shape: GadgetShape): CertifiedGadget {
    return this.gadgetOf.get(shape)!;
  }

  count({ shapes, gadgets }: Provenance): void {
    for (const { shape } of gadgets) {
      const gadget = this.certificateOf(shapes[shape]);
      this.counts.set(gadget, (this.counts.get(gadget) ?? 0) + 1);
    }
  }

  /** By name, for the gadgets that have ports. */
  placed(): Record<string, number> {
    const withPorts = this.library.gadgets.filter(({ shape }) => shape.ports.length > 0);
    const ownLast = withPorts.toSorted((a, b) => Number(this.own.includes(a)) - Number(this.own.includes(b)));
    return Object.fromEntries(ownLast.map((gadget) => [gadget.file.name, this.counts.get(gadget) ?? 0]));
  }

  /** Whether further formulas could place a gadget of the user's for the first time. */
  wantMore(): boolean {
    return this.unplaced().some((gadget) => !this.unplaceable.has(gadget));
  }

  unplacedDoubts(): string[] {
    return this.unplaced().map(
      (gadget) => `${gadget.file.name} was never placed: ${this.unplaceable.get(gadget) ?? 'no formula needed it'}`,
    );
  }

  certifierDoubts(): string[] {
    const { gadgets, scale } = this.library;
    return gadgets.flatMap(({ file, faults }) =>
      faults.slice(0, 1).map((fault) => `${file.name} is not certified: ${describeFault(fault, scale)}`),
    );
  }

  private unplaced(): CertifiedGadget[] {
    return this.own.filter((gadget) => gadget.shape.ports.length > 0 && !this.counts.has(gadget));
  }
}
