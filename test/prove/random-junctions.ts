// Site files whose tracks share and part at random, with any contacts and a mix of controls.
import * as fc from 'fast-check';

const oneOf = (...values) => fc.constantFrom(...values);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const SLOTS = ['far', 'A', 'W', 'X', 'E', 'B'];
const SLOT_FT = 2000;
const each = (arbitrary) => fc.tuple(...SLOTS.map(() => arbitrary));

const reach = fc.record({ approach: oneOf(2, 1, 0), advance: fc.boolean() });

function approaches(names, west, east) {
  const [left, right] = [names.slice(3 - west.approach, 3), names.slice(4, 4 + east.approach)];
  return {
    advance_left: west.advance && west.approach > 0 ? [names[2 - west.approach]] : [],
    left,
    island: names[3],
    right,
    advance_right: east.advance && east.approach === 1 ? [names[5]] : [],
  };
}

/** Track `loop` has its own section in each slot that is `split`, and track `link` has those of either. */
export const junctionText = fc
  .record({
    split: each(fc.boolean()).filter((slots) => slots.includes(true) && slots.includes(false)),
    third: maybe(each(fc.boolean())),
    contacts: each(oneOf('both', 'both', 'none', 'normal', 'reverse')),
    insideFt: each(oneOf(0, 0, 500)),
    reaches: fc.tuple(reach, reach, maybe(reach), maybe(reach)),
    cutout: maybe(
      oneOf(
        { type: 'time', after: '30 s' },
        { type: 'key', input: 'KEY' },
        { type: 'dead_man', levers: 'HOLD', held_by: 'FOOT' },
      ),
    ),
    point: maybe(
      oneOf(
        {},
        { back_out: true },
        { signal: 'SIGNAL', signal_at: '1000 ft' },
        { signal: 'SIGNAL' },
        { restart_section: 'A' },
      ),
    ),
    slow: oneOf(false, false, true),
    more: fc.record({
      direction: oneOf('sticks', 'interlocking'),
      preemption: oneOf(undefined, undefined, 'advance'),
      bypass: oneOf(undefined, undefined, 'BYPASS'),
      timing: fc.record({ lost_train_hold: oneOf('30 s', '30 s', '0 s'), tick: oneOf('50 ms', '200 ms') }),
    }),
  })
  .map(({ split, third, contacts, insideFt, reaches, cutout, point, slow, more }) => {
    const way = (own) => SLOTS.map((slot, index) => (split[index] && own[index] ? `${slot}2` : slot));
    const ways = { main: SLOTS, loop: way(split), ...(third && { link: way(third) }) };
    const [west, east, otherWest = west, otherEast = east] = reaches;
    const entries = Object.entries(ways);
    const over = entries.map(([name, names], index) => [
      name,
      index === 1 ? approaches(names, otherWest, otherEast) : approaches(names, west, east),
    ]);
    const ground = entries.map(([name, names], index) => [
      name,
      {
        max_speed: '5 mph',
        sections: names.map((section) => ({ name: section, length: `${SLOT_FT} ft` })),
        points: index === 0 ? [{ name: 'P', at: '10 ft' }] : [],
      },
    ]);
    const turnouts = SLOTS.slice(1).flatMap((slot, before) => {
      if (split[before] === split[before + 1]) return [];
      const atFt = (before + 1) * SLOT_FT + (split[before] ? 1 : -1) * insideFt[before];
      return {
        name: `T${slot}`,
        normal: 'main',
        reverse: 'loop',
        at: `${atFt} ft`,
        contacts: contacts[before],
      };
    });
    const crossing = {
      tracks: Object.fromEntries(over),
      cutouts: cutout ? [{ ...cutout, track: 'main' }] : [],
      control_points: point ? [{ point: 'P', ...point }] : [],
      speed_selection:
        slow && west.approach === 2 ? [{ timing_section: 'far', sections: ['A'], slow_after: '300 s' }] : [],
      ...more,
    };
    return JSON.stringify({ tracks: Object.fromEntries(ground), turnouts, crossings: { x: crossing } });
  });
