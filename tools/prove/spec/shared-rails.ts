// What a train on one track explains to the others that share its rails (rules 4, 6 and 13).
import type { ControlPointPlan, Side } from '../../../firmware/circuits/plan.ts';
import { NEVER, not, type Fact } from '../engine/logic.ts';
import type { Point } from './control-point.ts';
import type { Mask } from './mask.ts';
import type { Line, Section } from './sections.ts';
import { atLeast } from './spec.ts';
import { OTHER_SIDE, SIDES } from './survey.ts';

/** How long a train must stay on another leg to be believed there. */
const TRAIN_MS = 1000;

/** One track, as far as its history has been written. */
export interface Member {
  line: Line;
  points: Point[];
  /** Its receding masks that come of its own order of sections. */
  receding: Mask[];
  /** Every mask, once they are all known. */
  masks: Mask[];
}

/** The island, and then one side's sections outward. */
function fromRoad({ line }: Member, side: Side): Section[] {
  return [line.island, ...line.approach[side], ...line.advance[side]];
}

function depthOf(member: Member, side: Side, { name }: Section): number {
  return fromRoad(member, side).findIndex((section) => section.name === name);
}

function ownMask({ receding }: Member, name: string): Mask | undefined {
  return receding.find(({ section }) => section.name === name);
}

export class SharedRails {
  private readonly others: Member[];

  constructor(
    private readonly own: Member,
    all: Member[],
  ) {
    this.others = all.filter((member) => member !== own);
  }

  /** Both this section and another leg were entered from the one inside, or what enters it cannot have come from there. */
  contested(section: Section, side: Side): Fact {
    const { own } = this;
    const { logic } = own.line.spec;
    const taken = (leg: Section, toe: Section): Fact =>
      logic.since(logic.all(leg.steady().entered, logic.any(toe.occupied, toe.inUse)), toe.inUse);
    const toe = fromRoad(own, side)[depthOf(own, side, section) - 1];
    const rivals = this.others.flatMap((other) => {
      const depth = depthOf(other, side, toe);
      const [theirToe, leg] = depth < 0 ? [] : fromRoad(other, side).slice(depth);
      return leg && leg.name !== section.name ? taken(leg, theirToe) : [];
    });
    const both = rivals.length > 0 ? logic.all(taken(section, toe), logic.any(...rivals)) : NEVER;

    const { route, spec } = own.line;
    const waited =
      route.outside(section.name).length > 0
        ? logic.before(logic.all(spec.restrictive(section.name), not(section.occupied)))
        : NEVER;
    const away = route.against(route.leadingOut(toe.name, side));
    const turnedOff = away === NEVER ? NEVER : logic.since(logic.all(away, toe.occupied), toe.inUse);
    return logic.any(both, logic.all(section.entered, logic.any(waited, turnedOff)));
  }

  /** The masks over shared sections in which a train is going away by another track. */
  borrowed(): Mask[] {
    const { own, others } = this;
    const { logic } = own.line.spec;
    return SIDES.flatMap((side) =>
      fromRoad(own, side).flatMap((section, depth, sections): Mask[] => {
        const loans = depth === 0 ? [] : others.flatMap((other) => this.loan(other, section, side) ?? []);
        if (loans.length === 0) return [];
        const leaving = (member: Member, { name }: Section): Fact => ownMask(member, name)?.inForce ?? NEVER;
        const strangers = sections
          .slice(depth + 1)
          .map((outer) =>
            logic.all(outer.occupied, ...[own, ...others].map((each) => not(leaving(each, outer)))),
          );
        const inUse = logic.any(section.occupied, section.inUse);
        const barred = logic.since(logic.all(logic.any(leaving(own, section), ...strangers), inUse), inUse);
        const evidence = logic.any(...loans.map((loan) => loan.evidence));
        return [
          {
            kind: 'receding',
            section,
            inForce: logic.all(logic.any(...loans.map((loan) => loan.inForce)), not(barred), inUse),
            evidence,
            lentBy: loans.map(({ mask }) => mask),
          },
        ];
      }),
    );
  }

  /** The train that is gone from the island has left by another track, or only another was set. */
  leftIsland(): Fact {
    const { logic } = this.own.line.spec;
    const beside = ({ line }: Member): Section[] => SIDES.flatMap((side) => line.approach[side].slice(0, 1));
    const unset = (member: Member): Fact =>
      member.line.route.against(beside(member).flatMap(({ name }) => member.line.route.outside(name)));
    return logic.any(
      ...this.overIsland(this.own).flatMap((other) => [
        logic.all(unset(this.own), not(unset(other))),
        ...beside(other).map(({ name }) => ownMask(other, name)?.inForce ?? NEVER),
      ]),
    );
  }

  /** The train from these sections has stayed on another track's leg, where it calls, and nothing else has shown. */
  diverted(sections: Section[], side: Side): Fact {
    const { own } = this;
    const { logic } = own.line.spec;
    const masked = ({ masks }: Member, section: Section): Fact =>
      logic.any(...masks.filter((mask) => mask.section === section).map(({ inForce }) => inForce));
    const ways = this.others.flatMap((other) =>
      sections.flatMap((section, index) => {
        const depth = depthOf(other, side, section);
        const [leg, toe] = depth < 1 ? [] : fromRoad(other, side).slice(depth - 1);
        if (!leg || leg.name === fromRoad(own, side)[depthOf(own, side, section) - 1].name) return [];
        const alone = logic.all(
          not(masked(other, leg)),
          ...sections.map((each) => not(each.steady().entered)),
          ...sections
            .filter((each, nearer) => nearer < index || depthOf(other, side, each) < 0)
            .map((each) => logic.any(not(each.occupied), masked(own, each))),
        );
        const turned = logic.since(logic.all(leg.entered, toe.occupied, alone), logic.all(leg.inUse, alone));
        const { line } = other;
        const dwellMs =
          leg === line.island ? Math.min(TRAIN_MS, line.measuredMs(line.plan.crossMs)) : TRAIN_MS;
        return logic.all(turned, line.dwelt(leg, dwellMs));
      }),
    );
    return logic.any(...ways);
  }

