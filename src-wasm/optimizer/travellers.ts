// The logit rule, and what a parked car or a free space earns through it. The equations are in
// docs/choice.md.
import {
  add,
  all,
  blend,
  BLOCK,
  div,
  exp,
  gather,
  increase,
  least,
  most,
  mul,
  positive,
  read,
  scatter,
  sub,
  where,
  write,
} from './lanes';
import * as own from './layout';
import { reducedGain } from './relaxation';

@unmanaged
class Kind {
  share: f32;
  cost: f32;
  cars: f32;
  spaces: f32;
}

/** Where a rival's arrays lie. */
@unmanaged
class Rival {
  carsShown: usize;
  freeShown: usize;
  carsSeen: usize;
  freeSeen: usize;
  offered: usize;
  worth: usize;
  fare: usize;
}

/** Keeps fading numbers out of the subnormal range, where arithmetic is a hundred times slower. */
const TRACE: f32 = 1e-12;

function kindAt(index: usize): Kind {
  return changetype<Kind>(own.kinds + index * offsetof<Kind>());
}

function rivalAt(index: usize): Rival {
  return changetype<Rival>(own.rivals + index * offsetof<Rival>());
}

function approach(array: usize, at: usize, target: v128, damping: v128): void {
  increase(array, at, mul(damping, sub(most(target, all(TRACE)), read(array, at))));
}

/** Moves what travellers see toward the operator's plan, and notes what each trip's are worth. */
export function show(damping: f32): void {
  for (let layer: usize = 0; layer < own.slotBytes; layer += own.stationBytes) {
    for (let station: usize = 0; station < own.stationBytes; station += BLOCK) {
      const cars = read(own.stock, layer + station);
      approach(own.carsShown, layer + station, cars, all(damping));
      approach(own.freeShown, layer + station, sub(read(own.spaces, station), cars), all(damping));
    }
  }
  for (let trip: usize = 0; trip < own.tripBytes; trip += BLOCK) {
    write(own.carsSeen, trip, gather(own.carsShown, own.origin + trip));
    write(own.freeSeen, trip, gather(own.freeShown, own.destination + trip));
    const travellers = read(own.canServe, trip);
    const isServed = v128.any_true(travellers);
    write(own.worth, trip, isServed ? mul(travellers, positive(reducedGain(trip))) : all(0));
    if (!own.needsPresence) continue;
    // A fraction of a space counts as that fraction of being on offer.
    const first = gather(own.spaces, own.firstStation + trip);
    const last = gather(own.spaces, own.lastStation + trip);
    write(own.offered, trip, positive(least(least(first, last), all(1))));
  }
}

function fadeSlopes(kept: v128): void {
  for (let slot: usize = 0; slot < own.slotBytes; slot += BLOCK) {
    let cars = all(0);
    let free = all(0);
    for (let index: usize = 0; index < own.rivalCount; index++) {
      cars = add(cars, read(rivalAt(index).carsShown, slot));
      free = add(free, read(rivalAt(index).freeShown, slot));
    }
    write(own.rivalCars, slot, cars);
    write(own.rivalFree, slot, free);
    write(own.carSlope, slot, most(mul(kept, read(own.carSlope, slot)), all(TRACE)));
    write(own.carBend, slot, most(mul(kept, read(own.carBend, slot)), all(TRACE)));
    write(own.freeSlope, slot, most(mul(kept, read(own.freeSlope, slot)), all(TRACE)));
    write(own.freeBend, slot, most(mul(kept, read(own.freeBend, slot)), all(TRACE)));
  }
}

/** The operator's share of one kind on four trips. It leaves each rival's relative odds in `odds`. */
function shareOfKind(kind: Kind, trip: usize, allCars: v128, allFree: v128): v128 {
  const perCar = div(all(kind.cars), most(allCars, all(1)));
  const perFreeSpace = div(all(kind.spaces), most(allFree, all(1)));
  let allOdds = all(1);
  for (let index: usize = 0; index < own.rivalCount; index++) {
    const rival = rivalAt(index);
    const byFare = mul(all(kind.cost), sub(read(own.fare, trip), read(rival.fare, trip)));
    const byCars = mul(perCar, sub(read(rival.carsSeen, trip), read(own.carsSeen, trip)));
    const byFree = mul(perFreeSpace, sub(read(rival.freeSeen, trip), read(own.freeSeen, trip)));
    const odds = mul(read(rival.offered, trip), exp(add(byFare, add(byCars, byFree))));
    write(own.odds, index * BLOCK, odds);
    allOdds = add(allOdds, odds);
  }
  return div(all(1), allOdds);
}

