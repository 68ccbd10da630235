// The steps before the polygon, redrawn from where the gadgets and wires ended up.
import type { PlacedGadget, Provenance, Wire } from '../reduction/instance.js';
import { poseBox, posePort } from '../reduction/pose.js';
import { gadgetBounds, gadgetMarks } from './floor.js';
import { gadgetName, gadgetRole, sourceLiteral } from './names.js';
import { COLOURS, GADGET_TONES } from './palette.js';
import { centreOf, grown } from './projection.js';
import type { Gauge, Lines, Mark } from './scene.js';
import { textWidth } from './text.js';

/** The rectilinear drawing of the incidence graph. */
export function graphMarks(provenance: Provenance, gauge: Gauge, labelled: boolean): Mark[] {
  const { gadgets } = provenance;
  const hubs = gadgets.map((gadget) => hubOf(provenance, gadget));
  const edges = edgeMarks(provenance, gauge, (wire) => {
    const [from, to] = endsOf(provenance, wire);
    const [start, end] = [hubs[wire.from], hubs[wire.to]];
    const turns = from[0] === to[0] ? [from[0], start[1], to[0], end[1]] : [start[0], from[1], end[0], to[1]];
    return [...start, ...turns, ...end];
  });

  const radius = Math.max(2 * gauge.unit, 11 * gauge.pixel);
  const nodes = (['variable', '3-clause', '2-clause'] as const).flatMap((kind): Mark[] => {
    const labels = gadgets.flatMap((gadget, index) => {
      const text = gadgetRole(provenance, gadget) === kind && gadgetName(provenance, gadget);
      return text ? [{ x: hubs[index][0], y: hubs[index][1], text }] : [];
    });
    const { room, text } = GADGET_TONES[kind];
    const size = (1.6 * radius) / labels.reduce((widest, label) => Math.max(widest, textWidth(label.text)), 1.4);
    return [
      {
        kind: 'symbols',
        layer: 'nodes',
        shape: kind === 'variable' ? 'disc' : 'square',
        radius,
        points: labels.flatMap(({ x, y }) => [x, y]),
        style: { fill: room, stroke: text, lineWidth: radius / 11 },
        legend: kind,
      },
      {
        kind: 'labels',
        layer: 'labels',
        align: 'centre',
        size,
        labels: labelled ? labels : [],
        style: { fill: COLOURS.ink },
      },
    ];
  });
  return [...edges, ...nodes];
}

/** Each gadget in a frame, with lines where the wires will be. */
export function placementMarks(provenance: Provenance, gauge: Gauge): Mark[] {
  const frames = provenance.gadgets.flatMap((gadget) => grown(gadgetBounds(provenance, gadget), 0.45 * gauge.unit));
  const outline = { stroke: COLOURS.ink, lineWidth: 0.45 * gauge.pixel };
  return [
    {
      kind: 'boxes',
      layer: 'frames',
      boxes: frames,
      style: { fill: '#f8f9fa', stroke: COLOURS.corridor, lineWidth: 0.5 * gauge.pixel },
    },
    ...edgeMarks(provenance, gauge, (wire) => endsOf(provenance, wire).flat()),
    ...gadgetMarks(provenance).map((mark) => ({ ...mark, style: { ...mark.style, ...outline } })),
  ];
}

function edgeMarks(provenance: Provenance, { pixel }: Gauge, route: (wire: Wire) => number[]): Lines[] {
  const signOf = ({ literal }: Wire): number => literal && Math.sign(sourceLiteral(provenance, literal) || literal);
  const edges = (sign: number, legend: string, stroke: string): Lines => ({
    kind: 'lines',
    layer: 'wires',
    lines: provenance.wires.filter((wire) => signOf(wire) === sign).map(route),
    style: { stroke, lineWidth: 1.4 * pixel, dashed: sign < 0 },
    legend,
  });
  return [
    edges(1, 'positive literal', COLOURS.ink),
    edges(-1, 'negative literal', COLOURS.ink),
    edges(0, 'joins components', COLOURS.purple),
  ];
}

function endsOf({ shapes, gadgets }: Provenance, wire: Wire): [x: number, y: number][] {
  const middle = (gadget: PlacedGadget, port: number): [number, number] =>
    centreOf(poseBox(gadget, shapes[gadget.shape].ports[port].mouth));
  return [middle(gadgets[wire.from], wire.fromPort), middle(gadgets[wire.to], wire.toPort)];
}

/** Where a gadget's wires meet: in line with its middle port on each axis, or else with its main room. */
function hubOf({ shapes }: Provenance, gadget: PlacedGadget): number[] {
  const shape = shapes[gadget.shape];
  const ports = shape.ports.map((port) => posePort(gadget, port));
  return centreOf(poseBox(gadget, shape.rooms[0])).map((fallback, axis) => {
    const across = ports.filter((port) => port.side % 2 !== axis).map((port) => centreOf(port.mouth)[axis]);
    across.sort((a, b) => a - b);
    return across.length === 0 ? fallback : (across[across.length >> 1] + across[(across.length - 1) >> 1]) / 2;
  });
}
