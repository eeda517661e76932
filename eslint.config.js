import js from '@eslint/js';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each layer may import, besides itself. */
const mayImport = {
  'src/domain': [],
  'src/device': ['src/domain'],
  'src/ui': ['src/domain'],
  'src/features': ['src/domain', 'src/device', 'src/ui'],
  'src/app': ['src/domain', 'src/device', 'src/ui', 'src/features'],
  'src/runner': ['src/domain', 'src/device'],
  'functions/store': ['src/domain'],
  'functions/formats': ['src/domain'],
  'functions/modules': ['src/domain', 'functions/store', 'functions/formats'],
  'functions/workers': ['src/domain', 'functions/store', 'functions/formats', 'functions/modules'],
  'functions/gateway': ['src/domain', 'functions/store', 'functions/formats', 'functions/modules'],
  'functions/cli': [
    'src/domain',
    'functions/store',
    'functions/formats',
    'functions/modules',
    'functions/workers',
    'functions/gateway',
  ],
};

const layers = Object.keys(mayImport);
const directions = layers.map((layer) => ({
  target: layer,
  from: [...layers, 'tests', 'bench'].filter(
    (other) => other !== layer && !mayImport[layer].includes(other),
  ),
  message: `${layer} may import only from: ${mayImport[layer].join(', ') || 'itself'}.`,
}));

const tests = ['**/*.test.{ts,tsx}', 'tests/**'];
const capacitor = {
  group: ['@capacitor/*', '@capacitor-community/*', '@capgo/*'],
  message: 'Only src/device talks to Capacitor.',
};
const platforms = {
  regex: '^(node:|react|@ionic/|pouchdb|@capacitor/|leaflet)',
  message: 'The domain knows no platform.',
};

const untranslated = [
  'JSXText[value=/[A-Za-z]{2}/]',
  'JSXAttribute[name.name=/^(alt|title|label|placeholder|header|message|aria-label)$/] > Literal[value=/[A-Za-z]{2}/]',
  'JSXElement > JSXExpressionContainer > Literal[value=/[A-Za-z]{2}/]',
].map((selector) => ({ selector, message: 'Text that people read goes through t().' }));

export default typescript.config(
  { ignores: ['android', 'ios', 'dist', 'data', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['{src,functions}/**/*.{ts,tsx}'],
    ignores: tests,
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts', '.tsx', '.js'] })],
    },
    rules: {
      'import-x/no-restricted-paths': ['error', { zones: directions }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'no-restricted-imports': ['error', { patterns: [capacitor] }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  { files: ['src/device/**'], rules: { 'no-restricted-imports': 'off' } },
  {
    files: ['src/domain/**'],
    ignores: tests,
    rules: { 'no-restricted-imports': ['error', { patterns: [platforms] }] },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: tests,
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      'no-restricted-syntax': ['error', ...untranslated],
    },
  },
  { files: tests, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);
