// Boolean algebra on paths of contacts.
import type { Contact } from '../../../firmware/circuits/circuit.ts';
import { parallel, series } from '../../../firmware/circuits/relays.ts';

/** One contact: a front one is closed while its element is up, and a back one while it is down. */
export type Single = Extract<Contact, { of: string }>;

/** Enough for ordinary approaches. The search doubles with each section that has masks of its own. */
const MOST_SPLITS = 200;

export const WIRE = series();
export const BREAK = parallel();

export function contact(of: string, up: boolean): Single {
  return { kind: up ? 'front' : 'back', of };
}

export function keyOf({ kind, of }: Single): string {
  return `${kind} ${of}`;
}

export function singlesIn(path: Contact, found: Single[] = []): Single[] {
  if ('parts' in path) for (const part of path.parts) singlesIn(part, found);
  else found.push(path);
  return found;
}

export function has(path: Contact, wanted: Single): boolean {
  if ('parts' in path) return path.parts.some((part) => has(part, wanted));
  return path.of === wanted.of && path.kind === wanted.kind;
}

/** The contacts that are in series with all the rest of a path. */
export function seriesContacts(path: Contact): Single[] {
  return (path.kind === 'series' ? path.parts : [path]).filter((part) => 'of' in part);
}

/** A series or parallel with new parts. Most are unchanged, and building one is slow. */
export function withParts(path: Extract<Contact, { parts: Contact[] }>, parts: Contact[]): Contact {
  const isSame = parts.length === path.parts.length && parts.every((part, at) => part === path.parts[at]);
  return isSame ? path : (path.kind === 'series' ? series : parallel)(...parts);
}

/** Rebuilds a path with each contact replaced. */
export function mapped(path: Contact, replace: (single: Single) => Contact): Contact {
  if (!('parts' in path)) return replace(path);
  return withParts(
    path,
    path.parts.map((part) => mapped(part, replace)),
  );
}

/** What is left of a path while these contacts are closed. */
export function given(path: Contact, ...closed: Single[]): Contact {
  return mapped(path, (single) => {
    const known = closed.find(({ of }) => of === single.of);
    return !known ? single : known.kind === single.kind ? WIRE : BREAK;
  });
}

/** False only if no positions of the elements close a path. A search that grows too long gives up, with true. */
export function mayClose(path: Contact, search = { splitsLeft: MOST_SPLITS }): boolean {
  const closes = (part: Contact): boolean => mayClose(part, search);
  if (!('parts' in path)) return true;
  if (path.kind === 'parallel') return path.parts.some(closes);
  const needed = seriesContacts(path);
  if (needed.length > 0) return closes(given(path, ...needed));
  const [first] = singlesIn(path);
  if (first === undefined) return path.parts.every(closes);
  return search.splitsLeft-- <= 0 || [true, false].some((up) => closes(given(path, contact(first.of, up))));
}

/** The same path, less each contact that one beside it decides. */
export function simplified(path: Contact): Contact {
  if (!('parts' in path)) return path;
  const isSeries = path.kind === 'series';
  const singles = path.parts.filter((part) => 'of' in part);
  if (singles.some((one) => singles.some(({ kind, of }) => of === one.of && kind !== one.kind)))
    return isSeries ? BREAK : WIRE;
  // A part matters only while the contacts in series with it are closed, or those across it open.
  const beside = singles.map(({ kind, of }) => contact(of, (kind === 'front') === isSeries));
  const parts = path.parts.map((part) => ('of' in part ? part : simplified(given(part, ...beside))));
  const distinct = new Map(parts.map((part) => ['of' in part ? keyOf(part) : JSON.stringify(part), part]));
  const result = withParts(path, [...distinct.values()]);
  return result === path ? path : simplified(result);
}

/** Part of a path that has every branch through one contact. */
export function through(path: Contact, wanted: Single): Contact {
  if (!has(path, wanted)) return BREAK;
  if (!('parts' in path)) return path;
  const having = path.parts.filter((part) => has(part, wanted));
  if (path.kind === 'parallel')
    return withParts(
      path,
      having.map((part) => through(part, wanted)),
    );
  if (having.length > 1) return path;
  return withParts(
    path,
    path.parts.map((part) => (part === having[0] ? through(part, wanted) : part)),
  );
}
