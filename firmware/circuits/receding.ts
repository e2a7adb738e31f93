// Receding masks: a train that has crossed the road does not call from the far approach (rules 4 and 5).
import type { Contact } from './circuit.ts';
import { directionalStick, type Route } from './directional-stick.ts';
import { interlockingRelays } from './interlocking-relay.ts';
import { opposite, type CrossingPlan, type Side } from './plan.ts';
import { atMost, back, front, not, parallel, series } from './relays.ts';
import {
  clearing,
  entered,
  justLeft,
  perhapsEntered,
  stillInUse,
  stoodIn,
  unsettled,
  type TrackCircuit,
} from './track-repeater.ts';
import type { Track } from './track.ts';

/**
 * `standIn` is the entry section of a side that has control points or a strike-in, and no approach. `contested` is
 * closed while what is in a section may be another train than the one that has crossed.
 */
export function receding(
  track: Track,
  heading: Side,
  direction: CrossingPlan['direction'],
  standIn?: Route['entry'],
  contested?: (section: TrackCircuit) => Contact,
): void {
  const { island } = track;
  const entry = track.approach[opposite(heading)].at(0) ?? standIn;
  const [exit] = track.approach[heading];
  if (!entry || !exit) return;

  const sheet = track.sheet(`trains heading ${heading}`);
  const prefix = track.prefix(heading);
  const sections = [...track.approach[heading], ...track.advance[heading]];
  const masks = sections.map(({ name }) =>
    sheet.relay(`${name}.RM`, `the train in ${name} is going away`, {
      mask: { kind: 'receding', sections: [name] },
    }),
  );
  const gone = sheet.relay(`${prefix}GS`, `the train has left ${island.name} heading ${heading}`);
  const release = sheet.timer(
    `${prefix}TE`,
    `a train heading ${heading} has stayed too long beyond ${island.name}`,
    atMost(track.timing.stickReleaseMs),
    { alarm: 'stick_released' },
  );
  const crossing = sheet.relay(`${prefix}S`, `the train on ${island.name} came from ${entry.name}`);

  // Where two approaches meet, the island is no witness of its own: it follows their wires.
  const isJoint = track.plan.road === 'joint';
  const outward = track.outward(heading);
  // A train going away stands in each section as it enters the next, which takes its mask (rule 12).
  const leaps = outward.slice(1, sections.length + 1).map((outer, inner) => {
    const mask = masks.at(inner + 1);
    const isUntaken = mask && series(back(mask), back(outer.relay), unsettled(outer));
    return series(
      front(masks[inner]),
      parallel(series(perhapsEntered(outer), not(stoodIn(sections[inner]))), isUntaken),
    );
  });
  const leapt =
    leaps.length > 0 &&
    sheet
      .relay(`${prefix}NS`, `a section beyond ${exit.name} was entered out of order`)
      .coil(parallel(...leaps));
  // It stands in that one as it leaves the first. A flicker that has taken the mask does not.
  const unseen = sections.map((section, index) =>
    index === 0 && isJoint
      ? parallel()
      : series(justLeft(sections[index - 1] ?? island), not(stoodIn(section))),
  );
  // It clears the nearer section first. One that clears the further one is coming back.
  const backing = sections
    .slice(1)
    .map((outer, inner) =>
      series(
        front(masks[inner + 1]),
        parallel(series(front(outer.quick().repeater), back(sections[inner].repeater)), unseen[inner + 1]),
      ),
    );
  // A timing section has no mask of its own, and tells the same as it clears.
  const timing = outward.at(sections.length);
  const backFromTiming =
    timing && series(front(masks.at(-1)!), back(sections.at(-1)!.relay), clearing(timing));
  // What enters a section with the next one out occupied may have come from there (rule 13).
  // Two sections that are entered in one scan show no order, and count the same.
  const opposing = outward
    .slice(2)
    .map((outer, index) =>
      series(perhapsEntered(outward[index + 1]), parallel(back(outer.repeater), back(outer.relay))),
    );

  // `gone` is solved first, so that it sees the direction as it stood before the island cleared.
  // The entry must be clear as the island clears. Otherwise the train may have backed off the road, and
  // what stands in the exit may be an opposing one. Anything that enters the island afresh ends the masks.
  gone.coil(
    front(island.relay),
    front(island.quick().repeater),
    parallel(series(front(crossing), front(entry.relay), !isJoint && front(entry.repeater)), front(gone)),
    parallel(...masks.map(front)),
    back(release),
    not(parallel(...backing, backFromTiming, ...opposing)),
  );
  release.coil(front(gone));
  if (direction === 'sticks') directionalStick(crossing, { entry, island, exit });
  else interlockingRelays(sheet, crossing, { entry, island, exit });

  sections.forEach((section, index) => {
    const inner = sections[index - 1] ?? island;
    const isInInner = index === 0 && isJoint ? back(inner.relay) : stoodIn(inner);
    const handedOn = series(isInInner, front(masks[index - 1] ?? crossing));
    const held = series(
      front(masks[index]),
      stillInUse(section),
      // The next train picks `crossing` again, and must not inherit an outer mask with a fresh stick release.
      index > 0 && not(entered(island)),
      not(unseen[index]),
    );
    masks[index].coil(
      parallel(front(crossing), series(front(gone), back(release))),
      parallel(series(entered(section), handedOn), held),
      leapt && back(leapt),
      contested && not(contested(section)),
      track.inService(...track.approach[opposite(heading)].slice(0, 1), ...sections.slice(0, index)),
      // Out of service, it needs no mask but to show that the train in the section before it is coming back.
      track.masks(section, 'out_of_service').length > 0 &&
        parallel(track.inService(section), index > 0 && front(masks[index - 1])),
    );
  });
}
