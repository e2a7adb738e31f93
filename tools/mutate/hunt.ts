// The search for a mutant that no known run has caught: for a run that does, or a proof that none can.
import { hash } from 'node:crypto';
import type { Circuit } from '../../firmware/circuits/circuit.ts';
import { ALARMS_CLEARED } from '../prove/circuit-model.ts';
import type { Path } from '../prove/engine/path.ts';
import { shapeOf } from '../prove/engine/slice.ts';
import { modelCrossing } from '../prove/model.ts';
import { Replayer, runAlong, type Breach, type Run } from '../prove/run.ts';
import { breaches, breachesNear } from '../prove/search.ts';
import { traffic } from '../prove/traffic.ts';
import { isolate } from './isolate.ts';
import { recast, type Stage } from './killers.ts';
import { miter, paths, type Question } from './miter.ts';
import type { Mutant } from './mutants.ts';
import { narrowed, paced, settled } from './paced.ts';
import type { Recording } from './recording.ts';
import { repetitions } from './repetitions.ts';
import { Sieve } from './sieve.ts';
import { breaksProperty } from './suspicion.ts';

/** A run that breaks a property, a proof that nothing differs, or neither. */
type Found = Run | 'equivalent' | undefined;

/** What became of the comparisons made so far, for any crossing, by their digests. */
export type Verdicts = Map<string, 'equivalent' | 'no run found'>;

interface Effort {
  /** For each question to ABC. */
  seconds: number;
  /** How often it may be asked again, with more laws of time. */
  rounds: number;
  untilSuspect?: boolean;
}

const RUNS_BRANCHED = 12;
/** Longer than any hold that runs from power-up. */
const SETTLING: Run[number] = { changes: [], scans: 1_000_000 };

function digestOf({ logic, goal }: Question): string {
  return hash('sha256', `${goal} ${shapeOf(logic)}`);
}

function firstRun([breach]: Iterable<Breach>): Run | undefined {
  return breach?.run;
}

export class Hunt {
  /** Some path that the proof must allow for has broken a property. */
  isSuspect = false;
  private model?: Replayer;
  private readonly isOnTrack: boolean;

  constructor(
    private readonly circuit: Circuit,
    private readonly mutant: Mutant,
    private readonly recording: Recording,
    private readonly stage: Stage,
    private readonly verdicts: Verdicts,
  ) {
    this.isOnTrack = mutant.track !== undefined;
  }

  /** Each attempt costs more than the one before. */
  async briefly(): Promise<Found> {
    const { isOnTrack } = this;
    return (
      (await this.prove(this.alone(), { seconds: 1, rounds: 1 })) ??
      (isOnTrack ? undefined : await this.prove(this.whole(), { seconds: 1, rounds: 1 })) ??
      this.branch() ??
      this.repeat() ??
      (await (isOnTrack
        ? this.find(this.fromRest(this.calls()), 1)
        : this.lead(this.fromRest(this.staged()), { seconds: 2, rounds: 6 }))) ??
      (await this.prove(isOnTrack ? this.alone() : this.whole(), { seconds: 2, rounds: 8 }))
    );
  }

  async atLength(): Promise<Found> {
    const { isOnTrack, verdicts } = this;
    const digest = digestOf(this.alone());
    if (verdicts.get(digest) !== 'no run found') {
      const run =
        (isOnTrack ? await this.find(this.fromRest(this.calls()), 5) : undefined) ??
        (await this.find(this.fromRest(this.staged()), 10));
      if (run) return run;
      verdicts.set(digest, 'no run found');
    }
    const effort = { seconds: 60, rounds: 50, untilSuspect: true };
    return (
      (isOnTrack ? await this.lead(this.calls(), effort) : undefined) ??
      (isOnTrack ? await this.prove(this.alone(), effort) : undefined) ??
      (await this.prove(this.whole(), effort)) ??
      (await this.lead(this.fromRest(this.atRoad()), effort))
    );
  }

  private get restsOn(): ReadonlySet<string> {
    return this.recording.spec.restsOn;
  }

  private get replayer(): Replayer {
    return (this.model ??= new Replayer(modelCrossing(this.recording.spec.plan, this.mutant.circuit), 0));
  }

