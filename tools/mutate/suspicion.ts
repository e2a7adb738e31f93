// Whether a path that the proof must allow for breaks a property. No real run may follow it, but the proof cannot pass.
import type { Clock, Logic } from '../prove/engine/logic.ts';
import { Machine } from '../prove/engine/machine.ts';
import { scanWith, type Path } from '../prove/engine/path.ts';
import { keepsAhead, readings } from '../prove/engine/timing.ts';
import type { Spec } from '../prove/spec/spec.ts';

/**
 * `path` is one from power-up through `source`, whose inputs are named as the spec's are. Each of the spec's delays ends
 * only once one on the path has that it must keep ahead of, so that no law of time is broken.
 */
export function breaksProperty({ logic, checks, restsOn }: Spec, source: Logic, path: Path): boolean {
  const endings = readings(source, path).filter(({ due }) => due);
  const machine = new Machine(logic);
  const starts = new Map<Clock, number>();
  return path.some((facts, scan) => {
    const on = [...logic.inputs].filter(([name]) =>
      source.inputs.has(name) ? facts.includes(source.inputs.get(name)!) : restsOn.has(name),
    );
    const ended = [...starts].filter(([clock, start]) =>
      endings.some(
        (each) => each.scan <= scan && each.start >= start && keepsAhead(clock, each.clock, 'may stall'),
      ),
    );
    scanWith(machine, [...on.map(([, fact]) => fact), ...ended.map(([{ due }]) => due)]);
    for (const clock of logic.clocks) {
      if (machine.values[logic.next(clock.running)]) starts.getOrInsert(clock, scan);
      else starts.delete(clock);
    }
    return checks.some(({ kept }) => !machine.values[kept]);
  });
}
