// Inputs that read wrong for one scan: contacts that bounce at an edge, and glitches aimed at the edges of others.
import { inputsOf } from '../../../firmware/circuits/circuit.ts';
import type { Program, Railway } from '../../simulate/railway.ts';
import type { Step } from '../../simulate/scenario.ts';
import { followTrains, type TrainHistory } from '../history.ts';
import { invert, lengthMs, touches, union, type Span, type Spans } from '../spans.ts';
import { circuitsOf } from './aim.ts';
import type { Dice } from './dice.ts';

/** Rule 12 is about one glitch, so each is kept this far from the next, and from a stall that would stretch it. */
const APART_MS = 5000;

/** The moments at which one input changes, for one train or one hand. */
interface Edges {
  signal: string;
  atMs: number[];
}

const inputsByProgram = new WeakMap<Program, string[]>();

function inputsAt(program: Program): string[] {
  if (!inputsByProgram.has(program))
    inputsByProgram.set(
      program,
      inputsOf(program.circuit).map(({ name }) => name),
    );
  return inputsByProgram.get(program)!;
}

/** Near enough, when a gate's contacts change for a train that calls at `fromMs` and has gone at `toMs`. */
function gateEdges(dice: Dice, { crossing }: Program, { fromMs, toMs }: Span): Edges {
  const { prewarnMs, exitGateDelayMs, gateDescentMs, gateRiseMs, pickupDelayMs } = crossing.timing;
  const gate = dice.pick(crossing.gates);
  const fallsMs = fromMs + prewarnMs + (gate.type === 'exit' ? exitGateDelayMs : 0);
  const risesMs = toMs + pickupDelayMs;
  return {
    signal: `${crossing.name}.${gate.name}.${dice.pick(['up', 'down'])}`,
    atMs: [fallsMs, fallsMs + gateDescentMs, risesMs, risesMs + gateRiseMs],
  };
}

function edgesOf(dice: Dice, railway: Railway, runs: TrainHistory[], steps: readonly Step[]): Edges[] {
  const trains = runs.flatMap(({ track, on }) => [
    ...[...on].map(([signal, spans]) => ({
      signal,
      atMs: spans.flatMap(({ fromMs, toMs }) => [fromMs, toMs]),
    })),
    ...railway.programs.flatMap((program) => {
      const plan = program.crossing.tracks.find(({ name }) => name === track);
      if (!plan || program.crossing.gates.length === 0) return [];
      const [island] = on.get(plan.island) ?? [];
      const [visit] = union(...[...plan.left, plan.island, ...plan.right].map((name) => on.get(name) ?? []));
      return island ? [gateEdges(dice, program, { fromMs: visit.fromMs, toMs: island.toMs })] : [];
    }),
  ]);
  const hands = steps.flatMap(({ atMs, action }) =>
    action.kind === 'set' ? [{ signal: action.signal, atMs: [atMs] }] : [],
  );
  return [...trains, ...hands].filter(({ atMs }) => atMs.length > 0);
}

/** When this input has a fault already, or any controller is upset. */
function faulted(railway: Railway, steps: readonly Step[], input: string): Spans {
  const spans: Span[] = [];
  steps.forEach(({ atMs, action }, index) => {
    if (action.kind === 'reboot') spans.push({ fromMs: atMs, toMs: atMs + 1 });
    if (action.kind !== 'fault') return;
    const { target, fault } = action;
    if (target !== input && !railway.site.crossings.some(({ name }) => name === target)) return;
    const next = steps.find(
      (each, at) => at > index && each.action.kind === 'fault' && each.action.target === target,
    );
    spans.push({ fromMs: atMs, toMs: fault === 'none' ? atMs + 1 : (next?.atMs ?? Infinity) });
  });
  return union(spans);
}

/** An input, and the scans at which it reads wrong, counted in ticks from the edge. */
function aimAt(dice: Dice, railway: Railway, program: Program, signal: string): [string, number[]] {
  if (dice.chance(0.35)) return [signal, dice.pick([[1], [1], [2], [1, 3]])];
  const inputs = inputsAt(program);
  const neighbours = railway.site.tracks
    .map((track) => circuitsOf(track).map(({ name }) => name))
    .find((names) => names.includes(signal))
    ?.filter((name) => inputs.includes(name));
  const { tickMs, pickupDelayMs } = program.crossing.timing;
  const within = (spanMs: number): number => dice.between(-spanMs / tickMs, spanMs / tickMs);
  return [
    dice.pick(neighbours && dice.chance(0.6) ? neighbours : inputs),
    [within(dice.pick([3 * tickMs, 3 * tickMs, pickupDelayMs, 20_000]))],
  ];
}

/** Where one flicker would keep a section from counting as clear between two trains. */
function bridges(dice: Dice, railway: Railway, runs: TrainHistory[]): [section: string, atMs: number][] {
  return railway.programs.flatMap(({ circuit, crossing: { timing } }) =>
    inputsOf(circuit)
      .filter(({ role }) => role === 'section')
      .flatMap(({ name }) =>
        invert(union(...runs.map(({ on }) => on.get(name) ?? [])))
          .filter(
            (gap) =>
              gap.fromMs > 0 &&
              lengthMs(gap) > timing.pickupDelayMs &&
              lengthMs(gap) < 2 * timing.pickupDelayMs,
          )
          .map(({ fromMs, toMs }): [string, number] => [
            name,
            dice.between(toMs - timing.pickupDelayMs, fromMs + timing.pickupDelayMs),
          ]),
      ),
  );
}

export function glitchSteps(dice: Dice, railway: Railway, count: number, earlier: readonly Step[]): Step[] {
  if (count === 0) return [];
  const runs = [...followTrains(railway, earlier, Infinity).values()];
  const edges = edgesOf(dice, railway, runs, earlier);
  const steps: Step[] = [];
  const readers = (input: string): Program[] =>
    railway.programs.filter((each) => inputsAt(each).includes(input));
  const add = (target: string, edgeMs: number, ticks: number[]): void => {
    const tickMs = Math.min(...readers(target).map(({ crossing }) => crossing.timing.tickMs));
    const startsMs = ticks.map((each) => edgeMs + each * tickMs);
    const [fromMs, toMs] = [startsMs[0] - APART_MS, startsMs.at(-1)! + APART_MS];
    if (startsMs[0] < 0 || toMs === Infinity || touches(faulted(railway, earlier, target), fromMs, toMs))
      return;
    if (steps.some((step) => step.atMs >= fromMs && step.atMs <= toMs)) return;
    for (const startMs of startsMs) {
      steps.push({ atMs: startMs, action: { kind: 'fault', target, fault: 'inverted' } });
      steps.push({ atMs: startMs + tickMs, action: { kind: 'fault', target, fault: 'none' } });
    }
  };

  for (const [section, atMs] of bridges(dice, railway, runs)) add(section, atMs, [0]);
  for (let tries = 0; tries < count && edges.length > 0; tries++) {
    const { signal, atMs } = dice.pick(edges);
    if (readers(signal).length === 0) continue;
    // A train's first and last wheels matter more than all those between.
    const edgeMs = dice.pick(dice.chance(0.5) ? atMs : [...atMs.slice(0, 2), ...atMs.slice(-2)]);
    const [target, ticks] = aimAt(dice, railway, dice.pick(readers(signal)), signal);
    add(target, edgeMs, ticks);
  }
  return steps;
}
