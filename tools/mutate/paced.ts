// Narrows a question to paths that steady scans can very likely follow. It serves to find runs, and proves nothing.
import { ALWAYS, NEVER, not, type Clock, type Fact, type Logic } from '../prove/engine/logic.ts';
import { Machine } from '../prove/engine/machine.ts';
import { scanWith } from '../prove/engine/path.ts';
import { Slice } from '../prove/engine/slice.ts';
import { endsNoLater } from '../prove/engine/timing.ts';
import type { Question } from './miter.ts';

/** A delay of no more ticks than this is counted scan by scan. */
const MOST_COUNTED = 5;
/** With every delay ending at once, a crossing comes to rest in fewer scans. */
const SETTLING_SCANS = 30;

function restated({ logic, goal }: Question, standIns: Map<Fact, Fact>): Question {
  const slice = new Slice(logic, standIns);
  return { logic: slice.logic, goal: slice.take(goal), laws: [] };
}

/** Only the `worked` inputs may leave their rest. */
export function narrowed(question: Question, worked: string[], restsOn: ReadonlySet<string>): Question {
  const others = [...question.logic.inputs].filter(([name]) => !worked.includes(name));
  return restated(
    question,
    new Map(others.map(([name, fact]) => [fact, restsOn.has(name) ? ALWAYS : NEVER])),
  );
}

/** Paths start from a crossing that has long been at rest, which makes them shorter. */
export function settled(question: Question, restsOn: ReadonlySet<string>): Question {
  const { logic } = question;
  const machine = new Machine(logic);
  const resting = [...logic.inputs].flatMap(([name, fact]) => (restsOn.has(name) ? fact : []));
  for (let scan = 0; scan < SETTLING_SCANS; scan++)
    scanWith(machine, [...resting, ...logic.clocks.map(({ due }) => due)]);
  const up = logic.memories.filter((memory) => machine.values[memory]);
  const inverse = (memory: Fact): Fact => {
    const wasDown = logic.open();
    logic.close(wasDown, not(logic.next(memory)));
    return not(wasDown);
  };
  return restated(question, new Map(up.map((memory) => [memory, inverse(memory)])));
}

function counted(logic: Logic, { running, delayMs }: Clock, tickMs: number): Fact {
  let held = running;
  for (let ms = tickMs; ms < delayMs; ms += tickMs) held = logic.all(running, logic.before(held));
  return held;
}

/**
 * Time can be let pass only once a scan has changed nothing, and then the shortest delay that is running ends first.
 * So a long delay may end only after such a scan, in which no shorter one was running.
 */
export function paced(question: Question, tickMs: number): Question {
  const short = question.logic.clocks.filter(({ delayMs }) => delayMs <= MOST_COUNTED * tickMs);
  const { logic, goal } = restated(
    question,
    new Map(short.map((clock) => [clock.due, counted(question.logic, clock, tickMs)])),
  );

  const memories = [...logic.memories];
  const isStill = logic.all(...memories.map((memory) => logic.same(memory, logic.next(memory))));
  const isPending = ({ running, ripe }: Clock): Fact => logic.all(running, not(ripe));
  const laws = logic.clocks.flatMap((clock) => {
    const shorter = logic.clocks.filter(({ delayMs }) => delayMs < clock.delayMs);
    const equal = logic.clocks.filter((other) => other !== clock && other.delayMs === clock.delayMs);
    const mayEnd = logic.all(isStill, not(logic.any(...shorter.map(isPending))));
    const timed = logic.next(clock.running);
    const hasWaited = logic.before(logic.since(logic.all(mayEnd, timed), timed));
    return [
      logic.implies(logic.all(clock.running, clock.due), hasWaited),
      ...equal.map((other) => endsNoLater(logic, clock, other)),
    ];
  });
  return { logic, goal, laws, memories };
}
