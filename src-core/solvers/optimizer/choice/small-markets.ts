/**
 * In a market of a few cars, one more of them can decide whether a follower enters, which the
 * fractional game cannot see. There the leader's whole allocations are tried one by one.
 */
import type { AllocationLimits } from '../../../model/pins.ts';
import type { Allocation } from '../../../model/result.ts';
import { fitsTotalLimits } from '../problem.ts';
import { reachEquilibrium, type Profile } from './equilibrium.ts';
import type { Position } from './game.ts';
import { LEADER } from './market.ts';
import type { Stage } from './stage.ts';

/** At one station: a space or a car more or less, or as many as there is room for. */
function* neighbours(
  { spaces, cars }: Allocation,
  limits: AllocationLimits,
): Generator<Allocation> {
  const near = (count: number, least: number, most: number): number[] =>
    [count - 1, count, count + 1, most].filter((other) => other >= least && other <= most);
  for (const at of spaces.keys()) {
    for (const held of near(spaces[at], limits.minSpaces[at], limits.maxSpaces[at])) {
      for (const parked of near(cars[at], limits.minCars[at], Math.min(held, limits.maxCars[at]))) {
        yield { spaces: spaces.with(at, held), cars: cars.with(at, parked) };
      }
    }
  }
}

/** Climbs from each profile's leader in turn, and settles the best allocation if it beats the first. */
export async function refineAllocation(
  stage: Stage,
  position: Position,
  starts: Profile[],
  onProfile: (profile: Profile) => void,
): Promise<void> {
  const { market, floor } = stage.solve;
  const { leastGain, allocationTrials, timeShares } = market.parameters;
  const problem = market.problems[LEADER];
  const search = stage.part(timeShares.commitments);
  const tried = new Set<string>();
  const isNew = ({ spaces, cars }: Allocation): boolean =>
    tried.size < allocationTrials && tried.size < tried.add(`${spaces} ${cars}`).size;

  let best = { value: starts[0].plans[LEADER].plan.profit, position };
  for (const { plans } of starts) {
    let [centre, profit]: [Allocation, number] = [plans[LEADER], plans[LEADER].plan.profit];
    for (let before = -Infinity; profit > before && !search.mustStop();) {
      before = profit;
      const allocations = [...neighbours(centre, problem.limits)].filter(
        (one) => fitsTotalLimits(problem, one) && isNew(one),
      );
      const trials = await Promise.all(
        allocations.map((allocation) =>
          search.run('tryAllocation', position, { allocation, toBeat: profit + leastGain * floor }),
        ),
      );
      for (const [index, trial] of trials.entries()) {
        if (trial.value > profit + leastGain * floor)
          [centre, profit] = [allocations[index], trial.value];
        if (trial.value > best.value + leastGain * floor) best = trial;
      }
    }
  }
  if (best.position !== position) await reachEquilibrium(stage, best.position, onProfile);
}
