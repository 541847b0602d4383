import { expect, it } from 'vitest';
import { reactive } from 'vue';
import {
  assertFitsMessage,
  decodeMessage,
  encodeMessage,
} from '../../src-core/api/contract/wire.ts';

const encode = (args) => encodeMessage({ id: '1', name: 'call', args });
const cross = (args) => decodeMessage(structuredClone(encode(args))).args;

it('carries plain data unchanged', () => {
  const data = { text: '车站 Ø', list: [1, 0.1, -Infinity, null], nested: { yes: true } };
  expect(cross(data)).toStrictEqual(data);
});

it('reads through Vue proxies, and drops undefined fields', () => {
  const form = reactive({ rows: [{ id: 'A' }], bytes: new Uint8Array([1, 2]), seed: undefined });
  expect(cross(form)).toStrictEqual({ rows: [{ id: 'A' }], bytes: new Uint8Array([1, 2]) });
});

it('adds only a few bytes to a file', () => {
  const encoded = encode({ bytes: Buffer.alloc(1_000_000, 0xff) });
  expect(encoded.buffer.byteLength).toBeLessThan(1_000_100);
});

it.each([new Map(), new Set(), new Float64Array(1)])(
  'refuses %o, which would arrive changed',
  (value) => {
    expect(() => encode({ value })).toThrow('Only plain data');
  },
);

it('names the limit on size', () => {
  expect(() => assertFitsMessage(2 ** 30 + 1)).toThrow('at most 1 GB');
});
