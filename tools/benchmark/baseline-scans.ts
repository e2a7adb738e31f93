// The baselines as they run on the board. Each uses the first input port and the first output port.
import type { Hal } from '../../hal/hal.ts';

/** Read, clock, compare, write, feed the watchdog. */
export function doNothing(hal: Hal, tickMs: number): void {
  const read = hal.inputs[0].read;
  const write = hal.outputs[0].write;
  const now = hal.now;
  const feed = hal.feedWatchdog;
  let last = 0;
  let lastS = 0;
  let changes = 0;
  hal.setup();
  hal.every(() => {
    const levels = read();
    const nowS = now();
    if (levels !== last || nowS < lastS) changes++;
    last = levels;
    lastS = nowS;
    write(changes & 1);
    feed();
  }, tickMs);
}

interface Path {
  closed(): boolean;
}

interface Element {
  up: boolean;
  solve(): void;
}

/** Every contact, relay and timer is an object with a method, and every scan solves them all. */
export function objects(hal: Hal, tickMs: number, count: number, wire: (make: object) => Element[]): void {
  let elements: Element[] = [];
  let closed = 0;
  let nowS = 0;
  const port = hal.inputs[0];

  function isFront(this: { of: number }): boolean {
    return elements[this.of].up;
  }
  function isBack(this: { of: number }): boolean {
    return !elements[this.of].up;
  }
  const isClosed = (part: Path): boolean => part.closed();
  function allClosed(this: { of: Path[] }): boolean {
    return this.of.every(isClosed);
  }
  function anyClosed(this: { of: Path[] }): boolean {
    return this.of.some(isClosed);
  }
  function solveInput(this: Element & { bit: number }): void {
    this.up = !!(closed & this.bit);
  }
  function solveRelay(this: Element & { coil: Path }): void {
    this.up = this.coil.closed();
  }
  function solveTimer(this: Element & { coil: Path; s: number; due: number }): void {
    this.due = this.coil.closed() ? this.due || nowS + this.s : 0;
    this.up = this.due > 0 && nowS >= this.due;
  }

  // A relay's contacts are shared, or a double-track crossing would not fit in memory.
  const shared = (method: () => boolean): ((index: number) => Path) => {
    const made: Path[] = new Array(count);
    return (index) => made[index] || (made[index] = { of: index, closed: method } as Path);
  };
  elements = wire({
    front: shared(isFront),
    back: shared(isBack),
    series: (parts: Path[]) => ({ of: parts, closed: allClosed }),
    parallel: (parts: Path[]) => ({ of: parts, closed: anyClosed }),
    input: (bit: number) => ({ up: false, bit: bit, solve: solveInput }),
    relay: (coil: Path) => ({ up: false, coil: coil, solve: solveRelay }),
    timer: (coil: Path, s: number) => ({ up: false, coil: coil, s: s, due: 0, solve: solveTimer }),
  });
  const solve = (element: Element): void => element.solve();
  hal.setup();
  hal.every(() => {
    closed = port.read() ^ port.activeLow;
    nowS = hal.now();
    elements.forEach(solve);
    hal.outputs[0].write(0);
    hal.feedWatchdog();
  }, tickMs);
}
