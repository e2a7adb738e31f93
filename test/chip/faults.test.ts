import assert from 'node:assert/strict';
import * as fc from 'fast-check';
import { crossingCircuit } from '../../firmware/circuits/crossing.ts';
import { flashImage } from '../../tools/device/flash.ts';
import { LOADER_FILE } from '../../tools/device/stored.ts';
import { parseSite } from '../../tools/site/load.ts';
import { assignedEntries, resolveWiring } from '../../tools/wiring/wiring.ts';
import { isWarning, QUIET, SINGLE } from '../device/cabinets.ts';
import { STORAGE } from './nucleo.ts';
import { chipWorkshop, describeChip } from './workshop.ts';

/** Its pins are written down, with the island and a gate's hold-clear on the expander. */
function withExpander(chip, [input, output]) {
  const source = `${SINGLE}    expanders: { io: { chip: ${chip}, address: 0x20 } }\n`;
  const [crossing] = parseSite(source, 'site.yaml').site.crossings;
  const native = assignedEntries(resolveWiring(crossing, crossingCircuit(crossing)));
  return `${source}    wiring: ${JSON.stringify({ ...native, XT: `io.${input}`, 'north.hold_clear': `io.${output}` })}\n`;
}
const MCP23017 = withExpander('mcp23017', ['A0', 'B7']);

