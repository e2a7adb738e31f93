// Generates the straight-line code for one group of relays, in a scope of its own.
//
// Each equation gives its relay's own bit or nothing, so one `^` of them all with the old state word gives
// the bits that changed. A timer's `due` holds the clock reading at which it picks, or nothing while its
// coil is down.
import { contactsIn, type Timer } from '../../../firmware/circuits/circuit.ts';
import { back, not } from '../../../firmware/circuits/relays.ts';
import { expression, factor, type Access } from '../expression.ts';
import { elementsOf, NOW, type Frame } from './frame.ts';
import type { Block, Stateful } from './partition.ts';
import { mostUsedFirst } from '../scope.ts';
import { wordTag } from '../state-map.ts';

/** Less a tenth of a millisecond for rounding in the clock, so that a delay of whole ticks ends on its tick. */
function seconds({ delayMs }: Timer): number {
  return delayMs && (delayMs * 10 - 1) / 10_000;
}

/** The elements worth a variable. The rest are read from their state word. */
function heldInVariables(frame: Frame, elements: Stateful[]): string[] {
  const order = new Map(elements.map(({ name }, index) => [name, index]));
  const reads = new Map<string, number>();
  elements.forEach((reader, index) => {
    for (const name of contactsIn(reader.coil).filter((each) => order.has(each))) {
      // A word is stored only when all of it is solved, so it cannot yet show this scan's value.
      const needed = order.get(name)! < index && frame.place(name).word === frame.place(reader.name).word;
      reads.set(name, (reads.get(name) ?? 0) + (needed ? 2 : 1));
    }
  });
  return [...reads].flatMap(([name, count]) => (count > 1 ? [name] : []));
}

/** Returns an expression whose value is the function that solves the group. */
export function groupCode(frame: Frame, index: number): string {
  const group = frame.groups[index];
  const elements = elementsOf(group);
  const timers = elements.filter((element) => element.kind === 'timer');
  const contacts = elements.flatMap(({ coil }) => contactsIn(coil)).map((name) => ({ name }));
  const wordOf = ({ elements: [first] }: Block): number => frame.place(first.name).word;
  const words = group.words.map(([first]) => wordOf(first));
  const variables = new Map(heldInVariables(frame, elements).map((name, count) => [name, `relay${count}`]));
  const due = (timer: Timer): string => `due${timers.indexOf(timer)}`;
  const wake = `wake${index}`;

  // The group keeps copies of the clock, its inputs and its own words, which are quicker to find.
  const declared = new Map<string, string | number>([
    ['now', 0],
    ['change', 0],
    ...words.map((word): [string, string] => [`own${word}`, `word${word}`]),
    ...[...variables].map(([name, variable]): [string, number] => [
      variable,
      frame.place(name).inverted ? 1 : 0,
    ]),
    ...timers.map((timer): [string, number] => [due(timer), 0]),
  ]);
  const copies = new Set(['now=clock;']);
  const access = (name: string): Access => {
    const { word, bit, inverted } = frame.place(name);
    const variable = variables.get(name);
    if (variable) return { variable, inverted };
    if (words.includes(word)) return { word: `own${word}`, bit, inverted };
    if (word >= frame.layout.inputs.length) return frame.wordAccess(name);
    declared.set(`closed${word}`, 0);
    // Each digit of a number takes time to read, so the copy starts at the first bit that is wanted.
    const wanted = frame.bitsOf(word, contacts);
    const shift = Math.log2(wanted & -wanted);
    copies.add(`closed${word}=word${word}${shift ? `>>${shift}` : ''};`);
    return { word: `closed${word}`, bit: bit >> shift, inverted };
  };

  const equation = (element: Stateful): string => {
    const { bit, inverted } = frame.place(element.name);
    let test = factor(inverted && element.kind === 'relay' ? not(element.coil) : element.coil, access);
    if (element.kind === 'timer') {
      const at = due(element);
      test = `(${at}=${test}&&(${at}||now-${seconds(element)}))${inverted ? '<' : '>='}now`;
    }
    const variable = variables.get(element.name);
    return `(${variable ? `${variable}=` : ''}${test}&&${bit})`;
  };

  const functions: string[] = [];
  const blockCode = (block: Block): string => {
    const equations = block.elements.map(equation).join('^');
    if (!block.stirs) return equations;
    const solve = `block${functions.length}`;
    functions.push(`${solve}=function(){return ${equations}}`);
    const notAtRest = `own${wordOf(block)}&${frame.bitsOf(wordOf(block), block.elements)}`;
    const timing = timers.filter(
      (timer) => block.elements.includes(timer) && !frame.place(timer.name).inverted,
    );
    return `((${[notAtRest, ...timing.map(due), expression(block.stirs, access)].join('||')})&&${solve}())`;
  };

  const steps = group.words.map((blocks, at) => {
    const word = words[at];
    const others = frame.readersOf(word).filter(([reader]) => reader !== index);
    const alarms = frame.bitsOf(
      word,
      elements.filter(({ alarm }) => alarm),
    );
    const onChange = [
      `ring[head++]=word${word}=own${word}^=change`,
      `${wake}=now`,
      ...others.map(([reader, bits]) => `change&${bits}&&(wake${reader}=now)`),
      ...(alarms ? [`alarmed|=change&${alarms}`] : []),
    ];
    return `if(change=${[`own${word}`, ...blocks.map(blockCode), wordTag(word)].join('^')}){${onChange.join(';')}}`;
  });

  // A group that changed is solved again next scan. One that did not sleeps until its next timer is due.
  const running = timers.map((timer) => `${factor(back(timer), access)}&&${due(timer)}`);
  const sleep = `sleep=function(){${wake}=max(${['0', ...running].join()})}`;
  const solve = `function(){${[...copies].join('')}${wake}=0;${steps.join('')}${wake}||sleep()}`;
  const hastened = timers.flatMap((timer) =>
    timer.bound === 'at_most' ? [`${due(timer)}&&(${due(timer)}+=seconds);`] : [],
  );
  const hasten =
    hastened.length > 0 ? `hasteners.push(function(seconds){${hastened.join('')}${wake}=${NOW}});` : '';
  const declarations = [...declared].map(([name, value]) => `${name}=${value}`);
  const scope = [...mostUsedFirst(declarations, solve + solve + functions.join()), ...functions, sleep];
  return `(function(){var ${scope.join()};${hasten}return ${solve}})()`;
}
