// Wires each track's circuits in their order of solving: masks, then repeaters, then calls.
import { advance, approach } from './approach.ts';
import { arrivalAlarms, longCutoutAlarm } from './alarms.ts';
import type { Contact } from './circuit.ts';
import { contactCutout } from './contact-cutout.ts';
import { trackPoints, type ControlPoint } from './control-point.ts';
import { deadManHold } from './dead-man.ts';
import { detection } from './detection.ts';
import { islandHolds } from './island-hold.ts';
import { outOfService } from './out-of-service.ts';
import { opposite, SIDES, type ControlPointPlan, type CrossingPlan, type CutoutPlan } from './plan.ts';
import { receding } from './receding.ts';
import { back, front, not, parallel, series, type Source } from './relays.ts';
import { struckDue } from './sensor-due.ts';
import { runToIsland, struckSections } from './sensor-plan.ts';
import { arrivedElsewhere, sharedPoint } from './shared-point.ts';
import { joinedTracks, SharedRails } from './shared-rails.ts';
import { speedSelection } from './speed-selection.ts';
import { timeCutout } from './time-cutout.ts';
import { perhapsEntered } from './track-repeater.ts';
import type { Track } from './track.ts';
import { watchmanLever, type Lever } from './watchman-lever.ts';

export interface TrackControl {
  track: Track;
  /** Up while nothing on this track calls for warning. */
  clear: Source;
  /** Up while no train is known to be coming that does not warn yet, if the crossing needs to know. */
  advanceClear?: Source;
  /** Up for the scan of any new occupancy or pulse, if a manual control needs to know. */
  movement?: Source;
  cutouts: { plan: CutoutPlan; masks: Source[] }[];
  levers: Lever[];
  /** Each is up while some of this track is out of service. */
  outOfService: Source[];
}

/** What a track's circuits take from the rest of the crossing. */
export interface Shared {
  /** Closed while a restart button is pressed. */
  restart: Contact;
  /** Up once the lamps have given a full warning. */
  warned: Source;
  /** Up if a start called in the last scan. */
  started: Source;
}

function cutout(track: Track, plan: CutoutPlan, restart: Contact): Source[] {
  if (plan.type === 'time') return timeCutout(track, plan, restart);
  if (plan.type === 'dead_man') return deadManHold(track, plan);
  return contactCutout(track, plan, restart);
}

/** Whether a start or a plunger is all the warning that trains on this track have, from one side or both. */
function isStartedByHand(track: Track, { starts, tracks, controlPoints, driver }: CrossingPlan): boolean {
  const detects =
    controlPoints.length > 0 ||
    tracks.some(
      ({ left, right, sensors }) => left.length + right.length + struckSections(sensors).length > 0,
    );
  if (!detects && driver?.plungers.length) return true;
  const hasApproach = track.approachSections().length > 0;
  return starts.some((start) =>
    start.track === undefined ? hasApproach || !detects : start.track === track.name,
  );
}

