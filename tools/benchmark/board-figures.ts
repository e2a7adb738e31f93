// The figures counted on the emulated Cortex-M4: scans, memory, how they scale, and the estimate's fit.
import { estimate } from '../compile/estimate.ts';
import { buildImage } from '../compile/image.ts';
import { manyAtOnce, resting, type Step } from '../compile/rehearsal.ts';
import { doNothingScript, objectsScript } from './baselines.ts';
import { measureOnBoard } from './board-run.ts';
import { fromTrace, randomChanges } from './stimulus.ts';
import { plainSite, type Subject } from './subjects.ts';

const CALIBRATION_CHANGES = 200;
const FLAT_OVER_SCANS = 100_000;
/** How many of a site's scenarios are run: those that change this crossing's inputs most. */
const SCENARIOS = 4;
/** With many more elements than this, the objects baseline runs out of memory, and the board hangs. */
const MOST_OBJECTS = 135;

export function figure(value: number): string {
  return value.toLocaleString('en-US');
}

function scenarioSteps({ image: { circuit }, traces }: Subject): Step[][] {
  return traces()
    .map((trace) => fromTrace(circuit, trace))
    .sort((a, b) => b.length - a.length)
    .slice(0, SCENARIOS)
    .map((steps) => [...steps, ...resting(circuit, 40_000)]);
}

/** Instructions a scan, each beside the two baselines. */
export async function scanFigures(firmware: string, subject: Subject, changes: number): Promise<string[][]> {
  const { image } = subject;
  const { circuit } = image;
  const [{ powerUp, quiet, random, atOnce }, ...runs] = await Promise.all([
    measureOnBoard(firmware, image, {
      powerUp: resting(circuit),
      quiet: resting(circuit, 60_000),
      random: randomChanges(circuit, changes),
      atOnce: [...resting(circuit), ...manyAtOnce(circuit)],
    }),
    ...scenarioSteps(subject).map((scenario) =>
      measureOnBoard(firmware, image, { powerUp: resting(circuit), scenario }),
    ),
  ]);
  const scans = runs.reduce((sum, { scenario }) => sum + scenario.scans, 0);
  const baseline = async (script: string): Promise<string> => {
    const steps = randomChanges(circuit, 12).map((step) => ({ ...step, scans: 2 }));
    const { all } = await measureOnBoard(firmware, image, { all: steps }, { script });
    return figure(all.mean);
  };
  const baselines = [
    await baseline(await doNothingScript(image)),
    circuit.elements.length > MOST_OBJECTS ? 'too large' : await baseline(await objectsScript(image)),
  ];
  const rows: [string, number][] = [
    ['Quiet scan', quiet.least],
    ['Mean scan of a quiet minute, with the service', quiet.mean],
    [
      `Worst scan in scenarios (${figure(scans)} scans)`,
      Math.max(...runs.map(({ scenario }) => scenario.most)),
    ],
    [`Worst scan under ${figure(changes)} random changes`, random.most],
    ['Worst scan, all or many inputs changed at once', atOnce.most],
    ['Worst scan of a power-up, with setting up', powerUp.most],
  ];
  return [
    ['Instructions', 'Firmware', 'Do-nothing', 'Objects'],
    ...rows.map(([label, value]) => [label, figure(value), ...baselines]),
    ['Blocks of memory', figure(random.blocks)],
    ['Bytes of image', figure(image.code.length)],
  ];
}

export async function memoryFigures(firmware: string, { image }: Subject): Promise<string[][]> {
  const { circuit } = image;
  // Rest between the bursts lets the service finish its work, as it does between trains.
  const burst = [...randomChanges(circuit, 100), ...resting(circuit, 450_000)];
  const scans = burst.reduce((sum, step) => sum + step.scans, 0);
  const rounds = Array.from({ length: Math.ceil(FLAT_OVER_SCANS / scans) }, (_, round) => [
    `round${round}`,
    burst,
  ]);
  const costs = Object.values(
    await measureOnBoard(firmware, image, Object.fromEntries(rounds), { isCounted: false }),
  );
  return [
    [`Blocks in use, every ${figure(scans)} scans`, costs.map(({ blocks }) => figure(blocks)).join('  ')],
  ];
}

export async function boardScaling(firmware: string): Promise<string[][]> {
  const rows = [['Tracks', 'Relays and timers', 'Quiet', 'Random changes', 'Many at once', 'Blocks']];
  for (const tracks of [1, 10]) {
    const site = plainSite(1, tracks);
    const image = await buildImage(site, site.crossings[0]);
    const { circuit } = image;
    const { powerUp, random, atOnce } = await measureOnBoard(firmware, image, {
      powerUp: resting(circuit, 5000),
      random: randomChanges(circuit, 100),
      atOnce: manyAtOnce(circuit),
    });
    const relays = circuit.elements.filter(({ kind }) => kind === 'relay' || kind === 'timer').length;
    rows.push([tracks, relays, powerUp.least, random.most, atOnce.most, random.blocks].map(figure));
  }
  return rows;
}

/** What `build` estimates, beside what is measured. */
export async function calibration(firmware: string, subjects: Subject[]): Promise<string[][]> {
  const rows = [
    [
      'Crossing',
      'Code',
      'Random changes',
      'Many at once',
      'Estimate',
      'Ratio',
      'Blocks',
      'Estimate',
      'Ratio',
    ],
  ];
  for (const { label, image } of subjects) {
    const { circuit, logic } = image;
    const stimuli = {
      powerUp: resting(circuit),
      random: randomChanges(circuit, CALIBRATION_CHANGES),
      atOnce: [...resting(circuit), ...manyAtOnce(circuit)],
    };
    const { atOnce, random } = await measureOnBoard(firmware, image, stimuli);
    const { instructions, blocks } = estimate(image);
    const beside = (measured: number, estimated: number): string[] => [
      figure(measured),
      figure(estimated),
      (estimated / measured).toFixed(2),
    ];
    rows.push([
      label,
      logic.form,
      figure(random.most),
      ...beside(atOnce.most, instructions),
      ...beside(atOnce.blocks, blocks),
    ]);
  }
  return rows;
}
