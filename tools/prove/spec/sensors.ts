// What a track's spot sensors say of its trains: the intended count, scan for scan.
import type { PostPlan, RunPlan, SensorPlan } from '../../../firmware/circuits/sensor-plan.ts';
import { ALWAYS, NEVER, not, type Fact, type Logic } from '../engine/logic.ts';
import { atLeast, atMost, STEADY, type Spec } from './spec.ts';

export interface Passages {
  plan: PostPlan;
  worked: Fact;
  began: Fact;
  busy: Fact;
  ended: Fact;
  /** It is worked, and by more than one wrong scan. */
  believed: Fact;
}

interface Claim {
  claimed: Fact;
  proved: Fact;
  done: Fact;
}

export interface Run {
  plan: RunPlan;
  struck: Fact;
  /** Trains from this side are counted, or one is striking in. */
  occupied: Fact;
  /** A train is counted that came from this side. */
  heading: Fact;
  /** It is the only one, it is neither early for its strike-out nor overdue, and the count was sound. */
  expected: Fact;
}

export interface Count {
  plan: SensorPlan;
  posts: Map<string, Passages>;
  runs: Run[];
  /** A train may be on the road. */
  onRoad: Fact;
  /** The count is in doubt, or trains may be left from before power-up, or one has come with no strike-in. */
  unsure: Fact;
  doubt: Fact;
  awake: Fact;
  /** No train is counted either way. */
  empty: Fact;
  /** The button or the time-out is wiping the count in this scan. */
  forgotten: Fact;
  button: Fact;
  following: Fact;
  faulty: Fact;
  released: Fact;
}

/** What the count takes from the rest of the track. */
export interface Surroundings {
  /** Whether a real section reads occupied. */
  occupied(name: string): Fact;
  /** A start was calling in the last scan. */
  wasStarted: Fact;
  /** The approach on this side did not count as clear in the last scan. */
  wasInUse(from: RunPlan['from']): Fact;
}

const NO_CLAIM: Claim = { claimed: NEVER, proved: NEVER, done: NEVER };
const PRESS = atLeast(200);

function passages(spec: Spec, plan: PostPlan, around: Surroundings): Passages {
  const { logic } = spec;
  const read = {
    island: (name: string) => around.occupied(name),
    normally_open: (name: string) => spec.proving(name),
    normally_closed: (name: string) => spec.restrictive(name),
  };
  const worked = read[plan.contact](plan.name);
  const wasBusy = logic.open();
  const ended = logic.heldFor(logic.all(wasBusy, not(worked)), atLeast(plan.gapMs));
  const busy = logic.close(wasBusy, logic.any(worked, logic.all(wasBusy, not(ended))));
  const believed = plan.isBrief ? worked : logic.all(worked, logic.heldFor(busy, STEADY));
  return { plan, worked, began: logic.all(worked, not(wasBusy)), busy, ended, believed };
}

function claim(logic: Logic, { began, busy, ended, believed }: Passages, due: Fact): Claim {
  const claimed = logic.since(logic.all(began, due), busy);
  const wasSure = logic.before(logic.since(logic.all(claimed, believed), busy));
  return { claimed, proved: logic.all(claimed, believed, not(wasSure)), done: logic.all(ended, wasSure) };
}

/** `was[n]` says that the count stood above n. Gives the same for this scan, and whether it has overflowed. */
function tally(logic: Logic, was: Fact[], on: Fact, off: Fact, forgotten: Fact): { now: Fact[]; full: Fact } {
  const [up, down] = [logic.all(on, not(off)), logic.all(off, not(on))];
  const now = was.map((step, index) => {
    const reached = logic.all(up, was[index - 1] ?? ALWAYS);
    const kept = logic.all(step, logic.any(not(down), was[index + 1] ?? NEVER));
    return logic.close(step, logic.all(not(forgotten), logic.any(reached, kept)));
  });
  return { now, full: logic.all(up, was.at(-1) ?? NEVER) };
}

