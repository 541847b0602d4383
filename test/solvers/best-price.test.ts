import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { withPriceFactor } from '../../src-core/model/price.ts';
import { ruleCostSentences, ruleCostTable } from '../../src-core/presentation/run/rule-costs.ts';
import { generateCity } from '../../src-core/samples/city.ts';
import { findBestPrice } from '../../src-core/solvers/best-price.ts';
import { solve } from '../../src-core/solvers/solve.ts';
import { carshare } from '../support/cli.ts';
import { testFolder } from '../support/library.ts';
import { plainOptimum } from '../support/plain-model.ts';
import { THREE_STATIONS_PATH, threeStations } from '../support/scenarios.ts';

const [LEADER] = threeStations().operators;
const priceResponse = {
  elasticity: 0.66,
  today: { pricePerKm: LEADER.pricePerKm, pricePerHour: LEADER.pricePerHour },
};
const elastic = threeStations({ priceResponse });

describe('the best price', () => {
  it('is within 0.5% of the best on a fine grid, and the command writes it', async () => {
    const [path, out] = ['city.json', 'priced.json'].map((name) => join(testFolder(), name));
    writeFileSync(path, JSON.stringify(elastic));
    const { code, stdout, stderr } = await carshare(['price', path, '--json', '--out', out]);
    expect(code).toBe(0);
    expect(stderr).toContain('far from any that was observed');

    const { factor, profit, curve } = JSON.parse(stdout);
    const grid = Array.from({ length: 12 }, (_, index) =>
      plainOptimum(withPriceFactor(elastic, 0, 1.4 + index / 10)),
    );
    expect(profit).toBeGreaterThan(0.995 * Math.max(...grid));
    expect(curve).toContainEqual({
      factor: 1,
      profit: expect.closeTo(185.8, 4),
      served: expect.closeTo(6, 4),
    });
    const written = JSON.parse(readFileSync(out, 'utf8'));
    expect(written).toMatchObject({ version: 2, priceResponse });
    expect(written.operators[0].pricePerKm).toBeCloseTo(factor * LEADER.pricePerKm, 9);
    expect(plainOptimum(written)).toBeCloseTo(profit, 2);
  });

  it('stops where too few travellers are left for a duty', async () => {
    const bound = { ...elastic, operators: [{ ...LEADER, minServedShare: 0.7 }] };
    const { factor, unmetFrom } = await findBestPrice(bound);
    expect(unmetFrom / factor).toBeLessThan(1.01);
    expect(plainOptimum(withPriceFactor(bound, 0, unmetFrom))).toBeNull();
  });

  it('asks for a price response', async () => {
    const { code, stderr } = await carshare(['price', THREE_STATIONS_PATH]);
    expect(code).toBe(2);
    expect(stderr).toContain('needs a price response');
  });

  it.each([
    [elastic, { operator: 1 }, /no part in the single market/],
    [elastic, { operator: 2 }, /no operator 3/],
    [withPriceFactor(elastic, 0, 0), {}, /charges nothing/],
  ])('refuses a search without an answer (%#)', (scenario, request, message) =>
    expect(findBestPrice(scenario, request)).rejects.toThrow(message),
  );
});

it('says what each rule costs, by itself', async () => {
  const stations = threeStations().stations.map((station, at) => ({
    ...station,
    capacity: 5,
    zone: at === 2 ? 'Outer' : 'Centre',
  }));
  const operators = [{ ...LEADER, minServedShare: 0.8 }];
  const scenario = threeStations({
    stations,
    operators,
    zoneRules: [{ zone: 'Outer', minSpaceShare: 0.5 }],
  });
  const result = await solve(scenario);
  const costOf = (changes) =>
    plainOptimum({ ...scenario, ...changes }, { whole: true }) - result.plans[0].profit;
  expect(result.ruleCosts).toEqual([
    {
      operator: 0,
      rule: 'zone',
      zone: 'Outer',
      cost: expect.closeTo(costOf({ zoneRules: [] }), 4),
      proven: true,
    },
    {
      operator: 0,
      rule: 'duty',
      cost: expect.closeTo(costOf({ operators: [LEADER] }), 4),
      proven: true,
    },
  ]);
  expect(ruleCostSentences(scenario, result)[0]).toMatch(
    /^Holding 50% of its spaces in zone “Outer” costs .* [\d.]+ CNY a day/,
  );
  expect(ruleCostTable(scenario, result).rows).toHaveLength(2);
});

it('gives up a search in which nothing worthwhile can be earned', async () => {
  const city = generateCity({ stations: 60, steps: 18, trips: 1500 });
  const demand = city.demand.map((row) => ({ ...row, trips: row.trips / 5000 }));
  const { status, notes, plans } = await solve({ ...city, demand });
  expect(status).toBe('converged');
  expect(notes[0]).toContain('Nothing worthwhile can be earned');
  expect(plans[0].bound).toBeLessThan(29);
});
