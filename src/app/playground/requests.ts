// From a tab's source and options to its instance. This runs in the worker.
import { parseDimacs } from '../../formats/dimacs/dimacs.js';
import type { PolygonOptions } from '../../formats/polygon/options.js';
import { parseInstance } from '../../formats/polygon/parse-instance.js';
import { compile, type Compilation, type CompileOptions } from '../../pipeline/compile.js';
import type { Instance } from '../../reduction/instance.js';
import { LimitError, type Warn } from '../../support/errors.js';

export interface Source {
  /** What messages call it. */
  readonly name: string;
  readonly text: string;
}

export interface Requests {
  readonly formula: Source & CompileOptions;
  readonly polygon: Source & PolygonOptions & { readonly pointGuards?: boolean };
}

/** A tab cannot paint or check a larger polygon without long pauses. */
const MOST_VERTICES = 1_000_000;

export const instanceOf = {
  async formula({ name, text, ...options }: Requests['formula'], warn?: Warn): Promise<Compilation> {
    return compile(parseDimacs(text, { name, warn }), options);
  },
  async polygon({ text, pointGuards, ...options }: Requests['polygon'], warn?: Warn): Promise<Instance> {
    const instance = await parseInstance(text, { ...options, warn });
    if (instance.polygon.xs.length <= MOST_VERTICES) return pointGuards ? { ...instance, pointGuards } : instance;
    throw new LimitError(
      `${options.name}: the playground takes ${MOST_VERTICES.toLocaleString('en')} vertices; "dagp solve" takes more`,
    );
  },
};
