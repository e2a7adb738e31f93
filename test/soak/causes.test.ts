// Each cause of a short warning or a late gate, shown by the move that it names.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { loadRailway } from '../../tools/simulate/railway.ts';
import { loadSite } from '../../tools/site/load.ts';
import { CREW_RULES, crewRulesOf } from '../../tools/site/crew-rules.ts';
import { SENSOR_CREW_RULES } from '../../tools/site/sensor-crew-rules.ts';
import { Lookout } from '../../tools/soak/judge/lookout.ts';
import { startCalls } from '../../tools/soak/judge/starts.ts';
import { loadSite } from '../../tools/site/load.ts';
import { caseSite, double, junction, verdictOnSteps } from './railways.ts';

function train(at, track, heading, more = '', name = 'a') {
  const speed = more.includes('speed') ? '' : `speed: ${track === 'main' ? 20 : 10} mph,`;
  const length = more.includes('length') ? '' : 'length: 60 ft,';
  return `at: ${at} s, train: { name: ${name}, track: ${track}, heading: ${heading}, ${speed} ${length} ${more} }`;
}
const standing = train(1, 'main', 'right', 'stop_at: 1400 ft');
const go = (at) => `at: ${at} s, move: { train: a }`;
const lost = (at, section) => `at: ${at} s, until: 200 s, fault: { ${section}: lost_shunt }`;

const MOVES = {
  no_approach: [train(1, 'lead', 'left')],
  out_of_siding: [train(1, 'main', 'right', 'from_siding: 1200 ft')],
  reversed_receding: [train(1, 'main', 'right', 'stop_at: 1800 ft'), 'at: 90 s, reverse: a'],
  taken_for_receding: [
    train(1, 'main', 'right', 'siding_at: 1850 ft'),
    train(60, 'main', 'left', 'from_siding: 2300 ft', 'b'),
  ],
  joined_mask: [
    train(1, 'main', 'left', 'stop_at: 1950 ft'),
    train(70, 'main', 'left', '', 'b'),
    'at: 75 s, remove: a',
  ],
  time_cutout: [train(1, 'main', 'left', 'stop_at: 2000 ft'), go(80)],
  contact_cutout: [standing, 'at: 60 s, until: 63 s, set: { KEY: on }', go(90)],
  dead_man: [standing, 'at: 60 s, until: 120 s, set: { HOLD: on, FOOT: on }', go(90)],
  lever_at_stop: [standing, 'at: 60 s, set: { L.start: on }', 'at: 61 s, set: { L.stop: on }', go(90)],
  bypass: [standing, 'at: 60 s, until: 120 s, set: { mill.door_open: on, BYPASS: on }', go(90)],
  out_of_service: [
    'at: 1 s, set: { mill.door_open: on }',
    'at: 5 s, set: { WORKS: on }',
    train(20, 'main', 'right'),
  ],
  sped_up: [train(1, 'main', 'right', 'speed: 10 mph'), 'at: 40 s, move: { train: a, speed: 20 mph }'],
  mistimed: ['at: 1 s, until: 60 s, fault: { TT: broken_wire }', train(20, 'main', 'right')],
  shunt_outlasted_hold: [standing, lost(50, 'BT'), go(110)],
  shunt_never_called: [lost(0, 'AT'), train(1, 'main', 'right')],
  hold_ended: [standing, lost(50, 'BT'), 'at: 55 s, reboot: mill', go(150)],
  point_failed: ['at: 0 s, until: 100 s, fault: { P.a: broken_wire }', train(1, 'lead', 'right')],
  point_timed_out: [train(1, 'lead', 'right', 'stop_at: 500 ft'), go(120)],
  point_backed_out: [
    train(1, 'lead', 'right', 'stop_at: 500 ft'),
    train(35, 'lead', 'left', 'from_siding: 300 ft', 'b'),
    go(60),
  ],
  point_call_taken: [
    train(1, 'lead', 'right', 'stop_at: 500 ft'),
    'at: 45 s, until: 50 s, fault: { LT: broken_wire }',
    go(70),
  ],
  reversed_inside_point: [
    train(1, 'lead', 'right', 'stop_at: 800 ft'),
    'at: 60 s, move: { train: a, heading: left, stop_at: 400 ft }',
    'at: 120 s, reverse: a',
  ],
  signal_at_stop: ['at: 0 s, until: 100 s, set: { HOME: on }', train(1, 'lead', 'right')],
  gate_unpowered: [
    'at: 0 s, until: 100 s, fault: { mill.north.above_45: broken_wire }',
    train(1, 'main', 'left', 'from_siding: 2230 ft'),
  ],
  mail_truck: [
    train(1, 'main', 'right', 'stop_at: 1505 ft'),
    'at: 60 s, until: 100 s, set: { MAIL: on, MAIL_LEVER: on }',
    'at: 90 s, move: { train: a, heading: left, stop_at: 1439 ft }',
    'at: 91 s, reverse: a',
  ],
  island_shunt: [
    train(1, 'main', 'right', 'stop_at: 1505 ft'),
    lost(60, 'XT'),
    'at: 61 s, until: 64 s, set: { KEY: on }',
    'at: 100 s, move: { train: a, heading: left, stop_at: 1439 ft }',
    'at: 100.1 s, set: { RESTART: on }',
    'at: 101 s, reverse: a',
  ],
  gate_jammed: ['at: 0 s, until: 100 s, fault: { mill.south: jammed }', train(1, 'main', 'right')],
};

