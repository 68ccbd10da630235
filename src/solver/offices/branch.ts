// A branch is a corridor with everything behind it, as seen from the room that it leaves. Its gate is the pair of
// doorposts on that room's wall. In an independent office no vertex outside faces the gate, so some shortest path to
// it passes one of the two posts, and two numbers say all that the rest of the office needs to know about distances.
import { axisAcross, axisOf } from '../../support/direction.js';

/** A guard set that covers a branch at the dispersion being tried. */
export interface Configuration {
  /** The distances from the nearest guard to the gate's lower (or left) post, and to its upper (or right) one. */
  readonly low: number;
  readonly high: number;
  /** The guards in the branch's own corridor and first room. */
  readonly guards: readonly number[];
  /** The configurations chosen for the branches that leave that room. */
  readonly parts: readonly Configuration[];
}

export interface Branch {
  /** The side of the room that it leaves, and that wall's own coordinate. */
  readonly side: number;
  readonly level: number;
  /** The positions of the gate's posts along the wall. */
  readonly from: number;
  readonly to: number;
  /** At most four, by descending `high`. */
  readonly configurations: readonly Configuration[];
}

/** A vertex on the walls of the room that the branches leave. */
export type Spot = readonly [x: number, y: number];

/** A guard on a gate post sees the room outside the branch. */
export function guardsGate({ low, high }: Configuration): boolean {
  return low === 0 || high === 0;
}

/** The distance from a spot to the nearest guard of a configuration. */
export function margin({ side, level, from, to }: Branch, { low, high }: Configuration, spot: Spot): number {
  const along = spot[axisAcross(side)];
  const across = Math.abs(spot[axisOf(side)] - level);
  return across + Math.min(low + Math.abs(along - from), high + Math.abs(along - to));
}

/** The distance from a spot to the nearest guard, given one configuration for each branch. */
export function leastMargin(branches: readonly Branch[], chosen: readonly Configuration[], spot: Spot): number {
  return branches.reduce((least, branch, i) => Math.min(least, margin(branch, chosen[i], spot)), Infinity);
}

/** Every distance that a configuration has from the spot, ascending, each once. */
export function allMargins(branches: readonly Branch[], spot: Spot): number[] {
  const values = new Set<number>();
  for (const branch of branches) for (const each of branch.configurations) values.add(margin(branch, each, spot));
  return [...values].sort((a, b) => a - b);
}

/** The same branches, without the configurations that have a guard closer than `distance` to the spot. */
export function keepingAway(branches: readonly Branch[], spot: Spot, distance: number): Branch[] {
  return branches.map((branch) => {
    const configurations = branch.configurations.filter((each) => margin(branch, each, spot) >= distance);
    return configurations.length === branch.configurations.length ? branch : { ...branch, configurations };
  });
}
