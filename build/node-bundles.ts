import { globSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { InlineConfig, Rolldown } from 'vite';
import manifest from '../package.json' with { type: 'json' };

/**
 * `dependencies` holds only the packages that need their own files at run time: a binary, a wasm
 * module, fonts. Every other library is bundled.
 */
const EXTERNAL = [...Object.keys(manifest.dependencies), 'electron'];

function bundle(
  root: string,
  input: Record<string, string>,
  output: Rolldown.OutputOptions = {},
): InlineConfig {
  return {
    root,
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    ssr: { noExternal: true, external: EXTERNAL },
    build: {
      ssr: true,
      target: 'node22',
      outDir: join('out', 'core'),
      emptyOutDir: false,
      reportCompressedSize: false,
      license: { fileName: `licenses/${Object.keys(input).join('-')}.md` },
      rolldownOptions: {
        input,
        // Otherwise a chunk may import from an entry, and so run it or wait for it for ever.
        preserveEntrySignatures: 'strict',
        // All in one folder, where `workerUrl` looks for the workers.
        output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js', ...output },
      },
    },
  };
}

export function nodeBundles(root: string): InlineConfig[] {
  const workers = globSync('src-core/**/*.worker.ts', { cwd: root });
  return [
    bundle(root, { cli: 'src-core/hosts/cli/main.ts', desktop: 'electron/main.ts' }),
    // A sandboxed preload can be neither a module nor more than one file.
    bundle(
      root,
      { preload: 'electron/preload.ts' },
      { format: 'cjs', entryFileNames: '[name].cjs' },
    ),
    ...workers.map((path) =>
      bundle(root, { [basename(path, '.ts')]: path }, { codeSplitting: false }),
    ),
  ];
}
