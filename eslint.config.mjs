// Lint rules, including which folder may import which.
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { importOrder } from './scripts/import-order.js';

/** Lets `folder` import its own files and whatever `allowed` (a regular expression) matches. */
function layer(folder, allowed, message) {
  const regex = `^(?!\\./${allowed ? `|${allowed}` : ''})`;
  return {
    files: [`${folder}/**/*.ts`],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
}

export default defineConfig(
  { ignores: ['dist', 'out'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.mocha } } },
  {
    files: ['{hal,boards,firmware,tools}/**/*.ts'],
    plugins: { crossbuck: { rules: { 'import-order': importOrder } } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'crossbuck/import-order': 'error',
    },
  },
  {
    files: ['test/**/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            "ExpressionStatement > CallExpression[callee.object.name='fc'][callee.property.name='assert']",
          message: 'Await it, or the test passes whatever the property finds.',
        },
      ],
    },
  },
  layer('hal', '', 'hal imports nothing outside itself.'),
  layer('boards', '\\.\\./hal/', 'boards may import only hal types.'),
  layer('firmware/circuits', '', 'Circuits import nothing outside firmware/circuits.'),
  layer('firmware/runtime', '\\.\\./\\.\\./hal/', 'The runtime may import only hal.'),
  {
    files: ['boards/**/*.ts'],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        { patterns: [{ group: ['../hal/*'], allowTypeImports: true, message: 'Import types only.' }] },
      ],
    },
  },
);
