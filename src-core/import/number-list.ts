const FIRST_CAPACITY = 1024;
const GROWTH = 1.5;

type Numbers = Int32Array<ArrayBuffer> | Float64Array<ArrayBuffer>;

/** A growing typed array. A plain one leaves each outgrown copy for the garbage collector. */
export class NumberList<T extends Numbers> {
  readonly #view: (buffer: ArrayBuffer) => T;
  #items: T;
  #length = 0;

  private constructor(view: (buffer: ArrayBuffer) => T) {
    this.#view = view;
    this.#items = view(new ArrayBuffer(0));
  }

  static ofIntegers(): NumberList<Int32Array<ArrayBuffer>> {
    return new NumberList((buffer) => new Int32Array(buffer));
  }

  static ofFloats(): NumberList<Float64Array<ArrayBuffer>> {
    return new NumberList((buffer) => new Float64Array(buffer));
  }

  get length(): number {
    return this.#length;
  }

  push(value: number): void {
    if (this.#length === this.#items.length) {
      this.#resize(Math.max(FIRST_CAPACITY, Math.ceil(this.#length * GROWTH)));
    }
    this.#items[this.#length++] = value;
  }

  /** The numbers so far. A later `push` empties what this returned. */
  toArray(): T {
    if (this.#length < this.#items.length) this.#resize(this.#length);
    return this.#items;
  }

  #resize(capacity: number): void {
    const { buffer, BYTES_PER_ELEMENT } = this.#items;
    this.#items = this.#view(buffer.transfer(capacity * BYTES_PER_ELEMENT));
  }
}
