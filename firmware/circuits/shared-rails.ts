// Tracks that share rails. Each has all its own circuits, and a shared section calls unless every one masks it.
// What is here lets one track's circuits see that a train has gone by another (rules 4, 6 and 13).
import type { Contact } from './circuit.ts';
import { TRAIN_MS } from './lost-train.ts';
import { opposite, sectionsOf, SIDES, type CrossingPlan, type Side } from './plan.ts';
import { atLeast, back, front, not, parallel, series, type Source } from './relays.ts';
import { entered, perhapsEntered, trackRelay, type TrackCircuit } from './track-repeater.ts';
import type { Track } from './track.ts';
import { Turnouts } from './turnout.ts';

/** The tracks in groups, each joined by the sections and control points that this crossing uses. */
export function joinedTracks(tracks: Track[], { controlPoints }: CrossingPlan): Track[][] {
  const used = ({ name, plan }: Track): string[] => [
    ...sectionsOf(plan),
    ...controlPoints.filter(({ track }) => track === name).map((point) => point.name),
  ];
  const waiting = new Set(tracks);
  const groups: Track[][] = [];
  for (const first of waiting) {
    const group = new Set([first]);
    for (const member of group)
      for (const other of waiting)
        if (used(other).some((name) => used(member).includes(name))) group.add(other);
    for (const member of group) waiting.delete(member);
    groups.push(tracks.filter((track) => group.has(track)));
  }
  return groups;
}

/** The island, and then one side's sections outward. */
function fromRoad(track: Track, side: Side): TrackCircuit[] {
  return [track.island, ...track.approach[side], ...track.advance[side]];
}

function placeOf(sections: TrackCircuit[], { name }: TrackCircuit): number {
  return sections.findIndex((section) => section.name === name);
}

/** One track's dealings with the `others` of its group. With none, every path here is open. */
export class SharedRails {
  readonly turnouts: Turnouts;
  others: SharedRails[] = [];
  private readonly ownMasks = new Map<string, Source | undefined>();
  private readonly takenUp = new Map<string, Source>();
  private readonly vacated = new Map<string, Source>();

  constructor(readonly track: Track) {
    this.turnouts = new Turnouts(track);
  }

  /** Wired first. */
  wireTrackRelays(): void {
    this.turnouts.wireTrackRelays((name) =>
      this.others.some(({ track }) => sectionsOf(track.plan).includes(name)),
    );
  }

  /** Closed while what is in a section may not be the train going away, as when two legs of a turnout are both entered. */
  contested(section: TrackCircuit, side: Side): Contact {
    const own = fromRoad(this.track, side);
    const toe = own[placeOf(own, section) - 1];
    const rivals = this.others.flatMap((other) => {
      const theirs = fromRoad(other.track, side);
      const place = placeOf(theirs, toe);
      const leg = place < 0 ? undefined : theirs.at(place + 1);
      return leg && leg.name !== section.name ? [front(other.wasTaken(leg, theirs[place]))] : [];
    });
    const both = rivals.length > 0 && series(front(this.wasTaken(section, toe)), parallel(...rivals));
    return parallel(both, this.turnouts.stranger(section, toe, side));
  }

  /** For use as soon as the track's own receding masks are wired. */
  noteReceding(): void {
    for (const section of this.track.circuits.all())
      this.ownMasks.set(section.name, this.track.masks(section, 'receding').at(0));
    this.turnouts.wireLeaving();
  }

  /** Masks each shared section in which a train is going away by another track. */
  borrowMasks(): void {
    const { track } = this;
    for (const side of SIDES) {
      const sections = fromRoad(track, side).slice(1);
      sections.forEach((section, index) => {
        const lent = this.others.flatMap((other) => this.lentBy(other, section, side) ?? []);
        if (lent.length === 0) return;
        const { name } = section;
        const sheet = track.sheet(`trains heading ${side} by another track`);
        // This track's own judgement stands, and so does a train further out that nobody saw go there.
        const strangers = sections
          .slice(index + 1)
          .map((outer) =>
            series(back(outer.relay), ...[this, ...this.others].map((each) => not(each.goingAway(outer)))),
          );
        const barred = sheet.relay(`${name}.RB`, `no other track may mask ${name} until it has cleared`);
        barred.coil(
          parallel(this.goingAway(section), ...strangers, front(barred)),
          parallel(back(section.relay), back(section.repeater)),
        );
        sheet
          .relay(`${name}.RO`, `the train in ${name} is going away by another track`, {
            mask: { kind: 'receding', sections: [name] },
          })
          .coil(parallel(...lent), back(barred), parallel(back(section.relay), back(section.repeater)));
      });
    }
  }

