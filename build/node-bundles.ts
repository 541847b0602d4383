import { globSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { InlineConfig, Rolldown } from 'vite';
import manifest from '../package.json' with { type: 'json' };

/**
 * `dependencies` holds only the packages that need their own files at run time: a binary, a wasm
 * module, fonts. Every other library is bundled. So is zod, which is installed only for the
 * package's type declarations.
 */
const EXTERNAL = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).filter(
  (name) => name !== 'zod',
);

const COMMON_JS: Rolldown.OutputOptions = { format: 'cjs', entryFileNames: '[name].cjs' };

/** One file, unless `output` says otherwise. All go to one folder, where `workerUrl` looks. */
function bundle(input: Record<string, string>, output: Rolldown.OutputOptions = {}): InlineConfig {
  const [name] = Object.keys(input);
  return {
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    ssr: { noExternal: true, external: EXTERNAL },
    build: {
      ssr: true,
      // A script may import the package, and start its workers, under Node 20.
      target: 'node20',
      outDir: join('out', 'core'),
      emptyOutDir: false,
      reportCompressedSize: false,
      license: { fileName: `${name}.licenses.md` },
      rolldownOptions: {
        input,
        // Otherwise a chunk may import from its entry, which is waiting for that chunk.
        preserveEntrySignatures: 'strict',
        output: { entryFileNames: '[name].js', codeSplitting: false, ...output },
      },
    },
  };
}

export function nodeBundles(root: string): InlineConfig[] {
  const workers = globSync('src-core/**/*.worker.ts', { cwd: root });
  return [
    // In chunks, so that a command loads only what it needs. The package's index shares them.
    bundle(
      { cli: 'src-core/hosts/cli/main.ts', index: 'src-core/index.ts' },
      {
        codeSplitting: true,
        chunkFileNames: 'cli-[name]-[hash].js',
      },
    ),
    bundle({ polyfills: 'build/polyfills.js' }, COMMON_JS),
    bundle({ desktop: 'electron/main.ts' }),
    // A sandboxed preload cannot be a module.
    bundle({ preload: 'electron/preload.ts' }, COMMON_JS),
    ...workers.map((path) => bundle({ [basename(path, '.ts')]: path })),
  ].map((config) => ({ ...config, root }));
}
