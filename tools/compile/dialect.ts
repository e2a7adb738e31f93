// Finds anything in a script that Espruino lacks, or would run differently from Node.
import { parse, type AnyNode, type Program } from 'acorn';
import { full } from 'acorn-walk';
import { analyze, type Scope } from 'eslint-scope';
import * as known from './dialect-words.ts';

interface Fault {
  at: number;
  what: string;
}

function nodeFault(node: AnyNode): string | false {
  if (!known.SYNTAX.has(node.type)) return known.SYNTAX_NAMES[node.type] ?? node.type;
  if ('operator' in node && known.MISSING_OPERATORS.has(node.operator))
    return `the ${node.operator} operator`;
  if ('async' in node && (node.async || node.generator)) return 'an async function or generator';
  if (node.type === 'Property') return node.computed && 'a computed key';
  if (node.type === 'Literal') return node.bigint !== undefined && 'a BigInt';
  if (node.type === 'SwitchStatement')
    return node.cases.slice(0, -1).some(({ test }) => !test) && 'a case after default';
  if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression') {
    const { property, computed } = node.callee;
    const missing = !computed && property.type === 'Identifier' && known.MISSING_METHODS.has(property.name);
    return missing && `the method ${property.name}`;
  }
  if (
    node.type === 'MemberExpression' &&
    node.object.type === 'Identifier' &&
    node.property.type === 'Identifier'
  ) {
    const { object, property } = node;
    const missing =
      Object.hasOwn(known.MISSING_STATICS, object.name) &&
      known.MISSING_STATICS[object.name].has(property.name);
    return missing && `${object.name}.${property.name}`;
  }
  return false;
}

function start(node: { range?: [number, number] }): number {
  return node.range?.[0] ?? 0;
}

/** Whether a scope is made afresh for each turn of a loop in its own function. */
function isInLoop(scope: Scope, loops: AnyNode[]): boolean {
  const at = start(scope.block);
  const functionAt = start(scope.variableScope.block);
  return (
    scope !== scope.variableScope &&
    loops.some((loop) => loop.start >= functionAt && loop.start <= at && at < loop.end)
  );
}

function scopeFaults(program: Program, loops: AnyNode[]): Fault[] {
  const { scopes, globalScope } = analyze(program as never, { ecmaVersion: 2022 });
  const faults: Fault[] = [];
  for (const scope of scopes) {
    for (const { name, defs, references } of scope.variables) {
      const [definition] = defs;
      if (definition && known.RESERVED_NAMES.has(name))
        faults.push({ at: start(definition.name), what: `a variable called ${name}` });
      for (const { identifier, from } of definition ? references : []) {
        const at = start(identifier);
        const runsHere = from.variableScope === scope.variableScope;
        // Espruino makes a function or variable only when it reaches the declaration.
        if (runsHere && at < start(definition.name)) faults.push({ at, what: `hoisting, of ${name}` });
        if (!runsHere && isInLoop(scope, loops)) faults.push({ at, what: `a closure over a loop's ${name}` });
      }
    }
  }
  for (const { identifier, from } of globalScope?.through ?? []) {
    const { name } = identifier;
    if (known.GLOBALS.has(name) || known.DEVICE.test(name)) continue;
    const declared = globalScope?.set.get(name)?.defs[0];
    if (!declared) faults.push({ at: start(identifier), what: `the global ${name}` });
    else if (from.variableScope === globalScope && start(identifier) < start(declared.name))
      faults.push({ at: start(identifier), what: `hoisting, of ${name}` });
  }
  return faults;
}

/** One line a fault, with the code at that place. */
export function dialectFaults(script: string): string[] {
  const program = parse(script, { ecmaVersion: 'latest', ranges: true });
  const faults: Fault[] = [];
  const loops: AnyNode[] = [];
  full(program, (visited) => {
    const node = visited as AnyNode;
    const what = nodeFault(node);
    if (what) faults.push({ at: node.start, what });
    if (/^(For|While|DoWhile)/.test(node.type)) loops.push(node);
  });
  return [...faults, ...scopeFaults(program, loops)]
    .sort((a, b) => a.at - b.at)
    .map(({ at, what }) => `Espruino lacks ${what}, at character ${at}: ${script.slice(at, at + 40)}`);
}

/** Returns the script unchanged, or throws. */
export function requireDialect(script: string): string {
  const faults = dialectFaults(script);
  if (faults.length > 0) throw new Error(`the firmware would not run on Espruino:\n${faults.join('\n')}`);
  return script;
}
