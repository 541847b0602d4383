import { z } from 'zod';

export const TABLE_KINDS = ['orders', 'demand', 'stations', 'distances'] as const;
export type TableKind = (typeof TABLE_KINDS)[number];

export const KIND_LABELS: Record<TableKind, string> = {
  orders: 'Orders',
  demand: 'Demand table',
  stations: 'Station list',
  distances: 'Distances',
};

/** What a column can stand for. */
export const ROLE_LABELS = {
  startTime: 'Start time',
  startDate: 'Start date',
  endTime: 'End time',
  endDate: 'End date',
  duration: 'Duration',
  distance: 'Distance',
  fromId: 'Origin id',
  fromName: 'Origin name',
  fromLat: 'Origin latitude',
  fromLon: 'Origin longitude',
  fromPoint: 'Origin point',
  toId: 'Destination id',
  toName: 'Destination name',
  toLat: 'Destination latitude',
  toLon: 'Destination longitude',
  toPoint: 'Destination point',
  hour: 'Hour',
  step: 'Step',
  trips: 'Trips',
  id: 'Id',
  name: 'Name',
  lat: 'Latitude',
  lon: 'Longitude',
  point: 'Point',
  capacity: 'Capacity',
} as const;

export type Role = keyof typeof ROLE_LABELS;
export const ROLES = Object.keys(ROLE_LABELS) as Role[];

/** The roles that together say where something is. A point holds both coordinates in one cell. */
export type PlaceRoles = Record<'id' | 'name' | 'lat' | 'lon' | 'point', Role>;

export const PLACE_ROLES = {
  from: { id: 'fromId', name: 'fromName', lat: 'fromLat', lon: 'fromLon', point: 'fromPoint' },
  to: { id: 'toId', name: 'toName', lat: 'toLat', lon: 'toLon', point: 'toPoint' },
  station: { id: 'id', name: 'name', lat: 'lat', lon: 'lon', point: 'point' },
} satisfies Record<string, PlaceRoles>;

const TRIP_ENDS = [...Object.values(PLACE_ROLES.from), ...Object.values(PLACE_ROLES.to)];

export const ROLES_BY_KIND: Record<TableKind, Role[]> = {
  orders: ['startTime', 'startDate', 'endTime', 'endDate', 'duration', 'distance', ...TRIP_ENDS],
  demand: ['hour', 'step', 'startDate', 'trips', 'duration', 'distance', ...TRIP_ENDS],
  stations: [...Object.values(PLACE_ROLES.station), 'capacity'],
  distances: ['fromId', 'fromName', 'toId', 'toName', 'distance'],
};

/** The index of the column in each role. */
export type Columns = Partial<Record<Role, number>>;

const layoutSchema = z.strictObject({
  kind: z.enum(TABLE_KINDS),
  columns: z.partialRecord(z.enum(ROLES), z.int().min(0)),
});

/** How to read a table. */
export type Layout = z.output<typeof layoutSchema>;

/** Layouts by the signature of the header that they belong to. */
export const layoutsSchema = z.record(z.string(), layoutSchema);
export type Layouts = z.output<typeof layoutsSchema>;

export function hasLabel(columns: Columns, roles: PlaceRoles): boolean {
  return roles.id in columns || roles.name in columns;
}

export function hasPosition(columns: Columns, roles: PlaceRoles): boolean {
  return roles.point in columns || (roles.lat in columns && roles.lon in columns);
}

/** What a layout lacks before its table can be read, such as "the start time". */
export function missingColumns({ kind, columns }: Layout): string[] {
  const locates = (roles: PlaceRoles): boolean =>
    hasLabel(columns, roles) || hasPosition(columns, roles);
  const ends = {
    'the origin': locates(PLACE_ROLES.from),
    'the destination': locates(PLACE_ROLES.to),
  };
  const needs = {
    orders: { 'the start time': 'startTime' in columns, ...ends },
    demand: {
      'the hour': 'hour' in columns || 'step' in columns,
      'the number of trips': 'trips' in columns,
      ...ends,
    },
    stations: { 'the id or name': locates(PLACE_ROLES.station) },
    distances: { 'the distance': 'distance' in columns, ...ends },
  }[kind];
  return Object.entries(needs).flatMap(([need, isMet]) => (isMet ? [] : [need]));
}

/** A column's header, or its number where it has none. */
export function columnTitle(header: string[], column: number): string {
  return header[column] || `Column ${column + 1}`;
}
