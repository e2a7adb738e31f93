// Speed selection: a train timed as slow does not call from the outer sections. In doubt, it is fast.
import type { SpeedSelectionPlan } from './plan.ts';
import { atLeast, atMost, back, front, not, parallel, series } from './relays.ts';
import { entered, perhapsEntered, stillInUse, stoodIn } from './track-repeater.ts';
import type { Track } from './track.ts';

export function speedSelection(track: Track, plan: SpeedSelectionPlan): void {
  const sheet = track.sheet(`speed selection over ${plan.timing}`);
  const timing = track.circuits.get(plan.timing);
  const inward = track
    .approachSections()
    .filter((section) => plan.sections.includes(section.name))
    .reverse();

  const running = sheet.relay(`${plan.timing}.VS`, `a train is being timed over ${plan.timing}`);
  const expired = sheet.timer(`${plan.timing}.VX`, `the timing is too old to trust`, atMost(plan.expiresMs));
  const slow = sheet.timer(`${plan.timing}.VTE`, `the train in ${plan.timing} is slow`, atLeast(plan.slowMs));
  // The timing needs a train seen to enter, with nothing ahead of it, and an unbroken shunt. It lasts
  // through the scan in which the train enters the next section, and no longer.
  const nothingAhead = series(
    ...inward.map((section) => series(front(section.relay), front(section.repeater))),
  );
  const inService = track.inService(timing, ...inward);
  // What comes up behind may be a fast train, running onto a timing section that has failed (rule 13).
  const outward = track.outward(track.sideOf(inward[0]));
  const behind = outward.at(outward.indexOf(timing) + 1);
  running.coil(
    parallel(
      series(entered(timing), nothingAhead),
      series(
        front(running),
        back(timing.relay),
        front(inward[0].repeater),
        back(expired),
        behind && not(perhapsEntered(behind)),
      ),
    ),
    inService,
  );
  expired.coil(front(running));
  slow.coil(front(running));

  let verdict = front(slow);
  for (const section of inward) {
    const { name } = section;
    const outer = track.outerNeighbour(section)!;
    const mask = sheet.relay(`${name}.VM`, `the train in ${name} was timed as slow`, {
      mask: { kind: 'slow', sections: [name] },
    });
    // A following train has not been timed, so it takes the verdict away.
    mask.coil(
      parallel(series(entered(section), verdict), series(front(mask), stillInUse(section))),
      not(perhapsEntered(timing)),
      outer !== timing && not(perhapsEntered(outer)),
      inService,
    );
    verdict = series(front(mask), stoodIn(section));
  }
}
