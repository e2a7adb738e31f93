// An image proves only if it solves as its circuit does.
import assert from 'node:assert/strict';
import { back, front, not, parallel, series } from '../../firmware/circuits/relays.ts';
import { Random } from '../../tools/random.ts';
import { Equality } from '../../tools/verify/equality.ts';
import { Gates } from '../../tools/verify/gates.ts';
import { built, STARTER } from './images.ts';

for (const form of ['native', 'script']) {
  describe(`the proof of a ${form} image`, () => {
    let image;
    before(async () => (image = await built(STARTER, form)));

    it('passes the image as built, and says what it is', () => {
      const { passed, form: found, checksum } = image.verdict({ names: image.description });
      assert.deepEqual([passed, found, checksum], [true, form, image.checksum]);
    });

    it('refuses an inverted output', () => {
      const inverted = image.rewired({ 'orchard.north.hold_clear': ({ coil }) => ({ coil: not(coil) }) });
      image.refuses(inverted, /^image\.js:1:\d+: output orchard\.north\.hold_clear /);
    });

    it('refuses logic that gives westbound trains no warning', () => {
      const deaf = image.rewired({ 'XT.XR': ({ coil }) => ({ coil: parallel(coil, back({ name: 'ET' })) }) });
      image.refuses(deaf, /relay XT\.XR /);
    });

    it('refuses a lamp that does not flash, or flashes in the wrong half', () => {
      for (const flash of [undefined, 'a'])
        image.refuses(image.rewired({ 'orchard.lamp_b': () => ({ flash }) }), /orchard\.lamp_b|flasher/);
    });

    it('refuses a fault that shows in only one state of all the inputs', () => {
      const inputs = image.circuit.elements.filter(({ kind }) => kind === 'input');
      const rare = series(...inputs.map((input, index) => (index % 3 ? front : back)(input)));
      image.refuses(
        image.rewired({ 'orchard.bell': ({ coil }) => ({ coil: parallel(coil, rare) }) }),
        /orchard\.bell/,
      );
    });

    it('passes a coil that lists the contacts of twelve sections in several orders', async () => {
      const [left, right] = ['W', 'E'].map((side) => Array.from({ length: 6 }, (_, at) => side + at));
      const sections = [...left, 'X', ...right].map((name) => ({ name, length: '300 ft' }));
      const long = {
        board: 'nucleo-f411re',
        tracks: { main: { left, island: 'X', right } },
        levers: { name: 'L', track: 'main' },
      };
      const text = JSON.stringify({
        tracks: { main: { max_speed: '20 mph', sections } },
        crossings: { long },
      });
      (await built(text, form)).proves();
    });

    it('passes logic that is wired otherwise, and does the same', () => {
      const island = { name: 'XT' };
      const split = ({ coil }) => ({
        coil: parallel(series(coil, front(island)), series(back(island), coil)),
      });
      image.proves(image.rewired({ 'XT.XR': split, PTE: split, 'orchard.bell': split }));
    });

    it("refuses a timer's wrong setting, bound or coil", () => {
      image.refuses(
        image.rewired({ PTE: () => ({ delayMs: 4999 }) }),
        /timer PTE has the setting 49989, where 5000 ms needs 49999/,
      );
      image.refuses(
        image.rewired({ PTE: () => ({ bound: 'at_most' }) }),
        /PTE does not run on the clock of an at_least|differs/,
      );
      image.refuses(image.rewired({ PTE: ({ coil }) => ({ coil: not(coil) }) }), /the coil of timer PTE/);
    });

    it('refuses an alarm that is not raised, and an input that a stall blinds though it is no point', () => {
      const { name } = image.circuit.elements.find(({ alarm }) => alarm === 'ac_off');
      image.refuses(image.rewired({ [name]: () => ({ alarm: undefined }) }), /the alarm ac_off/);
      image.refuses(image.rewired({ WT: () => ({ role: 'point' }) }), /input WT/);
    });

    it('refuses another tick or flash rate', () => {
      image.refuses(image.edited(/tickMs:\d+/, 'tickMs:51'), /the tick, in ms, must be 50/);
      image.refuses(image.edited('flashS:.6', 'flashS:.61'), /50 flashes a minute/);
    });

    it('refuses a controller that unlocks with its gates up', () => {
      image.refuses(image.edited(/(unlocked:.*?)&&[^&]*&\d+\)==0\}/, '$1}'), /the test that unlocks/);
    });

    it('refuses names that would misread the recorder', () => {
      const map = image.description.map.map((word) => ({ ...word, names: word.names.toReversed() }));
      image.refuses({ names: { ...image.description, map } }, /would misread/);
    });
  });
}

