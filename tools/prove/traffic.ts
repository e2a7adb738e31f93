// Runs trains and works controls at random over a crossing's logic, in real time.
import { SIDES, type TrackPlan } from '../../firmware/circuits/plan.ts';
import type { Bit } from '../simulate/scenario.ts';
import { not, type Fact } from './engine/logic.ts';
import { LANES, TimedMachine } from './engine/machine.ts';
import { Random } from '../random.ts';
import { Slice } from './engine/slice.ts';
import type { Move, Run } from './run.ts';
import type { Spec } from './spec/spec.ts';

export const SCANS_A_ROUND = 90;
/** Enough for every delay that runs from power-up. */
const SETTLING_SCANS = 30;
/** After a move, how many events to sit through. */
const WAITS = [0, 0, 0, 0, 1, 2, 3, 4, 6, 20];

/** What there is to work at a crossing. It depends on the plan alone. */
export interface Ground {
  tracks: { routes: string[][]; inputs: string[] }[];
  others: string[];
  /** Inputs that do nothing until all are on, which chance alone would seldom bring about. */
  together: string[];
  /** Inputs that answer an output in a sound crossing. Without them, chance would seldom earn a white light. */
  answers: Answer[];
}

interface Answer {
  input: string;
  to: Fact;
  flashes?: boolean;
}

function answersOf(spec: Spec): Answer[] {
  const { driver, lampSensors, gates, steadyReds } = spec.plan;
  if (!driver) return [];
  const on = (output: string): Fact => spec.outputs.get(spec.own(output))!.on;
  return [
    ...lampSensors.map(({ name, watches }) => ({
      input: spec.own(`${name}.lit`),
      to: on(watches === 'reds' ? 'lamp_a' : watches),
      flashes: !steadyReds && watches.startsWith('lamp'),
    })),
    ...gates
      .filter(({ timed }) => !timed)
      .flatMap(({ name }) => [
        { input: spec.own(`${name}.up`), to: on(`${name}.hold_clear`) },
        { input: spec.own(`${name}.down`), to: not(on(`${name}.hold_clear`)) },
      ]),
  ];
}

export function groundOf(spec: Spec): Ground {
  const { plan, logic, trackFacts, inputs } = spec;
  const routes = ({
    name,
    advanceLeft,
    left,
    island,
    right,
    advanceRight,
    sensors,
  }: TrackPlan): string[][] => {
    const here = <Feature extends { track: string }>(all: Feature[]): Feature[] =>
      all.filter(({ track }) => track === name);
    return SIDES.flatMap((heading) => {
      const line = [...advanceLeft, ...left, island, ...right, ...advanceRight];
      if (heading === 'left') line.reverse();
      const timing = here(plan.speedSelection).filter(({ sections }) => sections.includes(line[0]));
      const points = here(plan.controlPoints).filter((point) => point.heading === heading);
      return [
        [...timing.map((each) => each.timing), ...line],
        ...points.map(({ circuits }) => [...circuits, island]),
        ...(sensors?.runs ?? [])
          .filter(({ from }) => from !== heading)
          .map(({ strikeIn, before, strikeOut, exit }) => [
            strikeIn?.post,
            before,
            strikeOut?.post,
            exit?.post,
          ]),
      ]
        .map((route) => route.filter((each): each is string => inputs.has(each ?? '')))
        .filter((route) => route.length > 0);
    });
  };
  const tracks = plan.tracks.map((track, index) => {
    const slice = new Slice(logic);
    slice.take(trackFacts[index]);
    return { routes: routes(track), inputs: [...slice.logic.inputs.keys()] };
  });
  const onTracks = new Set(tracks.flatMap((track) => track.inputs));
  const mail = plan.mailTruck;
  const islands = plan.tracks.filter(({ name }) => name === mail?.track).map(({ island }) => island);
  const together = mail ? [...islands, mail.lever, ...mail.deadMan.slice(0, 1), mail.button] : [];
  return {
    tracks,
    others: [...inputs.keys()].filter((name) => !onTracks.has(name)),
    together,
    answers: answersOf(spec),
  };
}

interface Next {
  changes: Move['changes'];
  ticks: number;
}

/** Works one lane: mostly one track and a few controls, so that the crossing is often free to clear. */
class Driver {
  readonly run: Run = [];
  private readonly script: Run;
  private scansLeft = 0;
  private worked: string[];
  private readonly routes: string[][];
  private together: string[] = [];
  private readonly undoing: Move['changes'] = [];
  private waits: number;
  /** Out of 20 moves, how many are a train's. */
  private readonly trainShare: number;
  private route: string[] = [];
  private head = 0;
  private tail = 0;

  constructor(
    ground: Ground,
    private readonly random: Random,
    lead: Run,
  ) {
    const some = (names: string[], oneIn: number): string[] => names.filter(() => random.below(oneIn) === 0);
    const track = random.pick(ground.tracks);
    this.routes = track.routes;
    this.trainShare = random.pick([4, 10, 15, 18]);
    this.worked = [
      random.pick(track.inputs.length > 0 ? track.inputs : ground.others),
      ...some(track.inputs, 1 + random.below(3)),
      ...some(ground.others, random.pick([1, 2, 5, 50, 50])),
      ...some(random.pick(ground.tracks).inputs, random.pick([3, 50, 50])),
    ];
    if (ground.together.length > 0 && random.below(4) === 0) this.together = ground.together;
    this.worked.push(...this.together);
    this.waits = random.below(5) === 0 ? 0 : SETTLING_SCANS;
    this.script = [...lead];
    if (lead.length === 0) return;
    // After a lead, the inputs that it set are worked.
    this.worked = [
      ...new Set([random.pick(this.worked), ...lead.flatMap(({ changes }) => changes.map(([name]) => name))]),
    ];
    this.waits = random.below(12);
  }

