// The history of each track circuit, and where it lies on its track (rule 2).
import type { Side, TrackPlan } from '../../../firmware/circuits/plan.ts';
import { NEVER, not, type Fact } from '../engine/logic.ts';
import { count, type Count } from './sensors.ts';
import { atLeast, atMost, STEADY, type Spec } from './spec.ts';
import { Survey } from './survey.ts';
import { Route } from './turnouts.ts';

export interface Section {
  name: string;
  occupied: Fact;
  /** It has read clear for the pickup delay. */
  clear: Fact;
  /** It counted as clear in the previous scan. */
  wasClear: Fact;
  /** It did not: this scan continues an occupancy, or follows power-up. */
  inUse: Fact;
  /** This scan is the first of a new occupancy. */
  entered: Fact;
  /** The same history, for what must not rest on a shunt of one scan (rule 12). */
  steady(): Steady;
}

interface Steady {
  /** The section had read clear for the pickup delay by the previous scan, lone shunts aside. */
  wasClear: Fact;
  /** This scan may be the first of a new occupancy. */
  entered: Fact;
  /** It does not count as clear, and this is no new occupancy. */
  inUse: Fact;
  /** Its track circuit reads clear, and did not in the previous scan. */
  justLeft: Fact;
  /** It reads occupied, and did in the previous scan. */
  occupied: Fact;
  /** It does not count as clear, and yet no train is seen to stand in it. */
  unsettled: Fact;
}

export class Line {
  readonly name: string;
  readonly survey: Survey;
  readonly route: Route;
  readonly island: Section;
  /** Nearest the island first. */
  readonly approach: Record<Side, Section[]>;
  readonly advance: Record<Side, Section[]>;
  readonly approaches: Section[];
  /** Every section that this track's controls look at, timing and restart sections included. */
  readonly sections = new Map<string, Section>();
  /** The sections that sensors make, and the count behind them. */
  readonly struck: Section[];
  readonly count?: Count;
  /** When each section that has no track circuit of its own is occupied. */
  private readonly derived = new Map<string, Fact>();
  /** Those of them that come from two approaches that meet. */
  private readonly joined: string[] = [];
  private readonly steadied = new Map<Section, Steady>();

  constructor(
    readonly spec: Spec,
    readonly plan: TrackPlan,
    wasStarted: Fact,
  ) {
    const ground = spec.plan.ground.find(({ name }) => name === plan.name)!;
    this.survey = new Survey(ground, plan.island);
    this.route = new Route(spec, ground, plan.island);
    const bySide = (names: string[]): Record<Side, Section[]> => ({
      left: this.survey.outward(names, 'left').map((name) => this.section(name)),
      right: this.survey.outward(names, 'right').map((name) => this.section(name)),
    });
    this.name = plan.name;
    if (plan.road === 'joint') this.deriveJoint(plan);
    this.approach = bySide([...plan.left, ...plan.right]);
    this.count =
      plan.sensors &&
      count(spec, plan.sensors, {
        occupied: (name) => this.section(name).occupied,
        wasStarted,
        wasInUse: (from) => this.approach[from][0]?.inUse ?? NEVER,
      });
    if (plan.road && plan.road !== 'joint') this.derived.set(plan.island, this.count?.onRoad ?? NEVER);
    this.struck = (this.count?.runs ?? []).flatMap(({ plan: { strikeIn }, occupied }) => {
      if (strikeIn) this.derived.set(strikeIn.section, occupied);
      return strikeIn ? this.section(strikeIn.section) : [];
    });
    this.island = this.section(plan.island);
    this.advance = bySide([...plan.advanceLeft, ...plan.advanceRight]);
    this.approaches = [...this.approach.left, ...this.approach.right, ...this.struck];
  }

  section(name: string): Section {
    if (!this.sections.has(name)) {
      const { logic, plan } = this.spec;
      const occupied = this.derived.get(name) ?? this.route.occupied(name);
      const clear = logic.heldFor(not(occupied), atLeast(plan.timing.pickupDelayMs));
      const wasClear = logic.before(clear);
      const entered = logic.all(occupied, wasClear);
      const section: Section = {
        name,
        occupied,
        clear,
        wasClear,
        inUse: not(wasClear),
        entered,
        steady: () => this.steadied.getOrInsertComputed(section, () => this.steady(section)),
      };
      this.sections.set(name, section);
    }
    return this.sections.get(name)!;
  }

