import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const tests = ['**/*.test.ts'];

/** The layers that each layer may import. See docs/architecture.md. */
const layers = {
  core: [],
  formats: ['core'],
  explain: ['core'],
  learn: ['core', 'formats', 'explain'],
  workers: ['core', 'formats', 'explain', 'learn'],
  library: ['core', 'formats', 'explain'],
  cli: ['core', 'formats', 'explain', 'learn', 'library'],
  ui: ['core', 'formats', 'explain', 'learn', 'workers'],
  bench: ['core', 'formats', 'explain', 'testing'],
  testing: ['core', 'formats'],
};
const nodeLayers = ['cli', 'bench', 'testing'];
const pureLayers = ['core', 'formats', 'explain', 'learn', 'library'];

function forbiddenImports(layer) {
  const others = Object.keys(layers).filter((l) => l !== layer && !layers[layer].includes(l));
  return [
    { regex: `^(\\.\\./)+(${others.join('|')})/`, message: `${layer} may not import this layer.` },
    !nodeLayers.includes(layer) && { regex: '^node:', message: 'This code runs in browsers too.' },
    layer !== 'ui' && { regex: '^(react|zustand|cytoscape)', message: 'Only ui draws.' },
    layer === 'core' && { regex: '^[^.]', message: 'The core has no dependencies.' },
  ].filter(Boolean);
}

const layerRules = Object.keys(layers).map((layer) => ({
  files: [`src/${layer}/**`],
  ignores: tests,
  rules: {
    'no-restricted-imports': ['error', { patterns: forbiddenImports(layer) }],
    'no-restricted-globals': pureLayers.includes(layer)
      ? ['error', 'window', 'document', 'self', 'process', 'Buffer', 'fetch']
      : 'off',
  },
}));

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: tests,
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: ['src/ui/**'], extends: [reactHooks.configs.flat.recommended] },
  layerRules,
  {
    files: ['src/testing/oracle*.ts'],
    ignores: tests,
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '.', message: 'An oracle shares no code with what it judges.' }] },
      ],
    },
  },
);
