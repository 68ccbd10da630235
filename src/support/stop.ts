/** Polled during long computations. Once it returns true, it must keep doing so. */
export type ShouldStop = () => boolean;

export interface Stoppable {
  shouldStop?: ShouldStop;
}

/** Unwinds a computation whose `shouldStop` returned true. The solvers turn it into "unknown". */
export class Stopped extends Error {
  override readonly name = 'Stopped';
  override readonly message = 'stopped before the end';
}

/** Counts steps of work, and throws `Stopped` when it is time to give up. */
export type Tick = (steps?: number) => void;

const STEPS_BETWEEN_POLLS = 8192;

export function ticker(shouldStop?: ShouldStop): Tick {
  let credit = 0;
  return (steps = 1) => {
    if ((credit -= steps) >= 0) return;
    credit = STEPS_BETWEEN_POLLS;
    if (shouldStop?.()) throw new Stopped();
  };
}

/** The result of `work`, or undefined if it was stopped. */
export async function unlessStopped<T>(work: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Stopped) return undefined;
    throw error;
  }
}
