// Spot sensors: trains are counted in and out, and the count works track relays as a track circuit would.
//
// A sensor shows no direction and nothing of what lies between two of them. So whatever the count cannot
// account for is a doubt, which warns until the reset button or the time-out.
import type { Contact } from './circuit.ts';
import { atLeast, atMost, back, front, not, parallel, series, type Coil, type Source } from './relays.ts';
import type { Track } from './track.ts';
import { Counter } from './sensor-counter.ts';
import { roadPosts, type RunPlan, type SensorPlan } from './sensor-plan.ts';
import { post, unproved } from './sensor-post.ts';
import { resetButton } from './sensor-reset.ts';
import { outbound, run } from './sensor-run.ts';

export interface Sensors {
  /** Up while the sensors know of nothing but what their sections show. No mask covers it. */
  sure: Source;
  /** Closed for the scan in which any passage begins. */
  moved: Contact;
  /** Closed for the scan in which a train strikes in behind another. */
  following: Contact;
  /** Closed while the count is sound, and holds one train of this run, neither early for its strike-out nor overdue. */
  expected(run: RunPlan): Contact;
}

/**
 * `started` is up while a start calls. `road` is the island's track relay, if the sensors are to work it.
 * Wired before everything else on the track.
 */
export function sensors(track: Track, plan: SensorPlan, started: Source, road?: Coil): Sensors {
  const { name } = track.island;
  const sheet = track.sheet('sensors: count');
  const checks = track.sheet('sensors: doubt and reset');
  const posts = new Map(plan.posts.map((each) => [each.name, post(track, each)]));
  const atRoad = roadPosts(plan).map((each) => posts.get(each)!);
  const anyBusy = parallel(...[...posts.values()].map(({ busy }) => front(busy)));
  const coming = new Counter(sheet, `${name}.C`, `coming on track ${track.name}`, plan.trains);
  const going = plan.runs.some(({ exit }) => exit)
    ? new Counter(sheet, `${name}.G`, `going away on track ${track.name}`, plan.trains)
    : undefined;
  const doubt = checks.relay(`${name}.DS`, `the sensors of track ${track.name} have lost count`, {
    alarm: 'sensor_fault',
  });
  const awake = checks.relay(`${name}.WS`, 'the hold at power-up has ended');
  // A train that is leaving by an approach announces nothing, or a lost shunt under its tail would count as a new one.
  const leaving = new Map(
    plan.runs.flatMap(({ from, strikeIn }) => {
      const inner = track.approach[from].at(0);
      if (strikeIn || !inner) return [];
      const stick = sheet.relay(`${inner.name}.LP`, `a counted train is leaving by ${inner.name}`);
      return [[from, { inner, stick }] as const];
    }),
  );
  const announced = (from: RunPlan['from']): Contact => {
    const side = leaving.get(from);
    const byApproach = side && series(back(side.inner.repeater), back(side.stick));
    return series(parallel(front(started), byApproach), front(awake), not(coming.reaches(1)));
  };
  const runs = plan.runs.map((each) => run(track, each, { posts, coming, going, doubt, announced }));
  const isCounted = runs.some(({ out }) => out);
  const isTwoSensor = isCounted && atRoad.length === 0;

  const strike = ({ from, strikeIn, before, strikeOut }: RunPlan): Contact => {
    if (strikeIn) return series(front(posts.get(strikeIn.post)!.began), not(outbound(runs, strikeIn.post)));
    return series(front(posts.get(before ?? strikeOut!.post)!.began), announced(from));
  };
  const strikes = runs.map(({ plan: each }) =>
    sheet
      .relay(`${track.prefix(each.from)}IN`, `a train has just struck in from the ${each.from}`)
      .coil(strike(each)),
  );
  const struckIn = parallel(...strikes.map(front));
  const struckOut = parallel(...runs.map(({ out }) => out && front(out.done)));
  const left = parallel(...runs.map(({ exit }) => exit && front(exit.done)));
  runs.forEach(({ ripe }, index) => ripe?.coil(back(strikes[index])));

  const overdue =
    isCounted &&
    checks
      .timer(`${name}.VTE`, 'a train is overdue or a sensor stuck', atMost(plan.overdueMs), {
        alarm: 'sensor_fault',
      })
      .coil(parallel(coming.reaches(1), anyBusy), not(struckIn), not(struckOut));
  const timedOut =
    plan.timeoutMs !== undefined &&
    checks
      .timer(`${name}.TTE`, 'the sensors have timed out', atLeast(plan.timeoutMs))
      .coil(parallel(coming.reaches(1), front(doubt)), not(anyBusy));
  // The button cannot cancel a train that is running to time, nor one that has only just struck in.
  const isAmiss = parallel(front(doubt), back(awake), overdue && front(overdue));
  const reset = series(
    front(resetButton(track, checks)),
    isAmiss,
    not(anyBusy),
    ...runs.map(({ ripe }) => ripe && front(ripe)),
  );
  const forget = checks
    .relay(`${name}.RR`, `the sensors of track ${track.name} are being reset`)
    .coil(parallel(reset, timedOut && front(timedOut)));
  const waited = checks
    .timer(`${name}.WTE`, 'the sensors have rested for as long as a train takes', atLeast(plan.overdueMs))
    .coil(back(awake), not(anyBusy));
  awake.coil(parallel(front(awake), front(waited), front(forget)));

  const following = sheet
    .relay(`${name}.FP`, 'a train has just struck in behind another')
    .coil(struckIn, coming.reaches(1));
  const tooManyComing = coming.wire(struckIn, struckOut, forget);
  const crossed = parallel(...runs.map(({ out, exit }) => exit && front(out!.proved)));
  const tooManyGoing = going?.wire(crossed, left, forget);
  const isAbout = parallel(coming.reaches(1), going?.reaches(1));
  runs.forEach(({ heading }, index) =>
    heading.coil(parallel(front(strikes[index]), series(front(heading), isAbout))),
  );

  for (const [from, { inner, stick }] of leaving) {
    const opposite = runs.map(({ plan: each, heading }) => each.from !== from && front(heading));
    stick.coil(back(inner.repeater), parallel(...opposite, front(stick)));
  }

  // It runs from the last train's leaving the road, since one at the far sensor does not account for the rest (rule 5).
  const lingered =
    going &&
    checks
      .timer(`${name}.STE`, 'a train beyond the road has had its time', atMost(track.timing.stickReleaseMs))
      .coil(going.reaches(1), ...atRoad.map(({ busy }) => back(busy)));
  const released =
    lingered &&
    checks
      .relay(`${name}.SR`, 'a train has stayed too long beyond the road', { alarm: 'stick_released' })
      .coil(front(lingered), ...runs.map(({ exit }) => exit && back(exit.proved)));
  const unannounced = series(
    parallel(...atRoad.map(({ believed }) => believed)),
    not(coming.reaches(1)),
    front(awake),
  );
  // The last train has struck out, and a post behind it is still worked: it is stuck, or the train has backed.
  const behind = runs.map(({ plan: { strikeIn, before }, out }) => {
    const passed = [strikeIn?.post, before].map((each) => each !== undefined && front(posts.get(each)!.busy));
    return out && series(front(out.done), parallel(...passed), not(coming.reaches(1)));
  });
  // With two sensors, a glitch that counted as a train would have the next real one taken for its strike-out.
  const glitches = isTwoSensor ? [...posts.values()].map((each) => unproved(checks, each)) : [];
  doubt.coil(
    back(forget),
    parallel(
      front(doubt),
      unannounced,
      ...behind,
      ...glitches,
      isCounted && runs.length > 1 && series(...runs.map(({ heading }) => front(heading))),
      isCounted && front(tooManyComing),
      tooManyGoing && front(tooManyGoing),
      released && front(released),
      // With two sensors, the next train in at the far one would be taken for the one that is overdue.
      isTwoSensor && overdue && front(overdue),
    ),
  );

  const relays = track.sheet('sensors: track relays');
  const isComing = (heading: Source): Contact => series(front(heading), coming.reaches(1));
  for (const {
    plan: { strikeIn },
    heading,
  } of runs) {
    if (!strikeIn) continue;
    const onPost = series(front(posts.get(strikeIn.post)!.busy), not(outbound(runs, strikeIn.post)));
    track.derived.get(strikeIn.section)!.coil(not(isComing(heading)), not(onPost));
  }
  const onRoad = parallel(
    ...atRoad.map(({ busy }) => front(busy)),
    ...runs.map(({ out }) => isTwoSensor && out && front(out.claimed)),
  );
  const tailClear =
    plan.tailMs > 0
      ? front(
          relays
            .timer(
              `${name}.ZTE`,
              'the tail of the train has had time to clear the road',
              atLeast(plan.tailMs),
            )
            .coil(not(onRoad)),
        )
      : not(onRoad);
  road?.coil(tailClear);
  const sure = relays
    .relay(`${name}.SR`, `every train on track ${track.name} is accounted for`)
    .coil(
      front(awake),
      back(doubt),
      !road && tailClear,
      ...runs.map(({ plan: { strikeIn }, heading }) => !strikeIn && not(isComing(heading))),
    );
  return {
    sure,
    moved: parallel(...[...posts.values()].map(({ began }) => front(began))),
    following: front(following),
    expected(wanted) {
      const { heading, ripe } = runs.find((each) => each.plan === wanted)!;
      return series(isComing(heading), not(coming.reaches(2)), front(ripe!), not(isAmiss));
    },
  };
}
