// crossbuck soak, as a user runs it.
import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import sinon from 'sinon';
import { register } from '../../tools/cli/soak.ts';
import { parseScenario } from '../../tools/simulate/parse.ts';
import { loadRailway } from '../../tools/simulate/railway.ts';
import { runScenario } from '../../tools/simulate/run.ts';
import { runSoak } from '../../tools/soak/command.ts';
import { soak, spreadOf } from '../../tools/soak/soak.ts';
import { double, DOUBLE_FILE, junction } from './railways.ts';

describe('crossbuck soak', () => {
  let out;
  beforeEach(() => (out = join(mkdtempSync(join(tmpdir(), 'soak-')), 'out')));
  afterEach(() => rmSync(join(out, '..'), { recursive: true }));

  async function captured(work) {
    const log = sinon.stub(console, 'log');
    sinon.stub(console, 'error');
    try {
      return { status: await work(), text: log.args.join('\n') };
    } finally {
      sinon.restore();
      process.exitCode = undefined;
    }
  }

  const run = (...options) =>
    captured(async () => {
      const program = new Command().exitOverride().configureOutput({ writeErr: () => undefined });
      register(program);
      await program.parseAsync(['soak', DOUBLE_FILE, '--out', out, ...options], { from: 'user' });
      return process.exitCode;
    });

  it('finds no violation on a site with one of every circuit', () => {
    const { failures, movements } = soak(loadRailway(junction), { seed: 1, movements: 200 });
    assert.deepEqual(failures, []);
    assert.ok(movements >= 200);
  });

  it('passes a sound site, lists every short warning with its cause, and writes nothing', async () => {
    const { status, text } = await run('--seed', '3', '--movements', '60', '--details');
    const result = JSON.parse((await run('--seed', '3', '--movements', '60', '--json')).text);
    assert.deepEqual([status, result.passed, existsSync(out)], [0, true, false]);
    assert.match(text, /PASS {2}Dock Street, seed 3: 6\d movements/);
    assert.ok(result.shortWarnings.length > 5);
    for (const { episode, atMs, train, cause } of result.shortWarnings)
      assert.match(text, new RegExp(`^ +${episode} +${atMs / 1000} s +dock .* ${train} .* ${cause}$`, 'm'));
  });

  it('leads with the verdict, and gives each cause its crew rule on one screen', async () => {
    const { text } = await captured(() => runSoak(junction, 'junction', { seed: 2, movements: 100, out }));
    assert.match(text, /^PASS /);
    assert.match(text, /\d+ +reversed_inside_point +Flag after reversing inside a control point/);
    assert.ok(text.split('\n').length <= 24, text);
  });

  it('writes one episode as a scenario that gives the same figures under simulate', async () => {
    const { episodeFile, crossings } = JSON.parse((await run('--episode', '4', '--json')).text);
    const railway = loadRailway(double);
    const { arrivals, events } = runScenario(
      railway,
      parseScenario(readFileSync(episodeFile, 'utf8'), episodeFile, railway),
    );
    assert.ok(arrivals.length > 0);
    assert.deepEqual(crossings[0].warningMs, spreadOf(arrivals.map(({ warningMs }) => warningMs)));
    const lights = events.filter(({ signal }) => signal === 'dock.lights');
    assert.equal(
      crossings[0].closedMs,
      lights.reduce((sum, { t, value }) => sum + (value ? -t : t), 0),
    );
  });

  it('exits 1 on a violation, with a command that replays it and a scenario that fails', async () => {
    const strict = { ...double, crossings: [{ ...double.crossings[0], requiredWarningMs: 40_000 }] };
    const attempt = (options) =>
      captured(() => runSoak(strict, 'my site', { seed: 5, movements: 30, out, ...options }));
    const { status, text } = await attempt();
    assert.equal(status, 1);
    const [, message, episode, file] = text.match(
      /(VIOLATION .*)\n {2}replay: crossbuck soak 'my site' --seed 5 --episode (\d+)\n {2}shrunk: crossbuck simulate 'my site' (.*)/,
    );
    assert.ok((await attempt({ episode: Number(episode) })).text.includes(message));
    const railway = loadRailway(strict);
    assert.equal(
      runScenario(railway, parseScenario(readFileSync(file, 'utf8'), file, railway)).passed,
      false,
    );
  });

  it('refuses a seed or a count that is not a whole number in range', async () => {
    for (const options of [
      ['--movements', '0'],
      ['--movements', '1,5'],
      ['--seed', 'abc'],
      ['--episode', '1.5'],
    ])
      await assert.rejects(run(...options), /Use a whole number from/);
  });

  it('gives the least, the median and the most of a spread', () => {
    const values = Array.from({ length: 101 }, (_, index) => (100 - index) * 100);
    assert.deepEqual(spreadOf(values), {
      count: 101,
      least: 0,
      p5: 500,
      median: 5000,
      p95: 9500,
      most: 10_000,
    });
  });
});
