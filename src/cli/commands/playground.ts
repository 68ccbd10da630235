import { readFileSync } from 'node:fs';
import { examples, OUTPUT, TEXT, type Command } from '../command.js';
import { writeOutput } from '../output.js';

export const command: Command = (parser) =>
  parser.command(
    'playground',
    'write a web page that runs the toolkit offline',
    (options) =>
      options.options({ output: OUTPUT, title: { ...TEXT, describe: 'the heading of the page' } }).example(
        examples({
          '$0 playground -o play.html': 'one file, to open in a browser or to put on a site',
          '$0 playground --title "Geometry II" -o play.html': 'with a heading of your own',
        }),
      ),
    async (args) => {
      const [{ renderPlayground }, { gzipSync }] = await Promise.all([
        import('../../app/playground/html.js'),
        import('node:zlib'),
      ]);
      const solver = gzipSync(readFileSync(new URL(import.meta.resolve('cadical-wasm/cadical.wasm'))));
      await writeOutput(args.output, renderPlayground(solver.toString('base64'), args.title));
    },
  );
