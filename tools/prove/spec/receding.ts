// When a train beyond the road counts as going away (rules 4 and 5).
import type { Side } from '../../../firmware/circuits/plan.ts';
import { ALWAYS, NEVER, not, type Fact } from '../engine/logic.ts';
import type { Mask } from './mask.ts';
import type { InService } from './out-of-service.ts';
import type { Line, Section } from './sections.ts';
import { atMost } from './spec.ts';
import { OTHER_SIDE } from './survey.ts';

export interface Receding {
  masks: Mask[];
  /** The stick release has just run out. */
  released: Fact;
}

/**
 * For each strike-in that stands in for an entry section: its lone train is due at the island, or has yet to be there
 * for as long as a train takes.
 */
export function dueByStrikeIn(line: Line): Fact[] {
  const { logic } = line.spec;
  const { island, approach } = line;
  return (line.count?.runs ?? [])
    .filter(({ plan: { from } }) => approach[from].length === 0 && approach[OTHER_SIDE[from]].length > 0)
    .filter(({ plan: { strikeIn, strikeOut } }) => strikeIn && strikeOut?.post === island.name)
    .map(({ expected }) => {
      const free = logic.all(not(island.occupied), island.wasClear);
      return logic.since(logic.all(free, expected), logic.all(not(free), not(line.crossed())));
    });
}

/**
 * `wasDue` holds if a train was due in the last scan from a side with no approach, and `contested`
 * while what is in a section may be another train than the one that has crossed.
 */
export function receding(
  line: Line,
  heading: Side,
  inService: InService,
  wasDue?: Fact,
  contested?: (section: Section) => Fact,
): Receding {
  const { logic, plan } = line.spec;
  const { island } = line;
  const standIn = wasDue === undefined ? undefined : { occupied: wasDue, inUse: wasDue };
  const entry = line.approach[OTHER_SIDE[heading]].at(0) ?? standIn;
  const [exit] = line.approach[heading];
  if (!entry || !exit) return { masks: [], released: NEVER };
  const sections = [...line.approach[heading], ...line.advance[heading]];
  const stickRelease = atMost(plan.timing.stickReleaseMs);

  // The entry was occupied before the island, and the exit was clear until then.
  const inOrder = logic.all(island.entered, entry.occupied, entry.inUse, not(exit.occupied), exit.wasClear);
  const overRoad = logic.since(inOrder, not(island.steady().wasClear));
  const islandFree = logic.all(not(island.occupied), island.steady().wasClear);

  // It has left by the exit only if the entry is clear as the island clears.
  const wasMasked = sections.map(() => logic.open());
  const wasReleased = logic.open();
  // Where two approaches meet, the island only follows their wires.
  const isJoint = line.plan.road === 'joint';
  const leftByExit = logic.all(
    logic.before(overRoad),
    not(entry.occupied),
    isJoint ? ALWAYS : not(entry.inUse),
  );
  const outward = line.outward(heading);
  // A train stands in each section as it enters the next, and in that as it leaves the first. A flicker does not.
  const leaps = outward.slice(1, sections.length + 1).map((outer, inner) => {
    const { entered, unsettled } = outer.steady();
    const isUntaken = logic.all(outer.occupied, unsettled, not(wasMasked.at(inner + 1) ?? ALWAYS));
    return logic.all(
      wasMasked[inner],
      logic.any(logic.all(entered, not(sections[inner].steady().occupied)), isUntaken),
    );
  });
  const unseen = sections.map((section, index) =>
    index === 0 && isJoint
      ? NEVER
      : logic.all((sections[index - 1] ?? island).steady().justLeft, not(section.steady().occupied)),
  );
  // A train that clears a further section before a nearer one is coming back.
  const comingBack = sections.slice(1).map((outer, inner) => {
    const isClearFirst = logic.all(outer.steady().wasClear, sections[inner].inUse);
    return logic.all(wasMasked[inner + 1], logic.any(isClearFirst, unseen[inner + 1]));
  });
  const timing = outward.at(sections.length);
  if (timing)
    comingBack.push(
      logic.all(wasMasked.at(-1)!, sections.at(-1)!.occupied, not(timing.occupied), timing.inUse),
    );
  // What enters a section with the next one out occupied may be an opposing train.
  const opposing = outward
    .slice(2)
    .map(({ inUse, occupied }, inner) =>
      logic.all(outward[inner + 1].steady().entered, logic.any(inUse, occupied)),
    );
  const goingOn = logic.all(logic.any(...wasMasked), not(logic.any(...comingBack, ...opposing)));
  const beyondRoad = logic.loop((was) =>
    logic.all(islandFree, logic.any(leftByExit, was), goingOn, not(wasReleased)),
  );
  const released = logic.close(wasReleased, logic.heldFor(beyondRoad, stickRelease));
  const overdue = logic.heldFor(islandFree, stickRelease);
  const direction = logic.any(overRoad, logic.all(beyondRoad, not(released)));

  let inner = { section: island, inForce: overRoad, evidence: overRoad };
  const masks = sections.map((section, index): Mask => {
    const { occupied } = index === 0 && isJoint ? island : inner.section.steady();
    const follows = logic.all(section.entered, occupied);
    const stays = logic.all(section.steady().inUse, not(island.entered));
    const kept = logic.any(
      logic.all(follows, inner.inForce),
      logic.all(wasMasked[index], stays, not(unseen[index])),
    );
    // What is out of service shows no direction, and is masked only behind a section that is.
    const cameBy = [...line.approach[OTHER_SIDE[heading]].slice(0, 1), ...sections.slice(0, index)];
    const believed = logic.all(
      inService(...cameBy),
      logic.any(inService(section), index > 0 ? inner.inForce : NEVER),
    );
    const inForce = logic.close(
      wasMasked[index],
      logic.all(kept, direction, not(logic.any(...leaps)), believed, not(contested?.(section) ?? NEVER)),
    );
    const evidence = logic.since(logic.all(follows, inner.evidence), logic.all(stays, not(overdue)));
    const handedOnFrom = inner.section;
    inner = { section, inForce, evidence };
    return { kind: 'receding', ...inner, handedOnFrom, hints: { whatever: [goingOn] } };
  });
  return { masks, released };
}
