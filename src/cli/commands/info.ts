import { readInstance } from '../../files/read.js';
import { classify, type Classification, type Rectangle } from '../../geometry/classes/classify.js';
import { describeExact } from '../../geometry/exact.js';
import type { Point, Polygon } from '../../geometry/polygon.js';
import { counted } from '../../support/counted.js';
import { examples, inputFile, JSON_OUTPUT, OUTPUT, type Command } from '../command.js';
import { warn, writeOutput } from '../output.js';
import { polygonOptions, withPolygonOptions } from '../polygon-options.js';
import { table } from '../table.js';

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
      const { polygon } = await readInstance(args.polygon, { ...polygonOptions(args), warn });
      const facts = classify(polygon);
      const json = { version: 1, ...facts, roundedTo: polygon.roundedTo };
      await writeOutput(args.output, args.json ? `${JSON.stringify(json)}\n` : describe(facts, polygon));
    },
  );

function describe(facts: Classification, polygon: Polygon): string {
  const point = (coordinates: Point): string =>
    `(${coordinates.map((value) => describeExact(value, polygon)).join(', ')})`;
  const rectangle = ([x0, y0, x1, y1]: Rectangle): string => `${point([x0, y0])} to ${point([x1, y1])}`;
  const { touchingPoints, dependentCorridors, thickSquare, closeVertices } = facts;
  const independence = dependentCorridors
    ? `no: the corridors ${dependentCorridors.map(rectangle).join(' and ')} are dependent`
    : 'yes';
  const rows = {
    vertices: facts.vertices,
    holes: facts.holes,
    ...(touchingPoints && { touching: `rings touch at ${counted(touchingPoints, 'vertex', 'vertices')}` }),
    bounds: rectangle(facts.bounds),
    ...(polygon.roundedTo && { rounded: `to multiples of ${describeExact(polygon.roundedTo, { decimal: true })}` }),
    integer: facts.integer ? 'yes' : 'no',
    'office-like': facts.officeLike
      ? `yes: ${counted(facts.rooms!, 'room')}, ${counted(facts.corridors!, 'corridor')}`
      : `no: ${facts.whyNotOfficeLike}`,
    independent: facts.officeLike ? independence : 'no: it is not office-like',
    polyomino: facts.polyomino ? 'yes' : 'no',
    thin: thickSquare ? `no: it contains the square ${rectangle(thickSquare)}` : 'yes',
    'unit-spaced': closeVertices ? `no: ${closeVertices.map(point).join(' and ')} are closer than 1` : 'yes',
  };
  return table(Object.entries(rows), 13);
}