/** Tracks that share rails read one another's relays, so at each `yield` this waits for the rest of them. */
function* trackControl(
  rails: SharedRails,
  plan: CrossingPlan,
  shared: Shared,
  allPoints: Map<SharedRails, ControlPoint[]>,
): Generator<void, TrackControl> {
  const { track } = rails;
  const here = (feature: { track: string }): boolean => feature.track === track.name;
  const { name, island } = track;
  const sides = SIDES.filter((side) => track.approach[side].length > 0);
  const sheet = track.sheet('call');
  const clear = sheet.relay(`${island.name}.XR`, `nothing on track ${name} calls for warning`);
  for (const { timing, sections } of plan.speedSelection.filter(here))
    track.addTimingSection(track.sideOf(track.circuits.get(sections[0])), timing);

  rails.wireTrackRelays();
  const sensors = detection(track, shared.started);
  const works = plan.outOfService.filter(here);
  const withdrawn = works.map((each) => outOfService(track, each));
  // A cut-out was earned by the train ahead, and not by one that strikes in behind it.
  const restart = parallel(shared.restart, sensors?.following);
  // With an approach on one side only, the control points and the strike-in of the other do duty as its entry section.
  const isEntry = ({ heading }: ControlPointPlan): boolean => sides.length === 1 && sides[0] === heading;
  const struck = sides.length === 1 ? runToIsland(track.plan.sensors, opposite(sides[0])) : undefined;
  const heralds = [
    ...(plan.controlPoints.filter(here).some(isEntry) ? ['a control point'] : []),
    ...(struck ? ['a strike-in'] : []),
  ];
  const noneDue =
    heralds.length > 0
      ? sheet.relay(`${island.name}.PR`, `no train is due at ${island.name} from ${heralds.join(' or ')}`)
      : undefined;
  const standIn = noneDue && { name: noneDue.name, relay: noneDue, repeater: noneDue };

  yield;

  for (const heading of SIDES)
    receding(track, heading, plan.direction, standIn, (section) => rails.contested(section, heading));
  rails.noteReceding();
  yield;

  rails.borrowMasks();
  const lostOnIsland = islandHolds(track, clear, noneDue, () => rails.leftIsland());
  for (const selection of plan.speedSelection.filter(here)) speedSelection(track, selection);
  const cutouts = plan.cutouts
    .filter(here)
    .map((each) => ({ plan: each, masks: cutout(track, each, restart) }));
  const levers = plan.levers.filter(here).map((lever) => watchmanLever(track, lever));
  longCutoutAlarm(track, [...cutouts.flatMap(({ masks }) => masks), ...levers.map(({ stop }) => stop)]);
  const elsewhere = plan.controlPoints
    .filter(here)
    .map((point) => arrivedElsewhere(rails, point, plan.controlPoints));
  const points = trackPoints(track, plan.controlPoints.filter(here), elsewhere);
  allPoints.set(rails, points);
  // Wired here for the starts, so that a track's relays stay together.
  if (plan.starts.some((start) => start.stickMs > 0 && (start.track ?? name) === name)) track.crossed();
  const entries = points.filter((point) => isEntry(point.plan));
  const struckIsDue = struck && struckDue(track, sensors!.expected(struck));
  noneDue?.coil(not(parallel(...entries.map(({ due }) => due), struckIsDue)));
  yield;

  const pointsClear = points.map((point, index) => sharedPoint(rails, point, elsewhere[index], allPoints));
  const diverted = rails.diverted.bind(rails);
  const approaches = sides.map((side) => approach(track, side, diverted));
  const looksAhead = plan.preemption === 'advance' || track.timing.secondTrainHoldMs > 0;
  const advances = looksAhead ? SIDES.flatMap((side) => advance(track, side, diverted) ?? []) : [];

  const byHand = sides.length < 2 && isStartedByHand(track, plan);
  const expected = parallel(
    ...entries.map(({ normal }) => back(normal)),
    byHand && front(shared.started),
    ...rails
      .overIsland()
      .flatMap((other) => [
        ...other.track.approachSections().map(({ repeater }) => back(repeater)),
        ...allPoints.get(other)!.map(({ normal }) => back(normal)),
      ]),
  );
  if (byHand || track.approachSections().length + points.length > 0)
    arrivalAlarms(track, shared.warned, expected);
  const movement =
    plan.bypass || plan.mailTruck?.track === name
      ? track
          .sheet('new movement')
          .relay(`${island.name}.NM`, `something has just moved on track ${name}`)
          .coil(
            parallel(
              ...track.circuits.all().map(perhapsEntered),
              ...points.map(({ pulsed }) => pulsed),
              sensors?.moved,
            ),
          )
      : undefined;
  yield;

  track.circuits.wireRepeaters();

  clear.coil(
    front(island.repeater),
    ...lostOnIsland.map(back),
    ...approaches.map((wire) => wire()),
    ...track.struck.map((section) => parallel(front(section.repeater), track.masked(section))),
    parallel(
      series(sensors && front(sensors.sure), ...pointsClear),
      ...withdrawn.map((mask, index) => works[index].wholeTrack && front(mask)),
    ),
  );
  const advanceClear =
    advances.length > 0
      ? sheet
          .relay(`${island.name}.DR`, `no train is known beyond the approaches of track ${name}`)
          .coil(...advances.map((wire) => wire()))
      : undefined;
  return { track, clear, advanceClear, movement, cutouts, levers, outOfService: withdrawn };
}

/** In the order of `tracks`. */
export function trackControls(tracks: Track[], plan: CrossingPlan, shared: Shared): TrackControl[] {
  const controls = joinedTracks(tracks, plan).flatMap((group) => {
    const all = group.map((track) => new SharedRails(track));
    for (const rails of all) rails.others = all.filter((other) => other !== rails);
    const points = new Map<SharedRails, ControlPoint[]>();
    const wiring = all.map((rails) => trackControl(rails, plan, shared, points));
    for (;;) {
      const stages = wiring.map((each) => each.next());
      if (stages.every((stage) => stage.done)) return stages.map((stage) => stage.value as TrackControl);
    }
  });
  return tracks.map((track) => controls.find((control) => control.track === track)!);
}
