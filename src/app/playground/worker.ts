// The worker's script. It speaks of options as the command does, by their flags.
import '../../support/flag-names.js';
import { JOBS, type Jobs } from './jobs.js';
import { messageOf } from './messages.js';

export interface Request {
  readonly job: keyof Jobs;
  readonly input: unknown;
}

export type Message = { news: unknown } | { result: unknown } | { failure: string };

const send = (message: Message): void => postMessage(message);

async function run({ job, input }: Request): Promise<void> {
  try {
    send({ result: await JOBS[job](input as never, (news: unknown) => send({ news })) });
  } catch (error) {
    send({ failure: messageOf(error) });
  }
}

addEventListener('message', ({ data }: MessageEvent<Request>) => void run(data));
