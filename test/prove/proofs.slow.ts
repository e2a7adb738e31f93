// Right circuits prove: those of every example site, of a wide crossing, and of sites drawn at random.
import assert from 'node:assert/strict';
import * as fc from 'fast-check';
import { crossingCircuit } from '../../firmware/circuits/crossing.ts';
import { plainSite } from '../../tools/benchmark/subjects.ts';
import { modelCrossing } from '../../tools/prove/model.ts';
import { proveSite } from '../../tools/prove/prove.ts';
import { STATEMENTS } from '../../tools/prove/spec/statements.ts';
import { groundOf, traffic } from '../../tools/prove/traffic.ts';
import { loadSite, parseSite } from '../../tools/site/load.ts';
import { InputError } from '../../tools/reader/problem.ts';
import { SITE_FILES } from '../example-sites.ts';
import { junctionText } from './random-junctions.ts';
import { siteText } from './random-sites.ts';

const RANDOM_SITES = Number(process.env.RANDOM_SITES ?? 2);

async function unproved(site) {
  const proofs = await proveSite(site);
  assert.equal(proofs.length, site.crossings.length);
  return proofs.flatMap(({ crossing, properties }) =>
    properties
      .filter(({ status }) => status !== 'proved')
      .map(({ id, detail }) => `${crossing} ${id}: ${detail}`),
  );
}

function accepted(text) {
  try {
    return parseSite(text, 'random.yaml').site;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

describe('the proof', () => {
  for (const file of SITE_FILES) {
    it(`holds for every crossing of ${file}`, async () => {
      assert.deepEqual(await unproved(loadSite(file).site), []);
    });
  }

  it('holds for a crossing of twenty tracks', async () => {
    assert.deepEqual(await unproved(plainSite(1, 20)), []);
  });

  for (const [kind, texts] of Object.entries({ site: siteText, junction: junctionText })) {
    it(`holds for any ${kind} that check accepts`, async function () {
      this.timeout(RANDOM_SITES * 60_000);
      const property = fc.property(texts, async (text) => {
        const site = accepted(text);
        fc.pre(site !== undefined);
        assert.deepEqual(await unproved(site), []);
      });
      await fc.assert(property, { seed: 4, numRuns: RANDOM_SITES, endOnFailure: true });
    });
  }

  it('is not empty: the conditions of every property do arise at the example sites', () => {
    const unmet = new Set(Object.keys(STATEMENTS).filter((id) => id !== 'dead-is-safe'));
    for (const plan of SITE_FILES.flatMap((file) => loadSite(file).site.crossings)) {
      const spec = modelCrossing(plan, crossingCircuit(plan));
      const checks = spec.checks.filter(({ property }) => unmet.has(property));
      for (const { values } of traffic(spec, groundOf(spec), checks.length > 0 ? 12 : 0)) {
        for (const { property, when } of checks) if (values[when]) unmet.delete(property);
      }
    }
    assert.deepEqual([...unmet], []);
  });
});
