// Arithmetic on four single-precision numbers at once. A position is always a byte offset.

export const BLOCK: usize = 16;
export const NUMBER: usize = 4;

export function all(value: f32): v128 {
  return f32x4.splat(value);
}
export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}
export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}
export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}
export function div(a: v128, b: v128): v128 {
  return f32x4.div(a, b);
}
export function least(a: v128, b: v128): v128 {
  return f32x4.pmin(a, b);
}
export function most(a: v128, b: v128): v128 {
  return f32x4.pmax(a, b);
}
export function within(value: v128, low: v128, high: v128): v128 {
  return least(most(value, low), high);
}
export function positive(value: v128): v128 {
  return most(value, all(0));
}
/** The value in the lanes where the condition holds, and 0 in the others. */
export function where(condition: v128, value: v128): v128 {
  return v128.and(condition, value);
}

export function read(array: usize, at: usize): v128 {
  return v128.load(array + at);
}
export function write(array: usize, at: usize, value: v128): void {
  v128.store(array + at, value);
}
export function increase(array: usize, at: usize, by: v128): void {
  write(array, at, add(read(array, at), by));
}

/** The entries of an array at the four positions that are listed at `list`. */
export function gather(array: usize, list: usize): v128 {
  let values = v128.load32_zero(array + load<u32>(list));
  values = v128.load32_lane(array + load<u32>(list, 4), values, 1);
  values = v128.load32_lane(array + load<u32>(list, 8), values, 2);
  return v128.load32_lane(array + load<u32>(list, 12), values, 3);
}

function addTo(address: usize, amount: f32): void {
  store<f32>(address, load<f32>(address) + amount);
}

/** Adds to an array at the four positions that are listed at `list`, which may repeat. */
export function scatter(array: usize, list: usize, amounts: v128): void {
  // All are read first: on some processors, a load waits for the address of every earlier store.
  const first = array + load<u32>(list),
    second = array + load<u32>(list, 4);
  const third = array + load<u32>(list, 8),
    fourth = array + load<u32>(list, 12);
  addTo(first, f32x4.extract_lane(amounts, 0));
  addTo(second, f32x4.extract_lane(amounts, 1));
  addTo(third, f32x4.extract_lane(amounts, 2));
  addTo(fourth, f32x4.extract_lane(amounts, 3));
}

export function total(values: v128): f64 {
  const first = f32x4.extract_lane(values, 0) + f32x4.extract_lane(values, 1);
  return <f64>(first + f32x4.extract_lane(values, 2) + f32x4.extract_lane(values, 3));
}

/** To about six digits, as 2ⁿ times a series. Beyond ±30 a share is 0 or 1 anyway. */
export function exp(exponent: v128): v128 {
  const bounded = within(exponent, all(-30), all(30));
  // Adding 1.5 × 2²³ rounds to a whole number, and leaves it in the lowest bits.
  const shifted = add(mul(bounded, all(Mathf.LOG2E)), all(12582912));
  const rest = sub(bounded, mul(sub(shifted, all(12582912)), all(Mathf.LN2)));
  let series = add(all(1.0 / 24), mul(rest, all(1.0 / 120)));
  series = add(all(1.0 / 6), mul(rest, series));
  series = add(all(0.5), mul(rest, series));
  series = add(all(1), mul(rest, series));
  series = add(all(1), mul(rest, series));
  return i32x4.add(series, i32x4.shl(shifted, 23));
}

/** A reflected Halpern iteration: see `Blend` in the optimizer's relaxation. */
export function blend(reflected: v128, current: v128, anchor: v128, weights: v128): v128 {
  const ofReflected = mul(v128.shuffle<f32>(weights, weights, 0, 0, 0, 0), reflected);
  const ofCurrent = mul(v128.shuffle<f32>(weights, weights, 1, 1, 1, 1), current);
  const ofAnchor = mul(v128.shuffle<f32>(weights, weights, 2, 2, 2, 2), anchor);
  return add(add(ofReflected, ofCurrent), ofAnchor);
}

/** A step taken twice. */
export function reflect(stepped: v128, current: v128): v128 {
  return sub(add(stepped, stepped), current);
}
