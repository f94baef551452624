import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import vue from 'eslint-plugin-vue'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

const FOLDERS = 'shared|shell|server|cli|apps|system|business|scripts|e2e'
/** The entries of `shared` that have no framework, and are not public. */
const RULES = ['shared/access', 'shared/contract', 'shared/i18n']

/**
 * Lets `files` import only the named entry points of our packages, and never by a relative path.
 * @param {string[]} files
 * @param {string[]} allowed
 * @param {object[]} [more]
 */
function mayImport(files, allowed, more = []) {
  const message = `This folder may import ${allowed.join(', ') || 'no other package of ours'}.`
  const patterns = [
    { regex: `^@portico/(?!(${allowed.join('|')})$)`, message },
    { regex: `^(\\.\\./)+(${FOLDERS})/(src|service|build|system|business)/`, message },
    ...more,
  ]
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } }
}

export default defineConfig(
  globalIgnores([
    'compatibility/released',
    '**/dist',
    '.toolchain',
    '.data',
    '**/test-results',
    '**/*.generated.ts',
  ]),
  js.configs.recommended,
  ts.configs.strict,
  vue.configs['flat/recommended'],
  prettier,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      eqeqeq: ['error', 'smart'],
      'no-unused-vars': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      'vue/no-v-html': 'error',
      'vue/require-default-prop': 'off',
      'vue/component-name-in-template-casing': ['error', 'PascalCase'],
    },
  },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: ts.parser } } },

  mayImport(['shared/**'], []),
  // It is built into apps, where this name leads to the shell's running copy.
  mayImport(['shared/src/vue/ui/**'], ['shared']),
  {
    ...mayImport(
      ['shared/src/{access,contract,i18n}/**'],
      [],
      [{ regex: '^(?!\\.)', message: 'These layers are pure: they import no library.' }],
    ),
    ignores: ['**/*.test.ts', '**/fixtures/**'],
  },
  {
    ...mayImport(
      ['shared/src/core/**'],
      [],
      [{ regex: '^(?!\\.|axios$)', message: 'The core has no framework: it imports only axios.' }],
    ),
    ignores: ['**/*.test.ts'],
  },
  mayImport(['shell/**'], ['shared', ...RULES, 'shared/host', 'shared/owners', 'shared/uncaught']),
  mayImport(['server/**', 'cli/**'], [...RULES, 'shared/gateway']),
  mayImport(['cli/**/*.test.ts', 'cli/**/fixtures/**'], ['shared', ...RULES, 'shared/host']),
  mayImport(['cli/template*/**'], ['shared', 'shared/ui', 'shared/testing', 'cli/vite']),
  mayImport(['cli/template-react/**'], ['shared/core', 'shared/testing', 'cli/vite']),
  mayImport(
    ['apps/*/src/**'],
    ['shared', 'shared/ui'],
    [{ regex: '^(\\.\\./)+service/', message: 'Pages know their service only by its API.' }],
  ),
  mayImport(['apps/*/service/**'], ['shared/service', 'shared/service/fastify']),
  // It ships with the server, so it alone among apps may use what is not public.
  mayImport(['apps/system/src/**'], ['shared', ...RULES, 'shared/ui']),
  mayImport(['apps/system/src/**/*.test.ts'], ['shared', ...RULES, 'shared/ui', 'shared/testing']),
)
