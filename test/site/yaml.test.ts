import assert from 'node:assert/strict';
import * as fc from 'fast-check';
import { parse, stringify } from 'yaml';
import { assertLines, crossingOf, DOUBLE, errorsOf, road, SINGLE, siteOf } from './sites.ts';

describe('reading a file', () => {
  it('tells every fault at once, in the order of the file', () => {
    const text = SINGLE.replace('prewarn: 5 s', 'prewran: 5 s, gate_rise: 5, pickup_delay: 1 h')
      .replace('[WT]', '[WTT]')
      .replace('ET, length: 900', 'ET, length: 200')
      .replace('until_down', 'untildown');
    assertLines(
      errorsOf(`${text}    wiring: { WT: A0, XT: A0, ET: A13 }\n`),
      /^site\.yaml:13:22: unknown section "WTT"; did you mean "WT"\?$/,
      /^site\.yaml:13:40: the right approach .* too short/,
      /^site\.yaml:15:11: .*did you mean "until_down"/,
      /^site\.yaml:16:15: unknown key "prewran"; did you mean "prewarn"\?$/,
      /^site\.yaml:16:40: "5" has no unit/,
      /^site\.yaml:16:57: "1 h" is out of range; use 0\.5 s to 30 s$/,
      /^site\.yaml:17:\d+: .*A0/,
      /^site\.yaml:17:\d+: .*A13/,
    );
  });

  it('tells one slip once, and not what follows from it', () => {
    assertLines(errorsOf(SINGLE.replace('100 ft', '100')), /:7:29: "100" has no unit/);
    assertLines(errorsOf(SINGLE.replace(', length: 100 ft', '')), /:7:9: "length" is missing/);
    assertLines(errorsOf(SINGLE.replace('max_speed', 'max_sped')), /:4:5: unknown key/);
    assertLines(errorsOf(SINGLE.replace('    max_speed: 20 mph\n', '')), /:3:3: "max_speed" is missing/);
  });

  it('keeps the place of a fault that comes after a refused entry', () => {
    const text = `${SINGLE}    cutouts:\n      - { type: tiem }\n      - { type: key, track: mian, input: K }\n`;
    assertLines(errorsOf(text), /:18:17: .*did you mean "time"/, /:19:29: unknown track "mian"/);
  });

  for (const [slip, from, to, cause] of [
    ['a tab', '    bell', '\tbell', /:15:1: a tab/],
    ['a non-breaking space', '    bell', '\u00a0   bell', /:15:1: a non-breaking/],
    ['a non-breaking space after a colon', 'bell: ', 'bell:\u00a0', /:15:10: a non-breaking/],
    ['a Markdown fence', 'name: Mill', '```yaml\nname: Mill', /:1:1: .*Markdown fence/],
    ['a duplicate key', 'timing:', 'bell: continuous\n    timing:', /:16:5: duplicate key "bell"/],
    ['a decimal comma', '5 s', '4,5 s', /:16:24: the comma in "4,5 s" is ambiguous/],
    ['a missing space', 'prewarn: ', 'prewarn:', /:16:15: .*space after the colon/],
    ['a figure left blank', '5 s', '', /:16:15: "prewarn" has no value/],
    ['a comma in plain text', 'bell: until_down', 'repeaters: { name: a, b }', /:15:27: .*comma in quotes/],
    ['an unclosed brace', '900 ft }', '900 ft', /:7:7: not valid YAML/],
    ['a second document', '5 s }', '5 s }\n---', /:17:1: a second document/],
    ['an alias with no anchor', 'until_down', '*bell', /:15:11: no anchor &bell/],
    ['an empty file', SINGLE, '# soon\n', /:1:1: the file is empty/],
  ]) {
    it(`gives the line and cause of ${slip}`, () => assertLines(errorsOf(SINGLE.replace(from, to)), cause));
  }

  it('reads a thousands comma inside braces', () => {
    const { sections } = siteOf(SINGLE.replaceAll('900 ft', '1,800 ft')).tracks[0];
    assert.deepEqual(
      sections.map((section) => section.lengthFt),
      [1800, 100, 1800],
    );
  });

  it('keeps names that look like numbers as written, and in their order', () => {
    const site = siteOf(
      DOUBLE.replace(/\bone\b/g, '2')
        .replace(/\btwo\b/g, '1')
        .replaceAll('1AT', '007')
        .replaceAll('1BT', '1e3')
        .replaceAll('1XT', '1.10')
        .replaceAll('1CT', 'no'),
    );
    assert.deepEqual(
      site.tracks.map((track) => track.name),
      ['2', '1', 'spur'],
    );
    const [{ name, left, island, right }] = site.crossings[0].tracks;
    assert.deepEqual([name, left, island, right], ['2', ['007', '1e3'], '1.10', ['no', '1DT']]);
  });

  it('takes the names of JavaScript internals as plain names', () => {
    const crossing = crossingOf(SINGLE.replaceAll('main', '__proto__').replace('mill:', 'constructor:'));
    assert.deepEqual([crossing.name, crossing.tracks[0].name], ['constructor', '__proto__']);
    assertLines(errorsOf(`${SINGLE}__proto__: { name: x }\n`), /unknown key "__proto__"/);
  });

  it('matches an accent however it was typed', () => {
    const text = SINGLE.replace('name: WT', 'name: Cafe\u0301 <b>').replace('[WT]', '[Caf\u00e9 <b>]');
    assert.deepEqual(crossingOf(text).tracks[0].left, ['Caf\u00e9 <b>']);
  });

  it('takes yes and true for on', () => {
    const release = (word) =>
      crossingOf(road(`levers: { name: L, track: main, release: ${word} }`)).levers[0].release;
    assert.deepEqual(['on', 'Yes', 'TRUE', 'off', 'no', 'false'].map(release), [
      true,
      true,
      true,
      false,
      false,
      false,
    ]);
  });

  it('takes a key with nothing under it as an empty list', () => {
    assert.deepEqual(crossingOf(`${SINGLE}    cutouts:\n    wiring:\n`).cutouts, []);
  });

  it('lets one crossing borrow the settings of another', () => {
    const text = `${SINGLE.replace('mill:', 'mill: &mill')}  lane:\n    <<: *mill\n    bell: continuous\n`;
    const lane = siteOf(text).crossings[1];
    assert.deepEqual([lane.timing.prewarnMs, lane.bell], [5000, 'continuous']);
  });

  it('refuses a file past a limit', () => {
    const doubling = Array.from(
      { length: 20 },
      (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(2)}${'x, '.repeat(50)}]`,
    );
    const crossings = Array.from(
      { length: 250 },
      (_, n) => `  c${n}: { tracks: { main: { island: XT } } }\n`,
    );
    assertLines(errorsOf(`a0: &a0 x\n${doubling.join('\n')}`), /more than 500000 values/);
    assertLines(errorsOf('a: &a [*a]'), /alias inside its own anchor/);
    assertLines(errorsOf(SINGLE + '#'.repeat(2e6)), /limit of 2 MB/);
    assertLines(errorsOf(SINGLE + crossings.join('')), /251 crossings is past the limit/);
    assertLines(errorsOf(SINGLE.replace('north,', 'g,'.repeat(1000))), /limit is 1000 entries/);
    assert.equal(siteOf(SINGLE + crossings.slice(1).join('')).crossings.length, 250);
  });

  it('answers any damaged site with placed errors, never a crash', async () => {
    const rich = road(
      'gates: [north, { name: out, type: exit }]',
      'cutouts: [{ type: time, sections: [B], after: 60 s, treadle: TI }, { type: key, track: main, input: K }]',
      'speed_selection: [{ timing_section: A, sections: [B], slow_after: 20 s }]',
      'control_points: [{ points: [near, east], signal: H }, { point: far, restart_section: D }]',
      'mail_truck: { gate: north, track: main, button: M, lever: ML }',
      'panel: [{ name: p, sections: [A] }]',
      'board: nucleo-f411re',
      'wiring: { X: A0, lights: { pin: A1 } }',
    );
    assert.deepEqual(errorsOf(rich), []);
    const slots = (node) =>
      Object.entries(node).flatMap(([key, value]) => [
        [node, key],
        ...(value && typeof value === 'object' ? slots(value) : []),
      ]);
    const junk = fc.constantFrom(
      undefined,
      null,
      '',
      'X',
      'B',
      'S',
      'far',
      'spur',
      '1 ft',
      '1 s',
      [],
      {},
      ['X'],
      [[]],
    );
    const original = parse(rich);
    const damage = fc.array(fc.tuple(fc.nat(), junk), { minLength: 1, maxLength: 3 });
    await fc.assert(
      fc.property(damage, (edits) => {
        const site = structuredClone(original);
        const all = slots(site);
        for (const [pick, value] of edits) all[pick % all.length][0][all[pick % all.length][1]] = value;
        for (const line of errorsOf(stringify(site))) {
          assert.match(line, /^site\.yaml:\d+:\d+: .+; .+/);
          assert.doesNotMatch(line, /NaN|undefined|\\u0000|Invalid input/);
        }
      }),
      { seed: 1, numRuns: 100 },
    );
  });
});
