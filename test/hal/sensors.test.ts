import assert from 'node:assert/strict';
import * as fc from 'fast-check';
import { createMockHal } from '../../hal/mock.ts';
import { checkWiring } from '../../tools/wiring/wiring.ts';
import { circuitOf, powerUp, wire } from '../wiring/fixtures.ts';
import { closedWires } from './contract.ts';

const INPUTS = ['T1', 'NO1', 'NC1', 'NO2', 'NC2'];
const SENSORS = INPUTS.slice(1);
const high = (pin) => ({ pin, active: 'high' });

function rigOn(board, pins) {
  const wiring = wire({ board, wiring: pins }, INPUTS);
  const { hal, standIns } = powerUp(wiring);
  const pinOf = (signal) => wiring.wires.find(({ name }) => name === signal).pin.name;
  return { hal, layout: wiring.layout, setWire: (name, closed) => standIns.setWire(pinOf(name), closed) };
}

function mockRig() {
  const layout = { inputs: [INPUTS], outputs: [] };
  const hal = createMockHal(layout, { activeLow: true, sensors: { NO1: 1, NO2: 1, NC1: 0, NC2: 0 } });
  return { hal, layout, setWire: hal.setWire };
}

const RIGS = {
  'the mock HAL': mockRig,
  'a Nucleo': () => rigOn('nucleo-f411re', { NO1: 'A0', NC1: 'B15', NO2: high('C7'), NC2: high('D2') }),
  'a Pico': () => rigOn('espruino-pico', {}),
  'an ESP32': () => rigOn('esp32-devkit', { NO1: 'D4', NC1: 'D27', NO2: high('D32'), NC2: high('D33') }),
  'an ESP32-S3': () => rigOn('waveshare-s3-8di-8ro', {}),
};

for (const [title, createRig] of Object.entries(RIGS)) {
  describe(`spot sensors on ${title}`, () => {
    let rig;
    const work = (name, isWorked) => rig.setWire(name, isWorked === name.startsWith('NO'));
    const scan = () => {
      const closed = closedWires(rig);
      assert.ok(!closed.includes('a spare bit'));
      return SENSORS.filter((name) => closed.includes(name) === name.startsWith('NO'));
    };
    beforeEach(() => {
      rig = createRig();
      for (const name of SENSORS) work(name, false);
      rig.hal.setup();
    });

    it('give one scan for a pulse that falls between two', () => {
      assert.deepEqual(scan(), []);
      for (const name of SENSORS) {
        work(name, true);
        work(name, false);
        assert.deepEqual([scan(), scan()], [[name], []]);
      }
    });

    it('read as worked whenever they have been, and never once a whole tick has passed idle', async () => {
      const move = fc.tuple(fc.constantFrom(...SENSORS), fc.boolean());
      const worked = new Set();
      const property = fc.property(fc.array(move, { maxLength: 6 }), (moves) => {
        const may = new Set(worked);
        const must = new Set();
        for (const [name, isWorked] of moves) {
          if (isWorked && !worked.has(name)) must.add(name);
          worked[isWorked ? 'add' : 'delete'](name);
          work(name, isWorked);
        }
        const seen = scan();
        for (const name of [...must, ...worked]) assert.ok(seen.includes(name), `${name} was missed`);
        for (const name of seen) assert.ok(must.has(name) || may.has(name), `${name} was made up`);
      });
      await fc.assert(property, { seed: 10, numRuns: 100, endOnFailure: true });
    });

    it('keep nothing from before a set-up, and latch no other input', () => {
      work('NO1', true);
      work('NO1', false);
      rig.hal.setup();
      rig.setWire('T1', true);
      rig.setWire('T1', false);
      assert.deepEqual([...closedWires(rig)].sort(), ['NC1', 'NC2']);
    });
  });
}

describe('wiring a spot sensor', () => {
  const faults = (hardware, inputs = INPUTS) =>
    checkWiring({ name: 'mill', hardware }, circuitOf(inputs, 3))
      .map(({ path, message }) => `${path.slice(2).join('.')}: ${message}`)
      .join('\n');
  const sensors = (count) => Array.from({ length: count }, (_, index) => `NO${index}`);

  for (const [title, hardware, fault] of [
    [
      'an expander',
      { board: 'kincony-kc868-a8', wiring: { NO1: 'inputs.P0' } },
      /on an expander.*such as D33/,
    ],
    [
      'a shared latch',
      { board: 'nucleo-f411re', wiring: { NC1: 'A6', NO1: 'B6' } },
      /NC1 has that on A6.*such as B3/,
    ],
    [
      'a pin that dips',
      { board: 'esp32-devkit', wiring: { NO1: { pin: 'D36', pull: 'external' } } },
      /dips.*such as D23/,
    ],
  ]) {
    it(`refuses ${title}, and names a pin that will do`, () => {
      const message = faults(hardware, ['NO1', 'NC1'].slice(0, Object.keys(hardware.wiring).length));
      assert.match(message, /^wiring.NO1: pin \S+ cannot catch a 10 ms pulse from NO1[^\n]*$/);
      assert.match(message, fault);
    });
  }

  it('refuses more sensors than the board can latch, though none is written down', () => {
    assert.equal(faults({ board: 'kincony-kc868-a8' }, sensors(3)), '');
    assert.match(faults({ board: 'kincony-kc868-a8' }, sensors(4)), /^board: .* from NO3; free a native pin/);
    assert.equal(faults({ board: 'nucleo-f411re' }, sensors(16)), '');
    assert.match(faults({ board: 'nucleo-f411re' }, sensors(17)), /^board: .* from NO16;/);
  });

  it('gives sensors native pins before other signals have used them up', () => {
    const hardware = { board: 'espruino-pico', expanders: { io: { chip: 'mcp23017', address: 0x20 } } };
    const { wires } = wire(hardware, sensors(8), 20);
    const pins = wires.filter(({ job }) => job === 'input').map(({ pin }) => pin.name);
    assert.equal(new Set(pins.map((pin) => /^[AB](\d+)$/.exec(pin)[1])).size, 8);
  });
});
