// The solver's verdicts on small logics, against trying every state.
import assert from 'node:assert/strict';
import * as fc from 'fast-check';
import { Induction } from '../../tools/prove/engine/induction.ts';
import { Logic, NEVER, not } from '../../tools/prove/engine/logic.ts';
import { follow } from '../../tools/prove/engine/path.ts';
import { loadZ3 } from '../../tools/prove/engine/solver.ts';
import { atLeast, atMost } from '../../tools/prove/spec/spec.ts';

async function outcomeOf(logic, goal, lemmas = []) {
  const induction = Induction.start(await loadZ3(), logic, { restsOn: new Set(), questions: () => 5000 });
  for (const lemma of lemmas) induction.learn(lemma);
  const outcome = induction.prove(goal);
  induction.close();
  return outcome;
}

/** Visits every state that real time and stalls can reach. Delays are in ticks, and a stall loses one. */
function alwaysHolds(logic, goal) {
  const inputs = [...logic.inputs.values()];
  const states = new Set([JSON.stringify([logic.memories.map(() => 0), logic.clocks.map(() => 0)])]);
  for (const state of states) {
    const [memories, waited] = JSON.parse(state);
    for (let choice = 0; choice < 2 << inputs.length; choice++) {
      const values = [0];
      const value = (fact) => values[fact >> 1] ^ (fact & 1);
      inputs.forEach((fact, index) => (values[fact >> 1] = (choice >> (index + 1)) & 1));
      logic.memories.forEach((fact, index) => (values[fact >> 1] = memories[index]));
      const ticks = logic.clocks.map(({ running, due, delayMs, bound }, index) => {
        const passed =
          value(running) * Math.min(delayMs, waited[index] + (choice & 1 && bound === 'at_most' ? 2 : 1));
        values[due >> 1] = Number(passed === delayMs);
        return passed;
      });
      logic.nodes.forEach((node, index) => {
        if (node.kind === 'and') values[index] = value(node.left) & value(node.right);
      });
      if (!value(goal)) return false;
      states.add(JSON.stringify([logic.memories.map((fact) => value(logic.next(fact))), ticks]));
    }
  }
  return true;
}

const recipe = fc.array(fc.tuple(fc.nat(5), fc.nat(), fc.nat()), { minLength: 10, maxLength: 10 });

function built(steps) {
  const logic = new Logic();
  const facts = [logic.input('a'), logic.input('b')];
  for (const [kind, ...draws] of steps) {
    const [one, other] = draws.map((draw) => facts[(draw >> 1) % facts.length] ^ (draw & 1));
    const makers = [
      () => logic.all(one, other),
      () => logic.before(one),
      () => logic.since(one, other),
      () => logic.loop((was) => logic.same(was, one)),
      () => logic.heldFor(one, atLeast(1 + (draws[1] % 3))),
      () => logic.heldFor(one, atMost(1 + (draws[1] % 3))),
    ];
    facts.push(makers[kind]());
  }
  return { logic, goal: not(logic.all(...facts.slice(-3).map((fact, index) => fact ^ (index & 1)))) };
}

describe('the induction engine', () => {
  it('proves only what holds in every state, and doubts only with a path that breaks the goal', async () => {
    const seen = { proved: 0, doubted: 0 };
    const property = fc.property(recipe, async (steps) => {
      const { logic, goal } = built(steps);
      const { status, path } = await outcomeOf(logic, goal);
      seen[status]++;
      if (status === 'proved') return assert.ok(alwaysHolds(logic, goal));
      let last;
      follow(logic, path, (values) => (last = values[goal]));
      assert.equal(last, 0);
    });
    await fc.assert(property, { seed: 5, numRuns: 60 });
    assert.ok(seen.proved >= 10 && seen.doubted >= 10, JSON.stringify(seen));
  });

  it('knows that a shorter delay ends first, unless a stall can hold it back', async () => {
    const statusOf = async (first, second) => {
      const logic = new Logic();
      const [a, b] = [logic.input('a'), logic.input('b')];
      const goal = logic.implies(logic.heldFor(logic.all(a, b), second), logic.heldFor(a, first));
      return (await outcomeOf(logic, goal)).status;
    };
    assert.equal(await statusOf(atLeast(100), atLeast(100)), 'proved');
    assert.equal(await statusOf(atMost(100), atLeast(200)), 'proved');
    assert.equal(await statusOf(atLeast(101), atLeast(100)), 'doubted');
    assert.equal(await statusOf(atLeast(100), atMost(200)), 'doubted');
  });

  it('is not fooled by a state that random runs never reach', async () => {
    const logic = new Logic();
    const rare = logic.all(...Array.from({ length: 40 }, (_, index) => logic.input(`key${index}`)));
    assert.equal((await outcomeOf(logic, not(logic.before(logic.before(rare))))).status, 'doubted');
  });

  it('does not lean on a lemma that is false, or on one whose premise is', async () => {
    const logic = new Logic();
    const a = logic.input('a');
    const goal = not(logic.once(a));
    const lemmas = [
      { fact: goal, whatever: [], given: [] },
      { fact: goal, whatever: [a], given: [not(a)] },
      { fact: NEVER, whatever: [], given: [] },
    ];
    assert.equal((await outcomeOf(logic, goal, lemmas)).status, 'doubted');
  });
});
