import { canonicalDistance } from '../../formats/distance.js';
import { jsonBlocks, jsonFile } from '../../formats/json/writer.js';
import type { ExplainProgress } from '../../solver/explain/explain.js';
import type { Explanation } from '../../solver/explain/explanation.js';
import { reportOf } from '../../solver/explain/report.js';
import { InputError, LimitError } from '../../support/errors.js';

import { examples, inputFile, JSON_OUTPUT, OUTPUT, TEXT, TIME_LIMIT, type Command } from '../command.js';
import { formatOf } from '../files/endings.js';
import { FIGURE_FORMATS, LOOK_OPTIONS, writeFigure } from '../gallery-formats.js';
import { warn, writeOutput } from '../output.js';
import { polygonOptions, withPolygonOptions } from '../polygon-options.js';
import { Supervisor } from '../solving/supervisor.js';
import { WHAT_IF } from '../solving/what-if.js';

export const command: Command = (parser) =>
  parser.command(
    'explain <polygon>',
    'say why no guards reach a distance, or which vertices are forced and banned',
    (options) =>
      withPolygonOptions(inputFile(options, 'polygon', 'an instance or a polygon'))
        .options({
          distance: { ...TEXT, describe: "the default is the instance's own, or else just above the optimum" },
          ...WHAT_IF,
          'point-guards': { type: 'boolean', hidden: true },
          'time-limit': {
            ...TIME_LIMIT,
            describe: 'stop after this many seconds with the best so far, and exit code 3',
          },
          json: JSON_OUTPUT,
          output: {
            ...OUTPUT,
            describe: 'write to this file; one that ends in .svg, .png, .tex or .ipe gets a picture',
          },
          ...LOOK_OPTIONS,
        })
        .example(
          examples({
            '$0 explain office.json': 'why the optimum cannot be beaten',
            '$0 explain P.wkt --distance 5 -o why.tex': 'the proof, and its picture for a paper',
            '$0 explain P.wkt --distance 4 --require 3,0': 'what follows from a guard at (3, 0)',
          }),
        ),
    async (args) => {
      if (args.pointGuards) throw new InputError('explain is built for vertex guards only, not for point guards');
      const { output, require, forbid, labels, legend, width, scale } = args;
      const format = FIGURE_FORMATS.find((known) => known === formatOf(output));
      const distance = args.distance === undefined ? undefined : canonicalDistance(args.distance, '--distance');
      const job = { path: args.polygon, reading: polygonOptions(args), why: { distance, require, forbid } };
      const supervisor = new Supervisor<Explanation>(job, args.timeLimit);
      const result = await supervisor.run();
      const { polygon, reason } = supervisor;
      const found = result ?? (supervisor.progress as ExplainProgress).explanation ?? UNREAD;
      const explanation =
        found.unfinished && reason ? { ...found, unfinished: `${reason}, so ${found.unfinished}` } : found;

      await writeOutput(format ? undefined : output, args.json ? asJson(explanation) : reportOf(explanation, polygon));
      if (format && (explanation.witnesses ?? explanation.forced)) {
        const { explanationFigure } = await import('../../render/reason/figure.js');
        await writeFigure(output, explanationFigure(polygon!, explanation, { labels, legend }), format, {
          width,
          scale,
        });
      } else if (format) warn(`${output} is not written: there is nothing to draw yet`);
      if (explanation.unfinished) throw new LimitError(explanation.unfinished);
    },
  );

const UNREAD: Explanation = { status: 'unknown', unfinished: 'the polygon is not read' };

/** Each item of a list has a line. */
function asJson(explanation: Explanation): Iterable<string> {
  const spelled = (value: unknown): string | Iterable<string> =>
    Array.isArray(value) ? jsonBlocks(value.length, (i) => JSON.stringify(value[i]), '  ') : JSON.stringify(value);
  return jsonFile(Object.fromEntries(Object.entries(explanation).map(([name, value]) => [name, spelled(value)])));
}
