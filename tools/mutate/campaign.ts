// Mutates the crossings of some sites, one to a core, and gathers what becomes of the mutants.
import { fork, type ChildProcess } from 'node:child_process';
import { basename } from 'node:path';
import { onEachCore } from '../each-core.ts';
import { packagePath } from '../package-root.ts';
import { Random } from '../random.ts';
import { loadSite } from '../site/load.ts';
import type { Fate } from './judge.ts';
import type { Slip } from './mutants.ts';

export interface Result {
  /** As `<site folder>/<crossing>`. */
  crossing: string;
  slip: Slip;
  description: string;
  fate: Fate;
}

export interface CampaignOptions {
  /** Judges about one mutant in this many, chosen by `seed`. The default is every one. */
  oneIn?: number;
  seed?: number;
  onCrossing?: (crossing: string, results: Result[]) => void;
}

export interface Job {
  folder: string;
  /** Of the crossing in its site. */
  place: number;
  oneIn: number;
  seed: number;
}

function ask(worker: ChildProcess, job: Job): Promise<Result[]> {
  return new Promise((resolve, reject) => {
    worker
      .removeAllListeners('exit')
      .once('exit', () => reject(new Error(`the mutation of ${job.folder} stopped`)));
    worker.once('message', resolve).send(job);
  });
}

/** Each folder holds site.yaml and scenarios/. */
export async function mutateSites(folders: string[], options: CampaignOptions = {}): Promise<Result[]> {
  const { oneIn = 1, seed = 0, onCrossing } = options;
  const random = new Random(seed);
  const crossings = folders.flatMap((folder) =>
    loadSite(folder).site.crossings.map(({ name }, place) => ({
      name: `${basename(folder)}/${name}`,
      job: { folder, place, oneIn, seed: random.word() },
      results: [] as Result[],
    })),
  );
  const workers: ChildProcess[] = [];
  try {
    await onEachCore(crossings, async (crossing, core) => {
      crossing.results = await ask(
        (workers[core] ??= fork(packagePath('tools/mutate/worker.ts'))),
        crossing.job,
      );
      onCrossing?.(crossing.name, crossing.results);
    });
  } finally {
    for (const worker of workers) worker.kill();
  }
  return crossings.flatMap(({ results }) => results);
}

export function isCaught({ fate }: Result): boolean {
  return fate === 'caught by proof' || fate === 'caught by scenario';
}
