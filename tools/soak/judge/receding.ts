// Permits for a train that the track circuits have shown crossing the road and going away.
import {
  advanceOutward,
  approachOutward,
  opposite,
  sectionsOf,
  SIDES,
  type Side,
  type TrackPlan,
} from '../../../firmware/circuits/plan.ts';
import { runToIsland } from '../../../firmware/circuits/sensor-plan.ts';
import { invert, nextAfter, spanAt, touches } from '../spans.ts';
import { seenOutward } from './evidence.ts';
import type { Lookout } from './lookout.ts';
import { handOn, isInDoubt, untilClear, type Permit } from './permit.ts';

/** When an outer section first cleared ahead of its inner neighbour, which shows a train backing to the road. */
function backedMs(lookout: Lookout, island: string, outward: string[], permits: Permit[]): number {
  if (isInDoubt(lookout, [island, ...outward])) return Infinity;
  const signs = permits.map(({ section, fromMs, toMs }) => {
    const inner = outward[outward.indexOf(section) - 1];
    const clearMs = spanAt(lookout.mayHold(section), fromMs)!.toMs;
    if (inner === undefined || toMs < clearMs) return Infinity;
    // Where two legs join, what cleared the outer section may have been a train from the other.
    const isJoined = lookout.crossing.tracks
      .map(sectionsOf)
      .some((names) => names.includes(section) && !names.includes(inner));
    if (isJoined) return Infinity;
    const goneMs = lookout.reads(section).findLast((each) => each.fromMs < clearMs)!.toMs;
    const isBacking =
      !touches(invert(lookout.reads(inner)), goneMs, clearMs) &&
      !touches(lookout.mayHold(island), goneMs, clearMs);
    return isBacking ? clearMs : Infinity;
  });
  return Math.min(...signs);
}

/** On a side with no approach, a train that a control point has announced stands in for the entry section. */
function mayBeDue(lookout: Lookout, track: TrackPlan, heading: Side, atMs: number): boolean {
  return lookout.crossing.controlPoints
    .filter((point) => point.track === track.name && point.heading === heading)
    .some(({ circuits, signal, restartSection, timeoutMs }) => {
      const stretchMs = lookout.latestMs(atMs - timeoutMs, timeoutMs) - atMs;
      const sinceMs = atMs - timeoutMs - stretchMs;
      const starters = [circuits[0], signal, restartSection].flatMap((input) => input ?? []);
      return (
        lookout.wokeMs(atMs) >= sinceMs ||
        starters.some((input) => touches(lookout.history.on(input), sinceMs, atMs))
      );
    });
}

/** So does one that has struck in. Each train ahead of it that strikes out puts off the time when it is overdue. */
function mayHaveStruck(lookout: Lookout, { sensors }: TrackPlan, heading: Side, atMs: number): boolean {
  const run = runToIsland(sensors, opposite(heading));
  if (!run) return false;
  const keptMs = sensors!.trains * sensors!.overdueMs;
  const stretchMs = lookout.latestMs(atMs - keptMs, keptMs) - atMs;
  const ripeMs = atMs - run.strikeOut!.soonestMs + lookout.earlyMs;
  return touches(lookout.history.on(run.strikeIn!.post), atMs - keptMs - stretchMs, ripeMs);
}

function heading(lookout: Lookout, track: TrackPlan, side: Side): Permit[] {
  const { island } = track;
  const [entry] = approachOutward(track, opposite(side));
  const outward = [...approachOutward(track, side), ...advanceOutward(track, side)];
  const [exit, ...further] = outward;
  if (track[side].length === 0) return [];
  const { pickupDelayMs, stickReleaseMs } = lookout.timing;
  const entryReads = entry === undefined ? [] : lookout.reads(entry);
  // What enters a section with the next one out occupied may have come from there (rule 13).
  const seen = seenOutward(lookout, track, side);
  const opposedMs = seen
    .slice(2)
    .flatMap((outer, index) =>
      lookout.entriesMs(seen[index + 1], 'surely').filter((atMs) => spanAt(lookout.reads(outer), atMs)),
    )
    .sort((a, b) => a - b);

  return lookout.entriesMs(island, 'perhaps').flatMap((arrivedMs) => {
    const entryWasFirst =
      entry === undefined
        ? mayBeDue(lookout, track, side, arrivedMs) || mayHaveStruck(lookout, track, side, arrivedMs)
        : spanAt(entryReads, arrivedMs) && lookout.wasClear(entry, arrivedMs) !== 'surely';
    // Where two approaches meet, it is the entry to the second that shows a train on the road.
    const isJoint = track.road === 'joint';
    const exitWasClear =
      (isJoint || !spanAt(lookout.reads(exit), arrivedMs)) && lookout.wasClear(exit, arrivedMs);
    if (!entryWasFirst || !exitWasClear) return [];
    // If the entry has been in use since a train met the joint, this may be that train's follower.
    const inUseMs = spanAt(entryReads, arrivedMs)?.fromMs ?? arrivedMs;
    if (isJoint && touches(lookout.reads(island), inUseMs, lookout.scanBefore(arrivedMs))) return [];

    // With the entry still occupied as the island clears, the train may have backed off the road.
    const clearMs = spanAt(lookout.mayHold(island), arrivedMs)!.toMs;
    const leftMs = lookout.reads(island).findLast(({ fromMs }) => fromMs < clearMs)!.toMs;
    const hasGone = touches(invert(entryReads), leftMs + pickupDelayMs - lookout.earlyMs, clearMs);
    const endedMs = Math.min(
      hasGone ? clearMs + stickReleaseMs : clearMs,
      nextAfter(lookout.entriesMs(island, 'surely'), arrivedMs),
      nextAfter(opposedMs, clearMs),
    );
    const untilMs = Math.min(clearMs, lookout.diesMs(arrivedMs));
    const permits = lookout
      .entriesMs(exit, 'perhaps')
      .filter(
        (atMs) =>
          (isJoint ? atMs >= arrivedMs : atMs > arrivedMs) &&
          atMs < untilMs &&
          spanAt(lookout.reads(island), atMs),
      )
      .flatMap((atMs) =>
        handOn(lookout, untilClear(lookout, 'receding', exit, atMs, endedMs), further, endedMs),
      );
    const lastMs = lookout.latestMs(backedMs(lookout, island, outward, permits));
    const isSurelyGone = !touches(entryReads, leftMs + pickupDelayMs - lookout.earlyMs, clearMs);
    const sureUntilMs = Math.min(endedMs, leftMs + (isSurelyGone ? stickReleaseMs : 0));
    return permits.map((permit) => ({
      ...permit,
      toMs: Math.min(permit.toMs, lastMs),
      isSure:
        entry !== undefined &&
        permit.fromMs < sureUntilMs &&
        permit === permits.find(({ section }) => section === permit.section),
    }));
  });
}

export function recedingPermits(lookout: Lookout, track: TrackPlan): Permit[] {
  return SIDES.flatMap((side) => heading(lookout, track, side));
}
