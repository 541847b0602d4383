// One operator's day with fractional spaces and cars: the optimizer's primal-dual method, four
// arcs or four stations at a time.
import {
  add,
  all,
  blend,
  BLOCK,
  div,
  gather,
  increase,
  least,
  most,
  mul,
  positive,
  read,
  reflect,
  scatter,
  sub,
  total,
  where,
  within,
  write,
} from './lanes';
import * as own from './layout';

/** A limit on a weighted sum of cars and spaces. Its weights by station are in `totalWeights`. */
@unmanaged
class TotalLimit {
  limit: f32;
  perCar: f32;
  step: f32;
  price: f32;
  anchor: f32;
}

/** Newton's method on a broken line ends in a few steps; rounding must not keep it going. */
const MOST_NEWTON_STEPS = 12;

let flowStep: f32 = 0;
let priceStep: f32 = 0;

export function setSteps(ofFlows: f32, ofPrices: f32): void {
  flowStep = ofFlows;
  priceStep = ofPrices;
}

function totalLimit(index: usize): TotalLimit {
  return changetype<TotalLimit>(own.totals + index * offsetof<TotalLimit>());
}

function nextSlot(slot: usize): usize {
  const next = slot + own.stationBytes;
  return next < own.slotBytes ? next : next - own.slotBytes + own.closingLayer;
}

export function reducedGain(arc: usize): v128 {
  const arriving = add(read(own.gain, arc), gather(own.arrivalValue, own.to + arc));
  return sub(arriving, gather(own.departureValue, own.from + arc));
}

function stayGain(slot: usize): v128 {
  return sub(read(own.arrivalValue, nextSlot(slot)), read(own.departureValue, slot));
}

function stockGain(slot: usize): v128 {
  return sub(read(own.departureValue, slot), read(own.arrivalValue, slot));
}

/** Where there is room at both ends, `canServe` holds the trip's willing travellers. */
export function markServable(): void {
  for (let trip: usize = 0; trip < own.tripBytes; trip += BLOCK) {
    const first = gather(own.maxSpaces, own.firstStation + trip);
    const last = gather(own.maxSpaces, own.lastStation + trip);
    write(own.canServe, trip, where(f32x4.gt(least(first, last), all(0)), read(own.willing, trip)));
  }
}

/** Gives each price a step that suits the arcs that end at it. */
export function measureSteps(arcBytes: usize): void {
  for (let slot: usize = 0; slot < own.slotBytes; slot += BLOCK) {
    write(own.arrivalStep, slot, all(2));
    write(own.departureStep, slot, all(2));
  }
  for (let arc: usize = 0; arc < arcBytes; arc += BLOCK) {
    const isTrip = arc < own.tripBytes;
    const counts = f32x4.gt(read(isTrip ? own.canServe : own.upper, arc), all(0));
    const weight = where(counts, all(own.arcWeight));
    scatter(own.arrivalStep, own.to + arc, weight);
    scatter(own.departureStep, own.from + arc, weight);
  }
  for (let slot: usize = 0; slot < own.slotBytes; slot += BLOCK) {
    // On an open day the opening stock arrives from nowhere, and has no price.
    const isPriced = slot >= own.stationBytes || own.closingLayer == 0;
    const arrivalStep = div(all(2 * priceStep), read(own.arrivalStep, slot));
    write(own.arrivalStep, slot, isPriced ? arrivalStep : all(0));
    write(own.departureStep, slot, div(all(2 * priceStep), read(own.departureStep, slot)));
  }
}

export function beginEpoch(arcBytes: usize): void {
  memory.copy(own.flowAnchor, own.flow, arcBytes);
  memory.copy(own.stayAnchor, own.stay, own.slotBytes);
  memory.copy(own.stockAnchor, own.stock, own.slotBytes);
  memory.copy(own.arrivalAnchor, own.arrivalValue, own.slotBytes);
  memory.copy(own.departureAnchor, own.departureValue, own.slotBytes);
  memory.copy(own.spacesAnchor, own.spaces, own.stationBytes);
  for (let index: usize = 0; index < own.totalCount; index++) {
    totalLimit(index).anchor = totalLimit(index).price;
  }
}

// The loops below copy addresses into locals, as a global is read anew after every store.

