/** The single-precision numbers that a kernel works on at once. */
export const LANES = 4;
export const NUMBER_BYTES = 4;
const PAGE_BYTES = 2 ** 16;
/** Below this lies the kernel's own data. */
const FIRST_BYTE = 4096;

/** Arrays and sizes, by their names in the kernel's layout.ts in src-wasm. */
export type Bindings = Record<string, ArrayBufferView | number>;

const compiled = new Map<string, WebAssembly.Module>();

/** A length rounded up to whole blocks of lanes. */
export function padded(length: number): number {
  return LANES * Math.ceil(length / LANES);
}

/** The memory that holds all of a WebAssembly kernel's arrays, so that one copy saves its state. */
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

  /** A copy of an array within this memory. */
  adopt<Values extends Float64Array | Int32Array>(values: Values): Values {
    const start = this.reserve(values.byteLength / NUMBER_BYTES);
    const View = values.constructor as new (...place: [ArrayBuffer, number, number]) => Values;
    const copy = new View(this.memory.buffer, start, values.length);
    copy.set(values);
    return copy;
  }

  /** The functions of a kernel of modules.generated.ts, working on these arrays. */
  bind<Kernel>(base64: string, bindings: Bindings): Kernel {
    const module = compiled.get(base64) ?? new WebAssembly.Module(Buffer.from(base64, 'base64'));
    compiled.set(base64, module);
    const { exports } = new WebAssembly.Instance(module, { env: { memory: this.memory } });
    for (const [name, value] of Object.entries(bindings)) {
      (exports[name] as WebAssembly.Global).value =
        typeof value === 'number' ? value : value.byteOffset;
    }
    return exports as Kernel;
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
