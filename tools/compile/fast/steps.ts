// Lays out a list of tests so that most of them are passed over together.
import type { Contact } from '../../../firmware/circuits/circuit.ts';
import { parallel, series } from '../../../firmware/circuits/relays.ts';
import { factor } from '../expression.ts';
import type { Network } from './network.ts';
import { given, has, seriesContacts, type Single } from './paths.ts';
import { bytesOf, onlyIf } from './script.ts';

/** Fewer steps than this are not worth a test of their own. */
const WORTH_A_GUARD = 4;
const LONG_TAIL_BYTES = 40;

export interface Step {
  when: Contact;
  then: string;
}

/** The first step's fixed contact that most steps have, and those steps. */
function sharingFixed(network: Network, steps: Step[]): [Single, Step[]] | undefined {
  const having = (wanted: Single): Step[] =>
    steps.filter(({ when }) => seriesContacts(when).some((single) => has(single, wanted)));
  return seriesContacts(steps[0].when)
    .filter(({ of }) => network.isFixed(of))
    .map((single): [Single, Step[]] => [single, having(single)])
    .sort(([, a], [, b]) => b.length - a.length)[0];
}

/** The steps that need something unusual of the same word as the first does, and those contacts. */
function sharingWord(network: Network, steps: Step[]): [Single[], Step[]] {
  const unusual = ({ when }: Step): Single | undefined =>
    seriesContacts(when).find((single) => network.isUnusual(single) && !network.isFixed(single.of));
  const wordOf = (step: Step): string | undefined => unusual(step) && network.access(unusual(step)!.of).word;
  const alike = wordOf(steps[0]) ? steps.filter((step) => wordOf(step) === wordOf(steps[0])) : [];
  return [alike.map((step) => unusual(step)!), alike];
}

export function stepsCode(network: Network, steps: Step[], isGuarded = false): string {
  if (steps.length === 0) return '';
  // A group takes the place of its last step. Any sooner, a stick could drop before the relay that takes over picks.
  const guarded = (guard: Contact, statements: string, group: Step[]): string => {
    const last = steps.indexOf(group.at(-1)!);
    const others = (some: Step[]): string =>
      stepsCode(
        network,
        some.filter((step) => !group.includes(step)),
        isGuarded,
      );
    return (
      others(steps.slice(0, last)) +
      onlyIf(factor(guard, network.access), statements) +
      others(steps.slice(last))
    );
  };

  const [fixed, having] = sharingFixed(network, steps) ?? [];
  if (fixed && having && having.length >= 2) {
    const inner = having.map(({ when, then }) => ({ when: given(when, fixed), then }));
    return guarded(fixed, stepsCode(network, inner, isGuarded), having);
  }
  const [unusual, alike] = sharingWord(network, steps);
  if (!isGuarded && alike.length >= WORTH_A_GUARD)
    return guarded(parallel(...unusual), stepsCode(network, alike, true), alike);

  // Espruino passes over the rest of a series at half the price, so the contacts most often open go first.
  const [{ when, then }] = steps;
  const rank = (part: Contact): number => ('parts' in part ? 2 : network.isUnusual(part) ? 0 : 1);
  const parts = when.kind === 'series' ? when.parts.toSorted((a, b) => rank(a) - rank(b)) : [when];
  return guarded(series(...parts), then, [steps[0]]);
}

/** Tests a whole coil. Espruino passes over a block three times as fast as the rest of a series. */
export function wholeTestCode(network: Network, own: Single | false, path: Contact, then: string): string {
  const [first, ...rest] = path.kind === 'series' && path.parts.length > 0 ? path.parts : [path];
  const test = (...parts: (Contact | false)[]): string => factor(series(...parts), network.access);
  if (bytesOf(test(...rest)) < LONG_TAIL_BYTES) return onlyIf(test(own, path), then);
  return onlyIf(test(own, first), onlyIf(test(...rest), then));
}
