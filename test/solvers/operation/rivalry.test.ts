import { describe, expect, it } from 'vitest';
import { createDeadline } from '../../../src-core/solvers/engine.ts';
import { Planning } from '../../../src-core/solvers/operation/planning.ts';
import { commit, settleRegret } from '../../../src-core/solvers/operation/rivalry.ts';
import { Town } from '../../../src-core/solvers/operation/town.ts';
import { smallTown } from './towns.ts';

const STATIONS = 4;
const holding = (cars) => ({
  spaces: Array(STATIONS).fill(3),
  cars: [cars, ...Array(STATIONS - 1).fill(0)],
});

/** Three operators, whose searches are stood in for by `perform`. */
function planningWith(perform) {
  const base = smallTown({}, { stations: STATIONS });
  const scenario = { ...base, operators: [...base.operators, base.operators[1]] };
  const job = { scenario, options: { seed: 1 }, deadline: createDeadline(), progress() {} };
  const crew = { submit: async (fitJob, deadline) => perform(fitJob, deadline) };
  return new Planning(job, new Town(scenario, 'choice', 3), crew, holding(1));
}

describe("the followers' regret", () => {
  /** A search finds the plan with two cars, and a plan earns what `earnings` lists for its cars. */
  const searchesFinding =
    (earnings) =>
    ({ start, turns, rates }) => {
      const setups = turns.length > 0 ? start.with(rates, holding(2)) : start;
      return { setups, rating: earnings[rates][setups[rates].cars[0]], wasStopped: false };
    };
  const first = [holding(1), holding(1), holding(1)];

  it('is measured for each, after a reply that gains much has replaced its plan', async () => {
    const planning = planningWith(searchesFinding({ 1: [0, 200, 201], 2: [0, 100, 150] }));
    const { setups, regrets } = await settleRegret(planning, first, 1000, createDeadline());
    expect(setups.map(({ cars }) => cars[0])).toEqual([1, 1, 2]);
    expect(regrets).toEqual([0, 1 / 200, 0]);
  });

  it('is not claimed where a search was cut short', async () => {
    const search = searchesFinding({ 1: [0, 200, 200], 2: [0, 100, 100] });
    const planning = planningWith((job) => ({ ...search(job), wasStopped: job.rates === 2 }));
    expect(await settleRegret(planning, first, 1000, createDeadline())).toEqual({ setups: first });
    expect(planning.wasStopped).toBe(true);
  });
});

it('finishes the first commitments where time is too short for all, and keeps the best of those', async () => {
  const deadline = createDeadline();
  let begun = 0;
  const planning = planningWith(({ start, held }, time) => {
    expect(time).toBe(deadline);
    return { setups: start, profits: [100 + held.length], wasStopped: ++begun > 2 };
  });
  const { held } = await commit(planning, [holding(1), holding(0), holding(0)], deadline);
  expect(held).toHaveLength(2);
  expect(planning.wasStopped).toBe(true);
});
