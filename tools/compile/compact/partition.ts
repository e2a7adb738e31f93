// Divides a circuit into parts that can be skipped: groups that sleep, and blocks that stay at rest.
import { coilsOf, contactsIn, inputsOf, isClosed } from '../../../firmware/circuits/circuit.ts';
import type { Circuit, Contact, Relay, Timer } from '../../../firmware/circuits/circuit.ts';
import { not, parallel, series } from '../../../firmware/circuits/relays.ts';
import { WORD_BITS } from '../state-map.ts';

export type Stateful = Relay | Timer;

/** A run of elements from one sheet. */
export interface Block {
  elements: Stateful[];
  /** If given: while the block is at rest, it stays so unless this path is closed. */
  stirs?: Contact;
}

/** One track's circuits, or a run of the crossing's own. It is solved only when something it reads changes. */
export interface Group {
  /** Blocks in the order of solving, divided among state words. */
  words: Block[][];
}

function runs<T>(items: T[], belongs: (run: T[], item: T, index: number) => boolean): T[][] {
  const result: T[][] = [];
  items.forEach((item, index) => {
    const run = result.at(-1);
    if (run && belongs(run, item, index)) run.push(item);
    else result.push([item]);
  });
  return result;
}

function readBy(elements: Stateful[]): Set<string> {
  return new Set(elements.flatMap(({ coil }) => contactsIn(coil)));
}

/** Splits a sheet wherever no contact joins the two parts, unless they would mostly stir together anyway. */
function pieces(sheet: Stateful[]): Stateful[][] {
  const reads = (readers: Stateful[], read: Stateful[]): boolean => {
    const names = readBy(readers);
    return read.some(({ name }) => names.has(name));
  };
  return runs(sheet, (run, element, index) => {
    if (run.length === WORD_BITS) return false;
    const rest = sheet.slice(index);
    const [before, own] = [readBy(run), [...readBy([element])]];
    return (
      reads(run, rest) || reads(rest, run) || 2 * own.filter((name) => before.has(name)).length > own.length
    );
  });
}

/** Rebuilds even the parts that do not change: `series` and `parallel` need theirs already flattened. */
function assume(path: Contact, known: Map<string, boolean>): Contact {
  if ('parts' in path)
    return (path.kind === 'series' ? series : parallel)(...path.parts.map((part) => assume(part, known)));
  const up = known.get(path.of);
  if (up === undefined) return path;
  return up === (path.kind === 'front') ? series() : parallel();
}

/**
 * A cheaper path that is closed whenever this one is: each branch is cut short after a few contacts. A
 * repeater is down whenever its input is open, so its back contact may stand in for the input's. That
 * often makes two branches the same.
 */
function loosened(path: Contact, atRest: Set<string>, repeaters: Map<string, string>): Contact {
  const repeated = (part: Contact): Contact => {
    if ('parts' in part) return { ...part, parts: part.parts.map(repeated) };
    return part.kind === 'back' ? { ...part, of: repeaters.get(part.of) ?? part.of } : part;
  };
  const isOpen = (part: Contact): boolean => !isClosed(part, (name) => atRest.has(name));
  const branches = (path.kind === 'parallel' ? path.parts : [path]).map((branch) => {
    const parts = branch.kind === 'series' ? branch.parts : [];
    const starts = parts.map((_, last) => series(...parts.slice(0, last + 1)));
    return repeated(starts.slice(2).find(isOpen) ?? branch);
  });
  return parallel(...new Map(branches.map((branch) => [JSON.stringify(branch), branch])).values());
}

/** For each input, any timer that repeats it, is solved before these elements and is read by them. */
function repeatersReadBy(elements: Stateful[], circuit: Circuit): Map<string, string> {
  const read = readBy(elements);
  const inputs = new Set(inputsOf(circuit).map(({ name }) => name));
  const earlier = circuit.elements.slice(0, circuit.elements.indexOf(elements[0]));
  return new Map(
    earlier.flatMap((timer) =>
      timer.kind === 'timer' &&
      timer.coil.kind === 'front' &&
      inputs.has(timer.coil.of) &&
      read.has(timer.name)
        ? [[timer.coil.of, timer.name]]
        : [],
    ),
  );
}

function block(elements: Stateful[], circuit: Circuit, atRest: Set<string>): Block {
  const known = new Map(elements.map(({ name }) => [name, atRest.has(name)]));
  const leavesRest = elements.map(({ name, coil }) => assume(atRest.has(name) ? not(coil) : coil, known));
  const stirs = loosened(parallel(...leavesRest), atRest, repeatersReadBy(elements, circuit));
  // The test must be much cheaper than the block.
  const weight = elements.reduce(
    (sum, { coil, kind }) => sum + contactsIn(coil).length + (kind === 'timer' ? 7 : 3),
    0,
  );
  return 1.5 * contactsIn(stirs).length + 8 < weight ? { elements, stirs } : { elements };
}

export function partition(circuit: Circuit, atRest: Set<string>): Group[] {
  const stateful = coilsOf(circuit).filter((element) => element.kind !== 'output');
  const size = (blocks: Block[]): number => blocks.reduce((sum, { elements }) => sum + elements.length, 0);

  return runs(stateful, (run, element) => run[0].track === element.track).map((elements) => {
    const blocks = runs(elements, (run, element) => run[0].sheet === element.sheet)
      .flatMap(pieces)
      .map((piece) => block(piece, circuit, atRest));
    return { words: runs(blocks, (run, next) => size([...run, next]) <= WORD_BITS) };
  });
}
