// Tints, labels and crops for any list of parts.
import { occurrences, withoutRepeats } from '../../formula/prepare.js';
import { grown, hull } from '../../geometry/box.js';
import { wallBoxes } from '../../geometry/outline.js';
import type { Box } from '../../geometry/polygon.js';
import type { Provenance } from '../../reduction/instance.js';
import { partName } from '../../reduction/names.js';
import { isChosen, type Choice, type Part } from '../../reduction/parts.js';
import { InputError, option } from '../../support/errors.js';
import { quote } from '../../support/quote.js';
import type { Crop, Drawn } from './drawing.js';
import type { Frame } from './frame.js';
import { FreeSpace } from './free-space.js';
import { nameLabels } from './labels.js';
import { choiceNamed, plainName } from './lookup.js';
import { SMALLEST } from './marks.js';
import { GADGET_TONES } from './palette.js';
import { guardRadius } from './points.js';
import { clamp, type Labels, type Mark } from './scene.js';
import { indexed } from './text.js';
import { TO_SCALE } from './warp.js';

const ROLES = {
  variable: { tones: GADGET_TONES.variable, legend: "variable's part" },
  clause: { tones: GADGET_TONES['3-clause'], legend: "clause's part" },
  literal: { tones: GADGET_TONES.crossover, legend: "literal's part" },
  other: { tones: GADGET_TONES.custom, legend: undefined },
};

function roleOf({ variable, clause }: Part): keyof typeof ROLES {
  if (variable) return clause ? 'literal' : 'variable';
  return clause ? 'clause' : 'other';
}

/** The floor shows through, since a part's box may also hold walls and other parts. */
export function tintMarks(parts: readonly Part[]): Mark[] {
  return Object.entries(ROLES).flatMap(([role, { tones, legend }]): Mark[] => {
    const boxes = parts.filter((part) => roleOf(part) === role).flatMap(({ box }) => box);
    const style = { name: `${role} part`, fill: tones.room, opacity: 0.6 };
    return legend && boxes.length > 0 ? [{ kind: 'boxes', layer: 'parts', boxes, style, legend }] : [];
  });
}

/** A part that stands for nothing is labelled with its kind. */
export function labelOf(provenance: Provenance, part: Part): string {
  return partName(provenance, part, indexed) ?? part.kind;
}

/** They keep off the walls, and off what is `taken`. */
export function partLabels(
  { polygon, provenance }: Drawn,
  parts: readonly Part[],
  frame: Frame,
  taken: readonly Box[] = [],
): Labels[] {
  const { gauge, window, warp = TO_SCALE } = frame;
  if (parts.length === 0) return [];
  const walls = wallBoxes(polygon).map((wall) => warp(wall));
  const size = clamp(1.3 * gauge.unit, SMALLEST * gauge.pixel, 14 * gauge.pixel);
  const named = parts.map((part) => ({
    text: labelOf(provenance, part),
    role: roleOf(part),
    rooms: [],
    boxes: [warp(part.box)],
  }));
  const colours = Object.entries(ROLES).map(([role, { tones }]): [string, string] => [role, tones.text]);
  return nameLabels(
    named,
    colours,
    new FreeSpace([...walls, ...taken.map(warp)], window, 4 * size),
    size,
    guardRadius(gauge),
  );
}

/** `text` is a label such as `x3` or `C2`, a name in the P3SAT form, or a kind of part. */
export function cropOfParts(provenance: Provenance, all: readonly Part[], text: string, margin: number): Crop {
  const wanted = plainName(text);
  const choice = choiceNamed(wanted);
  const parts = all.filter((part) => (choice ? isChosen(provenance, part, choice) : plainName(part.kind) === wanted));
  if (parts.length > 0) return { box: grown(hull(parts.map(({ box }) => box)), margin), parts };
  const kinds = [...new Set(all.map(({ kind }) => quote(kind)))].slice(0, 8);
  const fault =
    all.length === 0
      ? 'this instance names no parts'
      : choice
        ? whyNoPart(provenance, choice, text)
        : `no part is called ${quote(text)}; give a label such as x1 or C1, or one of the kinds ${kinds.join(', ')}`;
  throw new InputError(`${option('crop')}: ${fault}`);
}

function whyNoPart(provenance: Provenance, { form, kind, number }: Choice, text: string): string {
  const { variables, clauses } = provenance[form];
  const count = kind === 'variable' ? variables : clauses.length;
  if (number < 1 || number > count) return `the formula has no ${kind} ${number}; it has ${count}`;
  const needed = withoutRepeats(provenance[form]);
  if (kind === 'variable' && occurrences(needed)[number] === 0)
    return `${text} has no part, since no clause depends on it`;
  if (kind === 'clause' && !needed.clauseOrigins.includes(number))
    return `${text} has no part, since it is always true`;
  return `the reduction names no part for ${text}`;
}
