// Generates what follows the closing of a contact: the tests of its reactions, and the moves that they make.
import type { Coiled } from '../../../firmware/circuits/circuit.ts';
import { not, series } from '../../../firmware/circuits/relays.ts';
import { ALARM_BITS } from '../../../firmware/runtime/alarm-bits.ts';
import { factor } from '../expression.ts';
import type { Cell, Network } from './network.ts';
import { contact, seriesContacts, simplified, type Single } from './paths.ts';
import type { Reaction } from './reactions.ts';
import { bytesOf, onlyIf, type Entry, type Script } from './script.ts';
import { stepsCode, wholeTestCode, type Step } from './steps.ts';
import { startCode } from './timer-code.ts';
import { Turns, type Turn } from './turns.ts';

/** What sharing a move must save, in bytes, to be worth a function's memory and the time of a call. */
const FUNCTION_BYTES = 80;
/** The same for sharing its test too, since a call may then be made for nothing. */
const SHARED_TEST_BYTES = 14;
const CALL_BYTES = 4;
const GUARDED_CALL_BYTES = 13;

export function alarmCode({ alarm }: Coiled): string {
  return alarm ? `recorder.alarms|=${ALARM_BITS[alarm]};` : '';
}

export class Moves {
  private readonly turns: Turns;
  private readonly steps = new Map<Reaction, Step>();

  constructor(
    private readonly network: Network,
    private readonly script: Script,
  ) {
    this.turns = new Turns(network);
  }

  /** The reactions of one turn to these contacts, which have closed together. */
  reactTo(turn: Turn, ...closed: Single[]): string {
    const reactions = closed.flatMap((single) => this.turns.reactionsTo(turn, single));
    return stepsCode(
      this.network,
      reactions.map((reaction) => this.stepOf(reaction)),
    );
  }

  /** Raises the flags of one turn for these contacts. */
  raise(turn: 'soon' | 'later', closed: Single[]): string {
    const flags = this.turns.raisedBy(closed)[turn];
    return flags ? `${turn}|=${flags};` : '';
  }

  /** All that follows when these signals pick or drop. */
  moved(signals: string[], picked: boolean): string {
    const closed = signals.map((signal) => contact(signal, picked));
    return this.raise('soon', closed) + this.raise('later', closed) + this.reactTo('now', ...closed);
  }

  /** What to run for each flag of a turn. A flag may have been raised for nothing, which does no harm. */
  entries(turn: 'soon' | 'later'): Entry[] {
    const { flags, pools } = this.turns;
    const signals = [...flags[turn]].map(([signal, flag]): Entry => {
      const [up, down] = [true, false].map((picked) => this.reactTo(turn, contact(signal, picked)));
      const test = (picked: boolean): string => factor(contact(signal, picked), this.network.access);
      return [flag, up && down ? `if(${test(true)}){${up}}else{${down}}` : onlyIf(test(!down), up + down)];
    });
    const pooled = (turn === 'soon' ? pools : []).map(([reaction, flag]): Entry => [
      flag,
      this.stepOf(reaction).then,
    ]);
    return [...pooled, ...signals];
  }

  private moveCode(cell: Cell, picks: boolean): string {
    const { network } = this;
    const isSteady = network.isSteady(cell);
    let code = `${cell.word}^=${cell.bits};`;
    if (cell.timers.length === 0) {
      // A cell that may yet drop again is left for the end of the scan to judge.
      const alarms = picks ? cell.elements.map(alarmCode).join('') : '';
      return code + (alarms && !isSteady ? 'doubtful=1;' : alarms) + this.moved(cell.signals, picks);
    }
    if (picks) return code + startCode(network, [cell], !isSteady);
    for (const { name } of cell.timers) {
      const { word, bit } = network.access(name);
      const follows = this.moved([name], false);
      code += follows ? onlyIf(`${word}&${bit}`, `${word}^=${bit};${follows}`) : `${word}&=${~bit};`;
    }
    return code;
  }

  /** Each reaction to one move has a copy of it, or calls it, or calls a function that tests the whole coil. */
  private stepOf(reaction: Reaction): Step {
    const made = this.steps.get(reaction);
    if (made) return made;
    const { network, script, turns } = this;
    const { cell, picks } = reaction;
    const alike = turns.alike(reaction);
    const unmoved = contact(cell.signals[0], !picks);
    const move = this.moveCode(cell, picks);
    // A flag calls a pooled test with no test of its own.
    const isPooled = alike.some((each) => turns.turnOf(each) === 'pooled');
    const whole = wholeTestCode(
      network,
      isPooled && unmoved,
      simplified(picks ? cell.coil : not(cell.coil)),
      move,
    );
    const tests = alike.reduce((sum, { when }) => sum + bytesOf(factor(when, network.access)), 0);
    const copied = tests + alike.length * bytesOf(move);
    const called = tests + alike.length * CALL_BYTES + bytesOf(move) + FUNCTION_BYTES;
    const tested = alike.length * GUARDED_CALL_BYTES + bytesOf(whole) + FUNCTION_BYTES + SHARED_TEST_BYTES;

    for (const each of alike) {
      // A cell with one contact has surely not moved yet, if it is asked at once.
      const unsure = !('of' in cell.coil && turns.turnOf(each) === 'now') && unmoved;
      this.steps.set(
        each,
        isPooled || tested < Math.min(copied, called)
          ? { when: series(unsure, ...this.hints(each)), then: script.call(whole) }
          : { when: series(unsure, each.when), then: called < copied ? script.call(move) : move },
      );
    }
    return this.steps.get(reaction)!;
  }

  /** The contacts of a reaction that are worth testing before a call: the unusual ones, and any that come free. */
  private hints({ when, cell }: Reaction): Single[] {
    const wordOf = ({ of }: Single): string => this.network.access(of).word;
    const needed = seriesContacts(when);
    const words = [cell.word, ...needed.filter(this.network.isUnusual).map(wordOf)];
    return needed.filter((single) => words.includes(wordOf(single)));
  }
}
