#!/usr/bin/env node
import '../support/flag-names.js';
import { reportFailure } from './failure.js';
import { adoptGuard, needsGuard, runGuarded } from './memory-guard.js';
import { settleBeforeExit } from '../threads/settle.js';

const words = process.argv.length > 2 ? process.argv.slice(2) : ['--help'];
const isGuarded = await adoptGuard();
// `writeOutput` deals with its own failures, and a message that nobody reads must not end the work.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

try {
  if (!isGuarded && needsGuard(words)) {
    await runGuarded(words);
  } else {
    // The solving thread starts up while yargs loads.
    if (['solve', 'explain', 'check'].includes(words[0])) (await import('./solving/thread.js')).solvingThread.start();
    await (await import('./parser.js')).runCommand(words);
  }
} catch (error) {
  reportFailure(error);
}
settleBeforeExit();
