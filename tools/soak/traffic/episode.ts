// An episode: a few movements with their controls and faults, from a crossing at rest to a crossing at rest.
import type { Railway } from '../../simulate/railway.ts';
import type { Scenario, Step } from '../../simulate/scenario.ts';
import type { Site } from '../../site/site.ts';
import { recoveryMs } from '../checkers/recovery.ts';
import { crossingsOn } from './aim.ts';
import { Dice } from './dice.ts';
import { journey, SAMPLE_MS, type Placed } from './journey.ts';
import { provingPrograms, singleFaultSteps } from './single-fault.ts';
import { SOURCES } from './sources.ts';
import { foul } from './turnouts.ts';

const MOST_MOVEMENTS = 8;
/** Trains on one track keep this far apart. */
const SPACING_FT = 20;
const YEAR_MS = 365 * 86_400_000;

function collides(one: Placed, other: Placed): boolean {
  if (one.track !== other.track && one.track.turnouts.length === 0) return false;
  const offset = Math.round((one.startMs - other.startMs) / SAMPLE_MS);
  // At line speed, two trains close by this much between samples.
  const gapFt = SPACING_FT + (one.track.maxSpeedFtPerS * SAMPLE_MS) / 1000;
  return one.places.some((here, index) => {
    const there = other.places[index + offset];
    if (there === undefined) return false;
    if (one.track !== other.track) return foul(one, here, other, there, gapFt);
    return here.leftFt < there.rightFt + gapFt && there.leftFt < here.rightFt + gapFt;
  });
}

/** Each train wants to start while another is about, or just as it has gone. If it would collide, it waits and tries again. */
function timetable(dice: Dice, site: Site, movements: number): Placed[] {
  const tracks = site.crossings.flatMap((crossing) =>
    crossing.tracks.map(({ name }) => site.tracks.find((track) => track.name === name)!),
  );
  const placed: Placed[] = [];
  while (placed.length < movements) {
    const other = placed.at(-1);
    const near = other && dice.pick(dice.pick(crossingsOn(site, other.track)).tracks).name;
    const track =
      other && dice.chance(0.4)
        ? other.track
        : (tracks.find(({ name }) => name === near && dice.chance(0.5)) ?? dice.pick(tracks));
    const ahead = placed.findLast((each) => each.track === track);
    const crossings = crossingsOn(site, track);
    const { pickupDelayMs } = crossings[0].timing;
    const wantedMs =
      ahead && dice.chance(0.15)
        ? ahead.startMs + Math.round(ahead.durationMs) + dice.between(pickupDelayMs, 2 * pickupDelayMs)
        : (ahead?.startMs ?? 1000) + dice.below((ahead ?? other)?.durationMs ?? 20_000);
    const next = {
      ...journey(dice, `train ${placed.length + 1}`, track, crossings),
      startMs: wantedMs,
    };
    while (placed.some((each) => collides(next, each))) next.startMs += dice.between(1000, 30_000);
    placed.push(next);
  }
  return placed;
}

export function episodeScenario(railway: Railway, seed: number, episode: number): Scenario {
  const { site } = railway;
  const dice = new Dice(seed, episode);
  const name = `Soak of ${site.name}, seed ${seed}, episode ${episode}`;
  const inOrder = (a: Step, b: Step): number => a.atMs - b.atMs;
  if (episode % 2 === 0 && provingPrograms(railway).length > 0) {
    const steps = singleFaultSteps(dice, railway).sort(inOrder);
    return { name, durationMs: steps.at(-1)!.atMs + SAMPLE_MS, steps, expectations: [] };
  }

  const journeys = timetable(dice, site, dice.between(1, MOST_MOVEMENTS));
  const steps: Step[] = journeys.flatMap(({ steps, startMs }) =>
    steps.map(({ atMs, action }) => ({ atMs: startMs + atMs, action })),
  );
  for (const source of SOURCES) steps.push(...source(dice, railway, journeys, steps.sort(inOrder)));
  steps.sort(inOrder);

  const quietMs = Math.max(
    steps.at(-1)!.atMs,
    ...journeys.map(({ startMs, durationMs }) => startMs + durationMs),
  );
  return {
    name,
    durationMs: quietMs + Math.max(...site.crossings.map(recoveryMs)) + SAMPLE_MS,
    ...(dice.chance(0.1) && { uptimeMs: YEAR_MS }),
    steps,
    expectations: [],
  };
}
