// The marks for the page's state. The figures' own code composes them, for the screen and for a download alike; this
// adds what only a visitor can ask for: pairs that are too close, a highlight and the pointer.
import type { Assignment } from '../formula/cnf.js';
import { describeExact } from '../geometry/exact.js';
import { grown } from '../geometry/box.js';
import type { Guard } from '../geometry/guards.js';
import { boundsOf, type Box } from '../geometry/polygon.js';
import { guardsForAssignment } from '../reduction/solution-maps.js';
import { drawingOf } from '../render/drawings.js';
import type { Drawing as Artist, Slide } from '../render/scene/drawing.js';
import type { Frame } from '../render/scene/frame.js';
import { pathMarks, regionMarks, ringMark } from '../render/scene/overlays.js';
import { COLOURS } from '../render/scene/palette.js';
import { pointMark, pointsOf } from '../render/scene/points.js';
import { clamp, type Gauge, type Mark, type Sheet } from '../render/scene/scene.js';
import { panelOf, type View } from '../render/scene/stages.js';
import { assignmentNotes, unsatisfiableNote } from '../render/scene/story.js';
import { isChosenName, withHighlight, withNamesInView, type Highlight } from './highlight.js';
import type { Findings, Model } from './model.js';

/** In pixels to a corridor's width. Further out, these layers of a large polygon would hide the floor of a screen. */
const SHOWN_FROM: Record<string, number | undefined> = { walls: 2.5, sight: 0.7 };
/** A polygon with fewer vertices has room for them at any zoom. */
const FEW_VERTICES = 4000;

export type { Slide };

export class Drawing {
  readonly bounds: Box;
  readonly unit: number;
  highlight?: Highlight;

  private readonly artist: Artist;
  private readonly walls: Box;
  /** Labels that have to avoid each other are placed once for the screen. */
  private readonly placedLabels?: Mark[];
  /** A pan changes none of these marks, and for a large polygon they take longer to make than to paint. */
  private latest?: { findings: Findings; pixel: number; hidden?: ReadonlySet<Guard>; marks: Mark[] };
  /** The marks of the picture that the pointer's region must not cover. */
  private onTop: Mark[] = [];

  constructor(private readonly model: Model) {
    const artist = drawingOf(model.instance);
    // Finding the rooms takes too long to be done at each zoom.
    const floors: Mark[][] = [];
    this.artist = { ...artist, floor: (assigned) => (floors[Number(assigned)] ??= artist.floor(assigned)) };
    this.unit = this.artist.unit();
    this.walls = boundsOf(model.polygon);
    const side = Math.max(this.walls[2] - this.walls[0], this.walls[3] - this.walls[1]);
    // Labels that follow the zoom stand outside the walls.
    this.bounds = this.artist.followsZoom ? grown(this.walls, side / 30) : this.walls;
    if (this.artist.followsZoom) return;
    const gauge = { unit: this.unit, pixel: Math.min(this.unit / 5, side / 640) };
    this.placedLabels = this.artist.labels({ window: grown(this.walls, 40 * gauge.pixel), gauge, glance: gauge });
  }

  /** Everything but what follows the pointer. Guards in `hidden` are left out. */
  picture(frame: Frame, sheet?: Sheet, hidden?: ReadonlySet<Guard>): Mark[] {
    const composed = sheet ? this.compose(this.story, frame, sheet) : this.onScreen(frame.gauge, hidden);
    const marks = this.placedLabels ? composed : withNamesInView(composed, this.walls, frame);
    const all = this.highlight ? withHighlight(marks, this.highlight, frame) : marks;
    if (!sheet)
      this.onTop = all.filter(
        (mark) => isChosenName(mark) || (isAboutGuards(mark) && this.shows('walls', frame.gauge)),
      );
    return all;
  }

