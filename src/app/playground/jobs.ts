// What the worker does: calls to the library, from plain data to plain data. Each job may send news before its result.
import { certifyDraft, inspectionOf, type CertifiedDraft, type GadgetDraft } from '../../certify/inspect.js';
import { describePorts } from '../../certify/certify.js';
import { DEFAULT_DISTANCE } from '../../gadgets/family.js';
import { portsIn, type GadgetFile } from '../../gadgets/file.js';
import { checkInstance } from '../../pipeline/check.js';
import { compile, type Compilation } from '../../pipeline/compile.js';
import { explain } from '../../pipeline/explain.js';
import type { Instance } from '../../reduction/instance.js';
import type { Progress } from '../../solver/engine.js';
import type { ExplainProgress } from '../../solver/explain/explain.js';
import { solve } from '../../solver/solve.js';
import { gadgetFigures } from '../../render/gadget/figure.js';
import type { Sheet } from '../../render/scene/scene.js';
import { TEXT_BLOCK } from '../../render/writers/size.js';
import { shownReason, type ShownReason } from '../data.js';
import { DRAWN_EPSILON } from './gadget-file.js';
import { messageOf } from './messages.js';
import { open } from './opening.js';
import { instanceOf, type Requests } from './requests.js';

type Tell<News> = (news: News & { warning?: string }) => void;

async function formula(request: Requests['formula'], tell: Tell<{ instance?: Compilation }>) {
  const instance = await instanceOf.formula(request, (warning) => tell({ warning }));
  tell({ instance });
  return { ...(await checkInstance(instance)), instance: undefined };
}

async function polygon(request: Requests['polygon'], tell: Tell<Progress & { instance?: Instance }>) {
  const instance = await instanceOf.polygon(request, (warning) => tell({ warning }));
  tell({ instance });
  return solve(instance.polygon, { pointGuards: instance.pointGuards ?? false, onProgress: tell });
}

/** Why no guards reach the `distance`. Without one, it is the optimum that cannot be beaten. */
async function reason(instance: Instance, tell: Tell<ShownReason>): Promise<ShownReason> {
  const onProgress = ({ explanation }: ExplainProgress): void => {
    if (explanation?.witnesses && explanation.unfinished) tell(shownReason(instance.polygon, explanation));
  };
  return shownReason(instance.polygon, await explain(instance, { onProgress }));
}

export interface Table {
  readonly certified: CertifiedDraft;
  /** For each set of ports. */
  readonly setNames: readonly string[];
  /** The gadget as a file of the kind `custom`. */
  readonly draft: GadgetFile;
}

/** A kind whose table the gadget has. */
export interface Use {
  readonly file: GadgetFile;
  /** Whether the command can compile with it at all, and why it might not with this file alone. */
  readonly works: boolean;
  readonly caveat?: string;
}

/** The table comes first, since the uses take longer. */
async function gadget(draft: GadgetDraft, tell: Tell<Table>): Promise<Use[]> {
  const isRational = draft.family === 'rational';
  const certified = await certifyDraft(draft, { epsilon: isRational ? DRAWN_EPSILON : undefined });
  const { gadget: saved, servesAs } = inspectionOf(certified);
  const { shape } = certified;
  const setNames = Array.from({ length: 2 ** shape.ports.length }, (_, set) => describePorts(shape, portsIn(set)));
  tell({ certified, setNames, draft: saved });
  return Promise.all(servesAs.map(useOf));
}

/** It has clauses of two and of three literals, in two components. */
const PROBE = {
  variables: 5,
  clauses: [
    [1, 2, -3],
    [-1, -2, 3],
    [1, -2],
    [4, 5],
  ],
};

/** The right table is not enough: the other gadgets must also fit round this one. So it is compiled with. */
async function useOf(file: GadgetFile): Promise<Use> {
  if ((file.distance ?? DEFAULT_DISTANCE) !== DEFAULT_DISTANCE) {
    const caveat = `The built-in gadgets are for the distance ${DEFAULT_DISTANCE}, so to compile with it you need the other kinds too.`;
    return { file, works: true, caveat };
  }
  const failureAt = (epsilon?: string): Promise<string | undefined> =>
    compile(PROBE, { gadgets: [file], epsilon }).then(() => undefined, messageOf);
  const failure = await failureAt();
  if (!failure) return { file, works: true };
  if (file.family === 'rational' && !(await failureAt(DRAWN_EPSILON))) {
    return { file, works: true, caveat: `As a ${file.kind} it needs --epsilon ${DRAWN_EPSILON}; for 1/2, ${failure}.` };
  }
  return { file, works: false, caveat: `It has the table of a ${file.kind}, but with it as one, ${failure}.` };
}

/** A figure cannot leave the worker, so it is laid out here: for a board of this size, and for paper. */
async function figure({ certified: { shape, measures }, sheet }: { certified: CertifiedDraft; sheet: Sheet }) {
  const { whole } = await gadgetFigures(shape, measures);
  return { scene: whole(sheet), printed: whole({ ...TEXT_BLOCK, fixed: true }) };
}

export const JOBS = { formula, polygon, reason, gadget, figure, open };
export type Jobs = typeof JOBS;
