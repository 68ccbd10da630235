// Crops marks to a window and moves them to the page. The cutting is done here and not by a clip path, so that
// a crop of a huge polygon is a small file, and no coordinate is too large for TeX.
import type { Box } from '../../geometry/polygon.js';
import { clamp, type Flat, type Mark, type Projection } from './scene.js';

/** A copy of a mark, without what lies outside the window. */
export function crop(mark: Mark, window: Box): Mark {
  const inside = (x: number, y: number): boolean =>
    x >= window[0] && x <= window[2] && y >= window[1] && y <= window[3];
  switch (mark.kind) {
    case 'boxes':
      return { ...mark, boxes: cropBoxes(mark.boxes, window) };
    case 'area':
      return { ...mark, rings: mark.rings.map((ring) => cropRing(ring, window)).filter((ring) => ring.length >= 8) };
    case 'lines':
      return { ...mark, lines: mark.lines.flatMap((line) => cropLine(line, window)) };
    case 'symbols': {
      const points: number[] = [];
      for (let i = 0, all = mark.points; i < all.length; i += 2) {
        if (inside(all[i], all[i + 1])) points.push(all[i], all[i + 1]);
      }
      return { ...mark, points };
    }
    case 'labels':
      return { ...mark, labels: mark.labels.filter(({ x, y }) => inside(x, y)) };
  }
}

/** Coordinates are changed in place, so the mark must be a fresh one, such as `crop` makes. */
export function move(mark: Mark, { window, zoom, x, y }: Projection): Mark {
  const toX = (value: number): number => x + (value - window[0]) * zoom;
  const toY = (value: number): number => y + (value - window[1]) * zoom;
  const moved = (flat: Flat): number[] => {
    const points = flat as number[];
    for (let i = 0; i < points.length; i += 2) {
      points[i] = toX(points[i]);
      points[i + 1] = toY(points[i + 1]);
    }
    return points;
  };
  const style = { ...mark.style, lineWidth: mark.style.lineWidth && mark.style.lineWidth * zoom };

  switch (mark.kind) {
    case 'boxes':
      return { ...mark, style, boxes: moved(mark.boxes) };
    case 'area':
      return { ...mark, style, rings: mark.rings.map(moved) };
    case 'lines':
      return { ...mark, style, lines: mark.lines.map(moved) };
    case 'symbols':
      return { ...mark, style, radius: mark.radius * zoom, points: moved(mark.points) };
    case 'labels': {
      const labels = mark.labels.map((label) => ({ x: toX(label.x), y: toY(label.y), text: label.text }));
      return { ...mark, style, size: mark.size * zoom, labels };
    }
  }
}

function cropBoxes(boxes: Flat, window: Box): number[] {
  const kept: number[] = [];
  for (let i = 0; i < boxes.length; i += 4) {
    const x0 = Math.max(boxes[i], window[0]);
    const y0 = Math.max(boxes[i + 1], window[1]);
    const x1 = Math.min(boxes[i + 2], window[2]);
    const y1 = Math.min(boxes[i + 3], window[3]);
    if (x0 < x1 && y0 < y1) kept.push(x0, y0, x1, y1);
  }
  return kept;
}

/** Pressing the corners of an orthogonal ring into the window changes no winding number inside it. */
export function cropRing(ring: Flat, window: Box): number[] {
  const kept: number[] = [];
  for (let i = 0; i < ring.length; i += 2) {
    const x = clamp(ring[i], window[0], window[2]);
    const y = clamp(ring[i + 1], window[1], window[3]);
    // Three points on one line need no middle one.
    for (let n = kept.length; n >= 4; n -= 2) {
      if ((kept[n - 4] !== x || kept[n - 2] !== x) && (kept[n - 3] !== y || kept[n - 1] !== y)) break;
      kept.length = n - 2;
    }
    kept.push(x, y);
  }
  return kept;
}

/** The pieces of a line that lie in the window. */
export function cropLine(line: Flat, window: Box): number[][] {
  const pieces: number[][] = [];
  let unbroken = false;
  for (let i = 0; i + 2 < line.length; i += 2) {
    let enter = 0;
    let leave = 1;
    for (let axis = 0; axis < 2; axis++) {
      const start = line[i + axis];
      const run = line[i + 2 + axis] - start;
      if (run !== 0) {
        enter = Math.max(enter, (window[run > 0 ? axis : axis + 2] - start) / run);
        leave = Math.min(leave, (window[run > 0 ? axis + 2 : axis] - start) / run);
      } else if (start < window[axis] || start > window[axis + 2]) leave = 0;
    }
    if (enter < leave) {
      const at = (t: number, k: number): number => (t === 1 ? line[k + 2] : line[k] + t * (line[k + 2] - line[k]));
      if (!unbroken || enter > 0) pieces.push([at(enter, i), at(enter, i + 1)]);
      pieces[pieces.length - 1].push(at(leave, i), at(leave, i + 1));
    }
    unbroken = enter < leave && leave === 1;
  }
  return pieces;
}
