// Which of an element's contacts can change it, and so must wake its group when they move.
import { contactsIn, type Circuit, type Coiled } from '../../../firmware/circuits/circuit.ts';

/**
 * All of them, unless the coil is a pulse: in series with an input's back contact and the front contact of
 * that input's repeater, solved later. Such a coil is open except in a scan in which the input opened, and
 * opens again when the repeater drops, so its other contacts need wake nothing.
 */
export function wakers(element: Coiled, { elements }: Circuit): string[] {
  const { coil } = element;
  const parts = coil.kind === 'series' ? coil.parts : [];
  const has = (kind: 'front' | 'back', name: string): boolean =>
    parts.some((part) => part.kind === kind && part.of === name);
  for (const repeater of parts.length > 0 ? elements.slice(elements.indexOf(element) + 1) : []) {
    if (repeater.kind !== 'timer' || repeater.coil.kind !== 'front' || !has('front', repeater.name)) continue;
    const input = repeater.coil.of;
    if (has('back', input) && elements.some(({ kind, name }) => kind === 'input' && name === input))
      return [input, repeater.name];
  }
  return contactsIn(coil);
}