/** Adds four trips' part of the slopes, and returns the operator's share of them. */
function lookAtTrips(trip: usize, ownWeight: v128, rivalWeight: v128): v128 {
  let allCars = read(own.carsSeen, trip);
  let allFree = read(own.freeSeen, trip);
  for (let index: usize = 0; index < own.rivalCount; index++) {
    allCars = add(allCars, read(rivalAt(index).carsSeen, trip));
    allFree = add(allFree, read(rivalAt(index).freeSeen, trip));
  }
  const worth = mul(ownWeight, read(own.worth, trip));
  let meanShare = all(0),
    carSlope = all(0),
    carBend = all(0),
    freeSlope = all(0),
    freeBend = all(0);
  for (let at: usize = 0; at < own.kindCount; at++) {
    const kind = kindAt(at);
    const share = shareOfKind(kind, trip, allCars, allFree);
    let meanWorth = mul(share, worth);
    for (let index: usize = 0; index < own.rivalCount; index++) {
      const rivalShare = mul(share, read(own.odds, index * BLOCK));
      meanWorth = add(
        meanWorth,
        mul(rivalShare, mul(rivalWeight, read(rivalAt(index).worth, trip))),
      );
    }
    const perUtility = mul(share, sub(worth, meanWorth));
    const carWeight = all(kind.share * kind.cars),
      freeWeight = all(kind.share * kind.spaces);
    for (let index: usize = 0; index < own.rivalCount; index++) {
      const rival = rivalAt(index);
      const rivalShare = mul(share, read(own.odds, index * BLOCK));
      const rivalWorth = mul(rivalWeight, read(rival.worth, trip));
      const perLead = sub(perUtility, mul(rivalShare, sub(rivalWorth, meanWorth)));
      carBend = add(carBend, mul(carWeight, mul(perLead, read(rival.carsSeen, trip))));
      freeBend = add(freeBend, mul(freeWeight, mul(perLead, read(rival.freeSeen, trip))));
    }
    carSlope = add(carSlope, mul(carWeight, perUtility));
    freeSlope = add(freeSlope, mul(freeWeight, perUtility));
    meanShare = add(meanShare, mul(all(kind.share), share));
  }
  scatter(own.carSlope, own.origin + trip, carSlope);
  scatter(own.carBend, own.origin + trip, carBend);
  scatter(own.freeSlope, own.destination + trip, freeSlope);
  scatter(own.freeBend, own.destination + trip, freeBend);
  return meanShare;
}

/**
 * Moves the slopes toward those of `ownWeight` times the operator's profit, less `aggression`
 * times its rivals'. Where its own profit counts, its trips are capped by their shares too.
 */
export function look(ownWeight: f32, aggression: f32, damping: f32): void {
  fadeSlopes(all(1 - damping));
  for (let trip: usize = 0; trip < own.tripBytes; trip += BLOCK) {
    let served = read(own.canServe, trip);
    if (v128.any_true(served)) {
      served = mul(served, lookAtTrips(trip, all(damping * ownWeight), all(-damping * aggression)));
    }
    if (ownWeight > 0) write(own.upper, trip, served);
  }
}

/**
 * The reflected step of a reward. What a count earns is `slope` until it and the rivals' add up to
 * one, and `bend / sum²` from there. That jumps, so the step is implicit: one of Newton's.
 */
function rewardStep(
  count: v128,
  rivals: v128,
  slope: v128,
  bend: v128,
  reward: v128,
  size: f32,
): v128 {
  const jump = positive(sub(all(1), rivals));
  const near = most(count, jump);
  const perSum = div(all(1), add(near, rivals));
  const curved = mul(positive(bend), mul(perSum, perSum));
  const curvature = mul(add(curved, curved), perSum);
  const pull = sub(sub(curved, reward), mul(all(size), sub(near, count)));
  const beyond = most(add(near, div(pull, add(all(size), curvature))), jump);

  // Past the jump from the start, the slope at zero carries on below zero.
  const even = v128.bitselect(
    slope,
    div(bend, most(mul(rivals, rivals), all(1))),
    f32x4.gt(jump, all(0)),
  );
  const before = add(count, mul(sub(even, reward), all(1 / size)));
  const wanted = v128.bitselect(beyond, before, f32x4.gt(before, jump));
  return add(reward, mul(all(2 * size), sub(wanted, count)));
}

export function anchorRewards(): void {
  memory.copy(own.carAnchor, own.carReward, own.slotBytes);
  memory.copy(own.freeAnchor, own.freeReward, own.slotBytes);
}

/** Adjusts the rewards to the relaxation's last step, and adds them to its own. */
export function attract(size: f32, ofReflected: f32, ofCurrent: f32, ofAnchor: f32): void {
  const weights = f32x4(ofReflected, ofCurrent, ofAnchor, 0);
  rewardCars(size, weights);
  rewardFreeSpaces(size, weights);
}

// Two passes, each of whose addresses fit in registers.

function rewardCars(size: f32, weights: v128): void {
  const stock = own.stockReflected,
    rivals = own.rivalCars,
    slope = own.carSlope,
    bend = own.carBend;
  const reward = own.carReward,
    anchor = own.carAnchor,
    stockReward = own.stockReward;
  for (let slot: usize = 0, end = own.slotBytes; slot < end; slot += BLOCK) {
    const current = read(reward, slot);
    const stepped = rewardStep(
      read(stock, slot),
      read(rivals, slot),
      read(slope, slot),
      read(bend, slot),
      current,
      size,
    );
    const perCar = significant(blend(stepped, current, read(anchor, slot), weights));
    write(reward, slot, perCar);
    increase(stockReward, slot, perCar);
  }
}

function rewardFreeSpaces(size: f32, weights: v128): void {
  const stock = own.stockReflected,
    rivals = own.rivalFree,
    slope = own.freeSlope,
    bend = own.freeBend;
  const reward = own.freeReward,
    anchor = own.freeAnchor,
    stockReward = own.stockReward;
  const spaces = own.spacesReflected,
    spaceReward = own.spaceReward;
  const end = own.slotBytes,
    layer = own.stationBytes;
  for (let slot: usize = 0; slot < end;) {
    for (let station: usize = 0; station < layer; station += BLOCK, slot += BLOCK) {
      const free = sub(read(spaces, station), read(stock, slot));
      const current = read(reward, slot);
      const stepped = rewardStep(
        free,
        read(rivals, slot),
        read(slope, slot),
        read(bend, slot),
        current,
        size,
      );
      const perSpace = significant(blend(stepped, current, read(anchor, slot), weights));
      write(reward, slot, perSpace);
      write(stockReward, slot, sub(read(stockReward, slot), perSpace));
      increase(spaceReward, station, perSpace);
    }
  }
}

function significant(value: v128): v128 {
  return where(f32x4.gt(f32x4.abs(value), all(TRACE)), value);
}
