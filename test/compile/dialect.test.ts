import assert from 'node:assert/strict';
import { dialectFaults, requireDialect } from '../../tools/compile/dialect.ts';
import { minify } from '../../tools/compile/minify.ts';

const REFUSED = [
  ['f(); function f() {}', 'hoisting, of f'],
  ['(function () { f(); function f() {} })()', 'hoisting, of f'],
  ['(function (a = 1) {})()', 'a default parameter'],
  ['var [a] = [1]', 'destructuring'],
  ['var { a } = {}', 'destructuring'],
  ['Math.max(...[1])', 'spread'],
  ['(function (...all) {})()', 'a rest parameter'],
  ['E?.x', 'optional chaining'],
  ['var a; a ||= 1', 'the ||= operator'],
  ['2 ** 3', 'the ** operator'],
  ['({ [1]: 2 })', 'a computed key'],
  ['out: for (;;) break out', 'a label'],
  ['switch (1) { default: case 1: }', 'a case after default'],
  ['Object.freeze({})', 'Object.freeze'],
  ['Math.imul(1, 2)', 'Math.imul'],
  ['[1].at(0)', 'the method at'],
  ['(function () { var of = 1 })()', 'a variable called of'],
  ['new Map()', 'the global Map'],
  ['(async () => 1)()', 'an async function or generator'],
  ['for (let i = 0; i < 2; i++) setTimeout(() => i)', "a closure over a loop's i"],
  ['while (E) { const a = 1; setTimeout(() => a) }', "a closure over a loop's a"],
];

describe('the check of the final file', () => {
  for (const [script, what] of REFUSED) {
    it(`refuses ${script}`, () => {
      assert.throws(
        () => requireDialect(script),
        ({ message }) => message.includes(`Espruino lacks ${what}, at character`),
      );
    });
  }

  it('finds no fault with the names given to hundreds of variables', () => {
    const names = Array.from({ length: 3000 }, (_, at) => `name${at}=${at}`);
    assert.deepEqual(dialectFaults(minify(`(function(){var ${names.join()}})()`)), []);
  });

  it('accepts what the interpreter runs correctly', () => {
    const script = `
      function later() { return early() } function early() { return digitalRead([A0, D23]) }
      for (let i = 0; i < 2; i++) [1].forEach((n) => { let own = n; setTimeout(() => own) });
      switch (later()) { case 1: break; default: }
      try { I2C1.setup({ bitrate: 1e5 }) } catch {}`;
    assert.deepEqual(dialectFaults(script), []);
  });
});
