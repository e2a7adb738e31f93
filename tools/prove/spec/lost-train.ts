// When a train may have lost its shunt in an approach, in an advance section or on the island (rule 6).
import type { Side } from '../../../firmware/circuits/plan.ts';
import type { Lemma } from '../engine/induction.ts';
import { ALWAYS, NEVER, not, type Fact } from '../engine/logic.ts';
import type { Line, Section } from './sections.ts';
import { atLeast, atMost } from './spec.ts';
import { OTHER_SIDE, SIDES } from './survey.ts';

/** An occupancy shorter than this is a flicker, not a train, unless it keeps coming. */
const TRAIN = atMost(1000);

export interface LostTrain {
  /** Where it vanished, in words. */
  place: string;
  sections: Section[];
  holdMs: number;
  /** The hold must call. This is the whole intended behaviour, scan for scan. */
  holding: Fact;
  /** The plain rule: a train with no evidence for a mask has vanished, and nothing lasting has accounted for it. */
  owed: Fact;
  /** What it takes from the rest of the track, and all that it needs to know of that. */
  masking: Pick<Lemma, 'whatever' | 'given'>;
}

/** Whether a mask is in force over a section, whether there is evidence for one, and whether it is a receding one. */
export interface Masking {
  masked(section: Section): Fact;
  excused(section: Section): Fact;
  goingAway(section: Section): Fact;
}

/** Abutting sections, nearest the road first, that a train leaves by entering `next`. */
interface Stretch {
  place: string;
  sections: Section[];
  next: Section;
  /** How long it must stay in `next` to be believed. */
  dwellMs: number;
  /** Something beyond `next` may be what enters it. */
  opposed: Fact;
  /** Sections further out, where a train may be known without calling. */
  behind: Section[];
  /** Its train has turned off on to another track, which calls for it. */
  diverted: () => Fact;
}

/** The train in the next section accounts for the stretch, unless there are signs of another. */
function movedOn(line: Line, { sections, next, opposed }: Stretch, { goingAway }: Masking): Fact {
  const { logic } = line.spec;
  const apart = sections.slice(1).map(({ occupied }, inner) => logic.all(occupied, sections[inner].wasClear));
  const another = logic.any(...sections.map((section) => section.steady().entered), ...apart);
  const behind = sections
    .slice(1)
    .map((outer, inner) => logic.all(outer.steady().entered, sections[inner].inUse, not(goingAway(outer))));
  const hasStayed = logic.all(logic.before(next.entered), next.occupied);
  const followed = logic.since(
    logic.any(...behind),
    logic.all(logic.any(...sections.map(({ inUse }) => inUse)), not(hasStayed)),
  );
  const fromHere = logic.any(sections[0].occupied, not(opposed));
  const reached = logic.all(next.entered, fromHere, not(logic.before(followed)), not(another));
  return logic.since(reached, logic.all(next.inUse, not(another)));
}

function lostIn(line: Line, stretch: Stretch, masks: Masking): LostTrain[] {
  const { logic, plan } = line.spec;
  const { place, sections, next } = stretch;
  const { masked, excused, goingAway } = masks;
  const holdMs = plan.timing.lostTrainHoldMs;
  if (sections.length === 0 || holdMs === 0) return [];
  const hold = atLeast(holdMs);
  const anySection = (test: (section: Section) => Fact): Fact => logic.any(...sections.map(test));
  const lasted = line.dwelt(next, stretch.dwellMs);
  // A train that has crossed from the other side now stands between a lost one and the road.
  const barred = next === line.island ? goingAway(sections[0]) : NEVER;
  const diverted = stretch.diverted();
  const inNext = logic.any(movedOn(line, stretch, masks), barred);
  const accountedFor = logic.any(logic.all(inNext, lasted), diverted);
  const ranOn = logic.any(lasted, diverted);

  const calling = anySection((section) => logic.all(not(section.clear), not(masked(section))));
  const shunted = anySection((section) => logic.all(section.occupied, not(masked(section))));
  const wasRecent = logic.open();
  const neverCame = logic.heldFor(logic.all(wasRecent, not(calling)), hold);
  const recent = logic.any(logic.all(calling, not(shunted)), logic.all(wasRecent, not(neverCame)));
  logic.close(wasRecent, logic.all(recent, not(accountedFor)));
  const announced = logic.any(
    ...stretch.behind.map((section) => logic.all(not(section.clear), not(goingAway(section)))),
  );
  const vanished = logic.all(
    logic.before(shunted),
    calling,
    logic.any(logic.heldFor(calling, TRAIN), wasRecent, announced),
  );
  const holding = logic.loop((was) =>
    logic.all(logic.any(vanished, logic.all(was, not(neverCame))), not(shunted), not(accountedFor)),
  );

  const plain = anySection((section) => logic.all(section.occupied, not(excused(section))));
  const empty = not(anySection(({ occupied }) => occupied));
  const missing = logic.all(empty, not(ranOn), not(logic.heldFor(empty, hold)));
  const goneAfter = (shunt: Fact, provided = ALWAYS): Fact =>
    logic.since(logic.all(logic.before(shunt), provided, missing, not(anySection(excused))), missing);
  // A short shunt is a train too, if it comes within the hold of another.
  const shortOfNext = logic.all(plain, not(ranOn));
  const again = logic.since(logic.all(shortOfNext, logic.before(goneAfter(plain))), shortOfNext);
  // So is one that comes with a train known just behind it.
  const owed = logic.any(
    goneAfter(logic.any(logic.heldFor(plain, TRAIN), again)),
    goneAfter(plain, announced),
  );
  const masking = {
    whatever: [
      ...[masked, excused].flatMap((fact) => sections.map(fact)),
      inNext,
      lasted,
      diverted,
      announced,
    ],
    given: sections.map((section) => logic.implies(masked(section), excused(section))),
  };
  return [{ place, sections, holdMs, holding, owed, masking }];
}

