// What the attributes and the CSS of an SVG element come to, with what it inherits: whether it shows, and in what paint.
import COLOURS from 'color-name';
import { InputError } from '../../../support/errors.js';
import { quote } from '../../../support/quote.js';
import type { Declared } from './css.js';
import type { XmlElement } from './parser.js';
import { WHITE, type Colour, type Paint } from './picture.js';

const INHERITED = /^(visibility|color|(fill|stroke)(-opacity)?|fill-rule|stroke-width|--.*)$/;
const OWN = /^(display|opacity|overflow|clip-path|transform-origin|transform-box|background(-color)?)$/;
/** Of the attributes that are not read, only these have an effect. In CSS, any property may. */
const EFFECTS = /^(mask|filter|clip)$/;
const NO_EFFECT = /^(none|normal|auto|initial|unset|drop-shadow\(.*\))$/;
const NUMBER = /^([-+]?[\d.]+(?:e[-+]?\d+)?)(%|[a-z]*)$/;
const MAX_VALUE_LENGTH = 1000;

export class Style {
  /** A property of this element whose effect is not worked out. */
  readonly unread?: string;
  /** That of this element times those of the groups around it. */
  private readonly opacity: number;
  private readonly values: Declared = new Map();

  constructor(
    { attributes, name, parent }: XmlElement,
    declared: Declared,
    private readonly outer?: Style,
  ) {
    const isRoot = name === 'svg' && !parent;
    const overrides = (property: string): boolean =>
      property === 'all' || (!EFFECTS.test(property) && property in attributes);
    const presented = Object.entries(attributes).filter(([key]) =>
      [INHERITED, OWN, EFFECTS].some((kind) => kind.test(key)),
    );
    for (const [property, value = ''] of new Map([...presented, ...declared])) {
      if (INHERITED.test(property) || OWN.test(property)) this.values.set(property, value.trim());
      else if (isRoot && /^(width|height)$/.test(property)) continue;
      else if (!NO_EFFECT.test(value.trim()) || overrides(property)) this.unread = `${property}: ${value}`;
    }
    this.opacity = (outer?.opacity ?? 1) * this.number('opacity');
  }

  /** In the file's own letter case. */
  written(property: string): string | undefined {
    const value = this.values.get(property);
    const inherits = value === 'inherit' || (INHERITED.test(property) && (!value || value === 'unset'));
    if (inherits) return this.outer?.written(property);
    return value === 'initial' || value === 'unset' ? undefined : value;
  }

  /** In lower case, with its variables filled in. */
  get(property: string): string | undefined {
    let value = this.written(property)?.toLowerCase();
    for (let round = 0; value && /(var|light-dark)\(/.test(value); round++) {
      if (round > 10 || value.length > MAX_VALUE_LENGTH) throw this.notRead(property);
      // The last one has no other inside it.
      const call = /^(.*)(var|light-dark)\(((?:[^(),]|\([^()]*\))*)(?:,((?:[^()]|\([^()]*\))*))?\)(.*)$/s.exec(value);
      const [, before, kind, first, second, after] = call ?? [];
      const chosen = kind === 'var' ? (this.written(first.trim()) ?? second) : first;
      if (chosen === undefined) throw this.notRead(property);
      value = `${before}${chosen.trim()}${after}`.toLowerCase();
    }
    return value;
  }

  /** Undefined if nothing of a shape would show. */
  paint(): Paint | undefined {
    const visibility = this.get('visibility') ?? 'visible';
    if (visibility === 'hidden' || visibility === 'collapse') return undefined;
    if (visibility !== 'visible') throw this.notRead('visibility');
    const fill = this.colour('fill', 'black', this.number('fill-opacity'));
    const stroke =
      this.number('stroke-width') > 0 ? this.colour('stroke', 'none', this.number('stroke-opacity')) : undefined;
    if (!fill && !stroke) return undefined;
    const isBare = this.written('fill') === undefined && !stroke;
    return { fill, stroke, isEvenOdd: this.get('fill-rule') === 'evenodd', isBare };
  }

  /** The colour of the page, if this is the outermost element. */
  paper(): Colour | undefined {
    const property = this.written('background-color') ? 'background-color' : 'background';
    return / (?![^(]*\))/.test(this.get(property) ?? '') ? undefined : this.colour(property, 'none', 1);
  }

  /** A gradient or a pattern looks like nothing else, and hides nothing. */
  private colour(property: string, initial: string, opacity: number): Colour | undefined {
    const stated = this.get(property) ?? initial;
    const value = stated === 'currentcolor' ? (this.get('color') ?? 'black') : stated;
    if (value === 'none' || value === 'transparent') return undefined;
    const [name, alpha] = parseColour(value) ?? [];
    if (name === undefined || alpha === undefined || Number.isNaN(alpha)) throw this.notRead(property);
    const strength = this.opacity * opacity * alpha;
    return strength > 0 ? { name, isOpaque: strength >= 1 && !name.startsWith('url') } : undefined;
  }

  private number(property: string): number {
    const number = shareOf(this.get(property) ?? '1');
    if (Number.isNaN(number)) throw this.notRead(property);
    return Math.min(Math.max(number, 0), 1);
  }

  private notRead(property: string): InputError {
    return new InputError(`${quote(`${property}: ${this.written(property)}`)} is not read`);
  }
}

function shareOf(text: string, whole = 1): number {
  const [, number, unit] = NUMBER.exec(text) ?? [];
  return unit === '%' ? (Number(number) * whole) / 100 : Number(number);
}

/** A name that is the same however the colour is spelled, and its alpha. */
function parseColour(value: string): [name: string, alpha: number] | undefined {
  const hex = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})(\s|$)/.exec(value)?.[1];
  if (hex) {
    const pairs = (hex.length > 4 ? hex : hex.replaceAll(/./g, '$&$&')).match(/../g)!;
    const [red, green, blue, alpha = 255] = pairs.map((pair) => Number.parseInt(pair, 16));
    return [`${red},${green},${blue}`, alpha / 255];
  }
  const [, space, list] = /^(rgb|hsl|hwb|lab|lch|oklab|oklch)a?\((.*)\)$/.exec(value) ?? [];
  if (Object.hasOwn(COLOURS, value)) return [COLOURS[value as keyof typeof COLOURS].join(','), 1];
  if (!space) return value.startsWith('url(') ? [value, 1] : undefined;
  const parts = list.trim().split(/[\s,/]+/);
  const channels = parts.slice(0, 3).map((part) => Math.round(shareOf(part, 255)));
  const name = space === 'rgb' ? channels.join(',') : space === 'hsl' && channels[2] === 255 ? WHITE.name : value;
  return [name, shareOf(parts[3] ?? '1')];
}
