// A wrong circuit is refuted, by a run that the simulator confirms.
import assert from 'node:assert/strict';
import { crossingCircuit } from '../../firmware/circuits/crossing.ts';
import { back, front, parallel, series } from '../../firmware/circuits/relays.ts';
import { counterexample } from '../../tools/prove/counterexample.ts';
import { modelCrossing } from '../../tools/prove/model.ts';
import { proveCrossing } from '../../tools/prove/prove.ts';
import { Replayer } from '../../tools/prove/run.ts';
import { breaches } from '../../tools/prove/search.ts';
import { groundOf, traffic } from '../../tools/prove/traffic.ts';
import { loadSite } from '../../tools/site/load.ts';

import {
  BRIEFLY,
  mill,
  realRefutations,
  replay,
  rewired,
  single,
  singleInterlockingRelay,
} from './fixtures.ts';

async function refute(circuit) {
  return realRefutations(single, await proveCrossing(mill, circuit, BRIEFLY), circuit);
}

describe('the proof of a wrong circuit', () => {
  it('finds that one interlocking relay across both approaches lets an engine lock out a train', async () => {
    const { approach } = await refute(singleInterlockingRelay());
    const moves = approach.scenario.steps
      .filter(({ action }) => !action.signal.startsWith('mill.'))
      .map(({ action }) => `${action.signal}${action.value ? '+' : '-'}`);
    // An engine stands in one approach, a train enters the other, and the engine leaves by a siding.
    assert.match(moves.join(' '), /^(ET\+ WT\+ ET-|WT\+ ET\+ WT-)$/);
    assert.deepEqual(approach.scenario.expectations[0].check, {
      kind: 'value',
      signal: 'mill.lights',
      value: 1,
    });
    assert.equal(replay(single, approach.scenario).passed, true);
  });

  const never = () => ({ coil: parallel() });
  const atOnce = () => ({ delayMs: 0 });
  for (const [id, folder, slip, changes] of [
    ['glitch', 'points', 'an island flicker ends a call', { 'YT.OTE': atOnce }],
    ['glitch', 'masks', 'a flicker lends a mask to the next train', { 'ET.TC': never }],
    ['own-train', 'points', 'a call is ended sooner than line speed allows', { 'P.DTE': atOnce }],
    ['waiting-train', 'points', 'a signal that is taken back forgets its train', { 'Q.IS': never }],
    ['other-train', 'advance', 'a time cut-out hides a train that comes up behind', { 'CT.TJ': never }],
    [
      'no-trap',
      'exit-gates',
      'entrances rise toward exits that are down',
      { 'G.OP': () => ({ coil: series() }) },
    ],
    [
      'no-trap',
      'exit-gates',
      'exits fall behind an entrance that has gone back up',
      { 'EG.UP': () => ({ coil: series() }) },
    ],
  ]) {
    it(`finds by the plain rule "${id}" that ${slip}`, () => {
      const { site } = loadSite(`test/cases/${folder}`);
      const circuit = rewired(site.crossings[0], changes);
      const spec = modelCrossing(site.crossings[0], circuit);
      const checks = spec.checks.filter(({ property }) => property === id);
      const [breach] = breaches(new Replayer(spec), checks, traffic(spec, groundOf(spec), 200));
      assert.ok(breach, 'no run breaks it');
      const { scenario } = counterexample(spec, breach);
      assert.equal(replay(site, scenario, circuit).passed, false);
      assert.equal(replay(site, scenario).passed, true);
    });
  }

  it('catches a timer that is one tick short, or one tick long', async () => {
    const circuit = rewired(mill, {
      PTE: ({ delayMs }) => ({ delayMs: delayMs - 50 }),
      'XT.LTE': ({ delayMs }) => ({ delayMs: delayMs + 50 }),
    });
    const refuted = await refute(circuit);
    assert.match(refuted['pre-warning'].detail, /hold_clear is off but should be on/);
    assert.match(refuted.receding.detail, /mill\.lights is off but should be on/);
    for (const id of ['pre-warning', 'receding'])
      assert.equal(replay(single, refuted[id].scenario).passed, true);
  });

  it('does not pass a pre-warning that a stall could shorten, though no steady run shows it', async () => {
    const proof = await proveCrossing(mill, rewired(mill, { PTE: () => ({ bound: 'at_most' }) }), {
      questions: 100,
      searchRounds: 1,
    });
    assert.equal(proof.status, 'unknown');
    assert.equal(proof.properties.find(({ id }) => id === 'pre-warning').status, 'unknown');
  });

  it('gives up a proof that has used its allowance, and does not pass it', async () => {
    const circuit = rewired(mill, { PTE: () => ({ bound: 'at_most' }) });
    const { status, properties } = await proveCrossing(mill, circuit, { allowance: 1, searchRounds: 0 });
    assert.equal(status, 'unknown');
    assert.match(properties.find(({ id }) => id === 'pre-warning').detail, /given up after 1 questions/);
  });

  it('finds by solver a fault that needs a train in the very scan in which a timer ends', async () => {
    const asHoldEnds = series(front({ name: 'XT.LLTE' }), back({ name: 'XT' }));
    const circuit = rewired(mill, { 'XT.SW': ({ coil }) => ({ coil: parallel(coil, asHoldEnds) }) });
    const proof = await proveCrossing(mill, circuit, { questions: 600, searchRounds: 0 });
    const { alarms } = realRefutations(single, proof, circuit);
    assert.ok(alarms.scenario.expectations[0].atMs > mill.timing.lostTrainHoldMs);
    assert.equal(replay(single, alarms.scenario).passed, true);
  });

  it('finds an alarm that cannot be cleared, and says so in words', async () => {
    const circuit = rewired(mill, {
      'XT.SW': ({ name, coil }) => ({ coil: parallel(coil, front({ name })) }),
    });
    const { properties } = await proveCrossing(mill, circuit, { questions: 250, searchRounds: 0 });
    const { status, detail, scenario } = properties.find(({ id }) => id === 'alarms');
    assert.deepEqual([status, scenario], ['refuted', undefined]);
    assert.match(detail, /is on but should be off.*The alarms were cleared/);
  });

  it('shows a flasher that stays dark, over enough seconds to tell it from a flash', async () => {
    const circuit = rewired(mill, { 'mill.lamp_b': () => ({ coil: series() }) });
    const proof = await proveCrossing(mill, circuit, { questions: 0 });
    const { flashers } = realRefutations(single, proof, circuit);
    assert.equal(replay(single, flashers.scenario).passed, true);
  });

  it('refuses an input or an output that works, but is wired to fail unsafe', async () => {
    const circuits = [
      rewired(mill, { 'mill.lights': () => ({ energisedWhen: 1, coil: back({ name: 'LR' }) }) }),
      rewired(mill, {
        'mill.ac_power': () => ({ closedWhen: 0 }),
        ...Object.fromEntries(
          ['POR', 'mill.lamp_transfer', 'mill.power_lamp'].map((name) => [
            name,
            ({ coil }) => ({ coil: { ...coil, kind: coil.kind === 'front' ? 'back' : 'front' } }),
          ]),
        ),
      }),
    ];
    for (const circuit of circuits) {
      const refuted = await refute(circuit);
      assert.deepEqual(Object.keys(refuted), ['dead-is-safe']);
      assert.equal(replay(single, refuted['dead-is-safe'].scenario).passed, true);
    }
  });

  it('proves nothing of a circuit that lacks a signal, and names the signal', async () => {
    const circuit = crossingCircuit(mill);
    const elements = circuit.elements.filter(({ name }) => name !== 'mill.bell');
    const { properties } = await proveCrossing(mill, { ...circuit, elements });
    assert.ok(properties.every(({ status }) => status !== 'proved'));
    assert.match(
      properties.find(({ status }) => status === 'refuted').detail,
      /mill\.bell, and the circuit has none/,
    );
  });

  it("takes no notice of what a circuit's tags say is a mask", async () => {
    const untagged = crossingCircuit(mill);
    untagged.elements = untagged.elements.map((element) => ({ ...element, mask: undefined }));
    assert.equal((await proveCrossing(mill, untagged)).status, 'proved');
  });
});
