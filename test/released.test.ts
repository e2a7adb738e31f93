// What users stored with the first release, commit 44fc091, still opens whole. The fixtures are never edited.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { crossingCircuit } from '../firmware/circuits/crossing.ts';
import { fitWarnings, requireFit } from '../tools/compile/estimate.ts';
import { buildImage } from '../tools/compile/image.ts';
import { LOG_FORMATS } from '../tools/device/log-format.ts';
import { loadSite } from '../tools/site/load.ts';
import { resolveWiring } from '../tools/wiring/wiring.ts';
import { workshop } from './device/cabinets.ts';
import { storeFirstRelease } from './device/first-release.ts';
import { releasedScenarios } from './simulate/examples.ts';

const SITES = readdirSync('test/released/sites');
const read = (path) => readFileSync(`test/released/${path}`);

function pinsOf(crossing) {
  const { wires, heartbeat } = resolveWiring(crossing, crossingCircuit(crossing));
  return Object.fromEntries(
    [...wires, heartbeat].map(({ name, pin, active }) => [name, `${pin.name} ${active}`]),
  );
}

describe('the first release', () => {
  const shop = workshop();

  for (const name of SITES) {
    it(`${name} keeps its tick and its pins, written or chosen`, () => {
      const { site } = loadSite(`test/released/sites/${name}`);
      const then = JSON.parse(read(`sites/${name}/pins.json`));
      assert.deepEqual(
        site.crossings.map((crossing) => crossing.name),
        Object.keys(then),
      );
      for (const crossing of site.crossings) {
        const { tickMs, written, chosen } = then[crossing.name];
        assert.equal(crossingCircuit(crossing).tickMs, tickMs);
        assert.deepEqual(pinsOf(crossing), written);
        // A crossing that needs every pin could not have them all chosen for it then.
        if (chosen)
          assert.deepEqual(
            pinsOf({ ...crossing, hardware: { ...crossing.hardware, wiring: undefined } }),
            chosen,
          );
      }
    });
  }

  it('the largest crossing on each board still builds', async () => {
    const all = SITES.flatMap((name) => {
      const { site } = loadSite(`test/released/sites/${name}`);
      return site.crossings.map((crossing) => ({
        site,
        crossing,
        size: crossingCircuit(crossing).elements.length,
      }));
    });
    const largest = new Map(
      all.sort((a, b) => a.size - b.size).map((each) => [each.crossing.hardware.board, each]),
    );
    assert.ok(largest.size > 5);
    for (const { site, crossing } of largest.values())
      assert.match(requireFit(await buildImage(site, crossing)), /memory/);
  });

  it('each crossing still builds as script at the shortest tick that its board allowed then', () => {
    const ticks = JSON.parse(read('shortest-ticks.json'));
    const refusalsAt = (shareOfTick) =>
      SITES.flatMap((name) => {
        const crossings = loadSite(`test/released/sites/${name}`).site.crossings.map((crossing) => ({
          ...crossing,
          hardware: { ...crossing.hardware, code: 'compact' },
          timing: { ...crossing.timing, tickMs: shareOfTick * ticks[name][crossing.name] },
        }));
        return fitWarnings({ crossings }).filter((text) => text.includes('does not fit'));
      });
    assert.deepEqual(refusalsAt(1), []);
    assert.ok(refusalsAt(0.5).length > 0);
  });

  it('its scenario files open', () => {
    const scenarios = releasedScenarios();
    assert.ok(scenarios.length > 0);
    for (const { load } of scenarios) assert.ok(load().scenario.expectations.length > 0);
  });

  it('a controller flashed then gives its state and its journal of two trains', async () => {
    const { cabinet, state, log } = await shop.cabinet(read('sites/starter/site.yaml').toString());
    storeFirstRelease(cabinet);

    const then = JSON.parse(read('controller/log.json'));
    const now = JSON.parse(LOG_FORMATS.json(await log({ withoutChanges: true })));
    assert.equal(now.checksum, then.checksum);
    assert.deepEqual(
      (await state()).alarms.map(({ alarm }) => alarm),
      ['unexpected_restart'],
    );
    const undated = ({ trains }) => trains.map((train) => ({ ...train, time: undefined }));
    assert.equal(then.trains.length, 2);
    assert.deepEqual(undated(now), undated(then));
  });
});
