import { askedAbout, certificateOf, certifyGadgets, type GadgetCertificate } from '../../certify/certificates.js';
import { certifyLibrary, describeFault } from '../../certify/certified-library.js';
import { hallRules } from '../../certify/hall-rules.js';
import { describePorts, type CertifiedGadget } from '../../certify/certify.js';
import { counted } from '../../support/counted.js';
import { inputFile, JSON_OUTPUT, OUTPUT, type Command } from '../command.js';
import { EXIT } from '../failure.js';
import { drawFault, drawGadget } from '../gallery.js';
import { writeOutput } from '../output.js';
import { DEFAULT_FOLDER, eachFamily, FAMILY_OPTIONS, folderOption, gadgetOptionsFrom } from '../reduction-options.js';

export const command: Command = (parser) =>
  parser.command(
    'gadgets [gadgets]',
    'certify gadgets, print their port tables, and draw them',
    (options) =>
      inputFile(options, 'gadgets', 'a gadget file or folder of your own')
        .options({
          ...FAMILY_OPTIONS,
          out: folderOption('draw each gadget and each of its states into this folder'),
          json: JSON_OUTPUT,
          output: OUTPUT,
        })
        .example('$0 gadgets', 'certify the built-in gadgets of all families')
        .example('$0 gadgets --family rational --epsilon 3/10 --out gallery', 'and draw them')
        .example('$0 gadgets my.json', 'certify a gadget of your own'),
    async (args) => {
      const lines: string[] = [];
      const certificates: GadgetCertificate[] = [];
      for (const options of eachFamily(await gadgetOptionsFrom(args))) {
        if (options.family === 'hall') {
          const facts = await certifyGadgets(options);
          certificates.push(...facts);
          lines.push(`hall family, distance ${hallRules(options).distance}`, ...facts.flatMap(factLines));
          continue;
        }
        const library = await certifyLibrary(options);
        lines.push(`${library.family} family, distance ${library.distance}`);
        for (const gadget of askedAbout(library, options)) {
          certificates.push(certificateOf(gadget, library.scale));
          lines.push(summary(gadget));
          for (const [index, fault] of gadget.faults.entries()) {
            const picture = await drawFault(args.out ?? DEFAULT_FOLDER, gadget, index, library);
            lines.push(`      ${describeFault(fault, library.scale)}; see ${picture}`);
          }
          if (args.out !== undefined) await drawGadget(args.out, gadget, library);
        }
      }
      const certified = certificates.every((certificate) => certificate.certified);
      await writeOutput(
        args.output,
        `${args.json ? JSON.stringify({ certified, gadgets: certificates }) : lines.join('\n')}\n`,
      );
      if (!certified) process.exitCode = EXIT.failed;
    },
  );

function summary({ shape, vertices, faults }: CertifiedGadget): string {
  const rows = shape.states.map((state) => describePorts(shape, state.covers));
  const table =
    shape.ports.length > 0 ? `covers ${rows.join(' or ') || 'nothing'}` : counted(rows.length, 'corridor guard set');
  return verdictLine(faults.length === 0, shape.name, vertices, table);
}

function factLines({ certified, name, vertices, fact, faults }: GadgetCertificate): string[] {
  return [verdictLine(certified, name, vertices, fact!), ...faults.map(({ message }) => `      ${message}`)];
}

function verdictLine(certified: boolean, name: string, vertices: number, finding: string): string {
  return `  ${certified ? 'ok   ' : 'WRONG'} ${name.padEnd(17)} ${String(vertices).padStart(3)} vertices  ${finding}`;
}
