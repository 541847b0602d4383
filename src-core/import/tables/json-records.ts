import { checkFileSize } from '../../files/input-file.ts';
import { parseJson } from '../../files/json.ts';
import { decodeText } from '../../files/text.ts';
import { badInput } from '../../model/errors.ts';
import { IMPORT_LIMITS } from '../../model/import/limits.ts';
import { mean, sum } from '../../model/numbers.ts';
import { bestBy } from '../statistics.ts';
import type { InputFile, Sheet } from './sheet.ts';

type JsonObject = Record<string, unknown>;
type Fields = Map<string, string>;

const MAX_DEPTH = 6;
const MAX_FIELDS = 2000;
/** In GBFS 3, then in GBFS 2. */
const CAPACITIES_BY_TYPE = [
  'vehicle_types_capacity',
  'vehicle_docks_capacity',
  'vehicle_capacity',
  'vehicle_type_capacity',
];

const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The list of records in a JSON file, wherever it lies: GBFS, GeoJSON, JSON lines or any other. */
export function jsonSheet({ name, bytes }: InputFile, encoding: string): Sheet {
  checkFileSize(name, bytes.length, IMPORT_LIMITS.jsonBytes);
  const document = parseDocument(decodeText(bytes, encoding), name);
  const isGrid = Array.isArray(document) && document.length > 0 && document.every(Array.isArray);
  const grid = isGrid ? document.map((row) => row.map(scalarText)) : recordGrid(document, name);
  return {
    name,
    unit: 'record',
    form: 'JSON',
    size: bytes.length,
    startsWithHeader: !isGrid,
    rows: () => grid.values().map((cells, index) => ({ line: isGrid ? index + 1 : index, cells })),
  };
}

