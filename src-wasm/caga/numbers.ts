// Views of the caller's typed arrays. An index is not checked.

@unmanaged
export class Reals {
  @operator('[]')
  get(index: i32): f64 {
    return load<f64>(changetype<usize>(this) + (index << 3));
  }

  @operator('[]=')
  set(index: i32, value: f64): void {
    store<f64>(changetype<usize>(this) + (index << 3), value);
  }

  clear(length: i32): void {
    memory.fill(changetype<usize>(this), 0, length << 3);
  }
}

@unmanaged
export class Integers {
  @operator('[]')
  get(index: i32): i32 {
    return load<i32>(changetype<usize>(this) + (index << 2));
  }
}

/** Amounts below this are rounding dust in expected flows. */
export const DUST: f64 = 1e-9;

// These take no branch, which the processor could not predict. Only vector instructions offer that.

export function least(first: f64, second: f64): f64 {
  return f64x2.extract_lane(f64x2.pmin(f64x2.splat(first), f64x2.splat(second)), 0);
}

export function most(first: f64, second: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(first), f64x2.splat(second)), 0);
}

export function unlessDust(amount: f64): f64 {
  const lanes = f64x2.splat(amount);
  return f64x2.extract_lane(v128.and(lanes, f64x2.ge(lanes, f64x2.splat(DUST))), 0);
}