  /** The next scan of the lead, if any is left. */
  private follow(ticksToEvent: number): Next | undefined {
    if (ticksToEvent < this.scansLeft) {
      this.scansLeft -= ticksToEvent;
      return { changes: [], ticks: ticksToEvent };
    }
    const ticks = this.scansLeft;
    const move = this.script.shift();
    this.scansLeft = move?.scans ?? 0;
    return move && { changes: move.changes, ticks };
  }

  /** What changes for the next scan, and how many ticks after the last it comes. */
  next(valueOf: (input: string) => Bit, restsOn: Set<string>, ticksToEvent: number): Next {
    const scripted = this.follow(ticksToEvent);
    if (scripted) return scripted;
    if (this.undoing.length > 0) return { changes: this.undoing.splice(0), ticks: 1 };
    const changes = this.changes(valueOf, restsOn, ticksToEvent === Infinity);
    // Some changes are made in the very scan in which a delay ends.
    const waits = ticksToEvent < Infinity && (changes.length === 0 || this.random.below(6) === 0);
    return { changes, ticks: waits ? ticksToEvent : 1 };
  }

  private changes(valueOf: (input: string) => Bit, restsOn: Set<string>, isIdle: boolean): Move['changes'] {
    const { random } = this;
    if (this.waits-- > 0 && !isIdle) return [];
    this.waits = random.pick(WAITS);
    const choice = random.below(20);
    if (choice === 0) return this.worked.map((name) => [name, restsOn.has(name) ? 1 : 0]);
    if (choice === 19) return [this.glitch(valueOf)];
    if (choice <= 3 && this.together.length > 0) return this.together.map((name) => [name, 1]);
    if (choice <= this.trainShare && this.routes.length > 0) return [this.moveTrain()];
    const names = Array.from({ length: random.below(4) === 0 ? 2 : 1 }, () => random.pick(this.worked));
    return [...new Set(names)].map((name) => [name, valueOf(name) ? 0 : 1]);
  }

  /** One scan of a wrong reading, mostly just behind the train. */
  private glitch(valueOf: (input: string) => Bit): Move['changes'][number] {
    const { random } = this;
    const name = (random.below(3) > 0 && this.route[this.tail - 1]) || random.pick(this.worked);
    this.undoing.push([name, valueOf(name)]);
    return [name, valueOf(name) ? 0 : 1];
  }

  private moveTrain(): Move['changes'][number] {
    if (this.tail === this.route.length) {
      this.route = this.random.pick(this.routes);
      this.head = this.tail = 0;
    }
    const headMoves =
      this.head < this.route.length && (this.head - this.tail < 2 || this.random.below(2) === 0);
    return headMoves ? [this.route[this.head++], 1] : [this.route[this.tail++], 0];
  }
}

export interface Scan {
  /** By fact, a bit for each lane. */
  values: Int32Array;
  round: number;
  /** The run so far of one lane. */
  runOf(lane: number): Run;
}

/** Yields each scan of some rounds, 32 runs at a time. Every run starts at power-up, and begins with `lead`. */
export function* traffic(spec: Spec, ground: Ground, rounds: number, lead: Run = []): Generator<Scan> {
  const { logic, restsOn } = spec;
  const { tickMs } = spec.plan.timing;
  const machine = new TimedMachine(logic);
  const { values, nowMs } = machine;
  const random = new Random(rounds);

  const readers = Array.from(
    { length: LANES },
    (_, lane) => (name: string) => ((values[logic.inputs.get(name)!] >> lane) & 1) as Bit,
  );

  const drive = (driver: Driver, lane: number): void => {
    const last = driver.run.at(-1);
    const ticksToEvent = last ? (machine.nextEventMs(lane, tickMs) - nowMs[lane]) / tickMs : 1;

    const next = driver.next(readers[lane], restsOn, ticksToEvent);
    const isSound = last && lead.length === 0 && lane % 2 === 0;
    const answered = (isSound ? ground.answers : []).flatMap(({ input, to, flashes }): Move['changes'] => {
      const was = readers[lane](input);
      const value = (values[to] >> lane) & 1 && !(flashes && was) ? 1 : 0;
      return value === was || next.changes.some(([name]) => name === input) ? [] : [[input, value]];
    });
    const changes = [...next.changes, ...answered];
    if (last) {
      last.scans = next.ticks;
      nowMs[lane] += last.scans * tickMs;
    }
    for (const [name, value] of changes) {
      const fact = logic.inputs.get(name)!;
      machine.set(fact, (values[fact] & ~(1 << lane)) | (value << lane));
    }
    driver.run.push({ changes, scans: 1 });
  };

  for (let round = 0; round < rounds; round++) {
    const drivers = Array.from({ length: LANES }, () => new Driver(ground, random, lead));
    const runOf = (lane: number): Run => drivers[lane].run.map((move) => ({ ...move }));
    machine.powerUp();
    for (const [name, fact] of logic.inputs) machine.set(fact, restsOn.has(name) ? -1 : 0);
    for (let scan = 0; scan < SCANS_A_ROUND + 4 * lead.length; scan++) {
      drivers.forEach(drive);
      machine.scan();
      yield { values, round, runOf };
    }
  }
}
