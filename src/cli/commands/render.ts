import { basename, extname } from 'node:path';
import { InputError } from '../../support/errors.js';
import { readInstance, readSolution } from '../../files/read.js';
import type { Instance } from '../../reduction/instance.js';
import { provenanceFor, STAGES, type FigureOptions } from '../../render/scene/figure.js';
import { findGadget, findVertex } from '../../render/scene/lookup.js';
import { examples, inputFile, integerOption, OUTPUT, TEXT, type Command } from '../command.js';
import { warn, writeOutput } from '../output.js';

const FORMATS = ['svg', 'png', 'tikz', 'ipe', 'html'] as const;
type Format = (typeof FORMATS)[number];

const SYNONYMS = new Map<string, Format>([
  ['tex', 'tikz'],
  ['htm', 'html'],
]);

/** The flags that the page has its own controls for. */
const FIGURE_FLAGS = ['stage', 'crop', 'visibility', 'closest-pair', 'labels', 'legend', 'width'] as const;

/** In characters of TikZ, which is about 24,000 vertices. TeX Live's pdflatex runs out of memory soon after. */
const TEX_CAPACITY = 1_200_000;

export const command: Command = (parser) =>
  parser.command(
    'render <polygon>',
    'draw a polygon as SVG, PNG, TikZ, Ipe or an interactive page',
    (options) =>
      inputFile(options, 'polygon', 'an instance or a polygon')
        .options({
          output: { ...OUTPUT, describe: 'write to this file; its ending chooses the format' },
          format: { ...TEXT, describe: `${FORMATS.join(', ')}; the default is by the ending, or svg` },
          solution: { ...TEXT, describe: "show this solution's guards, and what they leave unseen" },
          'closest-pair': { type: 'boolean', describe: 'show a shortest path between the two closest guards' },
          visibility: { ...TEXT, describe: 'show what the vertex at X,Y sees' },
          stage: { ...TEXT, choices: STAGES, describe: 'which step of the reduction to show' },
          crop: { ...TEXT, describe: 'show only one gadget: a label (x3, C2), a kind (bend) or an index' },
          title: { ...TEXT, describe: 'print this above the picture' },
          labels: { type: 'boolean', describe: 'label gadgets and wires (--no-labels omits them)' },
          legend: { type: 'boolean', describe: 'add a legend (--no-legend omits it)' },
          width: integerOption('width', 'in pixels for SVG and PNG, in points for TikZ and Ipe', 1),
        })
        .example(
          examples({
            '$0 render I.json --solution S.json -o P.svg': 'the polygon with its guards',
            '$0 render I.json -o page.html': 'a page to explore the reduction in',
            '$0 render I.json --stage all -o stages.tex': 'graph, gadgets and polygon, in TikZ',
            '$0 render I.json --crop x1 -o x1.ipe': "one variable's gadget, for Ipe",
            '$0 render office.json --visibility=-2,5 -o seen.png': 'what one vertex sees',
          }),
        ),
    async (args) => {
      const format = chooseFormat(args.format, args.output);
      const misplaced = format === 'html' && FIGURE_FLAGS.find((flag) => args[flag] !== undefined);
      if (misplaced) {
        const flag = args[misplaced] === false ? `no-${misplaced}` : misplaced;
        throw new InputError(`--${flag} is for figures; the HTML page has its own controls`);
      }
      if (args.closestPair && args.solution === undefined) throw new InputError('--closest-pair needs --solution');
      if (args.polygon === '-' && args.solution === '-') {
        throw new InputError('the polygon and the solution cannot both come from standard input');
      }
      if ((args.stage === 'graph' || args.stage === 'gadgets') && (args.solution ?? args.visibility) !== undefined) {
        throw new InputError(
          `--stage ${args.stage} has no polygon for guards or regions; choose --stage polygon or all`,
        );
      }

      const instance = await readInstance(args.polygon, { warn });
      const solution = args.solution === undefined ? undefined : await readSolution(args.solution, instance.polygon);
      const shown = { title: args.title, guards: solution?.guards, phases: solution?.phases };
      if (format === 'html') {
        const { renderHtml } = await import('../../render/page/html.js');
        const title = args.title ?? (args.polygon === '-' ? undefined : basename(args.polygon));
        const distance = solution?.distance ?? instance.distance ?? solution?.dispersion;
        return writeOutput(args.output, renderHtml(instance, { ...shown, title, distance }));
      }

      const { stage, crop, visibility, closestPair, labels, legend, width } = args;
      if (closestPair && solution!.guards.length < 2) warn('there is no closest pair among fewer than two guards');
      const figure = await draw(format, instance, {
        ...shown,
        stage,
        closestPair,
        labels,
        legend,
        width,
        crop: crop === undefined ? undefined : findGadget(provenanceFor(instance, '--crop'), crop, '--crop'),
        visibility: visibility === undefined ? undefined : findVertex(instance.polygon, visibility, '--visibility'),
      });
      if (format === 'tikz' && figure.length > TEX_CAPACITY) {
        warn("this figure may not fit into pdflatex's memory; a --crop is smaller, and Ipe and SVG have no such limit");
      }
      await writeOutput(args.output, figure);
    },
  );

function chooseFormat(flag: string | undefined, path = '-'): Format {
  const name = (flag ?? (extname(path).slice(1) || 'svg')).toLowerCase();
  const format = SYNONYMS.get(name) ?? FORMATS.find((known) => known === name);
  if (format === 'png' && path === '-' && process.stdout.isTTY) {
    throw new InputError('a PNG is not for a terminal; give -o FILE.png');
  }
  if (format) return format;
  if (flag !== undefined) throw new InputError(`--format: expected one of ${FORMATS.join(', ')}, but found "${flag}"`);
  throw new InputError(
    `cannot tell the format of ${path}: end it in .svg, .png, .tex, .ipe or .html, or give --format`,
  );
}

async function draw(
  format: Exclude<Format, 'html'>,
  instance: Instance,
  options: FigureOptions,
): Promise<string | Uint8Array> {
  switch (format) {
    case 'svg':
      return (await import('../../render/writers/svg.js')).renderSvg(instance, options);
    case 'png':
      return (await import('../../render/writers/png.js')).renderPng(instance, options);
    case 'tikz':
      return (await import('../../render/writers/tikz.js')).renderTikz(instance, options);
    case 'ipe':
      return (await import('../../render/writers/ipe.js')).renderIpe(instance, options);
  }
}
