// Marks with the same `legend` share an entry, whose sample shows them all: the two tones of a gadget, a wire with its
// ray, a path with its arrowheads.
import { COLOURS } from './palette.js';
import { isEmpty, type Mark } from './scene.js';

export interface LegendEntry {
  readonly text: string;
  /** About 18 by 11 `em`, around (x, y). */
  sample(x: number, y: number, em: number): Mark[];
}

export function legendOf(marks: readonly Mark[]): LegendEntry[] {
  const entries = new Map<string, Map<string, Mark>>();
  for (const mark of marks.filter((each) => each.legend && !isEmpty(each))) {
    const { fill, stroke } = mark.style;
    const look = isPatch(mark) ? (fill ?? stroke) : [mark.kind, mark.layer, fill, stroke];
    entries.set(mark.legend!, (entries.get(mark.legend!) ?? new Map()).set(String(look), mark));
  }
  return [...entries].map(([text, own]) => ({ text, sample: (x, y, em) => sampleOf([...own.values()], x, y, em) }));
}

const isPatch = ({ kind }: Mark): boolean => kind === 'boxes' || kind === 'area';

function sampleOf(marks: readonly Mark[], x: number, y: number, em: number): Mark[] {
  const at = (...offsets: number[]): number[] => offsets.map((offset, i) => (i % 2 === 0 ? x : y) + offset * em);
  const patches = marks.filter(isPatch);
  const lines = marks.filter(({ kind, layer }) => kind === 'lines' && layer !== 'arrowheads');
  // A ring goes round the patch that it points at, and any other symbol stands beside it.
  const symbol = patches.length > 0 ? marks.find(({ kind }) => kind === 'symbols') : undefined;
  const isRinged = symbol && !symbol.style.fill;
  const [left, right, top] = isRinged ? [-3, 3, 3] : [-8, symbol ? -1 : 8, 5.5];

  return marks.map((mark): Mark => {
    const drawn = (lineWidth: number) => ({ layer: 'legend', style: { ...mark.style, lineWidth: lineWidth * em } });
    if (mark.kind === 'symbols') {
      const radius = (isRinged ? 7 : 4.6) * em;
      return {
        ...drawn(mark.style.fill ? 1.1 : 1.6),
        kind: 'symbols',
        shape: mark.shape,
        radius,
        points: at(symbol && !isRinged ? 6 : 0, 0),
      };
    }
    if (mark.layer === 'arrowheads') {
      return { ...drawn(1.5), kind: 'lines', lines: [at(-5, 3.5, -9, 0, -5, -3.5), at(5, 3.5, 9, 0, 5, -3.5)] };
    }
    if (mark.kind === 'lines') {
      const level = 3 * lines.indexOf(mark) - 1.5 * (lines.length - 1);
      const [from, to, isThin] = patches.length > 0 ? [left, right, true] : [-9, 9, mark.style.dashed];
      return { ...drawn(isThin ? 1.4 : 2.2), kind: 'lines', lines: [at(from, level, to, level)] };
    }
    const width = (right - left) / patches.length;
    const start = left + patches.indexOf(mark) * width;
    const style = {
      ...mark.style,
      fill: mark.style.fill ?? mark.style.stroke,
      stroke: COLOURS.ink,
      lineWidth: 0.7 * em,
    };
    return { layer: 'legend', style, kind: 'boxes', boxes: at(start, -top, start + width, top) };
  });
}
