// Decides the fate of each mutant of one crossing, trying the cheap ways of catching it first.
import type { Circuit } from '../../firmware/circuits/circuit.ts';
import type { Run } from '../prove/run.ts';
import type { Crossing } from '../site/site.ts';
import { Family } from './family.ts';
import { Hunt, type Verdicts } from './hunt.ts';
import { Killers, type Stage } from './killers.ts';
import type { Mutant } from './mutants.ts';
import { Recording } from './recording.ts';

/** A mutant is caught by the proof only if a real run breaks a property. If only a path that the proof must allow for does, it is refused. */
export const FATES = [
  'caught by proof',
  'caught by scenario',
  'equivalent',
  'refused',
  'unexplained',
] as const;
export type Fate = (typeof FATES)[number];

/** What has been learnt from other crossings. */
export class Precedents {
  readonly verdicts: Verdicts = new Map();
  readonly killers = new Killers();
}

const RECORDED_ROUNDS = 120;
const RUNS_REPLAYED = 129;

export class Judge {
  private readonly recording: Recording;
  /** Runs that took a search to find. They reach states of this crossing that random traffic does not. */
  private readonly hardWon: Run[] = [];

  /** `failsScenario` plays the site's scenarios against a circuit. */
  constructor(
    private readonly plan: Crossing,
    private readonly circuit: Circuit,
    private readonly failsScenario: (circuit: Circuit) => boolean,
    private readonly precedents = new Precedents(),
  ) {
    this.recording = new Recording(plan, circuit, RECORDED_ROUNDS);
  }

  /** `mutants` are in the order that `mutantsOf` gives. */
  async fatesOf(mutants: Mutant[]): Promise<Fate[]> {
    const fates: Fate[] = [];
    const families = Map.groupBy(mutants, ({ element, slip }) => `${slip === 'zero a timer'} ${element}`);
    for (const kin of families.values()) {
      const family = new Family(this.plan, kin);
      for (const mutant of kin) fates.push(await this.fateOf(mutant, family));
    }
    return fates;
  }

  /** The mutant's own track, or else each in turn. */
  private stagesOf({ track: own }: Mutant): Stage[] {
    const { tracks, others } = this.recording.ground;
    const inputs = this.circuit.elements.filter((element) => element.kind === 'input');
    return this.plan.tracks
      .map((track, index) => ({
        track,
        inputs: inputs.filter(({ name }) => tracks[index].inputs.includes(name) || others.includes(name)),
      }))
      .filter(({ track }) => own === undefined || track.name === own);
  }

  private async fateOf(mutant: Mutant, family: Family): Promise<Fate> {
    const { circuit, recording, hardWon } = this;
    const { killers, verdicts } = this.precedents;
    const recorded = recording.runsTouching(mutant).map(({ run }) => run);
    if (family.breach(mutant, recorded.take(RUNS_REPLAYED))) return 'caught by proof';
    const stages = this.stagesOf(mutant);
    const suggested = stages.values().flatMap((stage) => killers.suggest(mutant.element, stage));
    if (family.breach(mutant, suggested) ?? family.breach(mutant, hardWon.values())) return 'caught by proof';

    const hunt = new Hunt(circuit, mutant, recording, stages[0], verdicts);
    let found = await hunt.briefly();
    if (!found && this.failsScenario(mutant.circuit)) return 'caught by scenario';
    found ??= await hunt.atLength();
    if (!Array.isArray(found)) return found ?? (hunt.isSuspect ? 'refused' : 'unexplained');
    hardWon.unshift(found);
    killers.add(mutant.element, found, stages[0]);
    return 'caught by proof';
  }
}
