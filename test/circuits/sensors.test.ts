// Spot sensors, and roads with no island, judged by where the trains truly are.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { proveSite } from '../../tools/prove/prove.ts';
import { parseScenario } from '../../tools/simulate/parse.ts';
import { loadRailway } from '../../tools/simulate/railway.ts';
import { runScenario } from '../../tools/simulate/run.ts';
import { groundOf } from '../../tools/site/ground.ts';
import { loadSite } from '../../tools/site/load.ts';
import { parseSite } from '../../tools/site/parse.ts';
import { SENSOR_CREW_RULES } from '../../tools/site/sensor-crew-rules.ts';
import { sensorNotes } from '../../tools/site/sensor-review.ts';
import { summarise } from '../../tools/site/summary.ts';
import { soak } from '../../tools/soak/soak.ts';
import { verdictOn } from '../../tools/soak/verdict.ts';
import { LAYOUTS, siteText } from './sensor-layouts.ts';

const railways = new Map();
function railwayOf(layout, type = 'beam', more = '') {
  const text = siteText(LAYOUTS[layout] ?? layout, type, more);
  if (!railways.has(text)) railways.set(text, loadRailway(parseSite(text, 'site.yaml').site));
  return railways.get(text);
}
const scenarioOf = (railway, steps, duration = '5 min') =>
  parseScenario(
    `duration: ${duration}\nsteps:\n${steps.map((step) => `  - { ${step} }`).join('\n')}`,
    's.yaml',
    railway,
  );
function play(railway, ...steps) {
  const { failures } = runScenario(railway, scenarioOf(railway, steps));
  assert.deepEqual(
    failures.map(({ message }) => message),
    [],
  );
}
function train(at, heading = 'right', more = '', name = 'a') {
  const usual = ['speed: 6 mph', 'length: 40 ft'].filter((each) => !more.includes(each.split(':')[0]));
  return `at: ${at} s, train: { name: ${name}, track: line, heading: ${heading}, ${[...usual, more].join(', ')} }`;
}
const lit = (from, to) => `at: ${from} s, until: ${to} s, expect: { x.lights: on }`;
const dark = (from, to = 300) => `at: ${from} s, until: ${to} s, expect: { x.lights: off }`;
const pulse = (at, sensor, ms = 10) => `at: ${at} s, until: ${at * 1000 + ms} ms, set: { ${sensor}: on }`;
const alarm = (at, value = 'on') => `at: ${at} s, expect: { x.alarm.sensor_fault: ${value} }`;
const reset = (at) => `at: ${at} s, until: ${at + 1} s, set: { x.reset: on }`;

