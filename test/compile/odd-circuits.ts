// Circuits that no railway would want, to find what the generated code wrongly takes for granted.
import fc from 'fast-check';
import { back, front, not, parallel, series } from '../../firmware/circuits/relays.ts';

const named = (name) => ({ name });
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
        ({ name, kind, delayMs, track = '', coil }) =>
          `\n${track} ${name} = ${text(coil)}${kind === 'timer' ? ` for ${delayMs} ms` : ''}`,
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

/** Any contact of any relay, on any track, with enough of everything to fill several words. */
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
        { maxDepth: 2 },
        fc.record({ kind: fc.constantFrom('front', 'back'), of: name }),
        fc.record({
          kind: fc.constantFrom('series', 'parallel'),
          parts: fc.array(tie('path'), { maxLength: 3 }),
        }),
      ),
    }));
    return fc
      .tuple(fc.array(coilOf(path), { minLength: relays, maxLength: relays }), path)
      .map(([coils, output]) =>
        circuitOf(inputs, [
          ...coils.map((each, at) => ({
            ...each,
            name: `r${at}`,
            sheet: `s${at >> 2}`,
            track: `t${Math.floor(at / 28)}`,
          })),
          { kind: 'output', name: 'out', coil: output, energisedWhen: 1 },
        ]),
      );
  });

const SECTIONS = 3;
const RELAYS = 9;
/** Stands for the relay whose coil it is in. */
const SELF = named('self');

const section = fc.nat(SECTIONS - 1).map((at) => ({ input: named(`in${at}`), clear: named(`clear${at}`) }));
const pulse = section.map(({ input, clear }) => series(back(input), front(clear)));
const anyContact = fc
  .tuple(
    fc.constantFrom(front, back),
    fc.oneof(
      section.map(({ input }) => input),
      section.map(({ clear }) => clear),
      fc.nat(RELAYS - 1).map((at) => named(`r${at}`)),
      fc.nat(RELAYS - 1).map((at) => named(`r${at}`)),
    ),
  )
  .map(([side, source]) => side(source));
const condition = fc.oneof(
  fc.constant(series()),
  anyContact,
  anyContact,
  pulse.map(not),
  fc.tuple(anyContact, anyContact).map((parts) => parallel(...parts)),
  fc.tuple(anyContact, anyContact).map((parts) => series(...parts)),
);
const stick = fc
  .tuple(fc.oneof(pulse, anyContact), condition, fc.option(section), condition, condition)
  .map(([pick, alsoPick, until, alsoHold, always]) =>
    series(
      parallel(series(pick, alsoPick), series(front(SELF), until && back(until.clear), alsoHold)),
      always,
    ),
  );
const railwayPath = fc.oneof(
  stick,
  stick,
  condition,
  fc.tuple(pulse, condition).map((parts) => series(...parts)),
  fc.tuple(condition, condition).map(([one, other]) => parallel(series(back(SELF), one), other)),
);

function wiredTo(name, path) {
  if ('parts' in path) return { ...path, parts: path.parts.map((part) => wiredTo(name, part)) };
  return path.of === SELF.name ? { ...path, of: name } : path;
}

/** A few sticks, pulses and repeaters, tangled together. These are the shapes that the shortcuts look for. */
export const stickCircuit = fc
  .record({
    coils: fc.array(coilOf(railwayPath), { minLength: RELAYS, maxLength: RELAYS }),
    repeaters: fc.array(fc.tuple(fc.nat(RELAYS + 4), fc.constantFrom(0, 50, 120)), {
      minLength: SECTIONS,
      maxLength: SECTIONS,
    }),
    eachTrack: fc.integer({ min: 2, max: RELAYS + SECTIONS }),
    output: condition,
  })
  .map(({ coils, repeaters, eachTrack, output }) => {
    const elements = coils.map((each, at) => ({
      ...each,
      name: `r${at}`,
      coil: wiredTo(`r${at}`, each.coil),
    }));
    repeaters.forEach(([place, delayMs], at) => {
      const coil = front(named(`in${at}`));
      elements.splice(place, 0, { kind: 'timer', name: `clear${at}`, coil, delayMs, bound: 'at_least' });
    });
    return circuitOf(SECTIONS, [
      ...elements.map((each, at) => ({
        ...each,
        sheet: `s${at >> 2}`,
        track: `t${Math.floor(at / eachTrack)}`,
      })),
      ...['out', 'twin'].map((name) => ({ kind: 'output', name, coil: output, energisedWhen: 1 })),
    ]);
  });

const [in0, in1, clear0, clear1, trap, later] = ['in0', 'in1', 'clear0', 'clear1', 'trap', 'later'].map(
  named,
);
const crowd = ['first', 'second', 'third'].map(named);
const entering = (input, clear) => series(back(input), front(clear));

/** Coils for which one shortcut leaves the work to another, which must not pass it back. */
export const TRAPS = Object.entries({
  'drops on two pulses together': parallel(
    not(entering(in0, clear0)),
    series(front(trap), not(entering(in1, clear1))),
  ),
  'drops on a pulse of the section that it holds for': series(
    parallel(series(back(in0), parallel(front(clear0), front(later))), series(front(trap), back(clear0))),
    not(entering(in0, clear0)),
  ),
  'picks on a pulse, and holds only without another': parallel(
    entering(in0, clear0),
    series(front(trap), back(clear0), not(entering(in1, clear1))),
  ),
  'has a long coil, which a crowd of relays moves': parallel(
    series(...crowd.map(front), back(in0)),
    series(front(trap), parallel(...crowd.map(back)), front(later)),
  ),
}).map(([what, coil]) => {
  const repeater = (at) => ({
    kind: 'timer',
    name: `clear${at}`,
    coil: front(named(`in${at}`)),
    delayMs: 0,
    bound: 'at_least',
  });
  const relay = (name, path) => ({ kind: 'relay', name, coil: path });
  const key = { ...repeater(1), name: 'key' };
  const elements = [
    key,
    ...crowd.map(({ name }) => relay(name, front(key))),
    relay('trap', coil),
    repeater(0),
    repeater(1),
    relay('later', front(in1)),
  ];
  return {
    what,
    circuit: circuitOf(2, [
      ...elements,
      { kind: 'output', name: 'out', coil: front(trap), energisedWhen: 1 },
    ]),
  };
});
