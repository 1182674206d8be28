import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

export default defineConfig(
  globalIgnores(['**/dist', '**/coverage', '**/.work']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['**/*.{js,cjs,mjs}', 'test/**', 'examples/**', 'bench/**'],
    languageOptions: { globals: { ...globals.node, ...globals.jest, ...globals.mocha } },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['test/new-cases/**'],
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      '@typescript-eslint/ban-ts-comment': ['error', { 'ts-ignore': 'allow-with-description' }],
    },
  },
  // These stand for code that users wrote against loose types.
  {
    files: ['test/integration/old-types/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-unsafe-function-type': 'off' },
  },
  { files: ['examples/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/**'],
    rules: {
      'no-restricted-globals': ['error', 'process', 'Buffer', 'require', 'module', 'global', 'setImmediate'],
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^(?!\\.|rxjs)', message: 'The runtime has no dependencies and uses no Node API.' }] },
      ],
    },
  },
);
