import { KERNEL_BASE64 } from './kernel.generated.ts';

/** The numbers that the kernel works on at once. */
export const LANES = 4;
export const NUMBER_BYTES = 4;
const PAGE_BYTES = 2 ** 16;
/** Below this lies the kernel's own data. */
const FIRST_BYTE = 1024;

/** The functions of src-wasm, bound to one set of arrays. */
export interface Kernel {
  measureSteps(arcBytes: number): void;
  beginEpoch(arcBytes: number): void;
  iterate(arcBytes: number, ofReflected: number, ofCurrent: number, ofAnchor: number): void;
  profit(arcBytes: number): number;
  carSurcharge(): number;
  markServable(): void;
  show(damping: number): void;
  look(ownWeight: number, aggression: number, damping: number): void;
  anchorRewards(): void;
  attract(size: number, ofReflected: number, ofCurrent: number, ofAnchor: number): void;
}

/** Arrays and sizes, by their names in src-wasm/layout.ts. */
export type Bindings = Record<string, Float32Array | Uint32Array | number>;

let compiled: WebAssembly.Module | undefined;

/** A length rounded up to whole blocks of lanes. */
export function padded(length: number): number {
  return LANES * Math.ceil(length / LANES);
}

/** The memory that holds all of a game's arrays, so that one copy saves the whole game. */
export class KernelMemory {
  private readonly memory: WebAssembly.Memory;
  private used = FIRST_BYTE;

  /** It cannot grow, which would detach its arrays. Pages that are never written cost nothing. */
  constructor(mostNumbers: number) {
    const initial = Math.ceil((FIRST_BYTE + NUMBER_BYTES * mostNumbers) / PAGE_BYTES);
    this.memory = new WebAssembly.Memory({ initial, maximum: initial });
  }

  numbers(length: number): Float32Array {
    return new Float32Array(this.memory.buffer, this.reserve(length), padded(length));
  }

  /** For byte offsets into other arrays. */
  positions(length: number): Uint32Array {
    return new Uint32Array(this.memory.buffer, this.reserve(length), padded(length));
  }

  /** An array of this length under each name. */
  named<Name extends string>(length: number, ...names: Name[]): Record<Name, Float32Array> {
    const entries = names.map((name) => [name, this.numbers(length)]);
    return Object.fromEntries(entries);
  }

  bind(bindings: Bindings): Kernel {
    compiled ??= new WebAssembly.Module(Buffer.from(KERNEL_BASE64, 'base64'));
    const { exports } = new WebAssembly.Instance(compiled, { env: { memory: this.memory } });
    for (const [name, value] of Object.entries(bindings)) {
      (exports[name] as WebAssembly.Global).value =
        typeof value === 'number' ? value : value.byteOffset;
    }
    return exports as unknown as Kernel;
  }

  save(): Uint8Array {
    return new Uint8Array(this.memory.buffer, 0, this.used).slice();
  }

  restore(bytes: Uint8Array): void {
    new Uint8Array(this.memory.buffer).set(bytes);
  }

  private reserve(length: number): number {
    const start = this.used;
    this.used += NUMBER_BYTES * padded(length);
    return start;
  }
}
