// Wiring slips are made as they should be, and a seeded sample of them is caught or shown to be harmless.
import assert from 'node:assert/strict';
import { crossingCircuit } from '../../firmware/circuits/crossing.ts';
import { back, front, not, parallel, series } from '../../firmware/circuits/relays.ts';
import { pathTo } from '../../tools/mutate/abc.ts';
import { isCaught, mutateSites } from '../../tools/mutate/campaign.ts';
import { isolate } from '../../tools/mutate/isolate.ts';
import { Judge } from '../../tools/mutate/judge.ts';
import { miter } from '../../tools/mutate/miter.ts';
import { mutantsOf } from '../../tools/mutate/mutants.ts';
import { proveCrossing } from '../../tools/prove/prove.ts';
import { mill, rewired } from '../prove/fixtures.ts';

describe('mutation', () => {
  it('makes each kind of slip at every place in a coil', () => {
    const [a, b, c] = ['a', 'b', 'c'].map((name) => ({ name }));
    const timer = {
      kind: 'timer',
      name: 'T',
      delayMs: 5,
      coil: series(front(a), parallel(back(b), front(c))),
    };
    const mutants = mutantsOf({ elements: [timer] }).map(({ circuit }) => circuit.elements[0]);
    const coils = [
      { kind: 'parallel', parts: timer.coil.parts },
      parallel(back(b), front(c)),
      series(back(a), parallel(back(b), front(c))),
      { kind: 'series', parts: [front(a), series(back(b), front(c))] },
      series(front(a), front(c)),
      series(front(a), parallel(front(b), front(c))),
      series(front(a), back(b)),
      series(front(a), parallel(back(b), back(c))),
    ];
    assert.deepEqual(mutants, [...coils.map((coil) => ({ ...timer, coil })), { ...timer, delayMs: 0 }]);
  });

  describe('of Mill Road', () => {
    const original = crossingCircuit(mill);
    const fateOf = async (element, change, plan = mill, circuit = original) => {
      const elements = circuit.elements.map((each) =>
        each.name === element ? { ...each, ...change(each) } : each,
      );
      const { track } = elements.find(({ name }) => name === element);
      const mutant = { slip: 'drop a contact', element, track, circuit: { ...circuit, elements } };
      return (await new Judge(plan, circuit, () => false).fatesOf([mutant]))[0];
    };
    const withIsland = (join) => (element) => ({ coil: join(element.coil, front({ name: 'XT' })) });

    it('tells a contact that adds nothing from one that changes the warning', async () => {
      assert.equal(await fateOf('XT.XR', withIsland(series)), 'equivalent');
      assert.equal(await fateOf('XT.XR', withIsland(parallel)), 'caught by proof');
    });
    it('finds a slip that shows only in the very scan in which a timer ends', async () => {
      assert.equal(
        await fateOf('XT.LGS', ({ coil }) => ({ coil: series(...coil.parts.slice(1)) })),
        'caught by proof',
      );
    });
    it('finds one that shows only once the alarms have been cleared', async () => {
      const stuck = ({ name, coil }) => ({ coil: parallel(coil, front({ name })) });
      assert.equal(await fateOf('XT.SW', stuck), 'caught by proof');
    });
    it('calls one refused that only a stall would show, and the proof does refuse it', async () => {
      const hasty = () => ({ bound: 'at_most' });
      assert.equal(await fateOf('PTE', hasty), 'refused');
      const proof = await proveCrossing(mill, rewired(mill, { PTE: hasty }), {
        questions: 100,
        searchRounds: 0,
      });
      assert.equal(proof.status, 'unknown');
    });
    it('leaves one unexplained if no property covers what it changes', async () => {
      const spare = { ...original.elements.find(({ name }) => name === 'mill.bell'), name: 'mill.spare' };
      const circuit = { ...original, elements: [...original.elements, spare] };
      assert.equal(await fateOf('mill.spare', ({ coil }) => ({ coil: not(coil) }), mill, circuit), 'unexplained');
    });
  });

  it('takes a relay that is read before and after it is solved as two inputs of a part lifted out', async () => {
    const relay = (name, ...path) => ({ kind: 'relay', name, coil: series(...path) });
    const [key, early, middle] = ['key', 'EARLY', 'MIDDLE'].map((name) => ({ name }));
    const circuitWith = (...path) => ({
      elements: [
        { kind: 'input', name: 'key', closedWhen: 1 },
        relay('EARLY', front(middle)),
        { ...relay('MIDDLE', front(key)), track: 'main' },
        { ...relay('lamp', ...path), kind: 'output', energisedWhen: 1 },
      ],
    });
    const whole = circuitWith(front(early), front(middle));
    const [original, mutant] = [whole, circuitWith(front(early))].map((each) =>
      isolate(each, undefined, whole),
    );
    const { logic, goal } = miter(original, mutant, 'lamp');
    assert.ok(Array.isArray(await pathTo(logic, goal, 'pdr')));
  });

  it('catches nearly all of a seeded sample of mutants, and leaves no survivor unexplained', async () => {
    const folders = ['sites/starter', 'sites/park-loop'];
    const results = await mutateSites(folders, { oneIn: 18, seed: 1 });
    assert.deepEqual(
      results.filter(({ fate }) => fate === 'unexplained'),
      [],
    );
    // The full run must reach 95%. A sample this small may stray some points either way.
    assert.ok(results.length > 50 && results.filter(isCaught).length >= 0.9 * results.length);
  });
});
