// The warning that is owed while a start key or lever is worked, and for as long as it sticks.
import type { StartPlan, TrackPlan } from '../../../firmware/circuits/plan.ts';
import { intersect, lengthMs, spanAt, union, type Spans } from '../spans.ts';
import { stays } from './evidence.ts';
import type { Lookout } from './lookout.ts';

/** When a train may have been on the road. Where sensors stand in for the island, that is a passage at any that ends a run. */
function crossings(lookout: Lookout, { road, island, crossMs, sensors }: TrackPlan): Spans {
  if (road !== 'sensors') return stays(lookout, island, crossMs);
  const { posts, runs, tailMs } = sensors!;
  const passages = posts
    .filter(({ name }) => runs.some(({ before, strikeOut }) => name === before || name === strikeOut?.post))
    .flatMap(({ name, gapMs }) =>
      lookout.history
        .on(name)
        .map(({ fromMs, toMs }) => ({ fromMs, toMs: lookout.latestMs(toMs, gapMs + tailMs) })),
    );
  return union(passages).filter((passage) => lengthMs(passage) >= crossMs - lookout.earlyMs);
}

/** Only a train's stay on one of its own islands, begun since it was worked, ends a stick early. */
export function startCalls(lookout: Lookout, { inputs, stickMs, track }: StartPlan): Spans {
  // A wrong scan of one contact, just as the other closes, only moves the moment at which both do.
  const glitches = lookout.scanned(
    union(...inputs.map((input) => lookout.history.faulted(input, 'inverted'))),
  );
  const worked = union(
    inputs
      .map((input) => lookout.reads(input))
      .reduce(intersect)
      .map(({ fromMs, toMs }) => ({
        fromMs: inputs.length > 1 ? (spanAt(glitches, fromMs)?.toMs ?? fromMs) : fromMs,
        toMs,
      })),
  );
  if (stickMs === 0) return worked;
  const arrivals = lookout.crossing.tracks
    .filter(({ name }) => track === undefined || name === track)
    .flatMap((each) => crossings(lookout, each));
  const sticks = worked.map(({ toMs: letGoMs }, index) => {
    // A stick that is worked again, or has been picked by a restart, still waits for the train that it had.
    const sinceMs = index > 0 || lookout.wokeMs(letGoMs) > -Infinity ? -Infinity : worked[0].fromMs;
    const arrivedMs = arrivals.flatMap(({ fromMs, toMs }) =>
      fromMs >= sinceMs && toMs >= letGoMs ? [fromMs] : [],
    );
    return { fromMs: letGoMs, toMs: Math.min(letGoMs + stickMs - lookout.earlyMs, ...arrivedMs) };
  });
  return union(worked, sticks);
}
