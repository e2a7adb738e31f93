// What is proved is what runs: the prover's model against the generated, minified code, scan by scan.
import assert from 'node:assert/strict';
import * as fc from 'fast-check';
import { inputsOf } from '../../firmware/circuits/circuit.ts';
import { crossingCircuit } from '../../firmware/circuits/crossing.ts';
import { createMockHal } from '../../hal/mock.ts';
import { loadFirmware } from '../../tools/compile/host.ts';
import { packedLayout } from '../../tools/wiring/layout.ts';
import { isUpIn, placesOf } from '../../tools/compile/state-map.ts';
import { modelCircuit } from '../../tools/prove/circuit-model.ts';
import { Logic } from '../../tools/prove/engine/logic.ts';
import { TimedMachine } from '../../tools/prove/engine/machine.ts';
import { specify } from '../../tools/prove/spec/properties.ts';
import { groundOf, traffic } from '../../tools/prove/traffic.ts';
import { alarmsOf } from '../../tools/simulate/railway.ts';
import { loadSite } from '../../tools/site/load.ts';
import { SITE_FILES } from '../example-sites.ts';

/** Cuts each delay to a second or two, off the tick, so that a test can sit through every scan of it. */
function hurried(circuit) {
  const elements = circuit.elements.map((element) =>
    element.delayMs > 300 ? { ...element, delayMs: 300 + (element.delayMs % 1310) } : element,
  );
  return { ...circuit, elements };
}

function agree(plan, circuit) {
  const logic = new Logic();
  const model = modelCircuit(logic, circuit);
  const spec = specify(logic, plan, model.observed);
  const layout = packedLayout(circuit);
  const firmware = loadFirmware(circuit, layout);
  const places = placesOf(firmware.map);
  const lastScan = [...traffic(spec, groundOf(spec), 1)].at(-1);

  const play = (lane) => {
    const machine = new TimedMachine(logic);
    machine.lanesInUse = 1;
    const holds = (fact) => (machine.values[fact] & 1) === 1;
    const hal = createMockHal(layout);
    const controller = firmware.start(hal);
    const values = new Map(inputsOf(circuit).map(({ name }) => [name, spec.restsOn.has(name) ? 1 : 0]));

    for (const { changes, scans } of lastScan.runOf(lane)) {
      for (const [name, value] of changes) values.set(name, value);
      for (const { name, closedWhen } of inputsOf(circuit)) {
        hal.setWire(name, values.get(name) === closedWhen);
        machine.set(logic.input(name), values.get(name));
      }
      for (let scan = 0; scan < Math.min(scans, 40); scan++) {
        hal.timeS = (machine.nowMs[0] += circuit.tickMs) / 1000;
        hal.scan();
        machine.scan();
        const words = controller.words();
        const wrong = circuit.elements.filter(({ name, kind, energisedWhen, flash }) => {
          if (isUpIn(words[places.get(name).word], places.get(name)) !== holds(model.elements.get(name)))
            return true;
          const isOn = kind === 'output' && holds(model.observed.get(name));
          return (
            kind === 'output' &&
            !(flash && isOn) &&
            isOn !== (hal.isEnergised(name) === (energisedWhen === 1))
          );
        });
        const alarms = alarmsOf(plan.name).filter(
          ([name, bit]) => ((controller.alarms & bit) !== 0) !== holds(model.observed.get(name)),
        );
        if (wrong.length + alarms.length === 0) continue;
        assert.fail(
          `${plan.name} differs at ${machine.nowMs[0]} ms: ${wrong.map(({ name }) => name)} ${alarms}`,
        );
      }
    }
  };
  return fc.assert(fc.property(fc.nat(31), play), { seed: 3, numRuns: 3 });
}

describe("the prover's model", () => {
  for (const file of SITE_FILES) {
    it(`gives every relay, output and alarm of ${file} the state that the firmware does`, async () => {
      for (const plan of loadSite(file).site.crossings) await agree(plan, hurried(crossingCircuit(plan)));
    });
  }
});
