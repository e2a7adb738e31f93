// Writes the statements, functions and tables of the fast form, and counts how deeply its calls nest.

/** Passing over a short statement costs less than passing over its braces. */
const BARE_BYTES = 14;
/** A function takes five blocks of memory, so a table's short entries share one, up to a length and a number. */
const SHORT_BYTES = 70;
const SHARED_BYTES = 140;
const MOST_SHARING = 4;

const CALL = /^(part\d+)\(\);$/;

/** The length of some code once its names are shortened. */
export function bytesOf(code: string): number {
  return code.replace(/\b(?!if\b|else\b)[a-z]\w*/g, 'a').length;
}

/** `test` must be safe to follow with `&&`. */
export function onlyIf(test: string, statements: string): string {
  if (!statements || test === '1') return statements;
  if (CALL.test(statements)) return `${test}&&${statements}`;
  const isBare = /^(?!if)[^;]*;$/.test(statements) && bytesOf(statements) < BARE_BYTES;
  return `if(${test})${isBare ? statements : `{${statements}}`}`;
}

/** Statements for one bit of a word. */
export type Entry = [bit: number, statements: string];

/** A lone call needs no function of its own. */
function isShort(statements: string): boolean {
  return bytesOf(statements) <= SHORT_BYTES && !CALL.test(statements);
}

/** Divides statements, each with the bits that run it, among functions. */
function sharings(bitsOf: Map<string, number>): [statements: string, bits: number][][] {
  const functions: [string, number][][] = [];
  for (const [statements, bits] of [...bitsOf].sort(([a], [b]) => a.length - b.length)) {
    const last = functions.at(-1);
    const together = [...(last ?? []).map(([each]) => each), statements];
    const fits = together.length <= MOST_SHARING && bytesOf(together.join('')) <= SHARED_BYTES;
    if (last && fits && together.every(isShort)) last.push([statements, bits]);
    else functions.push([[statements, bits]]);
  }
  return functions;
}

export class Script {
  private readonly parts = new Map<string, string>();
  private readonly tables: string[] = [];
  private readonly depths = new Map<string, number>();

  /** A statement that runs these as a function. Like statements share one. */
  call(statements: string): string {
    if (CALL.test(statements)) return statements;
    let name = this.parts.get(statements);
    if (!name) {
      name = `part${this.parts.size}`;
      this.depths.set(name, 1 + this.depthOf(statements));
      this.parts.set(statements, name);
    }
    return `${name}();`;
  }

  /** Declares an object with a function for each entry's bit, which must be in `bit` when that is called. */
  table(name: string, entries: Entry[]): void {
    const joined = new Map<number, string>();
    for (const [bit, statements] of entries) joined.set(bit, (joined.get(bit) ?? '') + statements);
    const bitsOf = new Map<string, number>();
    for (const [bit, statements] of joined) bitsOf.set(statements, (bitsOf.get(statements) ?? 0) | bit);

    const properties = sharings(bitsOf).flatMap((shared) => {
      const body =
        shared.length > 1 ? shared.map(([each, bits]) => onlyIf(`bit&${bits}`, each)).join('') : shared[0][0];
      const bits = [...joined.keys()].filter((bit) => shared.some(([, each]) => each & bit));
      this.depths.set(name, Math.max(this.depths.get(name) ?? 0, 1 + this.depthOf(body)));
      const value = bits.length > 1 || CALL.test(body) ? this.call(body).slice(0, -3) : `()=>{${body}}`;
      return bits.map((bit) => `${bit}:${value}`);
    });
    this.tables.push(`${name}={${properties.join()}}`);
  }

  depthOf(statements: string): number {
    const names = statements.match(/\b(part|on[A-Z]\w*?)\d*\b/g) ?? [];
    return Math.max(0, ...names.map((name) => this.depths.get(name) ?? 0));
  }

  /** Variables, as `name=value`. Callers come first, since they run more often and are then sooner found. */
  declared(): string[] {
    return [
      ...[...this.parts].reverse().map(([statements, name]) => `${name}=()=>{${statements}}`),
      ...this.tables,
    ];
  }

  tableNames(): string[] {
    return this.tables.map((table) => table.slice(0, table.indexOf('=')));
  }
}
