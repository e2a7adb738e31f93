import assert from 'node:assert/strict';
import * as fc from 'fast-check';
import { formatDuration, parseQuantity } from '../../tools/reader/quantity.ts';

describe('quantities', () => {
  for (const [dimension, value, forms] of [
    [
      'time',
      5000,
      ['5 s', '5s', '5 seconds', '5 SEC.', '5\u00a0s', '5,000 ms', '5e3 ms', '+5.0 s', ' 05 s '],
    ],
    ['time', 64_000, ['1 min 4 s', '1min4s', '1 minute and 4 seconds', '1 min, 4 s']],
    ['time', 1100, ['1.1 s']],
    ['time', 90_000_000, ['25 h', '1 day 1 hr']],
    ['length', 1800, ['1,800 ft', '1 800 feet', "1800'", '600 yd', '548.64 m', '0.54864 km']],
    ['length', 5.5, ['5 ft 6 in', `5'6"`]],
    ['speed', 44, ['30 mph', '30 MPH', '30 m.p.h.', '30 miles per hour', '48.28032 km/h', '13.4112 m/s']],
  ]) {
    it(`reads ${forms[0]} however it is written`, () => {
      for (const form of forms) assert.ok(Math.abs(parseQuantity(form, dimension) - value) < 1e-9, form);
    });
  }

  for (const [written, dimension, cause] of [
    ['5', 'time', /no unit/],
    ['1 min 4', 'time', /no unit/],
    ['1,5 s', 'time', /comma .* ambiguous.*"1\.5 s"/],
    ['0,500 s', 'time', /ambiguous/],
    ['1.800 m', 'length', /ambiguous; write 1\.8 or 1800/],
    ['1.800,5 m', 'length', /cannot read the number/],
    ['5 m', 'time', /is a length, but a time is needed/],
    ['5 secnds', 'time', /did you mean "seconds"/],
    ['-5 s', 'time', /negative/],
    ['10-15 s', 'time', /not a time/],
    ['1:04', 'time', /not a time/],
    ['10 s 15 s', 'time', /large to small/],
    ['20 mph 5 km/h', 'speed', /not a speed/],
    ['1e999 s', 'time', /too large/],
  ]) {
    it(`refuses ${written} with its cause`, () =>
      assert.throws(() => parseQuantity(written, dimension), cause));
  }

  it('reads back any time that it writes', async () => {
    await fc.assert(
      fc.property(fc.nat(), (ms) => parseQuantity(formatDuration(ms), 'time') === ms),
      { seed: 1 },
    );
  });
});
