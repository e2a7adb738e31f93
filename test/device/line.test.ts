import assert from 'node:assert/strict';
import { crc32 } from 'node:zlib';
import * as fc from 'fast-check';
import { VirtualCabinet } from '../../tools/device/emulator/cabinet.ts';
import { requestText } from '../../tools/device/protocol.ts';
import { built, isWarning, SINGLE } from './cabinets.ts';

async function line() {
  const { site, image } = await built(SINGLE);
  const cabinet = new VirtualCabinet(site, image);
  let sent = '';
  let proof = '';
  cabinet.board.onSend = (text) => (sent += text);
  cabinet.advance(20_000);
  const send = (text, waitMs = 1200) => {
    sent = '';
    cabinet.board.receive(text);
    cabinet.advance(waitMs);
    return sent;
  };
  const ask = (letter, argument = 0) => {
    const [, data, check] = /^=(\S*) (\d+)\n/.exec(send(requestText(letter, argument, proof)));
    proof = check;
    return Buffer.from(data, 'base64').toString('latin1');
  };
  return { cabinet, image, send, ask, proof: () => proof };
}

/** Every coil's every change while a train passes, with `meddle` called before each scan. */
async function passage(meddle) {
  const { cabinet } = await line();
  const { standIns } = cabinet.board;
  const changes = [];
  const { onCoil } = standIns;
  standIns.onCoil = (pin, energised) => (
    onCoil(pin, energised),
    changes.push([cabinet.nowMs, pin, energised])
  );
  cabinet.command('train main right');
  for (let scan = 0; scan < 1400; scan++) {
    meddle(cabinet, scan);
    cabinet.tick();
  }
  return { changes, cabinet };
}

describe('the serial line in service', () => {
  it('gives its protocol version and checksum, in a reply that is tied to the request', async () => {
    const { send, image } = await line();
    const request = requestText('I', 0, '');
    const data = btoa(`crossbuck 1 service ${image.checksum}`);
    assert.equal(send(request), `=${data} ${crc32(data + request.slice(-9, -1))}\n`);
  });

  it('is no REPL', async () => {
    const { send, cabinet } = await line();
    assert.equal(send('\x03\x03\x10reset()\nclearInterval()\nprint(1+1)\n', 3000), '');
    assert.equal(cabinet.value('mill.lights'), 0);
  });

  it('scans a train exactly the same under noise, Ctrl-C and a flood of every request', async () => {
    const noise = await fc.sample(fc.uint8Array({ minLength: 1, maxLength: 900, size: 'max' }), {
      seed: 5,
      numRuns: 50,
    });
    const { changes } = await passage(() => {});
    const meddled = await passage(({ board }, scan) => {
      board.receive(`\x03${Buffer.from(noise[scan % 50]).toString('latin1')}`.slice(0, scan % 3 ? 40 : 900));
      board.receive(requestText('ISRTJNAUOBQ'[scan % 11], scan % 7 ? scan : 0xffffffff, ''));
    });
    assert.ok(changes.length > 1400);
    assert.deepEqual(meddled.changes, changes);
  });

  it('never blocks on a host that keeps asking and has stopped reading', async () => {
    const { cabinet, ask, proof } = await line();
    ask('I');
    cabinet.board.setHostReading(false);
    for (let scan = 0; scan < 400; scan++) {
      cabinet.board.receive(requestText('N', 0, scan % 2 ? '' : proof()));
      cabinet.tick();
    }
    assert.equal(cabinet.board.blockedMs, 0);
    assert.equal(cabinet.value('mill.alarm'), 0);
  });

  it('ignores a request with one character wrong', async () => {
    const { send } = await line();
    assert.equal(send(requestText('I', 0, '').replace('I0', 'I1')), '');
  });

  it('fits its longest reply in the smallest transmit buffer', async () => {
    const { send } = await line();
    assert.ok(send(requestText('R', 0, '')).length <= 121);
  });

  it('will not stop for a train, or for a test that the door has ended', async () => {
    const { cabinet, ask } = await line();
    for (const command of ['WT occupied', 'door_open on', 'test on', 'door_open off']) {
      cabinet.command(command);
      cabinet.advance(command === 'WT occupied' ? 20_000 : 200);
      if (cabinet.value('mill.test') && cabinet.value('mill.door_open')) continue;
      assert.deepEqual([ask('U'), ask('A')], ['', '']);
    }
  });

  it('stops for the test switch only after the pre-warning, in warning, with its watchdog fed', async () => {
    const { cabinet, ask, send } = await line();
    cabinet.command('test on');
    assert.equal(ask('U'), '');
    cabinet.advance(4000);
    assert.equal(ask('U'), 'ok');
    cabinet.command('test off');
    assert.match(send('1+1\n', 60_000), /=2/);
    assert.ok(isWarning(cabinet));
    assert.equal(cabinet.board.watchdogResets, 0);
  });

  it("is served within a host's patience while an input chatters on every scan", async () => {
    const { cabinet, send } = await line();
    let heard = '';
    for (let scan = 0; scan < 250; scan++) {
      if (scan === 100) send(requestText('S', 0, ''), 0);
      cabinet.command(`door_open ${scan % 2 ? 'on' : 'off'}`);
      heard += send('', 50);
    }
    assert.match(heard, /^=\S+ \d+\n$/);
  });
});
