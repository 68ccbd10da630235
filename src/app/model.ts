// The page's state, and what the library says about it. Nothing here touches the document.
import type { Assignment } from '../formula/cnf.js';
import { carryForward } from '../formula/formula-map.js';
import type { Exact } from '../geometry/exact.js';
import { canonical, stationed, type Guard } from '../geometry/guards.js';
import { verticesWithin } from '../geometry/paths/geodesics.js';
import type { Box, Polygon } from '../geometry/polygon.js';
import { isCompiled, type CompiledInstance, type Instance } from '../reduction/instance.js';
import { assignmentForGuards, claimsAbout, guardsForAssignment } from '../reduction/solution-maps.js';
import { geodesicLine, spotsOf } from '../render/scene/overlays.js';
import { storyOf } from '../render/scene/story.js';
import { gridDistance } from '../solver/distance.js';
import { verify, type Verdict } from '../solver/verify.js';
import type { Choice, Form } from './choice.js';
import { hasPointGuards, type PageOptions } from './data.js';
import { carryOverFlip } from './flip.js';

/** With a large ℓ every pair is too close. The first of them are enough to see that. */
export const MOST_CONFLICTS = 200;

export interface Findings {
  readonly verdict: Verdict<Guard>;
  readonly unseen: readonly Box[];
  readonly spots: readonly Box[];
  /** A shortest path for each pair of guards that is too close. */
  readonly conflicts: readonly number[][];
}

export class Model {
  readonly polygon: Polygon;
  readonly compiled?: CompiledInstance;
  /** The values of the user's variables, and of the P3SAT form's. */
  values: Record<Form, Assignment> = { source: [], formula: [] };
  guards: readonly Guard[] = [];
  /** Only while the guards are the solution file's. */
  phases?: readonly number[];
  distance?: Exact;
  findings!: Findings;
  readonly unsatisfiable: boolean;
  /** Whether guards may stand off the vertices. Either way they are `canonical`, so that `===` compares them. */
  readonly pointGuards: boolean;

  form: Form = 'source';
  choice?: Choice;

  /** What hand edits started from. */
  private unedited: Pick<PageOptions, 'guards' | 'phases'>;
  private uneditedFollowValues = false;
  private editsFollowValues = false;
  /** Whether those are a solution's, and not the standard guards of the values. */
  private uneditedAreOwn = false;

  constructor(
    readonly instance: Instance,
    options: PageOptions,
  ) {
    const { phases, assignment, unsatisfiable = false, distance = instance.distance } = options;
    const guards = (options.guards ?? []).map((guard) => canonical(instance.polygon, guard));
    this.pointGuards = hasPointGuards(instance, options);
    this.polygon = instance.polygon;
    this.distance = distance;
    this.unsatisfiable = unsatisfiable;
    this.compiled = isCompiled(instance) ? instance : undefined;
    this.unedited = { guards, phases };
    if (this.compiled) this.findValues(this.compiled, guards);
    if (this.compiled && guards.length === 0) this.assign(assignment ?? this.values.source);
    else this.undoEdits();
  }

  get edited(): boolean {
    return this.guards !== this.unedited.guards;
  }

  /** Whether the guards stand for the values of the variables. */
  get followsValues(): boolean {
    return this.edited ? this.editsFollowValues : this.uneditedFollowValues;
  }

  flip(variable: number): void {
    this.assign(this.values.source.with(variable - 1, !this.values.source[variable - 1]));
  }

  toggleGuard(place: Guard): void {
    const others = this.guards.filter((guard) => guard !== place);
    this.place(others.length < this.guards.length ? others : [...others, place]);
  }

  undoEdits(): void {
    this.place(this.unedited.guards!, this.unedited.phases);
  }

  place(guards: readonly Guard[], phases?: readonly number[]): void {
    this.guards = guards;
    this.phases = phases;
    this.editsFollowValues = this.edited && String(this.valuesOf(guards)) === String(this.values.source);
    this.examine();
  }

  /** Throws, and changes nothing, if `distance` is no distance. */
  setDistance(distance: Exact | undefined): void {
    if (distance !== undefined) gridDistance(this.polygon, distance);
    this.distance = distance;
    this.examine();
  }

  /** The other vertices that are closer than ℓ. */
  closeTo(place: Guard): number[] {
    if (this.distance === undefined) return [];
    const { polygon, vertices } = stationed(this.polygon, [place]);
    return [...verticesWithin(polygon, vertices[0], gridDistance(polygon, this.distance)).keys()];
  }

  /** Only guards that solve the instance stand for an assignment. */
  private valuesOf(guards: readonly Guard[]): Assignment | undefined {
    const { compiled } = this;
    if (!compiled || guards.length === 0 || !claimsAbout(compiled).assignment) return undefined;
    return verify(this.polygon, guards, compiled.distance).valid ? assignmentForGuards(compiled, guards) : undefined;
  }

  /** With guards that stand for none, every variable starts as false. */
  private findValues({ provenance }: CompiledInstance, guards: readonly Guard[]): void {
    const values = this.valuesOf(guards);
    this.setValues(values ?? Array.from({ length: provenance.source.variables }, () => false));
    this.uneditedFollowValues = values !== undefined;
    this.uneditedAreOwn = values !== undefined;
  }

  private setValues(source: Assignment): void {
    this.values = { source, formula: carryForward(this.compiled!.provenance.map, source) };
  }

  private assign(source: Assignment): void {
    const compiled = this.compiled!;
    // A user's reduction may have no guards for these values, or none at all.
    const standard = (): Guard[] =>
      claimsAbout(compiled).guards ? guardsForAssignment(compiled, this.values.formula) : [];
    const before = this.uneditedAreOwn ? standard() : [];
    this.setValues(source);
    const after = standard();
    this.uneditedFollowValues = after.length > 0;
    if (after.length > 0) {
      this.unedited = {
        guards: before.length > 0 ? carryOverFlip(compiled, this.unedited.guards!, before, after) : after,
      };
    }
    this.undoEdits();
  }

  private examine(): void {
    const { polygon, guards } = this;
    const verdict = verify(polygon, guards, this.distance);
    const unseen = verdict.unseen ? storyOf({ polygon }, guards).unseen : [];
    const conflicts = verdict.tooClose ? this.conflicts() : [];
    this.findings = { verdict, unseen, spots: spotsOf(unseen), conflicts };
  }

  private conflicts(): number[][] {
    const { polygon, vertices, fineness } = stationed(this.polygon, this.guards);
    const radius = gridDistance(polygon, this.distance!);
    const isGuard = new Set(vertices);
    const paths: number[][] = [];
    for (const guard of vertices) {
      for (const other of verticesWithin(polygon, guard, radius).keys()) {
        if (other < guard || !isGuard.has(other)) continue;
        paths.push(geodesicLine(polygon, guard, other).map((steps) => steps / fineness));
        if (paths.length === MOST_CONFLICTS) return paths;
      }
    }
    return paths;
  }
}
