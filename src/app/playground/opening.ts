// Finds out what a file is, and reads all of it, before it takes the place of anything. This runs in the worker.
import { hasHeader, parseDimacs } from '../../formats/dimacs/dimacs.js';
import { gadgetJson, toUndeclaredGadget } from '../../formats/json/gadget.js';
import { parseSolution } from '../../formats/solution/parse-solution.js';
import { POLYGON_FORMATS } from '../../formats/polygon/formats.js';
import { Sample } from '../../formats/polygon/sample.js';
import { isClauses } from '../../formats/polygon/strangers.js';
import { parseSource } from '../../formats/source.js';
import { pointOf } from '../../geometry/guards.js';
import { isCompiled, type Instance } from '../../reduction/instance.js';
import { assignmentForGuards } from '../../reduction/solution-maps.js';
import { InputError, within } from '../../support/errors.js';
import { withGadget } from './gadget-file.js';
import { instanceOf, type Requests, type Source } from './requests.js';
import { spellValues, trialOn, withTrial } from './state/trials.js';
import { parseWork, withSource, type SomeTabs, type TabName, type Work } from './state/work.js';

export interface Opening {
  readonly file: Source;
  /** The tab that it was given to. */
  readonly tab: TabName;
  readonly work: Work;
  readonly requests: Requests;
}

/** Each gives the tabs as they are with the file, or refuses it. */
const READERS = {
  async polygon({ file, work, requests }: Opening): Promise<SomeTabs> {
    await instanceOf.polygon({ ...requests.polygon, ...file });
    return { polygon: { ...withSource(work.polygon, file.text, file.name), step: 'Explore' } };
  },
  async formula({ file, work }: Opening): Promise<SomeTabs> {
    parseDimacs(file.text, file);
    return { formula: withSource(work.formula, file.text, file.name) };
  },
  async gadget({ file, work }: Opening): Promise<SomeTabs> {
    const read = (bytes: Uint8Array) => withGadget(work.gadget, toUndeclaredGadget(gadgetJson(bytes)));
    return { gadget: await parseSource(file.text, file, read) };
  },
  guards(opening: Opening): Promise<SomeTabs> {
    const tabs = opening.tab === 'formula' ? (['formula', 'polygon'] as const) : (['polygon', 'formula'] as const);
    return firstOf(tabs, (tab) => withGuards(opening, tab), tabs[0]);
  },
  async work({ file }: Opening): Promise<SomeTabs> {
    return within(file.name, () => parseWork(file.text)).work;
  },
};

type Kind = keyof typeof READERS;

export async function open(opening: Opening): Promise<SomeTabs> {
  const { file, tab } = opening;
  const sample = await parseSource(file.text, file, (bytes) => new Sample(bytes));
  const marked = kindOf(sample, file.text);
  if (marked) return READERS[marked](opening);
  const read = (kind: Kind): Promise<SomeTabs> => READERS[kind](opening);
  // A table of points may look like clauses, but clauses make no polygon.
  if (isClauses(sample)) return firstOf(['polygon', 'formula'], read, 'formula');
  try {
    return await firstOf(['polygon', 'guards'], read, 'polygon');
  } catch (error) {
    // It may be a formula with a slip in it, and then that reader knows the place.
    if (tab === 'formula' && !isMarkedAsPolygon(sample)) parseDimacs(file.text, file);
    throw error;
  }
}

/** What a file says that it is. */
function kindOf({ fields }: Sample, text: string): Kind | undefined {
  if (fields.has('playground')) return 'work';
  if (fields.has('outer')) return 'polygon';
  if (fields.has('guards') || (fields.has('status') && fields.has('version'))) return 'guards';
  if (['family', 'rooms', 'rows'].some((name) => fields.has(name))) return 'gadget';
  return hasHeader(text) ? 'formula' : undefined;
}

function isMarkedAsPolygon(sample: Sample): boolean {
  return POLYGON_FORMATS.some(({ unmarked, matches }) => !unmarked && matches(sample));
}

/** The first reading that succeeds. If none does, the `likeliest` says why. */
async function firstOf<T>(ways: readonly T[], read: (way: T) => Promise<SomeTabs>, likeliest: T): Promise<SomeTabs> {
  let refusal: unknown;
  for (const way of ways) {
    try {
      return await read(way);
    } catch (error) {
      if (way === likeliest) refusal = error;
    }
  }
  throw refusal;
}

async function withGuards({ file, work, requests }: Opening, tab: keyof Requests): Promise<SomeTabs> {
  const instance: Instance = await instanceOf[tab](requests[tab]).catch(() => {
    throw new InputError(`${file.name}: these are guards; open their polygon or formula first`);
  });
  const mayBeEither = tab === 'polygon' && !instance.provenance;
  const reading = { ...file, pointGuards: instance.pointGuards ?? (mayBeEither && ('stated' as const)) };
  const { guards, distance, pointGuards } = await parseSolution(file.text, instance.polygon, reading);
  const before = trialOn(instance, work[tab].trials);
  const trial = {
    ...before,
    values: isCompiled(instance) ? spellValues(assignmentForGuards(instance, guards)) : undefined,
    guards: guards.map((guard) => pointOf(instance.polygon, guard)),
    distance: distance?.toString() ?? before.distance,
  };
  const step = tab === 'polygon' ? 'Explore' : undefined;
  const fields = pointGuards && mayBeEither ? { ...work[tab].fields, guards: 'anywhere' } : work[tab].fields;
  return { [tab]: { ...work[tab], fields, trials: withTrial(work[tab].trials, trial), step } };
}
