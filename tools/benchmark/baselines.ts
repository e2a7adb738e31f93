// Two scripts to set the firmware's figures beside: a scan that does nothing, and one that uses objects.
import { coilsOf, inputsOf, type Contact } from '../../firmware/circuits/circuit.ts';
import { bundle } from '../compile/bundle.ts';
import type { Image } from '../compile/image.ts';
import { minify } from '../compile/minify.ts';
import { placesOf } from '../compile/state-map.ts';
import { importLine } from '../package-root.ts';
import { halModule } from '../wiring/hal-source.ts';

async function script({ wiring }: Image, name: string, values: string): Promise<string> {
  const entry = `import { hal } from 'hal'; ${importLine(name, 'tools/benchmark/baseline-scans.ts')} ${name}(hal, ${values});`;
  return minify(`(function(){${await bundle({ hal: halModule(wiring), entry })}})()`);
}

export function doNothingScript(image: Image): Promise<string> {
  return script(image, 'doNothing', String(image.circuit.tickMs));
}

export function objectsScript(image: Image): Promise<string> {
  const { circuit, logic } = image;
  const places = placesOf(logic.map);
  const numbers = new Map(circuit.elements.map(({ name }, index) => [name, index]));
  const path = (contact: Contact): string =>
    'parts' in contact
      ? `make.${contact.kind}([${contact.parts.map(path).join()}])`
      : `make.${contact.kind}(${numbers.get(contact.of)})`;
  const inputs = inputsOf(circuit).map(({ name }) => `make.input(${places.get(name)!.bit})`);
  const coils = coilsOf(circuit).map((element) =>
    element.kind === 'timer'
      ? `make.timer(${path(element.coil)},${element.delayMs / 1000})`
      : `make.relay(${path(element.coil)})`,
  );
  return script(
    image,
    'objects',
    `${circuit.tickMs}, ${circuit.elements.length}, function (make) { return [${[...inputs, ...coils].join()}]; }`,
  );
}
