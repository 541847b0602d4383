import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import typescript from 'typescript-eslint';

/** The core's folders from the bottom up. A folder may import its own level and those below. */
const LEVELS = [
  ['model'],
  ['presentation', 'samples', 'files'],
  ['solvers'],
  ['runs', 'library', 'import', 'report'],
  ['api'],
  ['hosts'],
];
const PURE_FOLDERS = ['model', 'presentation', 'samples'];

const noShellOrVue = {
  regex: '^(electron|vue|pinia)$|^(\\.\\./)+(electron|renderer)/',
  message: 'The core imports neither Electron nor Vue.',
};
const noInputOutput = { regex: '^node:', message: 'This code also runs in the window: no I/O.' };

function restrictImports(files, patterns) {
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const coreLayers = LEVELS.flatMap((folders, level) =>
  folders.map((folder) => {
    const above = LEVELS.slice(level + 1).flat();
    const patterns = [noShellOrVue];
    if (above.length > 0) {
      patterns.push({
        regex: `^(\\.\\./)+(${above.join('|')})/`,
        message: 'Imports point one way: see docs/architecture.md.',
      });
    }
    if (PURE_FOLDERS.includes(folder)) patterns.push(noInputOutput);
    return restrictImports([`src-core/${folder}/**`], patterns);
  }),
);

export default typescript.config(
  { ignores: ['out', 'release', 'coverage'] },
  js.configs.recommended,
  typescript.configs.strict,
  vue.configs['flat/recommended'],
  prettier,
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    // The type checker knows the browser's globals and reports undefined names.
    rules: { 'no-undef': 'off', 'vue/no-v-html': 'error', 'vue/require-default-prop': 'off' },
  },
  { rules: { eqeqeq: 'error' } },
  {
    files: ['src-core/**', 'electron/**', 'renderer/**/*.{ts,vue}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  ...coreLayers,
  restrictImports(
    ['renderer/**/*.{ts,vue}'],
    [
      noInputOutput,
      {
        regex: `^electron$|src-core/(?!(${PURE_FOLDERS.join('|')}|api/contract)/)`,
        message: 'The window sees only the API contract and pure code.',
      },
    ],
  ),
);
