// One track as its circuits see it: its sections, and the masks and calls wired so far.
import type { Contact, MaskKind } from './circuit.ts';
import {
  advanceOutward,
  approachOutward,
  sectionsOf,
  type Side,
  type Timing,
  type TrackPlan,
} from './plan.ts';
import {
  atLeast,
  back,
  front,
  parallel,
  series,
  STEADY,
  type Coil,
  type RelayCase,
  type Sheet,
  type Source,
} from './relays.ts';
import { struckSections } from './sensor-plan.ts';
import { TrackCircuits, type TrackCircuit } from './track-repeater.ts';

/** The scan may see the start of a time late and its end early, each by up to a tick. */
const SAMPLING_TICKS = 2;

/** The track relays that other relays work, in place of a track circuit's wire. */
function derivedRelays(relays: RelayCase, plan: TrackPlan): Map<string, Coil> {
  const sheet = relays.sheet('track relays', plan.name);
  const relay = (section: string, name = section): [string, Coil] => [
    section,
    sheet.relay(name, `${section} reads clear`),
  ];
  const meeting = plan.road === 'joint' ? [plan.left.at(-1)!, plan.right[0]] : [];
  const switched = sectionsOf(plan).filter((name) =>
    plan.turnouts?.some(({ beyond }) => beyond.includes(name)),
  );
  return new Map([
    ...[...(plan.road ? [plan.island] : []), ...struckSections(plan.sensors)].map((name) => relay(name)),
    ...[...meeting, ...switched].map((name) => relay(name, `${name}.TR`)),
  ]);
}

export class Track {
  readonly name: string;
  readonly circuits: TrackCircuits;
  readonly island: TrackCircuit;
  /** Nearest the island first. */
  readonly approach: Record<Side, TrackCircuit[]>;
  readonly advance: Record<Side, TrackCircuit[]>;
  /** The sections that sensors make. They call as approaches do, but show no train that is going away. */
  readonly struck: TrackCircuit[];
  readonly derived: ReadonlyMap<string, Coil>;
  private readonly dwells = new Map<string, Source>();
  /** Sections beyond the approaches and advance sections that time a train. */
  private readonly timed: Record<Side, TrackCircuit[]> = { left: [], right: [] };

  constructor(
    readonly relays: RelayCase,
    readonly plan: TrackPlan,
    readonly timing: Timing,
  ) {
    this.name = plan.name;
    this.derived = derivedRelays(relays, plan);
    const counted = [
      ...struckSections(plan.sensors),
      ...(plan.road && plan.road !== 'joint' ? [plan.island] : []),
    ];
    this.circuits = new TrackCircuits(relays, plan.name, timing.pickupDelayMs, this.derived, counted);
    const get = (name: string): TrackCircuit => this.circuits.get(name);
    // Declared left to right, so that wiring tables follow the track plan.
    [...plan.advanceLeft, ...plan.left, plan.island, ...plan.right, ...plan.advanceRight].forEach(get);
    this.island = get(plan.island);
    const bySide = (outward: typeof approachOutward): Record<Side, TrackCircuit[]> => ({
      left: outward(plan, 'left').map(get),
      right: outward(plan, 'right').map(get),
    });
    this.approach = bySide(approachOutward);
    this.advance = bySide(advanceOutward);
    this.struck = struckSections(plan.sensors).map(get);
  }

  sheet(title: string): Sheet {
    return this.relays.sheet(title, this.name);
  }

  /** Starts the plan name of a relay that serves one side or one heading. */
  prefix(side: Side): string {
    return `${this.island.name}.${side === 'left' ? 'L' : 'R'}`;
  }

  approachSections(): TrackCircuit[] {
    return [...this.approach.left, ...this.approach.right, ...this.struck];
  }

  sideOf(approachSection: TrackCircuit): Side {
    return this.approach.left.includes(approachSection) ? 'left' : 'right';
  }

  /** Makes a timing section known as the outer neighbour of a section of this side. */
  addTimingSection(side: Side, name: string): void {
    const section = this.circuits.get(name);
    if (!this.outward(side).includes(section)) this.timed[side].push(section);
  }

  /** The abutting sections that this crossing sees on one side, nearest the island first. */
  outward(side: Side): TrackCircuit[] {
    return [...this.approach[side], ...this.advance[side], ...this.timed[side]];
  }

  /** The section that a train in this approach section enters next on its way to the road. */
  innerNeighbour(section: TrackCircuit): TrackCircuit {
    const side = this.approach[this.sideOf(section)];
    return side[side.indexOf(section) - 1] ?? this.island;
  }

  /** The section that a train bound for the road has come from, if this crossing sees it. */
  outerNeighbour(section: TrackCircuit): TrackCircuit | undefined {
    const side = this.outward(this.sideOf(section));
    return side.includes(section) ? side[side.indexOf(section) + 1] : undefined;
  }

  /** The least that the scan can measure of a run that takes this long. */
  measuredMs(runMs: number): number {
    return Math.max(0, runMs - SAMPLING_TICKS * this.timing.tickMs);
  }

  /** Up once the section has read occupied, without a break, for `forMs`. One wrong scan never picks it. */
  dwelt(section: TrackCircuit, forMs: number): Source {
    const delayMs = Math.max(STEADY.delayMs, forMs);
    const key = `${section.name} ${delayMs}`;
    if (!this.dwells.has(key)) {
      const meaning = `what is in ${section.name} has stayed long enough to be a train`;
      const timer = this.sheet('track repeaters').timer(`${section.name}.OTE`, meaning, atLeast(delayMs));
      this.dwells.set(key, timer.coil(back(section.relay)));
    }
    return this.dwells.get(key)!;
  }

  /** Up once the island has been occupied for as long as the fastest train takes over it (rule 13). */
  crossed(): Source {
    return this.dwelt(this.island, this.measuredMs(this.plan.crossMs));
  }

  /** This track's masks, of those wired so far, that cover a section. */
  masks(section: TrackCircuit, kind?: MaskKind): Source[] {
    return this.relays
      .wired()
      .filter(
        ({ mask, track }) =>
          track === this.name && mask?.sections.includes(section.name) && (!kind || mask.kind === kind),
      );
  }

  /** Closed while none of these is out of service. A shunt in one that is may be anything, and is no evidence. */
  inService(...sections: TrackCircuit[]): Contact {
    const masks = new Set(sections.flatMap((section) => this.masks(section, 'out_of_service')));
    return series(...[...masks].map(back));
  }

  /** Closed while any mask covers the section, other than one of the kind `except`. */
  masked(section: TrackCircuit, except?: MaskKind): Contact {
    const left = except ? this.masks(section, except) : [];
    return parallel(...this.masks(section).map((mask) => !left.includes(mask) && front(mask)));
  }
}
