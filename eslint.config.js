import js from '@eslint/js'
import globals from 'globals'
import typescript from 'typescript-eslint'

// A folder of src/ may import only from the folders before it.
const LAYERS = [
  'support',
  'model',
  'platform',
  'storage',
  'vocabulary',
  'schemes',
  'shacl',
  'records',
  'formats',
  'transforms',
  'profiles',
  'reports',
  'pipeline',
  'query',
  'catalog',
  'publish',
  'remote',
  'api',
  'cli',
]

function forbidImports(layer, forbidden) {
  const regex = `^(\\.\\./)+(${forbidden.join('|')})/`
  const message = `${layer}/ may not import from there: see docs/architecture.md.`
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
      'no-restricted-syntax': [
        'error',
        { selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2F')}/]`, message },
      ],
    },
  }
}

export default [
  { ignores: ['dist/'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  { files: ['**/*.{cjs,cts}'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  { files: ['data/**/*.js'], languageOptions: { globals: globals.browser } },
  { files: ['src/**'], rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' } },
  ...LAYERS.slice(0, -1).map((layer, index) => forbidImports(layer, LAYERS.slice(index + 1))),
  // The command line has two ways in: index.ts and api/internal.ts.
  forbidImports('cli', [...LAYERS.slice(0, -2), 'api(?!/internal\\.js)']),
  // The SHACL engines know nothing of Dublin Core.
  forbidImports(
    'shacl',
    LAYERS.slice(LAYERS.indexOf('storage')).filter((layer) => layer !== 'shacl'),
  ),
]
