import { gzipSync } from 'node:zlib';
import ExcelJS from 'exceljs';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { importScenario } from '../../src-core/import/import-scenario.ts';
import { IMPORT_LIMITS } from '../../src-core/model/import/limits.ts';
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
  STATION_ROWS,
  STATIONS,
  TRIPS,
} from './orders.ts';

const { fromName, fromLat, fromLon, toName, toLat, toLon } = FIELDS;
const COLUMNS = {
  ...PLAIN_COLUMNS,
  from_name: fromName,
  from_lat: fromLat,
  from_lon: fromLon,
  to_name: toName,
  to_lat: toLat,
  to_lon: toLon,
};
const ROWS = grid(COLUMNS);
const CLEAN = csv(ROWS);

const scenarioOf = (content) => ({
  ...importFiles({ 'orders.csv': content }).scenario,
  importedFrom: undefined,
});
const mapCells = (change) => ROWS.map((row) => row.map((cell) => change(String(cell))));
const zip = (entries) =>
  zipSync(
    Object.fromEntries(
      Object.entries(entries).map(([name, content]) => [name, Buffer.from(content)]),
    ),
  );

async function workbook(sheets, { date1904 = false } = {}) {
  const book = new ExcelJS.Workbook();
  book.properties.date1904 = date1904;
  for (const [name, rows] of Object.entries(sheets)) book.addWorksheet(name).addRows(rows);
  return book.xlsx.writeBuffer();
}

describe('a file as people save it gives the scenario of the clean one', () => {
  it('starts from the right one', () => {
    expect(scenarioOf(CLEAN).demand).toEqual(MEAN_DAY);
    expect(scenarioOf(CLEAN).stations).toEqual(
      STATIONS.map((station) => ({ ...station, capacity: 20 })),
    );
  });

  it.each(
    Object.entries({
      'a byte-order mark': `\ufeff${CLEAN}`,
      'UTF-16': iconv.encode(CLEAN, 'utf-16le', { addBOM: true }),
      'a Western code page': iconv.encode(CLEAN, 'windows-1252'),
      'decomposed accents': CLEAN.normalize('NFD'),
      'Windows line ends': `${csv(ROWS, { newline: '\r\n' })}\r\n`,
      'old Mac line ends': csv(ROWS, { newline: '\r' }),
      tabs: csv(ROWS, { delimiter: '\t' }),
      bars: csv(ROWS, { delimiter: '|' }),
      'semicolons and decimal commas': csv(
        mapCells((cell) => cell.replace(/^(\d+)\./, '$1,')),
        { delimiter: ';' },
      ),
      'quoted decimal commas': csv(mapCells((cell) => cell.replace(/^(\d+)\./, '$1,'))),
      'a separator line': `sep=;\n${csv(ROWS, { delimiter: ';' })}`,
      'quotes everywhere': csv(ROWS, { quotes: true }),
      'title rows': `Trips from station to station\nExported,2022-04-01 10:00\n\n${CLEAN}`,
      'empty rows': `\n,,,\n${CLEAN.replaceAll('\n', '\n,,,,,,,,,\n\n')}\n\n`,
      'an empty first column': csv(ROWS.map((row) => ['', ...row])),
      'an upper-case header': csv([ROWS[0].map((title) => title.toUpperCase()), ...ROWS.slice(1)]),
      'stray and no-break spaces': csv(
        mapCells((cell) => ` ${cell.replaceAll(' ', '\u00a0')}\u00a0`),
      ),
      'full-width digits': CLEAN.replace(/\d/g, (digit) => '０１２３４５６７８９'[digit]),
      'a stray null character': CLEAN.replace('Tor', 'Tor\0'),
      'a repeated header': csv([...ROWS.slice(0, 3), ROWS[0], ...ROWS.slice(3)]),
      'the newest row first': csv([ROWS[0], ...ROWS.slice(1).reverse()]),
      gzip: gzipSync(CLEAN),
      'a zip with litter': zip({
        'orders.csv': CLEAN,
        '__MACOSX/._orders.csv': '\0\0',
        'terms.pdf': '%PDF',
      }),
      'JSON records': JSON.stringify({
        trips: ROWS.slice(1).map((row) =>
          Object.fromEntries(row.map((cell, at) => [ROWS[0][at], cell])),
        ),
      }),
      'JSON lines': ROWS.slice(1)
        .map((row) =>
          JSON.stringify(Object.fromEntries(row.map((cell, at) => [ROWS[0][at], cell]))),
        )
        .join('\n'),
    }),
  )('with %s', (_, content) => {
    expect(scenarioOf(content)).toEqual(scenarioOf(CLEAN));
  });

  it.each([false, true])(
    'as a workbook with native dates (1904 calendar: %s)',
    async (date1904) => {
      const rows = grid({
        ...COLUMNS,
        start_time: ({ start }) => start,
        end_time: ({ end }) => end,
      });
      const content = await workbook({ Trips: [['March'], [], ...rows] }, { date1904 });
      expect(scenarioOf(content)).toEqual(scenarioOf(CLEAN));
    },
  );

  it('with quotes inside a quoted cell that were not doubled', () => {
    const list =
      'id;name;code;lat;lon\n"1";"Gate; east";"7";"48,1";"11,5"\n"2";"Tower "B"";"8";"48,2";"11,6"';
    expect(scenarioOf(list).stations).toMatchObject([
      { name: 'Gate; east' },
      { name: 'Tower "B"', lat: 48.2, lon: 11.6 },
    ]);
  });

  it('in GBK, whose guess is declared', () => {
    const content =
      '取车网点,还车网点,取车时间,还车时间\n北京南站,中关村,2022/3/14 7:10,2022/3/14 7:30';
    const list = '名称,经度,纬度\n北京南站,116.3786,39.8652\n中关村,116.3162,39.9834';
    const { scenario, warnings } = importFiles({
      'a.csv': iconv.encode(content, 'gbk'),
      'b.csv': list,
    });
    expect(scenario.demand).toEqual([
      { from: '北京南站', to: '中关村', step: 1, trips: 1, minutes: 20 },
    ]);
    expect(warnings).toContain('a.csv is not clean UTF-8, and was read as gb18030');
  });
});

