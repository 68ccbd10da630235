// The figures' colours are made for white paper. In the dark scheme each keeps its hue, and light and dark change places.
import { COLOURS } from '../../render/scene/palette.js';

export const DARK = matchMedia('(prefers-color-scheme: dark)');

/** The lightness that white and black get. The first is that of `--paper` in page.css. */
const DARKEST = 0.08;
const LIGHTEST = 0.95;
/** Below 1, this spreads out the pale tones of the floor, which would all be nearly black. */
const SPREAD = 0.7;

/** A false wire has to stay darker than a true one, and unseen floor to stand out from the ground. */
const EXCEPTIONS = new Map([
  [COLOURS.paper, '#121519'],
  [COLOURS.wire, '#4f5866'],
  [COLOURS.unseen, '#e58ac0'],
]);

export function inScheme(colour: string): string {
  if (!DARK.matches) return colour;
  return EXCEPTIONS.get(colour) ?? withLightnessReversed(colour);
}

function withLightnessReversed(colour: string): string {
  const channels = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16) / 255);
  const lightness = (Math.max(...channels) + Math.min(...channels)) / 2;
  const reversed = DARKEST + (LIGHTEST - DARKEST) * (1 - lightness) ** SPREAD;
  return `rgb(${channels.map((channel) => Math.round(255 * (channel - lightness + reversed))).join()})`;
}
