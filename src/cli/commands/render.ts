import { basename, extname } from 'node:path';
import { readInstance, readSolution } from '../../files/read.js';
import type { Solution } from '../../formats/json/solution.js';
import type { Assignment } from '../../formula/cnf.js';
import { parseExact } from '../../geometry/exact.js';
import type { Guard } from '../../geometry/guards.js';
import { withReduction } from '../../reduction/custom/builder.js';
import { isCompiled, type Instance } from '../../reduction/instance.js';
import { instanceFigure, STAGES } from '../../render/scene/figure.js';
import { findAssignment, findGuard } from '../../render/scene/lookup.js';
import { compiledFor } from '../../render/scene/story.js';
import type { Explanation } from '../../solver/explain/explanation.js';
import { counted } from '../../support/counted.js';
import { CheckError, InputError } from '../../support/errors.js';
import { examples, inputFile, OUTPUT, pointIn, TEXT, type Command } from '../command.js';
import { formatOf } from '../files/endings.js';
import { FIGURE_FORMATS, formatNamed, LOOK_OPTIONS, SYMBOLIC, writeFigure } from '../gallery-formats.js';
import { warn, writeOutput } from '../output.js';
import { polygonOptions, withPolygonOptions } from '../polygon-options.js';
import { REDUCTION, reductionFrom } from '../reduction-flag.js';
import { POINT_GUARDS } from '../solving/point-guards.js';

const FORMATS = [...FIGURE_FORMATS, 'html'] as const;

/** The flags that the page has its own controls for. */
const FIGURE_FLAGS = [
  'stage',
  'crop',
  'visibility',
  'closest-pair',
  'formula',
  'schematic',
  'labels',
  'legend',
  'symbolic',
  'width',
  'scale',
] as const;

