// Runs that caught a mutant, kept so that they can be tried on like relays of other tracks and the other side.
import type { Input } from '../../firmware/circuits/circuit.ts';
import { advanceOutward, approachOutward, opposite, SIDES } from '../../firmware/circuits/plan.ts';
import type { Side, TrackPlan } from '../../firmware/circuits/plan.ts';
import { ALARMS_CLEARED } from '../prove/circuit-model.ts';
import type { Move, Run } from '../prove/run.ts';

/** From an input's name to the part that it plays, or the other way. */
export type Cast = Map<string, string>;

/** A track, with the inputs that it and the crossing as a whole read. */
export interface Stage {
  track: TrackPlan;
  inputs: Input[];
}

/** Sections go by their place from the island, with `near` as the near side. Other inputs go by their role. */
function castOf({ track, inputs }: Stage, near: Side): Cast {
  const cast: Cast = new Map([
    [track.island, 'island'],
    [ALARMS_CLEARED, ALARMS_CLEARED],
  ]);
  for (const side of [near, opposite(near)]) {
    const outward = [...approachOutward(track, side), ...advanceOutward(track, side)];
    outward.forEach((name, depth) => cast.set(name, `${side === near ? 'near' : 'far'} ${depth}`));
  }
  const counts = new Map<string, number>();
  for (const { name, role } of inputs.filter((input) => !cast.has(input.name))) {
    counts.set(role, (counts.get(role) ?? 0) + 1);
    cast.set(name, `${role} ${counts.get(role)}`);
  }
  return cast;
}

/** An input that the cast does not name is left alone. */
export function recast(run: Run, cast: Cast): Run {
  return run.map(({ changes, scans }) => ({
    changes: changes.flatMap(([name, value]): Move['changes'] =>
      cast.has(name) ? [[cast.get(name)!, value]] : [],
    ),
    scans,
  }));
}

/** The kind of relay, such as `AS` for both `1XT.LAS` and `2XT.RAS`. */
function kindOf(element: string): string {
  return element.replace(/^.*\.[LR]?|\d+$/g, '');
}

/** A mutant is caught only by playing a run against it, so a bad guess here costs nothing but time. */
export class Killers {
  private readonly runs = new Map<string, Run[]>();

  add(element: string, run: Run, stage: Stage): void {
    this.runs.getOrInsert(kindOf(element), []).unshift(recast(run, castOf(stage, 'left')));
  }

  *suggest(element: string, stage: Stage): Generator<Run> {
    const casts = SIDES.map(
      (side): Cast => new Map([...castOf(stage, side)].map(([name, part]) => [part, name])),
    );
    for (const run of this.runs.get(kindOf(element)) ?? []) for (const cast of casts) yield recast(run, cast);
  }
}
