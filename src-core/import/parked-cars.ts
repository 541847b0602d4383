/** Reads where the cars stand now: a table of station and cars, or a GBFS `station_status` file. */
import { badInput } from '../model/errors.ts';
import { importOptionsSchema } from '../model/import/options.ts';
import type { Station } from '../model/scenario.ts';
import { quoted, someOf } from './context.ts';
import { looseName } from './stations/candidate.ts';
import { bestBy } from './statistics.ts';
import { Unpacker } from './tables/archives.ts';
import { openSheets } from './tables/open.ts';
import { placeOf, type InputFile, type Row, type Sheet } from './tables/sheet.ts';
import { cleanCell, fold, looseId } from './values/cells.ts';
import { isNumber, parseNumber } from './values/numbers.ts';

export interface ParkedCars {
  /** By station id. */
  cars: Record<string, number>;
  warnings: string[];
}

type FindStation = (text: string) => Station | undefined;

interface Layout {
  sheet: Sheet;
  rows: Row[];
  /** The columns that name the station, the surest first. */
  stationColumns: number[];
  carColumn: number;
  /** How many different stations the surest column names. */
  matches: number;
}

const HEADER_CANDIDATES = 30;

/** Headings of the column of cars, the surest first. The first is GBFS's. */
const CAR_HEADINGS = [
  /^num (vehicles|bikes) available$/,
  /^(parked |available )?(cars?|vehicles?)( parked| available| now)?$/,
  /\b(cars|vehicles|bikes|autos|fahrzeuge|voitures|vehicules|coches|vehiculos|biler)\b|车辆|車両/,
  /\b(count|parked|stock|quantity|anzahl|bestand|antall|cantidad)\b|数量|台数/,
];
const OTHER_COUNTS = /\b(disabled|docks?|capacity|max|spaces)\b/;
const TOTAL_ROW = /^(grand )?(total|sum|summe|gesamt|all stations)$/i;

function stationFinder(stations: Station[]): FindStation {
  const keys: [own: (station: Station) => string, loosen: (text: string) => string][] = [
    [({ id }) => id, (text) => text],
    [({ name }) => name, (text) => text],
    [({ id }) => id, looseId],
    [({ name }) => name, looseName],
  ];
  const indexes = keys.map(([own, loosen]) => ({
    loosen,
    groups: Map.groupBy(stations, (station) => loosen(own(station))),
  }));
  return (text) => {
    if (text === '') return undefined;
    const found = indexes.map(({ loosen, groups }) => groups.get(loosen(text)));
    return found.find((namesakes) => namesakes?.length === 1)?.[0];
  };
}

/** The row and column of the heading that says "cars". A title above the table fills one cell. */
function findCarHeading(rows: Row[], find: FindStation): [number, number] | undefined {
  const candidates = rows.slice(0, HEADER_CANDIDATES);
  for (const pattern of CAR_HEADINGS) {
    for (const [row, { cells }] of candidates.entries()) {
      if (cells.filter(Boolean).length < 2 || cells.some(find)) continue;
      const headings = cells.map((cell) => fold(cell).replace(/[\s_.]+/g, ' '));
      const column = headings.findIndex((text) => pattern.test(text) && !OTHER_COUNTS.test(text));
      if (column >= 0) return [row, column];
    }
  }
  return undefined;
}

/** Without a heading to go by, the cars are in the only other column of numbers. */
function onlyNumberColumn(sheet: Sheet, rows: Row[], columns: number[]): number {
  const numeric = columns.filter(
    (column) => 2 * rows.filter(({ cells }) => isNumber(cells[column] ?? '')).length >= rows.length,
  );
  if (numeric.length === 1) return numeric[0];
  throw badInput(`Cannot tell which column of ${sheet.name} counts the cars. Head it "cars".`);
}

