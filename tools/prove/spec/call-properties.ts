// Properties of what lights the lamps, and of what may put them out (rules 1 to 6, 12 and 13).
import type { MaskKind } from '../../../firmware/circuits/circuit.ts';
import { ALWAYS, NEVER, not, type Fact } from '../engine/logic.ts';
import type { CrossingHistory } from './crossing.ts';
import { outOfServiceProperties } from './out-of-service.ts';
import type { Section } from './sections.ts';
import { sensorRules } from './sensor-rules.ts';
import type { PropertyId } from './statements.ts';
import type { TrackHistory } from './track.ts';

/** States that the lamps are on, by way of a lemma that involves this track alone. */
type Warns = (property: PropertyId, when: Fact, because: string) => void;

/** Rules 2 to 5 for one approach section, with no reference to the exact behaviour of any mask. */
function sectionRules(
  { spec, lights, allClear }: CrossingHistory,
  track: TrackHistory,
  section: Section,
  warns: Warns,
): void {
  const { logic } = spec;
  const { name } = section;
  const masks = track.masks.filter((mask) => mask.section === section);
  const controls = masks.flatMap(({ control }) => control ?? []);
  const neighbours = masks.flatMap(({ handedOnFrom }) => handedOnFrom?.occupied ?? []);

  const unexcused = logic.all(not(section.clear), not(track.excused(section)));
  warns('approach', unexcused, `${name} does not count as clear, and nothing has earned it a mask`);

  const { route } = track.line;
  const turnouts = route.outside(name);
  if (turnouts.length > 0) {
    const reads = spec.restrictive(name);
    const mayCome = logic.all(reads, not(route.mayBeAgainst(turnouts)), not(track.excused(section)));
    warns('route', mayCome, `${name} reads occupied, and no turnout proves that its route is not set`);
    const waits = logic.all(reads, route.against(turnouts), allClear);
    spec.off(
      'route',
      lights,
      waits,
      `the route from ${name} is not set, nothing else calls and every gate is up`,
    );
  }

  // A section may have been entered some time ago, and only now have its route set.
  const lent = logic.any(...masks.flatMap(({ lentBy, evidence }) => (lentBy ? evidence : [])));
  const fresh = logic.all(section.entered, not(logic.any(...controls, ...neighbours, lent)));
  warns('fresh-train', fresh, `a train has just entered ${name}, which was clear, and no control is worked`);

  const entered = logic.all(section.steady().entered, logic.began(section.occupied));
  const behindFlicker = logic.all(entered, section.inUse, not(logic.any(...controls, lent)));
  warns(
    'glitch',
    behindFlicker,
    `a train has entered ${name}, which only a flicker had kept from counting as clear`,
  );

  // A dead-man hold and engineering work are left to people. A receding train or a lever's may itself move outward.
  const excusedBy = (...kinds: MaskKind[]): Fact =>
    logic.any(...masks.filter(({ kind }) => kinds.includes(kind)).map(({ evidence }) => evidence));
  const outer = track.line.outside(section);
  const beside = logic.any(track.line.inside(section).occupied, outer?.occupied ?? NEVER);
  const stranger = logic.all(entered, not(beside), not(excusedBy('dead_man', 'out_of_service')), not(lent));
  warns('other-train', stranger, `a train has entered ${name} from no section beside it`);
  if (outer) {
    const inTheWay = logic.all(outer.steady().entered, section.inUse, section.occupied);
    const unmasked = logic.all(inTheWay, not(excusedBy('dead_man', 'out_of_service', 'receding', 'lever')));
    warns('other-train', unmasked, `something has entered ${outer.name}, and ${name} would hide it`);
  }

  const hasCleared = logic.once(section.clear);
  const earnedSincePowerUp = masks.map(({ kind, control, evidence, lentBy }) => {
    const seenClear = lentBy
      ? logic.any(...lentBy.map((mask) => logic.once(mask.section.clear)))
      : hasCleared;
    const earned =
      kind === 'time' ? evidence : control === undefined ? seenClear : logic.once(logic.began(control));
    spec.lemma(evidence, earned);
    return earned;
  });
  const untouched = not(logic.any(hasCleared, ...earnedSincePowerUp));
  warns('reboot', untouched, `${name} has not been clear since power-up, nor been cut out since`);
}

