// Trains, gates, set inputs and faults, as the controllers see them.
import assert from 'node:assert/strict';
import * as fc from 'fast-check';
import { Gate } from '../../tools/simulate/gate.ts';
import { loadRailway } from '../../tools/simulate/railway.ts';
import { runScenario } from '../../tools/simulate/run.ts';
import { Simulation } from '../../tools/simulate/simulation.ts';
import { axlesFt } from '../../tools/simulate/train.ts';
import { parseSite } from '../../tools/site/parse.ts';
import { play, site, times } from '../circuits/bench.ts';

const plain = site();
const engine = (more = '') =>
  `train: { name: t, track: main, heading: right, speed: 10 ft/s, length: 50 ft, ${more} }`;
const spells = (trace, signal) => [times(trace, signal, 1), times(trace, signal, 0)];

describe('a controller', () => {
  it('raises the alarm when its watchdog restarts it, and keeps those that it had', () => {
    play(
      plain,
      '1-2 I+; 10 ? alarm.unexpected_restart=off; 20-25 fault: { x: stalled }; 23-60 ? alarm.unexpected_restart alarm',
    );
    play(plain, '20-21 fault: { x: stalled }; 30 reboot: x; 60 ? alarm.unexpected_restart=off alarm=off');
  });

  it('warns while its bus has failed, and clears with the alarm on once that is mended', () => {
    const trace = play(
      plain,
      '10-30 fault: { x: bus_fault }; 9 ? lights=off; 10.5-30 ? lights alarm.bus_fault; 60 ? lights=off alarm',
    );
    assert.ok(trace.watchdogResets.length > 5);
  });
});

describe('an inverted input', () => {
  it('reads the opposite of whatever is true, and is no arrival', () => {
    const trace = play(
      plain,
      '1-1.05 fault: { I: inverted }; 20-30 W+; 25-35 fault: { W: inverted }; 60 ? lights',
    );
    assert.deepEqual(spells(trace, 'I'), [[1000], [1050]]);
    assert.deepEqual(spells(trace, 'W'), [
      [20_000, 30_000],
      [25_000, 35_000],
    ]);
    assert.deepEqual(trace.arrivals, []);
  });
});

