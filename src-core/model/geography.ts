/** What a scenario keeps of an OpenStreetMap extract: a map to draw, and how its distances arose. */
import { z } from 'zod';

export const OSM_CREDIT = '© OpenStreetMap contributors';

/** Drawn in this order, from the bottom up. */
export const AREA_KINDS = ['park', 'water'] as const;
export const LINE_KINDS = ['river', 'path', 'rail', 'street', 'main', 'motorway'] as const;
/** Named in this order. */
export const PLACE_KINDS = ['town', 'district', 'neighbourhood'] as const;
export const SITE_KINDS = ['carsharing', 'parking'] as const;

export type FeatureKind = (typeof AREA_KINDS | typeof LINE_KINDS)[number];

const position = { lat: z.number().min(-90).max(90), lon: z.number().min(-180).max(180) };

const feature = z.looseObject({
  kind: z.enum([...AREA_KINDS, ...LINE_KINDS]),
  name: z.string().optional(),
  /** Encoded polylines of precision 5. An area's rings run clockwise, and its holes against that. */
  paths: z.array(z.string().regex(/^[?-~]+$/, 'must be an encoded polyline')),
});

const place = z.looseObject({ kind: z.enum(PLACE_KINDS), name: z.string(), ...position });

/** Somewhere that a station could be. */
const site = z.looseObject({
  kind: z.enum(SITE_KINDS),
  name: z.string(),
  capacity: z.int().min(0).max(1e6).optional(),
  ...position,
});

export const streetMapSchema = z.looseObject({
  credit: z.string(),
  /** The middle of its streets. */
  centre: z.looseObject(position),
  features: z.array(feature),
  places: z.array(place),
  sites: z.array(site),
});

/** A station where it stood when the drives were measured. Only a `joined` one was reached. */
const measuredStation = z.looseObject({
  id: z.string(),
  status: z.enum(['joined', 'outside', 'far']),
  ...position,
});

export const roadRecordSchema = z.looseObject({
  /** The extract's file name. */
  source: z.string(),
  stations: z.array(measuredStation),
});

export type StreetMap = z.output<typeof streetMapSchema>;
export type MapFeature = z.output<typeof feature>;
export type Place = z.output<typeof place>;
export type Site = z.output<typeof site>;
export type RoadRecord = z.output<typeof roadRecordSchema>;
export type JoinStatus = z.output<typeof measuredStation>['status'];