describe('a track with spot sensors', () => {
  for (const [layout, types] of [
    ['one_way', ['treadle', 'reed', 'beam']],
    ['two', ['treadle', 'reed', 'beam']],
    ['three', ['treadle', 'reed', 'beam']],
    ['pair', ['treadle', 'reed', 'beam']],
    ['island', ['treadle']],
    ['backup', ['reed']],
    ['joint', ['beam']],
  ]) {
    it(`warns until the tail of each train has left the road, and then clears: ${layout}`, () => {
      for (const type of types) {
        const railway = railwayOf(layout, type);
        const back = layout === 'one_way' ? 'right' : 'left';
        const steps = [train(1), train(120, back, 'speed: 2 mph, length: 60 ft', 'b')];
        const { history, violations, shortfalls } = verdictOn(railway, scenarioOf(railway, steps, '8 min'));
        assert.deepEqual([history.arrivals.length, violations, shortfalls], [2, [], []], type);
        assert.deepEqual([history.on('x.lights').length, history.on('x.alarm')], [2, []], type);
        const lateMs =
          history.on('x.lights')[0].toMs -
          history.trains.get('a').on.get(railway.site.crossings[0].tracks[0].island)[0].toMs;
        assert.ok(layout === 'two' || lateMs < (type === 'reed' ? 30_000 : 13_000), `${type}: ${lateMs} ms`);
      }
    });
  }

  it('catches a 10 ms pulse between two scans, and keeps the warning', () => {
    play(railwayOf('one_way', 'reed'), pulse(1.02, 'W'), dark(0, 1), lit(1.1, 300), alarm(200));
  });

  it('takes a bouncing contact for one train', () => {
    const bounces = [1, 1.06, 1.2, 1.5].map((at) => pulse(at, 'W'));
    play(
      railwayOf('one_way', 'reed'),
      ...bounces,
      pulse(30, 'XE'),
      lit(1.1, 31),
      dark(60),
      alarm(300, 'off'),
    );
  });

  it('is not struck out by one wrong scan, nor sooner than line speed allows', () => {
    const standing = train(1, 'right', 'stop_at: 250 ft');
    play(railwayOf('one_way'), standing, pulse(20, 'XE', 3000), pulse(60, 'XE', 50), lit(12, 300));
  });

  it('is not struck out by a walker at the far one of a pair', () => {
    play(railwayOf('pair'), train(1, 'right', 'stop_at: 250 ft'), pulse(60, 'XE', 3000), lit(12, 300));
  });

  it('does not take a train for the strike-out of a glitch at the other of two sensors', () => {
    play(railwayOf('two'), pulse(1, 'W', 50), train(50, 'left'), lit(1.1, 300), alarm(10));
  });

  it('does not take a train for the strike-out of one that is overdue at two sensors', () => {
    const missed = 'at: 0 s, until: 100 s, fault: { E: lost_shunt }';
    play(railwayOf('two'), train(1), missed, train(200, 'left', '', 'b'), lit(12, 300));
  });

  it('finds a strike-in that stuck and came free, and so may have hidden a train', () => {
    const stuck = 'at: 1 s, until: 70 s, fault: { W: broken_wire }';
    play(
      railwayOf('one_way'),
      stuck,
      train(2),
      train(50, 'right', 'stop_at: 250 ft', 'b'),
      lit(2, 300),
      alarm(50),
    );
  });

  it('warns until reset for more trains than it can count', () => {
    const trains = [1, 9, 17, 25].map((at) => train(at, 'right', '', `t${at}`));
    play(railwayOf('one_way'), ...trains, lit(12, 200), alarm(40), reset(200), dark(205));
  });

  it('warns for trains from both sides at once', () => {
    const opposing = train(10, 'left', 'stop_at: 400 ft', 'b');
    play(railwayOf('pair'), train(1, 'right', 'siding_at: 350 ft'), opposing, lit(12, 300), alarm(25));
  });

  it('is not reset by a button that stays closed', () => {
    play(railwayOf('one_way'), 'at: 0 s, set: { x.reset: on }', pulse(1, 'W'), lit(2, 300));
  });

  it('ends a missed strike-out by the time-out, if the site asks for one', () => {
    const railway = railwayOf(`${LAYOUTS.one_way}, timeout: 100 s`);
    play(railway, pulse(1, 'W'), lit(2, 101), dark(106), alarm(106));
    const [{ timeouts }] = summarise(railway.site);
    assert.deepEqual(
      timeouts.map(({ name, startFt }) => [name, Math.round(startFt)]),
      [['W', 282]],
    );
  });

  it('keeps warning through a restart with a train inside', () => {
    play(railwayOf('one_way'), train(1), 'at: 20 s, reboot: x', lit(12, 60), dark(180));
  });

  it('backs up track circuits that a train does not shunt', () => {
    const rust = 'at: 0 s, fault: { WT: lost_shunt, XT: lost_shunt, ET: lost_shunt }';
    play(railwayOf('backup', 'treadle'), rust, train(1), lit(12, 300), alarm(70));
  });

  for (const track of ['strike_in: W, strike_out: XE', 'strike_out: XE', 'strike_out: [XW, XE]']) {
    it(`clears behind a train that a plunger has announced: ${track}`, () => {
      const starts = 'starts: [{ type: key, input: PLUNGER, stick: 3 min }]';
      const railway = railwayOf(`road: 300 ft, ${track}`, 'beam', starts);
      for (const heading of ['left', 'right'].slice(0, track.includes('strike_in') ? 1 : 2)) {
        for (const glitch of [[], [pulse(5, 'XE', 50)]].slice(0, track.includes('[') ? 1 : 2)) {
          const steps = [pulse(1, 'PLUNGER', 500), train(1, heading), ...glitch];
          play(railway, ...steps, lit(2, 41), dark(55), alarm(300, 'off'));
          assert.deepEqual(verdictOn(railway, scenarioOf(railway, steps)).violations, []);
        }
      }
    });
  }

  it('holds a plunger past its stick for a train that stands on the strike-out', () => {
    play(railwayOf('plunger'), pulse(1, 'PLUNGER', 500), train(1, 'right', 'stop_at: 320 ft'), lit(2, 300));
  });

  it('warns until reset for a train whose guard did not press the plunger', () => {
    play(railwayOf('plunger'), train(1), lit(37, 200), alarm(40), reset(200), dark(210));
  });

  it('clears behind trains that come by a track circuit and leave by a strike-in', () => {
    const trains = [train(1, 'left'), train(100, 'left', '', 'b')];
    play(railwayOf('half'), ...trains, lit(2, 42), dark(50, 99), lit(101, 141), dark(150), alarm(300, 'off'));
  });

  it('does not take a shunt that comes back on the island for a train that will leave by the strike-in', () => {
    const lost = 'at: 36 s, until: 40 s, fault: { XT: lost_shunt }';
    play(railwayOf('half'), train(1), lost, train(120, 'right', '', 'b'), lit(131, 162), alarm(45));
  });

  it('opens the road behind a train that comes by a strike-in and leaves by a track circuit', () => {
    for (const direction of ['sticks', 'interlocking']) {
      const railway = railwayOf('half', 'beam', `direction: ${direction}`);
      const steps = [
        train(1),
        train(80, 'right', '', 'b'),
        lit(12, 42),
        dark(46, 89),
        lit(91, 121),
        dark(125),
      ];
      play(railway, ...steps, 'at: 300 s, expect: { x.alarm: off }');
      assert.deepEqual(verdictOn(railway, scenarioOf(railway, steps)).violations, []);
    }
  });

  describe('masks the approach beyond a strike-in', () => {
    const strike = (at) => pulse(at, 'W', 2000);
    const cross = (at, ms = 6000) => [pulse(at, 'XT', ms), `at: ${at * 1000 + 200} ms, set: { ET: on }`];
    const isMasked = (...steps) => {
      const railway = railwayOf('half');
      const { history } = verdictOn(railway, scenarioOf(railway, steps));
      return history.on('x.lights').every(({ toMs }) => toMs < 299_000);
    };
    it('for one train that is in time', () => assert.equal(isMasked(strike(1), ...cross(25)), true));
    for (const [what, ...steps] of [
      ['an occupancy too short for a train', strike(1), ...cross(25, 500)],
      ['a train that is overdue', strike(1), ...cross(250)],
      ['what was in it first', strike(1), 'at: 24 s, set: { ET: on }', pulse(25, 'XT', 6000)],
      ['an occupancy sooner than line speed allows', strike(1), ...cross(10), reset(280)],
      ['the first of two trains', strike(1), strike(10), ...cross(35), reset(280)],
      ['a train that never struck in', ...cross(25), reset(60)],
    ]) {
      it(`but not for ${what}`, () => assert.equal(isMasked(...steps), false));
    }
  });

  it('holds the warning for an engine that has struck in, and vanishes on the island', () => {
    const lost = 'at: 36 s, fault: { XT: lost_shunt }';
    play(railwayOf('half'), train(1, 'right', 'length: 10 ft, stop_at: 305 ft'), lost, lit(12, 65));
  });

  it('is proved, with a strike-in or with an approach to announce its trains', async () => {
    for (const layout of ['one_way', 'half']) {
      const [{ properties }] = await proveSite(railwayOf(layout, 'treadle').site);
      assert.deepEqual(
        properties.filter(({ status }) => status !== 'proved'),
        [],
      );
    }
  });

  it('can be cut out for a standing train, but not for one that follows it', () => {
    const railway = railwayOf('one_way', 'beam', 'cutouts: [{ type: button, sections: W.T, input: CUT }]');
    const standing = train(1, 'right', 'stop_at: 250 ft');
    play(
      railway,
      standing,
      pulse(40, 'CUT', 1000),
      dark(42, 60),
      train(50, 'right', 'stop_at: 150 ft', 'b'),
      lit(61, 300),
    );
  });

  it('does not take a following train for one crossing the other way, where two approaches meet', () => {
    const steps = [
      train(1),
      train(60, 'right', '', 'b'),
      'at: 0 s, until: 300 s, expect_warning: { x: 30 s }',
    ];
    play(railwayOf('joint'), ...steps, dark(45, 59), lit(61, 100), dark(170));
  });

  it('is not expected by the soak to know that a gate with no contacts has jammed', () => {
    const railway = loadRailway(loadSite('sites/park-loop').site);
    const steps = [train(1).replace('line', 'loop'), 'at: 14 s, until: 90 s, fault: { pond.north: jammed }'];
    assert.deepEqual(verdictOn(railway, scenarioOf(railway, steps)).violations, []);
  });

  it('survives random traffic and faults in every layout', () => {
    const movements = Number(process.env.SENSOR_MOVEMENTS ?? 12);
    const types = process.env.SENSOR_MOVEMENTS ? ['treadle', 'reed', 'beam'] : ['treadle'];
    for (const layout of Object.keys(LAYOUTS)) {
      for (const type of types) {
        const { failures } = soak(railwayOf(layout, type), { seed: 1, movements });
        assert.deepEqual(
          failures.map(({ episode, message }) => `${layout}, ${type}, ${episode}: ${message}`),
          [],
        );
      }
    }
  }).timeout(0);
});

