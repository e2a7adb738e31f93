// Judges whether a crossing fits its board's tick, memory and storage, and chooses the form of its code.
import type { Circuit } from '../../firmware/circuits/circuit.ts';
import { crossingCircuit } from '../../firmware/circuits/crossing.ts';
import { InputError } from '../reader/problem.ts';
import type { Crossing, Site } from '../site/site.ts';
import { resolveWiring, type Wiring } from '../wiring/wiring.ts';
import { BLOCK_BYTES, estimate, type Costed } from './costs.ts';
import { generate, RECORDED_CHANGES, type Generated } from './generate.ts';

export { estimate };

/** Left for the serial line's buffers and for the interpreter's own passing values. */
export const SPARE_BLOCKS = 300;
/** A change takes a word and a time in the ring. */
const CHANGE_BYTES = 8;
const LEAST_CHANGES = 250;
/** The runtime and every driver, for judging a crossing whose image has not been built. */
const RUNTIME_BYTES = 12_000;
/**
 * Script is refused only when its bound is this many ticks, so that every tick which the first release allowed still
 * builds. Short of that it has a warning. The bound counts contacts that Espruino passes over, the scan loop keeps
 * true time through a scan of two ticks and errs toward warning beyond, and `flash` watches for an overrun.
 */
const MOST_SCRIPT_TICKS = 3;

/** As much of an image as its fit depends on. */
interface Fitted extends Costed {
  circuit: Circuit;
  code?: string;
}

interface Misfit {
  /** What is wrong, and what to change. */
  text: string;
  /** Otherwise it may well fit. */
  isRefused: boolean;
}

function figure(value: number): string {
  return Math.ceil(value).toLocaleString('en-US');
}

function misfitsOf(image: Fitted): Misfit[] {
  const { circuit, wiring, code, logic } = image;
  const {
    name,
    family,
    variableBlocks = Infinity,
    usualBlocks = variableBlocks,
    storageBytes,
  } = wiring.board;
  const { scanMs = 0, blocks } = estimate(image);
  const isScript = logic.form === 'script';
  const smaller = 'give the crossing fewer tracks, sections, cut-outs or expanders';
  const misfits: Misfit[] = [];
  const add = (isRefused: boolean, fault: string): void => {
    const text = `crossing ${circuit.crossing} ${isRefused ? 'does' : 'may'} not fit ${name}: ${fault}`;
    misfits.push({ text, isRefused });
  };

  if (scanMs > circuit.tickMs) {
    const tick = `timing: { tick: ${Math.ceil(scanMs / 10) * 10} ms }`;
    const faster = !isScript ? '' : family === 'stm32' ? ', set "code: auto"' : ', choose an STM32 board';
    add(
      !isScript || scanMs > MOST_SCRIPT_TICKS * circuit.tickMs,
      `its worst scan could take ${figure(scanMs)} ms of a ${circuit.tickMs} ms tick; set "${tick}"${faster}, or ${smaller}`,
    );
  }
  const needed = blocks + SPARE_BLOCKS;
  if (needed > Math.min(usualBlocks, variableBlocks)) {
    const isRefused = needed > variableBlocks;
    const room = isRefused
      ? `${figure(variableBlocks)} blocks of memory`
      : `${figure(usualBlocks)} blocks of memory that it usually has`;
    add(
      isRefused,
      `it would need about ${figure(needed)} of the ${room}; choose a larger board, or ${smaller}`,
    );
  }
  const bytes = code?.length ?? logic.source.length + RUNTIME_BYTES;
  if (bytes > storageBytes) {
    add(
      code !== undefined || !isScript,
      `its ${figure(bytes)} bytes exceed the ${figure(storageBytes)} of storage; choose a larger board, or ${smaller}`,
    );
  }
  return misfits;
}

/** On a board whose memory is usually scarce, the recorder gives up as much of its ring as the crossing needs. */
function scriptFor(circuit: Circuit, wiring: Wiring): Generated {
  const { usualBlocks = Infinity, family } = wiring.board;
  const logic = generate(circuit, wiring.layout, 'script');
  const lackingBytes =
    (estimate({ wiring, logic }).blocks + SPARE_BLOCKS - usualBlocks) * BLOCK_BYTES[family];
  if (lackingBytes <= 0) return logic;
  const changes = RECORDED_CHANGES - 50 * Math.ceil(lackingBytes / CHANGE_BYTES / 50);
  return generate(circuit, wiring.layout, 'script', Math.max(changes, LEAST_CHANGES));
}

/** An STM32 has native code, unless the site asks for script or the board has room for that alone. */
export function logicFor(crossing: Crossing, circuit: Circuit, wiring: Wiring): Generated {
  const script = (): Generated => scriptFor(circuit, wiring);
  if (wiring.board.family !== 'stm32' || crossing.hardware.code === 'compact') return script();
  const fits = (logic: Generated): boolean =>
    !misfitsOf({ circuit, wiring, logic }).some(({ isRefused }) => isRefused);
  const native = generate(circuit, wiring.layout, 'native');
  return fits(native) ? native : ([script()].find(fits) ?? native);
}

/** A line for each way in which a crossing does not, or may not, fit its board. No image is built. */
export function fitWarnings({ crossings }: Site): string[] {
  return crossings
    .filter(({ hardware }) => hardware.board !== undefined)
    .flatMap((crossing) => {
      try {
        const circuit = crossingCircuit(crossing);
        const wiring = resolveWiring(crossing, circuit);
        return misfitsOf({ circuit, wiring, logic: logicFor(crossing, circuit, wiring) }).map(
          ({ text }) => text,
        );
      } catch (error) {
        if (error instanceof InputError) return [error.message];
        throw error;
      }
    });
}

/** Returns the estimate in words, with any warning, or throws an InputError that says what to change. */
export function requireFit(image: Fitted): string {
  const { circuit, wiring, logic } = image;
  const misfits = misfitsOf(image);
  if (misfits.some(({ isRefused }) => isRefused))
    throw new InputError(misfits.map(({ text }) => text).join('\n'));

  const { instructions, scanMs, blocks } = estimate(image);
  const usualBlocks = wiring.board.usualBlocks ?? wiring.board.variableBlocks;
  const time = scanMs === undefined ? '' : `, ${figure(scanMs)} ms of the ${circuit.tickMs} ms tick`;
  const room = usualBlocks === undefined ? '' : ` of ${figure(usualBlocks)}`;
  return [
    `estimated worst scan ${figure(Math.ceil(instructions / 1e4) * 1e4)} instructions${time}; memory ${figure(blocks)}${room} blocks; ${logic.form} code`,
    ...(logic.changes < RECORDED_CHANGES
      ? [`  memory is short, so the recorder keeps the last ${logic.changes} changes`]
      : []),
    ...misfits.map(({ text }) => `  warning: ${text}`),
  ].join('\n');
}
