// The lost-train hold on the island: a light engine that vanishes on the road has not left it (rule 6).
import type { Contact } from './circuit.ts';
import { SIDES } from './plan.ts';
import { atLeast, back, front, not, parallel, series, type Coil, type Source } from './relays.ts';
import { perhapsEntered } from './track-repeater.ts';
import type { Track } from './track.ts';

/**
 * Returns the holds. `trackClear` is up if nothing on the track called in the last scan, and `noneDue` unless
 * a train is due from a control point or a strike-in on a side with no approach. `elsewhere` is closed while another
 * track over the island accounts for the train. Wired before the repeaters.
 */
export function islandHolds(
  track: Track,
  trackClear: Source,
  noneDue: Source | undefined,
  elsewhere: () => Contact,
): Source[] {
  const { island, approach, plan, timing } = track;
  const sheet = track.sheet('train lost on the island');
  const neighbours = SIDES.flatMap((side) => approach[side].slice(0, 1));
  const beside = parallel(...neighbours.map(({ relay }) => back(relay)));
  const holds: Source[] = [];

  const mount = (): Coil =>
    sheet.relay(`${island.name}.IS`, `a train on ${island.name} may have lost its shunt`);
  const hold = (lost: Coil, holdMs: number, wasOn: Contact): void => {
    const over = sheet.timer(`${island.name}.ITE`, 'the lost train has not shown again', atLeast(holdMs));
    over.coil(front(lost), front(island.repeater));
    // No train can leave the island without standing in one of its neighbours.
    const vanished = series(wasOn, not(beside), not(elsewhere()));
    holds.push(lost.coil(front(island.relay), parallel(vanished, series(front(lost), back(over)))));
  };

  if (timing.lostTrainHoldMs > 0 && (neighbours.length === 2 || noneDue)) {
    const lost = mount();
    const came = sheet.relay(
      `${island.name}.CS`,
      `the train on ${island.name} is expected to show beside it as it leaves`,
    );
    const expected = noneDue ? parallel(back(noneDue), front(lost)) : parallel(beside, back(trackClear));
    came.coil(parallel(series(perhapsEntered(island), expected), series(front(came), back(island.repeater))));
    hold(lost, timing.lostTrainHoldMs, front(came));
  }
  if (plan.islandHoldMs > 0) hold(mount(), plan.islandHoldMs, back(island.repeater));
  return holds;
}
