import { text } from 'node:stream/consumers';
import { Worker, isMainThread, parentPort, workerData } from 'node:worker_threads';
import { isStackOverflow } from './large-stack';
import type { Outcome } from './large-stack';
import { UnparsableError } from './parse';
import { rewriteSource } from './rewrite-source';
import type { Job } from './rewrite-source';

function outcomeOf(job: Job): Outcome {
  try {
    return { rewritten: rewriteSource(job) };
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    return error instanceof UnparsableError ? { unparsable: { ...error } } : { failure: (error as Error).message };
  }
}

if (isMainThread) {
  void text(process.stdin).then((job) => {
    const worker = new Worker(__filename, { workerData: job, resourceLimits: { stackSizeMb: 512 } });
    worker.on('message', (outcome: string) => process.stdout.write(outcome));
  });
} else {
  parentPort?.postMessage(JSON.stringify(outcomeOf(JSON.parse(workerData as string) as Job)));
}

// Without it the build takes this file for CommonJS, and wraps all that it imports in slower, lazy modules.
export {};
