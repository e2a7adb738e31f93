// Site files that mix every control at random, with settings from end to end of their ranges.
import * as fc from 'fast-check';

const oneOf = (...values) => fc.constantFrom(...values);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const upTo = (maxLength, arbitrary) => fc.array(arbitrary, { maxLength, size: 'max' });
const numbered = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}${index}`);

function track(name) {
  const reach = fc.record({ approach: oneOf(1, 2, 0, 3), advance: oneOf(0, 0, 1) });
  return fc.tuple(reach, reach).chain(([west, east]) => {
    const left = numbered(`${name}W`, west.approach);
    const right = numbered(`${name}E`, east.approach);
    const advance_left = numbered(`${name}A`, west.approach && west.advance);
    const advance_right = numbered(`${name}B`, east.approach && east.advance);
    const line = [`${name}far`, ...advance_left, ...left, `${name}X`, ...right, ...advance_right];
    const approaches = [...left, ...right];
    const ifApproach = (make, otherwise) => (approaches.length > 0 ? make() : fc.constant(otherwise));
    const masked = () => ({
      sections: fc.subarray(approaches, { minLength: 1 }),
      lamp: maybe(oneOf('white', 'red')),
    });
    const cutout = () =>
      fc.oneof(
        fc.record({
          type: oneOf('time'),
          ...masked(),
          after: oneOf('5 s', '30 s', '60 min'),
          treadle: maybe(oneOf(`${name}T`)),
        }),
        fc.record({
          type: oneOf('key', 'button'),
          ...masked(),
          input: oneOf(`${name}K`, 'KEY'),
          hold: oneOf('50 ms', '2 s', '60 s'),
        }),
        fc.record({ type: oneOf('switch'), ...masked(), input: oneOf(`${name}SW`) }),
        fc.record({
          type: oneOf('dead_man'),
          ...masked(),
          levers: fc.constant([`${name}L`, 'HOLD']),
          held_by: oneOf(['FOOT'], ['FOOT', 'HAND']),
        }),
      );
    const lever = fc.record({
      name: oneOf(`${name}lever`),
      track: oneOf(name),
      release: fc.boolean(),
      lamps: fc.boolean(),
      door: maybe(oneOf('DOOR')),
      lock: maybe(oneOf('lock')),
    });
    const point = fc
      .record({
        point: oneOf(`${name}P`),
        timeout: oneOf('5 s', '64 s', '30 min'),
        train_gap: oneOf('1 s', '2 min'),
        back_out: fc.boolean(),
        signal: maybe(oneOf('SIGNAL')),
        restart_section: maybe(oneOf(...line.slice(0, line.indexOf(`${name}X`)))),
        waiting_start: oneOf('signal', 'section'),
      })
      .map((entry) =>
        entry.signal && entry.restart_section ? entry : { ...entry, waiting_start: 'signal' },
      );
    const slow = fc.integer({ min: 1, max: Math.max(1, left.length) }).map((count) => ({
      timing_section: line[line.indexOf(left[0]) - 1],
      sections: left.slice(0, count),
      slow_after: '30 s',
    }));
    return fc.record({
      name: fc.constant(name),
      ground: fc.constant({
        max_speed: '5 mph',
        sections: line.map((section) => ({ name: section, length: '2000 ft' })),
        points: [{ name: `${name}P`, at: '10 ft' }],
        treadles: [{ name: `${name}T`, at: '2100 ft' }],
      }),
      entry: oneOf('0 s', left.length > 0 && right.length > 0 ? '0 s' : '10 s').map((island_hold) => ({
        advance_left,
        left,
        island: `${name}X`,
        right,
        advance_right,
        island_hold,
      })),
      cutouts: ifApproach(() => upTo(3, cutout()), []),
      levers: ifApproach(() => upTo(1, lever), []),
      control_points: upTo(1, point),
      speed_selection: left.length > 0 ? upTo(1, slow) : fc.constant([]),
    });
  });
}

const gates = upTo(
  3,
  fc.oneof(
    fc.record({ type: oneOf('entrance', 'sidewalk'), motor: oneOf('none', 'up', 'up_down') }),
    fc.constant({ type: 'exit' }),
  ),
).map((others) => [
  { name: 'g', motor: 'up' },
  ...others.map((gate, index) => ({ name: `g${index}`, ...gate })),
]);

const crossing = fc.record({
  direction: oneOf('sticks', 'interlocking'),
  gates: fc.option(gates, { nil: [] }),
  bell: oneOf('until_down', 'continuous', 'down_and_up'),
  timing: fc.record({
    prewarn: oneOf('3 s', '30 s', '100 s'),
    pickup_delay: oneOf('0.5 s', '2 s', '30 s'),
    lost_train_hold: oneOf('30 s', '0 s', '0.5 s', '120 s'),
    stick_release: oneOf('1 min', '60 min'),
    second_train_hold: oneOf('0 s', '30 s'),
    tick: oneOf('10 ms', '50 ms', '70 ms'),
  }),
  preemption: maybe(oneOf('simultaneous', 'advance')),
  starts: upTo(
    1,
    fc.record({
      type: oneOf('key', 'lever'),
      inputs: oneOf(['START'], ['START', 'SIDING']),
      stick: oneOf('0 s', '30 s'),
      track: maybe(oneOf('one')),
    }),
  ),
  restarts: upTo(1, oneOf('RESTART', 'START')),
  bypass: maybe(oneOf('BYPASS')),
  out_of_service: upTo(
    1,
    fc.record({ input: oneOf('WORKS'), track: oneOf('one'), lapse: oneOf('1 h', '23 h') }),
  ),
  mail_truck: maybe(
    oneOf({}, { held_by: 'FOOT' }).map((more) => ({
      gate: 'g',
      track: 'one',
      button: 'MAIL',
      lever: 'HOLD',
      ...more,
    })),
  ),
  repeaters: upTo(
    1,
    fc.record({ name: oneOf('sign'), follows: oneOf('lights', 'lamp_a', 'lamp_b', 'bell') }),
  ),
  panel: upTo(1, fc.record({ name: oneOf('lamp'), shows: oneOf('warning', 'islands') })),
});

/** The text of a site file. `check` accepts many of them. */
export const siteText = fc.tuple(crossing, track('one'), maybe(track('two'))).map(([entry, ...given]) => {
  const tracks = given.filter(Boolean);
  const byName = (key) => Object.fromEntries(tracks.map((each) => [each.name, each[key]]));
  const lists = ['cutouts', 'levers', 'control_points', 'speed_selection'].map((key) => [
    key,
    tracks.flatMap((each) => each[key]),
  ]);
  return JSON.stringify({
    tracks: byName('ground'),
    crossings: { x: { ...entry, tracks: byName('entry'), ...Object.fromEntries(lists) } },
  });
});
