// Circuits that no railway would want, to find what the generated code wrongly takes for granted.
import * as fc from 'fast-check';

const range = (count) => [...Array(count).keys()];

function text(path) {
  if ('of' in path) return `${path.kind === 'back' ? '!' : ''}${path.of}`;
  const isSeries = path.kind === 'series';
  return `(${path.parts.map(text).join(isSeries ? ' & ' : ' | ') || isSeries})`;
}

function circuitOf(inputs, coils) {
  const wires = range(inputs).map((at) => ({
    kind: 'input',
    name: `in${at}`,
    role: at === 2 ? 'point' : 'key',
    closedWhen: at % 2,
  }));
  const equations = () =>
    coils
      .map(
        ({ name, kind, delayMs, coil }) =>
          `\n${name} = ${text(coil)}${kind === 'timer' ? ` for ${delayMs} ms` : ''}`,
      )
      .join('');
  return {
    crossing: 'any',
    tickMs: 50,
    flashesPerMinute: 50,
    elements: [...wires, ...coils],
    [fc.toStringMethod]: equations,
  };
}

function coilOf(path) {
  return fc.record({
    kind: fc.constantFrom('relay', 'relay', 'timer'),
    delayMs: fc.constantFrom(0, 50, 120, 1000),
    bound: fc.constantFrom('at_least', 'at_most'),
    alarm: fc.constantFrom(undefined, undefined, undefined, 'short_warning', 'gate_position', 'ac_off'),
    coil: path,
  });
}

/** Any contact of any relay, with enough of everything to fill several words. */
export const anyCircuit = fc
  .record({ inputs: fc.integer({ min: 1, max: 30 }), relays: fc.integer({ min: 1, max: 60 }) })
  .chain(({ inputs, relays }) => {
    const name = fc.oneof(
      fc.nat(Math.min(inputs - 1, 3)).map((at) => `in${at}`),
      fc.nat(inputs - 1).map((at) => `in${at}`),
      fc.nat(relays - 1).map((at) => `r${at}`),
    );
    const { path } = fc.letrec((tie) => ({
      path: fc.oneof(
        { maxDepth: 3 },
        fc.record({ kind: fc.constantFrom('front', 'back'), of: name }),
        fc.record({
          kind: fc.constantFrom('series', 'parallel'),
          parts: fc.array(tie('path'), { maxLength: 3 }),
        }),
      ),
    }));
    // An output stands anywhere among the relays, and so may read a later one as the last scan left it.
    const output = fc.record({ coil: path, before: fc.nat(relays) });
    return fc
      .tuple(
        fc.array(coilOf(path), { minLength: relays, maxLength: relays }),
        fc.array(output, { minLength: 1, maxLength: 30, size: 'max' }),
      )
      .map(([coils, outputs]) => {
        const elements = coils.map((each, at) => ({ ...each, name: `r${at}` }));
        outputs.forEach(({ coil, before }, at) =>
          elements.splice(before, 0, { kind: 'output', name: `out${at}`, coil, energisedWhen: at % 2 }),
        );
        return circuitOf(inputs, elements);
      });
  });