function parseDocument(text: string, name: string): unknown {
  const isJsonLines = /^\s*\{.*\}[ \t]*[\r\n]\s*\{/.test(text);
  if (!isJsonLines) return parseJson(text, name);
  const lines = text.split(/\r\n|\r|\n/);
  return lines.flatMap((line, index) => (line.trim() ? [parseJson(line, name, index + 1)] : []));
}

function recordGrid(document: unknown, name: string): string[][] {
  const lists = [...recordLists(document, '', 0)];
  const found = bestBy(
    lists,
    ({ key, records }) => records.length + (/station|^trips$/i.test(key) ? 1e9 : 0),
  );
  if (!found) throw badInput(`${name} holds no list of stations or trips.`);
  const records = found.records.map(fieldsOf);
  const keys = new Set<string>();
  for (const fields of records) for (const key of fields.keys()) keys.add(key);
  const header = [...keys].slice(0, MAX_FIELDS);
  return [header, ...records.map((fields) => header.map((key) => fields.get(key) ?? ''))];
}

function* recordLists(
  value: unknown,
  key: string,
  depth: number,
): Generator<{ key: string; records: JsonObject[] }> {
  if (depth > MAX_DEPTH || typeof value !== 'object' || value === null) return;
  const entries = Object.entries(value);
  const records = Array.isArray(value) ? value.filter(isObject) : keyedRecords(entries);
  if (records.length > 0) yield { key, records };
  // A long list is the answer itself; a short one may only wrap it, such as countries their cities.
  if (records.length > 1) return;
  for (const [inner, child] of entries) yield* recordLists(child, inner, depth + 1);
}

/** Reads `{ "17": { … }, "18": { … } }` as records whose keys are their ids. */
function keyedRecords(entries: [string, unknown][]): JsonObject[] {
  const children = entries.map(([, child]) => child);
  if (entries.length < 2 || !children.every(isObject)) return [];
  const [firstKey] = Object.keys(children[0]);
  if (!children.every((child) => firstKey in child)) return [];
  return children.map((child, index) => ({ id: entries[index][0], ...child }));
}

function fieldsOf(record: JsonObject): Fields {
  const fields: Fields = new Map();
  if (record.type === 'Feature') {
    flatten(record.properties, '', fields, 0);
    flatten(record.geometry, 'geometry', fields, 0);
    if (record.id !== undefined) fields.set('feature id', scalarText(record.id));
  } else {
    flatten(record, '', fields, 0);
  }
  addRouteEnds(record, fields);
  const byType = CAPACITIES_BY_TYPE.map((key) => totalCount(record[key])).find(
    (count) => count >= 0,
  );
  if (byType !== undefined && !fields.get('capacity')) fields.set('capacity', String(byType));
  return fields;
}

/** The sum of `[{ count }]` or of `{ type: count }`; NaN of anything else. */
function totalCount(value: unknown): number {
  const parts: unknown[] = typeof value === 'object' && value !== null ? Object.values(value) : [];
  const counts = parts.map((part) => Number(isObject(part) ? part.count : part));
  return counts.length > 0 ? sum(counts) : NaN;
}

/** A trip may give no ends but those of its route, as in MDS before version 2. */
function addRouteEnds(record: JsonObject, fields: Fields): void {
  const route = Object.values(record)
    .map(routePoints)
    .find(({ length }) => length >= 2);
  // A station may be drawn as a stretch of kerb, but it has no start time.
  if (!route || !fields.keys().some((key) => /start|begin|depart|pickup/i.test(key))) return;
  fields.set('route start point', `POINT (${route[0]})`);
  fields.set('route end point', `POINT (${route.at(-1)})`);
}

/** Each point of a GeoJSON line, a collection of features or a list of positions, as "lon lat". */
function routePoints(value: unknown): string[] {
  const written = (...axes: unknown[]): string =>
    axes.map((axis) => Number(axis).toFixed(7)).join(' ');
  if (Array.isArray(value)) {
    const timeOf = ({ properties, timestamp }: JsonObject): number =>
      Number(isObject(properties) ? properties.timestamp : timestamp);
    const inOrder = value.filter(isObject).sort((a, b) => timeOf(a) - timeOf(b) || 0);
    return inOrder.flatMap(routePoints);
  }
  if (!isObject(value)) return [];
  const { type, coordinates, features, geometry, lat = value.latitude } = value;
  if (features ?? geometry) return routePoints(features ?? geometry);
  if (lat !== undefined) return [written(value.lng ?? value.lon ?? value.longitude, lat)];
  const isLine = /^(Multi)?(Point|LineString)$/.test(String(type)) && Array.isArray(coordinates);
  return isLine ? pointsIn(coordinates, 0, true).map(([x, y]) => written(x, y)) : [];
}

function flatten(value: unknown, path: string, fields: Fields, depth: number): Fields {
  if (depth > MAX_DEPTH) return fields;
  if (Array.isArray(value)) {
    const text = listText(value, path);
    if (text !== undefined) fields.set(path, text);
  } else if (isObject(value)) {
    for (const [key, child] of Object.entries(value)) {
      if (CAPACITIES_BY_TYPE.includes(key) && typeof child === 'object') continue;
      flatten(child, path ? `${path}.${key}` : key, fields, depth + 1);
    }
  } else {
    fields.set(path, scalarText(value));
  }
  return fields;
}

/** Of lists, only a text in several languages and coordinates fit into a cell. */
function listText(list: unknown[], path: string): string | undefined {
  const [first] = list;
  if (isObject(first)) return 'text' in first ? scalarText(first.text) : undefined;
  const points = pointsIn(list, 0);
  if (points.length === 0) return undefined;
  const [x, y] = [0, 1].map((axis) => mean(points.map((point) => point[axis])).toFixed(7));
  const isGeoJson = path.endsWith('.coordinates');
  return isGeoJson ? `POINT (${x} ${y})` : `${x}, ${y}`;
}

function pointsIn(list: unknown[], depth: number, isLine = false): number[][] {
  if (list.length >= 2 && list.every((item) => typeof item === 'number')) return [list];
  if (depth > MAX_DEPTH) return [];
  const points = list.filter(Array.isArray).flatMap((inner) => pointsIn(inner, depth + 1, isLine));
  // A ring repeats its first corner, which would pull its centre aside.
  const isRing = !isLine && points.length > 2 && String(points[0]) === String(points.at(-1));
  return isRing ? points.slice(1) : points;
}

function scalarText(value: unknown): string {
  return value === null || typeof value === 'object' ? '' : String(value);
}
