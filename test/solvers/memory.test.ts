import { describe, expect, it } from 'vitest';
import { resolveOptions } from '../../src-core/model/resolve-options.ts';
import { generateCity } from '../../src-core/samples/city.ts';
import { assertFitsInMemory, memoryBudget, runBytes } from '../../src-core/solvers/memory.ts';
import { solve } from '../../src-core/solvers/solve.ts';
import { threeStations } from '../support/scenarios.ts';

describe('a run that is too large for memory', () => {
  it('is refused before it starts, with what to reduce', async () => {
    const stations = Array.from({ length: 3000 }, (_, index) => ({
      id: `S${index}`,
      name: '',
      capacity: 5,
      lat: 50,
      lon: index / 1000,
    }));
    const time = { start: '00:00', stepMinutes: 1, steps: 1440 };
    const huge = threeStations({ stations, time, distanceKm: undefined, demand: [] });
    await expect(solve(huge)).rejects.toMatchObject({
      code: 'bad-input',
      message: expect.stringMatching(
        /3,000 stations × 1,440 steps.*busiest stations.*longer steps/,
      ),
    });
  });

  it('counts every day of a plan for history', () => {
    const city = generateCity({ stations: 10, trips: 50, historyDays: 20 });
    const check = (request) => () => assertFitsInMemory(city, resolveOptions(city, request), 4e6);
    expect(check({})).not.toThrow();
    expect(check({ planFor: 'history' })).toThrow('hold out more days');
  });
});

it('budgets half of the machine for all runs, and less than the one heap of Electron', () => {
  const gigabytes = (machine, sharesOneHeap) =>
    memoryBudget(machine * 2 ** 30, sharesOneHeap) / 2 ** 30;
  expect([gigabytes(32, false), gigabytes(32, true), gigabytes(4, true)]).toEqual([16, 3, 2]);
});

it("charges a run of the choice market for each core's game, and never a gigabyte for them", () => {
  const city = generateCity();
  const options = resolveOptions(city, { market: 'choice' });
  const [one, eight, many] = [1, 8, 128].map((cores) => runBytes(city, options, cores));
  expect(eight).toBeGreaterThan(4 * one);
  expect(many).toBeLessThan(1e9);
});
