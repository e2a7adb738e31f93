// All the rewirings of one coil in a single model, so that the properties are built once and not for each.
import type { Circuit, Coiled, Input } from '../../firmware/circuits/circuit.ts';
import { front, parallel, series } from '../../firmware/circuits/relays.ts';
import { modelCrossing } from '../prove/model.ts';
import { Replayer, type Breach, type Run } from '../prove/run.ts';
import type { Crossing } from '../site/site.ts';
import type { Mutant } from './mutants.ts';
import { Sieve } from './sieve.ts';

/** Each mutant's coil stands behind a switch of its own. With that switch alone closed, the model is that mutant. */
export class Family {
  private readonly sieve: Sieve;

  /** The mutants differ from one another in the wiring of one coil, and in nothing else. */
  constructor(
    plan: Crossing,
    readonly mutants: Mutant[],
  ) {
    const [{ circuit, element }] = mutants;
    const place = circuit.elements.findIndex(({ name }) => name === element);
    const coilOf = ({ elements }: Circuit): Coiled => elements[place] as Coiled;
    const switches = mutants.map((mutant): Input => ({
      kind: 'input',
      name: this.switchOf(mutant),
      meaning: '',
      role: 'switch',
      closedWhen: 1,
    }));
    const coil = parallel(
      ...mutants.map((mutant, index) => series(front(switches[index]), coilOf(mutant.circuit).coil)),
    );
    const elements = [...switches, ...circuit.elements.with(place, { ...coilOf(circuit), coil })];
    this.sieve = new Sieve(new Replayer(modelCrossing(plan, { ...circuit, elements }), 0));
  }

  /** The first run is played alone, since it is usually enough. */
  breach(mutant: Mutant, runs: IterableIterator<Run>): Breach | undefined {
    const { replayer } = this.sieve;
    const choice: Run[number] = { changes: [[this.switchOf(mutant), 1]], scans: 0 };
    function* chosen(): Generator<Run> {
      for (const run of runs) yield [choice, ...run];
    }
    const all = chosen();
    const first = all.next();
    return first.done
      ? undefined
      : (replayer.breach(first.value, replayer.spec.checks) ?? this.sieve.breach(all));
  }

  private switchOf(mutant: Mutant): string {
    return `mutant ${this.mutants.indexOf(mutant)}`;
  }
}