export const command: Command = (parser) =>
  parser.command(
    'render <polygon>',
    'draw a polygon as SVG, PNG, TikZ, Ipe or an interactive page',
    (options) =>
      withPolygonOptions(inputFile(options, 'polygon', 'an instance or a polygon'))
        .options({
          output: { ...OUTPUT, describe: 'write to this file; its ending chooses the format' },
          format: { ...TEXT, describe: `${FORMATS.join(', ')}; the default is by the ending, or svg` },
          solution: { ...TEXT, describe: "show this solution's guards, and what they leave unseen" },
          assignment: { ...TEXT, describe: "show the guards for these true literals, such as '1 -2 3'" },
          reduction: REDUCTION,
          formula: { type: 'boolean', describe: 'print the formula above the polygon' },
          'closest-pair': { type: 'boolean', describe: 'show a shortest path between the two closest guards' },
          visibility: { ...TEXT, describe: 'show what the vertex at X,Y sees or, with point guards, the point' },
          'point-guards': POINT_GUARDS,
          stage: { ...TEXT, choices: STAGES, describe: 'which step of the reduction to show' },
          crop: { ...TEXT, describe: 'show only a box (X0,Y0,X1,Y1), a variable (x3), a clause (C2), or a gadget' },
          schematic: {
            type: 'boolean',
            describe: 'shorten long stretches, so that all can be read (--no-schematic never does)',
          },
          title: { ...TEXT, describe: 'print this above the picture' },
          ...LOOK_OPTIONS,
          symbolic: SYMBOLIC,
        })
        .example(
          examples({
            '$0 render I.json --solution S.json -o P.svg': 'the polygon with its guards',
            "$0 render I.json --assignment '1 -2 3' --formula -o P.svg": 'the guards of any assignment',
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
      const hasGuards = (args.solution ?? args.assignment) !== undefined;
      if (args.solution !== undefined && args.assignment !== undefined) {
        throw new InputError('--solution and --assignment both give the guards; choose one of them');
      }
      if (args.closestPair && !hasGuards) throw new InputError('--closest-pair needs --solution or --assignment');
      if (args.polygon === '-' && args.solution === '-') {
        throw new InputError('the polygon and the solution cannot both come from standard input');
      }
      if ((args.stage === 'graph' || args.stage === 'gadgets') && (hasGuards || args.visibility !== undefined)) {
        throw new InputError(
          `--stage ${args.stage} has no polygon for guards or regions; choose --stage polygon or all`,
        );
      }

      const stored = await readInstance(args.polygon, { ...polygonOptions(args), warn });
      const instance = withReduction(stored, await reductionFrom(args));
      const asked = args.pointGuards ?? instance.pointGuards;
      const reading = { pointGuards: asked ?? ('stated' as const) };
      const solution =
        args.solution === undefined
          ? undefined
          : await readSolution(args.solution, instance.polygon, { ...reading, warn });
      const pointGuards = asked ?? solution?.pointGuards;
      const unsatisfiable = solution && refutes(solution, instance);
      const shown = {
        title: args.title,
        guards: solution?.guards,
        phases: solution?.phases,
        assignment: args.assignment === undefined ? undefined : assignmentIn(args.assignment, instance),
        unsatisfiable,
      };
      if (format === 'html') {
        const { renderHtml } = await import('../../app/html.js');
        const title = args.title ?? (args.polygon === '-' ? undefined : basename(args.polygon));
        const distance = solution?.distance ?? instance.distance ?? solution?.dispersion;
        const explanation = solution && !pointGuards ? await reasonFor(solution, instance) : undefined;
        return writeOutput(args.output, renderHtml(instance, { ...shown, title, distance, pointGuards, explanation }));
      }

      const { stage, crop, formula, closestPair, schematic, labels, legend, symbolic, width, scale } = args;
      if (closestPair && solution && solution.guards.length < 2) {
        warn('there is no closest pair among fewer than two guards');
      }
      const visibility =
        args.visibility === undefined
          ? undefined
          : findGuard(instance.polygon, pointIn(args.visibility, 'visibility'), '--visibility', pointGuards);
      const options = { ...shown, stage, crop, formula, closestPair, visibility, schematic, labels, legend, symbolic };
      await writeFigure(args.output, instanceFigure(instance, options), format, { width, scale });
    },
  );

function chooseFormat(flag: string | undefined, path = '-'): (typeof FORMATS)[number] {
  const byEnding = path === '-' || extname(path) === '' ? 'svg' : formatOf(path);
  const format = flag === undefined ? FORMATS.find((known) => known === byEnding) : formatNamed(flag, FORMATS);
  if (format === 'png' && path === '-' && process.stdout.isTTY) {
    throw new InputError('a PNG is not for a terminal; give -o FILE.png');
  }
  if (format) return format;
  throw new InputError(
    `cannot tell the format of ${path}: end it in .svg, .png, .tex, .ipe or .html, or give --format`,
  );
}

async function reasonFor(
  { status, guards, distance, conditions }: Solution<Guard>,
  instance: Instance,
): Promise<Explanation | undefined> {
  if (status !== 'unsat' || guards.length > 0) return undefined;
  const told = await (await import('../../pipeline/explain.js')).explainBriefly(instance, { distance, ...conditions });
  if (told?.status === 'sat')
    throw new CheckError('the solution says "unsat", but there are guards that reach its distance');
  return told;
}

/** An answer of "unsat" speaks of the formula only without conditions, and up to the instance's own distance. */
function refutes({ status, guards, distance, conditions, pointGuards }: Solution<Guard>, instance: Instance): boolean {
  if (status !== 'unsat' || guards.length > 0 || !isCompiled(instance)) return false;
  if (conditions || (instance.pointGuards && !pointGuards)) return false;
  return distance !== undefined && distance !== 'infinity' && parseExact(distance).lte(parseExact(instance.distance));
}

function assignmentIn(text: string, instance: Instance): Assignment {
  const { variables } = compiledFor(instance, '--assignment').provenance.source;
  const { assignment, missing } = findAssignment(text, variables, '--assignment');
  if (missing > 0) warn(`--assignment leaves out ${counted(missing, 'variable')}, taken as false`);
  return assignment;
}
