// What an Auto-Start-Stop lever is asking for.
import type { LeverPlan } from '../../../firmware/circuits/plan.ts';
import { ALWAYS, NEVER, not, type Fact } from '../engine/logic.ts';
import { closedAfresh, oneUse } from './cutouts.ts';
import type { Mask } from './mask.ts';
import type { Line, Section } from './sections.ts';
import { STEADY } from './spec.ts';
import { twice } from './steady.ts';

export interface Lever {
  plan: LeverPlan;
  offAuto: Fact;
  inStart: Fact;
  stopInForce: Fact;
  masks: Mask[];
}

export function lever(line: Line, plan: LeverPlan): Lever {
  const { spec, approaches } = line;
  const { logic } = spec;
  const inReach = plan.door === undefined ? ALWAYS : spec.proving(plan.door);
  const offAuto = logic.all(spec.restrictive(`${plan.name}.start`), inReach);
  const control = spec.proving(`${plan.name}.stop`);
  const release = plan.release ? spec.proving(`${plan.name}.release`) : undefined;
  const inStart = logic.all(offAuto, not(control));
  const inStop = logic.all(offAuto, control);

  const overTrain = logic.any(...approaches.map(({ occupied }) => occupied));
  const stillThere = logic.any(...approaches.map((section) => not(section.steady().wasClear)));
  // Another train has come if a section is entered from none that the first stands in, or one beyond them is.
  const stoodIn = (section: Section): Fact => section.steady().occupied;
  const strangers = approaches.map((section) => {
    const outer = line.outside(section);
    const notFromInside = logic.all(section.steady().entered, not(stoodIn(line.inside(section))));
    if (outer && approaches.includes(outer)) return logic.all(notFromInside, not(stoodIn(outer)));
    return logic.any(notFromInside, outer?.steady().entered ?? NEVER);
  });
  // A shunt that goes as soon as it has come would hide the next entry.
  const steadied = approaches.map((section) => section.steady());
  const hadBegun = logic.before(logic.any(...steadied.map(({ entered }) => entered)));
  const flickered = logic.all(hadBegun, logic.any(...steadied.map(({ justLeft }) => justLeft)));
  const stands = logic.all(inStop, not(logic.any(...strangers, flickered)));
  const stop = (started: Fact, released: Fact): Fact =>
    logic.since(logic.all(stands, logic.before(started), released, overTrain), logic.all(stands, stillThere));
  // Nothing is seen to enter a section that reads clear and does not yet count as clear.
  const watched = approaches.flatMap((section) => [section, line.outside(section) ?? section]);
  const settled = logic.all(...watched.map((section) => not(section.steady().unsettled)));
  const steadyStop = (released: Fact): Fact =>
    stop(logic.heldFor(inStart, STEADY), logic.all(released, settled));
  const stopInForce = release === undefined ? steadyStop(ALWAYS) : oneUse(logic, release, steadyStop);
  const evidence = stop(twice(logic, inStart), release === undefined ? ALWAYS : closedAfresh(logic, release));
  const masks = approaches.map((section): Mask => ({
    kind: 'lever',
    section,
    inForce: stopInForce,
    evidence,
    control,
  }));
  return { plan, offAuto, inStart, stopInForce, masks };
}
