// All that one track's inputs say, now and since power-up. Another track comes into it only where they share rails.
import type { CutoutPlan, TrackPlan } from '../../../firmware/circuits/plan.ts';
import { ALWAYS, NEVER, not, type Fact } from '../engine/logic.ts';
import { controlPoint, type Point } from './control-point.ts';
import { cutout } from './cutouts.ts';
import { lever, type Lever } from './lever.ts';
import { lostInAdvance, lostInApproach, lostOnIsland, type LostTrain, type Masking } from './lost-train.ts';
import type { Mask } from './mask.ts';
import { inServiceBy, outOfService, type InService, type OutOfService } from './out-of-service.ts';
import { dueByStrikeIn, receding } from './receding.ts';
import { Line, type Section } from './sections.ts';
import { SharedRails, type Member } from './shared-rails.ts';
import { slowVerdict } from './slow.ts';
import type { Spec } from './spec.ts';
import { OTHER_SIDE, SIDES } from './survey.ts';

export interface TrackHistory extends Masking {
  line: Line;
  masks: Mask[];
  cutouts: { plan: CutoutPlan; masks: Mask[] }[];
  levers: Lever[];
  outOfService: OutOfService[];
  inService: InService;
  points: Point[];
  lost: LostTrain[];
  /** The sensors call in a way that no mask covers. */
  sensed: Fact;
  /** Those points that are on a side with no approach, and whose trains leave by one. */
  entries: Point[];
  /** Trains that are known before they warn: in advance sections, or timed as slow. */
  advance: { sections: Section[]; lost: LostTrain[]; excused: Masking['excused'] };
  /** Something on this track calls for warning. */
  calls: Fact;
  /** A train is known in one of `advance`. */
  announced: Fact;
  /** There is a new occupancy or a pulse in this scan, where a bypass or a mail-truck gate needs to know. */
  moved: Fact;
  stickReleased: Fact;
  /** Another track over the same island has seen a train coming. */
  seenElsewhere: Fact;
}

