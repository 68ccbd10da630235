import { readInstance } from '../../files/read.js';
import { classify, type Classification, type Rectangle } from '../../geometry/classes/classify.js';
import type { Point } from '../../geometry/polygon.js';
import { counted } from '../../support/counted.js';
import { examples, inputFile, JSON_OUTPUT, OUTPUT, type Command } from '../command.js';
import { warn, writeOutput } from '../output.js';
import { polygonOptions, withPolygonOptions } from '../polygon-options.js';

export const command: Command = (parser) =>
  parser.command(
    'info <polygon>',
    "print a polygon's size and the classes that it belongs to",
    (options) =>
      withPolygonOptions(inputFile(options, 'polygon', 'an instance or a polygon'))
        .options({ json: JSON_OUTPUT, output: OUTPUT })
        .example(
          examples({
            '$0 info I.json': 'size, holes, office-like, independent, polyomino, thin',
            '$0 info plan.wkt --json': 'the same for a script',
          }),
        ),
    async (args) => {
      const facts = classify((await readInstance(args.polygon, { ...polygonOptions(args), warn })).polygon);
      await writeOutput(args.output, `${args.json ? JSON.stringify({ version: 1, ...facts }) : describe(facts)}\n`);
    },
  );

const point = ([x, y]: Point): string => `(${x}, ${y})`;
const rectangle = ([x0, y0, x1, y1]: Rectangle): string => `${point([x0, y0])} to ${point([x1, y1])}`;

function describe(facts: Classification): string {
  const { dependentCorridors, thickSquare, closeVertices } = facts;
  const independence = dependentCorridors
    ? `no: the corridors ${dependentCorridors.map(rectangle).join(' and ')} are dependent`
    : 'yes';
  const rows = {
    vertices: facts.vertices,
    holes: facts.holes,
    bounds: rectangle(facts.bounds),
    integer: facts.integer ? 'yes' : 'no',
    'office-like': facts.officeLike
      ? `yes: ${counted(facts.rooms!, 'room')}, ${counted(facts.corridors!, 'corridor')}`
      : `no: ${facts.whyNotOfficeLike}`,
    independent: facts.officeLike ? independence : 'no: it is not office-like',
    polyomino: facts.polyomino ? 'yes' : 'no',
    thin: thickSquare ? `no: it contains the square ${rectangle(thickSquare)}` : 'yes',
    'unit-spaced': closeVertices ? `no: ${closeVertices.map(point).join(' and ')} are closer than 1` : 'yes',
  };
  return Object.entries(rows)
    .map(([name, value]) => `${name.padEnd(13)}${value}`)
    .join('\n');
}
