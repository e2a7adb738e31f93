// The algebra that the fast form rests on, against truth tables.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { isClosed } from '../../firmware/circuits/circuit.ts';
import { not, parallel, series } from '../../firmware/circuits/relays.ts';
import { mayClose, contact, given, simplified, through } from '../../tools/compile/fast/paths.ts';

const NAMES = ['a', 'b', 'c', 'd'];
const POSITIONS = [...Array(2 ** NAMES.length).keys()].map(
  (bits) => (name) => ((bits >> NAMES.indexOf(name)) & 1) === 1,
);

const single = fc.tuple(fc.constantFrom(...NAMES), fc.boolean()).map(([name, up]) => contact(name, up));
const { path: anyPath } = fc.letrec((tie) => ({
  path: fc.oneof(
    { maxDepth: 4 },
    single,
    ...[series, parallel].map((join) =>
      fc.array(tie('path'), { minLength: 2, maxLength: 3 }).map((parts) => join(...parts)),
    ),
  ),
}));

const tableOf = (path) => POSITIONS.map((isUp) => isClosed(path, isUp));

function forAll(check) {
  fc.assert(fc.property(anyPath, single, check), { seed: 1, numRuns: 2000 });
}

describe('a path of contacts', () => {
  it('closes in the same positions once it is simplified', () =>
    forAll((path) => assert.deepEqual(tableOf(simplified(path)), tableOf(path))));

  it('keeps both contacts of a relay when two parts come down to them', () => {
    const [a, b, notB] = [contact('a', true), contact('b', true), contact('b', false)];
    const path = parallel(a, series(contact('a', false), b), series(contact('a', false), notB));
    assert.ok(tableOf(simplified(path)).every(Boolean));
  });

  it('can close exactly if some position closes it', () =>
    forAll((path) => assert.equal(mayClose(path), tableOf(path).includes(true))));

  it('is taken to close if deciding would take too long', () => {
    const sections = Array.from({ length: 40 }, (_, at) => [
      contact(`in${at}`, true),
      contact(`mask${at}`, true),
    ]);
    const anyCalls = parallel(...sections.map((each) => not(parallel(...each))));
    assert.equal(mayClose(series(anyCalls, not(anyCalls)), { splitsLeft: 5 }), true);
  });

  it('is unchanged by a contact that is given, while that is closed', () =>
    forAll((path, closed) =>
      assert.deepEqual(tableOf(series(closed, given(path, closed))), tableOf(series(closed, path))),
    ));

  it('has a part through a contact, which is closed whenever that contact is what closes it', () =>
    forAll((path, wanted) => {
      const part = through(path, wanted);
      for (const isUp of POSITIONS.filter((each) => isClosed(wanted, each))) {
        const without = isClosed(path, (name) => isUp(name) !== (name === wanted.of));
        if (isClosed(part, isUp)) assert.ok(isClosed(path, isUp));
        else assert.ok(without || !isClosed(path, isUp));
      }
    }));
});
