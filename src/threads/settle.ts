import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** The hang that `keepAwake` describes can also strike at exit. After a collection, no thread needs another one. */
export function settleBeforeExit(): void {
  setFlagsFromString('--expose-gc');
  // The flag belongs to the process, and the build takes it back while a thread may still be here.
  runInNewContext('globalThis.gc?.()');
}
