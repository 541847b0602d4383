import { valueStation, type Site } from './car-values.ts';
import type { Experience } from './experience.ts';

/** Room for a station to grow in before the tables have to be laid out anew. */
const SPARE_SPACES = 4;

/**
 * Every station's car values, a tick's side by side, since the dispatcher reads them all each tick.
 * An entry lies at `tick * width + offset[station] + cars`.
 */
export class ValueTables {
  width = 0;
  readonly offset: Int32Array;
  /** Of one more car; minus infinity at a full station. */
  bring = new Float32Array(0);
  /** Of the last car; infinity at an empty station. */
  take = new Float32Array(0);
  /** Of one more car that is there at once. */
  hold = new Float32Array(0);
  private readonly experience: Experience;
  private known: (Site | undefined)[] = [];

  constructor(experience: Experience, stationCount: number) {
    this.experience = experience;
    this.offset = new Int32Array(stationCount + 1);
  }

  forget(): void {
    this.known = [];
  }

  /** Works out the stations whose spaces or cars have changed. */
  update(spaces: number[], cars: number[], siteOf: (station: number) => Site): void {
    const { offset } = this;
    if (spaces.some((count, station) => offset[station] + count >= offset[station + 1]))
      this.layOut(spaces);
    for (let station = 0; station < spaces.length; station++) {
      const known = this.known[station];
      if (known?.spaces !== spaces[station] || known.cars !== cars[station])
        this.fill(siteOf(station));
    }
  }

  private layOut(spaces: number[]): void {
    spaces.forEach((count, station) => {
      this.offset[station + 1] = this.offset[station] + count + 1 + SPARE_SPACES;
    });
    this.width = this.offset[spaces.length];
    const size = this.width * this.experience.ticks;
    this.bring = new Float32Array(size);
    this.take = new Float32Array(size);
    this.hold = new Float32Array(size);
    this.forget();
  }

  private fill(site: Site): void {
    const { station, spaces } = site;
    const { bring, take, hold, width } = this;
    for (let start = this.offset[station]; start < bring.length; start += width) {
      bring[start + spaces] = -Infinity;
      take[start] = Infinity;
    }
    valueStation(this.experience, site, (tick, values) => {
      const start = tick * width + this.offset[station];
      for (let cars = 0; cars < spaces; cars++) {
        bring[start + cars] = values.bring[cars];
        take[start + cars + 1] = values.take[cars];
        hold[start + cars] = values.hold[cars];
      }
    });
    this.known[station] = site;
  }
}
