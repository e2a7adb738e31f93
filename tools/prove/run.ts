// A real run from power-up, scan for scan as the firmware would make it, and the first check that it breaks.
import { LEAST_FLASHING_SPAN_MS } from '../simulate/expectations.ts';
import type { Bit } from '../simulate/scenario.ts';
import { isNegated, type Fact, type Logic } from './engine/logic.ts';
import { TimedMachine } from './engine/machine.ts';
import type { Path } from './engine/path.ts';
import { timetable } from './engine/timing.ts';
import type { Check, Spec } from './spec/spec.ts';

/** Some inputs change, and then all stay as they are for a number of scans. */
export interface Move {
  changes: [input: string, value: Bit][];
  scans: number;
}

/** Before the first move, every input is at rest. */
export type Run = Move[];

/** A check is broken from `atMs` to `untilMs`, counted from the first scan. The run ends there. */
export interface Breach {
  check: Check;
  run: Run;
  atMs: number;
  untilMs: number;
}

/** The run that follows a solver's path as nearly as real time allows. `logic` is the one that the path is of. */
export function runAlong(logic: Logic, path: Path, tickMs: number, memories?: Fact[]): Run {
  const ticks = timetable(logic, path, tickMs, memories);
  return path.map((facts, scan) => ({
    changes: facts.flatMap((fact): Move['changes'] => {
      const node = logic.node(fact);
      return node.kind === 'input' ? [[node.name, isNegated(fact) ? 0 : 1]] : [];
    }),
    scans: scan + 1 < path.length ? ticks[scan + 1] - ticks[scan] : 1,
  }));
}

/** A replay skips the scans in which nothing changes. One of a circuit that never settles is given up. */
const MOST_SCANS = 3000;

export class Replayer {
  private readonly machine: TimedMachine;

  /** A breach at a flashing lamp must last `flashingMs` to count. */
  constructor(
    readonly spec: Spec,
    private readonly flashingMs = LEAST_FLASHING_SPAN_MS,
  ) {
    this.machine = new TimedMachine(spec.logic);
    this.machine.lanesInUse = 1;
  }

  /**
   * The first breach of any of the checks, if there is one. A flashing lamp is dark half the time anyway,
   * so a breach there must last some seconds to be seen, and the last move is drawn out to allow that.
   */
  breach(run: Run, checks: readonly Check[]): Breach | undefined {
    const { machine, spec } = this;
    const { tickMs } = spec.plan.timing;
    const flashMs = Math.ceil(this.flashingMs / tickMs) * tickMs;
    const brokenSinceMs = new Map<Check, number>();
    machine.powerUp();
    for (const [name, fact] of spec.logic.inputs) machine.set(fact, spec.restsOn.has(name) ? 1 : 0);

    let nowMs = 0;
    let scansLeft = MOST_SCANS + 8 * run.length;
    for (const [index, { changes, scans }] of run.entries()) {
      const startMs = nowMs;
      const endMs = startMs + scans * tickMs + (index === run.length - 1 ? flashMs : 0);
      for (const [name, value] of changes) machine.set(spec.logic.inputs.get(name)!, value);
      while (nowMs < endMs) {
        if (scansLeft-- === 0) return undefined;
        machine.nowMs[0] = nowMs;
        machine.scan();
        const nextMs = Math.min(endMs, machine.nextEventMs(0, tickMs));
        for (const check of checks) {
          if (machine.values[check.kept] & 1) {
            if (brokenSinceMs.size > 0) brokenSinceMs.delete(check);
            continue;
          }
          const atMs = brokenSinceMs.get(check) ?? nowMs;
          const untilMs = atMs + (check.signal.flash ? flashMs : 0);
          brokenSinceMs.set(check, atMs);
          if (untilMs >= nextMs) continue;
          const last = { changes, scans: (untilMs - startMs) / tickMs + 1 };
          return { check, run: [...run.slice(0, index), last], atMs, untilMs };
        }
        nowMs = nextMs;
      }
    }
    return undefined;
  }
}
