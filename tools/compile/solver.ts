// What each form of the generated code gives to `generate`, which supplies the ports and the recorder's upkeep.
import type { Crossing } from '../site/site.ts';
import type { Words } from './words.ts';

/**
 * Fast code follows each change to the relays that it moves. Compact code solves a whole track in order, in
 * about a third of the bytes. Both give every relay the same state in every scan.
 */
export type Form = 'fast' | 'compact';

/** The form for the host, and for a board that has room for it. */
export function preferredForm({ hardware }: Crossing): Form {
  return hardware.code === 'compact' ? 'compact' : 'fast';
}

/** What a solver must declare, where it suits it, for the code round it. */
export const SHARED_VARIABLES = ['ring=recorder.ring', 'head=recorder.head', 'max=Math.max'];

/** JavaScript that may use those, `recorder`, `latch` and the variables of the ports. */
export interface Solver {
  words: Words;
  /** Variables, as `name=value`, that are named often. Espruino walks a scope from its start. */
  first: string[];
  /** The rest of its variables. */
  last: string[];
  /** Statements that solve one scan at `clockS`. They put each state word that changed in the ring. */
  solve: string;
  /** An expression for the clock reading at which it must solve again. */
  due: string;
  /** Statements that credit `seconds` to the `at_most` timers. */
  stalled: string;
  /** The variable that holds a state word between scans. */
  stored: (word: number) => string;
  /** How many of its functions can be under way at once. */
  depth: number;
}
