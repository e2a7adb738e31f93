// What time has to say about a path: which delays cannot end in that order, and when its scans could fall.
import { isNegated, not, type Clock, type Fact, type Logic } from './logic.ts';
import { follow, type Path } from './path.ts';

/** In scan `scan`, a clock that started in scan `start` must have run out, or must not. */
interface Reading {
  clock: Clock;
  start: number;
  scan: number;
  due: boolean;
}

/** A proof must allow for stalls. The run that shows a fault has none. */
export type Scanning = 'may stall' | 'steady';

export function readings(logic: Logic, path: Path): Reading[] {
  const starts = new Map<Clock, number>();
  const found: Reading[] = [];
  follow(logic, path, (values, scan) => {
    for (const fact of path[scan]) {
      const node = logic.node(fact);
      if (node.kind !== 'due' || !values[node.clock.running] || !starts.has(node.clock)) continue;
      const { clock } = node;
      const due = !isNegated(fact);
      if (due || !values[clock.ripe]) found.push({ clock, start: starts.get(clock)!, scan, due });
    }
    for (const clock of logic.clocks) if (!values[clock.running]) starts.set(clock, scan);
  });
  return found;
}

/** Started no later, `first` runs out no later than `second`. A stall holds back only an `at_least` clock. */
export function keepsAhead(first: Clock, second: Clock, scanning: Scanning): boolean {
  const heldBack = scanning === 'may stall' && first.bound === 'at_least' && second.bound === 'at_most';
  return first.delayMs <= second.delayMs && !heldBack;
}

/** The law that `first`, if it started no later than `second`, runs out no later. */
export function endsNoLater(logic: Logic, first: Clock, second: Clock): Fact {
  const firstRanThroughout = logic.open();
  const bothRun = logic.all(logic.next(first.running), logic.next(second.running));
  logic.close(firstRanThroughout, logic.all(bothRun, logic.any(not(second.running), firstRanThroughout)));
  return logic.implies(logic.all(firstRanThroughout, second.ripe), first.ripe);
}

/**
 * Laws of time that the path breaks, as facts that hold in every real run. They are all that a proof knows
 * of the length of a delay: of two clocks, the one that is no longer and started no later ends no later.
 */
export function brokenLaws(logic: Logic, path: Path, scanning: Scanning): Fact[] {
  const all = readings(logic, path);
  const pairs = new Map<string, [Clock, Clock]>();
  for (const late of all.filter(({ due }) => !due)) {
    for (const early of all) {
      const overtook = early.due && early.scan === late.scan && early.start >= late.start;
      if (overtook && keepsAhead(late.clock, early.clock, scanning)) {
        pairs.set(`${late.clock.due} ${early.clock.due}`, [late.clock, early.clock]);
      }
    }
  }
  return [...pairs.values()].map(([first, second]) => endsNoLater(logic, first, second));
}

/** Scan `to` comes at least so many ticks after scan `from`. The number may be negative. */
interface Gap {
  from: number;
  to: number;
  least: number;
}

function earliest(scans: number, gaps: Gap[]): number[] | undefined {
  const ticks = new Array<number>(scans).fill(0);
  for (let round = 0; round <= scans; round++) {
    const tooSoon = gaps.filter(({ from, to, least }) => ticks[to] < ticks[from] + least);
    if (tooSoon.length === 0) return ticks.map((tick) => tick - ticks[0]);
    for (const { from, to, least } of tooSoon) ticks[to] = Math.max(ticks[to], ticks[from] + least);
  }
  return undefined;
}

/**
 * A tick for each scan of a path. It waits for every delay that the path needs, and as far as possible lets
 * none end sooner than the path says, and repeats no scan that changes one of the `memories`.
 */
export function timetable(logic: Logic, path: Path, tickMs: number, memories = logic.memories): number[] {
  const inOrder = path.slice(1).map((_, scan) => ({ from: scan, to: scan + 1, least: 1 }));
  const waits: Gap[] = [];
  const limits: Gap[] = [];
  const punctual: Gap[] = [];
  for (const { clock, start, scan, due } of readings(logic, path)) {
    const ticks = Math.ceil(clock.delayMs / tickMs);
    if (due) {
      waits.push({ from: start, to: scan, least: ticks });
      punctual.unshift({ from: scan, to: start, least: -ticks });
    }
    // A scan is repeated until the next one, and the delay must not end in any of the repeats.
    else if (scan + 1 < path.length) limits.push({ from: scan + 1, to: start, least: -ticks });
    else limits.push({ from: scan, to: start, least: 1 - ticks });
  }
  const busy: Gap[] = [];
  follow(logic, path.slice(0, -1), (values, scan) => {
    if (memories.some((memory) => values[memory] !== values[logic.next(memory)]))
      busy.push({ from: scan + 1, to: scan, least: -1 });
  });
  const gaps = [...inOrder, ...waits];
  for (const gap of [...limits, ...busy, ...punctual])
    if (earliest(path.length, [...gaps, gap])) gaps.push(gap);
  return earliest(path.length, gaps)!;
}
