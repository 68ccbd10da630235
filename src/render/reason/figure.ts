// The picture of an explanation. That of a "no" is cropped to the reason, and has the letters of its text.
import { grown, hull, meet, overlap } from '../../geometry/box.js';
import { describeExact, parseExact, toGrid, type Exact } from '../../geometry/exact.js';
import { wallBoxes } from '../../geometry/outline.js';
import { boundsOf, type Box, type GridPoint, type Point, type Polygon } from '../../geometry/polygon.js';
import type { Explanation } from '../../solver/explain/explanation.js';
import { claimOf } from '../../solver/explain/report.js';
import { fittingPixel } from '../scene/frame.js';
import { layOut, type Panel } from '../scene/layout.js';
import { shaded, widened } from '../scene/marks.js';
import { ringsOf, wallMark } from '../scene/outlines.js';
import { COLOURS } from '../scene/palette.js';
import { pointMark } from '../scene/points.js';
import { clamp, type Figure, type Look, type Mark, type Sheet } from '../scene/scene.js';
import { gapsOf, levelsOf, NOT_TO_SCALE, TO_SCALE, warpOf, type Warp } from '../scene/warp.js';
import { groupMarks } from './groups.js';
import { letterMarks, type Named } from './letters.js';

/** In pixels: the floor around the subject, the gap that lettered vertices need, and the most that a screen grows to. */
const RIM = 40;
const APART = 24;
const LONGEST = 2200;
const POWERS = [0.75, 0.5, 0.25, 0];

export function explanationFigure(polygon: Polygon, told: Explanation, look: Look = {}): Figure {
  const { title, labels = true, legend = true } = look;
  const description = claimOf(told, polygon);
  return (sheet) => {
    const room = { ...sheet, height: Math.min(sheet.height - 100, 1.1 * sheet.width) };
    const warp = told.steps && !sheet.scale ? warpToFit(new Drawing(polygon, told, TO_SCALE).marked, room) : TO_SCALE;
    const notes = [
      ...(legend ? [description] : []),
      ...(told.unfinished ? [`Not finished: ${told.unfinished}.`] : []),
      ...(warp === TO_SCALE ? [] : [NOT_TO_SCALE]),
    ];
    return layOut(
      [[new Drawing(polygon, told, warp).panel(room, labels)]],
      { title, description, notes, legend },
      sheet,
    );
  };
}

/**
 * A reason often lies at both ends of long corridors, so the gaps between its vertices' levels are raised to a power.
 * This is the mildest such warp under which the vertices are far enough apart, or else the best.
 */
function warpToFit(marked: readonly GridPoint[], room: Sheet): Warp {
  if (marked.length < 2) return TO_SCALE;
  const levels = levelsOf(marked.flat());
  const least = Math.min(...levels.flatMap((own) => [...gapsOf(own)]));
  const warps = POWERS.map((power) => warpOf(levels, (gap) => least * (gap / least) ** power));
  const tried = [TO_SCALE, ...warps].map((warp) => {
    const points = marked.map(warp);
    const gap = leastGap(points) / fittingPixel(hull(points.map(dot)), RIM, room);
    // A true picture is worth some crowding.
    return { warp, worth: Math.min(APART, warp === TO_SCALE ? 1.25 * gap : gap) };
  });
  return tried.reduce((best, next) => (next.worth > best.worth ? next : best)).warp;
}

class Drawing {
  /** The vertices of a reason. */
  readonly marked: GridPoint[];
  private readonly boxes: Box[];

  constructor(
    private readonly polygon: Polygon,
    private readonly told: Explanation,
    private readonly warp: Warp,
  ) {
    const { witnesses = [], groups = [] } = told;
    const all = [...witnesses.flatMap(({ viewers }) => viewers), ...groups.flat()];
    this.marked = this.points([...new Map(all.map((point) => [String(point), point])).values()]);
    this.boxes = witnesses.map(({ box }) => this.place(box));
  }

