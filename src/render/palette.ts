// Most hues are Okabe and Ito's, which stay apart under the common kinds of colour blindness.
// Hue is never the only cue: gadgets also differ in label and outline, and points in shape.
import type { GadgetKind } from '../reduction/gadget.js';

export const COLOURS = {
  paper: '#ffffff',
  ink: '#1c2128',
  faintInk: '#57606a',
  grid: '#e3e6ea',
  room: '#e9ebee',
  corridor: '#868e99',
  wire: '#626b78',
  stub: '#c3c9d1',
  unseen: '#f0309a',
  orange: '#e69f00',
  highlight: '#ffe45c',
  trueWire: '#12508f',
  guard: '#c8370b',
  blue: '#0072b2',
  sky: '#56b4e9',
  green: '#009e73',
  yellow: '#f0e442',
  purple: '#cc79a7',
  darkPurple: '#8c2d6b',
};

export interface Tones {
  readonly room: string;
  readonly corridor: string;
  readonly text: string;
}

const GREY: Tones = { room: COLOURS.room, corridor: '#9aa2ad', text: COLOURS.ink };

export const GADGET_TONES: Record<GadgetKind, Tones> = {
  variable: { room: '#a9d8f5', corridor: '#2f8bc4', text: '#005a8e' },
  '3-clause': { room: '#f9c866', corridor: '#c98600', text: '#7d5200' },
  '2-clause': { room: '#faf3a6', corridor: '#b5a81c', text: '#665d00' },
  bend: GREY,
  widening: { room: '#9fdcc8', corridor: '#1d9c78', text: '#006349' },
  link: { room: '#ebc9dc', corridor: '#b8699a', text: COLOURS.darkPurple },
  banning: GREY,
  packing: GREY,
};
