// When a time, key, switch or button cut-out, or a dead-man hold, is in force (rules 3 and 5).
import type { ContactCutout, CutoutPlan, DeadManHold, TimeCutout } from '../../../firmware/circuits/plan.ts';
import { ALWAYS, NEVER, not, type Fact, type Logic } from '../engine/logic.ts';
import type { Mask } from './mask.ts';
import type { Line, Section } from './sections.ts';
import { atLeast, STEADY } from './spec.ts';
import { pressedTwice, steadyHold, twice } from './steady.ts';

/** Gives the fact that a section may not time out: it has a receding mask, or is out of service. */
type Untimed = (section: Section) => Fact;

/**
 * One working of a contact: it must have been open since power-up, and since the last time that it had any
 * effect. `effect` is given "closed, and not yet used", and returns the fact that uses it up.
 */
export function oneUse(logic: Logic, closed: Fact, effect: (unused: Fact) => Fact): Fact {
  const wasUnused = logic.open();
  const used = effect(logic.all(closed, wasUnused));
  logic.close(wasUnused, logic.any(not(closed), logic.all(wasUnused, not(used))));
  return used;
}

/** The contact is closed, and has been seen open since power-up. */
export function closedAfresh(logic: Logic, closed: Fact): Fact {
  return logic.since(logic.began(closed), closed);
}

/** From `start`, in an occupied section, until it counts as clear or `ends` holds. */
function untilClear(logic: Logic, section: Section, start: Fact, ends: Fact): Fact {
  return logic.since(
    logic.all(start, section.occupied, not(ends)),
    logic.all(section.steady().inUse, not(ends)),
  );
}

function timeCutout(line: Line, plan: TimeCutout, restart: Fact, untimed: Untimed): Mask[] {
  const { logic } = line.spec;
  const treadle = plan.treadle === undefined ? NEVER : line.spec.proving(plan.treadle);
  const wheel = logic.began(treadle);
  const stayed = logic.all(treadle, logic.before(wheel));
  const after = atLeast(plan.afterMs);

  return plan.sections.map((name): Mask => {
    const section = line.section(name);
    const movedOn = line.inside(section).steady().entered;

    const barred = logic.since(logic.any(untimed(section), restart), section.inUse);
    // With a track instrument, the timing runs from the last wheel.
    const worked = plan.treadle === undefined ? ALWAYS : untilClear(logic, section, stayed, movedOn);
    const permitted = logic.all(worked, not(wheel));
    const outer = line.outside(section);
    const joined = outer ? logic.since(logic.all(outer.steady().entered, section.inUse), outer.inUse) : NEVER;
    const inForce = logic.loop((was) => {
      const stands = logic.any(logic.all(not(was), section.occupied), logic.all(was, section.steady().inUse));
      return logic.heldFor(logic.all(stands, not(barred), not(joined), not(movedOn), permitted), after);
    });

    const stood = logic.heldFor(logic.all(section.occupied, worked), after);
    const evidence = untilClear(logic, section, stood, restart);
    return {
      kind: 'time',
      section,
      inForce,
      evidence,
      hints: { whatever: outer ? [barred, joined] : [barred] },
    };
  });
}

/** The first time that `acts` holds after each `letGo`. */
function oneTurn(logic: Logic, letGo: Fact, acts: Fact): Fact {
  return logic.all(acts, logic.before(logic.since(letGo, not(acts))));
}

function contactCutout(line: Line, plan: ContactCutout, restart: Fact): Mask[] {
  const { logic } = line.spec;
  const control = line.spec.proving(plan.input);
  const hold = atLeast(plan.holdMs);
  // The contact must have been steadily open since power-up, and since it last worked.
  const wasArmed = logic.open();
  const worked = logic.heldFor(logic.all(control, wasArmed), hold);
  logic.close(wasArmed, logic.heldFor(logic.any(not(control), logic.all(wasArmed, not(worked))), STEADY));
  const letGo = twice(logic, not(control));
  // A contact that opens for one scan has not been let go, and does not work a second time (rule 12).
  const heldLongEnough = oneTurn(
    logic,
    letGo,
    logic.began(logic.heldFor(closedAfresh(logic, control), hold)),
  );

  return plan.sections.map((name): Mask => {
    const section = line.section(name);
    const outer = line.outside(section);
    const watched = outer ? not(outer.steady().unsettled) : ALWAYS;
    const ends = logic.any(restart, outer?.steady().entered ?? NEVER);
    const inForce = untilClear(
      logic,
      section,
      logic.all(worked, section.steady().inUse, section.steady().occupied, watched),
      ends,
    );
    const evidence = untilClear(logic, section, heldLongEnough, restart);
    const hints = { whatever: [worked, heldLongEnough], given: [logic.implies(worked, heldLongEnough)] };
    return { kind: plan.type, section, inForce, evidence, control, hints };
  });
}

function deadManHold(line: Line, plan: DeadManHold): Mask[] {
  const { spec } = line;
  const { logic } = spec;
  const thrown = logic.all(...plan.levers.map((name) => spec.proving(name)));
  const control = logic.any(...plan.deadMan.map((name) => spec.proving(name)));
  const { inForce } = steadyHold(logic, control, logic.all(thrown, control));
  const evidence = pressedTwice(logic, control, logic.all(thrown, control));
  return plan.sections.map((name) => ({
    kind: 'dead_man',
    section: line.section(name),
    inForce,
    evidence,
    control,
  }));
}

/** `restart` holds while a restart button is pressed.  */
export function cutout(line: Line, plan: CutoutPlan, restart: Fact, untimed: Untimed): Mask[] {
  if (plan.type === 'time') return timeCutout(line, plan, restart, untimed);
  return plan.type === 'dead_man' ? deadManHold(line, plan) : contactCutout(line, plan, restart);
}
