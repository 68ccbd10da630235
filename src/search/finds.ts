// Between the search's shapes and gadget files. Nothing leaves the search without the certifier's word.
import { inOldestVersion } from '../formats/json/gadget-writer.js';
import { cellsIn, cutIntoBoxes, layoutOf } from '../gadgets/cells.js';
import { claimsOf, portsIn, type GadgetFile } from '../gadgets/file.js';
import { bodyOf, type Outline } from '../gadgets/geometry.js';
import { hull } from '../geometry/box.js';
import { poseBox, posePort } from '../gadgets/pose.js';
import { CheckError } from '../support/errors.js';
import { certifyGadgets, type GadgetCertificate } from '../certify/certificates.js';
import type { Find, Wanted } from './wanted.js';

/** The file of a find. A fault in it would be one of the search's own evaluator. */
export async function certifiedFileOf(wanted: Wanted, { outline }: Find): Promise<GadgetFile> {
  const file = fileOf(wanted, outline);
  const { faults } = await certificateFor(file);
  if (faults.length === 0) return file;
  throw new CheckError(`the certifier rejects the ${wanted.name} that the search found: ${faults[0].message}`);
}

/** The shape to start from, if it is right already. */
export async function givenFind(wanted: Wanted): Promise<Find | undefined> {
  const outline = wanted.given;
  if (!outline) return undefined;
  const { certified, vertices } = await certificateFor(fileOf(wanted, outline));
  return certified ? { outline, bends: 0, vertices, cells: bodyOf(outline).flatMap(cellsIn).length } : undefined;
}

async function certificateFor(file: GadgetFile): Promise<GadgetCertificate> {
  const [certificate] = await certifyGadgets({ gadgets: [file] });
  return certificate;
}

/** With its lower left corner at the origin. */
export function fileOf({ name, kind, office, distance, ports, table }: Wanted, outline: Outline): GadgetFile {
  const [x0, y0] = hull(bodyOf(outline));
  const pose = { x: 0 - x0, y: 0 - y0, orientation: 0 };
  const rooms = outline.rooms.map((box) => poseBox(pose, box));
  const layout = layoutOf({
    rooms: office ? rooms : cutIntoBoxes(rooms.flatMap(cellsIn)),
    corridors: outline.corridors.map((box) => poseBox(pose, box)),
    ports: outline.ports.map((port, index) => ({ ...posePort(pose, port), name: ports[index] })),
  });
  const rows = claimsOf(table, ports.length).allowed.map((set) => portsIn(set).map((port) => ports[port]));
  return inOldestVersion({ name, family: office ? 'integer' : 'polyomino', kind, distance, ...layout, table: rows });
}