  /** Another track over this island has seen a train coming. */
  announced(): Fact {
    return this.own.line.spec.logic.any(
      ...this.overIsland(this.own).flatMap(({ line, points }) => [
        ...line.approaches.map(({ inUse }) => inUse),
        ...points.map(({ idle }) => not(idle)),
      ]),
    );
  }

  /** A train is coming to this island by a point or a section that this track does not have. */
  rivalComing(): Fact {
    const { line: own, points: ours } = this.own;
    const isOurs = ({ plan }: Point): boolean =>
      ours.some((each) => each.plan.name === plan.name && each.plan.heading === plan.heading);
    const names = SIDES.flatMap((side) => fromRoad(this.own, side)).map(({ name }) => name);
    return own.spec.logic.any(
      ...this.overIsland(this.own).flatMap(({ line, points }) => [
        ...points.filter((point) => !isOurs(point)).map(({ expecting }) => expecting),
        ...SIDES.flatMap((side) => line.approach[side].slice(0, 1))
          .filter(({ name }) => !names.includes(name))
          .map(({ occupied }) => occupied),
      ]),
    );
  }

  /** The train from a shared point has reached another track's island. */
  arrivedElsewhere({ plan, idle, unset }: Point): Fact {
    const { own } = this;
    const { logic } = own.line.spec;
    const arrivals = this.others.flatMap((other) => {
      const twin = other.points.find((point) => point.plan.name === plan.name);
      if (!twin || other.line.island.name === own.line.island.name) return [];
      if (unset !== NEVER) return logic.all(twin.arrived, unset);
      const doubt = logic.since(logic.all(this.otherTrain(other, plan), not(idle)), not(idle));
      return logic.all(twin.arrived, not(doubt), not(idle));
    });
    return logic.any(...arrivals);
  }

  /** Something is bound for that track's island, and not from the side and the points of this point's train. */
  private otherTrain(by: Member, { heading }: ControlPointPlan): Fact {
    const { logic } = by.line.spec;
    const isAhead = ({ plan }: Point): boolean =>
      plan.heading === heading && by.points.some((point) => point.plan.name === plan.name);
    const ahead = by.line.approach[OTHER_SIDE[heading]].map(({ name }) => name);
    return logic.any(
      ...[by, ...this.overIsland(by)].flatMap(({ line, points }) => [
        ...points.filter((point) => !isAhead(point)).map(({ idle }) => not(idle)),
        ...SIDES.flatMap((side) => line.approach[side])
          .filter(({ name }) => !ahead.includes(name))
          .map(({ occupied }) => logic.all(occupied, not(by.line.island.occupied))),
      ]),
    );
  }

  private overIsland(member: Member): Member[] {
    return [this.own, ...this.others].filter(
      (other) => other !== member && other.line.island.name === member.line.island.name,
    );
  }

  /** Another track's mask stands for this one's only if no train can be left on the leg that it came by. */
  private loan(
    other: Member,
    section: Section,
    side: Side,
  ): (Pick<Mask, 'inForce' | 'evidence'> & { mask: Mask }) | undefined {
    const { own } = this;
    const { spec, route } = own.line;
    const { logic } = spec;
    const depth = depthOf(other, side, section);
    const mask = depth < 1 ? undefined : ownMask(other, section.name);
    if (!mask) return undefined;
    const [ours, theirs] = [own, other].map((member) =>
      fromRoad(member, side)
        .slice(0, depthOf(member, side, section) + 1)
        .reverse(),
    );
    const apart = theirs.findIndex(({ name }, inward) => ours[inward]?.name !== name);
    if (apart < 0) {
      const [entry, theirEntry] = [own, other].map(({ line }) => line.approach[OTHER_SIDE[side]].at(0)?.name);
      return entry !== undefined && entry === theirEntry ? undefined : { ...mask, mask };
    }
    const joins = route.ground.turnouts.filter(
      ({ name, lie, section: toe, facing }) =>
        toe === theirs[apart - 1].name &&
        facing !== side &&
        other.line.route.ground.turnouts.some((each) => each.name === name && each.lie !== lie),
    );
    // A leg that has another way out may have emptied by that.
    const hasOneWay = other.line.route.leadingOut(theirs[apart].name, side).length === 0;
    if (!hasOneWay && joins.length === 0) return undefined;
    const vacated = !hasOneWay
      ? NEVER
      : logic.heldFor(not(spec.restrictive(theirs[apart].name)), atLeast(spec.plan.timing.pickupDelayMs));
    return {
      mask,
      inForce: logic.all(mask.inForce, logic.any(vacated, route.against(joins))),
      evidence: logic.all(mask.evidence, logic.any(vacated, route.mayBeAgainst(joins))),
    };
  }
}
