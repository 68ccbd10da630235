import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { reviewGadgets } from '../../certify/review.js';
import { declare } from '../../certify/inspect.js';
import { SEARCH_FAMILIES, wantedBy } from '../../search/plan.js';
import type { SearchOptions, SearchResult } from '../../search/search.js';
import { readUndeclaredGadgets } from '../../files/gadgets.js';
import { writeGadget } from '../../formats/json/gadget-writer.js';
import { PLACED_KINDS, type GadgetFile } from '../../gadgets/file.js';
import { InputError } from '../../support/errors.js';
import { examples, integerOption, JSON_OUTPUT, OUTPUT, TEXT, TIME_LIMIT, type Command } from '../command.js';
import { EXIT } from '../failure.js';
import { willRead, willWrite } from '../files/claims.js';
import { drawGadget } from '../gallery.js';
import { SIGNALS } from '../../files/write.js';
import { writeOutput } from '../output.js';
import { ProgressLine } from '../progress-line.js';
import { DEFAULT_FOLDER, folderOption } from '../reduction-options.js';
import { gadgetLine } from '../search/gadget-lines.js';
import { describeProgress, describeResult } from '../search/report.js';
import { searchInThreads } from '../search/threads.js';

export const command: Command = (parser) =>
  parser.command(
    'search',
    'find certified gadgets for any distance',
    (options) =>
      options
        .options({
          family: { ...TEXT, choices: SEARCH_FAMILIES, describe: 'thin polyominoes (the default) or integer offices' },
          distance: integerOption('distance', 'the dispersion that the gadgets are for (default 4)', 1),
          kind: { ...TEXT, choices: PLACED_KINDS, describe: 'find only this kind, not all that a reduction needs' },
          table: { ...TEXT, describe: "find a gadget that covers these sets of ports, such as 'a,b;c'" },
          from: { ...TEXT, describe: 'shrink the gadget in this file' },
          exhaustive: { type: 'boolean', describe: 'try every thin polyomino of up to --max-cells cells' },
          'max-cells': integerOption('max-cells', 'the size up to which --exhaustive goes', 1),
          seed: integerOption('seed', 'chooses the random walks (default 1)'),
          patience: integerOption('patience', 'rounds to go on after a gadget last lost a vertex (default 2)'),
          'time-limit': {
            ...TIME_LIMIT,
            describe: 'keep what is found after this many seconds (default 120, none if exhaustive)',
          },
          jobs: integerOption('jobs', 'how many threads to use (default: one for each core)', 1),
          out: folderOption(
            `save the gadgets and their pictures in this folder (default ${DEFAULT_FOLDER}/FAMILY-DISTANCE)`,
          ),
          json: JSON_OUTPUT,
          output: OUTPUT,
        })
        .example(
          examples({
            '$0 search --family polyomino --distance 5 --out five': 'a whole family, for --gadgets five',
            "$0 search --table 'a,b;c' --distance 6": 'one gadget with any table',
            '$0 search --from my.json': 'a smaller one than yours',
            '$0 search --kind bend --distance 3 --exhaustive --max-cells 9': 'show that there is none of that size',
          }),
        ),
    async (args) => {
      const { family, distance, kind, exhaustive, maxCells, seed, patience, timeLimit } = args;
      willRead(args.from);
      const table = args.table === undefined ? undefined : parseTable(args.table);
      const from = args.from === undefined ? undefined : await readOne(args.from, { family, distance });
      const options = { family, distance, kind, table, from, exhaustive, maxCells, seed, patience, timeLimit };
      const wanted = wantedBy(options);
      const setting = { family: wanted[0].office ? 'integer' : 'polyomino', distance: wanted[0].distance };
      const folder = args.out ?? join(DEFAULT_FOLDER, `${setting.family}-${setting.distance}`);
      const pathOf = ({ name }: { name: string }): string => join(folder, `${name}.json`);
      willWrite('--out', ...wanted.map(pathOf));

      const { result, interrupted } = await searchUntilInterrupted(options, args.jobs ?? availableParallelism());
      for (const gadget of result.gadgets) await writeOutput(pathOf(gadget), writeGadget(gadget));
      const lines = [
        `${setting.family} family, distance ${setting.distance}`,
        ...(await drawAll(result.gadgets, folder)),
        describeResult(result, options, interrupted ? 'then interrupted' : 'until the time limit'),
        ...(result.gadgets.length > 0 ? [`saved in ${folder}`] : []),
      ];
      const files = result.gadgets.map(pathOf);
      await writeOutput(
        args.output,
        `${args.json ? JSON.stringify({ ...setting, ...result, files }) : lines.join('\n')}\n`,
      );
      if (result.status === 'not found') process.exitCode = EXIT.limit;
    },
  );

function parseTable(text: string): string[][] {
  const rows = text.split(';').map((row) => row.split(/[\s,{}]+/).filter(Boolean));
  return rows.filter((row) => row.length > 0);
}

async function readOne(path: string, { family, distance }: SearchOptions): Promise<GadgetFile> {
  const gadgets = await readUndeclaredGadgets(path, family);
  if (gadgets.length > 1) throw new InputError(`--from: expected one gadget, but ${path} holds ${gadgets.length}`);
  return declare(gadgets[0], { distance });
}

/** The first signal ends the search with what it has, and a second ends the process. */
async function searchUntilInterrupted(
  options: SearchOptions,
  threads: number,
): Promise<{ result: SearchResult; interrupted: boolean }> {
  let interrupted = false;
  const interrupt = (signal: NodeJS.Signals): void => {
    if (interrupted) {
      process.off(signal, interrupt);
      process.kill(process.pid, signal);
    }
    interrupted = true;
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  const line = new ProgressLine();
  const result = await searchInThreads(threads, {
    ...options,
    shouldStop: () => interrupted,
    onProgress: (progress) => line.show(describeProgress(progress, options.exhaustive)),
  }).finally(() => line.clear());
  return { result, interrupted };
}

/** Returns a line about each gadget. */
async function drawAll(gadgets: readonly GadgetFile[], folder: string): Promise<string[]> {
  if (gadgets.length === 0) return [];
  const [{ reviewed }] = await reviewGadgets({ gadgets });
  for (const each of reviewed) await drawGadget(folder, each);
  return reviewed.map(({ gadget }) => gadgetLine(gadget!));
}