/** Moves each trip or relocation the way its reduced gain points. */
function stepArcs(end: usize, size: v128, weights: v128): void {
  const from = own.from,
    to = own.to,
    gain = own.gain,
    upper = own.upper;
  const flow = own.flow,
    anchor = own.flowAnchor;
  const arrivalValue = own.arrivalValue,
    departureValue = own.departureValue;
  const surplus = own.arrivalSurplus,
    shortage = own.departureShortage;
  for (let arc: usize = 0; arc < end; arc += BLOCK) {
    const current = read(flow, arc);
    const anchored = read(anchor, arc);
    const cap = read(upper, arc);
    if (!v128.any_true(v128.or(cap, v128.or(current, anchored)))) continue;
    const arriving = add(read(gain, arc), gather(arrivalValue, to + arc));
    const reduced = sub(arriving, gather(departureValue, from + arc));
    const reflected = reflect(within(add(current, mul(size, reduced)), all(0), cap), current);
    write(flow, arc, blend(reflected, current, anchored, weights));
    scatter(surplus, to + arc, reflected);
    scatter(shortage, from + arc, reflected);
  }
}

/** Moves the cars that stay put, and notes where the stock would go if spaces were no limit. */
function stepStays(size: v128, weights: v128): void {
  const stay = own.stay,
    anchor = own.stayAnchor,
    stock = own.stock;
  const targets = own.stockReflected,
    reward = own.stockReward;
  const arrivalValue = own.arrivalValue,
    departureValue = own.departureValue;
  const surplus = own.arrivalSurplus,
    shortage = own.departureShortage;
  const end = own.slotBytes;
  for (let slot: usize = 0, next = nextSlot(0); slot < end; slot += BLOCK, next += BLOCK) {
    if (next == end) next = own.closingLayer;
    const current = read(stay, slot);
    const leaving = read(departureValue, slot);
    const gain = sub(read(arrivalValue, next), leaving);
    const reflected = reflect(positive(add(current, mul(size, gain))), current);
    const stockValue = add(read(reward, slot), sub(leaving, read(arrivalValue, slot)));
    write(targets, slot, add(read(stock, slot), mul(size, stockValue)));
    write(reward, slot, all(0));
    write(stay, slot, blend(reflected, current, read(anchor, slot), weights));
    increase(surplus, next, reflected);
    increase(shortage, slot, reflected);
  }
}

/** The mean of the spaces' own target and of every stock target that lies above that mean. */
function spacesUnderPressure(station: usize, spaceTarget: v128, low: v128, high: v128): v128 {
  const targets = own.stockReflected,
    end = own.slotBytes,
    layer = own.stationBytes;
  let spaces = within(read(own.spaces, station), low, high);
  let lastCount = all(0);
  for (let step = 0; step < MOST_NEWTON_STEPS; step++) {
    let sum = spaceTarget;
    let count = all(1);
    for (let slot = station; slot < end; slot += layer) {
      const target = read(targets, slot);
      const presses = f32x4.gt(target, spaces);
      sum = add(sum, where(presses, target));
      count = add(count, where(presses, all(1)));
    }
    const next = within(div(sum, count), low, high);
    if (i32x4.all_true(v128.or(f32x4.eq(next, spaces), f32x4.eq(count, lastCount)))) return next;
    spaces = next;
    lastCount = count;
  }
  return spaces;
}

/** Steps to the nearest point to the targets at which no stock exceeds the spaces. */
function stepStations(size: v128, carCost: v128, weights: v128): void {
  const stock = own.stock,
    anchor = own.stockAnchor,
    targets = own.stockReflected;
  const end = own.slotBytes,
    layer = own.stationBytes;
  for (let station: usize = 0; station < layer; station += BLOCK) {
    const carTarget = sub(read(targets, station), mul(size, carCost));
    const minCars = read(own.minCars, station);
    write(targets, station, within(carTarget, minCars, read(own.maxCars, station)));

    const held = read(own.spaces, station);
    const cost = add(read(own.spaceCost, station), read(own.spaceSurcharge, station));
    const spaceTarget = add(held, mul(size, sub(read(own.spaceReward, station), cost)));
    const low = most(read(own.minSpaces, station), minCars);
    const high = within(read(own.room, station), low, read(own.maxSpaces, station));
    const spaces = spacesUnderPressure(station, spaceTarget, low, high);
    const spacesReflected = reflect(spaces, held);
    write(own.spaceReward, station, all(0));
    write(own.spacesReflected, station, spacesReflected);
    write(
      own.spaces,
      station,
      blend(spacesReflected, held, read(own.spacesAnchor, station), weights),
    );
    for (let slot = station; slot < end; slot += layer) {
      const current = read(stock, slot);
      const reflected = reflect(least(positive(read(targets, slot)), spaces), current);
      write(targets, slot, reflected);
      write(stock, slot, blend(reflected, current, read(anchor, slot), weights));
    }
  }
}