  /** What the panels say of the picture. */
  notes(): string[] {
    const { compiled, unsatisfiable, polygon, guards, distance, findings } = this.model;
    const dispersion = `The guards have dispersion ${describeExact(findings.verdict.dispersion, polygon)}.`;
    const told = compiled ? assignmentNotes(compiled, this.story) : [];
    const measures = [
      ...(distance === undefined ? [] : [`The distance is ℓ\u00a0=\u00a0${describeExact(distance, polygon)}.`]),
      ...(guards.length > 1 && told.length === 0 ? [dispersion] : []),
    ];
    return [...(unsatisfiable ? [unsatisfiableNote(compiled!)] : []), ...told, measures.join(' ')].filter(Boolean);
  }

  /** The place pointed at, what it sees, and the vertices `close` to it. */
  pointer(gauge: Gauge, place: Guard, close: readonly number[]): Mark[] {
    const { polygon } = this.model;
    const radius = clamp(0.5 * gauge.unit, 4.5 * gauge.pixel, 8.5 * gauge.pixel);
    const point = pointsOf(polygon, [place]);
    return [
      ...regionMarks(polygon, place, gauge),
      pointMark('viewpoint', point, gauge),
      ...this.onTop,
      ringMark('close', pointsOf(polygon, close), COLOURS.ink, radius, 'closer than ℓ'),
      ringMark('cursor', point, COLOURS.ink, 14 * gauge.pixel),
    ];
  }

  /** `progress` runs from 0 to 1. */
  sliding(gauge: Gauge, slides: readonly Slide[], progress: number): Mark {
    const points = slides.flatMap(([ax, ay, bx, by]) => [ax + (bx - ax) * progress, ay + (by - ay) * progress]);
    return pointMark('guard', points, gauge);
  }

  /** `before` is of the formula that the parts stand for. */
  slidesSince(before: Assignment): Slide[] {
    const { compiled, polygon, values } = this.model;
    if (this.artist.slides) return this.artist.slides(before, values.formula);
    if (!this.model.followsValues) return [];
    const [from, to] = [before, values.formula].map((each) => guardsForAssignment(compiled!, each));
    if (from.length !== to.length) return [];
    return from.flatMap((guard, index) => (guard === to[index] ? [] : [pointsOf(polygon, [guard, to[index]])]));
  }

  private get story(): View {
    const { guards, phases, values, followsValues, findings } = this.model;
    return {
      guards,
      phases,
      unseen: findings.unseen,
      ...(followsValues && { assignment: values.source, values: values.formula }),
    };
  }

  private compose(story: View, frame: Frame, sheet?: Sheet): Mark[] {
    const { instance, findings } = this.model;
    const { marks } = panelOf(instance, 'polygon', story, frame, sheet, this.artist);
    const underGuards = marks.findIndex(isAboutGuards);
    return marks.toSpliced(underGuards, 0, ...pathMarks(findings.conflicts, frame.gauge, 'too close'));
  }

  private onScreen(gauge: Gauge, hidden?: ReadonlySet<Guard>): Mark[] {
    const { latest, placedLabels, story } = this;
    const { findings } = this.model;
    if (latest?.findings === findings && latest.pixel === gauge.pixel && latest.hidden === hidden) return latest.marks;
    const guards = hidden ? story.guards.filter((guard) => !hidden.has(guard)) : story.guards;
    const frame = { window: grown(this.bounds, 40 * gauge.pixel), gauge, glance: gauge };
    const composed = this.compose({ ...story, guards, labels: !placedLabels }, frame);
    const marks = [...composed.filter(({ layer }) => this.shows(layer, gauge)), ...(placedLabels ?? [])];
    this.latest = { findings, pixel: gauge.pixel, hidden, marks };
    return marks;
  }

  private shows(layer: string, { unit, pixel }: Gauge): boolean {
    return unit >= (SHOWN_FROM[layer] ?? 0) * pixel || this.model.polygon.xs.length < FEW_VERTICES;
  }
}

function isAboutGuards({ layer }: Mark): boolean {
  return layer === 'guards' || layer === 'paths';
}