describe('the causes that soak gives', () => {
  const railway = loadRailway(junction);

  it('a train at line speed needs none, from either side or past a control point', () => {
    for (const move of [train(1, 'main', 'right'), train(1, 'main', 'left'), train(1, 'lead', 'right')]) {
      const { shortfalls, violations, history } = verdictOnSteps(railway, [move]);
      assert.deepEqual([history.arrivals.length, shortfalls, violations], [1, [], []]);
    }
  });

  for (const [cause, steps] of Object.entries(MOVES)) {
    it(CREW_RULES[cause].move, () => {
      const { shortfalls, violations } = verdictOnSteps(railway, steps);
      assert.deepEqual(violations, []);
      assert.equal(shortfalls.at(-1)?.cause, cause);
    });
  }

  it('a train whose wheels barely touch a control point has come out of a siding', () => {
    const steps = [train(1.01, 'lead', 'right', 'from_siding: 210.98 ft, length: 20 ft')];
    const { shortfalls, violations } = verdictOnSteps(railway, steps);
    assert.deepEqual([shortfalls.map(({ cause }) => cause), violations], [['out_of_siding'], []]);
  });

  it('a train that draws back off the island and comes on again has reversed inside its point', () => {
    const steps = [
      train(1, 'lead', 'right', 'stop_at: 605 ft'),
      'at: 50 s, move: { train: a, heading: left, stop_at: 500 ft }',
      'at: 100 s, reverse: a',
    ];
    assert.deepEqual(
      verdictOnSteps(railway, steps).shortfalls.map(({ cause }) => cause),
      ['reversed_inside_point'],
    );
  });

  it('a stall excuses the half second that it costs an approach with no margin', () => {
    const tight = loadRailway({
      ...junction,
      crossings: [{ ...junction.crossings[0], requiredWarningMs: 30_680 }],
    });
    const steps = [train(1, 'main', 'left'), 'at: 0.95 s, until: 2 s, fault: { mill: stalled }'];
    const { shortfalls, violations } = verdictOnSteps(tight, steps);
    assert.deepEqual([shortfalls.map(({ cause }) => cause), violations], [['stall'], []]);
  });

  it('a section may time out if a follower came a scan too soon for it to be masked as receding', () => {
    const { site } = loadSite(fileURLToPath(new URL('../../sites/memphis', import.meta.url)));
    const steps = [
      train(1.398, 'southward', 'left', 'speed: 11.2 mph, length: 129 ft'),
      train(98.501, 'southward', 'left', 'speed: 14.8 mph, length: 145 ft', 'b'),
    ];
    assert.deepEqual(verdictOnSteps(loadRailway(site), steps).violations, []);
  });

  it('a train above line speed has none, even beside a fault and a key that did not touch it', () => {
    const { violations } = verdictOnSteps(railway, [
      train(10, 'main', 'right', 'speed: 60 mph'),
      lost(0, 'DT'),
      'at: 1 s, until: 60 s, set: { KEY: on }',
    ]);
    assert.deepEqual(
      violations.map(({ check }) => check),
      ['short_warning'],
    );
  });

  it('have crew rules, of which a site needs those that its equipment calls for', () => {
    const causesOf = ({ crossings }) => crewRulesOf(crossings).map(({ cause }) => cause);
    assert.deepEqual(
      causesOf(junction),
      Object.keys(CREW_RULES).filter((cause) => !(cause in SENSOR_CREW_RULES) && cause !== 'route_set_late'),
    );
    assert.ok(causesOf(double).includes('contact_cutout') && !causesOf(double).includes('point_failed'));
  });

  it('take a shunt of one scan for a glitch, however close behind a train it comes', () => {
    const railway = loadRailway(double);
    const readings = (atS) => {
      const steps = ['at: 1 s, until: 10 s, set: { 2AT: on }'];
      steps.push(`at: ${atS} s, until: ${atS + 0.05} s, fault: { 2AT: inverted }`);
      return new Lookout(verdictOnSteps(railway, steps).history, double.crossings[0]).reads('2AT').length;
    };
    assert.deepEqual([readings(10.05), readings(11), readings(13)], [1, 1, 1]);
  });

  it('know a train out of a siding, though a glitch hides its first scan', () => {
    const steps = [
      'at: 1 s, train: { name: t, track: main, heading: left, speed: 15 mph, length: 76 ft, from_siding: 1144 ft }',
      'at: 1 s, until: 1.05 s, fault: { ET: inverted }',
    ];
    const { violations, shortfalls } = verdictOnSteps(loadRailway(caseSite('masks')), steps);
    assert.deepEqual([violations, shortfalls.map(({ cause }) => cause)], [[], ['out_of_siding']]);
  });

  it('owe no warning for a start of two contacts until both have been seen closed', () => {
    const steps = ['at: 1 s, set: { A_SIDING: on }', 'at: 5 s, until: 9 s, set: { ELM_DOWN: on }'];
    steps.push('at: 5 s, until: 5.05 s, fault: { A_SIDING: inverted }', 'at: 10 s, set: { A_SIDING: off }');
    const { history, violations } = verdictOnSteps(loadRailway(loadSite('sites/cortland').site), steps);
    const elm = history.railway.site.crossings.find(({ name }) => name === 'elm');
    const start = elm.starts.find(({ inputs }) => inputs.includes('A_SIDING'));
    assert.deepEqual([violations, startCalls(new Lookout(history, elm), start)[0].fromMs], [[], 5050]);
  });

  it('are each in the manual', () => {
    const manual = readFileSync(new URL('../../docs/soak.md', import.meta.url), 'utf8');
    assert.deepEqual(
      Object.keys(CREW_RULES).filter((cause) => !manual.includes(`\`${cause}\``)),
      [],
    );
  });
});
