// Shares long jobs among the processor's cores.
import { availableParallelism } from 'node:os';

/** Starts the jobs in order, as many at once as there are cores. Each must leave its work to another process. */
export async function onEachCore<Job>(
  jobs: Job[],
  work: (job: Job, core: number) => Promise<void>,
): Promise<void> {
  const waiting = jobs.values();
  const take = async (_: unknown, core: number): Promise<void> => {
    for (const job of waiting) await work(job, core);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, take));
}
