// Marks that keep a visitor's bearings at any zoom: the chosen parts with their name, and the names of rows and columns.
import { centreOf, grown, hull, meet } from '../geometry/box.js';
import type { Box } from '../geometry/polygon.js';
import type { Frame } from '../render/scene/frame.js';
import { lettered, shaded, widened } from '../render/scene/marks.js';
import { ringMark } from '../render/scene/overlays.js';
import { COLOURS } from '../render/scene/palette.js';
import { clamp, type Label, type Labels, type Mark } from '../render/scene/scene.js';
import { textWidth } from '../render/scene/text.js';

export interface Highlight {
  readonly name: string;
  readonly boxes: readonly Box[];
}

interface Place {
  readonly x: number;
  readonly y: number;
  readonly size: number;
}

/** In pixels: the size of the name, the radius of a ring, and the room that the board's buttons take at the top. */
const NAME = 16;
const RING = 12;
const BUTTONS = 40;
const LARGEST_LABEL = 24;
/** In units. Parts that lie in a narrower row or column are joined by a band. */
const WIDEST_BAND = 12;
const MOST_RINGS = 60;

const NAME_STYLE = 'chosen name';
const BARE = new Set<string | undefined>([COLOURS.hall, COLOURS.room]);

/** The halo lies on bare floor and under all that has a colour of its own. Parts too small for it get a ring. */
export function withHighlight(marks: readonly Mark[], { name, boxes }: Highlight, frame: Frame): Mark[] {
  const { unit, pixel } = frame.glance;
  const all = hull(boxes);
  const [across, along] = [all[2] - all[0], all[3] - all[1]].sort((a, b) => a - b);
  const isNarrow = across <= Math.min(WIDEST_BAND * unit, along / 4);
  const halo = shaded('highlight', isNarrow ? all : boxes.flat(), COLOURS.highlight, 'chosen');
  const ground = marks.findLastIndex(
    (mark, index) => mark.layer === 'rooms' && marks.slice(0, index + 1).every(isGround),
  );
  const small = boxes.filter(([x0, y0, x1, y1]) => Math.max(x1 - x0, y1 - y0) < RING * pixel);
  const ringed = small.length === boxes.length && small.length <= MOST_RINGS ? small : [];
  return [
    ...marks.toSpliced(ground + 1, 0, widened(halo, Math.max(1.6 * unit, 7 * pixel))),
    ringMark('highlight', ringed.flatMap(centreOf), COLOURS.regionEdge, RING * pixel),
    ...nameMarks(name, placesOf(name, marks, frame) ?? [placeNear(name, boxes, frame)], frame),
  ];
}

export function isChosenName({ style }: Mark): boolean {
  return style.name?.startsWith(NAME_STYLE) ?? false;
}

function isGround({ layer, style }: Mark): boolean {
  return layer === 'overview' || BARE.has(style.fill);
}

function nameMarks(text: string, places: readonly Place[], { glance }: Frame): Mark[] {
  const size = Math.max(NAME * glance.pixel, ...places.map((place) => place.size));
  const labels = places.map(({ x, y }) => ({ x, y, text }));
  return onPlates({ ...lettered(NAME_STYLE, labels, size, COLOURS.paper), bold: true }, COLOURS.regionEdge);
}

/** Where the picture has this name in view, if anywhere. */
function placesOf(name: string, marks: readonly Mark[], { window, glance }: Frame): Place[] | undefined {
  const places = marks
    .flatMap((mark) => (mark.kind === 'labels' && mark.bold ? [mark] : []))
    .flatMap(({ labels, size }) =>
      labels
        .filter(({ text }) => text === name)
        .map(({ x, y }) => ({ x, y, size: Math.min(size, LARGEST_LABEL * glance.pixel) })),
    )
    .filter(({ x, y }) => meet([x, y, x, y], grown(window, -NAME * glance.pixel)));
  return places.length > 0 ? places : undefined;
}

/** Below the highest part in view, or else at the edge beyond which the parts lie. */
function placeNear(name: string, boxes: readonly Box[], { window, glance: { pixel } }: Frame): Place {
  const inView = boxes.filter((box) => meet(box, window)).sort((a, b) => b[3] - a[3]);
  const [x] = centreOf(inView[0] ?? hull(boxes));
  const level = inView.length > 0 ? inView[0][1] : hull(boxes)[3];
  const size = NAME * pixel;
  const width = size * (textWidth(name) + 0.6);
  const [x0, y0, x1, y1] = grown(window, -width);
  const highest = Math.max(y0, y1 - BUTTONS * pixel);
  return { x: clamp(x, x0, x1), y: clamp(level - RING * pixel - size, y0, highest), size };
}

/** Labels left of the walls name rows, and those above them columns. They stay at the edge when the walls leave it. */
export function withNamesInView(marks: readonly Mark[], walls: Box, { window, glance }: Frame): Mark[] {
  return marks.flatMap((mark) => {
    if (mark.kind !== 'labels') return mark;
    const top = window[3] - BUTTONS * glance.pixel - mark.size;
    const held = mark.labels.flatMap((label): Label[] => {
      const left = window[0] + (textWidth(label.text) / 2 + 0.5) * mark.size;
      if (label.x < Math.min(walls[0], window[0]) && left < walls[2]) return [{ ...label, x: left }];
      return label.y > Math.max(walls[3], window[3]) && top > walls[1] ? [{ ...label, y: top }] : [];
    });
    return held.length > 0 ? [mark, ...onPlates({ ...mark, labels: held }, COLOURS.paper)] : mark;
  });
}

function onPlates(mark: Labels, colour: string): Mark[] {
  const plates = mark.labels.flatMap(({ x, y, text }) => {
    const [across, up] = [(0.58 * textWidth(text) + 0.2) * mark.size, 0.75 * mark.size];
    return [x - across, y - up, x + across, y + up];
  });
  return [shaded('labels', plates, colour, undefined, `${mark.style.name} plate`), mark];
}
