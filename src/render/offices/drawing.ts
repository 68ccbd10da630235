import { isTrue } from '../../formula/cnf.js';
import { bodyOf } from '../../gadgets/geometry.js';
import { posePoint } from '../../gadgets/pose.js';
import { grown } from '../../geometry/box.js';
import type { Provenance } from '../../reduction/instance.js';
import { gadgetPart } from '../../reduction/offices/parts.js';
import { counted } from '../../support/counted.js';
import { InputError, option } from '../../support/errors.js';
import { edgeMarks, graphPanel } from '../graph/panel.js';
import type { Drawing, Drawn } from '../scene/drawing.js';
import { framed, type Frame } from '../scene/frame.js';
import { heightOf, widthOf } from '../scene/layout.js';
import { shaded } from '../scene/marks.js';
import { outlineOf, wallMark } from '../scene/outlines.js';
import { COLOURS } from '../scene/palette.js';
import type { Gauge, Labels, Mark, Sheet } from '../scene/scene.js';
import { gadgetMarks, wireBoxes, wireLine } from './floor.js';
import { officeLabels } from './labels.js';
import { findGadget } from './names.js';
import { overviewMarks } from './overview.js';

/** In units: what a crop shows around its gadget. */
const SURROUNDINGS = 4.5;

export function officeDrawing({ polygon, provenance }: Drawn): Partial<Drawing> {
  const { shapes, gadgets, wires } = provenance;
  const mouth = shapes.find(({ ports }) => ports.length > 0)?.ports[0].mouth;
  const unit = mouth ? mouth[2] - mouth[0] + mouth[3] - mouth[1] : polygon.scale;
  const labels = (frame: Frame, sheet?: Sheet): Labels[] => officeLabels(provenance, frame, sheet);

  return {
    ...(mouth && { unit: () => unit }),
    caption:
      'Corridors join the gadgets. A variable’s guards see the wires of its true literals, and a clause can see all of its wires but one.',
    steps: {
      graph: {
        name: 'Graph',
        caption:
          'The formula is rewritten as P3SAT, in which each variable is joined to its clauses and no two lines cross.',
        inPlace: false,
        panel({ stage, gadget: crop, labels: labelled = true }, frame, sheet) {
          const room = framed(frame, polygon, []);
          const size = stage === 'all' || crop !== undefined ? [widthOf(room), heightOf(room)] : undefined;
          return graphPanel(provenance, { size, crop, labelled, limit: sheet.fixed ? sheet : undefined });
        },
      },
      gadgets: {
        name: 'Gadgets',
        caption: 'Each node and each bend becomes a gadget: a few rooms that leave their guards only certain choices.',
        inPlace: true,
        panel: (view, frame, sheet) =>
          framed(frame, polygon, [
            ...overviewMarks(provenance, {}, frame.glance),
            ...placementMarks(provenance, frame.gauge),
            ...(view.labels === false ? [] : labels(frame, sheet)),
          ]),
      },
    },
    crop(name) {
      const gadget = typeof name === 'string' ? findGadget(provenance, name, option('crop')) : name;
      if (!gadgets[gadget]) {
        throw new InputError(
          `there is no gadget ${gadget}: the instance has ${counted(gadgets.length, 'gadget')}, counted from 0`,
        );
      }
      return { box: grown(gadgetPart(provenance, gadgets[gadget]).box, SURROUNDINGS * unit), gadget, tight: true };
    },
    ...(gadgets.length > 0 && {
      floor: (assigned) => [
        ...gadgetMarks(provenance),
        shaded('wires', wireBoxes(provenance, wires), COLOURS.wire, assigned ? 'false wire' : 'wire', 'wire'),
      ],
    }),
    truth({ values }) {
      const lit = values && wires.filter(({ literal }) => literal !== 0 && isTrue(literal, values));
      return lit ? [shaded('wires', wireBoxes(provenance, lit), COLOURS.trueWire, 'true wire')] : [];
    },
    beneath: (story, glance) => overviewMarks(provenance, story, glance),
    labels,
    // A wire is guarded at the variable's end while its literal is true.
    slides: (before, now) =>
      wires
        .filter(({ literal }) => literal !== 0 && isTrue(literal, before) !== isTrue(literal, now))
        .map((wire) => {
          const [ax, ay, bx, by] = wireLine(provenance, wire);
          return isTrue(wire.literal, now) ? [bx, by, ax, ay] : [ax, ay, bx, by];
        }),
  };
}

/** The gadgets, with lines where the wires will be. */
function placementMarks(provenance: Provenance, gauge: Gauge): Mark[] {
  const { shapes, gadgets, wires } = provenance;
  const lines = wires.map((wire) => ({ literal: wire.literal, line: wireLine(provenance, wire) }));
  const outlines = shapes.map((shape) => outlineOf(bodyOf(shape)));
  const walls = gadgets.flatMap((gadget) =>
    outlines[gadget.shape].map((ring) => ring.flatMap((x, i) => (i & 1 ? [] : posePoint(gadget, x, ring[i + 1])))),
  );
  const lineWidth = Math.min(1.4 * gauge.pixel, gauge.unit);
  return [...edgeMarks(provenance, lines, lineWidth), ...gadgetMarks(provenance), wallMark(walls, gauge)];
}
