// Lists the files in src/cli/commands and src/cli/generate, so that adding a command is adding a file.
import { readdirSync, writeFileSync } from 'node:fs';

for (const folder of ['commands', 'generate']) {
  const names = readdirSync(`src/cli/${folder}`).map((file) => file.replace(/\.ts$/, ''));
  const entries = names.toSorted().map((name) => `  '${name}': () => import('../cli/${folder}/${name}.js'),\n`);
  writeFileSync(
    `src/generated/${folder}.ts`,
    `import type { Command } from '../cli/command.js';
export const COMMANDS: Record<string, () => Promise<{ command: Command }>> = {\n${entries.join('')}};\n`,
  );
}
