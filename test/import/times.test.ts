import { DateTime } from 'luxon';
import { describe, expect, it } from 'vitest';
import {
  csv,
  FIELDS,
  grid,
  importFiles,
  importLines,
  importOrders,
  MEAN_DAY,
  PLAIN_COLUMNS,
  refusal,
  STATION_CSV,
  TRIPS,
} from './orders.ts';

const ALL_DAY = { start: '00:00' };

const writtenAs = (write, trips = TRIPS) =>
  csv(
    grid(
      {
        ...PLAIN_COLUMNS,
        start_time: ({ start }) => write(start),
        end_time: ({ end }) => write(end),
      },
      trips,
    ),
  );
const format =
  (pattern, locale = 'en') =>
  (date) =>
    DateTime.fromJSDate(date, { zone: 'utc', locale }).toFormat(pattern);
const datesOf = ({ scenario }) => scenario.history.map(({ date }) => date);
const at = (date) => `${date} 08:00,${date} 08:20,101,102`;

function expectTheTrips(imported) {
  expect(imported.scenario.demand).toEqual(MEAN_DAY);
  expect(datesOf(imported)).toEqual(['2022-03-14', '2022-03-15']);
}

describe('forms of a time', () => {
  it.each([
    "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'",
    "yyyy-MM-dd HH:mm:ss.SSS'000+00:00'",
    "yyyy-MM-dd HH:mm:ss '+0200'",
    "yyyy-MM-dd HH:mm:ss'-05'",
    "yyyy-MM-dd'T'HH:mm'+01:00[Europe/Paris]'",
    "yyyy-MM-dd HH:mm:ss 'UTC'",
    'yyyy/M/d H:mm',
    'dd/MM/yyyy HH:mm',
    'M/d/yyyy h:mm:ss a',
    'M/d/yy h:mma',
    'M/d/yyyy, h:mm a',
    'dd.MM.yy HH:mm',
    'd.M.yyyy H.mm.ss',
    "dd.MM.yyyy HH:mm 'Uhr'",
    'yy-MM-dd HH:mm',
    'dd-MM-yyyy HH:mm',
    'dd-MMM-yy HH:mm',
    'ddMMMyyyy:HH:mm:ss',
    'EEEE, MMMM d, yyyy h:mm a',
    "EEE MMM dd HH:mm:ss 'CET' yyyy",
    'yyyyMMddHHmmss',
    "yyyyMMdd'T'HHmmss'Z'",
    "yyyy'年'M'月'd'日' H'时'mm'分'",
  ])('%s', (pattern) => expectTheTrips(importOrders(writtenAs(format(pattern)))));

  it.each([
    ['de', 'd. MMMM yyyy HH:mm'],
    ['fr', "EEEE d MMMM yyyy HH'h'mm"],
    ['es', 'dd/MM/yyyy h:mm:ss a'],
    ['zh', 'yyyy/M/d ah:mm:ss'],
  ])('%s %s', (locale, pattern) =>
    expectTheTrips(importOrders(writtenAs(format(pattern, locale)))),
  );

  it.each(
    Object.entries({
      'Unix seconds': (date) => date / 1000,
      'Unix milliseconds': (date) => +date,
      'spreadsheet days': (date) => (date / 864e5 + 25569).toFixed(8),
      'spreadsheet days with a comma': (date) =>
        (date / 864e5 + 25569).toFixed(8).replace('.', ','),
    }),
  )('%s', (_, write) => expectTheTrips(importOrders(writtenAs(write))));

  it('takes 12 AM as midnight', () => {
    const { scenario } = importLines(['3/14/2022 12:05 AM,3/14/2022 12:05 PM,101,102'], ALL_DAY);
    expect(scenario.demand).toMatchObject([{ step: 0, minutes: 720 }]);
  });
});

describe('a duration in place of an end', () => {
  const { start_time, from_id, to_id } = PLAIN_COLUMNS;
  const withDuration = (header, write) =>
    csv(grid({ start_time, from_id, to_id, [header]: write }));

  it.each([
    ['duration_sec', FIELDS.seconds],
    ['Duration (ms)', ({ minutes }) => minutes * 60_000],
    ['hours', ({ minutes }) => minutes / 60],
    [
      'duration',
      ({ minutes }) => `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}:00`,
    ],
    ['duration', ({ minutes }) => `${Math.floor(minutes / 60)}h ${minutes % 60}m 0s`],
    ['duration', ({ minutes }) => `PT${minutes}M`],
    ['tripduration', ({ minutes }) => `${(minutes * 60).toLocaleString('en-US')}.0`],
  ])('%s %#', (header, write) => expectTheTrips(importOrders(withDuration(header, write))));

  it('says which unit it took, and asks where two would do', () => {
    expect(importOrders(withDuration('duration', FIELDS.minutes)).warnings).toContain(
      'read as minutes',
    );
    const unclear = withDuration('duration', () => 180);
    expect(refusal(() => importOrders(unclear)).option).toBe('durationUnit');
    expect(importOrders(unclear, { durationUnit: 'seconds' }).scenario.demand[0].minutes).toBe(3);
  });

  it('may be missing too, with a warning', () => {
    const { scenario, report, warnings } = importOrders(csv(grid({ start_time, from_id, to_id })));
    expect(scenario.demand[0]).toEqual({ from: '101', to: '102', step: 1, trips: 1 });
    expect(report.skipped).toEqual({ 'untimed-round-trip': 1 });
    expect(warnings).toContain('No end time or duration was found');
  });

  it('asks whether 1,200 is over a thousand', () => {
    const content = withDuration('seconds', () => '1,200');
    expect(refusal(() => importOrders(content)).option).toBe('decimal');
    expect(importOrders(content, { decimal: 'point' }).scenario.demand[0].minutes).toBe(20);
  });

  it('is preferred to an end that was rounded to the quarter hour', () => {
    const rows = Array(20).fill('2022-03-14 08:00,2022-03-14 08:00,101,102,420');
    const { scenario } = importOrders(['start,end,from,to,trip seconds', ...rows].join('\n'));
    expect(scenario.demand).toMatchObject([{ trips: 20, minutes: 7 }]);
  });
});

