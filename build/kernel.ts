// Compiles src-wasm into a module that holds the WebAssembly as text, so that the sources, every
// bundle and the packaged app all load it by a plain import.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { globSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const ROOT = resolve(import.meta.dirname, '..');
const SOURCES = join(ROOT, 'src-wasm');
export const KERNEL_MODULE = join(ROOT, 'src-core/solvers/kernel/modules.generated.ts');
const KERNELS = ['optimizer', 'caga'];

/** It takes 100 MB and few ever need it, so it is fetched here and is no dependency. */
const WITH_COMPILER = 'npx --yes --package assemblyscript@0.28.20 --';
const COMPILE = 'asc --enable simd --importMemory --runtime stub --noAssert --disableWarning 112';
/** The size is above that of any function in the inner loops, where a call spills every register. */
const OPTIMISE =
  'wasm-opt -O3 --always-inline-max-function-size 400 --enable-simd --enable-bulk-memory ' +
  '--enable-mutable-globals --enable-nontrapping-float-to-int --enable-sign-ext';

function compile(kernel: string): Buffer {
  const folder = mkdtempSync(join(tmpdir(), 'kernel-'));
  const run = (command: string): unknown =>
    execSync(`${WITH_COMPILER} ${command}`, { cwd: folder, stdio: 'inherit' });
  try {
    run(`${COMPILE} "${join(SOURCES, kernel, 'index.ts')}" --outFile plain.wasm`);
    run(`${OPTIMISE} plain.wasm --output optimised.wasm`);
    return readFileSync(join(folder, 'optimised.wasm'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Changes with anything that the kernels are made from, so that a test notices stale ones. */
export function sourceDigest(): string {
  const texts = globSync('*/*.ts', { cwd: SOURCES })
    .sort()
    .map((path) => readFileSync(join(SOURCES, path), 'utf8').replaceAll('\r', ''));
  const everything = [WITH_COMPILER, COMPILE, OPTIMISE, ...texts].join('\n');
  return createHash('sha256').update(everything).digest('hex');
}

function moduleText(): string {
  const constants = KERNELS.map((kernel) => {
    const base64 = compile(kernel).toString('base64');
    return `export const ${kernel.toUpperCase()}_KERNEL: string =\n  '${base64}';\n`;
  });
  const heading = '// Written by `npm run build:kernel` from src-wasm. Do not edit.';
  return `${heading}\n// Source digest: ${sourceDigest()}\n${constants.join('')}`;
}

if (import.meta.main) writeFileSync(KERNEL_MODULE, moduleText());
