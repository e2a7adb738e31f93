// The random traffic, and the judge's reckoning of time.
import assert from 'node:assert/strict';
import * as fc from 'fast-check';
import { parseScenario } from '../../tools/simulate/parse.ts';
import { loadRailway } from '../../tools/simulate/railway.ts';
import { runScenario } from '../../tools/simulate/run.ts';
import { Simulation } from '../../tools/simulate/simulation.ts';
import { scenarioToYaml } from '../../tools/simulate/write.ts';
import { History } from '../../tools/soak/history.ts';
import { Lookout } from '../../tools/soak/judge/lookout.ts';
import { intersect, noteChange, spanAt, subtract, union } from '../../tools/soak/spans.ts';
import { episodeScenario } from '../../tools/soak/traffic/episode.ts';
import { junction } from './railways.ts';

describe('soak traffic', () => {
  const railway = loadRailway(junction);
  const episodes = Array.from({ length: 200 }, (_, index) => episodeScenario(railway, 7, index + 1));
  const actions = episodes.flatMap(({ steps }) => steps.map(({ action }) => action));

  it('is the same for the same seed, and differs for another', () => {
    assert.deepEqual(episodeScenario(railway, 7, 1), episodes[0]);
    assert.notDeepEqual(episodeScenario(railway, 8, 1).steps, episodes[0].steps);
  });

  it('works every control that the site has', () => {
    const worked = new Set(actions.map(({ signal }) => signal));
    const controls = railway.signals.filter(
      ({ role }) => !['section', 'point', 'gate', 'output'].includes(role),
    );
    assert.deepEqual(
      controls.filter(({ name }) => !worked.has(name)),
      [],
    );
  });

  it('has every kind of fault and of switching move', () => {
    const kinds = new Set(actions.map((action) => action.fault ?? action.kind));
    for (const kind of [
      'lost_shunt',
      'broken_wire',
      'jammed',
      'stalled',
      'power_off',
      'reboot',
      'clock',
      'move',
    ])
      assert.ok(kinds.has(kind), kind);
    for (const key of ['fromSidingFt', 'sidingAtFt', 'stopAtFt'])
      assert.ok(
        actions.some((action) => action[key]),
        key,
      );
  });

  it('reaches line speed and never passes it', () => {
    const speeds = actions.flatMap(({ speedFtPerS }) => speedFtPerS ?? []);
    assert.equal(Math.max(...speeds), junction.tracks[0].maxSpeedFtPerS);
  });

  it('runs trains together on one track, but never into each other', () => {
    let together = 0;
    for (const scenario of episodes.slice(0, 15)) {
      const history = new History(railway, scenario);
      const trains = [...history.trains.values()].filter(({ track }) => track === 'main');
      for (let atMs = 0; atMs < history.endMs; atMs += 5000) {
        const places = trains
          .flatMap((train) => history.placeOf(train, atMs) ?? [])
          .sort((a, b) => a.leftFt - b.leftFt);
        together += places.length > 1 ? 1 : 0;
        places.slice(1).forEach(({ leftFt }, index) => assert.ok(leftFt > places[index].rightFt));
      }
    }
    assert.ok(together > 10);
  });

  it('plays the same with its controllers scanning ahead of the clock as in step with it', () => {
    for (const scenario of episodes.slice(0, 12)) {
      const history = new History(railway, scenario);
      const { events } = runScenario(railway, { ...scenario, durationMs: history.endMs - 1 });
      const inStep = new Map(railway.signals.map(({ name }) => [name, []]));
      for (const { t, signal, value } of events) noteChange(inStep.get(signal), t, value === 1);
      for (const [signal, spans] of inStep) assert.deepEqual(history.on(signal), spans, signal);
    }
  });

  it('plays the same once written to a file', () => {
    for (const scenario of episodes.slice(0, 5)) {
      const read = parseScenario(scenarioToYaml(scenario, { railway }), 'episode.yaml', railway);
      assert.deepEqual(new History(railway, read).arrivals, new History(railway, scenario).arrivals);
    }
  });
});

describe("soak's judge", () => {
  it('knows just when a controller scanned, through stalls, reboots and power cuts', async () => {
    const railway = loadRailway(junction);
    const action = fc.constantFrom(
      { kind: 'reboot', crossing: 'mill' },
      ...['stalled', 'power_off', 'none'].map((fault) => ({ kind: 'fault', target: 'mill', fault })),
    );
    const step = fc.record({ atMs: fc.integer({ min: 1, max: 600 }).map((tens) => tens * 10), action });
    const property = fc.property(
      fc.uniqueArray(step, { maxLength: 5, selector: ({ atMs }) => atMs }),
      (unsorted) => {
        const steps = unsorted.toSorted((a, b) => a.atMs - b.atMs);
        const history = new History(railway, { durationMs: 9000, steps, expectations: [] });
        const lookout = new Lookout(history, junction.crossings[0]);
        const simulation = new Simulation(railway);
        const { hal } = simulation.cabinet('mill');
        for (let atMs = 0; atMs < history.endMs; atMs += 10) {
          for (const each of steps) if (each.atMs === atMs) simulation.apply(each.action);
          const { beats } = hal;
          simulation.advanceTo(atMs + 10);
          assert.equal(lookout.scanFrom(atMs) === atMs, hal.beats !== beats, `at ${atMs} ms`);
          assert.equal(lookout.scanBefore(atMs + 1) === atMs, hal.beats !== beats, `before ${atMs} ms`);
        }
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('joins, meets and subtracts spans as it would moment by moment', async () => {
    const list = fc.array(
      fc.record({ fromMs: fc.nat(20), toMs: fc.oneof(fc.nat(20), fc.constant(Infinity)) }),
      { maxLength: 4 },
    );
    const property = fc.property(list, list, fc.nat(21), (first, second, atMs) => {
      const has = (spans) => spanAt(spans, atMs) !== undefined;
      assert.equal(has(union(first, second)), has(first) || has(second));
      assert.equal(has(intersect(union(first), union(second))), has(first) && has(second));
      assert.equal(has(subtract(union(first), union(second))), has(first) && !has(second));
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
