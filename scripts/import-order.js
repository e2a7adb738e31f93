// An ESLint rule: the folders of tools/ import in one order, and no two files import each other.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const TOOLS = fileURLToPath(new URL('../tools/', import.meta.url));

/** Each may import only those before it. docs/architecture.md shows the same order. */
export const ORDER = [
  'package-root.ts',
  'random.ts',
  'each-core.ts',
  'progress.ts',
  'reader',
  'wiring',
  'site',
  'verify',
  'compile',
  'running-crossing.ts',
  'simulate',
  'api.ts',
  'schemas',
  'prove',
  'soak',
  'plans',
  'device',
  'watch',
  'report',
  'workbench',
  'start',
  'cli',
  'mutate',
  'benchmark',
];

/**
 * The entry of tools/ that holds a file, if any does.
 * @param {string} file
 * @returns {string | undefined}
 */
function entryOf(file) {
  const [first] = relative(TOOLS, file).split(sep);
  return first === '..' ? undefined : first;
}

/**
 * @param {string} file
 * @param {string} target
 * @returns {boolean}
 */
function imports(file, target) {
  if (!existsSync(file)) return false;
  const found = readFileSync(file, 'utf8').matchAll(/(?:from |import\()'(\.[^']+)'/g);
  return [...found].some(([, path]) => resolve(dirname(file), path) === target);
}

/**
 * @param {string} file
 * @param {string} target
 * @returns {string | undefined}
 */
function faultOf(file, target) {
  const [own, other] = [entryOf(file), entryOf(target)];
  if (own && !ORDER.includes(own)) return `Give tools/${own} its place in scripts/import-order.js.`;
  if (own && other && ORDER.indexOf(other) > ORDER.indexOf(own))
    return `tools/${own} may not import tools/${other}, which comes after it.`;
  if (own === 'compile' && other === 'verify') return 'The generator and its checker must share no code.';
  return imports(target, file) ? 'These two files import each other.' : undefined;
}

/** @type {import('eslint').Rule.RuleModule} */
export const importOrder = {
  meta: { type: 'problem', schema: [] },
  create: (context) => ({
    /** @param {import('estree').ImportDeclaration} node */
    'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration'({ source }) {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const message = faultOf(context.filename, resolve(dirname(context.filename), source.value));
      if (message) context.report({ node: source, message });
    },
  }),
};
