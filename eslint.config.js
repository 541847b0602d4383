import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import typescript from 'typescript-eslint';

// Folders from the bottom up. A folder imports only from the levels below its own, so that no
// circle can form. A new folder needs a level. `.dependency-cruiser.js` guards the finer circles.
const CORE_LEVELS = [
  ['model'],
  ['presentation', 'samples', 'files'],
  ['solvers', 'library'],
  ['import', 'roads', 'report'],
  ['runs'],
  ['api'],
  ['hosts'],
];
const RENDERER_LEVELS = [
  ['api'],
  ['theme'],
  ['ui'],
  ['import', 'library', 'map', 'reports'],
  ['runs'],
  ['experiments', 'replay', 'shell'],
  ['results', 'settings'],
  ['compare'],
  ['study', 'sweeps'],
  ['editor'],
];
const PURE_FOLDERS = ['model', 'presentation', 'samples'];

/** How many folders deep a file may lie. Its depth tells `model/import/` from `import/`. */
const DEPTHS = [1, 2, 3, 4];

const noShellOrVue = {
  regex: '^(electron|vue|pinia)$|^(\\.\\./)+(electron|renderer)/',
  message: 'The core imports neither Electron nor Vue.',
};
const noInputOutput = { regex: '^node:', message: 'This code also runs in the window: no I/O.' };
const onlyContractAndPureCode = {
  regex: `^electron$|src-core/(?!(${PURE_FOLDERS.join('|')}|api/contract)/)`,
  message: 'The window sees only the API contract and pure code.',
};

function restrictImports(files, patterns) {
  // `no-restricted-imports` does not see `import()`.
  const lazyImports = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2F')}/]`,
    message,
  }));
  return {
    files: [`${files}.{ts,vue}`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', ...lazyImports],
    },
  };
}

/** Matches a path that climbs to the root and enters anything but the `allowed` folders. */
function onlyDownwards(depth, allowed) {
  const permitted = ['\\.\\.', ...allowed].join('|');
  return {
    regex: `^(\\.\\./){${depth}}(?!(${permitted})/)`,
    message: 'A folder imports only from the levels below its own: see eslint.config.js.',
  };
}

/** Files directly in `root` are on top. A folder without a level may import no other. */
function holdLevels(root, levels, patternsFor) {
  const restrictFolder = (folder, allowed) =>
    DEPTHS.map((depth) =>
      restrictImports(`${root}/${folder}/${'*/'.repeat(depth - 1)}*`, [
        ...patternsFor(folder),
        onlyDownwards(depth, allowed),
      ]),
    );
  return [
    restrictImports(`${root}/**/*`, patternsFor()),
    ...restrictFolder('*', []),
    ...levels.flatMap((folders, level) =>
      folders.flatMap((folder) => restrictFolder(folder, levels.slice(0, level).flat())),
    ),
  ];
}

export default typescript.config(
  { ignores: ['out', 'release', 'coverage', 'src-wasm'] },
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
  holdLevels('src-core', CORE_LEVELS, (folder) =>
    PURE_FOLDERS.includes(folder) ? [noShellOrVue, noInputOutput] : [noShellOrVue],
  ),
  holdLevels('renderer', RENDERER_LEVELS, () => [noInputOutput, onlyContractAndPureCode]),
);
