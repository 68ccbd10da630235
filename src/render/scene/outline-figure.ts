import { grown, hull } from '../../geometry/box.js';
import type { Box } from '../../geometry/polygon.js';
import { fittingPixel } from './frame.js';
import { layOut } from './layout.js';
import { stroked } from './marks.js';
import { COLOURS } from './palette.js';
import type { Figure } from './scene.js';

/** Lines that form no polygon, drawn as they are. */
export function outlineFigure(title: string, lines: readonly (readonly number[])[]): Figure {
  const points = lines.flatMap((line) =>
    line.flatMap((x, i): Box[] => (i % 2 === 0 ? [[x, line[i + 1], x, line[i + 1]]] : [])),
  );
  const subject = grown(hull(points.length > 0 ? points : [[0, 0, 0, 0]]), 1);
  return (sheet) => {
    const pixel = fittingPixel(subject, 0, { ...sheet, height: sheet.width / 2 });
    const marks = [stroked('walls', 'wall', lines, COLOURS.ink, pixel)];
    return layOut([[{ window: subject, pixel, marks }]], { title, description: title, legend: false }, sheet);
  };
}
