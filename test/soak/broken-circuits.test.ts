// Soak must be able to fail: each circuit here is broken on purpose, and random traffic has to find it.
import assert from 'node:assert/strict';
import { crossingCircuit } from '../../firmware/circuits/crossing.ts';
import { parallel, series } from '../../firmware/circuits/relays.ts';
import { parseScenario } from '../../tools/simulate/parse.ts';
import { loadRailway } from '../../tools/simulate/railway.ts';
import { runScenario } from '../../tools/simulate/run.ts';
import { scenarioToYaml } from '../../tools/simulate/write.ts';
import { shrink } from '../../tools/soak/shrink.ts';
import { episodeScenario } from '../../tools/soak/traffic/episode.ts';
import { verdictOn } from '../../tools/soak/verdict.ts';
import { caseSite, double, junction, tower } from './railways.ts';

const MOST_EPISODES = 1500;
const up = (of) => ({ kind: 'front', of });
const down = (of) => ({ kind: 'back', of });

/** Each change takes an element's old coil and gives its new one. */
const rewired = (changes) => (plan) => {
  const circuit = crossingCircuit(plan);
  for (const [name, change] of Object.entries(changes)) {
    const element = circuit.elements.find((each) => each.name === name);
    element.coil = change(element.coil);
  }
  return circuit;
};
const also = (path) => (coil) => parallel(coil, path);
const retimed = (timing) => (plan) => crossingCircuit({ ...plan, timing: { ...plan.timing, ...timing } });
const reset = (list, settings) => (plan) =>
  crossingCircuit({ ...plan, [list]: plan[list].map((each) => ({ ...each, ...settings })) });

/** The first side down locks the other out until the whole track is clear. */
const lockedOut = (near, far) => () =>
  series(
    down(`${near}.RM`),
    parallel(
      series(down(near), up(far)),
      series(up(`${far}.RM`), parallel(down(`${near}.TP`), down('2XT.TP'), down(`${far}.TP`))),
    ),
  );

const never = () => parallel();
/** These timers pick in the first scan, and so believe a glitch. */
const hasty =
  (...names) =>
  (plan) => {
    const circuit = crossingCircuit(plan);
    for (const name of names) circuit.elements.find((each) => each.name === name).delayMs = 0;
    return circuit;
  };

const [advance, exits, masks, plunger, points] = ['advance', 'exit-gates', 'masks', 'plunger', 'points'].map(
  caseSite,
);
const A_CALL = ['short_warning', 'dark_approach', 'rising_gate'];

/** The faults of the first release, each put back alone. */
const RELEASED = [
  [
    'a bounce that counts as a back-out',
    points,
    A_CALL,
    rewired({ 'P.AS': also(series(up('P.b'), down('P.a'), down('P.OP'))) }),
  ],
  ['a dead-man that is believed for one scan', tower, A_CALL, hasty('XT.HS')],
  ['an island flicker that ends a start', plunger, A_CALL, hasty('XT.OTE')],
  [
    'a flicker that lends a mask to the next train',
    masks,
    A_CALL,
    rewired({ 'WT.TC': never, 'ET.TC': never }),
  ],
  ['a call ended sooner than line speed allows', points, A_CALL, reset('controlPoints', { runMs: 0 })],
  ['a waiting train that is forgotten', points, A_CALL, rewired({ 'Q.IS': never })],
  [
    'a lever at Stop that hides a second train',
    masks,
    A_CALL,
    rewired({
      'L.SS': also(series(up('L.SS'), up('L.stop'), down('L.start'), parallel(down('WT.TP'), down('ET.TP')))),
    }),
  ],
  ['a time cut-out that hides a train from beyond it', advance, A_CALL, rewired({ 'CT.TJ': never })],
  [
    'short shunts that never arm the hold',
    masks,
    A_CALL,
    rewired({ 'XT.RLS': (coil) => series(coil, parallel(up('XT.ROTE'), up('XT.RLS'))) }),
  ],
  ['exit gates that close behind a jammed entrance', exits, 'trap', rewired({ 'EG.CTE': () => down('GR') })],
  ['entrances that open toward a jammed exit', exits, 'trap', rewired({ 'G.OS': () => up('GR') })],
  ['preemption with no lost-train hold', advance, 'preemption', rewired({ 'XT.RDLS': never })],
  [
    'preemption that drops for a slow train',
    advance,
    'preemption',
    rewired({ 'XT.LDAR': also(series(up('TT.TP'), up('AT.VM'))) }),
  ],
];

