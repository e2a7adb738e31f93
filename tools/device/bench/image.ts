// Builds a bench image, and loads it into a board's RAM.
import { crc32 } from 'node:zlib';
import { wordOf } from '../../../hal/word.ts';
import { BLOCK_BYTES, estimate } from '../../compile/costs.ts';
import { bundleWithScan, finish, type Image } from '../../compile/image.ts';
import { importLine } from '../../package-root.ts';
import { sensesTrains } from '../../simulate/railway.ts';
import type { Wire } from '../../wiring/wiring.ts';
import { greetStarting } from '../flash.ts';
import type { Progress } from '../flash.ts';
import type { Prompt } from '../prompt.ts';
import type { Session } from '../protocol.ts';
import { identityOf, replyBytesOf } from '../../compile/service-plan.ts';

const CHUNK_BYTES = 720;
/** The bench's own code takes this many blocks fewer than the journal and the service do, less room to work in. */
const LIGHTER_BLOCKS = 50;

export interface BenchProgram {
  limitMs: number;
  /** Steps as in firmware/runtime/bench-codes.ts. With none at all, the image holds no crossing logic. */
  script?: number[];
}

export async function buildBenchImage(
  { circuit, wiring, checksum, logic }: Image,
  { limitMs, script }: BenchProgram,
): Promise<string> {
  const ports = wiring.ports.inputs.map(({ wires }) => {
    const bits = (counts: (wire: Wire) => boolean): number => wordOf(wires, counts);
    return {
      used: bits(() => true),
      test: bits(({ name }) => name === `${circuit.crossing}.test`),
      track: bits(({ element }) => element?.kind === 'input' && sensesTrains(element)),
      clear: bits(({ element }) => element?.kind === 'input' && element.closedWhen === 0),
    };
  });
  const plan = {
    identity: identityOf('bench', checksum),
    replyBytes: replyBytesOf(wiring.board),
    tickMs: circuit.tickMs,
    limitS: limitMs / 1000,
    ports,
  };
  const steps = Buffer.from(Int32Array.from(script ?? []).buffer).toString('base64');
  const runtime = await bundleWithScan(
    wiring,
    `${importLine('espruinoService', 'hal/espruino-service.ts')}
    ${importLine('runBench', 'firmware/runtime/bench.ts')}
    const service = espruinoService(${wiring.board.console});
    const plan = ${JSON.stringify(plan)};
    plan.script = ${steps ? `service.integers(atob("${steps}"))` : '[]'};
    runBench(hal, service, plan${script ? ', (inner) => startScan(inner, PROGRAM)' : ''});`,
  );
  // Nothing reads the recorder on the bench, so its ring is the least that will do.
  const program = script ? `Object.assign(${logic.source},{ringCells:${4 * logic.map.length + 2}})` : '0';
  return finish(`PROGRAM=${program}`, runtime);
}

/** The bench image lies in memory beside its own variables, and has next to no ring. */
export function benchBlocks({ wiring, logic }: Image, code: string): number {
  const working = estimate({ wiring, logic: { ...logic, ringCells: 0 } }).blocks - LIGHTER_BLOCKS;
  // Native code is read from its text as a string, and only then decoded.
  const decoding = logic.form === 'native' ? logic.solver.memoryBytes / 7 : 0;
  return working + decoding + code.length / BLOCK_BYTES[wiring.board.family];
}

/** `prompt` is an empty interpreter. Nothing is written to Storage. */
export async function loadBenchImage(
  session: Session,
  prompt: Prompt,
  image: Image,
  code: string,
  progress: Progress,
): Promise<void> {
  const { family } = image.wiring.board;
  const bytes = Buffer.from(code, 'latin1');
  const freeBlocks = await prompt.evaluate<number>('process.memory().free');
  if (family !== 'linux' && benchBlocks(image, code) > freeBlocks)
    throw session.fault(
      `this test needs more memory than the board has; split the scenario, or use shorter trains. If the shortest is refused too, use the wiring walk, and try the flashed crossing by hand`,
    );

  await prompt.evaluate(`void(global.BENCH=new Uint8Array(${bytes.length}))`);
  for (let offset = 0; offset < bytes.length; offset += CHUNK_BYTES) {
    const chunk = bytes.subarray(offset, offset + CHUNK_BYTES);
    await prompt.evaluate(`BENCH.set(E.toUint8Array(atob("${chunk.toString('base64')}")),${offset})`);
    progress.count('Loading the bench image', offset + chunk.length, bytes.length);
  }
  if ((await prompt.evaluate('E.CRC32(BENCH)')) !== crc32(bytes))
    throw session.fault('the bench image was damaged on its way; check the lead');
  // Functions read from a memory area point into it. Read from a string, each nested one would be a copy.
  const text =
    family === 'linux' ? 'E.toString(BENCH)' : 'E.memoryArea(E.getAddressOf(BENCH,true),BENCH.length)';
  await prompt.leave(`eval(${text})`);
  if ((await greetStarting(session)).mode !== 'bench') throw session.fault('the bench image did not start');
}