/** A price rises by `sign` times what the arcs carry beyond the stock. */
function adjustPrices(
  value: usize,
  carried: usize,
  step: usize,
  anchor: usize,
  sign: v128,
  weights: v128,
): void {
  const stock = own.stockReflected,
    end = own.slotBytes;
  for (let slot: usize = 0; slot < end; slot += BLOCK) {
    const current = read(value, slot);
    const excess = mul(sign, sub(read(carried, slot), read(stock, slot)));
    const reflected = add(current, mul(read(step, slot), excess));
    write(value, slot, blend(reflected, current, read(anchor, slot), weights));
    write(carried, slot, all(0));
  }
}

/** What the limits' prices add to the cost of a car. */
export function carSurcharge(): f32 {
  let surcharge: f32 = 0;
  for (let index: usize = 0; index < own.totalCount; index++) {
    surcharge += totalLimit(index).price * totalLimit(index).perCar;
  }
  return surcharge;
}

/** A limit's price rises while it is exceeded, and is charged on the spaces that count toward it. */
function adjustTotals(weights: v128): void {
  memory.fill(own.spaceSurcharge, 0, own.stationBytes);
  for (let index: usize = 0; index < own.totalCount; index++) {
    const row = totalLimit(index);
    const perSpace = own.totalWeights + index * own.stationBytes;
    let used = all(0);
    for (let station: usize = 0; station < own.stationBytes; station += BLOCK) {
      used = add(used, mul(all(row.perCar), read(own.stockReflected, station)));
      used = add(used, mul(read(perSpace, station), read(own.spacesReflected, station)));
    }
    const stepped = positive(all(row.price + row.step * (<f32>total(used) - row.limit)));
    const price = blend(reflect(stepped, all(row.price)), all(row.price), all(row.anchor), weights);
    row.price = f32x4.extract_lane(price, 0);
    for (let station: usize = 0; station < own.stationBytes; station += BLOCK) {
      increase(own.spaceSurcharge, station, mul(price, read(perSpace, station)));
    }
  }
}

/** One iteration. It uses up the rewards, which `attract` then sets anew. */
export function iterate(arcBytes: usize, ofReflected: f32, ofCurrent: f32, ofAnchor: f32): void {
  const weights = f32x4(ofReflected, ofCurrent, ofAnchor, 0);
  stepArcs(arcBytes, all(flowStep * own.arcWeight), weights);
  stepStays(all(flowStep), weights);
  stepStations(all(flowStep), all(own.carCost + carSurcharge()), weights);
  adjustPrices(
    own.arrivalValue,
    own.arrivalSurplus,
    own.arrivalStep,
    own.arrivalAnchor,
    all(-1),
    weights,
  );
  adjustPrices(
    own.departureValue,
    own.departureShortage,
    own.departureStep,
    own.departureAnchor,
    all(1),
    weights,
  );
  if (own.totalCount > 0) adjustTotals(weights);
}

/** Before opening costs. Cars that are out of balance count at their prices. */
export function profit(arcBytes: usize): f64 {
  let sum: f64 = 0;
  for (let arc: usize = 0; arc < arcBytes; arc += BLOCK) {
    const flow = read(own.flow, arc);
    if (v128.any_true(flow)) sum += total(mul(flow, reducedGain(arc)));
  }
  for (let slot: usize = 0; slot < own.slotBytes; slot += BLOCK) {
    const staying = mul(read(own.stay, slot), stayGain(slot));
    sum += total(add(staying, mul(read(own.stock, slot), stockGain(slot))));
  }
  for (let station: usize = 0; station < own.stationBytes; station += BLOCK) {
    const ofCars = mul(all(own.carCost), read(own.stock, station));
    sum -= total(add(ofCars, mul(read(own.spaceCost, station), read(own.spaces, station))));
  }
  return sum;
}
