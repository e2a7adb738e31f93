// Track-instrument interlock: a time cut-out starts only once a wheel has worked the treadle, so that a
// failed track circuit cannot time out by itself.
import type { Contact } from './circuit.ts';
import { back, front, not, parallel, series, type Sheet } from './relays.ts';
import { stillInUse, type TrackCircuit } from './track-repeater.ts';
import type { Track } from './track.ts';

/** Gives the path that is closed while a section may be timed. `movedOn` takes the permission away. */
type Permit = (section: TrackCircuit, movedOn: Contact) => Contact;

export function trackInstrument(track: Track, sheet: Sheet, name: string): Permit {
  const treadle = track.relays.input(name, 'treadle', 1, `a wheel is on ${name}`);
  const normal = sheet.relay(`${name}.N`, `${name} is in its normal position`);
  const worked = sheet.relay(`${name}.P`, `a wheel has just worked ${name}`);
  // A wheel holds the treadle for two scans or more, and a glitch does not (rule 12).
  const wheel = sheet
    .relay(`${name}.PP`, `a wheel has stayed on ${name}`)
    .coil(front(treadle), front(worked));
  worked.coil(front(treadle), front(normal));
  normal.coil(back(treadle));

  return (section, movedOn) => {
    const stick = sheet.relay(`${section.name}.IS`, `the train in ${section.name} has worked ${name}`);
    stick.coil(
      parallel(series(front(wheel), back(section.relay)), series(front(stick), stillInUse(section))),
      not(movedOn),
    );
    // Each wheel starts the timing again, so the next train ends a cut-out that a failed circuit has kept.
    return series(front(stick), back(worked));
  };
}
