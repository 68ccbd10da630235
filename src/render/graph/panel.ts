// The drawing of the incidence graph, as marks.
import type { Box } from '../../geometry/polygon.js';
import type { Provenance } from '../../reduction/instance.js';
import { sourceLiteral } from '../../reduction/names.js';
import { gadgetName, gadgetRole } from '../offices/names.js';
import { COMFORTABLE, type Panel } from '../scene/layout.js';
import { lettered } from '../scene/marks.js';
import { COLOURS, GADGET_TONES } from '../scene/palette.js';
import { clamp, type Flat, type Label, type Lines, type Mark, type Sheet } from '../scene/scene.js';
import { textWidth } from '../scene/text.js';
import { drawGraph } from './drawing.js';

/** In pixels: from node to node where there is a choice, and from the outermost nodes to the edge of the panel. */
const PITCH = 72;
const MARGIN = 30;

interface GraphOptions {
  /** The width and height to fill, in pixels. */
  readonly size?: readonly number[];
  /** Puts this gadget's node in the middle, and leaves out what does not fit. */
  readonly crop?: number;
  readonly labelled: boolean;
  /** The room that it must fit into, if it has no `size`. */
  readonly limit?: Sheet;
}

export function graphPanel(provenance: Provenance, { size, crop, labelled, limit }: GraphOptions): Panel {
  const drawing = drawGraph(provenance);
  const most = limit ? [limit.width - MARGIN, limit.height] : [Infinity, Infinity];
  const [width, height] = size ?? drawing.size.map((steps, axis) => Math.min(steps * PITCH + 2 * MARGIN, most[axis]));
  const pitches = [width, height].map((length, axis) =>
    crop === undefined ? (length - 2 * MARGIN) / Math.max(1, drawing.size[axis]) : PITCH,
  );
  const place = (spot: readonly number[]): number[] => spot.map((steps, axis) => steps * pitches[axis]);
  const [x, y] = place(crop === undefined ? drawing.size.map((steps) => steps / 2) : drawing.spots[crop]);
  const window: Box = [x - width / 2, y - height / 2, x + width / 2, y + height / 2];

  const radius = Math.min(0.36 * Math.min(...pitches), 0.6 * MARGIN);
  const lines = drawing.edges.map(({ literal, line }) => ({ literal, line: line.flatMap(place) }));
  const nodes = NODE_KINDS.flatMap((kind) => {
    const labels = provenance.gadgets.flatMap((gadget, index) => {
      if (gadgetRole(provenance, gadget) !== kind) return [];
      const text = kind === 'crossover' ? '×' : gadgetName(provenance, gadget);
      const [left, up] = place(drawing.spots[index]);
      return text ? [{ x: left, y: up, text }] : [];
    });
    return nodeMarks(kind, labels, radius).slice(0, labelled ? 2 : 1);
  });
  const lineWidth = clamp((0.6 * Math.max(width, height)) / COMFORTABLE, Math.min(1.6, radius / 3), radius / 2);
  return { window, pixel: 1, marks: [...edgeMarks(provenance, lines, lineWidth), ...nodes] };
}

const NODE_KINDS = ['variable', '3-clause', '2-clause', 'crossover'] as const;

function nodeMarks(kind: (typeof NODE_KINDS)[number], labels: Label[], radius: number): [nodes: Mark, names: Mark] {
  const { room, text } = GADGET_TONES[kind];
  const size = (1.7 * radius) / labels.reduce((widest, label) => Math.max(widest, textWidth(label.text)), radius / 10);
  return [
    {
      kind: 'symbols',
      layer: 'nodes',
      shape: kind === 'variable' ? 'disc' : 'square',
      radius,
      points: labels.flatMap(({ x, y }) => [x, y]),
      style: { name: `${kind} node`, fill: room, stroke: text, lineWidth: radius / 13 },
      legend: kind,
    },
    lettered('node label', labels, size, COLOURS.ink),
  ];
}

export function edgeMarks(
  provenance: Provenance,
  edges: { literal: number; line: Flat }[],
  lineWidth: number,
): Lines[] {
  const signOf = (literal: number): number => literal && Math.sign(sourceLiteral(provenance, literal) || literal);
  const withSign = (sign: number, legend: string, stroke: string): Lines => ({
    kind: 'lines',
    layer: 'wires',
    lines: edges.filter(({ literal }) => signOf(literal) === sign).map(({ line }) => line),
    style: { name: legend, stroke, lineWidth, dashed: sign < 0 },
    legend,
  });
  return [
    withSign(1, 'positive literal', COLOURS.ink),
    withSign(-1, 'negative literal', COLOURS.ink),
    withSign(0, 'joins components', COLOURS.purple),
  ];
}
