import { globSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { InlineConfig, Rolldown } from 'vite';
import manifest from '../package.json' with { type: 'json' };

/**
 * `dependencies` holds only the packages that need their own files at run time: a binary, a wasm
 * module, fonts. Every other library is bundled.
 */
const EXTERNAL = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

/** One file, unless `output` says otherwise. All go to one folder, where `workerUrl` looks. */
function bundle(name: string, entry: string, output: Rolldown.OutputOptions = {}): InlineConfig {
  return {
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    ssr: { noExternal: true, external: EXTERNAL },
    build: {
      ssr: true,
      target: 'node24',
      outDir: join('out', 'core'),
      emptyOutDir: false,
      reportCompressedSize: false,
      license: { fileName: `${name}.licenses.md` },
      rolldownOptions: {
        input: { [name]: entry },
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
    // In chunks, so that a command loads only what it needs.
    bundle('cli', 'src-core/hosts/cli/main.ts', {
      codeSplitting: true,
      chunkFileNames: 'cli-[name]-[hash].js',
    }),
    bundle('desktop', 'electron/main.ts'),
    // A sandboxed preload cannot be a module.
    bundle('preload', 'electron/preload.ts', { format: 'cjs', entryFileNames: '[name].cjs' }),
    ...workers.map((path) => bundle(basename(path, '.ts'), path)),
  ].map((config) => ({ ...config, root }));
}
