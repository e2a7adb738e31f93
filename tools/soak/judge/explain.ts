// Why a train did not call for warning at one moment, going by where it truly was.
import { approachOutward, opposite, type Side } from '../../../firmware/circuits/plan.ts';
import { endFt, groundOf } from '../../site/ground.ts';
import { approachesOf, mustWarnInFull } from '../../site/warning-time.ts';
import { spanAt, touches, union, type Span } from '../spans.ts';
import type { Cause } from '../../site/crew-rules.ts';
import type { Permit } from './permit.ts';
import { explainPoints } from './explain-points.ts';
import { explainSensors } from './explain-sensors.ts';
import type { Question } from './question.ts';

const CAME_ON: Record<Exclude<Permit['kind'], 'receding' | 'slow'>, Cause> = {
  time: 'time_cutout',
  key: 'contact_cutout',
  switch: 'contact_cutout',
  button: 'contact_cutout',
  dead_man: 'dead_man',
  lever: 'lever_at_stop',
  out_of_service: 'out_of_service',
  route: 'route_set_late',
};

function underPermit({ book, track, train }: Question, permit: Permit, stay: Span): Cause {
  const { kind, section, fromMs } = permit;
  if (kind === 'dead_man' || kind === 'out_of_service' || kind === 'route') return CAME_ON[kind];
  if (kind === 'lever') {
    const { left, island, right } = track.plan;
    const wasThere = [...left, island, ...right].some((name) => touches(train.on.get(name) ?? [], 0, fromMs));
    return wasThere ? CAME_ON[kind] : 'joined_mask';
  }
  if (stay.fromMs > book.lookout.latestMs(fromMs)) return 'joined_mask';
  if (kind === 'receding') {
    const { heading } = train.entries.findLast(
      (each) => each.signal === section && each.atMs <= stay.fromMs,
    )!;
    const hasCrossed = touches(train.on.get(track.plan.island) ?? [], 0, fromMs);
    return hasCrossed && track.plan[heading].includes(section) ? 'reversed_receding' : 'taken_for_receding';
  }
  if (kind !== 'slow') return CAME_ON[kind];
  const { timing, slowMs } = book.crossing.speedSelection.find(({ sections }) => sections.includes(section))!;
  const timed = train.on.get(timing)?.findLast((each) => each.fromMs <= fromMs);
  return timed && Math.min(timed.toMs, fromMs) - timed.fromMs >= slowMs - 2 * book.lookout.earlyMs
    ? 'sped_up'
    : 'mistimed';
}

function inSection(question: Question, side: Side, section: string): Cause | undefined {
  const { book, track, train, atMs } = question;
  const stay = spanAt(train.on.get(section)!, atMs)!;
  const permit = spanAt(
    track.permits.filter((each) => each.section === section),
    atMs,
  );
  if (permit) return underPermit(question, permit, stay);
  if (!spanAt(book.history.faulted(section, 'lost_shunt'), atMs)) return undefined;

  const visit = spanAt(union(...track.plan[side].map((name) => train.on.get(name) ?? [])), atMs)!;
  const hold = track.holds[side].findLast(({ fromMs }) => fromMs > visit.fromMs && fromMs <= atMs);
  if (!hold) return 'shunt_never_called';
  return hold.ranOut ? 'shunt_outlasted_hold' : 'hold_ended';
}

/** Nothing, if the train should have called. `lateMs` is when the crossing did answer. */
export function explain(question: Question, lateMs: number): Cause | undefined {
  const { book, track, train, atMs } = question;
  const { history, crossing, lookout } = book;
  if (spanAt(book.bypassed, atMs)) return 'bypass';
  if (book.duties.some((duty) => duty.train === train.name && spanAt(duty.spans, atMs))) return undefined;
  if (spanAt(track.withdrawn, atMs)) return 'out_of_service';

  // A wrong scan has hidden the first of a shunt, so the answer lies in the scan before.
  const isLate = [...train.on].some(
    ([name, stays]) =>
      spanAt(lookout.scanned(stays), atMs)?.fromMs === atMs &&
      spanAt(history.faulted(name, 'inverted'), atMs),
  );
  if (isLate) return explain({ ...question, atMs: lookout.scanBefore(atMs) }, lateMs);

  const ground = groundOf(history.railway.site.tracks);
  const island = ground.sections.get(track.plan.island)!.thing;
  const isIn = (section: string): boolean => spanAt(train.on.get(section) ?? [], atMs) !== undefined;
  if (isIn(island.name) && !track.plan.road)
    return spanAt(history.faulted(island.name, 'lost_shunt'), atMs) && 'island_shunt';

  const now = history.placeOf(train, atMs);
  const appearance = train.entries.find((entry) => entry.atMs > atMs)!;
  const { leftFt, rightFt } = now ?? history.placeOf(train, appearance.atMs)!;
  const side = now ? (rightFt < island.startFt + 1 ? 'left' : 'right') : opposite(appearance.heading);
  const distanceFt = side === 'left' ? island.startFt - rightFt : leftFt - endFt(island);
  const start = approachesOf(ground, crossing).find(
    (each) => each.track === train.track && each.side === side && mustWarnInFull(each),
  );
  if (
    track.plan[side].length === 0 &&
    (track.sensors ?? start?.kind === 'attended') &&
    start?.kind !== 'point'
  )
    return explainSensors(question, side, lateMs);
  if (!start) return 'no_approach';
  // Less a foot, for a train that enters where the approach begins.
  if (!now && distanceFt < start.distanceFt - 1) return 'out_of_siding';

  const causes = approachOutward(track.plan, side)
    .filter(isIn)
    .map((section) => inSection(question, side, section));
  if (causes.length > 0) return causes.includes(undefined) ? undefined : causes[0];
  const cause = now && explainPoints(question, side, distanceFt < start.distanceFt);
  if (cause) return cause;
  return distanceFt >= start.distanceFt - 1 && touches(lookout.stalls, atMs, lateMs) ? 'stall' : undefined;
}
