import { describe, expect, it } from 'vitest';
import { previewPaste } from '../../../renderer/editor/paste/preview.ts';
import { demandSheet } from '../../../renderer/editor/sheets/demand-sheet.ts';
import { distanceSheet } from '../../../renderer/editor/sheets/distance-sheet.ts';
import { pinSheet } from '../../../renderer/editor/sheets/pin-sheet.ts';
import { copiedRows } from '../../../renderer/editor/sheets/sheet-text.ts';
import { speedSheet } from '../../../renderer/editor/sheets/speed-sheet.ts';
import { stationSheet } from '../../../renderer/editor/sheets/station-sheet.ts';
import { blankScenario } from '../../../src-core/samples/blank.ts';
import { threeStations } from '../../support/scenarios.ts';

function paste(sheet, text, choices) {
  const { scenario, error } = previewPaste(text, sheet, choices);
  if (error) throw error;
  return scenario;
}

describe('a table of stations', () => {
  const expected = [
    { id: '007', name: 'Gare, Nord', capacity: 1200, lat: 48.881, lon: 2.355 },
    { id: '8', name: 'Opéra', capacity: 15, lat: 48.872, lon: 2.332 },
  ];

  it.each([
    [
      'from a spreadsheet',
      'ID\tName\tCapacity\tLat\tLon\r\n007\tGare, Nord\t1,200\t48.881\t2.355\r\n8\tOpéra\t15\t48.872\t2.332\r\n',
    ],
    [
      'with decimal commas',
      'Nr;Name;Kapazität;Breite;Länge\n007;Gare, Nord;1.200;48,881;2,355\n8;Opéra;15;48,872;2,332',
    ],
    [
      'as quoted CSV in another order',
      'lon,lat,station_name,STATION ID,spaces\n2.355,48.881,"Gare, Nord",007,1200\n2.332,48.872,Opéra,8,15',
    ],
    [
      'under a title, with gaps',
      '\ufeffParis 2030\n\n id \tName\tCapacity (cars)\tLat\tLon\tOwner\n007\tGare, Nord\u00a0\t1\u202f200\t48.881\t2.355\tCity\n\t\t\n8\tOpéra\t15\t48.872\t2.332\tCity',
    ],
    ['without headings', '007\tGare, Nord\t1200\t48.881\t2.355\n8\tOpéra\t15\t48.872\t2.332'],
  ])('is read %s', (_, text) => {
    expect(paste(stationSheet(blankScenario()), text, { replace: true }).stations).toEqual(
      expected,
    );
  });

  it('updates known stations by name, and adds the others', () => {
    const { stations, distanceKm } = paste(
      stationSheet(threeStations()),
      'Name\tCapacity\ncampus\t9\nPort\t3',
    );
    expect(stations.map(({ id, capacity }) => id + capacity)).toEqual(['A2', 'B4', 'C9', 'S43']);
    expect(distanceKm[3]).toHaveLength(4);
  });

  it('says which columns it left out', () => {
    const preview = previewPaste('ID\tName\tOwner\nZ\tZoo\tCity', stationSheet(threeStations()));
    expect(preview.ignored).toEqual(['Owner']);
  });

  it.each([
    ['ID\tCapacity\nZ\t2.5', 'Row 2, Capacity (spaces), “2.5”: Enter a whole number.'],
    ['ID\tLat\nZ\t95', 'Must be at most 90'],
    ['ID\tName\nZ\tZoo\nZ\tPark', 'has the ID “Z” twice'],
    ['Lat\tLon\n1\t2', 'needs a column headed ID or Name'],
    ['ID,Name\nZ,Zoo, north gate', 'Row 2 has more cells than there are headings'],
    ['ID\tName', 'no rows'],
    ['ID\tName\nY\t"Yard\nZ\tZoo', 'Row 2 opens a quote'],
  ])('refuses %j', (text, message) => {
    expect(() => paste(stationSheet(threeStations()), text)).toThrow(message);
  });
});