  private whole(only?: string[]): Question {
    return miter(this.circuit, this.mutant.circuit, this.mutant.element, only);
  }

  /** If the mutant's part of the crossing is the same for whatever the rest may do, so is the whole. */
  private alone(): Question {
    const { circuit, mutant } = this;
    const [right, wrong] = [circuit, mutant.circuit].map((each) => isolate(each, mutant.track, circuit));
    return miter(right, wrong, mutant.element);
  }

  /** The whole crossing, with trains on one track only. */
  private staged(): Question {
    return narrowed(
      this.whole(),
      [ALARMS_CLEARED, ...this.stage.inputs.map(({ name }) => name)],
      this.restsOn,
    );
  }

  /** Its lamps and traffic signals, with nothing else stirring. */
  private calls(): Question {
    const { spec, ground } = this.recording;
    const worked = this.stage.inputs.map(({ name }) => name).filter((name) => !ground.others.includes(name));
    return narrowed(this.whole([spec.own('lights'), spec.own('preempt')]), worked, this.restsOn);
  }

  /** The whole crossing, with trains on every island and in one approach section. */
  private atRoad(): Question {
    const islands = this.recording.spec.plan.tracks.map(({ island }) => island);
    const { left, right } = this.stage.track;
    return narrowed(this.whole(), [ALARMS_CLEARED, ...islands, left.at(-1) ?? right[0]], this.restsOn);
  }

  private fromRest(question: Question): Question {
    return settled(question, this.restsOn);
  }

  private async prove(question: Question, effort: Effort): Promise<Found> {
    const digest = digestOf(question);
    if (this.verdicts.get(digest) === 'equivalent') return 'equivalent';
    const found = await this.compare(question, effort);
    if (found === 'equivalent') this.verdicts.set(digest, found);
    return found;
  }

  /** A narrowed question can give a run, but no proof. */
  private async lead(question: Question, effort: Effort): Promise<Run | undefined> {
    const found = await this.compare(question, effort);
    return found === 'equivalent' ? undefined : found;
  }

  private async compare(question: Question, { seconds, rounds, untilSuspect }: Effort): Promise<Found> {
    const found = paths(question, 'may stall', `scorr; pdr -T ${seconds}`);
    for (let round = 0; round < rounds && !(untilSuspect && this.isSuspect); round++) {
      const { done, value: path } = await found.next();
      if (done) break;
      if (path === 'never') return 'equivalent';
      const run = this.along(question, path);
      if (run) return run;
      this.isSuspect ||= breaksProperty(this.replayer.spec, question.logic, path);
    }
    return undefined;
  }

  private async find(question: Question, seconds: number): Promise<Run | undefined> {
    const steady = paced(question, this.circuit.tickMs);
    for await (const path of paths(steady, 'steady', `scorr; bmc3 -T ${seconds}`)) {
      const run = path === 'never' ? undefined : this.along(steady, path);
      if (run) return run;
    }
    return undefined;
  }

  /** Random traffic, from each of the first few scans in which the wrong coil has shown itself. */
  private branch(): Run | undefined {
    const { replayer, recording } = this;
    const { spec } = replayer;
    const leads = recording.runsTouching(this.mutant).map(({ run, scan }) => run.slice(0, scan + 1));
    return firstRun(
      leads
        .take(RUNS_BRANCHED)
        .flatMap((lead) => breaches(replayer, spec.checks, traffic(spec, recording.ground, 1, lead))),
    );
  }

  private repeat(): Run | undefined {
    const inputs = this.stage.inputs.map(({ name }) => name);
    return new Sieve(this.replayer).breach(repetitions(inputs, this.restsOn))?.run;
  }

  private along({ logic, memories }: Question, path: Path): Run | undefined {
    const { replayer, recording } = this;
    const {
      checks,
      logic: { inputs },
    } = replayer.spec;
    const real = new Map(inputs.keys().map((name) => [name, name]));
    const lead = recast(runAlong(logic, path, this.circuit.tickMs, memories), real);
    return firstRun(
      [[SETTLING, ...lead], lead]
        .values()
        .flatMap((run) => breachesNear(replayer, checks, recording.ground, run)),
    );
  }
}
