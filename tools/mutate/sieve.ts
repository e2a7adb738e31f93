// Plays runs against a circuit and its properties, 32 at once, to find one that is worth playing alone.
import { LANES, lowestLane, TimedMachine } from '../prove/engine/machine.ts';
import type { Breach, Replayer, Run } from '../prove/run.ts';

/** A batch in which some circuit never settles is given up. */
const MOST_SCANS = 3000;

export class Sieve {
  private readonly machine: TimedMachine;

  constructor(readonly replayer: Replayer) {
    this.machine = new TimedMachine(replayer.spec.logic);
  }

  /** Any breach that it gives has been confirmed by the replayer. */
  breach(runs: Iterable<Run>): Breach | undefined {
    let batch: Run[] = [];
    for (const run of runs) {
      if (batch.push(run) < LANES) continue;
      const breach = this.play(batch);
      if (breach) return breach;
      batch = [];
    }
    return this.play(batch);
  }

  private play(runs: Run[]): Breach | undefined {
    const { machine, replayer } = this;
    const { values, nowMs } = machine;
    const { logic, restsOn, checks, plan } = replayer.spec;
    const { tickMs } = plan.timing;
    const made = runs.map(() => 0);
    const endMs = runs.map(() => 0);
    let going = runs.reduce((lanes, _, lane) => lanes | (1 << lane), 0);
    machine.powerUp();
    for (const [name, fact] of logic.inputs) machine.set(fact, restsOn.has(name) ? -1 : 0);

    for (let scans = 0; going !== 0 && scans < MOST_SCANS; scans++) {
      runs.forEach((run, lane) => {
        const bit = 1 << lane;
        while (going & bit && nowMs[lane] >= endMs[lane]) {
          const move = run.at(made[lane]++);
          if (!move) going &= ~bit;
          endMs[lane] += (move?.scans ?? 0) * tickMs;
          for (const [name, value] of move?.changes ?? []) {
            const fact = logic.inputs.get(name)!;
            machine.set(fact, value ? values[fact] | bit : values[fact] & ~bit);
          }
        }
      });
      machine.lanesInUse = going;
      machine.scan();
      let broken = 0;
      for (const { kept } of checks) broken |= ~values[kept] & going;
      for (going &= ~broken; broken !== 0; broken &= broken - 1) {
        const breach = replayer.breach(runs[lowestLane(broken)], checks);
        if (breach) return breach;
      }
      for (let lanes = going; lanes !== 0; lanes &= lanes - 1) {
        const lane = lowestLane(lanes);
        nowMs[lane] = Math.min(endMs[lane], machine.nextEventMs(lane, tickMs));
      }
    }
    return undefined;
  }
}
