// Generates the code at the two ends of a scan: input ports in, output ports out. Polarity is applied here.
import { inputsOf, outputsOf, type Output } from '../../firmware/circuits/circuit.ts';
import { wordOf } from '../../hal/word.ts';
import { wordTag } from './state-map.ts';
import type { Words } from './words.ts';

export interface InputCode {
  /** Variables, as `name=value`. */
  declared: string[];
  /** For each port, an expression for its state word in the solve function. */
  closed: string[];
  /** Statements for the end of the solve function, and for after a stall. */
  solved: string;
  stalled: string;
  /** An expression for the function that reads every port. */
  read: string;
}

export function inputCode(words: Words): InputCode {
  const ports = words.layout.inputs;
  const alone = ports.length === 1;
  const declared = ports.flatMap((_, port) => [
    `lowIn${port}=hal.inputs[${port}].activeLow`,
    ...(alone ? [] : [`levels${port}=0`, `read${port}=hal.inputs[${port}].read`]),
  ]);
  const points = inputsOf(words.circuit).filter(({ role }) => role === 'point');
  const closed = ports.map((names, port) => {
    const unseen = words.bitsOf(port, points);
    return `(${alone ? 'reading' : `levels${port}`}^lowIn${port})&${wordOf(names)}|${unseen ? `blind&${unseen}|` : ''}${wordTag(port)}`;
  });
  // One port is read by the native function itself. With more, the reading is a count of changes.
  const differs = ports.map((_, port) => `levels${port}^(levels${port}=read${port}())`).join('|');
  return {
    declared: [...declared, ...(alone ? [] : ['changes=0']), ...(points.length ? ['blind=0'] : [])],
    closed,
    // The scan after a blind one must see the points as they are, though the reading has not changed.
    solved: points.length ? 'if(blind){blind=0;return clockS}' : '',
    stalled: points.length ? 'blind=-1;' : '',
    read: alone ? 'hal.inputs[0].read' : `function(){return ${differs}?changes=changes+1&65535:changes}`,
  };
}

/** `write` is an expression for the function that writes every port. */
export function outputCode(words: Words): { declared: string[]; write: string } {
  const { circuit, layout, map } = words;
  const outputs = outputsOf(circuit).filter(({ name }) => words.has(name));
  const ports = layout.outputs.map((_, port) => {
    const word = map.length - layout.outputs.length + port;
    const bits = (wanted: (output: Output) => boolean): number => words.bitsOf(word, outputs.filter(wanted));

    // In the other half of the cycle, a flashing output is forced to its off state.
    const without = (half: 'a' | 'b'): string => {
      const heldOff = bits(({ flash, energisedWhen }) => flash === half && energisedWhen === 0);
      return `word${word}&${bits(({ flash }) => flash !== half)}${heldOff ? `|${heldOff}` : ''}`;
    };
    const flashing = bits(({ flash }) => flash !== undefined);
    const alarm = bits(({ name }) => name === `${circuit.crossing}.alarm`);
    let energised = flashing ? `(halfB?${without('a')}:${without('b')})` : `word${word}&${bits(() => true)}`;
    if (alarm) energised += `&~(recorder.alarms&&${alarm})`;
    return {
      declared: [`write${port}=hal.outputs[${port}].write`, `lowOut${port}=hal.outputs[${port}].activeLow`],
      write: `write${port}(${energised}^lowOut${port});`,
      flashes: flashing
        ? [`(word${word}^${bits(({ energisedWhen }) => energisedWhen === 0)})&${flashing}`]
        : [],
    };
  });
  const flashes = ports.flatMap((port) => port.flashes).join('|') || '0';
  return {
    declared: ports.flatMap(({ declared }) => declared),
    write: `function(halfB){${ports.map(({ write }) => write).join('')}return ${flashes}}`,
  };
}
