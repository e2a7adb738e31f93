// Both forms of the generated code, under the scan loop, against the plain meaning of their circuit.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

import * as fc from 'fast-check';
import { coilsOf, inputsOf, outputsOf } from '../../firmware/circuits/circuit.ts';
import { crossingCircuit } from '../../firmware/circuits/crossing.ts';
import { ALARM_BITS } from '../../firmware/runtime/alarm-bits.ts';
import { startScan } from '../../firmware/runtime/scan.ts';
import { createMockHal } from '../../hal/mock.ts';
import { packedLayout } from '../../tools/wiring/layout.ts';
import { isUpIn, placesOf } from '../../tools/compile/state-map.ts';
import { loadSite, parseSite } from '../../tools/site/load.ts';
import { SITE_FILES } from '../example-sites.ts';
import { anyCircuit } from './odd-circuits.ts';
import { FORMS, programOf } from './programs.ts';
import { solveEverything } from './solve-everything.ts';

const moves = fc.array(
  fc.record({
    flips: fc.array(fc.nat(), { maxLength: 3 }),
    backToNormal: fc.nat(9).map((draw) => draw === 0),
    scans: fc.constantFrom(1, 1, 2, 3, 25, 45, 130),
    stallMs: fc.constantFrom(0, 0, 0, 0, 0, 0, 350, 1500),
  }),
  { minLength: 25, maxLength: 25 },
);

/** Cuts every delay to a few seconds, so that short runs reach the end of each timer. */
function hurried(circuit) {
  const elements = circuit.elements.map((element) =>
    element.kind === 'timer' && element.delayMs > 2000
      ? { ...element, delayMs: 2000 + (element.delayMs % 4100) }
      : element,
  );
  return { ...circuit, elements };
}

const loaded = new WeakMap();

/** A controller in each form, on a mock of its own. */
function powerUp(circuit, activeLow) {
  const layout = packedLayout(circuit);
  if (!loaded.has(circuit))
    loaded.set(
      circuit,
      FORMS.map((form) => ({ form, ...programOf(circuit, layout, form) })),
    );
  return loaded.get(circuit).map(({ form, program, map }) => {
    const hal = createMockHal(layout, { activeLow });
    return { form, hal, controller: startScan(hal, program), places: placesOf(map) };
  });
}

function compare(circuit, steps) {
  const controllers = powerUp(circuit, steps[0].scans > 1);
  const reference = solveEverything(circuit);
  const [inputs, coils, outputs] = [inputsOf(circuit), coilsOf(circuit), outputsOf(circuit)];
  const normal = () => new Map(inputs.map(({ name, closedWhen }) => [name, closedWhen === 0]));
  let closed = normal();
  let nowMs = 0;
  let wasLate = false;
  let alarms = 0;

  const checkScan = ({ form, hal, controller, places }) => {
    hal.timeS = nowMs / 1000;
    hal.scan();
    const words = controller.words();
    const wrongRelay = coils.find(
      ({ name }) => isUpIn(words[places.get(name).word], places.get(name)) !== reference.isUp(name),
    );
    const wrongOutput = outputs.find(({ name, flash, energisedWhen }) => {
      const flashes = flash && reference.isUp(name) === (energisedWhen === 1);
      return !name.endsWith('.alarm') && !flashes && hal.isEnergised(name) !== reference.isUp(name);
    });
    const wrongAlarms = (controller.alarms & ~ALARM_BITS.scan_overrun) !== alarms;
    const wrong = (wrongRelay ?? wrongOutput)?.name ?? (wrongAlarms && 'an alarm');
    if (wrong) assert.fail(`${wrong} differs at ${nowMs} ms in the ${form} form`);
  };

  for (const { flips, backToNormal, scans, stallMs } of steps) {
    if (backToNormal) closed = normal();
    for (const { name } of flips.map((draw) => inputs[draw % inputs.length]))
      closed.set(name, !closed.get(name));
    for (const { hal } of controllers) for (const [name, value] of closed) hal.setWire(name, value);
    for (let scan = 0; scan < scans; scan++) {
      const late = scan === 0 && stallMs > 0 && nowMs > 0;
      const gapMs = circuit.tickMs + (late ? stallMs : 0);
      nowMs += gapMs;
      const unseen = inputs.filter(({ role }) => late && role === 'point').map(({ name }) => [name, true]);
      const credit = { at_most: gapMs, at_least: wasLate && gapMs <= 500 ? gapMs : circuit.tickMs };
      reference.scan([...closed, ...unseen], credit);
      wasLate = late;
      for (const { name, alarm } of coils) if (alarm && reference.isUp(name)) alarms |= ALARM_BITS[alarm];
      controllers.forEach(checkScan);
    }
  }
}

/** Set FORM_RUNS to 100, say, for a search a hundred times as long. */
const EFFORT = Number(process.env.FORM_RUNS ?? 1);

function check(circuits, someMoves, { seed, numRuns }) {
  const property = fc.property(circuits, someMoves, (circuit, steps) => compare(circuit, steps));
  return fc.assert(property, { seed, numRuns: numRuns * EFFORT });
}

describe('both forms of the generated code', function () {
  this.timeout(this.timeout() * EFFORT);

  for (const file of SITE_FILES) {
    it(`give every relay of ${file} the state that solving everything gives`, async () => {
      for (const crossing of loadSite(file).site.crossings)
        await check(fc.constant(hurried(crossingCircuit(crossing))), moves, { seed: 1, numRuns: 1 });
    });
  }

  for (const name of ['ET.TP, ET', 'word1', '1,2']) {
    it(`do the same with a section called "${name}"`, async () => {
      const text = readFileSync('test/contract/single.site.yaml', 'utf8').replaceAll('WT', `"${name}"`);
      const circuit = hurried(crossingCircuit(parseSite(text, 'renamed').site.crossings[0]));
      await check(fc.constant(circuit), moves, { seed: 1, numRuns: 3 });
    });
  }

  it('do the same for approaches of twelve sections, each with a cut-out', async () => {
    const [left, right] = ['W', 'E'].map((side) => Array.from({ length: 12 }, (_, at) => side + at));
    const sections = [...left, 'X', ...right].map((name) => ({ name, length: '100 ft' }));
    const timed = [...left.slice(0, -1), ...right.slice(1)];
    const cutouts = [
      { type: 'key', track: 'main', input: 'KEY' },
      ...timed.map((name) => ({ type: 'time', sections: [name], after: '60 s' })),
    ];
    const entry = {
      tracks: { main: { max_speed: '20 mph', sections } },
      crossings: { long: { tracks: { main: { left, island: 'X', right } }, cutouts } },
    };
    const circuit = hurried(crossingCircuit(parseSite(JSON.stringify(entry), 'long').site.crossings[0]));
    await check(fc.constant(circuit), moves, { seed: 1, numRuns: 2 });
  });

  it('do the same for arbitrary equations', () => check(anyCircuit, moves, { seed: 2, numRuns: 60 }));
});
