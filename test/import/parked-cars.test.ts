import ExcelJS from 'exceljs';
import { expect, it } from 'vitest';
import { readParkedCars } from '../../src-core/import/parked-cars.ts';

const STATIONS = [
  { id: '1', name: 'Tøyen' },
  { id: '2', name: 'Bjørvika, east' },
  { id: '003', name: 'Campus' },
];
const CARS = { 1: 2, 2: 3, '003': 1 };

const read = (content) => readParkedCars({ name: 'now', bytes: Buffer.from(content) }, STATIONS);

function gbfs(field) {
  const stations = Object.entries(CARS).map(([id, cars]) => ({
    station_id: id,
    num_docks_available: 9,
    num_vehicles_disabled: 0,
    [field]: cars,
    vehicle_types_available: [{ vehicle_type_id: 'a', count: cars }],
    is_renting: true,
  }));
  return JSON.stringify({ last_updated: 1, ttl: 0, data: { stations } });
}

it.each([
  ['ids', 'station,cars\n1,2\n2,3\n003,1\n'],
  ['no header', '1,2\n2,3\n003,1'],
  ['counts that pass for ids, first', 'Cars;Station\r\n2;1\r\n3;2\r\n1;3\r\n'],
  ['names as typed', 'Where,How many\n TØYEN ,2\n"Bjørvika east",3.0\ncampus,1\n'],
  [
    'a title and a total',
    '\ufeffCars at 08:30\n\nId\tSpaces\tCars\n1\t4\t2\n2\t4\t3\n3\t4\t1\nTotal\t12\t6',
  ],
  ['UTF-16', Buffer.from('\ufeffstation,cars\nTøyen,2\n2,3\nCampus,1', 'utf16le')],
  ['GBFS 2', gbfs('num_bikes_available')],
  ['GBFS 3', gbfs('num_vehicles_available')],
])('reads a file with %s', (_, content) => {
  expect(read(content)).toEqual({ cars: CARS, warnings: [] });
});

it('reads a workbook', async () => {
  const workbook = new ExcelJS.Workbook();
  workbook.addWorksheet('Notes').addRow(['Counted by the night shift']);
  workbook.addWorksheet('Now').addRows([
    ['Station', 'Cars'],
    ['Tøyen', 2],
    [2, 3],
    [3, 1],
  ]);
  expect(read(await workbook.xlsx.writeBuffer()).cars).toEqual(CARS);
});

it('names the stations that it does not know, and those that it was not told of', () => {
  expect(read('station,cars\n1,2\nDepot,5\n2,\n')).toEqual({
    cars: { 1: 2 },
    warnings: [expect.stringContaining('"Depot"'), expect.stringMatching(/empty.*east", "Campus"/)],
  });
});

it.each([
  ['station,cars\n1,2\n2,0.5', 'now line 3: "0.5" is not a whole number of cars'],
  ['station,cars\n1,-1', 'now line 2: "-1" is not a whole number'],
  ['station,cars\n1,2\nTøyen,3', 'now line 3: station "Tøyen" already has another number'],
  ['station,cars\nX,1', "names none of the scenario's stations"],
  ['name,a,b\nTøyen,5,6\nCampus,7,8', 'Head it "cars"'],
  ['', 'now is empty'],
])('refuses %j', (content, message) => {
  expect(() => read(content)).toThrow(message);
});