/** At each `yield` this waits until `members` holds as much of every other track. */
function* trackHistory(
  spec: Spec,
  plan: TrackPlan,
  wasStarted: Fact,
  members: Member[],
): Generator<void, TrackHistory> {
  const { logic } = spec;
  const line = new Line(spec, plan, wasStarted);
  const { count } = line;
  const restart = logic.any(
    ...spec.plan.restarts.map((name) => spec.restrictive(name)),
    count?.following ?? NEVER,
  );

  const islandOf = (track: string): string => spec.plan.tracks.find(({ name }) => name === track)!.island;
  const points = line.here(spec.plan.controlPoints).map((point) => {
    const twins = spec.plan.controlPoints.filter(({ name }) => name === point.name);
    return controlPoint(
      line,
      point,
      twins.some(({ track }) => islandOf(track) !== plan.island),
    );
  });
  for (const { plan: own, wasUnopposed } of points) {
    const opposing = points.filter(({ plan: { heading } }) => heading !== own.heading);
    if (wasUnopposed !== ALWAYS) logic.close(wasUnopposed, logic.all(...opposing.map(({ idle }) => idle)));
  }
  const member: Member = { line, points, receding: [], masks: [] };
  members.push(member);
  yield;

  const rails = new SharedRails(member, members);
  for (const point of points)
    if (point.wasElsewhere !== NEVER) logic.close(point.wasElsewhere, rails.arrivedElsewhere(point));
  for (const point of points)
    if (point.wasRivalled !== NEVER) logic.close(point.wasRivalled, rails.rivalComing());
  const entries = points.filter(
    ({ plan: { heading } }) =>
      line.approach[heading].length > 0 && line.approach[OTHER_SIDE[heading]].length === 0,
  );
  const dues = [...entries.map(({ due }) => due), ...dueByStrikeIn(line)];
  const wasDue = dues.length === 0 ? undefined : not(logic.before(not(logic.any(...dues))));
  const works = line.here(spec.plan.outOfService).map((each) => outOfService(line, each));
  const inService = inServiceBy(spec, works);
  const headings = SIDES.map((heading) =>
    receding(line, heading, inService, wasDue, (section) => rails.contested(section, heading)),
  );
  member.receding = headings.flatMap(({ masks }) => masks);
  for (const [name, wasLeaving] of line.route.wasLeaving)
    logic.close(wasLeaving, member.receding.find(({ section }) => section.name === name)?.inForce ?? NEVER);
  yield;

  const automatic = [
    ...member.receding,
    ...rails.borrowed(),
    ...line.here(spec.plan.speedSelection).flatMap((selection) => slowVerdict(line, selection, inService)),
  ];
  const goingAway = (section: Section): Fact =>
    logic.any(
      ...automatic
        .filter((mask) => mask.kind === 'receding' && mask.section === section)
        .map(({ inForce }) => inForce),
    );
  const untimed = (section: Section): Fact => logic.any(goingAway(section), not(inService(section)));
  const cutouts = line
    .here(spec.plan.cutouts)
    .map((each) => ({ plan: each, masks: cutout(line, each, restart, untimed) }));
  const levers = line.here(spec.plan.levers).map((each) => lever(line, each));
  const masks = [...automatic, ...[...cutouts, ...levers, ...works].flatMap((each) => each.masks)];
  const maskingBy = (some: Mask[]): Masking => {
    const over = (section: Section): Mask[] => some.filter((mask) => mask.section === section);
    return {
      masked: (section) => logic.any(...over(section).map(({ inForce }) => inForce)),
      excused: (section) => logic.any(...over(section).map(({ evidence }) => evidence)),
      goingAway,
    };
  };
  const masking = maskingBy(masks);
  member.masks = masks;
  yield;

  // Remembered, so that the solver can match it with the circuit one track at a time.
  const wasSilent = logic.open();
  const lost = [
    ...SIDES.flatMap((side) =>
      lostInApproach(line, side, masking, () => rails.diverted(line.approach[side], side)),
    ),
    ...lostOnIsland(line, not(wasSilent), wasDue, () => rails.leftIsland()),
  ];
  const callFrom = (sections: Section[], { masked } = masking): Fact =>
    logic.any(...sections.map((section) => logic.all(not(section.clear), not(masked(section)))));
  const sensed = count ? logic.any(count.unsure, count.onRoad) : NEVER;
  const isOpen = not(logic.any(...works.map(({ plan, inForce }) => (plan.wholeTrack ? inForce : NEVER))));
  const calls = logic.any(
    not(line.island.clear),
    ...SIDES.map((side) => callFrom(line.approach[side])),
    callFrom(line.struck),
    logic.all(sensed, isOpen),
    ...lost.map(({ holding }) => holding),
    ...points.map(({ expecting }) => logic.all(expecting, isOpen)),
  );
  logic.close(wasSilent, not(calls));

  // A train that is timed as slow is still coming.
  const unslowed = maskingBy(masks.filter(({ kind }) => kind !== 'slow'));
  const looksAhead = spec.plan.preemption === 'advance' || spec.plan.timing.secondTrainHoldMs > 0;
  const isSlowed = (section: Section): boolean =>
    masks.some((mask) => mask.kind === 'slow' && mask.section === section);
  const ahead = (looksAhead ? SIDES : []).map((side) => {
    const approach = line.approach[side];
    const inner = approach.some(isSlowed) ? approach.findIndex(isSlowed) : approach.length;
    const sections = [...approach.slice(inner), ...line.advance[side]];
    return {
      sections,
      lost: lostInAdvance(line, sections, approach[inner - 1] ?? line.island, unslowed, () =>
        rails.diverted(sections, side),
      ),
    };
  });
  const advance = {
    sections: ahead.flatMap((each) => each.sections),
    lost: ahead.flatMap((each) => each.lost),
    excused: unslowed.excused,
  };

  const isWatched = spec.plan.bypass !== undefined || spec.plan.mailTruck?.track === plan.name;
  const entered = isWatched ? [...line.sections.values()].map((section) => section.steady().entered) : [];
  return {
    ...masking,
    line,
    masks,
    cutouts,
    levers,
    outOfService: works,
    inService,
    points,
    lost,
    sensed,
    entries,
    advance,
    calls,
    announced: logic.any(callFrom(advance.sections, unslowed), ...advance.lost.map(({ holding }) => holding)),
    moved: logic.any(
      ...entered,
      ...points.map(({ moved }) => moved),
      ...[...(count?.posts.values() ?? [])].map(({ began }) => began),
    ),
    seenElsewhere: rails.announced(),
    stickReleased: logic.any(...headings.map(({ released }) => released), count?.released ?? NEVER),
  };
}

/** In the order of the plan's tracks. */
export function trackHistories(spec: Spec, wasStarted: Fact): TrackHistory[] {
  const members: Member[] = [];
  const writing = spec.plan.tracks.map((plan) => trackHistory(spec, plan, wasStarted, members));
  for (;;) {
    const stages = writing.map((each) => each.next());
    if (stages.every((stage) => stage.done)) return stages.map((stage) => stage.value as TrackHistory);
  }
}
