import assert from 'node:assert/strict';
import * as fc from 'fast-check';
import { BOARDS } from '../../boards/index.ts';
import { InputError } from '../../tools/reader/problem.ts';
import { halModule } from '../../tools/wiring/hal-source.ts';
import { wiringCsv, wiringRows, wiringText } from '../../tools/wiring/table.ts';
import { assignedEntries, checkWiring } from '../../tools/wiring/wiring.ts';
import { circuitOf, wire } from './fixtures.ts';

const check = (hardware) => checkWiring({ name: 'mill', hardware }, circuitOf(['WT', 'XT', 'mill.test'], 3));
const nucleo = { board: 'nucleo-f411re' };
const esp32 = { board: 'esp32-devkit' };
const card = { board: 'kincony-kc868-a8' };
const withChip = (chip, address = 0x20) => ({ ...nucleo, expanders: { io: { chip, address } } });

describe('checking the wiring', () => {
  const refusals = [
    ['a misspelt board', { board: 'nucleo-f411' }, 'board', /did you mean "nucleo-f411re"/],
    [
      'a misspelt signal, even with no board',
      { wiring: { tset: 'A0' } },
      'wiring.tset',
      /did you mean "test"/,
    ],
    [
      'a signal wired under both its names',
      { ...nucleo, wiring: { test: 'A0', 'mill.test': 'A1' } },
      'wiring.mill.test',
      /already/,
    ],
    [
      'a pin that is not there',
      { ...nucleo, wiring: { WT: 'B11' } },
      'wiring.WT',
      /unknown pin "B11" on nucleo/,
    ],
    [
      'a pin of an undeclared expander',
      { ...nucleo, wiring: { WT: 'io.P1' } },
      'wiring.WT',
      /add "io" to "expanders"/,
    ],
    [
      'one pin in two spellings',
      { ...esp32, wiring: { WT: 'gpio4', XT: '4' } },
      'wiring.XT',
      /D4 is used twice, for WT and XT/,
    ],
    [
      'a pin that the bus needs',
      { ...withChip('pcf8574'), wiring: { WT: 'PB9' } },
      'wiring.WT',
      /twice.*sda/,
    ],
    ['a flash pin', { ...esp32, wiring: { WT: 'D6' } }, 'wiring.WT', /flash memory/],
    ['the console', { ...nucleo, wiring: { out1: 'A2' } }, 'wiring.out1', /console/],
    ['an output on an input-only pin', { ...esp32, wiring: { out1: 'D34' } }, 'wiring.out1', /input only/],
    ['an input that would float', { ...esp32, wiring: { WT: 'D34' } }, 'wiring.WT', /no pull resistor/],
    [
      'a pull on an output',
      { ...esp32, wiring: { out1: { pin: 'D4', pull: 'external' } } },
      'wiring.out1',
      /only an input/,
    ],
    [
      'an input that a pull-up would close',
      { ...withChip('mcp23017'), wiring: { WT: { pin: 'io.A0', active: 'high' } } },
      'wiring.WT',
      /open wire/,
    ],
    ['an input on GPB7', { ...withChip('mcp23017'), wiring: { WT: 'io.GPB7' } }, 'wiring.WT', /output only/],
    [
      'an active-high coil on a PCF8574',
      { ...withChip('pcf8574'), wiring: { out1: { pin: 'io.P0', active: 'high' } } },
      'wiring.out1',
      /starts high/,
    ],
    ['an input on a relay', { ...card, wiring: { WT: 'relays.P0' } }, 'wiring.WT', /Relay 1/],
    [
      'a heartbeat on an expander',
      { ...card, wiring: { heartbeat: 'relays.P0' } },
      'wiring.heartbeat',
      /microcontroller itself/,
    ],
    [
      'a heartbeat that pulses at boot',
      { ...esp32, wiring: { heartbeat: 'D14' } },
      'wiring.heartbeat',
      /pulses at boot/,
    ],
    [
      'a heartbeat with a polarity',
      { ...esp32, wiring: { heartbeat: { pin: 'D4', active: 'low' } } },
      'wiring.heartbeat',
      /no polarity/,
    ],
    [
      'no heartbeat',
      { ...nucleo, wiring: { heartbeat: 'none' } },
      'wiring.heartbeat',
      /cannot be left unwired/,
    ],
    [
      'a vital output left unwired',
      { ...nucleo, wiring: { out1: 'none' } },
      'wiring.out1',
      /cannot be left unwired/,
    ],
    ['an 8-bit address', withChip('mcp23017', 0x40), 'expanders.io.address', /0x20-0x27/],
    [
      "the address of the board's own chip",
      { ...withChip('pcf8574', 0x24), ...card },
      'expanders.io.address',
      /io and relays are both/,
    ],
    [
      'two chips at one address',
      { ...card, expanders: { relays: { address: 0x39 }, inputs: { address: 0x39 } } },
      'expanders.inputs.address',
      /both/,
    ],
    [
      'an expander with no chip',
      { ...card, expanders: { relay: { address: 0x39 } } },
      'expanders.relay',
      /relays and inputs/,
    ],
    [
      'another chip in place of a built-in one',
      { ...card, expanders: { relays: { chip: 'tca9554' } } },
      'expanders.relays.chip',
      /built into/,
    ],
    [
      'pins with no I2C behind them',
      { ...nucleo, i2c: { sda: 'B9', scl: 'B10' } },
      'i2c',
      /sda B3 with scl B10/,
    ],
    ['one pin for the whole bus', { ...esp32, i2c: { sda: 'D4', scl: 'D4' } }, 'i2c.scl', /twice/],
    [
      'expanders on Linux',
      { ...withChip('pcf8574'), board: 'espruino-linux' },
      'expanders',
      /no working I2C/,
    ],
  ];
  for (const [title, hardware, place, message] of refusals) {
    it(`refuses ${title}`, () => {
      const problems = check(hardware);
      assert.deepEqual(
        problems.map(({ severity, path }) => [severity, path.join('.')]),
        [['error', `crossings.mill.${place}`]],
      );
      assert.match(problems[0].message, message);
    });
  }

  it('tells every fault at once', () => {
    assert.equal(check({ ...esp32, wiring: { WT: 'D6', QT: 'D4', out1: 'D35' } }).length, 3);
  });

  it('warns of an active-high relay on a pin that is pulled up at boot', () => {
    const problems = check({ ...esp32, wiring: { out1: { pin: 'D18', active: 'high' } } });
    assert.deepEqual(
      problems.map(({ severity }) => severity),
      ['warning'],
    );
  });

  it("lets a card's chips swap addresses, and a site go without a board", () => {
    assert.deepEqual(
      check({ ...card, expanders: { relays: { address: 0x22 }, inputs: { address: 0x24 } } }),
      [],
    );
    assert.deepEqual(check({}), []);
  });
});

