// What the worker does: calls to the library, from plain data to plain data. Each job may send news before its result.
import { certifyDraft, inspectionOf, type CertifiedDraft, type GadgetDraft } from '../../certify/inspect.js';
import { trustedLibrary } from '../../certify/certified-library.js';
import { describePorts } from '../../certify/certify.js';
import { parseDimacs } from '../../formats/dimacs/dimacs.js';
import type { PolygonOptions } from '../../formats/polygon/options.js';
import { parseInstance } from '../../formats/polygon/parse-instance.js';
import { DEFAULT_DISTANCE } from '../../gadgets/family.js';
import { portsIn, type GadgetFile } from '../../gadgets/file.js';
import { checkInstance } from '../../pipeline/check.js';
import { compile, type Compilation, type CompileOptions } from '../../pipeline/compile.js';
import type { Instance } from '../../reduction/instance.js';
import type { Progress } from '../../solver/engine.js';
import { solve } from '../../solver/solve.js';
import { LimitError } from '../../support/errors.js';
import { gadgetFigures } from '../../render/gadget/figure.js';
import type { Sheet } from '../../render/scene/scene.js';
import { writeSvg } from '../../render/writers/svg.js';
import { writeTikz } from '../../render/writers/tikz.js';
import { DRAWN_EPSILON } from './gadget-file.js';
import { messageOf } from './messages.js';

export interface Source {
  /** What messages call it. */
  readonly name: string;
  readonly text: string;
}

type Tell<News> = (news: News & { warning?: string }) => void;

/** A tab cannot paint or check a larger polygon without long pauses. */
const MOST_VERTICES = 1_000_000;

async function formula({ name, text, ...options }: Source & CompileOptions, tell: Tell<{ instance?: Compilation }>) {
  const instance = await compile(parseDimacs(text, { name, warn: (warning) => tell({ warning }) }), options);
  tell({ instance });
  return { ...(await checkInstance(instance)), instance: undefined };
}

async function polygon({ text, ...options }: Source & PolygonOptions, tell: Tell<Progress & { instance?: Instance }>) {
  const instance = await parseInstance(text, { ...options, warn: (warning) => tell({ warning }) });
  if (instance.polygon.xs.length > MOST_VERTICES) {
    throw new LimitError(
      `${options.name}: the playground takes ${MOST_VERTICES.toLocaleString('en')} vertices; "dagp solve" takes more`,
    );
  }
  tell({ instance });
  return solve(instance.polygon, { onProgress: tell });
}

async function gadget(draft: GadgetDraft) {
  const isRational = draft.family === 'rational';
  const certified = await certifyDraft(draft, { epsilon: isRational ? DRAWN_EPSILON : undefined });
  const { gadget: saved, servesAs } = inspectionOf(certified);
  const { shape } = certified;
  const setNames = Array.from({ length: 2 ** shape.ports.length }, (_, set) => describePorts(shape, portsIn(set)));
  return { certified, setNames, draft: saved, servesAs, caveat: await caveatFor(servesAs[0]) };
}

/** Why the command might not compile with this file alone. */
async function caveatFor(file: GadgetFile | undefined): Promise<string | undefined> {
  if (file?.family === 'rational') {
    const refused = (error: unknown): string => `But it fails for the default ε = 1/2: ${messageOf(error)}.`;
    return trustedLibrary({ gadgets: [file] }).then(() => undefined, refused);
  }
  if ((file?.distance ?? DEFAULT_DISTANCE) === DEFAULT_DISTANCE) return undefined;
  return `The built-in gadgets are for the distance ${DEFAULT_DISTANCE}, so to compile with it you need the other kinds too.`;
}

/** The scene is laid out for a board of this size. */
async function figure({ certified: { shape, measures }, sheet }: { certified: CertifiedDraft; sheet: Sheet }) {
  const { whole } = await gadgetFigures(shape, measures);
  return { scene: whole(sheet), svg: writeSvg(whole), tex: writeTikz(whole) };
}

export const JOBS = { formula, polygon, gadget, figure };
export type Jobs = typeof JOBS;
