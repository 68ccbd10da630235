import { join } from 'node:path';
import { askedAbout, certificateOf, certifyGadgets, type GadgetCertificate } from '../../certify/certificates.js';
import { certifyLibrary, describeFault, type GadgetOptions } from '../../certify/certified-library.js';
import { distanceFor } from '../../certify/construction-options.js';
import { declare, inspectGadget } from '../../certify/inspect.js';
import { readUndeclaredGadgets } from '../../files/gadgets.js';
import { writeGadget } from '../../formats/json/gadget-writer.js';
import { isDeclared, type GadgetFile } from '../../gadgets/file.js';
import type { GadgetKind } from '../../gadgets/gadget.js';
import type { Construction } from '../../reduction/construction.js';
import { constructionOf } from '../../reduction/constructions.js';
import { describeGap } from '../../reduction/offices/placement/tile-set.js';
import { examples, inputFile, JSON_OUTPUT, OUTPUT, type Command } from '../command.js';
import { EXIT } from '../failure.js';
import {
  drawFacts,
  drawFault,
  drawGadget,
  GALLERY_OPTIONS,
  galleryOptionsFrom,
  type GalleryOptions,
} from '../gallery.js';
import { writeOutput } from '../output.js';
import { DEFAULT_FOLDER, eachFamily, FAMILY_OPTIONS, folderOption, refuseGadgetsIn } from '../reduction-options.js';
import { gadgetLine, verdictLine } from '../search/gadget-lines.js';

interface Report {
  readonly lines: string[];
  readonly certificates: (GadgetCertificate & { readonly servesAs?: GadgetKind[] })[];
}

type Look = GalleryOptions & { readonly out?: string };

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
          out: folderOption('draw each gadget and each of its states into this folder'),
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
      const { family, epsilon, distance } = args;
      const look = { ...galleryOptionsFrom(args), out: args.out };
      refuseGadgetsIn(family, args.gadgets);
      const drafts = args.gadgets === undefined ? undefined : await readUndeclaredGadgets(args.gadgets, family);
      const gadgets = drafts && (await Promise.all(drafts.map((draft) => declare(draft, { epsilon, distance }))));
      const asking = gadgets?.filter(({ kind }, index) => kind === 'custom' || !isDeclared(drafts![index])) ?? [];

      const reports: Report[] = [];
      for (const options of eachFamily({ family, epsilon, distance, gadgets })) {
        const construction = constructionOf(options.family!);
        reports.push(
          await (construction.facts ? reportOnFacts(construction, options, look) : reportOn(options, asking, look)),
        );
      }
      const certificates = reports.flatMap((report) => report.certificates);
      const certified = certificates.every((certificate) => certificate.certified);
      const text = reports.flatMap((report) => report.lines).join('\n');
      await writeOutput(args.output, `${args.json ? JSON.stringify({ certified, gadgets: certificates }) : text}\n`);
      if (!certified) process.exitCode = EXIT.failed;
    },
  );

/** The gadgets in `asking` are also told which kinds they could serve as. */
async function reportOn(options: GadgetOptions, asking: readonly GadgetFile[], look: Look): Promise<Report> {
  const library = await certifyLibrary(options);
  const { lines, certificates }: Report = {
    lines: [`${library.family} family, distance ${library.distance}`],
    certificates: [],
  };
  const gadgets = askedAbout(library, options);
  for (const gadget of gadgets) {
    const { file } = gadget;
    lines.push(gadgetLine(gadget));
    for (const [index, fault] of gadget.faults.entries()) {
      const picture = await drawFault(look.out ?? DEFAULT_FOLDER, gadget, index, library, look);
      lines.push(`      ${describeFault(fault, library.scale)}; see ${picture}`);
    }
    const isAsking = asking.some(({ name, family }) => name === file.name && family === file.family);
    const uses = isAsking ? (await inspectGadget(file, options)).servesAs : undefined;
    if (uses) lines.push(...(await offer(uses, look.out)));
    certificates.push({ ...certificateOf(gadget, library.scale), servesAs: uses?.map(({ kind }) => kind) });
    if (look.out !== undefined) await drawGadget(look.out, gadget, library, look);
  }
  const gap = gadgets.length > 1 && describeGap(library);
  if (gap) lines.push(`  ${gap}`);
  return { lines, certificates };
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

async function reportOnFacts(construction: Construction, options: GadgetOptions, look: Look): Promise<Report> {
  const certificates = await certifyGadgets(options);
  const lines = certificates.flatMap(({ certified, name, vertices, fact, faults }) => [
    verdictLine(certified, name, vertices, fact!),
    ...faults.map(({ message }) => `      ${message}`),
  ]);
  if (look.out !== undefined) await drawFacts(look.out, construction.family, look);
  const distance = distanceFor(construction, options);
  const heading = `${construction.family} family${distance === undefined ? '' : `, distance ${distance}`}`;
  return { lines: [heading, ...lines], certificates };
}
