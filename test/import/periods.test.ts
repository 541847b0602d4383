import { describe, expect, it } from 'vitest';
import { chosenWeekdays } from '../../src-core/model/import/weekdays.ts';
import { importLines, importOrders, refusal, summary } from './orders.ts';

/** A demand table from 101 to 102, with the other cells of each line given. */
function demand(header, lines, options) {
  const rows = lines.map((line) => `101,102,${line}`);
  return summary(importOrders([`from,to,${header}`, ...rows].join('\n'), options));
}

describe('bands of hours', () => {
  it.each([
    ['hour,trips', '16-19,6'],
    ['hours,trips', '16-19,6'],
    ['Zeitraum,Fahrten', '16 bis 19 Uhr,6'],
    ['Tranche horaire,Trajets', '16h-19h,6'],
    ['franja,viajes', 'de 16:00 a 19:00,6'],
    ['时段,订单量', '16:00~19:00,6'],
    ['time,trips', '4-7 pm,6'],
    ['time,trips', '16:00 - 18:59,6'],
    ['start_hour,end_hour,trips', '16,19,6'],
    ['date,start_time,end_time,trips', '2024-05-14,16:00,19:00,6'],
    ['period_start,period_end,count', '2024-05-14 16:00:00,2024-05-14 18:59:59,6'],
    ['06:00-16:00,16:00-19:00', '0,6'],
  ])('under %s are spread: %s', (header, line) => {
    for (const stepMinutes of [60, 20]) {
      expect(demand(header, [line], { stepMinutes }).hours).toEqual({ 16: 2, 17: 2, 18: 2 });
    }
  });

  it('lose only their part outside the operating hours', () => {
    expect(demand('hour,trips', ['22:00-02:00,8'])).toMatchObject({
      hours: { 22: 2, 23: 2 },
      skipped: { 'outside-hours': 4 },
    });
  });

  it('take in their last hour where the next begins an hour later', () => {
    const { hours } = demand('hour,trips', ['6-7,2', '8-10,3', '11-12,2']);
    expect(Object.values(hours)).toEqual(Array(7).fill(1));
  });

  it('are asked for where a table has only days', () => {
    expect(refusal(() => demand('hour,trips', ['0-24,6'])).message).toContain('not their hours');
    expect(refusal(() => demand('day,trips', ['7,6', '8,2'])).message).toContain('the hour');
  });
});

describe('days of a demand table', () => {
  it.each([
    ['Wochentag', 'Di', 'So'],
    ['jour', 'mardi', 'dimanche'],
    ['Día de la semana', 'martes', 'domingo'],
    ['星期', '周二', '周日'],
    ['曜日', '火', '日'],
    ['day_of_week', '2', '7'],
  ])('may be weekdays under %s', (title, tuesday, sunday) => {
    const read = (options) =>
      demand(`${title},hour,trips`, [`${tuesday},8,6`, `${sunday},8,2`], options);
    expect(read()).toMatchObject({ used: 8, days: 2 });
    expect(read({ days: 'tue,wed' })).toMatchObject({ used: 6, days: 1 });
  });

  it('weigh a kind of day by how often it comes', () => {
    const week = { used: 5 * 6 + 2 * 2, days: 7 };
    expect(demand('day_type,hour,trips', ['weekday,8,6', 'weekend,8,2'])).toMatchObject(week);
    expect(demand('is_weekend,hour,trips', ['0,8,6', '1,8,2'])).toMatchObject(week);
    expect(demand('Tag,Stunde,Fahrten', ['Mo-Fr,8,6', 'Sa/So,8,2'])).toMatchObject(week);
    expect(demand('hour,Mon,Tue,Wed,Thu,Fri,Sat,Sun', ['8,6,6,6,6,6,2,2'])).toMatchObject(week);
  });

  it.each([
    ['day', '1', '2'],
    ['day_index', '0', '1'],
    ['month', 'May', 'June'],
    ['month', '2024-05', '2024-06'],
    ['Monat,Tag', '5,1', '6,1'],
    ['年,月,日', '2024,5,13', '2024,5,14'],
  ])('are averaged by %s', (title, first, second) => {
    const read = demand(`${title},hour,trips`, [`${first},8,6`, `${second},8,2`]);
    expect(read).toMatchObject({ used: 8, days: 2, hours: { 8: 8 } });
    expect(read.warnings).not.toContain('repeat');
  });

  it('may be summed in each line', () => {
    const lines = ['4,8,60', '6,8,30'];
    expect(demand('month,hour,trips', lines).warnings).toContain('say how many days');
    expect(demand('month,hour,trips', lines, { tableDays: 30 }).days).toBe(60);
  });
});

describe('days of orders', () => {
  const ORDERS = ['14', '15', '18'].map(
    (day) => `2022-03-${day} 08:00,2022-03-${day} 08:20,101,102`,
  );

  it('are chosen by their names', () => {
    expect(chosenWeekdays('Fri-mon, Wednesday')).toEqual([4, 5, 6, 0, 2]);
    expect(importLines(ORDERS, { days: 'tue,wed,thu' }).report.used).toBe(1);
    expect(refusal(() => importLines(ORDERS, { days: 'tue,wde' })).message).toContain('tue,wed');
  });

  it('count without an order, inside a period that is asked for', () => {
    const period = { firstDate: '2022-03-12', lastDate: '2022-03-20' };
    expect(importLines(ORDERS, period).scenario.history).toHaveLength(9);
    expect(importLines(ORDERS, { ...period, days: 'weekdays' }).report.days).toBe(5);
    expect(importLines(ORDERS).warnings).toContain('Did not count 2 days without an order');
  });

  it('do not count far beyond the files', () => {
    const { report, warnings } = importLines(ORDERS, { lastDate: '2099-12-31' });
    expect(report.days).toBe(5);
    expect(warnings).toContain('cover only 2022-03-14 to 2022-03-18');
  });

  it('give the share of the rented hours that long rentals held', () => {
    const { warnings } = importLines([...ORDERS, '2022-03-14 08:00,2022-03-16 09:00,101,102']);
    expect(warnings).toContain('1 rental of over 24 hours, with 98% of the rented hours');
  });
});