describe('the order of day and month', () => {
  it('is decided by one date at the very end of the file', () => {
    const early = Array(2000).fill(at('01/02/2022'));
    expect(datesOf(importLines([...early, at('13/02/2022')]))).toEqual([
      '2022-02-01',
      '2022-02-13',
    ]);
    expect(datesOf(importLines([...early, at('01/13/2022')]))).toEqual([
      '2022-01-02',
      '2022-01-13',
    ]);
  });

  it('is decided by another file with the same header', () => {
    const [first, second] = ['01/02/2022', '01/13/2022'].map(
      (date) => `start,end,from,to\n${at(date)}`,
    );
    const imported = importFiles({ 'a.csv': first, 'b.csv': second, 'stations.csv': STATION_CSV });
    expect(datesOf(imported)).toEqual(['2022-01-02', '2022-01-13']);
  });

  it('is asked for where it stays open', () => {
    const lines = [at('02/02/2022'), at('03/02/2022')];
    expect(refusal(() => importLines(lines))).toEqual({
      message: expect.stringMatching(
        /line 3: the date "03\/02\/2022" .* 2022-02-03 \(dmy\) or 2022-03-02 \(mdy\)/,
      ),
      option: 'dateOrder',
    });
    expect(datesOf(importLines(lines, { dateOrder: 'mdy' }))).toEqual(['2022-02-02', '2022-03-02']);
  });

  it('is refused where the file mixes both, or contradicts the choice', () => {
    const mixed = refusal(() => importLines([at('13/02/2022'), at('02/14/2022')]));
    expect(mixed.message).toContain(
      'line 2 has "13/02/2022", but orders.csv line 3 has "02/14/2022"',
    );
    expect(refusal(() => importLines([at('13/02/2022')], { dateOrder: 'mdy' })).option).toBe(
      'dateOrder',
    );
  });
});

describe('time zones', () => {
  const oslo = { timezone: 'Europe/Oslo' };

  it('convert across a clock change', () => {
    const lines = ['2022-03-26', '2022-03-27'].map(
      (date) => `${date}T06:00Z,${date}T06:20Z,101,102`,
    );
    const steps = importLines(lines, oslo).scenario.history.map(({ demand }) => demand[0].step);
    expect(steps).toEqual([1, 2]);
  });

  it('are not applied without one, which is said of UTC alone', () => {
    const utc = importLines(['2022-03-14T07:00Z,2022-03-14T07:20Z,101,102']);
    const local = importLines(['2022-03-14T07:00+02:00,2022-03-14T07:20+02:00,101,102']);
    expect([utc, local].map(({ scenario }) => scenario.demand[0].step)).toEqual([1, 1]);
    expect(utc.warnings).toContain('are UTC');
    expect(local.warnings).toBe('');
  });

  it('leave local times alone, but measure rentals in real minutes', () => {
    const lines = [
      '2022-03-27 01:50,2022-03-27 03:10,101,102',
      '2022-10-30 02:50,2022-10-30 02:05,101,102',
    ];
    const { history } = importLines(lines, { ...oslo, ...ALL_DAY }).scenario;
    expect(history.map(({ demand }) => demand[0])).toMatchObject([
      { step: 1, minutes: 20 },
      { step: 2, minutes: 15 },
    ]);
    expect(importLines(lines, ALL_DAY).report.skipped).toEqual({ 'ends-before-start': 1 });
  });

  it('convert times without an offset where the user or the header names their zone', () => {
    const line = '2022-03-14 07:00,2022-03-14 07:20,101,102';
    expect(importLines([line], { ...oslo, sourceTimezone: 'UTC' }).scenario.demand[0].step).toBe(2);
    expect(importOrders(`start_utc,end_utc,from,to\n${line}`, oslo).scenario.demand[0].step).toBe(
      2,
    );
  });

  it('must exist', () => {
    expect(refusal(() => importLines([at('2022-03-14')], { timezone: 'Europe/Olso' })).option).toBe(
      'timezone',
    );
  });
});

describe('times that have lost something', () => {
  it.each([
    ['mm:ss.0', 'has lost its date and hour'],
    ['HH:mm:ss', 'has lost its date.'],
    ['yyyy-MM-dd', 'has lost its hour'],
    ["yyyy-MM-dd '00:00:00'", 'have lost their hour'],
    ["'1.65E+09'", 'a spreadsheet rounded the number'],
    ["'########'", 'is not a time that can be read'],
  ])('%s is refused', (pattern, cause) => {
    expect(refusal(() => importOrders(writtenAs(format(pattern)))).message).toContain(cause);
  });

  it('are warned of where AM and PM have gone', () => {
    const trips = Array(20)
      .fill(TRIPS)
      .flat()
      .map((trip, index) => {
        const start = new Date(Date.UTC(2022, 2, 14, 7 + (index % 14)));
        return { ...trip, start, end: new Date(+start + 6e5) };
      });
    expect(importOrders(writtenAs(format('yyyy-MM-dd h:mm'), trips)).warnings).toContain(
      'lost its AM and PM',
    );
  });
});