/** One scan of each press that lasts, after the button has been steadily let go. */
function pressed(logic: Logic, button: Fact): Fact {
  const wasArmed = logic.open();
  const press = logic.heldFor(logic.all(button, wasArmed), PRESS);
  logic.close(wasArmed, logic.heldFor(logic.any(not(button), logic.all(wasArmed, not(press))), STEADY));
  return press;
}

export function count(spec: Spec, plan: SensorPlan, around: Surroundings): Count {
  const { logic } = spec;
  const posts = new Map(plan.posts.map((each) => [each.name, passages(spec, each, around)]));
  const at = (name: string): Passages => posts.get(name)!;
  const atRoad = [...posts.values()].filter(
    (post) => !plan.runs.some((run) => run.strikeIn?.post === post.plan.name),
  );
  const anyBusy = logic.any(...[...posts.values()].map(({ busy }) => busy));
  const roadBusy = logic.any(...atRoad.map(({ busy }) => busy));
  const isCounted = plan.runs.some(({ strikeOut }) => strikeOut);
  const isTwoSensor = isCounted && atRoad.length === 0;
  const steps = (most: number): Fact[] => Array.from({ length: most }, () => logic.open());
  const wasComing = steps(plan.trains);
  const wasGoing = steps(plan.runs.some(({ exit }) => exit) ? plan.trains : 0);
  const [wasInDoubt, wasAwake] = steps(2);

  // An approach announces no train while one from the other side is leaving by it.
  const wasLeaving = new Map(
    plan.runs.flatMap(({ from, strikeIn }) =>
      strikeIn || around.wasInUse(from) === NEVER ? [] : [[from, logic.open()] as const],
    ),
  );
  const isNew = (from: RunPlan['from']): Fact => {
    const byApproach = logic.all(around.wasInUse(from), not(wasLeaving.get(from) ?? NEVER));
    return logic.all(logic.any(around.wasStarted, byApproach), wasAwake, not(wasComing[0]));
  };

  const claims = plan.runs.map((run) => {
    const { strikeIn, before, strikeOut, exit } = run;
    const wasHeading = logic.open();
    if (!strikeOut) return { run, wasHeading, out: NO_CLAIM, exit: NO_CLAIM };
    const wasRipe = strikeIn && logic.open();
    const about = logic.all(wasHeading, wasComing[0]);
    const inTime =
      wasRipe === undefined
        ? logic.any(about, before === undefined ? isNew(run.from) : NEVER)
        : logic.all(
            logic.heldFor(about, atLeast(strikeOut.soonestMs)),
            logic.any(wasComing[1] ?? NEVER, wasRipe),
          );
    const hadEntered = before === undefined ? ALWAYS : logic.open();
    const out = claim(logic, at(strikeOut.post), logic.all(inTime, hadEntered, not(wasInDoubt)));
    if (before !== undefined)
      logic.close(
        hadEntered,
        logic.any(at(before).began, logic.all(hadEntered, wasComing[0], not(out.proved))),
      );
    if (!exit) return { run, wasHeading, wasRipe, out, exit: NO_CLAIM };
    const canLeave = logic.heldFor(logic.all(wasHeading, wasGoing[0]), atLeast(exit.soonestMs));
    return {
      run,
      wasHeading,
      wasRipe,
      out,
      exit: claim(logic, at(exit.post), logic.all(canLeave, not(wasInDoubt))),
    };
  });
  const any = (fact: (each: (typeof claims)[number], index: number) => Fact): Fact =>
    logic.any(...claims.map(fact));
  const outbound = (post: string): Fact =>
    any(({ run, out, exit }) =>
      run.strikeOut?.post === post ? out.claimed : run.exit?.post === post ? exit.claimed : NEVER,
    );
  const strikes = plan.runs.map(({ from, strikeIn, before, strikeOut }) =>
    strikeIn
      ? logic.all(at(strikeIn.post).began, not(outbound(strikeIn.post)))
      : logic.all(at(before ?? strikeOut!.post).began, isNew(from)),
  );
  const ripe = claims.map(({ run, wasRipe }, index) =>
    wasRipe === undefined
      ? ALWAYS
      : logic.close(wasRipe, logic.heldFor(not(strikes[index]), atLeast(run.strikeOut!.soonestMs))),
  );
  const [struckIn, struckOut] = [logic.any(...strikes), any(({ out }) => out.done)];

  const waiting = logic.all(logic.any(wasComing[0], anyBusy), not(struckIn), not(struckOut));
  const overdue = isCounted ? logic.heldFor(waiting, atMost(plan.overdueMs)) : NEVER;
  const timedOut =
    plan.timeoutMs === undefined
      ? NEVER
      : logic.heldFor(logic.all(logic.any(wasComing[0], wasInDoubt), not(anyBusy)), atLeast(plan.timeoutMs));
  const button = spec.proving(spec.own('reset'));
  const amiss = logic.any(wasInDoubt, not(wasAwake), overdue);
  const forgotten = logic.any(logic.all(pressed(logic, button), amiss, not(anyBusy), ...ripe), timedOut);
  const waited = logic.heldFor(logic.all(not(wasAwake), not(anyBusy)), atLeast(plan.overdueMs));
  const awake = logic.close(wasAwake, logic.any(wasAwake, waited, forgotten));

  const coming = tally(logic, wasComing, struckIn, struckOut, forgotten);
  const crossed = any(({ run, out }) => (run.exit ? out.proved : NEVER));
  const going = tally(
    logic,
    wasGoing,
    crossed,
    any(({ exit }) => exit.done),
    forgotten,
  );
  const [isComing, isGoing] = [coming.now[0], going.now[0] ?? NEVER];
  const headings = claims.map(({ wasHeading }, index) =>
    logic.close(wasHeading, logic.any(strikes[index], logic.all(wasHeading, logic.any(isComing, isGoing)))),
  );
  for (const [from, was] of wasLeaving) {
    const opposite = headings.filter((_, index) => plan.runs[index].from !== from);
    logic.close(was, logic.all(around.wasInUse(from), logic.any(was, ...opposite)));
  }
  const lingered = logic.heldFor(logic.all(isGoing, not(roadBusy)), atMost(spec.plan.timing.stickReleaseMs));
  const released = logic.all(lingered, not(any(({ exit }) => exit.proved)));
  const workedBehind = any(({ run: { strikeIn, before }, out }) =>
    logic.all(
      out.done,
      logic.any(...[strikeIn?.post, before].map((name) => (name === undefined ? NEVER : at(name).busy))),
    ),
  );
  const unproved = ({ began, ended, believed }: Passages): Fact =>
    logic.all(ended, logic.since(logic.all(began, not(believed)), not(believed)));
  const lostCount = logic.any(
    logic.all(logic.any(...atRoad.map(({ believed }) => believed)), not(isComing), awake),
    logic.all(workedBehind, not(isComing)),
    headings.length > 1 ? logic.all(...headings) : NEVER,
    isCounted ? coming.full : NEVER,
    going.full,
    released,
    isTwoSensor ? logic.any(overdue, ...[...posts.values()].map(unproved)) : NEVER,
  );
  const doubt = logic.close(wasInDoubt, logic.all(not(forgotten), logic.any(wasInDoubt, lostCount)));

  const runs = plan.runs.map((run, index): Run => {
    const post = run.strikeIn?.post;
    const onPost = post === undefined ? NEVER : logic.all(at(post).busy, not(outbound(post)));
    const occupied = logic.any(logic.all(headings[index], isComing), onPost);
    const isLone = logic.all(headings[index], isComing, not(coming.now[1] ?? NEVER));
    const expected = logic.all(isLone, ripe[index], awake, not(doubt), not(overdue));
    return { plan: run, struck: strikes[index], occupied, heading: headings[index], expected };
  });
  const passing = isTwoSensor ? any(({ out }) => out.claimed) : roadBusy;
  return {
    plan,
    posts,
    runs,
    onRoad: not(logic.heldFor(not(passing), atLeast(plan.tailMs))),
    unsure: logic.any(not(awake), doubt, ...runs.map((run) => (run.plan.strikeIn ? NEVER : run.occupied))),
    doubt,
    awake,
    empty: not(logic.any(isComing, isGoing)),
    forgotten,
    button,
    following: logic.all(struckIn, wasComing[0]),
    faulty: logic.any(doubt, overdue),
    released,
  };
}