  /** Closed while a train that is gone from the island is another track's to account for. */
  leftIsland(): Contact {
    const isUnset = ({ track, turnouts }: SharedRails): Contact =>
      parallel(
        ...SIDES.flatMap((side) => track.approach[side].slice(0, 1)).map(({ name }) => turnouts.aside(name)),
      );
    return parallel(
      ...this.overIsland().flatMap((other) => [
        series(isUnset(this), not(isUnset(other))),
        ...SIDES.flatMap((side) => other.track.approach[side].slice(0, 1)).map((exit) =>
          other.goingAway(exit),
        ),
      ]),
    );
  }

  /**
   * Closed while the train that was in `sections`, on one side and nearest the road first, has turned off on to another
   * track that now calls for it. Wired after every mask and before the repeaters.
   */
  diverted(sections: TrackCircuit[], side: Side): Contact {
    const { track } = this;
    const own = fromRoad(track, side);
    const ways = this.others.flatMap(({ track: other }) =>
      sections.flatMap((section, index) => {
        const theirs = fromRoad(other, side);
        const place = placeOf(theirs, section);
        const leg = theirs[place - 1];
        if (!leg || leg.name === own[placeOf(own, section) - 1].name) return [];
        const unwatched = sections.filter((each, depth) => depth < index || placeOf(theirs, each) < 0);
        const turned = track
          .sheet('trains that turn off')
          .relay(`${section.name}.DS`, `the train from ${section.name} has run on into ${leg.name}`);
        turned.coil(
          parallel(
            series(entered(leg), back(theirs[place].relay)),
            series(front(turned), back(leg.repeater)),
          ),
          not(other.masked(leg)),
          not(parallel(...sections.map(perhapsEntered))),
          ...unwatched.map((each) => parallel(front(each.relay), track.masked(each))),
        );
        const dwellMs = leg === other.island ? other.measuredMs(other.plan.crossMs) : TRAIN_MS;
        return series(front(turned), front(other.dwelt(leg, Math.min(TRAIN_MS, dwellMs))));
      }),
    );
    return parallel(...ways);
  }

  /** The other tracks over this island. */
  overIsland(): SharedRails[] {
    return this.others.filter(({ track }) => track.island.name === this.track.island.name);
  }

  private goingAway({ name }: TrackCircuit): Contact {
    const mask = this.ownMasks.get(name);
    return mask ? front(mask) : parallel();
  }

  /** Up once `leg` has been entered while `toe` is occupied, until `toe` clears. */
  private wasTaken(leg: TrackCircuit, toe: TrackCircuit): Source {
    if (!this.takenUp.has(leg.name)) {
      const stick = this.track
        .sheet('turnouts')
        .relay(`${leg.name}.ES`, `${leg.name} was entered from ${toe.name}`);
      stick.coil(
        parallel(
          series(perhapsEntered(leg), parallel(back(toe.relay), back(toe.repeater))),
          series(front(stick), back(toe.repeater)),
        ),
      );
      this.takenUp.set(leg.name, stick);
    }
    return this.takenUp.get(leg.name)!;
  }

  /** Up once the section itself has read clear for the pickup delay, however the turnouts lie. */
  private isVacated({ name }: TrackCircuit): Source {
    const { track, vacated } = this;
    if (!vacated.has(name)) {
      const delay = atLeast(track.timing.pickupDelayMs);
      const timer = track.sheet('turnouts').timer(`${name}.VP`, `nothing stands in ${name}`, delay);
      vacated.set(name, timer.coil(front(trackRelay(track.relays, name))));
    }
    return vacated.get(name)!;
  }

  /** Closed while the other track's receding mask over this section may stand for this one's. */
  private lentBy(other: SharedRails, section: TrackCircuit, side: Side): Contact | undefined {
    const [own, theirs] = [fromRoad(this.track, side), fromRoad(other.track, side)];
    const place = placeOf(theirs, section);
    if (place < 1 || !other.ownMasks.get(section.name)) return undefined;
    const apart = theirs
      .slice(0, place)
      .findLastIndex(({ name }, inner) => own[placeOf(own, section) - place + inner]?.name !== name);
    if (apart < 0) {
      const [entry, theirEntry] = [this, other].map(
        ({ track }) => track.approach[opposite(side)].at(0)?.name,
      );
      return entry !== undefined && entry === theirEntry ? undefined : other.goingAway(section);
    }
    // Where two legs join, what enters may be a train that is coming to pass the one on the other leg.
    const joins = (this.track.plan.turnouts ?? []).filter(
      ({ name, lie, section: toe, facing }) =>
        toe === theirs[apart + 1].name &&
        facing !== side &&
        other.track.plan.turnouts?.some((each) => each.name === name && each.lie !== lie),
    );
    // That one has come this way once its leg is empty, unless it had another way out.
    const hasOneWay = other.turnouts.leadingOut(theirs[apart].name, side).length === 0;
    if (!hasOneWay && joins.length === 0) return undefined;
    return series(
      other.goingAway(section),
      parallel(
        hasOneWay && front(other.isVacated(theirs[apart])),
        ...joins.map((turnout) => this.turnouts.against(turnout)),
      ),
    );
  }
}
