/** What OpenStreetMap's tags mean for a car, and for the map. */
import type { FeatureKind, Place, Site } from '../model/geography.ts';
import type { Tags } from './elements.ts';

/** Which ways a car may go, relative to the order of a road's nodes. */
export type Traffic = 'both' | 'forward' | 'backward';

function lookUp<Kind extends string>(groups: Partial<Record<Kind, string>>): Map<unknown, Kind> {
  const entries = Object.entries(groups) as [Kind, string][];
  return new Map(entries.flatMap(([kind, values]) => values.split(' ').map((v) => [v, kind])));
}

/** The public roads. Service roads are left out: yards and car parks are no way through. */
const ROADS = lookUp<FeatureKind>({
  motorway: 'motorway motorway_link trunk trunk_link',
  main: 'primary primary_link secondary secondary_link tertiary tertiary_link',
  street: 'unclassified residential living_street road',
});
const LANES = new Set<unknown>(['service', 'pedestrian', 'track', 'busway']);
const RAILWAYS = new Set<unknown>(['rail', 'light_rail', 'subway']);
const WATERWAYS = new Set<unknown>(['river', 'canal']);

const AREAS = Object.entries({
  natural: lookUp<FeatureKind>({ water: 'water', park: 'wood' }),
  waterway: lookUp<FeatureKind>({ water: 'riverbank dock' }),
  leisure: lookUp<FeatureKind>({ park: 'park garden golf_course' }),
  landuse: lookUp<FeatureKind>({
    water: 'reservoir basin',
    park: 'forest cemetery recreation_ground village_green allotments',
  }),
});

const PLACES = lookUp<Place['kind']>({
  town: 'city town',
  district: 'borough suburb village',
  neighbourhood: 'quarter neighbourhood hamlet square',
});

const OPEN_TO_CARS = /\b(yes|permissive|designated|destination|discouraged|unknown|public)\b/;
const CAR_BARRIERS = /^(bollard|block|bus_trap|sump_buster|jersey_barrier|cycle_barrier)$/;

/** The most specific rule counts. Undefined where there is none. */
function admitsCars(tags: Tags): boolean | undefined {
  const rule = tags.motorcar ?? tags.motor_vehicle ?? tags.vehicle ?? tags.access;
  return rule === undefined ? undefined : OPEN_TO_CARS.test(rule);
}

/** Undefined where a way is no road that is open to cars. */
export function trafficOn(tags: Tags): Traffic | undefined {
  if (!ROADS.has(tags.highway) || tags.area === 'yes') return undefined;
  if (admitsCars(tags) === false) return undefined;
  const oneway = tags['oneway:motorcar'] ?? tags['oneway:motor_vehicle'] ?? tags.oneway;
  if (oneway === undefined) {
    const isRoundabout = tags.junction === 'roundabout' || tags.junction === 'circular';
    return isRoundabout || tags.highway === 'motorway' ? 'forward' : 'both';
  }
  // Its direction changes with the time of day, so no plan can count on it.
  if (oneway === 'reversible') return undefined;
  if (['yes', 'true', '1'].includes(oneway)) return 'forward';
  return ['-1', 'reverse'].includes(oneway) ? 'backward' : 'both';
}

export function blocksCars(tags: Tags): boolean {
  if (tags.barrier === undefined) return false;
  return !(admitsCars(tags) ?? !CAR_BARRIERS.test(tags.barrier));
}

function isTunnel({ tunnel = 'no' }: Tags): boolean {
  return tunnel !== 'no' && tunnel !== 'building_passage';
}

/** A motorway or a tunnel may pass close by a station, but is hardly its way in. */
export function isThroughRoad(tags: Tags): boolean {
  return isTunnel(tags) || /^motorway|_link$/.test(tags.highway ?? '');
}

export function areaKind(tags: Tags): FeatureKind | undefined {
  return AREAS.map(([key, kinds]) => kinds.get(tags[key])).find(Boolean);
}

export function lineKind(tags: Tags): FeatureKind | undefined {
  if (tags.area === 'yes') return undefined;
  const road = ROADS.get(tags.highway);
  if (isTunnel(tags)) return road && 'path';
  if (road) return road;
  if (LANES.has(tags.highway)) return tags.service === undefined ? 'path' : undefined;
  if (RAILWAYS.has(tags.railway)) return tags.service === undefined ? 'rail' : undefined;
  return WATERWAYS.has(tags.waterway) ? 'river' : undefined;
}

export function placeKind(tags: Tags): Place['kind'] | undefined {
  return PLACES.get(tags.place);
}

export function siteKind(tags: Tags): Site['kind'] | undefined {
  if (tags.amenity === 'car_sharing') return 'carsharing';
  return tags.amenity === 'parking' && admitsCars(tags) !== false ? 'parking' : undefined;
}

export function capacityOf({ capacity = '' }: Tags): number | undefined {
  return /^\d{1,5}$/.test(capacity) ? Number(capacity) : undefined;
}
