/** Refuses circles of imports. The order of the main folders is in eslint.config.js. */
export default {
  forbidden: [
    { name: 'circle-of-files', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'circle-of-folders',
      severity: 'error',
      scope: 'folder',
      from: {},
      to: { circular: true },
    },
  ],
  options: {
    includeOnly: '^(src-core|renderer|electron|build)/',
    // An import of types alone counts too.
    tsPreCompilationDeps: true,
  },
};