describeChip('faults', () => {
  const shop = chipWorkshop();
  const flash = ({ cabinet, image }) =>
    cabinet.plugIn((port) => flashImage(image, { port, progress: QUIET, patienceMs: 60_000 }));
  const isClear = (cabinet) => cabinet.value('mill.lights') === 0 && cabinet.value('mill.north.up') === 1;

  /** Cuts the power as a word of flash is programmed, the first time that `isDue` says so. */
  function cutPower(chip, isDue) {
    const stop = chip.on('program', () => {
      if (!isDue()) return;
      stop();
      chip.interrupt(() => chip.powerOff());
    });
  }

  it('a power cut during an upload leaves the crossing in warning, and the next upload succeeds', async () => {
    const rig = await shop.cabinet();
    const { cabinet, chip } = rig;
    let words = 0;
    const isInLoader = () => {
      const storage = chip.peek(STORAGE.address, STORAGE.bytes);
      return storage.includes(LOADER_FILE) && storage.includes('eval(', storage.indexOf(LOADER_FILE));
    };
    cabinet.act('door_open on', 'test on', 7);
    for (const isDue of [() => ++words === 500, () => ++words % 16 === 0 && isInLoader()]) {
      cutPower(chip, isDue);
      await assert.rejects(flash(rig), /did not finish/);
      chip.powerUp();
      const beats = chip.beatsMs.length;
      cabinet.act(5);
      assert.deepEqual([isWarning(cabinet), chip.beatsMs.length], [true, beats]);
    }
    await flash(rig);
    cabinet.act('test off', 20);
    assert.ok(isClear(cabinet));
  });

  it('a power cut at each word of a journal entry loses no train, before or after', async () => {
    const { cabinet, chip, image, log } = await shop.cabinet();
    const train = ['train main right', 95];
    cabinet.act(20, ...train, 'door_open on');
    for (let cutAt = 1; cutAt < image.description.entryCells; cutAt++) {
      let words = 0;
      cutPower(chip, () => ++words === cutAt);
      cabinet.act('test on', 2);
      assert.equal(chip.isPowered, false);
      chip.powerUp();
    }
    cabinet.act('test off', 'door_open off', 20, ...train);
    chip.powerUp();
    cabinet.act(1);
    assert.equal((await log()).trains.length, 2);
  });

  it('a missing expander keeps the crossing in warning, and the board can still be asked why', async () => {
    const { cabinet, chip, alarms } = await shop.cabinet(MCP23017);
    chip.expanders.io.present = false;
    cabinet.act(8);
    assert.deepEqual([isWarning(cabinet), chip.beatsMs], [true, []]);
    assert.ok((await alarms()).includes('bus_fault'));
    chip.expanders.io.present = true;
    cabinet.act(20);
    assert.ok(isClear(cabinet));

    chip.expanders.io.present = false;
    cabinet.act(0.6);
    assert.ok(isWarning(cabinet));
    cabinet.act(4);
    assert.ok((await alarms()).includes('bus_fault'));
  });

  it('firmware whose expander is missing says so as it is flashed', async () => {
    const rig = await shop.cabinet(MCP23017, { blank: true });
    rig.chip.expanders.io.present = false;
    rig.cabinet.act('door_open on', 'test on', 1);
    const { alarms } = await flash(rig);
    assert.ok(alarms.some(({ alarm }) => alarm === 'bus_fault'));
  });

  for (const [name, source] of [
    ['mcp23017', MCP23017],
    ['pcf8574', withExpander('pcf8574', ['P0', 'P1'])],
    ['tca9554', withExpander('tca9554', ['P0', 'P1'])],
  ]) {
    it(`a ${name} that a reset leaves holding the bus is clocked free`, async () => {
      const { cabinet, chip } = await shop.cabinet(source);
      cabinet.act(1);
      let isReading = false;
      const stop = chip.on('select', (_, reads) => void (isReading = reads === 1));
      while (!isReading) chip.run(0.02);
      stop();
      chip.run(0.04);
      chip.reset();
      assert.ok(chip.stuckClocks > 0);
      cabinet.act(15);
      assert.deepEqual([isClear(cabinet), chip.watchdogResets], [true, 0]);
    });
  }

  it('a bus that sticks in service brings the warning, and is freed if clocking can free it', async () => {
    const { cabinet, chip, alarms } = await shop.cabinet(MCP23017);
    cabinet.act(15);
    chip.stuckClocks = 5;
    cabinet.act(0.6);
    assert.ok(isWarning(cabinet));
    cabinet.act(20);
    assert.ok(isClear(cabinet));

    chip.stuckClocks = Infinity;
    cabinet.act(6);
    assert.ok(isWarning(cabinet));
    assert.ok((await alarms()).includes('bus_fault'));
  });

  it('a flood on the serial line, from power-up on, delays no scan and hides no train', async () => {
    const { cabinet, chip, image, log, alarms } = await shop.cabinet();
    const scraps = fc.oneof(
      fc.constantFrom('\x03', '\x03\x03', '\x10reset()\n', '\x11', '\x13', 'U0000000000000000\n'),
      fc.uint8Array().map((bytes) => Buffer.from(bytes).toString('latin1')),
    );
    const second = (await fc.sample(scraps, { seed: 11, numRuns: 400 })).join('').slice(0, 960);
    for (let seconds = 0; seconds < 90; seconds++) {
      chip.type(second);
      cabinet.act(...(seconds === 15 ? ['train main right', 1] : [1]));
      if (seconds === 45) assert.equal(cabinet.value('mill.north.down'), 1);
    }
    assert.ok(chip.longestGapMs() < 2 * image.circuit.tickMs, `${chip.longestGapMs()} ms between scans`);
    assert.ok(isClear(cabinet));
    cabinet.act(20);
    assert.deepEqual([(await log()).trains.length, await alarms()], [1, []]);
  });

  for (const hertz of [17_000, 47_000]) {
    it(`a hang brings the warning, and a watchdog at ${hertz / 1000} kHz restarts the board`, async () => {
      const setUp = 'setTimeout(function(){for(;;);},15000)';
      const { cabinet, chip, alarms } = await shop.cabinet(SINGLE, { setUp });
      chip.watchdogHz = hertz;
      cabinet.act(14.5);
      assert.deepEqual([isClear(cabinet), chip.watchdogResets], [true, 0]);
      cabinet.act(1.5);
      assert.ok(isWarning(cabinet));
      while (!chip.watchdogResets && cabinet.nowMs < 20_500) cabinet.tick();
      assert.equal(chip.watchdogResets, 1);
      assert.ok(chip.runToBeat(1000));
      assert.deepEqual(await alarms(), ['unexpected_restart']);
    });
  }
});
