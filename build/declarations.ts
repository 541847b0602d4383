// Writes the package's types as one file, with only what `src-core/index.ts` reaches.
import { isAbsolute, join, resolve } from 'node:path';
import { build } from 'rolldown';
import { dts } from 'rolldown-plugin-dts';

const ROOT = resolve(import.meta.dirname, '..');

await build({
  input: { index: join(ROOT, 'src-core', 'index.ts') },
  external: (id) => !id.startsWith('.') && !isAbsolute(id),
  plugins: [
    dts({
      cwd: ROOT,
      dtsOnly: true,
      // Checking is the job of `npm run typecheck`.
      compilerOptions: { noCheck: true, incremental: false, lib: ['esnext'], types: ['node'] },
    }),
  ],
  checks: { bundlerTimings: false },
  output: { dir: join(ROOT, 'out', 'types') },
});