const BROKEN = [
  [
    'one interlocking relay across both approaches',
    double,
    'short_warning',
    rewired({ '2CT.RM': lockedOut('2AT', '2CT'), '2AT.RM': lockedOut('2CT', '2AT') }),
  ],
  ['no lost-train hold', double, 'dark_approach', retimed({ lostTrainHoldMs: 0 })],
  ['a key that reaches another track', double, 'dark_approach', rewired({ '2AT.KS': also(up('1AT.KS')) })],
  ['a cut-out that outlives its section', double, 'short_warning', rewired({ '2AT.KS': also(up('2AT.KS')) })],
  [
    'a stick that masks the entry',
    double,
    'dark_approach',
    rewired({ '2AT.RM': also(series(down('2AT'), parallel(up('2XT.RS'), up('2AT.RM')))) }),
  ],
  [
    'a key that works while it is left turned',
    double,
    'dark_approach',
    rewired({ 'KEY2.TE': () => up('KEY2') }),
  ],
  ['an island that does not call', double, 'dark_road', rewired({ '3XT.XR': () => series() })],
  [
    'a gate held clear over a side track',
    double,
    'rising_gate',
    rewired({ 'dock.north.hold_clear': also(down('3XT')) }),
  ],
  ['a pre-warning that holds the gates too long', double, 'late_gate', retimed({ prewarnMs: 15_000 })],
  ['no pre-warning', double, 'prewarning', retimed({ prewarnMs: 500 })],
  ['a dead flasher lamp', double, 'lamps', rewired({ 'dock.lamp_b': () => series() })],
  ['lamps that go out before the gates are up', double, 'lamps', rewired({ LR: () => up('XR') })],
  ['a lost-train hold that runs on', double, 'recovery', retimed({ lostTrainHoldMs: 120_000 })],
  [
    'a time cut-out that takes over from the stick release',
    junction,
    'dark_approach',
    rewired({ 'DT.TB': () => parallel() }),
  ],
  ['no stick release', junction, 'dark_approach', retimed({ stickReleaseMs: 1e9 })],
  ['a time cut-out that runs short', junction, 'dark_approach', reset('cutouts', { afterMs: 25_000 })],
  [
    'a fast train that counts as slow',
    junction,
    'short_warning',
    reset('speedSelection', { slowMs: 10_000 }),
  ],
  [
    'a control point that times out early',
    junction,
    'dark_approach',
    reset('controlPoints', { timeoutMs: 30_000 }),
  ],
  ['a dead-man that need not be held', tower, 'dark_approach', rewired({ 'XT.HS': () => up('HOLD') })],
  ['a bypass that no train ends', junction, 'dark_approach', rewired({ 'XT.NM': () => parallel() })],
  [
    'motors that fight',
    junction,
    'motors',
    rewired({ 'mill.north.motor_down': also(up('mill.north.above_45')) }),
  ],
];

function firstFailing(railway, check) {
  for (let episode = 1; episode <= MOST_EPISODES; episode++) {
    const scenario = episodeScenario(railway, 1, episode);
    const violation = verdictOn(railway, scenario).violations.find((each) =>
      [check].flat().includes(each.check),
    );
    if (violation) return { scenario, violation };
  }
  assert.fail(`${MOST_EPISODES} episodes gave no ${check} violation`);
}

describe('soak on a broken circuit', () => {
  const railways = new Map();
  const sound = (site) => railways.get(site) ?? railways.set(site, loadRailway(site)).get(site);
  // Shrinking is slow, so one fault stands for each check.
  const shrunk = [...new Map(BROKEN.map((each) => [each[2], each])).values()];

  for (const [fault, site, check, wire] of [
    ...RELEASED,
    ...BROKEN.filter((each) => !shrunk.includes(each)),
  ]) {
    it(`catches ${fault}, in an episode that the sound circuit passes`, () => {
      const { scenario } = firstFailing(loadRailway(site, [wire(site.crossings[0])]), check);
      assert.deepEqual(verdictOn(sound(site), scenario).violations, []);
    });
  }

  for (const [fault, site, check, wire] of shrunk) {
    it(`catches ${fault}, with a small scenario that the sound circuit passes`, () => {
      const broken = loadRailway(site, [wire(site.crossings[0])]);
      const { scenario } = shrink(broken, firstFailing(broken, check));
      const text = scenarioToYaml(scenario, { railway: broken });
      const passes = (railway) => runScenario(railway, parseScenario(text, 'shrunk.yaml', railway)).passed;
      assert.deepEqual([passes(broken), passes(sound(site))], [false, true], text);
      assert.ok(scenario.steps.length <= 8, text);
    });
  }
});
