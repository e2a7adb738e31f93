// Asks Berkeley ABC whether a fact can ever hold. It is many times quicker than the prover's own search, and shares no code with it.
import { execFile } from 'node:child_process';
import { mkdtempDisposableSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { not, type Fact, type Logic } from '../prove/engine/logic.ts';
import type { Path } from '../prove/engine/path.ts';

const PROGRAM = process.env.ABC_BIN ?? 'berkeley-abc';

/** Seven bits to a byte, lowest first. */
function packed(value: number): number[] {
  return value < 0x80 ? [value] : [0x80 | (value & 0x7f), ...packed(value >> 7)];
}

/** The binary AIGER format, which numbers the inputs first, then the memories, and then the ANDs. */
function aiger(logic: Logic, free: Fact[], output: Fact): Buffer {
  const ands = logic.nodes.flatMap((node, index) =>
    node.kind === 'and' ? { ...node, fact: 2 * index } : [],
  );
  const order = [0, ...free, ...logic.memories, ...ands.map(({ fact }) => fact)];
  const numbers = new Map(order.map((fact, index) => [fact, 2 * index]));
  const literal = (fact: Fact): number => numbers.get(fact & ~1)! + (fact & 1);
  const lines = [
    `aig ${order.length - 1} ${free.length} ${logic.memories.length} 1 ${ands.length}`,
    ...logic.memories.map((memory) => literal(logic.next(memory))),
    literal(output),
  ];
  const gates = ands.flatMap(({ fact, left, right }) => {
    const [low, high] = [literal(left), literal(right)].sort((one, other) => one - other);
    return [...packed(literal(fact) - high), ...packed(high - low)];
  });
  return Buffer.concat([Buffer.from(`${lines.join('\n')}\n`), Buffer.from(gates)]);
}

/** A path from power-up whose last scan makes `fact` true. `search` is ABC's command for finding one. */
export async function pathTo(
  logic: Logic,
  fact: Fact,
  search: string,
): Promise<Path | 'never' | 'undecided'> {
  using folder = mkdtempDisposableSync(join(tmpdir(), 'crossbuck-abc-'));
  const free = [...logic.inputs.values(), ...logic.clocks.map(({ due }) => due)];
  writeFileSync(join(folder.path, 'in.aig'), aiger(logic, free, fact));
  const script = `read_aiger in.aig; ${search}; write_status out.txt`;
  await promisify(execFile)(PROGRAM, ['-s', '-q', script], { cwd: folder.path }).catch((error) => {
    if (error.code !== 'ENOENT') throw error;
    throw new Error(
      `mutation needs Berkeley ABC; install Debian's berkeley-abc, or give its path in ABC_BIN`,
    );
  });

  // A verdict, the state at power-up, and then every input of every scan.
  const [verdict, , bits] = readFileSync(join(folder.path, 'out.txt'), 'utf8').split('\n');
  if (verdict.startsWith('snl_UNSAT')) return 'never';
  if (!verdict.startsWith('snl_SAT')) return 'undecided';
  return Array.from({ length: bits.length / free.length }, (_, scan) =>
    free.map((each, place) => (bits[scan * free.length + place] === '1' ? each : not(each))),
  );
}
