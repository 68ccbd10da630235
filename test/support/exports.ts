import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './cli.js';

const source = (path: string) => readFileSync(join(root, 'src', path.replace(/\.js$/, '.ts')), 'utf8');

/** Each function and class of the entry points, with the program that its comment gives as an example. */
export function exportedValues() {
  const lines = ['index.ts', 'node.ts', 'testing.ts'].flatMap((entry) => [
    ...source(entry).matchAll(/^export \{([^}]*)\} from '(.*)';/gm),
  ]);
  return lines.flatMap(([, names, file]) =>
    names
      .split(',')
      .map((name) => name.trim())
      .filter((name) => /^\w+$/.test(name))
      .map((name) => ({ name, example: exampleOf(name, source(file)) })),
  );
}

function exampleOf(name: string, text: string) {
  const declaration = text.search(new RegExp(`\\*/\\nexport (async )?(function\\*?|class|const) ${name}\\b`));
  const comment = declaration < 0 ? '' : text.slice(text.lastIndexOf('/**', declaration), declaration);
  return /@example\n```js\n([^]*?)^```/m.exec(comment.replaceAll(/^ \* ?/gm, ''))?.[1] ?? '';
}