function findLayout(sheet: Sheet, find: FindStation): Layout | undefined {
  const all = [...sheet.rows()]
    .map(({ line, cells }) => ({ line, cells: cells.map(cleanCell) }))
    .filter(({ cells }) => cells.some(Boolean));
  const [headingRow, headedColumn] = findCarHeading(all, find) ?? [-1, undefined];
  const rows = all.slice(headingRow + 1);
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  const columns = [...Array(width).keys()].filter((column) => column !== headedColumn);
  const named = (column: number): number =>
    new Set(rows.flatMap(({ cells }) => find(cells[column] ?? '') ?? [])).size;
  const holdsNames = (column: number): boolean =>
    rows.some(({ cells }) => !isNumber(cells[column] ?? '') && find(cells[column] ?? ''));

  // Small counts can pass for ids, so of two equal columns the one with words wins, then the first.
  const surest = bestBy(columns, (column) => named(column) + (holdsNames(column) ? 0.5 : 0));
  if (surest === undefined || named(surest) === 0) return undefined;
  const others = columns.filter((column) => column !== surest);
  const found = { sheet, stationColumns: [surest, ...others.filter(holdsNames)] };
  const matches = named(surest);
  if (headedColumn !== undefined) return { ...found, matches, rows, carColumn: headedColumn };

  const ofStations = rows.filter(({ cells }) => find(cells[surest] ?? ''));
  const carColumn = onlyNumberColumn(sheet, ofStations, others);
  const first = rows.findIndex(
    ({ cells }) => isNumber(cells[carColumn] ?? '') || find(cells[surest] ?? ''),
  );
  return { ...found, matches, rows: rows.slice(first), carColumn };
}

function readCounts(layout: Layout, find: FindStation, warnings: string[]): Map<string, number> {
  const { sheet, rows, stationColumns, carColumn } = layout;
  const counts = new Map<string, number>();
  const strangers: string[] = [];
  for (const { line, cells } of rows) {
    const names = stationColumns.map((column) => cells[column] ?? '');
    const station = names.map(find).find(Boolean);
    const text = cells[carColumn] ?? '';
    if (!station) {
      if (isNumber(text) && !TOTAL_ROW.test(names[0])) strangers.push(quoted(names[0]));
      continue;
    }
    if (text === '') continue;
    const count = parseNumber(text);
    const place = placeOf(sheet, line);
    if (!Number.isInteger(count) || count < 0) {
      throw badInput(`${place}: ${quoted(text)} is not a whole number of cars.`);
    }
    if ((counts.get(station.id) ?? count) !== count) {
      throw badInput(`${place}: station ${quoted(names[0])} already has another number of cars.`);
    }
    counts.set(station.id, count);
  }
  if (strangers.length > 0) {
    warnings.push(`Left out, as no one station has this id or name: ${someOf(strangers)}.`);
  }
  return counts;
}

export function readParkedCars(file: InputFile, stations: Station[]): ParkedCars {
  const warnings: string[] = [];
  const context = {
    options: importOptionsSchema.parse({}),
    warn: (message: string) => void warnings.push(message),
  };
  const find = stationFinder(stations);
  const sheets = openSheets(file, new Unpacker(), context);
  const layouts = sheets.flatMap((sheet) => findLayout(sheet, find) ?? []);
  const layout = bestBy(layouts, ({ matches }) => matches);
  if (!layout) {
    const examples = someOf(stations.map(({ id }) => quoted(id)));
    throw badInput(
      `${file.name} names none of the scenario's stations. It needs a column of their names ` +
        `or ids (${examples}), and a column of cars.`,
    );
  }

  const counts = readCounts(layout, find, warnings);
  const missing = stations.filter(({ id }) => !counts.has(id));
  if (missing.length > 0) {
    const names = someOf(missing.map(({ id, name }) => quoted(name || id)));
    warnings.push(`Taken as empty, as ${file.name} gives no number for them: ${names}.`);
  }
  return { cars: Object.fromEntries(counts), warnings };
}