describe('a train', () => {
  it('occupies each section from its front entering to its rear leaving', () => {
    const trace = play(plain, `1 ${engine()}; 200 ? E=off`);
    assert.deepEqual(spells(trace, 'W'), [[1000], [96_000]]);
    assert.deepEqual(spells(trace, 'I'), [[91_000], [106_000]]);
    assert.deepEqual(spells(trace, 'E'), [[101_000], [196_000]]);
    assert.deepEqual(trace.arrivals, [
      {
        atMs: 91_000,
        crossing: 'x',
        track: 'main',
        train: 't',
        heading: 'right',
        warningMs: 90_000,
        gatesDownMs: 74_000,
      },
    ]);
  });
  it('that stops at the edge of the island is not on it until it moves on', () => {
    play(plain, `0 ${engine('stop_at: 900 ft')}; 0-119.999 ? I=off; 120 move: { train: t }; 120 ? I`);
  });
  it('stops, changes speed and reverses where it stands', () => {
    const orders = '10 stop: t; 20 move: { train: t, speed: 20 ft/s }; 25 reverse: t';
    assert.deepEqual(spells(play(plain, `1 ${engine()}; ${orders}; 40 ? W=off`), 'W'), [[1000], [34_500]]);
  });
  it('takes a siding car by car, and can back out of it', () => {
    const trace = play(plain, `1 ${engine('siding_at: 890 ft')}; 120 reverse: t; 0-250 ? I=off`);
    assert.deepEqual(spells(trace, 'W'), [
      [1000, 120_000],
      [95_000, 214_000],
    ]);
  });
  it('out of a siding shunts nothing behind the turnout, until it backs along the main line', () => {
    play(plain, `0 ${engine('from_siding: 1010 ft')}; 0-15.999 ? E I=off; 10 reverse: t; 16 ? I`);
  });
  it('can be placed whole, and lifted off', () => {
    play(
      plain,
      `5 ${engine('front_at: 1010 ft')}; 5 stop: t; 5-19 ? I E W=off; 20 remove: t; 20 ? I=off E=off`,
    );
  });
  it('cannot be told to stop at a place that it has passed', () => {
    assert.throws(
      () => play(plain, `0 ${engine()}; 50 move: { train: t, stop_at: 100 ft }`),
      /steps:5:\d+: at 50 s, t is heading right with its front at 500 ft, already past 100 ft/,
    );
  });

  const wheeled = site({}, { points: { name: 'P', at: '100 ft' }, treadles: { name: 'T', at: '300 ft' } });
  it('gives a control point and a treadle a pulse for each truck or pair of close trucks', () => {
    const trace = play(wheeled, `0 ${engine().replace('50 ft', '150 ft')}; 60 ? T=off`);
    assert.deepEqual(times(trace, 'P.a', 1), [10_400, 14_050, 19_050, 24_050]);
    assert.deepEqual(times(trace, 'P.b', 1), [11_500, 15_150, 20_150, 25_150]);
    assert.equal(times(trace, 'T', 1).length, 6);
  });
  it('shunts exactly the circuits that it stands on, whatever it is told to do', async () => {
    const order = fc.oneof(
      fc.constantFrom({ kind: 'stop' }, { kind: 'reverse' }),
      fc.record({ kind: fc.constant('move'), speedFtPerS: fc.integer({ min: 1, max: 130 }) }),
    );
    const moves = fc.array(fc.tuple(fc.integer({ min: 1, max: 9000 }), order), { maxLength: 12 });
    const { sections, points } = wheeled.site.tracks[0];
    const property = fc.property(fc.integer({ min: 8, max: 1200 }), moves, (lengthFt, steps) => {
      const simulation = new Simulation(wheeled);
      simulation.apply({
        kind: 'train',
        name: 't',
        track: 'main',
        heading: 'right',
        speedFtPerS: 31.7,
        lengthFt,
      });
      for (const [waitMs, action] of steps) {
        simulation.advance(waitMs);
        simulation.apply({ kind: 'set', signal: 'K', value: 'auto' });
        const { leftFt = -1e6, rightFt = -1e6 } = simulation.trains()[0] ?? {};
        const axles = axlesFt({ lengthFt }).map((ft) => [leftFt + ft, leftFt + ft]);
        for (const circuit of [...sections, ...points[0].circuits]) {
          const parts = sections.includes(circuit) ? [[leftFt, rightFt]] : axles;
          const isOn = (slackFt) =>
            parts.some(
              ([a, b]) => b + slackFt > circuit.startFt && a - slackFt < circuit.startFt + circuit.lengthFt,
            );
          if (isOn(1e-4) === isOn(-1e-4)) assert.equal(simulation.value(circuit.name), Number(isOn(0)));
        }
        simulation.apply({ ...action, train: 't' });
      }
    });
    await fc.assert(property, { seed: 7, numRuns: 150 });
  });
});

describe('a gate', () => {
  const timing = { gateDescentMs: 12_000, gateRiseMs: 9000 };
  const work = (gate, atMs, controls) => {
    gate.update(atMs);
    Object.assign(gate, controls).update(atMs);
  };
  it('with a motor rises only while driven, and its hold-clear keeps it there', () => {
    const gate = new Gate({ name: 'g', type: 'entrance', motor: 'up' }, timing);
    work(gate, 0, { holdClear: true });
    work(gate, 5000, { motorUp: true });
    work(gate, 11_000, { motorUp: false });
    work(gate, 50_000, { holdClear: false });
    assert.deepEqual([gate.degreesAt(50_000), gate.degreesAt(54_000), gate.above45], [60, 30, true]);
  });
  it('that is meant to be driven down still falls with no motor, more slowly', () => {
    play(
      site({ gates: { name: 'n', motor: 'up_down' } }),
      '0 fault: { x: power_off }; 17.999 ? n.down=off; 18 ? n.down',
    );
  });
});

