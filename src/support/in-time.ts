const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

/**
 * For work that never asks whether to stop: its result, or undefined if it takes longer. Only Node can end such work,
 * so a browser waits for it.
 */
export function inTime<T>(milliseconds: number, work: () => T): { result: T } | undefined {
  const vm = globalThis.process?.getBuiltinModule?.('node:vm');
  if (!vm || milliseconds > LONGEST_TIMEOUT_MS) return { result: work() };
  if (milliseconds <= 0) return undefined;
  try {
    return {
      result: vm.runInNewContext('work()', { work }, { timeout: Math.ceil(milliseconds), displayErrors: false }),
    };
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  }
}
