import { formatCount } from '../../presentation/format.ts';
import { IMPORT_LIMITS } from '../../model/import/limits.ts';
import { needsOption } from '../../model/import/options.ts';
import { wholeSteps } from '../../model/network.ts';
import type { DemandRow, ObservedDay } from '../../model/scenario.ts';
import { NumberList } from '../number-list.ts';
import { roundTo } from '../statistics.ts';
import { forEachUsed, type TripTable } from '../trips/trip-table.ts';
import { isoDate } from '../values/dates.ts';
import type { OperatingDay } from './operating-day.ts';

/** A round trip with no distance on record is taken to be driven for this share of its time. */
const DRIVING_SHARE = 0.5;
const DECIMALS = 2;
/** An order's own minutes, to a hundredth of a second. */
const ORDER_DECIMALS = 4;

/** What turns rows into a scenario's demand. */
export interface DemandFrame {
  hours: OperatingDay;
  stationIds: string[];
  /** By the index of a place, the index of its station. */
  stationAt: number[];
  /** At so many minutes after midnight. */
  speedAt(clock: number): number;
}

/**
 * The used rows, each with its arc of the time-space network as one sortable number. Rows share an
 * arc only if they also arrive in the same step, so merging them changes no arrival and no fare.
 */
export class Departures {
  readonly #frame: DemandFrame;
  readonly #durations: number;
  readonly #arc: Float64Array;
  readonly #trips: Float64Array;
  readonly #minutes: Float64Array;
  readonly #km: Float64Array;
  readonly #day: Float64Array;
  /** Minutes after the opening; NaN for a line of a demand table, which has no time of its own. */
  readonly #at: Float64Array;

