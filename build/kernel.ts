// Compiles src-wasm into a module that holds the WebAssembly as text, so that the sources, every
// bundle and the packaged app all load it by a plain import.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';

const ROOT = resolve(import.meta.dirname, '..');
export const KERNEL_MODULE = join(ROOT, 'src-core/solvers/optimizer/choice/kernel.generated.ts');

const FLAGS = ['--enable', 'simd', '--importMemory', '--runtime', 'stub', '--noAssert'];
/** Above any function in the inner loops, where a call would spill every register. */
const INLINED_SIZE = 400;

async function compile(): Promise<Uint8Array> {
  let binary: Uint8Array = new Uint8Array();
  const { error, stderr } = await asc.main(
    ['index.ts', '--baseDir', join(ROOT, 'src-wasm'), '--outFile', 'kernel.wasm', ...FLAGS],
    { writeFile: (_, contents) => void (binary = contents as Uint8Array) },
  );
  if (error) throw new Error(stderr.toString(), { cause: error });

  const module = binaryen.readBinary(binary);
  const { MutableGlobals, SIMD128, BulkMemory, BulkMemoryOpt } = binaryen.Features;
  module.setFeatures(MutableGlobals | SIMD128 | BulkMemory | BulkMemoryOpt);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setAlwaysInlineMaxSize(INLINED_SIZE);
  module.optimize();
  return module.emitBinary();
}

export async function kernelModuleText(): Promise<string> {
  const base64 = Buffer.from(await compile()).toString('base64');
  return (
    '// Written by `npm run build:kernel` from src-wasm. Do not edit.\n' +
    `export const KERNEL_BASE64: string =\n  '${base64}';\n`
  );
}

if (import.meta.main) writeFileSync(KERNEL_MODULE, await kernelModuleText());
