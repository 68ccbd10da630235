// npm run bench                       every suite
// npm run bench -- SUITE [ARGUMENTS]  one suite
// npm run bench -- FOLDER             the solver, on a folder of polygons with an optima.tsv
import { existsSync, readdirSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { basename } from 'node:path';

/** Every other file here is a suite. */
const SUITES = readdirSync('bench')
  .map((file) => basename(file, '.ts'))
  .filter((name) => !['main', 'measure'].includes(name));

const args = process.argv.slice(2);
if (args.length > 0 && !SUITES.includes(args[0])) {
  if (!existsSync(args[0])) {
    console.error(`${args[0]} is neither a folder nor one of the suites ${SUITES.join(', ')}`);
    process.exit(2);
  }
  args.unshift('polygons');
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`);
for (const name of args.length > 0 ? [args[0]] : SUITES) {
  const suite = (await import(`./${name}.js`)) as { run(args: string[]): Promise<void> | void };
  await suite.run(args.slice(1));
}
