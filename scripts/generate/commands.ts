// Lists the files in src/cli/commands, so that adding a command is adding a file.
import { readdirSync, writeFileSync } from 'node:fs';

const names = readdirSync('src/cli/commands')
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.slice(0, -3));
const entries = names.toSorted().map((name) => `  '${name}': () => import('./commands/${name}.js'),\n`);
writeFileSync(
  'src/cli/commands.generated.ts',
  `import type { Command } from './command.js';
export const COMMANDS: Record<string, () => Promise<{ command: Command }>> = {\n${entries.join('')}};\n`,
);
