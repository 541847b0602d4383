import { spacesCost } from '../../model/economics.ts';
import type { BaseFigures } from '../../model/indicators.ts';
import { sum, zeros } from '../../model/numbers.ts';
import type { Allocation } from '../../model/result.ts';
import {
  INSTANT,
  type DayRecord,
  type Playback,
  type Service,
  type SimulatedDay,
} from '../../model/simulation.ts';
import { takingsOf, type CheckedDay } from './checked-day.ts';
import { NOBODY } from './day.ts';
import type { Town } from './town.ts';

/** The drivers of an hour are enough on this share of days. */
const COVERED_DAYS = 0.9;

function emptyService(operators: number, length: number): Service {
  const served = Array.from({ length: operators }, () => zeros(length));
  return { demand: zeros(length), served, lost: { noCar: zeros(length), noSpace: zeros(length) } };
}

function endOfMove(town: Town, { operator, from, to, at }: DayRecord['moves'][number]): number {
  return at + town.operators[operator].leadMinutes + town.driveMinutes(from, to, at);
}

/** Sums up days as they are run, so that none has to be kept. */
export class Logbook {
  readonly days: SimulatedDay[] = [];
  readonly byStation: Service;
  readonly byHour: Service;
  readonly figures: BaseFigures[];
  readonly emptyKm: number[];
  private readonly town: Town;
  /** Each day's part in a mean. */
  private readonly weight: number;
  /** By operator, day and hour. */
  private readonly peakDrivers: number[][][];

  constructor(town: Town, allocations: Allocation[], dayCount: number) {
    this.town = town;
    this.weight = 1 / dayCount;
    this.byStation = emptyService(allocations.length, town.stationCount);
    this.byHour = emptyService(allocations.length, town.hours);
    this.emptyKm = zeros(allocations.length);
    this.peakDrivers = allocations.map(() => []);
    this.figures = allocations.map(({ spaces, cars }, operator) => {
      const { economics } = town.operators[operator];
      return {
        fares: 0,
        fuel: 0,
        relocationCost: 0,
        carCost: economics.carCost * sum(cars),
        spaceCost: spacesCost(economics, spaces),
        demand: 0,
        served: 0,
        servedSteps: 0,
        cars: sum(cars),
        spaces: sum(spaces),
        relocations: 0,
      };
    });
  }

  add(date: string, day: CheckedDay): void {
    const operators = [...this.figures.keys()];
    const movesOf = operators.map((operator) =>
      day.moves.filter((move) => move.operator === operator),
    );
    const served = operators.map((operator) => takingsOf(day, operator).served);
    const noSpace = sum(day.lackedSpace);
    const demand = day.travellers.length;
    this.days.push({
      date,
      demand,
      profit: day.profit,
      served,
      moves: movesOf.map((moves) => moves.length),
      nightMoves: day.night.map((night) => sum(night.map(({ count }) => count))),
      lost: { noCar: demand - sum(served) - noSpace, noSpace },
    });
    for (let booking = 0; booking < demand; booking++) this.addBooking(day, booking);
    for (const operator of operators) {
      this.figures[operator].demand += this.weight * demand;
      for (const { from, to, at } of movesOf[operator]) this.addMoves(operator, from, to, at, 1);
      for (const { from, to, count } of day.night[operator])
        this.addMoves(operator, from, to, this.town.dayMinutes, count);
      this.peakDrivers[operator].push(this.driversByHour(movesOf[operator]));
    }
  }

  driversNeeded(operator: number): number[] {
    const days = this.peakDrivers[operator];
    return days[0].map((_, hour) => {
      const peaks = days.map((day) => day[hour]).sort((first, second) => first - second);
      return peaks[Math.ceil(COVERED_DAYS * peaks.length) - 1];
    });
  }

  private addBooking(day: CheckedDay, booking: number): void {
    const { town, byStation, byHour, weight } = this;
    const { from, to, at, km, minutes } = day.travellers[booking];
    const operator = day.servedBy[booking];
    const hour = town.hourAt(at);
    byStation.demand[from] += weight;
    byHour.demand[hour] += weight;
    if (operator === NOBODY) {
      const cause = day.lackedSpace[booking] ? 'noSpace' : 'noCar';
      byStation.lost[cause][cause === 'noCar' ? from : to] += weight;
      byHour.lost[cause][hour] += weight;
      return;
    }
    const { economics } = town.operators[operator];
    const figures = this.figures[operator];
    const rental = { km, hours: minutes / 60 };
    byStation.served[operator][from] += weight;
    byHour.served[operator][hour] += weight;
    figures.served += weight;
    figures.servedSteps += (weight * minutes) / town.scenario.time.stepMinutes;
    figures.fares += weight * economics.fare(rental);
    figures.fuel += weight * economics.runningCost(rental);
  }

  private addMoves(operator: number, from: number, to: number, at: number, count: number): void {
    const km = this.town.km[from][to];
    const share = this.weight * count;
    this.emptyKm[operator] += share * km;
    this.figures[operator].relocations += share;
    this.figures[operator].relocationCost += share * this.town.moveCost(operator, km, at);
  }

  /** The most moves under way in each hour. They peak when one is ordered, or as the hour begins. */
  private driversByHour(moves: DayRecord['moves']): number[] {
    const { town } = this;
    const peaks = zeros(town.hours);
    const ends = moves.map((move) => endOfMove(town, move));
    const moments = new Set([...peaks.map((_, hour) => 60 * hour), ...moves.map(({ at }) => at)]);
    for (const minute of moments) {
      let underWay = 0;
      for (let index = 0; index < moves.length && moves[index].at <= minute; index++) {
        if (ends[index] > minute + INSTANT || moves[index].at === minute) underWay++;
      }
      peaks[town.hourAt(minute)] = Math.max(peaks[town.hourAt(minute)], underWay);
    }
    return peaks;
  }
}

export function playbackOf(town: Town, date: string, day: CheckedDay): Playback {
  const playback: Playback = { date, drives: [], lost: [] };
  const tenths = (minute: number): number => Math.round(10 * minute) / 10;
  for (const [booking, { from, to, at, minutes }] of day.travellers.entries()) {
    const operator = day.servedBy[booking];
    if (operator === NOBODY) playback.lost.push({ station: from, at: tenths(at) });
    else
      playback.drives.push({
        operator,
        from,
        to,
        start: tenths(at),
        end: tenths(at + minutes),
        isMove: false,
      });
  }
  for (const move of day.moves) {
    const { operator, from, to, at } = move;
    playback.drives.push({
      operator,
      from,
      to,
      start: at,
      end: tenths(endOfMove(town, move)),
      isMove: true,
    });
  }
  playback.drives.sort((first, second) => first.start - second.start);
  return playback;
}
