// Decides whether two bits are equal for every value of the free bits, by binary decision diagrams.
//
// A relay that has been proved is taken as one more free bit, so that each question is about a single coil. Bits that
// are equal whatever that relay does are equal. If they are not, it is opened up again and the question repeated.
import { Random } from '../random.ts';
import { HIGH, type Bit, type Gates } from './gates.ts';

/** For one question. Running out is a no. No example needs a hundredth of either. */
const MOST_STEPS = 1_000_000;
const MOST_OPENINGS = 200;
/** Each tries 32 random values of the free bits. */
const TRIALS = 16;

class TooHard extends Error {}

/** A diagram is a number, and equal functions get the same one. 0 and 1 are the constants. */
class Diagrams {
  private readonly nodes: [variable: number, low: number, high: number][] = [
    [0, 0, 0],
    [0, 1, 1],
  ];
  private readonly known = new Map<string, number>();
  /** By variable. Each tests those of a higher rank before itself. The constants come under 0, and rank lowest. */
  private readonly ranks = new Map([[0, 0]]);
  private lastMet = 0;

  /**
   * A new variable ranks just above the last one met, and the others keep their order. The contacts of one section
   * then stay together however a coil lists them, where otherwise each further section could double a diagram.
   */
  variable(variable: number): number {
    const { ranks } = this;
    if (!ranks.has(variable)) {
      const below = ranks.get(this.lastMet)!;
      for (const [other, rank] of ranks) if (rank > below) ranks.set(other, rank + 1);
      ranks.set(variable, below + 1);
    }
    this.lastMet = variable;
    return this.node(variable, 0, 1);
  }

  apply(kind: 'and' | 'xor', one: number, other: number): number {
    if (one > other) return this.apply(kind, other, one);
    if (one === other) return kind === 'and' ? one : 0;
    if (one === 0) return kind === 'and' ? 0 : other;
    if (one === 1 && kind === 'and') return other;
    return this.remembered(`${kind} ${one} ${other}`, () => {
      const [first, second] = [this.nodes[one][0], this.nodes[other][0]];
      const top = this.ranks.get(first)! > this.ranks.get(second)! ? first : second;
      const half = (of: number, side: 1 | 2): number =>
        this.nodes[of][0] === top ? this.nodes[of][side] : of;
      const both = (side: 1 | 2): number => this.apply(kind, half(one, side), half(other, side));
      return this.node(top, both(1), both(2));
    });
  }

  private node(variable: number, low: number, high: number): number {
    if (low === high) return low;
    return this.remembered(`${variable} ${low} ${high}`, () => this.nodes.push([variable, low, high]) - 1);
  }

  private remembered(key: string, work: () => number): number {
    let result = this.known.get(key);
    if (result === undefined) this.known.set(key, (result = work()));
    if (this.known.size > MOST_STEPS) throw new TooHard();
    return result;
  }
}

export class Equality {
  private readonly settled = new Set<number>();
  private readonly random = new Random(1);
  /** For each trial, the values of the gates so far. The first gate is the constant. */
  private readonly trials = Array.from({ length: TRIALS }, () => [0]);

  constructor(private readonly gates: Gates) {}

  /** Later questions first take this bit as free. */
  settle(bit: Bit): void {
    if (this.gates.all[bit >> 1].kind !== 'free') this.settled.add(bit >> 1);
  }

  /** True only if they are proved equal. `contacts` are those of the coil as it is written, and only order the diagrams. */
  holds(wanted: Bit, found: Bit, contacts: Bit[] = []): boolean {
    if (wanted === found) return true;
    const diagrams = new Diagrams();
    for (const bit of contacts) if (bit > HIGH) diagrams.variable(bit >> 1);
    const opened = new Set<number>();
    try {
      while (opened.size < MOST_OPENINGS) {
        const [one, other] = [wanted, found].map((bit) => this.draw(bit, diagrams, opened));
        if (one.diagram === other.diagram) return true;
        if (opened.size === 0 && this.areSeenToDiffer(wanted, found)) return false;
        // What only one side mentions is the likeliest to hide something that the other spells out.
        const closed = [...one.closed, ...other.closed];
        const lone = closed.filter((gate) => one.closed.has(gate) !== other.closed.has(gate));
        if (closed.length === 0) return false;
        opened.add(Math.max(...(lone.length > 0 ? lone : closed)));
      }
    } catch (error) {
      if (!(error instanceof TooHard)) throw error;
    }
    return false;
  }

  /** Most faults show at once on random values, where the diagrams would have to open every relay. */
  private areSeenToDiffer(one: Bit, other: Bit): boolean {
    const { all } = this.gates;
    return this.trials.some((values) => {
      const valueOf = (bit: Bit): number => values[bit >> 1] ^ -(bit & 1);
      for (const { kind, left, right } of all.slice(values.length)) {
        if (kind === 'free') values.push(this.random.word());
        else values.push(kind === 'and' ? valueOf(left) & valueOf(right) : valueOf(left) ^ valueOf(right));
      }
      return valueOf(one) !== valueOf(other);
    });
  }

  /** Also gives the settled gates that were taken as free. */
  private draw(root: Bit, diagrams: Diagrams, opened: Set<number>): { diagram: number; closed: Set<number> } {
    const closed = new Set<number>();
    const drawn = new Map<number, number>();
    const plain = (gate: number): number => {
      const { kind, left, right } = this.gates.all[gate];
      if (gate === 0) return 0;
      if (this.settled.has(gate) && !opened.has(gate)) closed.add(gate);
      else if (kind !== 'free')
        return drawn.getOrInsertComputed(gate, () => diagrams.apply(kind, signed(left), signed(right)));
      return diagrams.variable(gate);
    };
    const signed = (bit: Bit): number => diagrams.apply('xor', plain(bit >> 1), bit & 1);
    return { diagram: signed(root), closed };
  }
}
