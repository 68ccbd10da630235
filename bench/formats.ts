// Writing and reading large compiled instances. Reading includes the check that the rings neither touch nor cross.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from '../src/pipeline/compile.js';
import { writeOutput } from '../src/cli/output.js';
import { readInstance } from '../src/files/read.js';
import { writeInstance } from '../src/formats/json/instance-writer.js';
import { generateFormula } from '../src/formula/generate.js';
import { inSeconds, scratchFolder, startTable } from './measure.js';

/** The last file is longer than the longest string. */
const CASES = [
  { family: 'integer', variables: 100_000 },
  { family: 'rational', variables: 10_000 },
  { family: 'rational', variables: 45_000 },
] as const;

export async function run(): Promise<void> {
  const path = join(scratchFolder(), 'I.json');
  const row = startTable('Writing and reading instances', ['family', 'vertices', 'file, MB', 'write', 'read']);
  for (const { family, variables } of CASES) {
    const instance = await compile(generateFormula({ variables, seed: 2 }), { family });
    const write = await timed(() => writeOutput(path, writeInstance(instance)));
    const read = await timed(() => readInstance(path));
    row(family, instance.size.vertices, statSync(path).size / 1e6, write, read);
  }
}

async function timed(work: () => Promise<unknown>): Promise<string> {
  const start = performance.now();
  await work();
  return inSeconds((performance.now() - start) / 1000);
}
