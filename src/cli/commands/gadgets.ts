import { join } from 'node:path';
import { describeFault } from '../../certify/certified-library.js';
import { reviewGadgets, type Reviewed } from '../../certify/review.js';
import { readUndeclaredGadgets } from '../../files/gadgets.js';
import { writeGadget } from '../../formats/json/gadget-writer.js';
import type { GadgetFile } from '../../gadgets/file.js';
import { examples, inputFile, JSON_OUTPUT, OUTPUT, type Command } from '../command.js';
import { EXIT } from '../failure.js';
import { drawFault, drawGadget, GALLERY_OPTIONS, galleryOptionsFrom, type GalleryOptions } from '../gallery.js';
import { writeOutput } from '../output.js';
import { DEFAULT_FOLDER, FAMILY_OPTIONS, folderOption, refuseGadgetsIn } from '../reduction-options.js';
import { gadgetLine, verdictLine } from '../search/gadget-lines.js';

export const command: Command = (parser) =>
  parser.command(
    'gadgets [gadgets]',
    'certify gadgets, print their port tables, and draw them',
    (options) =>
      inputFile(options, 'gadgets', 'a gadget file or folder of your own, or a polyomino as rows of text')
        .options({
          ...FAMILY_OPTIONS,
          distance: {
            ...FAMILY_OPTIONS.distance,
            describe: 'as for compile, or of a shape that declares no kind or table',
          },
          out: folderOption('draw each gadget, and each of its states and proofs, into this folder'),
          ...GALLERY_OPTIONS,
          json: JSON_OUTPUT,
          output: OUTPUT,
        })
        .example(
          examples({
            '$0 gadgets': 'certify the built-in gadgets of all families',
            '$0 gadgets --family integer --out figures --format tikz': 'and draw them',
            '$0 gadgets my.json': 'certify a gadget of your own',
            '$0 gadgets shape.txt --distance 5': 'ask what table a shape has, and what it could serve as',
          }),
        ),
    async (args) => {
      const { family, epsilon, distance, out } = args;
      const look = galleryOptionsFrom(args);
      refuseGadgetsIn(family, args.gadgets);
      const gadgets = args.gadgets === undefined ? undefined : await readUndeclaredGadgets(args.gadgets, family);

      const reviews = await reviewGadgets({ family, epsilon, distance, gadgets });

      const lines: string[] = [];
      for (const review of reviews) {
        lines.push(`${review.family} family${review.distance === undefined ? '' : `, distance ${review.distance}`}`);
        for (const each of review.reviewed) lines.push(...(await reportOn(each, out, look)));
        if (review.lack) lines.push(`  ${review.lack}`);
      }
      const certificates = reviews
        .flatMap(({ reviewed }) => reviewed)
        .map(({ certificate, servesAs }) => ({ ...certificate, servesAs: servesAs?.map(({ kind }) => kind) }));
      const certified = certificates.every((certificate) => certificate.certified);
      const text = args.json ? JSON.stringify({ certified, gadgets: certificates }) : lines.join('\n');
      await writeOutput(args.output, `${text}\n`);
      if (!certified) process.exitCode = EXIT.failed;
    },
  );

/** It saves the pictures of faults, and with a folder all the others too. */
async function reportOn(reviewed: Reviewed, folder: string | undefined, look: GalleryOptions): Promise<string[]> {
  const { certificate, gadget, servesAs } = reviewed;
  if (folder !== undefined) await drawGadget(folder, reviewed, look);
  if (!gadget) {
    const { certified, name, vertices, fact, faults } = certificate;
    return [verdictLine(certified, name, vertices, fact!), ...faults.map(({ message }) => `      ${message}`)];
  }
  const lines = [gadgetLine(gadget)];
  for (const [index, fault] of gadget.faults.entries()) {
    const path = await drawFault(folder ?? DEFAULT_FOLDER, gadget, index, gadget.measures, look);
    lines.push(`      ${describeFault(fault, gadget.measures.scale)}; see ${path}`);
  }
  return servesAs ? [...lines, ...(await offer(servesAs, folder))] : lines;
}

/** Given a folder, it saves a declared file for each use. */
async function offer(uses: readonly GadgetFile[], folder?: string): Promise<string[]> {
  if (uses.length === 0) return ['      it could serve as none of the kinds that a reduction needs'];
  const lines = [`      it could serve as a ${uses.map(({ kind }) => kind).join(' or a ')}`];
  if (folder === undefined) return lines;
  for (const use of uses) {
    const name = `${use.name.slice(0, 54)}-${use.kind}`;
    const path = join(folder, `${name}.json`);
    await writeOutput(path, writeGadget({ ...use, name }));
    lines.push(`      saved as ${path}`);
  }
  return lines;
}
