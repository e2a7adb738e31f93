// The timers of the fast form. Each bank has these variables, with a bit or a place for each of its timers:
//
// `coils`, and `was` for the previous scan: the coil is energised. `dues`: the clock reading at which it runs out.
// `ripe`: it has run out, and its coil has not ended a scan down since. `wake`: no timer is due before this.
import type { Timer } from '../../../firmware/circuits/circuit.ts';
import type { Bank, Cell, Network } from './network.ts';

/** The clock counts down in tenths of a millisecond, because Espruino is slow to read a number with a point. */
export const CLOCK_HZ = 10_000;

/** Less one, for rounding in the clock, so that a delay of whole ticks ends on its tick. */
function delayOf({ delayMs }: Timer): number {
  return (delayMs * CLOCK_HZ) / 1000 - 1;
}

/**
 * Starts the timers of these cells, which are in one bank. `mayResume` is for a coil that can drop and pick again
 * within a scan, which a timer must not see: it keeps its time, and the bank is looked at in case it is ripe.
 */
export function startCode(network: Network, cells: Cell[], mayResume: boolean): string {
  const timers = cells.flatMap((cell) => cell.timers);
  const { word } = network.place(timers[0].name);
  const dues = timers.map(
    (timer) => `dues${word}[${Math.log2(network.place(timer.name).bit)}]=clock-${delayOf(timer)}`,
  );
  const earliest = dues.length > 1 ? `max(${dues.join()})` : dues[0];
  return `wake${word}=max(wake${word},${mayResume ? `was${word}&${network.bitsOf(word, timers)}?clock:${earliest}` : dues.join()});`;
}

/**
 * Picks each timer that is ripe, and runs `picked` with its bit in `bit`. They go in the order of solving, after
 * everything else in the scan, so nothing can drop one again.
 */
export function runOutCode({ word }: Bank, picked: string): string {
  const [wake, dues, ripe] = ['wake', 'dues', 'ripe'].map((name) => name + word);
  // A timer that has started again since leaves `wake` with no match.
  const ripen = `do{if(~(bit=${dues}.indexOf(${wake}))){${dues}[bit]=0;${ripe}|=was${word}&1<<bit}}while((${wake}=next${word}())>=clock);`;
  return `${ripen}while(bit=coils${word}&${ripe}&~word${word}){word${word}|=bit&=-bit;${picked}}`;
}

export function endOfScanCode({ word }: Bank): string {
  return `ripe${word}&=was${word}=coils${word};`;
}

export function stalledCode({ word, timers }: Bank): string {
  const hastened = timers.flatMap(({ bound }, at) => (bound === 'at_most' ? [at] : []));
  const hasten = `function(at){if(dues${word}[at])dues${word}[at]+=seconds*${CLOCK_HZ}}`;
  return `[${hastened.join()}].forEach(${hasten});wake${word}=next${word}();`;
}

/** The variables of a bank, but for `coils`. The last needs `max`. */
export function bankVariables({ word, timers }: Bank): { state: string[]; next: string } {
  return {
    state: [`was${word}=0`, `ripe${word}=0`, `wake${word}=0`, `dues${word}=[${timers.map(() => 0).join()}]`],
    next: `next${word}=max.apply.bind(max,0,dues${word})`,
  };
}