function trackProperties(crossing: CrossingHistory, track: TrackHistory): void {
  const { spec, lights, bypass, allClear } = crossing;
  const { logic } = spec;
  const { line } = track;
  const warns: Warns = (property, when, because) => {
    spec.lemma(when, track.calls);
    spec.on(property, lights, logic.all(when, not(bypass.evidence)), because);
  };

  spec.on('island', lights, not(line.island.clear), `${line.island.name} does not count as clear`);
  spec.on('own-track', lights, logic.all(track.calls, not(bypass.inForce)), `track ${line.name} calls`);
  for (const { inForce, evidence, hints, lentBy = [] } of track.masks) {
    for (const mask of lentBy) spec.lemma(mask.inForce, mask.evidence);
    spec.lemma(inForce, evidence, hints);
  }
  for (const section of line.approaches) sectionRules(crossing, track, section, warns);

  for (const { kind, section, inForce } of track.masks) {
    const { name } = section;
    const covering = logic.all(inForce, not(section.clear), allClear);
    spec.off(kind, lights, covering, `${name} is masked, nothing else calls and every gate is up`);
    if (!line.approaches.includes(section)) continue;
    const ended = logic.all(logic.before(inForce), not(track.masked(section)), not(section.clear));
    warns(kind, ended, `the mask over ${name} has ended, and it does not count as clear`);
  }

  for (const { place, holding, owed, masking } of track.lost) {
    spec.lemma(owed, holding, masking);
    warns('lost-train', logic.any(owed, holding), `a train vanished from ${place}`);
  }
  const withdrawn = track.outOfService.filter(({ plan }) => plan.wholeTrack);
  const warnsInService: Warns = (property, when, because) =>
    warns(property, logic.all(when, ...withdrawn.map(({ evidence }) => not(evidence))), because);
  for (const { property, when, shown, section, because } of line.count
    ? sensorRules(spec, line.count, track.sensed)
    : []) {
    spec.lemma(when, shown);
    const excused = section === undefined ? NEVER : track.excused(line.section(section));
    warnsInService(property, logic.all(when, not(excused)), because);
  }
  for (const { plan, expecting, owed, wasUnopposed } of track.points) {
    warnsInService('control-point', expecting, `a movement is expected from ${plan.name}`);
    for (const { property, when, because } of owed) {
      spec.lemma(when, expecting, { whatever: wasUnopposed === ALWAYS ? [] : [wasUnopposed] });
      warnsInService(property, when, because);
    }
  }
}

/** Advance preemption lets go of no train that is still coming. */
function advanceRules({ spec }: CrossingHistory, { advance }: TrackHistory): void {
  const preempt = spec.output('preempt', 1);
  for (const section of advance.sections) {
    const coming = spec.logic.all(not(section.clear), not(advance.excused(section)));
    spec.on('preemption', preempt, coming, `a train in ${section.name} is coming, however slowly`);
  }
  for (const { place, owed, holding, masking } of advance.lost) {
    spec.lemma(owed, holding, masking);
    spec.on('preemption', preempt, owed, `a train vanished from ${place}`);
  }
}

export function callProperties(crossing: CrossingHistory): void {
  const { spec, tracks, lights, bypass } = crossing;
  const { logic } = spec;
  spec.lemma(bypass.inForce, bypass.evidence);
  outOfServiceProperties(
    spec,
    tracks.flatMap(({ outOfService }) => outOfService),
  );
  for (const track of tracks) trackProperties(crossing, track);
  if (spec.plan.preemption === 'advance') for (const track of tracks) advanceRules(crossing, track);
  for (const { name, calls, owed = NEVER } of crossing.starts) {
    spec.lemma(owed, calls);
    spec.on('own-train', lights, owed, `${name} was worked, and no train has since crossed on its track`);
    spec.on('start', lights, calls, `${name} calls for warning`);
    spec.on('glitch', lights, logic.before(calls), `${name} called for warning in the last scan`);
  }
  spec.off('clears', lights, crossing.allClear, 'nothing calls, and every gate is up');

  const waiting = logic.all(crossing.secondTrain, not(bypass.inForce));
  spec.on('second-train', lights, waiting, 'the gates were down, and a train is in an advance section');

  if (!spec.plan.bypass) return;
  const ended = logic.all(logic.before(bypass.inForce), not(bypass.inForce), crossing.call);
  spec.on('bypass', lights, ended, 'the bypass has ended, and a track calls');
  spec.off('bypass', lights, logic.all(bypass.inForce, crossing.allClear), 'the bypass is in force');
  spec.exactly('bypass', spec.output('bypass_lamp', 0), bypass.inForce, 'the bypass is in force');
  const neverThrown = not(logic.once(logic.began(bypass.control)));
  spec.off(
    'reboot',
    spec.output('bypass_lamp', 0),
    neverThrown,
    'the bypass has not been thrown since power-up',
  );
}
