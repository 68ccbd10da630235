// Many hues are Okabe and Ito's. test/render/palette.test.ts keeps them apart under the three kinds of dichromacy.
// Hue is never the only cue: gadgets also differ in label and outline, and points in shape.
import type { GadgetKind } from '../../gadgets/gadget.js';

export const COLOURS = {
  paper: '#ffffff',
  ink: '#1c2128',
  faintInk: '#57606a',
  grid: '#d9dde3',
  room: '#e9ebee',
  corridor: '#868e99',
  wire: '#626b78',
  stub: '#c3c9d1',
  unseen: '#dd11ff',
  region: '#8ade78',
  regionEdge: '#0b5d1e',
  orange: '#e69f00',
  highlight: '#ffe45c',
  trueWire: '#12508f',
  guard: '#c8370b',
  path: '#e8590c',
  blue: '#0072b2',
  sky: '#56b4e9',
  purple: '#cc79a7',
  darkPurple: '#8c2d6b',
};

export interface Tones {
  readonly room: string;
  readonly corridor: string;
  readonly text: string;
}

const GREY: Tones = { room: COLOURS.room, corridor: '#9aa2ad', text: COLOURS.ink };

export const GADGET_TONES: Record<GadgetKind | 'custom', Tones> = {
  variable: { room: '#a9d8f5', corridor: '#2f8bc4', text: '#005a8e' },
  '3-clause': { room: '#f9c866', corridor: '#c98600', text: '#7d5200' },
  '2-clause': { room: '#faf3a6', corridor: '#b5a81c', text: '#665d00' },
  bend: GREY,
  widening: { room: '#6fcfa0', corridor: '#137a55', text: '#006349' },
  link: { room: '#c3a6ff', corridor: '#6f5a9e', text: COLOURS.darkPurple },
  banning: GREY,
  packing: GREY,
  custom: GREY,
};
