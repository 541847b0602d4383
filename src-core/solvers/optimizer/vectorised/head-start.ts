import { KernelMemory } from '../../kernel/memory.ts';
import { blendOf, epochLength } from '../relaxation/blend.ts';
import type { Relaxation } from '../relaxation/relaxation.ts';
import { Layout } from './arrays.ts';
import { VectorRelaxation } from './vector-relaxation.ts';

const MOST_EPOCHS = 30;
/** It ends once so many epochs in a row move the profit by less than this share. */
const AT_REST = { epochs: 3, share: 1e-4 };

/**
 * Brings a new relaxation near its optimum by iterations that are several times as quick as its
 * own. Bounds are still drawn in double precision. It leaves one with history, tolls or a duty be.
 */
export function giveHeadStart(relaxation: Relaxation, shouldStop: () => boolean): void {
  const { problem, priceScale } = relaxation;
  if (problem.days.length > 1 || relaxation.openings || problem.duty) return;
  const layout = new Layout(problem.slots, problem.days[0]);
  const memory = new KernelMemory(layout.sizeFor([problem]));
  const quick = new VectorRelaxation(problem, layout, memory);
  quick.restrict(problem.limits);
  // The bound counts the trips of closed stations too, so their prices must be found as well.
  quick.arrays.canServe.set(quick.arrays.willing);
  quick.arrays.upper.set(quick.arrays.willing);

  let calmEpochs = 0;
  for (
    let epoch = 0;
    epoch < MOST_EPOCHS && calmEpochs < AT_REST.epochs && !shouldStop();
    epoch++
  ) {
    const before = quick.profit();
    const length = epochLength(epoch);
    quick.renewRoutes(shouldStop);
    quick.scalePrices(priceScale.value);
    quick.beginEpoch();
    for (let iteration = 0; iteration < length; iteration++) {
      if (shouldStop()) iteration = length - 1;
      quick.iterate(blendOf(iteration, length));
    }
    const { flows, prices } = quick.movements(priceScale.value);
    priceScale.balance(flows, prices);
    const isCalm = Math.abs(quick.profit() - before) < AT_REST.share * Math.abs(before);
    calmEpochs = isCalm ? calmEpochs + 1 : 0;
  }
  relaxation.startFrom(quick.guess(), quick.allocation().spaces, quick.limitPrices());
}
