// Time cut-out: a section occupied for a set time stops calling, until the train moves on (rules 3 and 5).
import type { Contact } from './circuit.ts';
import type { TimeCutout } from './plan.ts';
import { atLeast, back, front, not, parallel, series, type Source } from './relays.ts';
import { trackInstrument } from './track-instrument.ts';
import { perhapsEntered, stillInUse } from './track-repeater.ts';
import type { Track } from './track.ts';

/** `restart` is closed while a restart button is pressed. Returns the masks. */
export function timeCutout(track: Track, plan: TimeCutout, restart: Contact): Source[] {
  const sheet = track.sheet(`time cut-out of ${plan.sections.join(', ')}`);
  const permit = plan.treadle === undefined ? undefined : trackInstrument(track, sheet, plan.treadle);

  return plan.sections.map((name) => {
    const section = track.circuits.get(name);
    const movedOn = perhapsEntered(track.innerNeighbour(section));

    // Stick release and the restart button both mean "warn", which a second timing must not undo.
    // So does giving back a section that is out of service.
    const masks = [...track.masks(section, 'receding'), ...track.masks(section, 'out_of_service')];
    const reasons = parallel(...masks.map(front), restart);
    const barred = sheet.relay(`${name}.TB`, `${name} may not time out until it has cleared`);
    barred.coil(parallel(reasons, series(front(barred), back(section.repeater))));

    // What comes up behind may be a train running onto a failed circuit, which would then hide it (rule 13).
    const outer = track.outerNeighbour(section);
    const joined = outer && sheet.relay(`${name}.TJ`, `something has come up behind what is in ${name}`);
    if (outer && joined) {
      joined.coil(
        parallel(
          series(perhapsEntered(outer), back(section.repeater)),
          series(front(joined), back(outer.repeater)),
        ),
      );
    }

    const mask = sheet.timer(`${name}.TE`, `${name} has timed out`, atLeast(plan.afterMs), {
      mask: { kind: 'time', sections: [name] },
    });
    // It times an unbroken occupancy, then holds until the section counts as clear.
    const occupied = parallel(
      series(back(mask), back(section.relay)),
      series(front(mask), stillInUse(section)),
    );
    return mask.coil(
      occupied,
      back(barred),
      joined && back(joined),
      not(movedOn),
      permit?.(section, movedOn),
    );
  });
}
