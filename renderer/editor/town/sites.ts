import { greatCircleKm, hasPosition, type Position } from '../../../src-core/model/distance.ts';
import type { Site } from '../../../src-core/model/geography.ts';
import type { Scenario, Station } from '../../../src-core/model/scenario.ts';
import { writeStations } from '../edits/stations.ts';

/** A site this near a station is that station, or would only share its travellers. */
const APART_KM = { carsharing: 0.03, parking: 0.3 };
/** Where the map gives no number. A car park would not let more than `most` of its spaces. */
const SPACES = { carsharing: 4, parking: 10, most: 20 };
const UNNAMED = { carsharing: 'Carsharing station', parking: 'Car park' };

export interface SiteChoice {
  carsharing: boolean;
  /** How many of the largest. */
  carParks: number;
}

function stationAt({ kind, name, capacity, lat, lon }: Site): Partial<Station> {
  const spaces = capacity || SPACES[kind];
  const offered = kind === 'parking' ? Math.min(spaces, SPACES.most) : spaces;
  return { name: name || UNNAMED[kind], capacity: offered, lat, lon };
}

/** Adds the chosen sites of the scenario's map, which lists the largest first, as stations. */
export function addSites(scenario: Scenario, { carsharing, carParks }: SiteChoice): Scenario {
  const taken: Position[] = scenario.stations.filter(hasPosition);
  const wanted = { carsharing: carsharing ? Infinity : 0, parking: carParks };
  const added: Partial<Station>[] = [];
  for (const site of scenario.map?.sites ?? []) {
    if (wanted[site.kind] <= 0) continue;
    if (taken.some((other) => greatCircleKm(site, other) < APART_KM[site.kind])) continue;
    wanted[site.kind]--;
    taken.push(site);
    added.push(stationAt(site));
  }
  const first = scenario.stations.length;
  return writeStations(
    scenario,
    added.map((values, index) => ({ index: first + index, values })),
  );
}
