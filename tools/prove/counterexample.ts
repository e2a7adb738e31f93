// Turns a breach into a scenario whose one expectation fails when it is played against the faulty circuit.
import { formatDuration } from '../reader/quantity.ts';
import type { Bit, Check, Scenario, Step } from '../simulate/scenario.ts';
import { ALARMS_CLEARED } from './circuit-model.ts';
import type { Breach } from './run.ts';
import type { Spec } from './spec/spec.ts';

export interface Refutation {
  /** What went wrong, as a sentence. */
  detail: string;
  /** Absent where the circuit has the wrong signals, or the run clears the alarms. No scenario can show either. */
  scenario?: Scenario;
}

export function shouldBe(value: Bit): string {
  return value ? 'is off but should be on' : 'is on but should be off';
}

export function counterexample(spec: Spec, { check, run, atMs, untilMs }: Breach): Refutation {
  const { tickMs } = spec.plan.timing;
  const { signal, value } = check;
  const steps: Step[] = [];
  // The proof takes no gate for granted, so each gate contact is set from the start and none is simulated.
  const contacts = spec.plan.gates.flatMap(({ name }) =>
    ['up', 'down', 'above_45'].map((end) => spec.own(`${name}.${end}`)),
  );
  const resting = (name: string): Bit => (spec.restsOn.has(name) ? 1 : 0);
  const pinned = contacts.filter((name) => spec.inputs.has(name));
  const now = new Map<string, Bit>([...spec.logic.inputs.keys()].map((name) => [name, resting(name)]));

  // A controller's first scan comes one tick after power-up. Later moves are made just ahead of their scan.
  let startMs = 0;
  for (const { changes, scans } of run) {
    const changed = new Map(startMs === 0 ? pinned.map((name) => [name, resting(name)]) : []);
    for (const [name, to] of changes) if (to !== now.get(name)) changed.set(name, to);
    for (const [name, to] of changed) {
      now.set(name, to);
      steps.push({ atMs: startMs && startMs + tickMs, action: { kind: 'set', signal: name, value: to } });
    }
    startMs += scans * tickMs;
  }

  const expected: Check =
    signal.flash && value
      ? { kind: 'flashing', signal: signal.name }
      : { kind: 'value', signal: signal.name, value };
  const span = { atMs: atMs + tickMs, untilMs: untilMs + tickMs };
  const durationMs = Math.ceil(span.untilMs / 1000) * 1000 + 1000;
  const detail = `${formatDuration(span.atMs)} after power-up, ${signal.name} ${shouldBe(value)}: ${check.because}.`;
  if (steps.some(({ action }) => action.kind === 'set' && action.signal === ALARMS_CLEARED))
    return { detail: `${detail} The alarms were cleared on the way, which no scenario can do.` };
  return {
    detail,
    scenario: { start: 'power_up', durationMs, steps, expectations: [{ ...span, check: expected }] },
  };
}
