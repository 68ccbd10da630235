// A proof about point guards opens with the clauses that it refutes, as ordinary steps. The comments before them say
// what it claims, and what its variables stand for. All numbers are exact, and in the polygon's own units:
//
//   c point guards: none reach 12        or "none exceed 12"
//   c opening 310                        so many steps are the clauses
//   c witness 0 0 2 3                    a cell; the first clauses list the sites that see each of these
//   c site 7 2 0 2 3                     variable 7: a guard counts as standing on this face
//   c bound 90 5 7 2 12 0                variable 90: the distance is at most 5 + the arms to corner 2 of site 7 and 0 of site 12
import { formatExact, fromGrid, parseExact, toGrid, type Exact } from '../../../geometry/exact.js';
import type { Box, Polygon } from '../../../geometry/polygon.js';
import { InputError } from '../../../support/errors.js';
import { quote } from '../../../support/quote.js';
import { LEGEND, type Certificate, type Proof } from '../../proofs/proof.js';
import type { Bound } from '../clauses.js';
import { siteOf } from '../links.js';
import { CELL } from '../mesh.js';

export type Claim = Pick<Certificate, 'distance' | 'strict'>;

/** Lengths are in grid steps. A site is numbered by its variable, also in the arms of a bound. */
export interface Legend {
  readonly claim: Claim;
  readonly opening: number;
  readonly witnesses: Box[];
  readonly sites: Map<number, Box>;
  readonly bounds: Map<number, Bound>;
}

export function writeLegend({ scale }: Polygon, { claim, opening, witnesses, sites, bounds }: Legend): string[] {
  const corners = (box: Box): string => box.map((steps) => fromGrid(steps, scale)).join(' ');
  const terms = ({ length, arms }: Bound): Exact[] => [
    fromGrid(length, scale),
    ...arms.flatMap((arm) => [siteOf(arm), arm & CELL]),
  ];
  return [
    `${LEGEND}: none ${claim.strict ? 'exceed' : 'reach'} ${claim.distance}`,
    `opening ${opening}`,
    ...witnesses.map((box) => `witness ${corners(box)}`),
    ...Array.from(sites, ([variable, box]) => `site ${variable} ${corners(box)}`),
    ...Array.from(bounds, ([variable, bound]) => `bound ${variable} ${terms(bound).join(' ')}`),
  ];
}

/** What a proof about point guards says that it shows. */
export function claimIn({ legend }: Proof): Claim {
  const [, verb, distance] = /: none (reach|exceed) (\d\S*)$/.exec(legend![0]) ?? [];
  if (!verb) throw notUnderstood(legend![0]);
  return { distance: formatExact(parseExact(distance)), ...(verb === 'exceed' && { strict: true }) };
}

const WHOLE = String.raw` \d{1,8}`;
const EXACT = String.raw` -?\d+(/\d+)?`;
const LINE = new RegExp(
  `^(opening${WHOLE}|(witness|site${WHOLE})(${EXACT}){4}|bound${WHOLE}${EXACT}(${WHOLE} [0-3]){1,2})$`,
);

/** A length that is off the polygon's grid becomes `NaN`, which belongs to no face and to no true bound. */
export function readLegend({ scale }: Polygon, proof: Proof): Legend {
  const stepsOf = (word: string): number => toGrid(parseExact(word), scale) ?? NaN;
  const boxOf = ([x0, y0, x1, y1]: string[]): Box => [stepsOf(x0), stepsOf(y0), stepsOf(x1), stepsOf(y1)];
  const legend = { claim: claimIn(proof), opening: 0, witnesses: [] as Box[], sites: new Map(), bounds: new Map() };
  for (const line of proof.legend!.slice(1)) {
    const [kind, first, ...rest] = line.split(/\s+/);
    const variable = Number(first);
    const isRepeat =
      (kind === 'site' || kind === 'bound') && (legend.sites.has(variable) || legend.bounds.has(variable));
    if (isRepeat || !LINE.test([kind, first, ...rest].join(' '))) throw notUnderstood(line);
    if (kind === 'opening') legend.opening = Number(first);
    else if (kind === 'witness') legend.witnesses.push(boxOf([first, ...rest]));
    else if (kind === 'site') legend.sites.set(variable, boxOf(rest));
    else {
      const ends = rest.slice(1).map(Number);
      const arms = [4 * ends[0] + ends[1], 4 * ends[2] + ends[3]].slice(0, ends.length / 2);
      legend.bounds.set(variable, { length: stepsOf(rest[0]), arms });
    }
  }
  return legend;
}

const notUnderstood = (line: string): InputError =>
  new InputError(`the proof is about point guards, but its comment ${quote(line)} is not one of a legend`);
