import type { Position } from '../../model/distance.ts';
import { quoted } from '../context.ts';
import { fold } from '../values/cells.ts';
import type { Place } from './places.ts';

/** Two positions further apart than this are not one station. */
export const SAME_STATION_KM = 0.25;

/** A station that may enter the scenario. */
export interface Candidate {
  id: string;
  name: string;
  position?: Position;
  capacity?: number;
  rentPerDay?: number;
  openPerDay?: number;
  zone?: string;
  isListed: boolean;
  /** Set where its id in the files is also that of another station. */
  reusedId?: string;
  /** Set where no file gave it an id, and its name or a number stands in. */
  lacksId?: boolean;
  /** The ways in which rows name it. */
  places: Place[];
}

/** What a station list may say of a station beside its id, name and position. */
export const LISTED_FACTS = ['capacity', 'rentPerDay', 'openPerDay', 'zone'] as const;

/** The share of the trips that begin or end at some stations. */
export type TripShare = (stations: Candidate[]) => number;

/** A name without its case, accents, spaces and punctuation. */
export function looseName(name: string): string {
  return fold(name).replace(/[^\p{L}\p{N}\p{M}]/gu, '') || name;
}

export function describeStation({ id, name }: Pick<Candidate, 'id' | 'name'>): string {
  return name && name !== id ? `${quoted(id)} (${name})` : quoted(id);
}
