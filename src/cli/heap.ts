import { once } from 'node:events';
import { getHeapStatistics } from 'node:v8';
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import { InputError } from '../core/errors.ts';
import { withCommas } from '../core/text.ts';
import type { TypeRegistry } from '../protocol/registry.ts';
import { doJob, type Job } from './jobs.ts';
import { loadPlugins, type Plugin } from './plugins.ts';
import { reportFailure } from './usage.ts';

/** Generous: the hungriest readers take a few hundred. */
const MOST_BYTES_A_CHARACTER = 2_000;

/**
 * A tree within every limit may still outgrow a small heap. Node aborts when that happens in its main thread, but only
 * stops another, so a job that is long enough to do so runs in one.
 */
export async function withinHeap(registry: TypeRegistry, job: Job, plugins: readonly Plugin[] = []): Promise<void> {
  const heap = getHeapStatistics().heap_size_limit;
  const characters = job.work.input.length + ('answer' in job ? job.answer.length : 0);
  if (characters * MOST_BYTES_A_CHARACTER < heap) return doJob(registry, job);
  try {
    [process.exitCode] = await once(
      new Worker(new URL(import.meta.url), { workerData: { job, paths: plugins.map(({ path }) => path) } }),
      'exit',
    );
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    const megabytes = Math.round(heap / 2 ** 20);
    throw new InputError(
      `The tree needs more memory: the limit is Node's heap of ${withCommas(megabytes)} MB. ` +
        `Raise it with NODE_OPTIONS=--max-old-space-size=${4 * megabytes}`,
    );
  }
}

if (!isMainThread && workerData?.job) {
  loadPlugins(workerData.paths)
    .then(({ registry }) => doJob(registry, workerData.job))
    .catch(reportFailure);
}
