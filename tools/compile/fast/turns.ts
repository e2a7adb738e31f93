// Says when each reaction runs, and allots the flags that stand for those that wait.
//
// Most run `now`, as their contact closes. One to the previous scan runs `later`, in the next scan. Two kinds run
// `soon`, once the changes under way have died down. One kind leads out of a track, so that the rest of the crossing
// follows no passing state. The other is `pooled`: a long coil is tested once after a crowd of relays has moved.
import type { Coiled } from '../../../firmware/circuits/circuit.ts';
import { isPrevious, previous, type Network } from './network.ts';
import { contact, keyOf, singlesIn, type Single } from './paths.ts';
import { reactionsOf, type Reaction } from './reactions.ts';

/** With more to flag than this, some share a flag, which costs time and nothing else. */
export const FLAG_BITS = 30;
/** This many relays that one timer moves are a crowd, as when a key cuts out a whole approach. */
const CROWD = 3;
const LONG_COIL_CONTACTS = 8;

export type Turn = 'now' | 'soon' | 'pooled' | 'later';

function grouped<T>(items: T[], keyOfItem: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(keyOfItem(item), [...(groups.get(keyOfItem(item)) ?? []), item]);
  return groups;
}

/** The contact that a reaction's move closes. */
function moveOf({ cell, picks }: Reaction): string {
  return keyOf(contact(cell.signals[0], picks));
}

function flagAt(index: number): number {
  return 1 << (index % FLAG_BITS);
}

export class Turns {
  /** The flag of each signal whose reactions wait for a turn. */
  readonly flags: Record<'soon' | 'later', Map<string, number>>;
  /** One reaction for each move that is pooled, and its flag. These come before the other flags of `soon`. */
  readonly pools: [Reaction, number][];
  private readonly elements: Map<string, Coiled>;
  private readonly byMove: Map<string, Reaction[]>;
  private readonly pooled: Set<Reaction>;
  private readonly byContact: Map<string, Reaction[]>;

  constructor(network: Network) {
    const reactions = reactionsOf(network);
    this.elements = new Map(
      network.cells.flatMap(({ elements }) => elements.map((each) => [each.name, each])),
    );
    this.byMove = grouped(reactions, moveOf);
    const pools = this.poolsOf(reactions);
    this.pooled = new Set(pools.flat());
    this.pools = pools.map(([first], index) => [first, flagAt(index)]);
    this.byContact = grouped(reactions, (each) => `${this.turnOf(each)} ${keyOf(each.after)}`);

    const bySignal = (turn: Turn): [string, Reaction[]][] => [
      ...grouped(
        reactions.filter((each) => this.turnOf(each) === turn),
        ({ after }) => after.of,
      ),
    ];
    // Signals that the same cells read a scan late share a flag, and so a function.
    const alike = grouped(bySignal('later'), ([, each]) =>
      [...new Set(each.map(({ cell }) => cell.signals[0]))].join(),
    );
    this.flags = {
      soon: new Map(bySignal('soon').map(([signal], index) => [signal, flagAt(pools.length + index)])),
      later: new Map(
        [...alike.values()].flatMap((signals, index) => signals.map(([signal]) => [signal, flagAt(index)])),
      ),
    };
  }

  turnOf(reaction: Reaction): Turn {
    const { after, cell } = reaction;
    if (isPrevious(after.of)) return 'later';
    if (this.pooled.has(reaction)) return 'pooled';
    const [{ kind, track }] = cell.elements;
    const source = this.elements.get(after.of);
    return source && source.track !== track && kind !== 'output' ? 'soon' : 'now';
  }

  reactionsTo(turn: Turn, closed: Single): Reaction[] {
    return this.byContact.get(`${turn} ${keyOf(closed)}`) ?? [];
  }

  /** Every reaction that makes the same move as this one. */
  alike(reaction: Reaction): Reaction[] {
    return this.byMove.get(moveOf(reaction))!;
  }

  /** The flags to raise as these contacts close. */
  raisedBy(contacts: Single[]): Record<'soon' | 'later', number> {
    const raised = { soon: 0, later: 0 };
    for (const closed of contacts) {
      const late = { ...closed, of: previous(closed.of) };
      if (this.reactionsTo('later', late).length > 0) raised.later |= this.flags.later.get(late.of)!;
      if (this.reactionsTo('soon', closed).length > 0) raised.soon |= this.flags.soon.get(closed.of)!;
      const moves = this.reactionsTo('pooled', closed).map(moveOf);
      for (const [first, flag] of this.pools) if (moves.includes(moveOf(first))) raised.soon |= flag;
    }
    return raised;
  }

  /** For each long coil that a crowd can move, its reactions to the crowd. */
  private poolsOf(reactions: Reaction[]): Reaction[][] {
    const timed = reactions.filter(
      ({ after, cell }) => this.elements.get(after.of)?.kind === 'timer' && cell.elements[0].kind === 'relay',
    );
    const crowds = [...grouped(timed, ({ after, picks }) => `${keyOf(after)} ${picks}`).values()];
    const inCrowd = new Set(
      crowds
        .filter(({ length }) => length >= CROWD)
        .flat()
        .map(moveOf),
    );
    return [...this.byMove.values()]
      .filter(([{ cell }]) => singlesIn(cell.coil).length >= LONG_COIL_CONTACTS)
      .map((alike) => alike.filter(({ after }) => inCrowd.has(keyOf(after))))
      .filter(({ length }) => length > 1);
  }
}
