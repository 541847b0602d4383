import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { KERNEL_MODULE, sourceDigest } from '../../build/kernel.ts';

it("ships kernels built from today's src-wasm: run `npm run build:kernel` if not", () => {
  expect(/Source digest: (\w+)/.exec(readFileSync(KERNEL_MODULE, 'utf8'))[1]).toBe(sourceDigest());
});
