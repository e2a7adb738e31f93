// Measures a script on the emulated board, through a series of named stimuli.
import { outputsOf } from '../../firmware/circuits/circuit.ts';
import { createMockHal } from '../../hal/mock.ts';
import { wordOf } from '../../hal/word.ts';
import { bundle } from '../compile/bundle.ts';
import { loadFirmware } from '../compile/host.ts';
import type { Image } from '../compile/image.ts';
import { minify } from '../compile/minify.ts';
import type { Step } from '../compile/rehearsal.ts';
import { importLine } from '../package-root.ts';
import { cabinetOf } from '../wiring/cabinet.ts';
import type { WiredPort } from '../wiring/wiring.ts';
import { DATA_ADDRESS, runOnQemu } from './qemu.ts';
import type { Plan, Reading, RigPort } from './rig.ts';

/** Instructions a scan, over one stimulus. */
export interface Cost {
  least: number;
  most: number;
  mean: number;
  scans: number;
  /** Variable blocks in use afterward. */
  blocks: number;
}

function rigPort({ wires, expander }: WiredPort): RigPort {
  const activeLow = wordOf(wires, ({ active }) => active === 'low');
  return { pins: expander ? wires.map((wire) => wire && wire.pin.name) : [], activeLow, isNative: !expander };
}

/** A scan that failed would be cheap, so the count stands only if the board drove what the host drives. */
function requireSameOutputs({ circuit, wiring }: Image, steps: Step[], readings: number[][]): void {
  const hal = createMockHal(wiring.layout);
  loadFirmware(circuit, wiring.layout).start(hal);
  // Setting up takes real time on the board, which can move a flasher's edges by one scan.
  const flashing = new Set(outputsOf(circuit).flatMap(({ name, flash }) => (flash ? [name] : [])));
  const steady = wiring.layout.outputs.map((names) => wordOf(names, (name) => !flashing.has(name)));
  steps.forEach(({ scans, closed }, step) => {
    for (const name of wiring.layout.inputs.flat()) if (name !== null) hal.setWire(name, closed.has(name));
    hal.advance(scans * circuit.tickMs);
    const [host, board] = [[...hal.energised], readings[step].slice(3)].map((words) =>
      words.map((word, port) => word & steady[port]).join(),
    );
    if (host !== board)
      throw new Error(`${circuit.crossing}: at ${hal.timeS} s the board drove ${board} and the host ${host}`);
  });
}

interface Options {
  /** A baseline, to stand in for the image's own code. */
  script?: string;
  /** False to measure memory alone. */
  isCounted?: boolean;
}

/** The stimuli run one after another. */
export async function measureOnBoard<Name extends string>(
  firmware: string,
  image: Image,
  stimuli: Record<Name, Step[]>,
  { script = image.code, isCounted = true }: Options = {},
): Promise<Record<Name, Cost>> {
  const { wiring, circuit } = image;
  const parts = Object.entries<Step[]>(stimuli);
  const steps = parts.flatMap(([, each]) => each);
  let soFar = 0;
  const ends = parts.map(([, each]) => (soFar += each.length));
  const plan: Plan = {
    cabinet: cabinetOf(wiring),
    inputs: wiring.ports.inputs.map(rigPort),
    outputs: wiring.ports.outputs.map(rigPort),
    tickS: circuit.tickMs / 1000,
    stepsAddress: DATA_ADDRESS,
    steps: steps.length,
    weighAt: ends,
    isCounted,
  };
  const rig = await bundle({
    entry: `
      ${importLine('rig', 'tools/benchmark/rig.ts')}
      ${importLine('createStandIns', 'hal/stand-ins.ts')}
      rig(${JSON.stringify(plan)}, ${wiring.bus ? 'createStandIns' : 'undefined'});`,
  });
  // As in the loader that `flash` writes, the script runs from Storage and in the global scope.
  const run = 'var MEASURE=RIG.prepare();eval(require("Storage").read("subject"));MEASURE()';
  const boot = `${minify(`(function(){${rig}})()`)}try{${run}}catch(error){RIG.fail(error)}`;
  const data = steps.flatMap(({ scans, closed }) => [
    scans,
    ...wiring.layout.inputs.map((names) => wordOf(names, (name) => closed.has(name))),
  ]);
  const readings = await runOnQemu<Reading>(
    firmware,
    { '.bootcde': boot, subject: script },
    Int32Array.from(data),
  );

  const counts = readings.filter((reading) => Array.isArray(reading));
  const weights = readings.flatMap((reading) => ('blocks' in reading ? [reading.blocks] : []));
  if (script === image.code) requireSameOutputs(image, steps, counts);
  const costs = parts.map(([name, each], index): [string, Cost] => {
    const own = counts.slice(ends[index] - each.length, ends[index]);
    const scans = each.reduce((sum, step) => sum + step.scans, 0);
    const least = Math.min(...own.map((count) => count[0]));
    const most = Math.max(...own.map((count) => count[1]));
    const mean = Math.round(own.reduce((sum, count) => sum + count[2], 0) / scans);
    return [name, { least, most, mean, scans, blocks: weights[index] }];
  });
  return Object.fromEntries(costs) as Record<Name, Cost>;
}
