import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { plainSite } from '../../tools/benchmark/subjects.ts';
import { estimate, requireFit, suitsBoard } from '../../tools/compile/estimate.ts';
import { buildImage } from '../../tools/compile/image.ts';
import { parseSite } from '../../tools/site/load.ts';

function withBoard(image, change) {
  return { ...image, wiring: { ...image.wiring, board: { ...image.wiring.board, ...change } } };
}

function doubleWith(text = '', replacement = '') {
  const file = 'test/contract/double.site.yaml';
  const { site } = parseSite(readFileSync(file, 'utf8').replace(text, replacement), file);
  return buildImage(site, site.crossings[0]);
}

describe('whether a crossing fits its board', () => {
  let image;
  before(async () => (image = await doubleWith()));

  it('is told in instructions, milliseconds and blocks', () => {
    assert.match(
      requireFit(image),
      /worst scan [\d,]+ instructions, \d+ ms of the 50 ms tick; memory [\d,]+ of 7,423/,
    );
  });

  it('refuses a tick that the worst scan would overrun, and names one that will do', async () => {
    const hurried = await doubleWith('timing: { prewarn: 5 s', 'timing: { tick: 10 ms, prewarn: 5 s');
    let advised;
    assert.throws(
      () => requireFit(hurried),
      ({ name, message }) => {
        [, advised] = /dock does not fit nucleo-f411re: .* set "timing: { (tick: \d+ ms) }"/.exec(message);
        return name === 'InputError';
      },
    );
    assert.match(requireFit(await doubleWith('timing: {', `timing: { ${advised},`)), /ms tick/);
  });

  it('refuses a board with too little memory or storage, and gives both reasons', () => {
    const small = withBoard(image, { variableBlocks: 2500, storageBytes: 8192 });
    assert.throws(() => requireFit(small), /blocks of memory; choose a larger board.*\n.*of storage/);
  });

  it('keeps the double-track image within 32 KB, and within 16 KB if its site asks for compact code', async () => {
    const compact = await doubleWith('bell:', 'code: compact\n    bell:');
    assert.deepEqual([image.logic.form, compact.logic.form], ['fast', 'compact']);
    assert.ok(image.code.length <= 32_000, `${image.code.length} bytes`);
    assert.ok(compact.code.length <= 16_000, `${compact.code.length} bytes`);
  });

  it('leaves the fast form for one with too little storage, memory or stack to spare', () => {
    assert.ok(suitsBoard(image));
    assert.ok(!suitsBoard(withBoard(image, { storageBytes: 40 * 1024 })));
    assert.ok(!suitsBoard(withBoard(image, { variableBlocks: 2800 })));
    assert.ok(!suitsBoard({ ...image, logic: { ...image.logic, depth: 17 } }));
  });

  it('counts more depth where a receding mask is handed along more sections', async () => {
    const site = plainSite(1, 1);
    const plain = await buildImage(site, site.crossings[0]);
    assert.ok(image.logic.depth > plain.logic.depth && plain.logic.depth >= 4);
  });

  it('advises compact code to a board that proves to have too little memory', () => {
    assert.throws(() => requireFit(withBoard(image, { variableBlocks: 2800 })), /set "code: compact"/);
  });

  for (const [tick, form, measured] of [
    ['60 ms', 'fast', { instructions: 2_772_357, blocks: 3071 }],
    ['50 ms', 'compact', { instructions: 2_473_095, blocks: 2286 }],
  ]) {
    it(`gives Broadway ${form} code at ${tick}, and covers what was measured for that`, async () => {
      const text = readFileSync('sites/gary-michigan-central/site.yaml', 'utf8');
      const { site } = parseSite(text.replaceAll('tick: 60 ms', `tick: ${tick}`), 'gary');
      const broadway = await buildImage(site, site.crossings[1]);
      const { instructions, blocks } = estimate(broadway);
      assert.ok(
        instructions >= measured.instructions && blocks >= measured.blocks,
        `${instructions} and ${blocks}`,
      );
      assert.match(requireFit(broadway), new RegExp(`of the ${tick} tick; .*; ${form} code`));
    });
  }

  it('grows with the tracks, and no faster', async () => {
    const [one, ten] = await Promise.all(
      [1, 10].map(async (tracks) => {
        const site = plainSite(1, tracks);
        return estimate(await buildImage(site, site.crossings[0]));
      }),
    );
    assert.ok(ten.instructions > 3 * one.instructions && ten.instructions < 10 * one.instructions);
    assert.ok(ten.blocks > one.blocks);
  });
});
