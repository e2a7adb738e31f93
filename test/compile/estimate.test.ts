import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { findBoard } from '../../boards/index.ts';
import { crossingCircuit } from '../../firmware/circuits/crossing.ts';
import { plainSite } from '../../tools/benchmark/subjects.ts';
import { estimate, fitWarnings, logicFor, requireFit } from '../../tools/compile/estimate.ts';
import { buildImage } from '../../tools/compile/image.ts';
import { benchBlocks, buildBenchImage } from '../../tools/device/bench/image.ts';
import { loadSite, parseSite } from '../../tools/site/load.ts';
import { resolveWiring } from '../../tools/wiring/wiring.ts';
import { SITE_FILES } from '../example-sites.ts';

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
    const hurried = await doubleWith('timing: {', 'code: compact\n    timing: { tick: 10 ms,');
    let advised;
    assert.throws(
      () => requireFit(hurried),
      ({ name, message }) => {
        [, advised] = /dock does not fit nucleo-f411re: .* set "timing: { (tick: \d+ ms) }"/.exec(message);
        return name === 'InputError';
      },
    );
    assert.match(
      requireFit(await doubleWith('timing: {', `code: compact\n    timing: { ${advised},`)),
      /script code$/,
    );
  });

  it('refuses a board with too little memory or storage, and gives both reasons', () => {
    const small = withBoard(image, { variableBlocks: 2000, storageBytes: 8192 });
    assert.throws(() => requireFit(small), /blocks of memory; choose a larger board.*\n.*of storage/);
  });

  it('warns of script that might overrun, and of more memory than an ESP32 usually has', async () => {
    const script = await doubleWith('bell:', 'code: compact\n    bell:');
    const circuit = { ...script.circuit, tickMs: estimate(script).scanMs / 1.5 };
    assert.match(
      requireFit({ ...script, circuit }),
      /\n +warning: crossing dock may not fit .* "code: auto"/,
    );
    assert.match(
      requireFit(withBoard(script, { usualBlocks: 1500 })),
      /may not fit .* 1,500 blocks of memory that it usually has/,
    );
  });

  it('keeps the native double-track image within 20 KB', () => {
    assert.equal(image.logic.form, 'native');
    assert.ok(image.code.length <= 20_000, `${image.code.length} bytes`);
  });

  it('gives script to an STM32 that has memory for that alone', () => {
    const { circuit, wiring } = withBoard(image, { variableBlocks: estimate(image).blocks + 200 });
    assert.equal(logicFor({ hardware: {} }, { ...circuit, tickMs: 100 }, wiring).form, 'script');
  });

  const withTick = (site, tickOf) => ({
    ...site,
    crossings: site.crossings.map((each) => ({ ...each, timing: { ...each.timing, tickMs: tickOf(each) } })),
  });

  for (const file of SITE_FILES) {
    it(`has no warning for ${file}, even with a 20 ms tick on each STM32`, () => {
      const isStm32 = ({ hardware }) => findBoard(hardware.board)?.family === 'stm32';
      const { site } = loadSite(file);
      assert.ok(site.crossings.every(({ timing }) => timing.tickMs <= 50));
      assert.deepEqual(fitWarnings(withTick(site, (each) => (isStm32(each) ? 20 : each.timing.tickMs))), []);
    });
  }

  it('shortens the ring of an ESP32 that is short of memory, by no more than it must, and says so', async () => {
    const script = await doubleWith('bell:', 'code: compact\n    bell:');
    const short = withBoard(script, { usualBlocks: estimate(script).blocks + 200 });
    const logic = logicFor({ hardware: { code: 'compact' } }, short.circuit, short.wiring);
    assert.match(requireFit({ ...short, logic }), /script code\n +memory is short, .* last 800 changes$/m);
  });

  it('leaves each ESP32 example of one track room for a bench test of 20 steps', async () => {
    const small = SITE_FILES.map((file) => loadSite(file).site)
      .flatMap((site) => site.crossings.map((crossing) => ({ site, crossing })))
      .filter(
        ({ crossing }) =>
          findBoard(crossing.hardware.board).family === 'esp32' && crossing.tracks.length === 1,
      );
    assert.ok(small.length > 0);
    for (const { site, crossing } of small) {
      const image = await buildImage(site, crossing);
      const blocks = benchBlocks(
        image,
        await buildBenchImage(image, { limitMs: 1000, script: Array(60).fill(0) }),
      );
      assert.ok(blocks <= image.wiring.board.usualBlocks, `${crossing.name}: ${blocks}`);
    }
  });

  it('lets the starter have a 10 ms tick', async () => {
    const site = withTick(loadSite('sites/starter').site, () => 10);
    assert.match(requireFit(await buildImage(site, site.crossings[0])), /of the 10 ms tick.*native code$/);
  });

  it('is judged without building an image as it is with one', async () => {
    const site = withTick(loadSite('sites/gary-michigan-central').site, () => 10);
    const broadway = await buildImage(site, site.crossings[1]);
    assert.throws(() => requireFit(broadway), {
      message: fitWarnings(site).find((text) => /broadway/.test(text)),
    });
  });

  it('grows with the tracks, and no faster', async () => {
    const [one, ten] = [1, 10].map((tracks) => {
      const [crossing] = plainSite(1, tracks).crossings;
      const circuit = crossingCircuit(crossing);
      const wiring = resolveWiring(crossing, circuit);
      return estimate({ wiring, logic: logicFor({ hardware: { code: 'compact' } }, circuit, wiring) });
    });
    assert.ok(ten.instructions > 3 * one.instructions && ten.instructions < 10 * one.instructions);
    assert.ok(ten.blocks > one.blocks);
  });
});
