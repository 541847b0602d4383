import ExcelJS from 'exceljs';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { REPORT_FORMATS } from '../../src-core/report/formats.ts';
import { writeReport } from '../../src-core/report/report.ts';
import { awkwardTexts, placedStations, priorityRun, singleRun } from '../support/runs.ts';

const report = (runs, options) => writeReport({ kind: 'runs', runs }, options);
const text = async (runs, options) => Buffer.from(await report(runs, options)).toString();

it.each(REPORT_FORMATS)('writes no %s of a plan that fails the check', async (format) => {
  const run = singleRun(placedStations());
  run.result.plans[0].profit = 999;
  await expect(report([run], { format })).rejects.toMatchObject({
    code: 'check-failed',
    message: expect.stringMatching(/^Alone: .*stated profit is 999/s),
  });
});

describe('CSV', () => {
  it('is UTF-8 with a mark, and plain numbers', async () => {
    const run = singleRun(placedStations(['北京', 'Łódź, "Kaliska"', 'Київ']));
    expect((await text([run], { format: 'csv', table: 'reloc' })).split('\r\n')).toEqual([
      '\ufeffLeaves,Operator,From,To,Cars,Distance (km),Cost (CNY)',
      '07:00,Operator,"Łódź, ""Kaliska""",北京,1,80,42.4',
      '08:00,Operator,"Łódź, ""Kaliska""",北京,1,80,42.4',
      'All day,,,,2,,84.8',
      '',
    ]);
  });

  it('can use decimal commas', async () => {
    const csv = await text([singleRun()], {
      format: 'csv',
      table: 'Indicators',
      decimalComma: true,
    });
    expect(csv).toContain('\r\nProfit (CNY);185,8\r\n');
    expect(csv).toContain('\r\nProfit to revenue;48,689727%\r\n');
  });

  it('holds every table in rows of one length, and no formula', async () => {
    const runs = [singleRun(awkwardTexts()), { ...priorityRun(awkwardTexts()), name: '-2+3' }];
    const { data } = Papa.parse(await text(runs, { format: 'csv' }), { skipEmptyLines: true });
    expect(new Set(data.map((row) => row.length)).size).toBe(1);
    expect(data.flat()).toEqual(
      expect.arrayContaining(['What differs', "'=1+1", "'-2+3", '-41.980624%']),
    );
    const isFormula = (field) => /^[=+\-@]/.test(field) && !/^-[\d.]+%?$/.test(field);
    expect(data.flat().filter(isFormula)).toEqual([]);
  });

  it('lists the tables when asked for one that it lacks', async () => {
    await expect(report([singleRun()], { format: 'csv', table: 'Trams' })).rejects.toThrow(
      /"Trams".*\n {2}Stations/s,
    );
    await expect(report([singleRun()], { format: 'csv', table: 'Demand' })).rejects.toThrow(
      /Several/,
    );
  });
});

describe('xlsx', () => {
  const open = async (runs) =>
    new ExcelJS.Workbook().xlsx.load(await report(runs, { format: 'xlsx' }));

  it('has a sheet a table, with frozen headings and formatted numbers', async () => {
    const workbook = await open([singleRun()]);
    const names = workbook.worksheets.map(({ name }) => name);
    expect(names.slice(0, 3)).toEqual(['Summary', 'Forecast', 'Plan by station']);
    expect(names).toEqual(
      expect.arrayContaining(['Dispatcher’s sheet', 'Stations', 'Relocations']),
    );
    const sheet = workbook.getWorksheet('Indicators');
    expect(sheet.views[0]).toMatchObject({ state: 'frozen', ySplit: 1 });
    const cell = (address) => [sheet.getCell(address).value, sheet.getCell(address).numFmt];
    expect(sheet.getCell('A8').value).toBe('Profit (CNY)');
    expect(cell('B8')).toEqual([expect.closeTo(185.8), '#,##0.00']);
    expect(cell('B9')).toEqual([6, '#,##0']);
    expect(cell('B10')).toEqual([0.75, '0.00%']);
  });

  it('stores users’ text as it is, and no formula', async () => {
    const names = ['=1+1', '_x0041_', '007'];
    const bytes = await report([singleRun(placedStations(names))], { format: 'xlsx' });
    const workbook = await new ExcelJS.Workbook().xlsx.load(bytes);
    expect(workbook.getWorksheet('Stations').getColumn(1).values.slice(2, 5)).toEqual(names);
    const parts = Object.values(unzipSync(bytes)).map((part) => strFromU8(part));
    expect(parts.join('')).not.toMatch(/<f[ >]/);
  });

  it('gives sheets names that Excel accepts, whatever the runs are called', async () => {
    const name = "a/b: [what] if? *twice* as 'many' cars";
    const workbook = await open([1, 2].map((copy) => ({ ...singleRun(), name: name + copy })));
    expect(
      workbook.worksheets.map((sheet) => sheet.name).filter((it) => it.startsWith('Stations')),
    ).toEqual(['Stations, a b what if twice as', 'Stations, a b what if twice a 2']);
  });
});

describe('GeoJSON', () => {
  it('holds stations as points and flows as lines, longitude first', async () => {
    const { features } = JSON.parse(
      await text([singleRun(placedStations())], { format: 'geojson' }),
    );
    const kinds = Object.groupBy(features, ({ properties }) => properties.kind);
    expect(kinds.station[1]).toMatchObject({
      geometry: { type: 'Point', coordinates: [21.9, 52.6] },
      properties: { id: 'B', name: 'Centre', spaces: 2, cars: 0, served: 1, lost: 2, movedOut: 2 },
    });
    expect(kinds.relocation[0]).toMatchObject({
      geometry: {
        type: 'LineString',
        coordinates: [
          [21.9, 52.6],
          [20.97, 52.17],
        ],
      },
      properties: { from: 'B', to: 'A', leaves: '07:00', count: 1, cost: 42.4 },
    });
    expect(kinds.trips.map(({ properties }) => properties.count)).toEqual([2, 2, 1, 1]);
  });

  it('is refused for stations without coordinates', async () => {
    await expect(report([singleRun()], { format: 'geojson' })).rejects.toThrow(/needs coordinates/);
  });
});
