// A group of vertices that are all too close is one shape: a rubber band around them.
import type { GridPoint } from '../../geometry/polygon.js';
import { COLOURS } from '../scene/palette.js';
import type { Lines } from '../scene/scene.js';

/** Groups that share a vertex differ in colour, and in how many pixels their bands keep from the vertices. */
const LOOKS = [
  { colour: COLOURS.path, slack: 7 },
  { colour: COLOURS.regionEdge, slack: 9 },
  { colour: COLOURS.darkPurple, slack: 11 },
  { colour: COLOURS.ray, slack: 13 },
];
const CIRCLE = Array.from({ length: 16 }, (_, i) => [Math.cos((i * Math.PI) / 8), Math.sin((i * Math.PI) / 8)]);

export function groupMarks(
  groups: readonly GridPoint[][],
  marked: readonly GridPoint[],
  pixel: number,
  legend: string,
): Lines[] {
  const shapes = LOOKS.map((): GridPoint[][] => []);
  const bands = LOOKS.map(() => new Set<string>());
  const loops = LOOKS.map((): GridPoint[][] => []);
  for (const group of groups) {
    const members = new Set(group.map(String));
    const shared = bands.map((taken) => [...members].filter((member) => taken.has(member)).length);
    const look = shared.indexOf(Math.min(...shared));
    for (const member of members) bands[look].add(member);
    const slack = LOOKS[look].slack * pixel;
    const band = convexHull(
      group.flatMap(([x, y]) => CIRCLE.map(([dx, dy]): GridPoint => [x + slack * dx, y + slack * dy])),
    );
    // Behind a wall, a band could take in a vertex that does not belong. Then a line runs through those that do.
    const isTrue = !marked.some((point) => encloses(band, point) && !members.has(String(point)));
    if (isTrue) shapes[look].push(band);
    else loops[look].push(aroundMiddle(group));
  }
  const closed = (rings: GridPoint[][]): number[][] => rings.map((ring) => [...ring, ring[0]].flat());
  return LOOKS.flatMap(({ colour }, look): Lines[] => {
    const band = { name: `group ${look + 1}`, fill: colour, opacity: 0.15, stroke: colour, lineWidth: 0.9 * pixel };
    const loop = { name: `loop ${look + 1}`, stroke: colour, lineWidth: 2 * pixel };
    return [
      {
        kind: 'lines',
        layer: 'conflicts',
        lines: closed(shapes[look]),
        style: band,
        legend,
      },
      {
        kind: 'lines',
        layer: 'conflicts',
        lines: closed(loops[look]),
        style: loop,
        legend: `${legend}, on a line`,
      },
    ];
  });
}

const turn = (a: GridPoint, b: GridPoint, c: GridPoint): number =>
  (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

const encloses = (ring: readonly GridPoint[], point: GridPoint): boolean =>
  ring.every((corner, i) => turn(ring.at(i - 1)!, corner, point) >= 0);

/** Anticlockwise, by Andrew's monotone chain. */
function convexHull(points: readonly GridPoint[]): GridPoint[] {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [sorted, sorted.toReversed()].flatMap((half) => {
    const chain: GridPoint[] = [];
    for (const point of half) {
      while (chain.length > 1 && turn(chain.at(-2)!, chain.at(-1)!, point) <= 0) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  });
}

function aroundMiddle(points: readonly GridPoint[]): GridPoint[] {
  const [x, y] = [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
  return points.toSorted((a, b) => Math.atan2(a[1] - y, a[0] - x) - Math.atan2(b[1] - y, b[0] - x));
}
