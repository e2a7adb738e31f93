// What a controller could have known: when it scanned, and what its wires read in those scans.
import type { Timing } from '../../../firmware/circuits/plan.ts';
import type { Crossing } from '../../site/site.ts';
import type { History } from '../history.ts';
import { firstFrom, flipped, intersect, lengthMs, nextAfter, spanAt, union, type Spans } from '../spans.ts';

/** Scans one tick apart. */
interface Run {
  firstMs: number;
  lastMs: number;
}

/** A delay that a stall has stretched can run into a stall this much later. */
const STALL_REACH_MS = 5000;

export class Lookout {
  readonly timing: Timing;
  /** How much sooner than its setting a delay may end. */
  readonly earlyMs: number;
  readonly stalls: Spans;
  /** When no scan ran: each stall, each loss of power, and the first tick after each restart. */
  readonly blind: Spans;

  private readonly runs: Run[] = [];
  private readonly deathsMs: number[];
  private readonly clockStepsMs: number[];
  private readonly readings = new Map<string, Spans>();

  constructor(
    readonly history: History,
    readonly crossing: Crossing,
  ) {
    const { name, timing } = crossing;
    this.timing = timing;
    this.earlyMs = 2 * timing.tickMs;
    this.stalls = history.faulted(name, 'stalled');
    const off = history.faulted(name, 'power_off');
    const restartsMs = history.restartsMs(name);
    const booting = restartsMs.map((fromMs) => ({ fromMs, toMs: fromMs + timing.tickMs }));
    this.blind = union(this.stalls, off, booting);
    this.deathsMs = [...restartsMs, ...off.map(({ fromMs }) => fromMs)].sort((a, b) => a - b);
    this.clockStepsMs = history.scenario.steps.flatMap(({ atMs, action }) =>
      action.kind === 'clock' && action.crossing === name ? [atMs] : [],
    );
    [-timing.tickMs, ...restartsMs].forEach((bornMs, index) => {
      this.addRuns(bornMs, Math.min(restartsMs[index] ?? Infinity, firstFrom(off, bornMs)));
    });
  }

  /** The first scan at or after a moment. */
  scanFrom(atMs: number): number {
    const run = this.runs.find(({ lastMs }) => lastMs >= atMs);
    if (!run) return Infinity;
    const { tickMs } = this.timing;
    return run.firstMs + Math.max(0, Math.ceil((atMs - run.firstMs) / tickMs)) * tickMs;
  }

  scanBefore(atMs: number): number {
    const { tickMs } = this.timing;
    const run = this.runs.findLast(({ firstMs }) => firstMs < atMs);
    if (!run) return -tickMs;
    return Math.min(run.lastMs, run.firstMs + (Math.ceil((atMs - run.firstMs) / tickMs) - 1) * tickMs);
  }

  /** Moves each edge to the scan that could first see it. What falls between two scans is lost. */
  scanned(spans: Spans): Spans {
    return union(
      spans.map(({ fromMs, toMs }) => ({ fromMs: this.scanFrom(fromMs), toMs: this.scanFrom(toMs) })),
    );
  }

  /** When no scan ran, and on from each such time to the next scan. */
  untilScan(): Spans {
    return union(
      this.blind,
      this.blind.map(({ toMs }) => ({ fromMs: toMs, toMs: this.scanFrom(toMs) })),
    );
  }

  /** The spans of an output that began when a reading had stood for two scans. */
  beginningIn(spans: Spans, reading: Spans): Spans {
    return spans.filter(
      ({ fromMs }) => fromMs > 0 && spanAt(reading, fromMs) && spanAt(reading, this.scanBefore(fromMs)),
    );
  }

  /** When an input read on or occupied, scan by scan. A glitch is no evidence, and is left out (rule 12). */
  reads(input: string): Spans {
    if (!this.readings.has(input)) this.readings.set(input, this.roadReads(input) ?? this.steadied(input));
    return this.readings.get(input)!;
  }

  /** The first scan since the last restart. The controller remembers nothing older. */
  wokeMs(atMs: number): number {
    const restartMs = this.history.restartsMs(this.crossing.name).findLast((each) => each <= atMs);
    return restartMs === undefined ? -Infinity : this.scanFrom(restartMs);
  }

  /** When the controller next forgets everything. */
  diesMs(atMs: number): number {
    return nextAfter(this.deathsMs, atMs);
  }

