// A circuit as the prover sees it: what each element, output and latched alarm is in a scan.
import {
  coilsOf,
  contactsIn,
  inputsOf,
  type Circuit,
  type Contact,
} from '../../firmware/circuits/circuit.ts';
import { NEVER, not, type Fact, type Logic } from './engine/logic.ts';

export interface CircuitModel {
  /** Whether each wire is closed and each coil is up. */
  elements: Map<string, Fact>;
  /** What a scenario can expect: each output's logical value, and `<crossing>.alarm.<cause>` once latched. */
  observed: Map<string, Fact>;
  /** Whether each coil that has contacts in use was up in the previous scan. */
  previous: Map<string, Fact>;
}

/** An input with no wire, and a name that no site can use: a maintainer clears the alarms just before this scan. */
export const ALARMS_CLEARED = ' alarms cleared';

/** The runtime latches an alarm from its cause until it is cleared. */
export function latched(logic: Logic, cause: Fact): Fact {
  return logic.since(cause, not(logic.input(ALARMS_CLEARED)));
}

/**
 * The logic's inputs are logical values, so that a wire's polarity is part of what is proved. `shared` has the
 * `previous` of any coils that are known to behave as they do in a circuit that is already modelled.
 */
export function modelCircuit(
  logic: Logic,
  circuit: Circuit,
  shared: ReadonlyMap<string, Fact> = new Map(),
): CircuitModel {
  const elements = new Map<string, Fact>();
  const observed = new Map<string, Fact>();
  const causes = new Map<string, Fact>();
  for (const { name, closedWhen } of inputsOf(circuit)) {
    elements.set(name, closedWhen ? logic.input(name) : not(logic.input(name)));
  }

  // A contact of a coil that is not yet solved shows the previous scan.
  const coils = coilsOf(circuit);
  const inUse = new Set(coils.flatMap(({ coil }) => contactsIn(coil)));
  const previous = new Map(
    coils.filter(({ name }) => inUse.has(name)).map(({ name }) => [name, shared.get(name) ?? logic.open()]),
  );
  const closed = (path: Contact): Fact => {
    if ('parts' in path) return logic[path.kind === 'series' ? 'all' : 'any'](...path.parts.map(closed));
    const up = elements.get(path.of) ?? previous.get(path.of);
    if (up === undefined) throw new Error(`crossing ${circuit.crossing} has no relay called ${path.of}`);
    return path.kind === 'front' ? up : not(up);
  };

  const alarm = `${circuit.crossing}.alarm`;
  for (const element of coils) {
    const { name } = element;
    const up = element.kind === 'timer' ? logic.heldFor(closed(element.coil), element) : closed(element.coil);
    if (previous.has(name)) logic.close(previous.get(name)!, up);
    elements.set(name, up);
    if (element.kind === 'output') observed.set(name, element.energisedWhen ? up : not(up));
    if (element.alarm) {
      const cause = `${alarm}.${element.alarm}`;
      causes.set(cause, logic.any(causes.get(cause) ?? NEVER, up));
    }
  }

  // The runtime latches each cause, and keeps the alarm output on while any is latched.
  for (const [cause, present] of causes) {
    observed.set(cause, latched(logic, present));
    if (observed.has(alarm)) observed.set(alarm, logic.any(observed.get(alarm)!, observed.get(cause)!));
  }
  return { elements, observed, previous };
}
