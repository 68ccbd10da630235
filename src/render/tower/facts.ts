// Pictures of the four facts that the tower's proof rests on, drawn to scale from the smallest towers that show them.
import { cornersOf, grown, hull } from '../../geometry/box.js';
import type { Box, GridPoint } from '../../geometry/polygon.js';
import { layOutTower, SLACK, type Tower } from '../../reduction/tower/layout.js';
import { officeOf } from '../../reduction/tower/reduction.js';
import { scheduleOf } from '../../reduction/tower/schedule.js';
import type { Sketch } from '../gadget/arrangement.js';
import { factFigure, Specimen, type Pair } from '../gadget/specimen.js';
import { COLOURS } from '../scene/palette.js';
import { pointMark } from '../scene/points.js';
import type { Gauge, Mark, OpenFigure } from '../scene/scene.js';
import { columnMarks, spotMarks } from './marks.js';

export function factFigures(): Record<string, OpenFigure> {
  const single = new Sample([[1, 2]]);
  const linked = new Sample([[1], [-1]]);
  const { bands, warden, columns, distance } = single.tower;
  const { from, to, closets } = bands[1];
  const toSpots = [from, to].map((spot, side): Pair => [closets[side].post, spot]);
  const [{ corridor, post: farCorner, room: attic }] = columns;
  const [lower, upper, next] = linked.tower.spots.map(({ at }) => at);
  const [x, y] = warden.room;
  const closet = grown(warden.room, 1.5);
  return {
    closet: factFigure('A closet holds a guard, within 3 of its post', 36, 44, [
      single.seenBy('the viewers of a corner', [[x, y, x + 1, y + 1]], closet),
      single.apart('corners and post', [warden.post], cornersOf(warden.room), closet),
    ]),
    band: factFigure('A band has room for guards only near its two spots', 7, 8, [
      single.walks(`each post is D = ${distance} from both spots`, toSpots, [from, to]),
    ]),
    attic: factFigure('No guard above the last band sees into a column', 7, 8, [
      single.walks(`the far corner is D = ${distance} away`, [[warden.post, farCorner]]),
      single.walks('what sees in is nearer', [[warden.post, [corridor[2], attic[3]]]]),
    ]),
    landing: factFigure('Spots of one landing exclude each other if their signs differ', 5, 6, [
      linked.walks(`one landing: well under D = ${linked.tower.distance}`, [[lower, upper]], [lower, upper]),
      linked.walks('two landings: D or more', [[upper, next]], [upper, next]),
    ]),
  };
}

class Sample extends Specimen {
  readonly tower: Tower;

  constructor(clauses: number[][]) {
    const tower = layOutTower(scheduleOf({ variables: 2, clauses }));
    super(officeOf(tower).polygon);
    this.tower = tower;
  }

  /** Shortest paths with their lengths, and the floor near those of their ends that are spots. */
  walks(caption: string, pairs: Pair[], spots: GridPoint[] = []): Sketch {
    const ends = pairs.flat();
    const [x0, y0, x1, y1] = hull(ends.map((point): Box => [...point, ...point]));
    const window = grown([Math.min(x0, 0), y0, Math.max(x1, this.tower.room[2]), y1], SLACK + 2);
    const paths = this.pathsFor(pairs);
    const others = ends.filter((end) => !spots.includes(end));
    return this.sketch(
      caption,
      window,
      (gauge) => [...columnMarks(this.tower), nearMark(spots, gauge)],
      (gauge) => {
        const { lines, plates } = this.pathMarks(paths, ends, gauge, 'shortest path');
        const marked = pointMark('viewer', others.flat(), gauge, 'end of a path');
        return [...lines, ...spotMarks(this.tower, gauge), marked, ...plates];
      },
    );
  }
}

function nearMark(spots: readonly GridPoint[], { pixel }: Gauge): Mark {
  const lines = spots.map(([x, y]) => [x - SLACK, y, x, y + SLACK, x + SLACK, y, x, y - SLACK, x - SLACK, y]);
  const style = { name: 'near a spot', stroke: COLOURS.regionEdge, lineWidth: 1.2 * pixel };
  return { kind: 'lines', layer: 'spots', lines, style, legend: `within ${SLACK} of a spot` };
}
