// Runs that work one input over and over, and then another. They reach the top of a count, which traffic seldom does.
import { ALARMS_CLEARED } from '../prove/circuit-model.ts';
import type { Run } from '../prove/run.ts';
import { Random } from '../random.ts';

const RUNS = 640;
const MOST_PHASES = 5;
const MOST_REPEATS = 10;
const WORKED_SCANS = [1, 2, 5, 200];
const BRISK_RESTS = [1, 2, 30, 700];
/** Longer than any hold. A relay that buzzes keeps a replay from getting through it, so half the runs go without. */
const LONG_REST = 100_000;

/** The alarms are kept cleared, so that every cause shows. */
export function* repetitions(inputs: string[], restsOn: ReadonlySet<string>): Generator<Run> {
  const random = new Random(0);
  const phase = (name: string, rests: number[]): Run => {
    const once: Run = [
      { changes: [[name, restsOn.has(name) ? 0 : 1]], scans: random.pick(WORKED_SCANS) },
      { changes: [[name, restsOn.has(name) ? 1 : 0]], scans: random.pick(rests) },
    ];
    const repeats = new Array<Run>(1 + random.below(MOST_REPEATS)).fill(once).flat();
    return [...repeats, { changes: [], scans: random.pick(rests) }];
  };
  for (let count = 0; count < RUNS; count++) {
    const rests = count < RUNS / 2 ? [...BRISK_RESTS, LONG_REST] : BRISK_RESTS;
    const usual = random.pick(inputs);
    const phases = Array.from({ length: MOST_PHASES }, () =>
      phase(random.below(2) ? usual : random.pick(inputs), rests),
    );
    yield [{ changes: [[ALARMS_CLEARED, 1]], scans: rests.at(-1)! }, ...phases.flat()];
  }
}
