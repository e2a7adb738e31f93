// One track's coils, or those of no track, lifted out of their crossing. Questions about them are then small, and often alike.
import { coilsOf, contactsIn, inputsOf } from '../../firmware/circuits/circuit.ts';
import type { Circuit, Contact, Input, Output } from '../../firmware/circuits/circuit.ts';

/**
 * Whatever these coils read from outside becomes an input, and whatever is read from outside an output. Two
 * parts that agree at those outputs for all inputs can therefore stand in for each other in the crossing.
 * `original` settles the inputs and outputs, so that a mutant gets the same ones.
 */
export function isolate(circuit: Circuit, track: string | undefined, original: Circuit = circuit): Circuit {
  const names = new Set(coilsOf(original).flatMap((coil) => (coil.track === track ? coil.name : [])));
  const places = new Map(original.elements.map(({ name }, place) => [name, place]));
  const wires = new Map(inputsOf(original).map((input) => [input.name, input]));
  // A relay outside may be read both before and after it is solved, and then shows two different scans.
  const lifted = (path: Contact, reader: string): Contact => {
    if ('parts' in path) return { ...path, parts: path.parts.map((part) => lifted(part, reader)) };
    const isLater = !names.has(path.of) && !wires.has(path.of) && places.get(path.of)! > places.get(reader)!;
    return isLater ? { ...path, of: `${path.of} in the last scan` } : path;
  };
  const [was, is] = [original, circuit].map((each) =>
    coilsOf(each).flatMap((own) =>
      names.has(own.name) ? [{ ...own, coil: lifted(own.coil, own.name) }] : [],
    ),
  );
  const inputs = [...new Set(was.flatMap(({ coil }) => contactsIn(coil)))]
    .filter((name) => wires.has(name) || !names.has(name))
    .map(
      (name): Input => wires.get(name) ?? { kind: 'input', name, meaning: name, role: 'key', closedWhen: 1 },
    );

  const usedOutside = new Set(
    coilsOf(original).flatMap(({ name, coil }) => (names.has(name) ? [] : contactsIn(coil))),
  );
  const outputs = was
    .filter(({ name }) => usedOutside.has(name))
    .map(({ name, meaning, sheet }): Output => ({
      kind: 'output',
      name: `${name} as read outside`,
      meaning,
      sheet,
      coil: { kind: 'front', of: name },
      energisedWhen: 1,
      optional: false,
    }));
  return { ...circuit, elements: [...inputs, ...is, ...outputs] };
}
