import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { KERNEL_MODULE, kernelModuleText } from '../../../build/kernel.ts';

it('ships the kernel that src-wasm compiles to: run `npm run build:kernel` if not', async () => {
  expect(readFileSync(KERNEL_MODULE, 'utf8').replaceAll('\r', '')).toBe(await kernelModuleText());
}, 120_000);