  private steady(section: Section): Steady {
    const { logic, plan } = this.spec;
    const { name, occupied, inUse } = section;
    // A section that sensors make has no wire to flicker.
    if (this.derived.has(name) && !this.joined.includes(name))
      return { ...section, justLeft: NEVER, unsettled: logic.all(inUse, not(occupied)) };
    const wasClearing = logic.open();
    const clear = logic.heldFor(logic.any(not(occupied), wasClearing), atMost(plan.timing.pickupDelayMs));
    logic.close(wasClearing, logic.all(not(occupied), not(clear)));
    const wasClear = logic.before(clear);
    this.spec.lemma(section.wasClear, wasClear);
    const entered = logic.all(occupied, wasClear);
    const stoodIn = logic.all(occupied, not(wasClearing), not(wasClear));
    return {
      wasClear,
      entered,
      inUse: logic.all(inUse, not(entered)),
      justLeft: logic.all(not(occupied), not(wasClearing), not(wasClear)),
      occupied: stoodIn,
      unsettled: logic.all(inUse, not(stoodIn)),
    };
  }

  /** A train in both approaches is on the road, and for one scan more. The first enters the second one scan late. */
  private deriveJoint({ left, right, island }: TrackPlan): void {
    const { logic } = this.spec;
    const names = [this.survey.outward(left, 'left')[0], this.survey.outward(right, 'right')[0]];
    const both = logic.all(...names.map((name) => this.spec.restrictive(name)));
    const neither = logic.all(...names.map((name) => not(this.spec.restrictive(name))));
    const pickup = atLeast(this.spec.plan.timing.pickupDelayMs);
    const onRoad = logic.any(both, logic.before(logic.heldFor(both, STEADY)));
    const fresh = logic.loop((was) => logic.heldFor(logic.any(neither, logic.all(was, not(onRoad))), pickup));
    const justMet = logic.all(both, logic.before(fresh));
    this.joined.push(island, ...names);
    this.derived.set(island, onRoad);
    for (const name of names) {
      const clear = logic.loop((was) => logic.any(not(this.spec.restrictive(name)), logic.all(justMet, was)));
      this.derived.set(name, not(clear));
    }
  }

  /** The next section toward the road. */
  inside(section: Section): Section {
    const side = this.approach.left.includes(section) ? this.approach.left : this.approach.right;
    return side[side.indexOf(section) - 1] ?? this.island;
  }

  /** Every section that the crossing sees on one side, from the island out to any timing section. */
  outward(side: Side): Section[] {
    const { left, right, advanceLeft, advanceRight } = this.plan;
    const timing = this.here(this.spec.plan.speedSelection).map((each) => each.timing);
    const names = new Set([...left, ...right, ...advanceLeft, ...advanceRight, ...timing]);
    return this.survey.outward([...names], side).map((name) => this.section(name));
  }

  /** The next section away from the road, if the crossing sees one. */
  outside(section: Section): Section | undefined {
    const side = this.outward(this.approach.left.includes(section) ? 'left' : 'right');
    return side.includes(section) ? side[side.indexOf(section) + 1] : undefined;
  }

  /** The least that scans can measure of a run: they may see its start a tick late, and its end a tick early. */
  measuredMs(runMs: number): number {
    return Math.max(0, runMs - 2 * this.spec.plan.timing.tickMs);
  }

  /** The section has read occupied without a break for this long, and for longer than a contact bounces. */
  dwelt({ occupied }: Section, forMs: number): Fact {
    return this.spec.logic.heldFor(occupied, atLeast(Math.max(STEADY.delayMs, forMs)));
  }

  /** The island has been occupied for as long as a train at line speed takes over it. */
  crossed(): Fact {
    return this.dwelt(this.island, this.measuredMs(this.plan.crossMs));
  }

  /** Those of a crossing's features that are on this track. */
  here<Feature extends { track: string }>(features: Feature[]): Feature[] {
    return features.filter(({ track }) => track === this.name);
  }
}
