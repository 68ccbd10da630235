// What the worker does: calls to the library, from plain data to plain data. Each job may send news before its result.
import { certifyDraft, inspectionOf, type CertifiedDraft, type GadgetDraft } from '../../../certify/inspect.js';
import { builtInGadgets } from '../../../certify/built-in.js';
import { trustedLibrary } from '../../../certify/certified-library.js';
import { describePorts } from '../../../certify/certify.js';
import { parseDimacs } from '../../../formats/dimacs/dimacs.js';
import type { PolygonOptions } from '../../../formats/polygon/options.js';
import { parseInstance } from '../../../formats/polygon/parse-instance.js';
import { portsIn, type GadgetFile } from '../../../gadgets/file.js';
import { checkInstance } from '../../../pipeline/check.js';
import { compile, type Compilation, type CompileOptions } from '../../../pipeline/compile.js';
import type { Instance } from '../../../reduction/instance.js';
import type { Progress } from '../../../solver/engine.js';
import { solve } from '../../../solver/solve.js';
import { LimitError } from '../../../support/errors.js';
import { gadgetFigures } from '../../gadget/figure.js';
import type { Sheet } from '../../scene/scene.js';
import { writeSvg } from '../../writers/svg.js';
import { writeTikz } from '../../writers/tikz.js';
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
  const inspection = inspectionOf(certified);
  const servesAs = inspection.servesAs.map(withFreeName);
  // The command would certify these for another epsilon, or beside gadgets for another distance.
  const isDoubtful = servesAs.length > 0 && (isRational || draft.distance !== undefined);
  const refusal = isDoubtful
    ? await trustedLibrary({ gadgets: [servesAs[0]] }).then(() => undefined, messageOf)
    : undefined;
  const { shape } = certified;
  const setNames = Array.from({ length: 2 ** shape.ports.length }, (_, set) => describePorts(shape, portsIn(set)));
  return { certified, setNames, draft: inspection.gadget, servesAs, refusal };
}

/** A gadget replaces the built-in ones of its kind, and must not share a name with the others. */
function withFreeName(file: GadgetFile): GadgetFile {
  const { name, family, kind } = file;
  const isTaken = builtInGadgets().some(
    (other) => other.name === name && other.family === family && other.kind !== kind,
  );
  return isTaken ? { ...file, name: `${name}-as-${kind}` } : file;
}

/** The scene is laid out for a board of this size. */
async function figure({ certified: { shape, measures }, sheet }: { certified: CertifiedDraft; sheet: Sheet }) {
  const { whole } = await gadgetFigures(shape, measures);
  return { scene: whole(sheet), svg: writeSvg(whole), tex: writeTikz(whole) };
}

export const JOBS = { formula, polygon, gadget, figure };
export type Jobs = typeof JOBS;
