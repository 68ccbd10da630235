// svg-builder escapes nothing and is slow for each element, so labels are spelt here and a mark is a single path.
import { COLOURS } from '../scene/palette.js';
import { BASELINE, DASHES, isDiscs, pathsOf, rounded, type Mark, type Scene, type Style } from '../scene/scene.js';
import builder from '../../generated/svg-builder.js';
import { escapeMarkup, FONT_FAMILY, INDEX, runsOf } from '../scene/text.js';

/** A larger picture opens at this size, with all its detail kept. */
const LONGEST_SIDE = 2400;

/** XML readers refuse an attribute of more than 10 MB, so long paths are split where that is possible. */
const PATH_LENGTH = 500_000;

export function sceneAsSvg(
  scene: Scene,
  zoom = Math.min(1, LONGEST_SIDE / Math.max(scene.width, scene.height)),
): string {
  const svg = builder
    .create()
    .width(rounded(scene.width * zoom))
    .height(rounded(scene.height * zoom))
    .viewBox(`0 0 ${rounded(scene.width, 4)} ${scene.height}`)
    .title({}, escapeMarkup(scene.title))
    .rect({ width: rounded(scene.width, 4), height: scene.height, fill: COLOURS.paper });

  for (const mark of scene.marks) {
    const group = builder.create();
    if (mark.kind === 'labels') {
      for (const { x, y, text } of mark.labels) {
        const place = `x="${rounded(x)}" y="${rounded(scene.height - y + BASELINE * mark.size)}"`;
        group.elements.push(`<text ${place}>${lettering(text, mark.size)}</text>`);
      }
    } else for (const d of pathData(mark, scene.height)) group.path({ d });
    svg.g({ class: mark.layer, ...paint(mark.style), ...font(mark) }, group);
  }
  return `${svg.render().replaceAll('<g ', '\n<g ')}\n`;
}

/** Many fonts lack the subscript digits, so they are set as small, lowered ordinary ones. */
function lettering(text: string, size: number): string {
  const drop = rounded(INDEX.drop * size);
  return runsOf(text)
    .map((run, i) => {
      if (i === 0 || run === '') return escapeMarkup(run);
      const attributes = i % 2 === 1 ? `dy="${drop}" font-size="${rounded(INDEX.size * size)}"` : `dy="${-drop}"`;
      return `<tspan ${attributes}>${escapeMarkup(run)}</tspan>`;
    })
    .join('');
}

type Attributes = Record<string, string | number | undefined>;

function paint({ fill = 'none', stroke, lineWidth = 1, dashed, opacity }: Style): Attributes {
  return {
    fill,
    'fill-opacity': opacity,
    stroke,
    'stroke-width': stroke && rounded(lineWidth, 3),
    'stroke-dasharray': dashed ? DASHES.map((length) => rounded(length * lineWidth)).join(' ') : undefined,
  };
}

function font(mark: Mark): Attributes {
  if (mark.kind !== 'labels') return {};
  return {
    'font-family': FONT_FAMILY,
    'font-size': rounded(mark.size),
    'font-weight': mark.bold ? 'bold' : undefined,
    'text-anchor': mark.align === 'centre' ? 'middle' : undefined,
  };
}

function* pathData(mark: Mark, height: number): Generator<string> {
  const whole = mark.kind === 'area' || mark.style.opacity !== undefined;
  let data = '';
  for (const piece of subpaths(mark, height)) {
    if (data.length > PATH_LENGTH && !whole) {
      yield data;
      data = '';
    }
    data += piece;
  }
  yield data;
}

function* subpaths(mark: Mark, height: number): Generator<string> {
  if (isDiscs(mark)) {
    const radius = rounded(mark.radius);
    const arcs = `a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0z`;
    for (let i = 0; i < mark.points.length; i += 2) {
      yield `M${rounded(mark.points[i] - radius)} ${rounded(height - mark.points[i + 1])}${arcs}`;
    }
  }
  for (const { points, closed } of pathsOf(mark)) {
    let data = '';
    for (let i = 0; i < points.length; i += 2) {
      const x = rounded(points[i]);
      const y = rounded(height - points[i + 1]);
      if (i === 0) data += `M${x} ${y}`;
      else if (points[i + 1] === points[i - 1]) data += `H${x}`;
      else data += points[i] === points[i - 2] ? `V${y}` : `L${x} ${y}`;
    }
    yield closed ? `${data}z` : data;
  }
}
