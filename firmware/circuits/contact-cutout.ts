// Key, switch and button cut-outs: closing a contact cuts out what is occupied, until it clears (rule 3).
import type { Contact } from './circuit.ts';
import type { ContactCutout } from './plan.ts';
import { atLeast, back, front, not, parallel, series, STEADY, type Source } from './relays.ts';
import { perhapsEntered, stillInUse, stoodIn, unsettled } from './track-repeater.ts';
import type { Track } from './track.ts';

const KINDS = {
  key: { closed: 'is turned', stick: 'KS' },
  switch: { closed: 'is fully reversed', stick: 'WS' },
  button: { closed: 'is pressed', stick: 'BS' },
} as const;

/** `restart` is closed while a restart button is pressed. Returns the masks. */
export function contactCutout(track: Track, plan: ContactCutout, restart: Contact): Source[] {
  const { type, input } = plan;
  const sheet = track.sheet(`${type} cut-out by ${input}`);
  const contact = track.relays.input(input, type, 1, `${input} ${KINDS[type].closed}`);

  // `held` drops `armed`, which drops `held`: one scan of it for each closing, and none for a contact
  // that was already closed at power-up.
  const armed = sheet.timer(`${input}.N`, `${input} has been open since it last worked`, STEADY);
  const held = sheet.timer(`${input}.TE`, `${input} has been closed for long enough`, atLeast(plan.holdMs));
  held.coil(front(contact), front(armed));
  armed.coil(parallel(back(contact), series(front(armed), back(held))));

  return plan.sections.map((name) => {
    const section = track.circuits.get(name);
    const stick = sheet.relay(`${name}.${KINDS[type].stick}`, `${name} is cut out by ${input}`, {
      mask: { kind: type, sections: [name] },
    });
    const outer = track.outerNeighbour(section);
    return stick.coil(
      stillInUse(section),
      parallel(series(front(held), stoodIn(section), outer && not(unsettled(outer))), front(stick)),
      not(restart),
      // What enters the next section out may be another train, which would then be hidden in this one (rule 13).
      outer && not(perhapsEntered(outer)),
    );
  });
}