describe('the proof of an image', () => {
  it('refuses script that Espruino would run otherwise than Node, or that it cannot follow', async () => {
    const image = await built(STARTER, 'script');
    const [, head, reading] = /(solve:function\((\w+),\w+,\w+,\w+\)\{)/.exec(image.code);
    const starting = (text) => image.edited(head, head + text);
    image.proves(starting('var spare=1;if(spare)spare^=2;'));
    image.refuses(starting('spare=1;var spare;'), /no such expression/);
    image.refuses(starting(`var spare;if(${reading})spare=1;spare&1;`), /before it is assigned/);
    image.refuses(starting('var spare=1;spare|=spare=2;'), /no such assignment/);
    image.refuses(starting(`!${reading}==1;`), /only numbers/);
    image.refuses(starting('while(0);'), /no such statement/);
    image.refuses(starting('digitalWrite(A8,0);'), /no such expression/);
    image.refuses(image.edited(/\)>=(\w+)/, ')>$1'), /no such expression/);
  });

  it('refuses native code with a changed routine, a stray store, a cell that is set, or bytes to spare', async () => {
    const image = await built(STARTER, 'native');
    const [, text] = /atob\("(.*?)"\)/.exec(image.code);
    const bytes = Buffer.from(text, 'base64');
    const asCode = (...parts) => image.edited(text, Buffer.concat(parts).toString('base64'));
    const beforeEnd = (hex) => asCode(bytes.subarray(0, -4), Buffer.from(hex, 'hex'), bytes.subarray(-4));
    const flipped = (offset) => asCode(Buffer.from(bytes.with(offset, bytes[offset] ^ 1)));
    image.proves(beforeEnd('40f20101')); // movw r1, #1
    image.refuses(beforeEnd('cbf80c10'), /"str r1, \[r11, #12\]" is not allowed/);
    image.refuses(beforeEnd('cbf8fc1f'), /reaches outside the cells/);
    image.refuses(beforeEnd('40f2000b'), /"movw r11, #0" is not allowed/);
    image.refuses(beforeEnd('fee700bf'), /no instruction that an image may hold/); // b .
    image.refuses(flipped(20), /at byte 20 of the native code, a cell does not start at 0/);
    image.refuses(flipped(bytes.findIndex(Boolean) + 6), /where the reviewed code has "subw r3, r3, #1"/);
    image.refuses(asCode(bytes, Buffer.alloc(4)), /more after the end/);
    image.refuses(asCode(bytes.subarray(0, -4)), /no instruction/);
  });

  it('finds two bits equal exactly when their truth tables are, whichever gates have been settled', () => {
    const random = new Random(1);
    for (let round = 0; round < 12; round++) {
      const gates = new Gates();
      const equality = new Equality(gates);
      const bits = [0xaaaa, 0xcccc, 0xf0f0, 0xff00].map((table) => [gates.free(), table]);
      const pick = () =>
        random
          .pick(bits)
          .map((part, index, _, flip = bits.length % 3) => (flip ? part : part ^ (index ? 0xffff : 1)));
      while (bits.length < 40) {
        const [[one, first], [other, second]] = [pick(), random.pick(bits)];
        const kind = random.pick(['and', 'or', 'xor']);
        bits.push([
          gates[kind](one, other),
          { and: first & second, or: first | second, xor: first ^ second }[kind],
        ]);
        if (random.below(3) === 0) equality.settle(bits.at(-1)[0]);
      }
      for (const [one, first] of bits)
        for (const [other, second] of bits.slice(-8))
          assert.equal(equality.holds(one, other), first === second);
    }
  });
});
