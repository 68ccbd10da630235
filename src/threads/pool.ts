import { Thread } from './thread.js';

/** Up to `size` threads of one kind. */
export class Pool<Job, Result, Note = never> {
  private readonly threads: Thread<Job, Result, Note>[] = [];

  constructor(
    private readonly name: string,
    private readonly size: number,
  ) {}

  /** Calls `work` for each item, with a free thread. If it throws, the calls that have begun are finished, and no others. */
  async each<Item>(
    items: readonly Item[],
    work: (item: Item, thread: Thread<Job, Result, Note>, index: number) => Promise<void>,
  ): Promise<void> {
    while (this.threads.length < Math.min(this.size, items.length)) this.threads.push(new Thread(this.name));
    const waiting = items.entries();
    const errors: unknown[] = [];
    const drain = async (thread: Thread<Job, Result, Note>): Promise<void> => {
      for (const [index, item] of waiting) {
        if (errors.length > 0) return;
        await work(item, thread, index).catch((error: unknown) => errors.push(error));
      }
    };
    await Promise.all(this.threads.map(drain));
    if (errors.length > 0) throw errors[0];
  }

  async end(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.end()));
  }
}
