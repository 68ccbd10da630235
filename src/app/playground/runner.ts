// Runs jobs in a worker. The solver cannot be interrupted from outside, so to stop a job is to end its worker.
import { byId } from '../dom.js';
import type { Message, Request } from './worker.js';
import type { Jobs } from './jobs.js';

type Input<Name extends keyof Jobs> = Parameters<Jobs[Name]>[0];
type News<Name extends keyof Jobs> = Jobs[Name] extends (input: never, tell: (news: infer Told) => void) => unknown
  ? Told
  : never;

export interface Listeners<Name extends keyof Jobs> {
  news?(news: News<Name>): void;
  done(result: Awaited<ReturnType<Jobs[Name]>>): void;
  failed(message: string): void;
}

let address: string | undefined;

export class Runner {
  private worker?: Worker;
  private busy = false;

  get running(): boolean {
    return this.busy;
  }

  /** Stops the job that is running, if there is one. Its listeners hear no more. */
  run<Name extends keyof Jobs>(job: Name, input: Input<Name>, listeners: Listeners<Name>): void {
    this.stop();
    address ??= URL.createObjectURL(new Blob([JSON.parse(byId('data').textContent)], { type: 'text/javascript' }));
    this.worker ??= new Worker(address);
    this.busy = true;
    this.worker.onmessage = ({ data }: MessageEvent<Message>) => {
      if ('news' in data) return listeners.news?.(data.news as News<Name>);
      this.busy = false;
      if ('failure' in data) listeners.failed(data.failure);
      else listeners.done(data.result as Awaited<ReturnType<Jobs[Name]>>);
    };
    this.worker.onerror = ({ message }) => {
      this.stop();
      listeners.failed(`the solver’s worker failed: ${message ?? 'this browser or site does not let it start'}`);
    };
    this.worker.postMessage({ job, input } satisfies Request);
  }

  stop(): void {
    if (!this.busy) return;
    this.worker!.onmessage = null;
    this.worker!.terminate();
    this.worker = undefined;
    this.busy = false;
  }
}
