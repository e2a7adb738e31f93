// The proof itself: from any state and on any inputs, what a solve leaves is what the circuit says.
//
// Each coil is checked over the image's own values of the elements before it. So by induction along the order of
// solving, and then over scans, the image and the circuit agree for ever.
import {
  coilsOf,
  contactsIn,
  inputsOf,
  type Circuit,
  type Contact,
  type Timer,
} from '../../firmware/circuits/circuit.ts';
import { ALARM_BITS } from '../../firmware/runtime/alarm-bits.ts';
import * as at from './cells.ts';
import type { Cells, Outcome, Start, Timing } from './cells.ts';
import { Equality } from './equality.ts';
import { Gates, LOW, not, wordOf, type Bit, type Word } from './gates.ts';
import { Refusal, refuse } from './refusal.ts';

/** A timer's setting is in tenths of a millisecond, less one. */
const TENTHS = 10;

function anyStart(layout: Cells, before: Map<string, Bit>): Start {
  const gates = new Gates();
  const cells = Array.from({ length: layout.end }, () => gates.freeWord());
  const blind = gates.free();
  cells[at.BLIND_CELL] = wordOf(() => blind);
  cells[at.OWED_CELL] = gates.freeWord(16);
  layout.words.forEach((_, index) => {
    cells[at.FIRST_WORD_CELL + index] = layout.word(index, (name) =>
      before.set(name, gates.free()).get(name)!,
    );
  });
  for (let port = 0; port < layout.inputPorts + layout.outputPorts; port++)
    cells[layout.polarity(port)] = gates.freeWord(at.WORD_WIDTH);
  return {
    gates,
    layout,
    cells,
    reading: gates.freeWord(),
    halfB: gates.freeWord(1),
    alarms: gates.freeWord(30),
  };
}

class Proof {
  private readonly gates: Gates;
  private readonly layout: Cells;
  private readonly equality: Equality;
  /** The elements that have been solved so far in this scan. */
  private readonly solved = new Map<string, Bit>();
  private readonly stored = new Map<string, Bit>();
  /** Those of the coil that was last taken up. */
  private contacts: Bit[] = [];

  constructor(
    private readonly circuit: Circuit,
    private readonly before: Map<string, Bit>,
    private readonly start: Start,
    private readonly outcome: Outcome,
  ) {
    ({ gates: this.gates, layout: this.layout } = start);
    this.equality = new Equality(this.gates);
    this.gates.at = undefined;
    this.layout.words.forEach((names, index) =>
      names.forEach((name, place) => {
        if (name !== undefined) this.stored.set(name, outcome.cells[at.FIRST_WORD_CELL + index][place]);
      }),
    );
  }

  inputs(): void {
    const { gates, layout, start } = this;
    const roles = new Map(inputsOf(this.circuit).map(({ name, role }) => [name, role]));
    layout.words.slice(0, layout.inputPorts).forEach((names, port) => {
      const levels = layout.inputPorts === 1 ? start.reading : start.cells[layout.levels(port)];
      const closed = gates.bitwise('xor', levels, start.cells[layout.polarity(port)]);
      names.forEach((name, place) => {
        if (name === undefined) return;
        const blind = roles.get(name) === 'point' ? start.cells[at.BLIND_CELL][0] : LOW;
        this.solve(name, gates.or(closed[place], blind), `input ${name} does not follow its pin`);
      });
    });
  }

  coils(): void {
    const { timings } = this.outcome;
    const { timers } = this.layout;
    for (const element of coilsOf(this.circuit)) {
      const { kind, name } = element;
      const coil = this.closed(element.coil);
      this.contacts = contactsIn(element.coil).map((of) => this.closed({ kind: 'front', of }));
      const up = kind === 'timer' ? this.timed(element, coil, timings.at(timers.indexOf(element))) : coil;
      this.solve(name, up, `${kind} ${name} (${element.meaning}) is not solved as the circuit has it`);
    }
    if (timings.length > timers.length) refuse('the circuit has no such timer', timings[timers.length]);
  }

  record(): void {
    const { entries, cells } = this.outcome;
    this.layout.words.forEach((_, index) => {
      const word = this.layout.word(index, (name) => this.solved.get(name)!);
      const cell = at.FIRST_WORD_CELL + index;
      this.requireWord(word, cells[cell], `state word ${index} has a wrong tag or spare bit`);
      const entry = entries.at(index);
      const fault = `the recorder is not told rightly of changes in state word ${index}`;
      if (!entry) refuse(fault, this.outcome);
      this.require(this.gates.differ(this.start.cells[cell], word), entry.when, fault, entry.start);
      this.requireWord(word, entry.word, fault, entry.start);
    });
    const extra = entries.at(this.layout.words.length);
    if (extra) refuse('the recorder is told of a state word that does not exist', extra);
  }

