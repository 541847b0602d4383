import type { Table } from '../../../src-core/presentation/table.ts';
import { mean, ratio } from '../../../src-core/model/numbers.ts';
import { totalTrips, type ObservedDay } from '../../../src-core/model/scenario.ts';

const WEEKDAY = new Intl.DateTimeFormat('en-GB', { weekday: 'long', timeZone: 'UTC' });

export function historyTable(days: ObservedDay[]): Table {
  const trips = days.map((day) => totalTrips(day.demand));
  const meanTrips = mean(trips);
  return {
    title: 'Observed days',
    columns: [
      { label: 'Date', unit: 'text' },
      { label: 'Weekday', unit: 'text' },
      { label: 'Trips', unit: 'count' },
      { label: 'Against the mean', unit: 'growth' },
    ],
    rows: days.map(({ date }, index) => [
      date,
      WEEKDAY.format(new Date(date)),
      trips[index],
      ratio(trips[index] - meanTrips, meanTrips),
    ]),
    total: ['Mean day', '', meanTrips, ''],
  };
}
