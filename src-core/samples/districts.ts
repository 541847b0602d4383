import { clamp } from '../model/numbers.ts';
import type { Random } from '../model/random.ts';
import type { Station } from '../model/scenario.ts';
import { inventStationNames } from './station-names.ts';

const CENTRE = { lat: 40, lon: 116 };
const KM_PER_DEGREE = 111.195;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** Above 0.5, stations stand closer together in the centre than in the suburbs. */
const SPRAWL = 0.7;
const POPULARITY_SPREAD = 0.55;

/** A station with what makes people travel from it and to it. */
export interface District {
  station: Station;
  popularity: number;
  /** From 0, where people only live, to 1, where they only work. */
  business: number;
}

interface CityShape {
  stations: number;
  capacity: number;
  radiusKm: number;
}

/** A standard normal draw, by the Box-Muller transform. */
export function randomNormal(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

function position(km: number, angle: number): Pick<Station, 'lat' | 'lon'> {
  const kmPerDegreeEast = KM_PER_DEGREE * Math.cos((CENTRE.lat * Math.PI) / 180);
  return {
    lat: Number((CENTRE.lat + (km * Math.sin(angle)) / KM_PER_DEGREE).toFixed(5)),
    lon: Number((CENTRE.lon + (km * Math.cos(angle)) / kmPerDegreeEast).toFixed(5)),
  };
}

/** Stations on a shaken sunflower spiral, which looks unplanned yet keeps neighbours apart. */
export function layOutDistricts(random: Random, shape: CityShape): District[] {
  const sites = Array.from({ length: shape.stations }, (_, index) => {
    const remoteness = ((index + 0.2 + 0.6 * random()) / shape.stations) ** SPRAWL;
    const angle = index * GOLDEN_ANGLE + (1.4 * (random() - 0.5)) / Math.sqrt(index + 1);
    return {
      position: position(remoteness * shape.radiusKm, angle),
      popularity: Math.exp(POPULARITY_SPREAD * randomNormal(random) - 0.6 * remoteness),
      business: clamp(1 - remoteness + 0.25 * randomNormal(random), 0.05, 0.95),
    };
  });
  const names = inventStationNames(
    random,
    sites.map((site) => site.business > 0.5),
  );
  const digits = Math.max(2, String(shape.stations).length);
  return sites.map(({ position, popularity, business }, index) => {
    const id = `S${String(index + 1).padStart(digits, '0')}`;
    const station = { id, name: names[index], capacity: shape.capacity, ...position };
    return { station, popularity, business };
  });
}
