import { deriveIndicators } from '../../../src-core/model/indicators.ts';
import { resolveStudy } from '../../../src-core/model/study/spec.ts';
import { totalIndicators } from '../../../src-core/presentation/run/analysis.ts';

/**
 * Base figures from tables 5 and 6 of R. Lu, Sustainability 14(22), 15308, 2022 (CC BY 4.0). Its
 * revenue is net of fuel. Cars cost 17 a day and spaces 12, which corrects the follower's
 * misprinted costs in table 5.
 */
function published(revenue, relocationCost, served, cars, spaces, relocations, stepsPerTrip) {
  return deriveIndicators({
    fares: revenue,
    fuel: 0,
    relocationCost,
    carCost: 17 * cars,
    spaceCost: 12 * spaces,
    demand: 1863,
    served,
    servedSteps: stepsPerTrip * served,
    cars,
    spaces,
    relocations,
  });
}

function market(...operators) {
  const figures = (mean) => ({ mean, deviation: {}, spaces: [], cars: [], served: [] });
  const total = figures(totalIndicators(operators));
  return { flows: 'whole', runs: [], operators: operators.map(figures), total };
}

export const PUBLISHED_STUDY = {
  scenarioName: 'Beijing',
  currency: 'CNY',
  spec: resolveStudy({ engine: 'caga' }),
  operators: ['Leader', 'Follower'],
  stations: [],
  demand: [],
  optimumBoundsTotal: true,
  markets: {
    single: market(published(4714, 161.1, 135.8, 31, 59.1, 3.9, 2.33)),
    priority: market(
      published(4117.8, 186.6, 127.5, 29.1, 50.3, 4.3, 2.21),
      published(2769.5, 226.8, 85.1, 23, 35.1, 4.9, 2.28),
    ),
    choice: market(
      published(15202.8, 0, 498.2, 200.4, 223.6, 0, 2.24),
      published(7890, 0, 305.5, 111.8, 122.4, 0, 2.07),
    ),
  },
};
