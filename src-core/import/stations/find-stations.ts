import { badInput } from '../../model/errors.ts';
import { formatCount } from '../../presentation/format.ts';
import { someOf, type ImportContext } from '../context.ts';
import type { Gathered } from '../gather.ts';
import { describeStation, type Candidate } from './candidate.ts';
import { readLegs, type Legs } from './distances.ts';
import { locatePlaces, type Located } from './locate.ts';
import type { Places } from './places.ts';
import { readStationLists } from './station-list.ts';

export interface FoundStations {
  located: Located;
  legs: Legs[];
  /** Stations that enter the scenario even if no trip uses them. */
  idle: Candidate[];
}

/** Brings together what the trips, the station lists and the distance tables say of stations. */
export function findStations(
  sources: Gathered,
  places: Places,
  context: ImportContext,
): FoundStations {
  const { options, warn } = context;
  const legs = sources.distances.map((source) => readLegs(source, places, context));
  const measured = new Set(
    legs.flatMap(({ from, to }) => [...new Set(from), ...new Set(to)]).map((at) => places.all[at]),
  );
  const usedIds = [...new Set(places.all.map(({ id }) => id))].filter(Boolean);
  const listed = readStationLists(sources.stations, usedIds, context);
  const located = locatePlaces(places.all, listed, measured, context);

  const isUsable = ({ position, places }: Candidate): boolean =>
    position !== undefined || places.some((place) => measured.has(place));
  if (located.candidates.length > 0 && !located.candidates.some(isUsable)) throw nowhere(sources);
  if (located.isClustered && legs.length > 0)
    warn('The distances were not used: clusters are new stations.');

  const keepsAll = options.allStations || sources.trips.length === 0;
  const idle = keepsAll ? located.candidates : [];
  const unplaced = idle.filter((station) => station.isListed && !isUsable(station));
  if (unplaced.length > 0) {
    const count = formatCount(unplaced.length, 'listed station');
    warn(
      `Left out ${count} without a position: ${someOf(unplaced.map(describeStation))}.`,
      undefined,
      0,
    );
  }

  return { located, legs: located.isClustered ? [] : legs, idle: idle.filter(isUsable) };
}

function nowhere({ trips, stations }: Gathered): Error {
  const names = someOf((stations.length > 0 ? stations : trips).map(({ name }) => name));
  return badInput(
    `No station has a position: there are no coordinates in ${names}. ` +
      'Add a station list with latitude and longitude, or a table of distances.',
  );
}
