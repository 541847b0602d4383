import { greatCircleKm, type Position } from '../../model/distance.ts';
import { bestBy } from '../statistics.ts';

/** A degree of latitude is a little longer. */
const KM_PER_DEGREE = 110;

export interface Near<T> {
  item: T;
  km: number;
}

/** Finds the things within one fixed reach of a position. */
export class Nearby<T> {
  readonly #reachKm: number;
  readonly #degrees: number;
  readonly #bands = new Map<number, { item: T; position: Position }[]>();

  constructor(items: Iterable<T>, positionOf: (item: T) => Position | undefined, reachKm: number) {
    this.#reachKm = reachKm;
    this.#degrees = Math.max(reachKm, 0.001) / KM_PER_DEGREE;
    for (const item of items) {
      const position = positionOf(item);
      if (!position) continue;
      const band = Math.floor(position.lat / this.#degrees);
      if (!this.#bands.has(band)) this.#bands.set(band, []);
      this.#bands.get(band)?.push({ item, position });
    }
  }

  within(from: Position): Near<T>[] {
    const band = Math.floor(from.lat / this.#degrees);
    const lonReach = this.#degrees / Math.cos((from.lat * Math.PI) / 180);
    const found: Near<T>[] = [];
    for (const offset of [-1, 0, 1]) {
      for (const { item, position } of this.#bands.get(band + offset) ?? []) {
        if (Math.abs(position.lon - from.lon) > lonReach) continue;
        const km = greatCircleKm(position, from);
        if (km <= this.#reachKm) found.push({ item, km });
      }
    }
    return found;
  }

  nearest(from: Position | undefined): T | undefined {
    return from && bestBy(this.within(from), ({ km }) => -km)?.item;
  }
}