  outputs(): void {
    const { gates, layout, start, outcome, circuit } = this;
    const coils = coilsOf(circuit);
    const raised = wordOf((place) =>
      gates.any(
        coils.flatMap(({ alarm, name }) =>
          alarm && ALARM_BITS[alarm] === 1 << place ? [this.solved.get(name)!] : [],
        ),
      ),
    );
    raised.forEach((bit, place) => {
      const alarm =
        Object.entries(ALARM_BITS).find(([, mask]) => mask === 1 << place)?.[0] ?? `of bit ${place}`;
      this.require(
        bit,
        outcome.cells[at.ALARMS_CELL][place],
        `the alarm ${alarm} is not raised as the circuit has it`,
      );
    });

    const flashing: Bit[] = [];
    const energised = new Map<string, Bit>();
    for (const output of coils) {
      if (output.kind !== 'output' || !this.stored.has(output.name)) continue;
      const inversion = output.energisedWhen ^ 1;
      let on = this.solved.get(output.name)! ^ inversion;
      if (output.flash) {
        flashing.push(on);
        on = gates.and(on, output.flash === 'b' ? start.halfB[0] : not(start.halfB[0]));
      }
      const isLatched =
        output.name === `${circuit.crossing}.alarm` ? gates.any([...start.alarms, ...raised]) : LOW;
      energised.set(output.name, gates.and(on ^ inversion, not(isLatched)));
    }
    this.require(
      gates.any(flashing),
      gates.any(outcome.cells[at.FLASHING_CELL]),
      'the flasher does not run just while a lamp is on',
    );

    layout.words.slice(layout.words.length - layout.outputPorts).forEach((names, index) => {
      const port = layout.inputPorts + index;
      const levels = index === 0 ? outcome.result : outcome.cells[layout.levels(port)];
      levels.forEach((level, place) => {
        const name = names[place];
        const wanted = gates.xor(
          name === undefined ? LOW : energised.get(name)!,
          start.cells[layout.polarity(port)][place],
        );
        const fault =
          name === undefined
            ? `spare bit ${place} of output port ${index} is driven`
            : `the pin of output ${name} does not follow its coil${this.isFlashing(name) ? ' and the flasher' : ''}`;
        this.require(wanted, level, fault);
      });
    });
  }

  private isFlashing(name: string): boolean {
    return this.circuit.elements.some(
      (element) => element.name === name && 'flash' in element && element.flash,
    );
  }

  private closed(path: Contact): Bit {
    if ('parts' in path)
      return this.gates[path.kind === 'series' ? 'every' : 'any'](
        path.parts.map((part) => this.closed(part)),
      );
    const up = this.solved.get(path.of) ?? this.before.get(path.of);
    if (up === undefined)
      refuse(`${path.of} is needed from one scan to the next, and the image has no place for it`);
    return path.kind === 'front' ? up : not(up);
  }

  private timed({ name, delayMs, bound }: Timer, coil: Bit, timing: Timing | undefined): Bit {
    if (!timing) refuse(`timer ${name} is missing`, this.outcome);
    const setting = Math.max(0, TENTHS * delayMs - 1);
    // The native routine keeps one more than the setting, in 31 bits.
    if (timing.setting !== setting || setting >= 2 ** 31 - 1)
      refuse(
        `timer ${name} has the setting ${timing.setting ?? 'of no fixed number'}, where ${delayMs} ms needs ${setting}`,
        timing,
      );
    if (timing.bound !== bound)
      refuse(`timer ${name} does not run on the clock of an ${bound} timer`, timing);
    this.require(
      coil,
      timing.coil,
      `the coil of timer ${name} is not wired as the circuit has it`,
      timing.start,
    );
    return timing.up;
  }

  /** An output that is not wired has no bit to check, but its contacts may still be used. */
  private solve(name: string, wanted: Bit, fault: string): void {
    const found = this.stored.get(name) ?? wanted;
    this.require(wanted, found, fault);
    this.solved.set(name, found);
    this.equality.settle(found);
  }

  private require(wanted: Bit, found: Bit, fault: string, place = this.gates.all[found >> 1].at): void {
    if (!this.equality.holds(wanted, found, this.contacts))
      throw new Refusal(fault, place ?? this.outcome.start);
  }

  private requireWord(wanted: Word, found: Word, fault: string, place?: number): void {
    wanted.forEach((bit, index) => this.require(bit, found[index], fault, place));
  }
}

/** `follow` works out what the image's solve does. */
export function requireSolving(circuit: Circuit, layout: Cells, follow: (start: Start) => Outcome): void {
  const before = new Map<string, Bit>();
  const start = anyStart(layout, before);
  const proof = new Proof(circuit, before, start, follow(start));
  proof.inputs();
  proof.coils();
  proof.record();
  proof.outputs();
}