describe('assigning pins', () => {
  const pinsOf = ({ wires, heartbeat }) => [heartbeat, ...wires].map(({ pin }) => pin.name);

  it('gives each signal a fit pin of its own, the same once written down, or says what to add', async () => {
    const sizes = [fc.integer({ min: 1, max: 60 }), fc.integer({ min: 1, max: 30 })];
    await fc.assert(
      fc.property(
        fc.constantFrom(...BOARDS.filter(({ i2c }) => i2c)),
        ...sizes,
        ({ name: board }, inputs, outputs) => {
          const hardware = { board, expanders: {} };
          try {
            wire(hardware, inputs, outputs);
          } catch (error) {
            assert.ok(error instanceof InputError);
            for (const [, name, chip, address] of error.message.matchAll(
              /(io\d): \{ chip: (\w+), address: (\w+)/g,
            )) {
              hardware.expanders[name] = { chip, address: Number(address) };
            }
            if (/pcf8574/.test(error.message)) return;
          }
          const first = wire(hardware, inputs, outputs);
          assert.equal(new Set(pinsOf(first)).size, inputs + outputs + 1);
          const second = wire({ ...hardware, wiring: assignedEntries(first) }, inputs, outputs);
          assert.deepEqual(
            [second.assigned, pinsOf(second), second.layout],
            [[], pinsOf(first), first.layout],
          );
        },
      ),
      { seed: 1, numRuns: 150 },
    );
  });

  it('keeps a pin that is given, and leaves out an output marked none', () => {
    const wiring = wire({ ...nucleo, wiring: { T3: 'A10', out3: 'none' } });
    assert.deepEqual(pinsOf(wiring), ['B3', 'B5', 'B4', 'B10', 'A8', 'A10']);
    assert.deepEqual(wiring.layout.outputs, [['mill.out1', 'mill.out2']]);
    assert.deepEqual(Object.keys(assignedEntries(wiring)), ['heartbeat', 'out1', 'out2', 'T1', 'T2']);
  });

  it("takes no input on a pin that the Waveshare's memory-card slot or transceivers may pull", () => {
    for (const pin of ['D2', 'D21', 'D47', 'D48'])
      assert.throws(
        () => wire({ board: 'waveshare-s3-8di-8ro', wiring: { T1: pin } }, 1, 1),
        /cannot be an input: it is wired to the/,
      );
  });

  it("takes no active-high input on a KinCony card's pulled-up terminals", () => {
    for (const board of ['kincony-kc868-a8', 'kincony-kc868-a16'])
      assert.throws(
        () => wire({ board, wiring: { T1: { pin: 'D33', active: 'high' } } }, 1, 1),
        /cannot be active high: it may be pulled up on the card/,
      );
  });

  it("uses a card's relays and opto inputs first, with their own polarity", () => {
    const { wires } = wire({ board: 'waveshare-s3-8di-8ro' }, 1, 1);
    assert.deepEqual(
      wires.map(({ pin, active }) => [pin.terminal, active]),
      [
        ['Relay 1', 'high'],
        ['DI1', 'low'],
      ],
    );
  });

  it('uses the last pin of a full board', () => {
    assert.equal(pinsOf(wire(nucleo, 38, 2)).length, 41);
    assert.throws(() => wire(nucleo, 39, 2), /no pin left for T39.*mcp23017.*\(out2\) to "none"/);
  });

  it('tells apart signals whose short names clash', () => {
    const wiring = wire(nucleo, ['test', 'mill.test', 'heartbeat'], 1);
    assert.deepEqual(Object.keys(assignedEntries(wiring)), [
      'heartbeat',
      'out1',
      'test',
      'mill.test',
      'mill.heartbeat',
    ]);
  });

  it('asks for a board, and refuses to build on a fault', () => {
    assert.throws(() => wire({}), /mill has no board; add "board:".*esp32-devkit/);
    assert.throws(() => wire({ ...esp32, wiring: { T1: 'D6' } }), /crossings.mill.wiring.T1: .*flash/);
  });
});

describe('the HAL module', () => {
  it('holds only the drivers in use, on the bus that the pins select', () => {
    const imports = (wiring) => [...halModule(wiring).matchAll(/import \{ (\w+)/g)].map(([, name]) => name);
    assert.deepEqual(imports(wire(withChip('tca9554'))), ['gpioOutputs', 'gpioInputs', 'stm32Hal']);
    assert.deepEqual(imports(wire(card)), ['i2cBus', 'pcf8574', 'espruinoHal']);
    const moved = wire({ ...withChip('tca9554'), i2c: { sda: 'B3', scl: 'B10' }, wiring: { T1: 'io.P0' } });
    assert.match(halModule(moved), /stm32Bus\(I2C2, B3, B10\), tca9554\(I2C2, 0x20/);
  });
});

describe('the wiring table', () => {
  const wiring = { 'W,T': { pin: 'D34', pull: 'external' }, '007': 'io.P1', out3: 'none' };
  const rows = wiringRows(wire({ ...withChip('pcf8574'), ...esp32, wiring }, ['W,T', '007', '=A1'], 3));
  const row = (signal) => rows.find((candidate) => candidate.signal === signal);

  it('puts a load that must work when the controller is dead on a back contact', () => {
    assert.match(row('mill.out1').contact, /^back \(NC\)/);
    assert.match(row('mill.out2').contact, /^front \(NO\)/);
    assert.equal(row('007').contact, 'front contact of the track relay, closed while 007 reads clear');
  });

  it('shows the resistor to fit, the bus, and what is left unwired', () => {
    assert.match(row('W,T').note, /10 kΩ from D34 to 3.3 V/);
    assert.deepEqual([row('i2c sda').pin, row('mill.out3').pin], ['D21', 'none']);
    assert.match(wiringText(rows), /^007 +input +io\.P1 +pcf8574 at 0x20 +active low +front/m);
  });

  it('puts a second rank of relays behind a card, and feeds that from the heartbeat', () => {
    const [heartbeat, first] = wiringRows(wire(card));
    assert.match(heartbeat.contact, /feed the COM terminals of the card's relays/);
    assert.match(first.contact, /^back \(NC\) contact of a cabinet relay/);
    assert.match(first.note, /^heartbeat supply to COM of Relay 1, and its NO to the cabinet relay's coil$/);
    assert.match(
      wiringRows(wire({ board: 'kincony-kc868-a16' }))[0].contact,
      /supply terminals of the card's outputs/,
    );
    assert.match(row('heartbeat').contact, /feed the relay modules' coil supply \(JD-VCC\)$/);
  });

  it("gives a flasher a solid-state relay, and warns of wear where a card's relay works it", () => {
    const flasher = (hardware) => {
      const wiring = wire(hardware);
      wiring.wires[0].element.flash = 'a';
      return wiringRows(wiring)[1];
    };
    assert.match(flasher(card).note, /Relay 1 wears out in about 33 hours .* solid-state/);
    for (const hardware of [nucleo, { board: 'kincony-kc868-a16' }]) {
      assert.match(flasher(hardware).contact, /^back \(NC\) contact of a solid-state relay/);
      assert.doesNotMatch(flasher(hardware).note, /wears/);
    }
  });

  it('keeps names as text in a spreadsheet', () => {
    for (const start of ['"W,T",input', "'007,input", "'=A1,input"])
      assert.ok(wiringCsv(rows).includes(`\r\n${start}`));
  });
});