  /** The latest that a delay started at `fromMs` can take effect. Stalls and clock steps stretch it. */
  latestMs(fromMs: number, delayMs = 0): number {
    if (fromMs === Infinity) return Infinity;
    const { tickMs } = this.timing;
    const reach = { fromMs: fromMs - tickMs, toMs: fromMs + delayMs + STALL_REACH_MS };
    const stalledMs = intersect(this.stalls, [reach]).reduce((sum, each) => sum + lengthMs(each) + tickMs, 0);
    const steps = this.clockStepsMs.filter((atMs) => spanAt([reach], atMs)).length;
    return fromMs + delayMs + stalledMs + (3 + steps) * tickMs;
  }

  /** Each time that an input was seen to go from off to on. */
  risesMs(input: string): number[] {
    return this.reads(input)
      .map(({ fromMs }) => fromMs)
      .filter((atMs) => atMs > this.wokeMs(atMs));
  }

  /** Whether a section had read clear for the pickup delay. Within a few ticks of that, it may go either way. */
  wasClear(section: string, atMs: number): 'surely' | 'perhaps' | undefined {
    const before = this.reads(section).findLast(({ fromMs }) => fromMs < atMs);
    const sinceMs = Math.max(before?.toMs ?? -Infinity, this.wokeMs(atMs));
    const { pickupDelayMs } = this.timing;
    if (sinceMs === -Infinity || atMs > this.latestMs(sinceMs, pickupDelayMs)) return 'surely';
    return atMs >= sinceMs + pickupDelayMs - this.earlyMs ? 'perhaps' : undefined;
  }

  /** Each time that a section which counted as clear became occupied. */
  entriesMs(section: string, certainty: 'surely' | 'perhaps'): number[] {
    return this.reads(section)
      .map(({ fromMs }) => fromMs)
      .filter((atMs) => [certainty, 'surely'].includes(this.wasClear(section, atMs) ?? ''));
  }

  /** The longest that a section may have counted as occupied. */
  mayHold(section: string): Spans {
    const { pickupDelayMs } = this.timing;
    return union(
      this.reads(section).map(({ fromMs, toMs }) => ({ fromMs, toMs: this.latestMs(toMs, pickupDelayMs) })),
    );
  }

  /** The least that a section must have counted as occupied. */
  mustHold(section: string): Spans {
    const delayMs = this.timing.pickupDelayMs - this.earlyMs;
    return union(this.reads(section).map(({ fromMs, toMs }) => ({ fromMs, toMs: toMs + delayMs })));
  }

  /** A road with no island has no wire. Where two approaches meet, it reads occupied while both do. */
  private roadReads(name: string): Spans | undefined {
    const track = this.crossing.tracks.find(({ island, road }) => road && island === name);
    if (track?.road !== 'joint') return track && [];
    return intersect(this.reads(track.left.at(-1)!), this.reads(track.right[0]));
  }

  /** A wrong scan that touches a true edge only moves that edge, and no controller could know of it. */
  private steadied(input: string): Spans {
    const seen = this.scanned(this.history.on(input));
    const wrong = this.scanned(this.history.faulted(input, 'inverted'));
    const glitches = wrong.filter(({ fromMs, toMs }) => {
      const [before, during, after] = [this.scanBefore(fromMs), fromMs, toMs].map(
        (atMs) => !spanAt(seen, atMs),
      );
      return this.scanBefore(toMs) === fromMs && before !== during && after !== during;
    });
    return flipped(seen, glitches);
  }

  /** After a stall, the scans that fell due run at once, and the rest keep their old rhythm. */
  private addRuns(bornMs: number, diesMs: number): void {
    const { tickMs } = this.timing;
    const dueFrom = (atMs: number): number => bornMs + Math.ceil((atMs - bornMs) / tickMs) * tickMs;
    const add = (firstMs: number, lastMs: number): unknown =>
      lastMs >= firstMs && this.runs.push({ firstMs, lastMs });
    let nextMs = bornMs + tickMs;
    for (const { fromMs, toMs } of intersect(this.stalls, [{ fromMs: bornMs, toMs: diesMs }])) {
      add(nextMs, dueFrom(fromMs) - tickMs);
      if (toMs === diesMs) return;
      if (Math.max(nextMs, dueFrom(fromMs)) <= toMs) add(toMs, toMs);
      nextMs = dueFrom(toMs + 1);
    }
    add(nextMs, dueFrom(diesMs) - tickMs);
  }
}