describe('several tables', () => {
  it('may have different headers', () => {
    const german = {
      Start: FIELDS.start,
      Ende: FIELDS.end,
      Von: FIELDS.fromName,
      Nach: FIELDS.toName,
    };
    const { scenario } = importFiles({
      'monday.csv': csv(grid(PLAIN_COLUMNS, TRIPS.slice(0, 3))),
      'tuesday.csv': csv(grid(german, TRIPS.slice(3)), { delimiter: ';' }),
      'stations.csv': STATION_CSV,
    });
    expect(scenario.demand).toEqual(MEAN_DAY);
  });

  it('may share a workbook with notes, and be left out by name', async () => {
    const content = await workbook({
      Notes: [['Made up']],
      Trips: grid(),
      Draft: grid(),
      Stations: STATION_ROWS,
    });
    const { scenario, warnings } = importFiles({ 'all.xlsx': content }, { skipTables: ['Draft'] });
    expect(scenario.demand).toEqual(MEAN_DAY);
    expect(scenario.stations).toEqual(STATIONS);
    expect(warnings).toContain('Left out: all.xlsx/Notes');
  });

  it('are warned of where they repeat each other', () => {
    const { report, warnings } = importFiles({
      'a.csv': CLEAN,
      'b.csv': csv([ROWS[0], ...ROWS.slice(5)]),
    });
    expect(report.used).toBe(8);
    expect(warnings).toContain(
      '2 rows repeat the stations and times of an earlier one, first at b.csv line 2',
    );
  });

  it('may include one that has only a header', () => {
    const { report, warnings } = importFiles({ 'a.csv': CLEAN, 'b.csv': csv([ROWS[0]]) });
    expect(report.used).toBe(6);
    expect(warnings).toContain('b.csv has a header but no rows.');
  });
});

describe('line numbers', () => {
  it('stay true past line breaks in cells and across the pieces of a long file', () => {
    const good = '2022-03-14 07:10,2022-03-14 07:30,101,102,"two\r\nlines"';
    const lines = ['start,end,from,to,remark', ...Array(9000).fill(good), good.replace('101', '')];
    const { report } = importOrders(lines.join('\r\n'));
    expect(report).toMatchObject({
      used: 9000,
      examples: { 'blank-station': ['orders.csv line 18002'] },
    });
  });
});

describe('a file that is no use is refused with its cause', () => {
  it.each([
    ['', 'orders.csv is empty.'],
    [csv([ROWS[0]]), 'orders.csv has a header but no rows.'],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'is an old .xls workbook'],
    ['<!doctype html><p>Not found', 'is a web page or XML'],
    [Buffer.from([137, 80, 78, 71, 13, 10, 26, 10, 0, 0, 0, 13, 0, 0]), 'is not a text file'],
    [zip({ 'orders.csv': CLEAN }).slice(0, 100), 'the zip file is damaged or cut off'],
    [gzipSync(CLEAN).subarray(0, 100), 'the gzip file is damaged or cut off'],
    [zip({ 'photo.png': 'x' }), 'holds no CSV, xlsx or JSON file'],
    ['{ "version": 1 }', 'holds no list of stations or trips'],
    ['fruit,colour\napple,red', 'is not recognised as orders'],
  ])('case %#', (content, message) => {
    expect(refusal(() => importOrders(content)).message).toContain(message);
  });

  it('where an open quote would swallow the rows after it', () => {
    const good = '2022-03-14 07:10,2022-03-14 07:30,101,102';
    const { message } = refusal(() => importLines([good, good.replace('101', '"101'), good, good]));
    expect(message).toBe('orders.csv line 3: a cell opens with a quote that is not closed.');
  });

  it('where a digit inside a zip has changed', () => {
    const archive = Buffer.from(zipSync({ 'a.csv': [Buffer.from(CLEAN), { level: 0 }] }));
    archive.write('08:10', archive.indexOf('07:10'));
    expect(refusal(() => importOrders(archive)).message).toContain('wrong checksum of a.csv');
  });

  it('where it has far too many rows, after its first', () => {
    const content = Buffer.alloc(4 * 3 * IMPORT_LIMITS.rows, '1,2\n');
    content.write('start time,from,to\n');
    expect(
      refusal(() => importScenario({ files: [{ name: 'a.csv', bytes: content }] })).message,
    ).toContain('over the limit of 15,000,000 rows');
  });

  it('where it is too large, without reading it', () => {
    const files = [{ name: 'huge.csv', bytes: { length: IMPORT_LIMITS.fileBytes + 1 } }];
    expect(refusal(() => importScenario({ files })).message).toBe(
      'huge.csv is 1,025 MB, over the limit of 1,024 MB a file.',
    );
  });

  it('where an archive declares too much, without unpacking it', () => {
    const archive = Buffer.from(zipSync({ 'a.csv': [Buffer.alloc(3e6), { level: 0 }] }));
    const directory = archive.lastIndexOf('PK\x01\x02', undefined, 'latin1');
    archive.writeUInt32LE(IMPORT_LIMITS.fileBytes + 1, directory + 24);
    expect(refusal(() => importOrders(archive)).message).toContain(
      'a.csv, unpacked, is 1,025 MB, over the limit',
    );
  });
});
