import { SIGNALS } from '../files/write.js';
import type { SuiteProgress, Watched } from '../suite/options.js';
import { counted } from '../support/counted.js';
import { warn } from './output.js';
import { ProgressLine } from './progress-line.js';

const REDRAW_MS = 500;

/** Shows how the work on a suite goes. Ctrl-C tells `work` to stop, and ends the process only after it has tidied up. */
export async function watching<T>(noun: string, work: (watch: Watched) => Promise<T>): Promise<T> {
  const line = new ProgressLine();
  let status = 'starting';
  let caught: NodeJS.Signals | undefined;
  const onSignal = (signal: NodeJS.Signals): void => void (caught ??= signal);
  const onProgress = ({ done, total, last }: SuiteProgress): void => {
    status = `${done} of ${counted(total, noun)} done`;
    line.clear();
    if (last) process.stderr.write(`${done}/${total} ${last.name}: ${last.outcome}\n`);
  };
  const warnAbove = (message: string): void => {
    line.clear();
    warn(message);
  };
  const timer = setInterval(() => line.show(status), REDRAW_MS);
  for (const signal of SIGNALS) process.on(signal, onSignal);
  try {
    return await work({ shouldStop: () => caught !== undefined, onProgress, warn: warnAbove });
  } finally {
    clearInterval(timer);
    line.clear();
    for (const signal of SIGNALS) process.off(signal, onSignal);
    if (caught) process.kill(process.pid, caught);
  }
}
