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
  parkedDuration: 'Parked time, added to the duration',
  distance: 'Distance',
  startOdometer: 'Odometer at the start',
  endOdometer: 'Odometer at the end',
  orderId: 'Order number',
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
  year: 'Year',
  month: 'Month or season',
  day: 'Day number',
  weekday: 'Day of the week',
  trips: 'Trips',
  id: 'Id',
  name: 'Name',
  lat: 'Latitude',
  lon: 'Longitude',
  point: 'Point',
  capacity: 'Capacity',
  rent: 'Rent per space',
  openingCost: 'Cost to open',
  zone: 'Zone',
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

/** The roles that make a date, or tell a demand table's days apart. */
export const DATE_PARTS = ['year', 'month', 'day'] as const;

export const ROLES_BY_KIND: Record<TableKind, Role[]> = {
  orders: [
    ...(['startTime', 'startDate', 'endTime', 'endDate', 'duration', 'distance'] as const),
    ...TRIP_ENDS,
    ...(['orderId', 'parkedDuration', 'startOdometer', 'endOdometer', ...DATE_PARTS] as const),
  ],
  demand: [
    ...(['hour', 'step', 'startDate', 'trips', 'duration', 'distance'] as const),
    ...TRIP_ENDS,
    ...(['endTime', 'endDate', 'weekday', ...DATE_PARTS] as const),
  ],
  stations: [...Object.values(PLACE_ROLES.station), 'capacity', 'rent', 'openingCost', 'zone'],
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

export function isLocated(columns: Columns, roles: PlaceRoles): boolean {
  return hasLabel(columns, roles) || hasPosition(columns, roles);
}

/** Whether origin and destination are read from the same columns. */
export function hasOneStation(columns: Columns): boolean {
  const [from, to] = [PLACE_ROLES.from, PLACE_ROLES.to].map((roles) =>
    Object.values(roles).map((role) => columns[role]),
  );
  return from.some((column, at) => column !== undefined && column === to[at]);
}

/** What a layout lacks before its table can be read, such as "the start time". */
export function missingColumns({ kind, columns }: Layout): string[] {
  const locates = (roles: PlaceRoles): boolean => isLocated(columns, roles);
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
