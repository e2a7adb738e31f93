// Properties of the alarms that the relays raise. Each is latched from its cause until it is cleared.
import type { CircuitAlarm } from '../../../firmware/circuits/circuit.ts';
import { latched } from '../circuit-model.ts';
import { NEVER, not, type Fact } from '../engine/logic.ts';
import type { CrossingHistory } from './crossing.ts';
import { healthFaults } from './health.ts';
import { atMost } from './spec.ts';
import type { TrackHistory } from './track.ts';

/** `gateStuck` holds while a gate is jammed or late. */
export function alarmProperties(
  crossing: CrossingHistory,
  { gateStuck, lampFault, welded }: Record<'gateStuck' | 'lampFault' | 'welded', Fact>,
): void {
  const { spec, tracks, gates, lights } = crossing;
  const { logic } = spec;
  const { shortWarningMs, longWarningMs, longCutoutMs } = spec.plan.timing;
  const onAnyTrack = (cause: (track: TrackHistory) => Fact): Fact => logic.any(...tracks.map(cause));
  const warned = logic.before(logic.heldFor(lights.on, atMost(shortWarningMs)));

  // A side track gives no warning by design, unless a start is meant for it: by name, or as the crossing's only one.
  const isDetected = ({ line, points }: TrackHistory): boolean => line.approaches.length + points.length > 0;
  const isByPlunger = (spec.plan.driver?.plungers ?? []).length > 0 && !tracks.some(isDetected);
  const hasStart = ({ line }: TrackHistory): boolean =>
    isByPlunger ||
    spec.plan.starts.some(({ track }) =>
      track === undefined ? line.approaches.length > 0 || !tracks.some(isDetected) : track === line.name,
    );
  const shortWarning = onAnyTrack((track) =>
    isDetected(track) || hasStart(track) ? logic.all(track.line.island.entered, not(warned)) : NEVER,
  );
  const wasStarted = logic.before(logic.any(...crossing.starts.map(({ calls }) => calls)));
  const unannounced = onAnyTrack((track) => {
    const { island, approach, approaches } = track.line;
    if (approaches.length === 0) return NEVER;
    const isOneSided = approach.left.length === 0 || approach.right.length === 0;
    const expected = logic.any(
      ...track.entries.map(({ idle }) => not(idle)),
      track.seenElsewhere,
      isOneSided && hasStart(track) ? wasStarted : NEVER,
    );
    return logic.all(island.entered, ...approaches.map(({ wasClear }) => wasClear), not(expected));
  });
  const roadHeld = logic.any(lights.on, spec.plan.preemption ? spec.latched('preempt').on : NEVER);
  const longCutout = onAnyTrack(({ cutouts, levers }) => {
    const cutOut = cutouts.flatMap(({ masks }) => masks.map(({ inForce }) => inForce));
    return logic.heldFor(
      logic.any(...cutOut, ...levers.map(({ stopInForce }) => stopInForce)),
      atMost(longCutoutMs),
    );
  });

  const { falseCalls, earlyWarning, noTrain } = healthFaults(crossing);

  const overdue = onAnyTrack(({ outOfService }) => logic.any(...outOfService.map(({ lapsed }) => lapsed)));

  const causes: Record<CircuitAlarm, [Fact, string]> = {
    short_warning: [shortWarning, 'a train has reached the road on a short warning'],
    island_without_approach: [unannounced, 'an island has been entered with its approaches clear'],
    gate_position: [gateStuck, 'a gate has been jammed or late'],
    gate_contacts: [
      logic.any(...gates.map(({ plan, up, down }) => (plan.timed ? NEVER : logic.all(up, down)))),
      'a gate has shown both contacts',
    ],
    stick_released: [
      onAnyTrack(({ stickReleased }) => stickReleased),
      'a stick has been released by its timer',
    ],
    long_warning: [
      logic.heldFor(roadHeld, atMost(longWarningMs)),
      'a warning or a preemption has lasted too long',
    ],
    long_cutout: [
      logic.any(longCutout, crossing.bypass.lapsed, overdue),
      'a cut-out, a bypass or engineering work has lasted too long',
    ],
    sensor_fault: [
      onAnyTrack(({ line }) => line.count?.faulty ?? NEVER),
      'a train is overdue, a sensor is stuck or the count is in doubt',
    ],
    lamp_fault: [lampFault, 'a lamp has been out, or stuck on'],
    welded_relay: [welded, 'a relay has stayed shut with its output off'],
    false_calls: [falseCalls, 'repeated calls have ended with no train'],
    early_warning: [earlyWarning, 'a train has reached the road long after the warning began'],
    no_train: [noTrain, 'no train has come for too long'],
    ac_off: [
      spec.plan.mains ? not(spec.proving(spec.own('ac_power'), 'on')) : NEVER,
      'the a.c. supply has failed',
    ],
  };
  const raised = Object.entries(causes).map(([alarm, [cause, meaning]]) => {
    const happened = latched(logic, cause);
    spec.exactly('alarms', spec.latched(`alarm.${alarm}`), happened, meaning);
    return happened;
  });
  spec.exactly('alarms', spec.output('alarm', 1), logic.any(...raised), 'an alarm has been raised');
}