describe('what sensors cannot know', () => {
  const MOVES = {
    sensor_failed: ['one_way', 'beam', 'at: 0 s, until: 30 s, fault: { W: lost_shunt }', train(1)],
    too_close: [
      'one_way',
      'beam',
      train(1),
      train(6, 'right', 'stop_at: 200 ft', 'b'),
      'at: 80 s, move: { train: b }',
    ],
    stopped_on_sensor: [
      'one_way',
      'treadle',
      train(1, 'right', 'stop_at: 316 ft'),
      train(20, 'right', 'stop_at: 200 ft', 'b'),
      'at: 60 s, move: { train: a }',
      'at: 100 s, move: { train: b }',
    ],
    reversed_at_sensors: ['pair', 'beam', train(1, 'right', 'stop_at: 450 ft'), 'at: 70 s, reverse: a'],
    taken_for_leaving: ['pair', 'beam', train(1, 'right', 'siding_at: 450 ft'), train(70, 'left', '', 'b')],
    count_forgotten: [
      'one_way',
      'beam',
      train(1, 'right', 'stop_at: 250 ft'),
      reset(200),
      'at: 220 s, move: { train: a }',
    ],
    not_attended: ['attended', 'beam', train(1)],
  };
  for (const [cause, { move }] of Object.entries(SENSOR_CREW_RULES)) {
    it(move, () => {
      const [layout, type, ...steps] = MOVES[cause];
      const railway = railwayOf(layout, type);
      const { shortfalls, violations } = verdictOn(railway, scenarioOf(railway, steps));
      assert.deepEqual([violations, shortfalls.at(-1)?.cause], [[], cause]);
    });
  }
});

