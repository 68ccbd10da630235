// The reason for a tab's "no". It is looked for only once it is shown, and in a worker of its own, as it may take long.
import type { Instance } from '../../reduction/instance.js';
import type { ShownReason } from '../data.js';
import type { ReasonSource } from '../reason-panel.js';
import { Runner } from './runner.js';

export class Reasons {
  /** There is none unless the answer is a "no". */
  source?: ReasonSource;
  private readonly runner = new Runner();

  offerFor(instance: Instance): void {
    if (instance.pointGuards) return;
    let known: ShownReason | undefined;
    let listener: (reason: ShownReason) => void;
    const learn = (reason: ShownReason): void => {
      known = reason;
      listener(reason);
    };
    this.source = (latest) => {
      listener = latest;
      if (known) return listener(known);
      learn({ report: 'Looking for the reason…' });
      this.runner.run('reason', instance, { news: learn, done: learn, failed: (report) => learn({ report }) });
    };
  }

  forget(): void {
    this.runner.stop();
    this.source = undefined;
  }
}