export function lostInApproach(line: Line, side: Side, masks: Masking, diverted: () => Fact): LostTrain[] {
  const { cutouts, speedSelection } = line.spec.plan;
  // These masks stay over a section as its train enters the next.
  const outlasting = [
    ...line.here(cutouts).filter(({ type }) => type !== 'time' && type !== 'dead_man'),
    ...line.here(speedSelection),
  ].flatMap(({ sections }) => sections);
  const stretch = {
    place: `the ${side} approach of track ${line.name}`,
    sections: line.approach[side],
    next: line.island,
    dwellMs: Math.min(TRAIN.delayMs, line.measuredMs(line.plan.crossMs)),
    opposed: line.approach[OTHER_SIDE[side]].at(0)?.occupied ?? ALWAYS,
    behind: line
      .outward(side)
      .slice(1)
      .filter((section) => !line.approach[side].includes(section) || outlasting.includes(section.name)),
    diverted,
  };
  return lostIn(line, stretch, masks);
}

/** `sections` are those in which a train is known before it warns, and `next` is the one inside them. */
export function lostInAdvance(
  line: Line,
  sections: Section[],
  next: Section,
  masks: Masking,
  diverted: () => Fact,
): LostTrain[] {
  const place = sections.map(({ name }) => name).join(' or ');
  return lostIn(
    line,
    { place, sections, next, dwellMs: TRAIN.delayMs, opposed: NEVER, behind: [], diverted },
    masks,
  );
}

/**
 * A train cannot leave the island without standing in a neighbour. `wasCalling` holds if the track called in
 * the last scan, and `wasDue` if a train was due from a side with no approach. `elsewhere` holds
 * while another track over the island accounts for the train.
 */
export function lostOnIsland(
  line: Line,
  wasCalling: Fact,
  wasDue: Fact | undefined,
  elsewhere: () => Fact,
): LostTrain[] {
  const { logic, plan } = line.spec;
  const { island } = line;
  const neighbours = SIDES.flatMap((side) => line.approach[side].slice(0, 1));
  const empty = not(island.occupied);
  const beside = logic.any(...neighbours.map(({ occupied }) => occupied));

  const lost = (holdMs: number, wasOn: (wasHolding: Fact) => Fact): LostTrain[] => {
    if (holdMs === 0) return [];
    const wasHolding = logic.open();
    const vanished = logic.all(wasOn(wasHolding), empty, not(beside), not(elsewhere()));
    const neverShown = logic.heldFor(logic.all(wasHolding, island.wasClear), atLeast(holdMs));
    const holding = logic.close(
      wasHolding,
      logic.any(vanished, logic.all(wasHolding, empty, not(neverShown))),
    );
    const owed = logic.since(vanished, logic.all(empty, not(logic.heldFor(empty, atLeast(holdMs)))));
    const masking = { whatever: [wasDue ?? wasCalling, elsewhere()], given: [] };
    return [{ place: island.name, sections: [island], holdMs, holding, owed, masking }];
  };
  const wouldBeSeen = (wasHolding: Fact): Fact => {
    const expected = wasDue === undefined ? logic.any(beside, wasCalling) : logic.any(wasDue, wasHolding);
    return logic.since(logic.all(island.steady().entered, expected), island.inUse);
  };
  return [
    ...(neighbours.length === 2 || wasDue !== undefined
      ? lost(plan.timing.lostTrainHoldMs, wouldBeSeen)
      : []),
    ...lost(line.plan.islandHoldMs, () => island.inUse),
  ];
}
