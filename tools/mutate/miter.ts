// A circuit and its mutant side by side on the same inputs, and the search for a path on which they differ.
import { coilsOf, contactsIn, type Circuit } from '../../firmware/circuits/circuit.ts';
import { modelCircuit } from '../prove/circuit-model.ts';
import { Logic, not, type Clock, type Fact } from '../prove/engine/logic.ts';
import { spelledOut, type Path } from '../prove/engine/path.ts';
import { Slice } from '../prove/engine/slice.ts';
import { brokenLaws, type Scanning } from '../prove/engine/timing.ts';
import { pathTo } from './abc.ts';

/** What may stand for the mutant's `due`. A timer that started with the right circuit's runs out with it. */
function inStep(logic: Logic, right: Clock, wrong: Clock): Fact {
  const wereTogether = logic.open();
  const bothStart = logic.all(not(right.running), not(wrong.running));
  logic.close(
    wereTogether,
    logic.all(logic.next(right.running), logic.next(wrong.running), logic.any(bothStart, wereTogether)),
  );
  const alone = Object.assign(logic.clock(wrong), { running: wrong.running, ripe: wrong.ripe });
  return logic.any(logic.all(wereTogether, right.due), logic.all(not(wereTogether), alone.due));
}

/** A goal, and the facts that a path to it must keep in every scan. */
export interface Question {
  logic: Logic;
  goal: Fact;
  laws: Fact[];
  /** Those of the circuits, where the logic has more for the sake of its laws. */
  memories?: Fact[];
}

/** Its goal is that some output or latched alarm differs, or one of those that `only` names. */
export function miter(original: Circuit, circuit: Circuit, element: string, only?: string[]): Question {
  const affected = new Set([element]);
  for (const each of affected)
    for (const { name, coil } of coilsOf(original)) if (contactsIn(coil).includes(each)) affected.add(name);
  const both = new Logic();
  const right = modelCircuit(both, original);
  const wrong = modelCircuit(
    both,
    circuit,
    new Map([...right.previous].filter(([name]) => !affected.has(name))),
  );

  const clockOf = (up: Fact | undefined): Clock | undefined =>
    both.clocks.find(({ running, ripe }) => both.all(both.next(running), ripe) === up);
  const standIns = new Map<Fact, Fact>();
  for (const { name, kind } of original.elements) {
    if (kind !== 'timer' || !affected.has(name)) continue;
    const [was, is] = [right, wrong].map(({ elements }) => clockOf(elements.get(name)));
    if (was && is && is.due > was.due && is.delayMs === was.delayMs && is.bound === was.bound)
      standIns.set(is.due, inStep(both, was, is));
  }
  const agrees = [...right.observed]
    .filter(([name]) => only?.includes(name) ?? true)
    .map(([name, was]) => both.same(was, wrong.observed.get(name)!));
  const slice = new Slice(both, standIns);
  return { logic: slice.logic, goal: slice.take(not(both.all(...agrees))), laws: [] };
}

/**
 * Yields paths to the goal, and lastly "never" if it is proved that there is none. A path that breaks a law of time adds
 * that law to the question, which is then asked again. `command` is ABC's for the search.
 */
export async function* paths(
  { logic, goal, laws }: Question,
  scanning: Scanning,
  command: string,
): AsyncGenerator<Path | 'never'> {
  for (;;) {
    const found = await pathTo(logic, logic.all(goal, not(logic.once(not(logic.all(...laws))))), command);
    if (found === 'undecided') return;
    if (found === 'never') return yield found;
    const path = spelledOut(logic, found, goal, laws);
    const broken = brokenLaws(logic, path, scanning);
    laws.push(...broken);
    yield path;
    if (broken.length === 0) return;
  }
}