describe('a site file with sensors', () => {
  const parse = (track, type = 'beam', from = '', to = '') =>
    parseSite(siteText(track, type).replace(from, to), 'site.yaml');

  it('may be as small as a garden railway', () => {
    const { site } = parse(`${LAYOUTS.pair}, road_width: 6 in`, 'beam', 'car: 10 ft', 'car: 12 in');
    assert.equal(site.tracks[0].longestCarFt, 1);
  });

  it('lists each strike-in, and an attendant, among its approaches', () => {
    const starts = (layout) =>
      summarise(railwayOf(layout).site)[0].approaches.map(({ kind, side, startsAt, distanceFt }) => [
        kind,
        side,
        startsAt,
        distanceFt,
      ]);
    assert.deepEqual(starts('pair'), [
      ['sensor', 'left', 'W', 198],
      ['sensor', 'right', 'E', 198],
    ]);
    assert.deepEqual(starts('attended'), [
      ['attended', 'left', 'SWITCH', 176],
      ['attended', 'right', 'SWITCH', 176],
    ]);
  });

  it('is told when the approach beyond a strike-in cannot be masked', () => {
    const says = (track) => {
      const { site } = parse(track);
      return sensorNotes(groundOf(site.tracks), site.crossings[0]).some((note) => /leaves by ET/.test(note));
    };
    assert.deepEqual([LAYOUTS.half, `${LAYOUTS.half}, strike_out: XE`, LAYOUTS.backup].map(says), [
      false,
      true,
      false,
    ]);
  });

  for (const [fault, ...site] of [
    [/"island" is missing; .* "road: 200 ft"/, 'strike_in: W'],
    [/runs off the end of the track/, 'road: 599 ft, strike_in: W'],
    [/nothing would end the warning/, 'road: 300 ft, strike_in: W'],
    [/"strike_out" needs a "strike_in"/, 'island: XT, strike_out: XE'],
    [/nothing starts the warning/, 'road: 300 ft, road_width: 10 ft'],
    [/both on the left of the road/, 'road: 300 ft, strike_in: [W, XW]'],
    [/no nearer the road than the strike-in/, 'road: 300 ft, strike_in: XW, strike_out: W'],
    [/nothing starts the warning; add/, 'road: 300 ft, strike_out: XW'],
    [/did you mean "XE"/, 'road: 300 ft, strike_in: W, strike_out: xe'],
    [/add "longest_train"/, LAYOUTS.one_way, 'reed', 'longest_train: 60 ft', ''],
    [/138 ft at 6 mph/, LAYOUTS.pair, 'reed', 'magnet: front', ''],
    [/gives a pulse of 4 ms/, LAYOUTS.two, 'reed', 'type: reed', 'type: reed, length: 0.5 in'],
    [/the run from sensor "W" is too short/, LAYOUTS.two, 'beam', '6 mph', '10 mph'],
    [/must lie wholly on the track/, LAYOUTS.two, 'beam', '510 ft', '610 ft'],
    [/the island places the road already/, `${LAYOUTS.island}, road: 300 ft`],
    [/must end at the road/, `${LAYOUTS.joint}, road: 200 ft`],
  ]) {
    it(`is refused: ${fault.source}`, () => assert.throws(() => parse(...site), fault));
  }

  for (const [rule, ...site] of [
    ['two_sensors', LAYOUTS.two],
    ['single_pulse', LAYOUTS.one_way, 'reed'],
    ['no_island', LAYOUTS.joint],
    ['early_timeout', `${LAYOUTS.pair}, overdue: 30 s`],
    ['normally_open', LAYOUTS.pair, 'beam', 'normally_closed', 'normally_open'],
  ]) {
    it(`is warned of ${rule}`, () =>
      assert.deepEqual(
        parse(...site).warnings.map((each) => /\[(\w+)\]$/.exec(each)[1]),
        [rule],
      ));
  }

  it('is sound as the manual shows it', () => {
    const [, text] = /```yaml\n(.*?)```/s.exec(readFileSync('docs/sensors.md', 'utf8'));
    assert.deepEqual(parseSite(text, 'site.yaml').warnings, []);
  });
});

describe('a train that leaves by a siding beyond the road', () => {
  it('is missed at the stick release, though the next has passed the far sensor since', () => {
    play(
      railwayOf('pair', 'beam', 'timing: { stick_release: 100 s }'),
      train(1, 'right', 'siding_at: 400 ft'),
      train(70, 'right', '', 'b'),
      'at: 140 s, until: 205 s, expect: { x.lights: off }',
      'at: 215 s, expect: { x.lights: on, x.alarm.stick_released: on }',
    );
  });
});