  constructor(tables: TripTable[], frame: DemandFrame) {
    const { hours, stationAt, stationIds } = frame;
    const { stepMinutes } = hours.time;
    this.#frame = frame;
    this.#durations = wholeSteps(1440 / stepMinutes) + 1;
    const lists = Array.from({ length: 6 }, NumberList.ofFloats);
    const [arcs, days, times, trips, minutes, km] = lists;
    forEachUsed(tables, (table, row) => {
      if (table.trips[row] === 0) return;
      const [origin, destination] = [stationAt[table.from[row]], stationAt[table.to[row]]];
      const step = hours.stepOf(table.start[row]);
      const rental = table.minutes[row];
      const duration = Number.isNaN(rental) ? 0 : wholeSteps(rental / stepMinutes);
      const way = (step * stationIds.length + origin) * stationIds.length + destination;
      arcs.push(way * this.#durations + duration);
      days.push(hours.dayOf(table.start[row]));
      times.push(table.source.layout.kind === 'orders' ? hours.minuteOf(table.start[row]) : NaN);
      trips.push(table.trips[row]);
      minutes.push(rental);
      km.push(this.#kmOf(table, row, origin === destination));
    });
    [this.#arc, this.#day, this.#at, this.#trips, this.#minutes, this.#km] = lists.map((list) =>
      list.toArray(),
    );
  }

  meanDay(dayCount: number): DemandRow[] {
    return this.#merge([...this.#arc.keys()], dayCount);
  }

  /** Whether the observed days have room for a row for each order. */
  get keepsEachOrder(): boolean {
    return this.#arc.length <= IMPORT_LIMITS.historyRows;
  }

  history(days: number[]): ObservedDay[] {
    const rowsByDay = Map.groupBy(this.#day.keys(), (row) => this.#day[row]);
    let size = 0;
    return days.map((day) => {
      const demand = this.#observed(rowsByDay.get(day) ?? []);
      size += demand.length;
      if (size <= IMPORT_LIMITS.historyRows) return { date: isoDate(day), demand };
      const limit = formatCount(IMPORT_LIMITS.historyRows, 'row');
      throw needsOption(
        'history',
        `The observed days are over the limit of ${limit}. Choose fewer days or stations, or keep only the mean day.`,
      );
    });
  }

  /** Orders in the order of their times, which no step length changes. */
  #observed(rows: number[]): DemandRow[] {
    if (!this.keepsEachOrder) return this.#merge(rows, 1);
    const [at, arc, minutes] = [this.#at, this.#arc, this.#minutes];
    const orders = rows.filter((row) => at[row] >= 0);
    orders.sort((a, b) => at[a] - at[b] || arc[a] - arc[b] || minutes[a] - minutes[b] || 0);
    const untimed = rows.filter((row) => Number.isNaN(at[row]));
    return orders.map((row) => this.#orderRow(row)).concat(this.#merge(untimed, 1));
  }

  #orderRow(index: number): DemandRow {
    const { from, to, step } = this.#wayOf(index);
    const { stepMinutes } = this.#frame.hours.time;
    const rounded = roundTo(this.#at[index], ORDER_DECIMALS);
    const at = Math.floor(rounded / stepMinutes) === step ? rounded : this.#at[index];
    const row: DemandRow = { from, to, step, at, trips: this.#trips[index] };
    const [minutes, km] = [this.#minutes[index], this.#km[index]];
    if (!Number.isNaN(minutes)) row.minutes = roundTo(minutes, ORDER_DECIMALS);
    if (!Number.isNaN(km)) row.km = roundTo(km, DECIMALS);
    return row;
  }

  #wayOf(index: number): Pick<DemandRow, 'from' | 'to' | 'step'> {
    const { stationIds } = this.#frame;
    const count = stationIds.length;
    const way = Math.floor(this.#arc[index] / this.#durations);
    return {
      from: stationIds[Math.floor(way / count) % count],
      to: stationIds[way % count],
      step: Math.floor(way / count ** 2),
    };
  }

  /** NaN stands for the distance between the stations, which no car covers in 0 km. */
  #kmOf({ km, minutes, start }: TripTable, row: number, isRoundTrip: boolean): number {
    if (!isRoundTrip) return km[row] || NaN;
    if (km[row] >= 0) return km[row];
    return (minutes[row] / 60) * DRIVING_SHARE * this.#frame.speedAt((start[row] / 60) % 1440);
  }

  #merge(rows: number[], dayCount: number): DemandRow[] {
    const arc = this.#arc;
    rows.sort((a, b) => arc[a] - arc[b]);
    const demand: DemandRow[] = [];
    let first = 0;
    for (let next = 1; next <= rows.length; next++) {
      if (next < rows.length && arc[rows[next]] === arc[rows[first]]) continue;
      demand.push(this.#demandRow(rows.slice(first, next), dayCount));
      first = next;
    }
    return demand;
  }

  #demandRow(rows: number[], dayCount: number): DemandRow {
    const { hours } = this.#frame;
    const { from, to, step } = this.#wayOf(rows[0]);
    const trips = rows.reduce((total, index) => total + this.#trips[index], 0) / dayCount;
    const row: DemandRow = { from, to, step, trips };
    const minutes = this.#meanOf(this.#minutes, rows);
    const km = this.#meanOf(this.#km, rows);
    if (!Number.isNaN(minutes)) row.minutes = roundedWithinStep(minutes, hours.time.stepMinutes);
    if (!Number.isNaN(km)) row.km = roundTo(km, DECIMALS);
    return row;
  }

  /** Over the rows that have a value; NaN if none has. */
  #meanOf(values: Float64Array, rows: number[]): number {
    let [total, trips] = [0, 0];
    for (const index of rows) {
      if (Number.isNaN(values[index])) continue;
      total += values[index] * this.#trips[index];
      trips += this.#trips[index];
    }
    // Sums differ in their last bits with the order of the rows, which must not tip a rounding.
    return roundTo(total / trips, 5);
  }
}

/** 60.004 minutes take two hourly steps, and 60.00 would take one. */
function roundedWithinStep(minutes: number, stepMinutes: number): number {
  const rounded = roundTo(minutes, DECIMALS);
  return wholeSteps(rounded / stepMinutes) === wholeSteps(minutes / stepMinutes)
    ? rounded
    : minutes;
}
