import { expect, test } from 'vitest';
import { COLOURS, GADGET_TONES } from '../../../src/render/scene/palette.js';
import { difference, rgb, VISIONS } from './colour-vision.js';

const tones = [...new Set(Object.values(GADGET_TONES))];
const floors = [COLOURS.corridor, COLOURS.wire, COLOURS.trueWire, ...tones.flatMap((t) => [t.room, t.corridor])];
const within = (colours: string[]) => colours.flatMap((a, i) => colours.slice(i + 1).map((b) => [a, b]));

const apart = (a: string, b: string) =>
  Math.min(...Object.values(VISIONS).map((vision) => difference(rgb(a), rgb(b), vision)));

test.each([
  ['kinds of gadget', 10, within(tones.map(({ room }) => room))],
  ['rooms and their corridors', 20, tones.map(({ room, corridor }) => [room, corridor])],
  ['unseen floor and any other', 20, floors.map((floor) => [COLOURS.unseen, floor])],
  ['true and false wires', 15, [[COLOURS.wire, COLOURS.trueWire]]],
  [
    'covered wires, uncovered wires, floor that must be seen, and gaps',
    15,
    within([COLOURS.trueWire, COLOURS.wire, COLOURS.stub, COLOURS.mustSee, COLOURS.gap]),
  ],
  ['guards of the three phases', 30, within([COLOURS.guard, COLOURS.ink, COLOURS.blue])],
  ['labels and the rooms they are in', 35, tones.map(({ room, text }) => [room, text])],
])('colour-blind readers can tell apart %s', (_, least, pairs) => {
  expect(pairs.filter(([a, b]) => apart(a, b) < least)).toEqual([]);
});

test('a visibility region shows on any floor, by its tint or by its outline', () => {
  const contrast = (floor: string) => Math.max(apart(COLOURS.region, floor), apart(COLOURS.regionEdge, floor));
  expect(floors.filter((floor) => contrast(floor) < 25)).toEqual([]);
});

test('true, false and unseen wires differ in grey, and so do a corridor and floor that must be seen', () => {
  const lightness = (hex: string) => {
    const [r, g, b] = [1, 3, 5].map((at) => (parseInt(hex.slice(at, at + 2), 16) / 255) ** 2.2);
    return 116 * Math.cbrt(0.2126 * r + 0.7152 * g + 0.0722 * b) - 16;
  };
  const [lit, unlit, unseen] = [COLOURS.trueWire, COLOURS.wire, COLOURS.unseen].map(lightness);
  expect(Math.min(lit - unlit, unlit - unseen)).toBeGreaterThan(30);
  expect(lightness(COLOURS.stub) - lightness(COLOURS.mustSee)).toBeGreaterThan(10);
});

test('the model finds the classic confusion of red and green', () => {
  const [red, green] = [rgb('#c05030'), rgb('#708020')];
  expect(difference(red, green, VISIONS.typical)).toBeGreaterThan(50);
  expect(difference(red, green, VISIONS.deuteranopia)).toBeLessThan(10);
});