  panel(room: Sheet, labelled: boolean): Panel {
    const { polygon, told, marked, boxes } = this;
    const subject = told.witnesses ? hull([...boxes, ...marked.map(dot)]) : boundsOf(polygon);
    const rings = ringsOf(polygon).map(this.warp);
    const walls = wallBoxes(polygon).map((wall) => this.warp(wall));
    const unit = typicalLength(walls.filter((wall) => meet(wall, grown(subject, 1))));
    const fitting = fittingPixel(subject, RIM, room);
    const side = Math.max(subject[2] - subject[0], subject[3] - subject[1]);
    const wanted = told.steps ? leastGap(marked) / APART : unit / 4.5;
    const least = room.fixed ? fitting : Math.min(fitting, side / LONGEST);
    // A tiny reason is not blown up to fill the sheet.
    const pixel = room.scale ? polygon.scale / room.scale : Math.max(clamp(wanted, least, fitting), unit / 70);
    const window = grown(subject, (told.witnesses ? RIM : 10) * pixel);

    const mustSee = shaded('needs', boxes.flat(), COLOURS.mustSee, 'must be seen');
    const marks: Mark[] = [
      { kind: 'area', layer: 'rooms', rings, style: { name: 'room', fill: COLOURS.room }, legend: 'floor' },
      ...(told.steps ? [mustSee] : []),
      wallMark(rings, { unit, pixel }),
      // The groups and viewers of a long reason would only hide the floor.
      ...(told.steps
        ? this.conflictMarks(pixel)
        : [widened({ ...mustSee, style: { ...mustSee.style, fill: COLOURS.blue } }, 1.5 * pixel)]),
      ...this.vertexMarks(pixel, told.steps ? 12 * pixel : Math.max(unit, 9 * pixel)),
    ];
    const near = walls.filter((wall) => meet(wall, window));
    if (labelled && told.witnesses)
      marks.push(...letterMarks(this.names(window), near, marked.map(dot), window, pixel));
    return { window, pixel, scale: this.warp === TO_SCALE ? polygon.scale : undefined, marks };
  }

  private conflictMarks(pixel: number): Mark[] {
    const { groups = [], optimum, distance = 0 } = this.told;
    const shown = describeExact(optimum ?? distance, this.polygon);
    const legend = `all ${optimum === undefined ? 'less than' : 'at most'} ${shown} apart`;
    return groupMarks(
      groups.map((group) => this.points(group)),
      this.marked,
      pixel,
      legend,
    );
  }

  private vertexMarks(pixel: number, unit: number): Mark[] {
    const { conditions, forced, banned, steps } = this.told;
    const [required, forbidden] = [this.points(conditions?.require), this.points(conditions?.forbid)];
    const given = new Set([...required, ...forbidden].map(String));
    const others = (points: readonly GridPoint[]): number[] =>
      points.filter((point) => !given.has(String(point))).flat();
    const gauge = { unit, pixel };
    return [
      pointMark('viewer', steps ? others(this.marked) : [], gauge, 'viewer'),
      pointMark('banned', (banned ? this.points(banned) : forbidden).flat(), gauge, banned ? 'banned' : 'forbidden'),
      pointMark('forced', others(this.points(forced)), gauge, 'forced'),
      pointMark('guard', required.flat(), gauge, 'required'),
    ];
  }

  private names(window: Box): Named[] {
    const { witnesses = [], letters = {}, parts = [] } = this.told;
    return [
      ...Object.entries(letters).map(([text, point]): Named => ({ text, box: dot(this.place(point)), kind: 'vertex' })),
      ...witnesses.flatMap(({ name }, i): Named[] =>
        name ? [{ text: name, box: this.boxes[i], kind: 'witness' }] : [],
      ),
      ...parts.flatMap(({ label, box }): Named[] =>
        label ? [{ text: label, box: overlap(this.place(box), window), kind: 'part' }] : [],
      ),
    ];
  }

  private points(points: readonly Point[] = []): GridPoint[] {
    return points.map((point) => this.place(point));
  }

  private place<T extends readonly Exact[]>(coordinates: T): { [K in keyof T]: number } {
    const steps = coordinates.map((value) => toGrid(parseExact(value), this.polygon.scale)!);
    return this.warp(steps) as { [K in keyof T]: number };
  }
}

const dot = ([x, y]: GridPoint): Box => [x, y, x, y];

function typicalLength(walls: readonly Box[]): number {
  return Float64Array.from(walls, ([x0, y0, x1, y1]) => x1 - x0 + y1 - y0).sort()[walls.length >> 2];
}

function leastGap(points: readonly GridPoint[]): number {
  let least = Infinity;
  for (const [index, [x, y]] of points.entries()) {
    for (const other of points.slice(0, index)) least = Math.min(least, Math.hypot(other[0] - x, other[1] - y));
  }
  return least;
}
