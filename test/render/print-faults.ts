import { COLOURS } from '../../src/render/scene/palette.js';
import type { Mark, Scene } from '../../src/render/scene/scene.js';
import { POINTS } from '../../src/render/writers/size.js';

/** 240 points wide. */
export const COLUMN = { width: 390, height: 740, fixed: true, filled: true };

/** What keeps a scene from going into a column as it is. */
export function printFaults({ title, width, height, marks }: Scene) {
  const coloursOf = ({ style }: Mark) => [style.fill, style.stroke].filter((colour) => colour !== undefined);
  const samples = marks.filter(({ layer, kind }) => layer === 'legend' && kind !== 'labels');
  const explained = new Set([COLOURS.paper, ...samples.flatMap(coloursOf)]);
  const faults = marks.flatMap((mark) => {
    const name = mark.style.name ?? mark.layer;
    if (mark.kind === 'labels') return mark.size * POINTS.zoom < 6.99 ? [`${name} is too small`] : [];
    const isTiny = mark.kind === 'symbols' && mark.layer === 'guards' && 2 * mark.radius * POINTS.zoom < 2;
    const isWall = name.endsWith('wall') && mark.style.stroke === COLOURS.ink;
    const hasArrow = mark.layer !== 'arrowheads' || samples.some(({ style }) => style.name === name);
    const isExplained = isWall || (hasArrow && coloursOf(mark).every((colour) => explained.has(colour)));
    return [...(isTiny ? [`${name} is too small`] : []), ...(isExplained ? [] : [`${name} is not in the legend`])];
  });
  if (width > COLUMN.width + 0.01 || height > COLUMN.height + 1) faults.push(`it is ${width} × ${height}`);
  return faults.map((fault) => `${title}: ${fault}`);
}