describe('a table of demand', () => {
  const sheet = demandSheet(threeStations());

  it('finds stations by id or name, and steps by the clock', () => {
    const text =
      'Origin\tDestination\tTime\tTrips\n airport\tB\t7:30\t0,5\nC\tCentre\t10:00:00 AM\t2';
    expect(paste(sheet, text, { replace: true }).demand).toEqual([
      { from: 'A', to: 'B', step: 1, trips: 0.5 },
      { from: 'C', to: 'B', step: 4, trips: 2 },
    ]);
  });

  it('tells step numbers from hours by the heading', () => {
    expect(paste(sheet, 'from,to,step,trips\nA,B,3,1').demand.at(-1).step).toBe(3);
    expect(paste(sheet, 'from,to,hour,trips\nA,B,8,1').demand.at(-1).step).toBe(2);
  });

  it('asks where a number could be read in two ways', () => {
    const text = 'From\tTo\tHour\tTrips\nA\tB\t6\t1,250';
    const { scenario, doubt } = previewPaste(text, sheet);
    expect([scenario, doubt]).toEqual([
      undefined,
      { text: '1,250', withPoint: 1250, withComma: 1.25 },
    ]);
    expect(paste(sheet, text, { mark: ',' }).demand.at(-1).trips).toBe(1.25);
    expect(paste(sheet, `${text}\nA\tB\t7\t0.5`).demand.at(-2).trips).toBe(1250);
  });

  it('names each faulty cell', () => {
    expect(() => paste(sheet, 'From\tTo\tHour\tTrips\nA\tMoon\t6\t1\nA\tB\t23\t1')).toThrow(
      'Row 2, To, “Moon”: No station has this ID or name.\n' +
        'Row 3, Departs, “23”: The day runs from 06:00 to 11:00.',
    );
  });

  it('does not take one trip a row where a column of numbers goes unrecognised', () => {
    expect(() => paste(sheet, 'From\tTo\tHour\tRides wanted\nA\tB\t6\t7')).toThrow('headed Trips');
  });
});

describe('a block of cells', () => {
  it('goes over the rows as they are shown, and a comma does not split it', () => {
    const anchor = { column: 3, rows: [2, 0] };
    const { demand } = paste(demandSheet(threeStations()), '1,5\n2,5\n', { anchor });
    expect(demand.map(({ trips }) => trips)).toEqual([2.5, 1, 1.5, 2]);
  });

  it('finds its column by a heading', () => {
    const anchor = { column: 0, rows: [0, 1, 2] };
    const { stations } = paste(stationSheet(threeStations()), 'Capacity\n7\n8', { anchor });
    expect(stations.map(({ capacity }) => capacity)).toEqual([7, 8, 4]);
  });

  it('is refused where it does not fit', () => {
    const sheet = speedSheet(threeStations(), [1, 2, 3, 4, 5]);
    expect(() => paste(sheet, '9\n9', { anchor: { column: 1, rows: [4] } })).toThrow(
      'room for 1 row',
    );
    expect(() => paste(sheet, '9\t9', { anchor: { column: 1, rows: [4] } })).toThrow(
      'room for 1 column',
    );
  });
});

describe('a distance matrix', () => {
  const matrix = [
    [0, 1.5, 2],
    [3, 0, 4],
    [5, 6, 0],
  ];

  it.each([
    ['bare', '0\t1.5\t2\n3\t0\t4\n5\t6\t0'],
    [
      'labelled, in another order, with a blank diagonal',
      '\tC\tAirport\tB\nB\t4\t3\t\nA\t2\t\t1,5\nCampus\t\t5\t6',
    ],
  ])('is read %s', (_, text) => {
    expect(paste(distanceSheet(threeStations()), text).distanceKm).toEqual(matrix);
  });
});

describe('copied rows', () => {
  const awkward = threeStations({
    time: { start: '06:00', stepMinutes: 720, steps: 5 },
    stations: [
      { id: 'A', name: '=1+1', capacity: 2 },
      { id: 'B', name: 'A', capacity: 4 },
      { id: 'C', name: 'The "Hub" (east)', capacity: 4 },
    ],
  });
  awkward.operators[1].pins = [{ station: 'C', spaces: 3, cars: 0 }];

  it.each([stationSheet, demandSheet, distanceSheet, pinSheet])(
    'paste back unchanged: %o',
    (sheetOf) => {
      const sheet = sheetOf(awkward);
      const text = copiedRows(sheet, [...new Array(sheet.rowCount).keys()]);
      expect(text).not.toMatch(/(^|\t)=/m);
      expect(paste(sheet, text, { replace: true })).toEqual(awkward);
    },
  );
});
