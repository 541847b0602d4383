import { expect, it } from 'vitest';
import { validateScenario } from '../../src-core/model/scenario-schema.ts';
import { importLines, importOrders } from './orders.ts';

const ORDERS = [
  '2022-03-14 07:50:30,2022-03-14 08:20:30,101,102',
  '2022-03-14 07:10:00,2022-03-14 07:30:15,101,102',
  '2022-03-14 07:59:59,2022-03-14 08:59:59,103,103',
];

it.each([15, 30, 60])('keeps the time and minutes of each order at %i minutes', (stepMinutes) => {
  const { scenario } = importLines(ORDERS, { stepMinutes });
  expect(validateScenario(scenario).problems).toEqual([]);
  expect(scenario.history[0].demand).toMatchObject([
    { from: '101', at: 70, trips: 1, minutes: 20.25 },
    { from: '101', at: 110.5, trips: 1, minutes: 30 },
    { from: '103', at: 119.9833, trips: 1, minutes: 60, km: 15 },
  ]);
  expect(scenario.demand.filter((row) => 'at' in row)).toEqual([]);
});

it('gives the lines of a demand table no time of their own', () => {
  const { scenario } = importOrders('date,hour,from,to,trips\n2022-03-14,8,101,102,3');
  expect(scenario.history[0].demand).toEqual([{ from: '101', to: '102', step: 2, trips: 3 }]);
});
