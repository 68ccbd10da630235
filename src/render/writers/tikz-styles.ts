// Each kind of mark is a TikZ style, and each colour of the palette a named colour. A file only supplies their
// defaults, so what an author defines before \input wins.
import { COLOURS, GADGET_TONES } from '../scene/palette.js';
import { CORNERS, DASHES, rounded, type Mark } from '../scene/scene.js';

const COLOUR_NAMES = new Map(
  [
    ...Object.entries(GADGET_TONES).flatMap(([kind, tones]) =>
      Object.entries(tones).map(([part, hex]) => [`${kind}-${part}`, hex as string]),
    ),
    ...Object.entries(COLOURS),
  ].map(([name, hex]) => [hex, `dagp-${name.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`]),
);

/** LaTeX's sizes, with their points in a document of 10 points. */
const FONTS = Object.entries({ scriptsize: 7, footnotesize: 8, small: 9, normalsize: 10, large: 12, Large: 14.4 });

/** What undoes an option that a style has and a mark lacks. */
const NEUTRAL = { fill: 'none', draw: 'none', 'fill opacity': '1', 'dash pattern': '{}' };

type Options = Record<string, string | undefined>;

export class TikzStyles {
  private readonly styles = new Map<string, Options>();
  private readonly colours = new Set<string>();
  private readonly shapes = new Set<keyof typeof CORNERS>();

  /** `zoom` is the points in a pixel. */
  constructor(private readonly zoom: number) {}

  /** The mark's style, and what sets it apart from the first mark of that style. */
  use(mark: Mark): string {
    const name = `dagp ${mark.style.name ?? mark.layer}`;
    const options = this.optionsOf(mark);
    if (!this.styles.has(name)) this.styles.set(name, options);
    const style = this.styles.get(name)!;
    const own = Object.entries(options)
      .filter(([key, value]) => value !== style[key])
      .map(([key, value]) => [key, value ?? NEUTRAL[key as keyof typeof NEUTRAL]]);
    if (mark.kind === 'symbols' && mark.shape !== 'disc') this.shapes.add(mark.shape);
    return [name, ...spelt(Object.fromEntries(own)), ...(mark.kind === 'labels' ? ['dagp text'] : [])].join(', ');
  }

  definitions(): string[] {
    return [
      ...[...this.colours].map((hex) => `\\providecolor{${nameOf(hex)}}{HTML}{${hex.slice(1).toUpperCase()}}`),
      '\\tikzset{',
      '  dagp picture/.prefix style={inner sep=0pt, outer sep=0pt},',
      '  dagp text/.prefix style={scale=\\dagpsqueeze},',
      ...[...this.styles].map(([name, options]) => `  ${name}/.prefix style={${spelt(options).join(', ')}},`),
      ...[...this.shapes].map((shape) => `  dagp ${shape}/.style={insert path={${outline(shape)}}},`),
      '}',
    ];
  }

  private optionsOf(mark: Mark): Options {
    const { fill, stroke, lineWidth = 1, dashed, opacity } = mark.style;
    if (mark.kind === 'labels') {
      const points = mark.size * this.zoom;
      const [font, size] = FONTS.findLast(([, each]) => each <= points + 0.2) ?? FONTS[0];
      return {
        text: this.colour(fill),
        font: `\\${font}${mark.bold ? '\\bfseries\\boldmath' : ''}`,
        anchor: mark.align === 'left' ? 'base west' : 'base',
        // Only a `width` far from the usual one calls for a size that LaTeX does not have.
        scale: points < size - 0.2 || points > 1.25 * size ? String(rounded(points / size)) : undefined,
      };
    }
    return {
      fill: this.colour(fill),
      'fill opacity': opacity?.toString(),
      draw: this.colour(stroke),
      'line width': stroke && this.length(lineWidth),
      'dash pattern': dashed
        ? `on ${this.length(DASHES[0] * lineWidth)} off ${this.length(DASHES[1] * lineWidth)}`
        : undefined,
      radius: mark.kind === 'symbols' ? this.length(mark.radius) : undefined,
    };
  }

  private colour(hex: string | undefined): string | undefined {
    if (hex) this.colours.add(hex);
    return hex && nameOf(hex);
  }

  private length(pixels: number): string {
    return `${rounded(pixels * this.zoom)}pt`;
  }
}

function nameOf(hex: string): string {
  return COLOUR_NAMES.get(hex) ?? `dagp-${hex.slice(1)}`;
}

function spelt(options: Options): string[] {
  return Object.entries(options).flatMap(([key, value]) => (value === undefined ? [] : [`${key}=${value}`]));
}

/** A symbol around the current point, of the style's `radius`. */
function outline(shape: keyof typeof CORNERS): string {
  const radius = '*\\pgfkeysvalueof{/tikz/x radius}';
  const strokes = CORNERS[shape].map((corners) => {
    const points = corners.flatMap((x, i) => (i & 1 ? [] : [`+(${x}${radius},${corners[i + 1]}${radius})`]));
    return [...points, ...(points.length > 2 ? ['cycle'] : [])].join('\n    -- ');
  });
  return strokes.join('\n    ');
}
