// When a train has been timed as slow.
import type { SpeedSelectionPlan } from '../../../firmware/circuits/plan.ts';
import { NEVER, not } from '../engine/logic.ts';
import type { Mask } from './mask.ts';
import type { InService } from './out-of-service.ts';
import type { Line } from './sections.ts';
import { atLeast, atMost } from './spec.ts';

export function slowVerdict(line: Line, plan: SpeedSelectionPlan, inService: InService): Mask[] {
  const { logic } = line.spec;
  const timing = line.section(plan.timing);
  const inward = line.approaches.filter(({ name }) => plan.sections.includes(name)).reverse();

  // A timing needs an entry with nothing ahead and an unbroken shunt. It is good until it expires or is followed.
  const nothingAhead = logic.all(
    ...inward.map(({ occupied, wasClear }) => logic.all(not(occupied), wasClear)),
  );
  const outward = line.outward(line.approach.left.includes(inward[0]) ? 'left' : 'right');
  const followed = outward.at(outward.indexOf(timing) + 1)?.steady().entered ?? NEVER;
  const believed = inService(timing, ...inward);
  const hadExpired = logic.open();
  const beingTimed = logic.since(
    logic.all(timing.entered, nothingAhead, believed),
    logic.all(timing.occupied, inward[0].wasClear, not(hadExpired), not(followed), believed),
  );
  logic.close(hadExpired, logic.heldFor(beingTimed, atMost(plan.expiresMs)));

  let outer = {
    section: timing,
    inForce: logic.heldFor(beingTimed, atLeast(plan.slowMs)),
    evidence: logic.heldFor(logic.since(timing.entered, timing.occupied), atLeast(plan.slowMs)),
  };
  return inward.map((section): Mask => {
    const { occupied } = outer.section === timing ? timing : outer.section.steady();
    const follows = logic.all(section.entered, occupied);
    const { inUse } = section.steady();
    const inForce = logic.loop((was) =>
      logic.all(
        logic.any(logic.all(follows, outer.inForce), logic.all(was, inUse)),
        not(timing.steady().entered),
        not(outer.section.steady().entered),
        believed,
      ),
    );
    const evidence = logic.since(logic.all(follows, outer.evidence), inUse);
    const handedOnFrom = outer.section;
    outer = { section, inForce, evidence };
    return { kind: 'slow', ...outer, handedOnFrom };
  });
}
