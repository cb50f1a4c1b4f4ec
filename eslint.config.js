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
  'review',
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

// The core also runs in a browser. These parts do not: they are reached only through `#node-only/` and `#platform/`.
const NODE_ONLY = [
  'src/{storage,catalog,publish,remote,cli}/**',
  'src/platform/node/**',
  'src/formats/catalog/**',
  'src/pipeline/threads/answer-tasks.ts',
]
const USE_PLATFORM = 'The core runs in browsers too: take this from #platform/.'
const portableCore = {
  files: ['src/**'],
  ignores: NODE_ONLY,
  rules: {
    // The layers use ESLint's own rule of this name, and a second use would replace the first.
    '@typescript-eslint/no-restricted-imports': [
      'error',
      { patterns: [{ regex: '^node:|/platform/(node|browser)/', allowTypeImports: true, message: USE_PLATFORM }] },
    ],
    'no-restricted-globals': [
      'error',
      ...['Buffer', 'process', 'global', 'setImmediate'].map((name) => ({ name, message: USE_PLATFORM })),
    ],
  },
}

export default [
  { ignores: ['dist/'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  { files: ['**/*.{cjs,cts}'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  // Generated declarations name a value in order to take its type.
  { files: ['test/api/fixtures/*.d.ts'], rules: { '@typescript-eslint/no-unused-vars': 'off' } },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  { files: ['data/**/*.js'], languageOptions: { globals: globals.browser } },
  { files: ['src/**'], rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' } },
  portableCore,
  ...LAYERS.slice(0, -1).map((layer, index) => forbidImports(layer, LAYERS.slice(index + 1))),
  // The command line has two ways in: index.ts and api/internal.ts.
  forbidImports('cli', [...LAYERS.slice(0, -2), 'api(?!/internal\\.js)']),
  // The workbench has one: index.ts.
  forbidImports('workbench', LAYERS),
  // The SHACL engines know nothing of Dublin Core.
  forbidImports(
    'shacl',
    LAYERS.slice(LAYERS.indexOf('storage')).filter((layer) => layer !== 'shacl'),
  ),
]
