// What must be tested after each contact closes, so that every cell ends the scan as its coil says.
//
// Suppose that a cell is down, and a branch of its coil is closed. Some contact was the last of that branch to
// close, and the reaction to that contact finds the rest closed and picks the cell. Dropping is the same, on the
// opposite path. The network has no loop, so the order of reactions cannot change how a scan ends.
//
// A reaction is left out only if it can never be that last one, or if another is sure to cover it.
import { coilsOf, type Contact } from '../../../firmware/circuits/circuit.ts';
import { not, series } from '../../../firmware/circuits/relays.ts';
import { isPrevious, previous, type Cell, type Network } from './network.ts';
import { BREAK, mayClose, contact, given, has, keyOf, mapped, seriesContacts } from './paths.ts';
import { simplified, singlesIn, through, WIRE, withParts, type Single } from './paths.ts';

export interface Reaction {
  after: Single;
  cell: Cell;
  picks: boolean;
  /** With `after` closed, the cell must pick or drop if this is closed. */
  when: Contact;
}

/**
 * A timer whose coil is one input, as earlier relays see it. `clear` is its front contact, which is closed only
 * if the input was closed in the previous scan.
 */
interface Repeater {
  input: string;
  clear: Single;
}

function repeatersOf(network: Network): Repeater[] {
  return coilsOf(network.circuit).flatMap(({ kind, name, coil }) =>
    kind === 'timer' && coil.kind === 'front' && network.isInput(coil.of)
      ? [{ input: coil.of, clear: contact(previous(name), true) }]
      : [],
  );
}

/**
 * An input's back contact in series with its clear repeater is a pulse. It is closed only in a scan in which that
 * input has opened, so the reaction to the opening covers every branch through it.
 */
function withoutPulses(path: Contact, repeaters: Repeater[]): Contact {
  if (!('parts' in path)) return path;
  const needed = seriesContacts(path);
  const isPulse = ({ input, clear }: Repeater): boolean =>
    [clear, contact(input, false)].every((wanted) => needed.some((single) => has(single, wanted)));
  if (repeaters.some(isPulse)) return BREAK;
  return withParts(
    path,
    path.parts.map((part) => withoutPulses(part, repeaters)),
  );
}

/** A relay that moved in the previous scan had its coil closed then, or open. This is that path, as it stood. */
function causeOf(after: Single, relays: Map<string, Cell>): Contact {
  const coil = relays.get(after.of)?.coil;
  if (!coil) return WIRE;
  const picked = after.kind === 'front';
  return mapped(given(picked ? coil : not(coil), contact(after.of, !picked)), (single) =>
    isPrevious(single.of) ? { ...single, of: previous(single.of) } : single,
  );
}

/**
 * Some relays cannot be up while a section is clear. If one is, the repeater has only just picked. These are the
 * repeaters' contacts.
 */
function endsOf({ coil, timers }: Cell, repeaters: Repeater[]): Single[] {
  return repeaters.flatMap(({ input, clear }) =>
    timers.length > 0 || mayClose(given(coil, contact(input, true), clear)) ? [] : [clear],
  );
}

/** Gives, for each fixed contact that closes, what is left to test before a cell picks or drops. */
function fixedTests(
  network: Network,
  cell: Cell,
  picks: boolean,
  repeaters: Repeater[],
): (after: Single) => Contact {
  const [signal] = cell.signals;
  const whole = picks ? cell.coil : not(cell.coil);
  // A stick starts each scan as it ended the last, so its own contact is known, and cannot move it.
  const isKnown = !has(cell.coil, contact(previous(signal), false)) && !network.upAtFirst.has(signal);
  const path = isKnown ? simplified(given(whole, contact(previous(signal), !picks))) : whole;
  const calm = withoutPulses(path, repeaters);
  const ends = isKnown && !picks ? endsOf(cell, repeaters) : [];

  return (after) => {
    // This reaction tests the whole path, so that no other need look while that section is clear.
    if (ends.some((clear) => has(clear, after))) return given(path, after);
    const own = repeaters.filter(({ input }) => input === after.of);
    const opened = after.kind === 'back';
    const isPulsed = opened && withoutPulses(path, own) !== path;
    // An input that has just closed was open, so its repeaters are down.
    const known = opened ? [] : own.map(({ clear }) => contact(clear.of, false));
    const when = given(through(isPulsed ? path : calm, after), after, ...known);
    const read = singlesIn(when).map(({ of }) => of);
    return series(when, ...ends.filter(({ of }) => read.includes(of)).map(not));
  };
}

export function reactionsOf(network: Network): Reaction[] {
  const allRepeaters = repeatersOf(network);
  const relays = new Map(
    network.cells.flatMap((cell) =>
      cell.elements[0].kind === 'relay' ? [[previous(cell.signals[0]), cell]] : [],
    ),
  );
  return network.cells.flatMap((cell) => {
    const read = new Set(singlesIn(cell.coil).map(({ of }) => of));
    const repeaters = allRepeaters.filter(({ clear }) => read.has(clear.of));
    return [true, false].flatMap((picks) => {
      const path = picks ? cell.coil : not(cell.coil);
      const fixedTest = fixedTests(network, cell, picks, repeaters);
      const contacts = new Map(singlesIn(path).map((single) => [keyOf(single), single])).values();
      return [...contacts].flatMap((after) => {
        const when = simplified(
          network.isFixed(after.of) ? fixedTest(after) : given(through(path, after), after),
        );
        return mayClose(series(when, causeOf(after, relays))) ? [{ after, cell, picks, when }] : [];
      });
    });
  });
}