describe('a set input', () => {
  it('that is cleared again does not hide a later train', () => {
    play(plain, `1 W+; 5 W-; 9 ? W=off; 10 ${engine()}; 10-99 ? W`);
  });
  it('takes away its own cars and leaves a train that is there too', () => {
    play(plain, `1 W+; 10 ${engine()}; 20 W-; 1-99 ? W`);
  });
  it('cleared under a train hides that train, but not the next', () => {
    play(plain, `0 ${engine('siding_at: 300 ft')}; 5 W-; 5-39 ? W=off; 40 ${engine()}; 40 ? W`);
    play(plain, `0 ${engine()}; 5-9 W-; 5-8.999 ? W=off; 9 ? W`);
  });
  it('holds a gate contact against its arm, until it is handed back', () => {
    play(plain, '1 K+ n.up+; 1-29 ? n.up; 17 ? n.down; 30 set: { x.n.up: auto }; 30 ? n.up=off');
  });
  it('is not handed back by an earlier step that it has taken over from', () => {
    play(plain, '1-10 K+; 5-20 K+; 1-19.999 ? K; 20 ? K=off');
    play(plain, '10-20 K+; 1-10 K+; 1-19.999 ? K');
  });
  it('gives way to a broken wire', () => {
    play(
      plain,
      '1 test+; 5-9 fault: { x.test: broken_wire, W: broken_wire }; 5-8.9 ? test=off W; 9 ? test W=off',
    );
  });
});

describe('a run', () => {
  it('gives every signal once at time 0, and then only its changes', () => {
    const { events } = play(plain, `0 W+; 0 ${engine()}; 3 reboot: x; 5 K+; 5 K-; 20 ? lights`);
    const first = events.filter(({ t }) => t === 0).map(({ signal }) => signal);
    assert.deepEqual(first, [...plain.signalsByName.keys()]);
    const last = new Map();
    for (const { signal, value } of events) {
      assert.notEqual(last.get(signal), value);
      last.set(signal, value);
    }
    assert.ok(!events.some(({ signal, value }) => signal === 'K' && value === 1));
  });
  it('scans each crossing at its own tick, over a shared section', () => {
    const { site: shared } = parseSite(
      `tracks: { m: { max_speed: 5 mph, sections: [{ name: W, length: 900 ft }, { name: I, length: 99 ft }, { name: M, length: 900 ft }, { name: J, length: 99 ft }] } }
crossings:
  a: { tracks: { m: { left: W, island: I, right: M } }, timing: { tick: 30 ms } }
  b: { tracks: { m: { left: M, island: J } }, timing: { tick: 200 ms } }`,
      'two.site.yaml',
    );
    const trace = play(loadRailway(shared), '1.001 M+; 2 reboot: a; 3 ? a.lights b.lights');
    assert.deepEqual([times(trace, 'a.lights', 1), times(trace, 'b.lights', 1)], [[1020], [1200]]);
  });
  it('starts with a control point timed out', () => {
    const pointed = site({ control_points: { point: 'P' } }, { points: { name: 'P', at: '9 ft' } });
    play(pointed, '0-9 ? lights=off n.up alarm=off');
  });
  it("uses a caller's own circuit, and fails one that never settles", () => {
    const { circuit } = plain.programs[0];
    const open = { kind: 'parallel', parts: [] };
    const elements = circuit.elements.map((each) =>
      each.name === 'x.lights' ? { ...each, coil: open } : each,
    );
    const mutant = loadRailway(plain.site, [{ ...circuit, elements }]);
    const { failures } = runScenario(mutant, { durationMs: 1000, steps: [], expectations: [] });
    assert.match(failures[0].message, /x to be at rest/);
  });
  it('keeps a controller dead until its power is back, reboot or no', () => {
    play(plain, '1-30 fault: { x: power_off }; 5 reboot: x; 1-32 ? lights n.hold_clear=off; 43 ? lights=off');
  });
});
