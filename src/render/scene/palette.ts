// Many hues are Okabe and Ito's. test/render/scene/palette.test.ts keeps them apart under the three kinds of dichromacy.
// Hue is never the only cue: gadgets also differ in label and outline, and points in shape.
// What is seen is light and what is unseen is dark, so the states of a wire stay apart in grey.
import type { GadgetKind } from '../../gadgets/gadget.js';

export const COLOURS = {
  paper: '#ffffff',
  ink: '#1c2128',
  faintInk: '#57606a',
  room: '#e9ebee',
  hall: '#f5f6f8',
  corridor: '#868e99',
  wire: '#7d8694',
  stub: '#c3c9d1',
  unseen: '#4d0636',
  region: '#8ade78',
  regionEdge: '#0b5d1e',
  gap: '#1c9c6e',
  mustSee: '#74aaff',
  highlight: '#9be3d0',
  trueWire: '#ffe24a',
  guard: '#c8370b',
  path: '#e8590c',
  blue: '#0072b2',
  distantLight: '#f2c200',
  ray: '#a87800',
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
  '3-clause': { room: '#f5b49b', corridor: '#c85a5a', text: '#7a2c0c' },
  '2-clause': { room: '#fde6cb', corridor: '#cf9c62', text: '#754200' },
  bend: GREY,
  widening: { room: '#45b8a0', corridor: '#0f6647', text: '#00301f' },
  link: { room: '#c3a6ff', corridor: '#6f5a9e', text: COLOURS.darkPurple },
  crossover: { room: '#c9e08c', corridor: '#6b8e23', text: '#3a5000' },
  banning: GREY,
  packing: GREY,
  custom: GREY,
};
