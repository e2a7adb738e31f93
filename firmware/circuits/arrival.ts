// Whether sections that go clear are accounted for by a train in the next one, or may hold a lost train.
import type { Contact } from './circuit.ts';
import { back, front, not, parallel, series, type Sheet, type Source } from './relays.ts';
import { entered, perhapsEntered, type TrackCircuit } from './track-repeater.ts';
import type { Track } from './track.ts';

/**
 * Up while all that is in `sections`, listed nearest the road first, is a train that has reached `next`.
 * `opposed` is closed while something stands beyond `next`. Wired before the repeaters.
 */
export function arrival(
  track: Track,
  sheet: Sheet,
  prefix: string,
  sections: TrackCircuit[],
  next: TrackCircuit,
  opposed?: Contact,
): Source {
  const outer = sections.slice(1).map((section, index) => ({ section, inner: sections[index] }));
  const arrived = sheet.relay(`${prefix}AS`, `the train from ${sections[0].name} has reached ${next.name}`);
  const following =
    outer.length > 0 && sheet.relay(`${prefix}FS`, `a second train is behind the one in ${sections[0].name}`);

  // A fresh occupancy, or one with a clear section ahead of it, is a second train.
  const secondTrain = parallel(
    ...sections.map(perhapsEntered),
    ...outer.map(({ section, inner }) => series(back(section.relay), front(inner.repeater))),
  );
  // A movement from the other side does not account for a train that is lost on this one.
  const fromHere = opposed && parallel(back(sections[0].relay), not(opposed));
  arrived.coil(
    parallel(
      series(entered(next), fromHere, following && back(following)),
      series(front(arrived), back(next.repeater)),
    ),
    not(secondTrain),
  );
  // With two trains about, the first to move on does not account for both.
  if (following) {
    const inUse = parallel(...sections.map((section) => back(section.repeater)));
    const behind = outer.map(({ section, inner }) =>
      series(perhapsEntered(section), back(inner.repeater), ...track.masks(section, 'receding').map(back)),
    );
    // Solved last, so that a flicker of `next` does not pass for the first (rule 12).
    const began = sheet.relay(`${prefix}FP`, `something has just entered ${next.name}`);
    const movedOn = series(front(began), back(next.relay));
    following.coil(parallel(...behind, series(front(following), inUse, not(movedOn))));
    began.coil(entered(next));
  }
  return arrived;
}
