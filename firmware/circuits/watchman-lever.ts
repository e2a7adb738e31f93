// The Auto-Start-Stop lever. Start warns; Stop cuts out one track's approaches until they clear or another train comes.
import type { Contact } from './circuit.ts';
import type { LeverPlan } from './plan.ts';
import { back, front, not, parallel, series, STEADY, type Source } from './relays.ts';
import { justLeft, perhapsEntered, stoodIn, unsettled, type TrackCircuit } from './track-repeater.ts';
import type { Track } from './track.ts';

export interface Lever {
  plan: LeverPlan;
  /** Closed while the lever is in use and not in Auto. */
  offAuto: Contact;
  /** Up while the lever is in Start. */
  start: Source;
  /** Up while Stop is in force. */
  stop: Source;
}

/**
 * Closed for the scan in which something enters the approaches from no section that the cut-out train stands
 * in, or enters the section beyond them (rule 13).
 */
function anotherTrain(track: Track): Contact {
  const sections = track.approachSections();
  const empty = (section: TrackCircuit): Contact => not(stoodIn(section));
  return parallel(
    ...sections.flatMap((section) => {
      const outer = track.outerNeighbour(section);
      const isCutOut = outer && sections.includes(outer);
      return [
        series(perhapsEntered(section), empty(track.innerNeighbour(section)), isCutOut && empty(outer)),
        !isCutOut && outer && perhapsEntered(outer),
      ];
    }),
  );
}

export function watchmanLever(track: Track, plan: LeverPlan): Lever {
  const { name } = plan;
  const { relays } = track;
  const sheet = track.sheet(`lever ${name}`);
  // Contacts make in Auto and in Stop. With neither made, in Start or with a wire broken, the lever warns.
  const inAuto = relays.input(`${name}.start`, 'lever', 0, `${name} is in Auto`);
  const inStop = relays.input(`${name}.stop`, 'lever', 1, `${name} is in Stop`);
  const button =
    plan.release && relays.input(`${name}.release`, 'button', 1, `the release of ${name} is pressed`);
  const doorOpen =
    plan.door !== undefined && front(relays.input(plan.door, 'door', 1, `${plan.door} is open`));
  const offAuto = series(back(inAuto), doorOpen);

  const sections = track.approachSections();
  const start = sheet.relay(`${name}.ST`, `${name} is in Start`);
  const stop = sheet.relay(`${name}.SS`, `${name} has cut out track ${track.name}`, {
    mask: { kind: 'lever', sections: sections.map((section) => section.name) },
  });
  const armed =
    button && sheet.relay(`${name}.N`, `the release of ${name} has been let go since the last Stop`);
  // A Stop contact that opens for a scan is not the lever going back through Start (rule 12).
  const inStart = sheet.timer(`${name}.SP`, `${name} has come to rest in Start`, STEADY);

  const cameFromStart = series(front(inStart), button && front(button), armed && front(armed));
  const watched = new Set(sections.flatMap((section) => [section, track.outerNeighbour(section) ?? section]));
  const settled = not(parallel(...[...watched].map(unsettled)));
  // A flicker that passes for the cut-out train moving on would hide the next entry, so it ends Stop (rule 12).
  const began = sheet.relay(`${name}.EP`, `something has just entered an approach of track ${track.name}`);
  const stranger = sheet
    .relay(`${name}.NM`, `a second train is suspected at lever ${name}`)
    .coil(parallel(anotherTrain(track), series(front(began), parallel(...sections.map(justLeft)))));
  began.coil(parallel(...sections.map(perhapsEntered)));
  stop.coil(
    offAuto,
    front(inStop),
    back(stranger),
    parallel(
      series(cameFromStart, settled, parallel(...sections.map((section) => back(section.relay)))),
      series(front(stop), parallel(...sections.map((section) => back(section.quick().repeater)))),
    ),
  );
  start.coil(offAuto, back(inStop));
  inStart.coil(front(start));
  if (button && armed) armed.coil(parallel(back(button), series(front(armed), back(stop))));
  return { plan, offAuto, start, stop };
}
