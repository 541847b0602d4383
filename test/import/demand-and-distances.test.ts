import { describe, expect, it } from 'vitest';
import { csv, grid, importFiles, importOrders, PLAIN_COLUMNS, refusal } from './orders.ts';

const DEMAND = [
  { from: '101', to: '102', step: 1, trips: 4 },
  { from: '102', to: '103', step: 1, trips: 2.5 },
  { from: '101', to: '102', step: 11, trips: 3 },
];
const LONG_DEMAND = 'from,to,hour,trips\n101,102,7,4\n102,103,7,2.5\n101,102,17,3';

describe('a demand table', () => {
  it.each(
    Object.entries({
      long: LONG_DEMAND,
      'in German':
        'Von;Nach;Stunde;Anzahl Fahrten\n101;102;07:00;4\n102;103;07:00;2,5\n101;102;17:00;3',
      'in Chinese, by name':
        '起点,终点,时段,需求量\nSüd Tor,Café Nord,7-8,4\nCafé Nord,"Markt, Ost",7-8,2.5\nSüd Tor,Café Nord,17-18,3',
      'with AM and PM':
        'Origin,Destination,Time,Count\n101,102,7 AM,4\n102,103,7 AM,2.5\n101,102,5 PM,3',
      'with a trip count': LONG_DEMAND.replace('trips', 'trip_count'),
      'with trips per hour': LONG_DEMAND.replace('hour,trips', 'hour_of_day,est. trips per hour'),
      'by step': 'from,to,step,trips\n101,102,1,4\n102,103,1,2.5\n101,102,11,3',
      'with hours across':
        'From,To,07:00,17:00,Total\n101,102,4,3,7\n102,103,2.5,,2.5\nTotal,,6.5,3,9.5',
      'with destinations across': 'hour,from,101,102,103\n7,101,0,4,0\n7,102,0,0,2.5\n17,101,0,3,0',
    }),
  )('may be %s', (_, content) => {
    const { scenario, report } = importOrders(content);
    expect(scenario.demand).toEqual(DEMAND);
    expect(scenario.history).toBeUndefined();
    expect(report).toMatchObject({ rows: 9.5, used: 9.5, days: 1 });
  });

  it('shares an hour out over shorter steps', () => {
    const { scenario } = importOrders('from,to,hour,trips\n101,102,7,6', { stepMinutes: 20 });
    expect(scenario.demand.map(({ step, trips }) => [step, trips])).toEqual([
      [3, 2],
      [4, 2],
      [5, 2],
    ]);
  });

  it('with dates gives a mean and a history', () => {
    const { scenario } = importOrders(
      'date,hour,from,to,trips\n2022-03-14,7,101,102,4\n2022-03-15,7,101,102,1',
    );
    expect(scenario.demand).toEqual([{ from: '101', to: '102', step: 1, trips: 2.5 }]);
    expect(scenario.history.map(({ demand }) => demand[0].trips)).toEqual([4, 1]);
  });

  it('accounts for the trips that it cannot use', () => {
    const { report } = importOrders(
      `${LONG_DEMAND}\n101,102,3,5\n101,101,9,2\n101,102,9,many\n101,102,10,-1`,
    );
    expect(report.skipped).toEqual({
      'unreadable-number': 2,
      'untimed-round-trip': 2,
      'outside-hours': 5,
    });
  });

  it('is warned of where it repeats an hour, as one for two kinds of day does', () => {
    expect(importOrders(`${LONG_DEMAND}\n101,102,7,1`).warnings).toContain('1 row repeats');
  });

  it('without dates does not mix with orders', () => {
    const files = { 'demand.csv': LONG_DEMAND, 'orders.csv': csv(grid()) };
    expect(refusal(() => importFiles(files)).message).toContain('Import them separately');
  });
});

describe('distances', () => {
  const MATRIX = [
    [0, 8, 7.5],
    [9, 0, 6],
    [7.5, 6, 0],
  ];
  const withDistances = (content, options) =>
    importFiles({ 'demand.csv': LONG_DEMAND, 'km.csv': content }, options);

  it.each(
    Object.entries({
      wide: ',101,102,103\n101,0,8,7.5\n102,9,0,6\n103,7.5,6,0',
      'wide in another order, under a title':
        'Road distances\n\nkm;103;101;102\n102;6;9;-\n103;-;7,5;6\n101;7,5;-;8',
      'wide with half of it': 'From/To,101,102,103\n101,,8,\n102,9,,\n103,7.5,6,',
      'wide in metres': 'm,101,102,103\n101,0,8000,7500\n102,9000,0,6000\n103,7500,6000,0',
      'wide with names beside the ids':
        'id,name,101,102,103\n101.0,A,0,8,7.5\n102.0,B,9,0,6\n103.0,C,7.5,6,0',
      long: 'from,to,km\n101,102,8\n102,101,9\n101,103,7.5\n102,103,6',
      'long in unnamed metres':
        'origin,destination,distance\n101,102,8000\n102,101,9000\n101,103,7500\n102,103,6000',
    }),
  )('may be %s, and need no coordinates', (_, content) => {
    const { scenario } = withDistances(content);
    expect(scenario.distanceKm).toEqual(MATRIX);
    expect(scenario.stations[0]).toEqual({ id: '101', name: '101', capacity: 20 });
  });

  it('are refused with the line of a bad value, or the pair that is missing', () => {
    expect(refusal(() => withDistances('from,to,km\n101,102,8\n102,103,-6')).message).toBe(
      'km.csv line 3: "-6" is not a distance.',
    );
    expect(refusal(() => withDistances('from,to,km\n101,102,8\n102,103,6')).message).toContain(
      'lack "101" to "103"',
    );
  });

  it('in the orders are billed only once their unit is known', () => {
    const content = (header) => csv(grid({ ...PLAIN_COLUMNS, [header]: () => 10 }));
    const firstKm = ({ scenario }) => scenario.demand[0].km;
    expect(firstKm(importOrders(content('Trip Miles')))).toBe(16.09);
    expect(firstKm(importOrders(content('distance'), { distanceUnit: 'km' }))).toBe(10);
    expect(firstKm(importOrders(content('distance')))).toBeUndefined();
    expect(importOrders(content('distance')).warnings).toContain('names no unit');
  });
});
