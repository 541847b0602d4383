/** The dispatcher's sheet and orders. Every count is of whole cars. */
import { sum } from '../../model/numbers.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { NextMoves } from '../../model/simulation.ts';
import { marketOperators, stationNames } from '../names.ts';
import { hourClocks } from '../periods.ts';
import type { Cell, Column, Table } from '../table.ts';
import type { SimulatedRun } from './days.ts';

const ROUTE_COLUMNS: Column[] = [
  { label: 'From', unit: 'text' },
  { label: 'To', unit: 'text' },
  { label: 'Cars', unit: 'count' },
];

/** The operators that have cars to dispatch. */
export function dispatchedOperators({ result }: SimulatedRun): number[] {
  return [...result.plans.keys()].filter((operator) => sum(result.plans[operator].cars) > 0);
}

function titleFor({ scenario, result }: SimulatedRun, operator: number, title: string): string {
  const names = marketOperators(scenario, result.plans.length);
  return names.length > 1 ? `${title}, ${names[operator]}` : title;
}

function nameById(scenario: Scenario): (id: string) => string {
  const names = stationNames(scenario);
  const byId = new Map(scenario.stations.map(({ id }, station) => [id, names[station]]));
  return (id) => byId.get(id) ?? id;
}

/** The stations where the operator holds spaces, in the order in which a reader looks them up. */
export function heldStations({ scenario, result }: SimulatedRun, operator: number): number[] {
  const names = stationNames(scenario);
  return [...names.keys()]
    .filter((station) => result.plans[operator].spaces[station] > 0)
    .sort((one, other) => names[one].localeCompare(names[other], 'en', { numeric: true }));
}

/** A row for each station and a column for each hour that has a rule, to be read at a desk. */
export function thresholdGrid(run: SimulatedRun, operator: number): Table {
  const { bringBelow, takeAbove, drivers } = run.simulation.sheets[operator];
  const { spaces, cars } = run.result.plans[operator];
  const names = stationNames(run.scenario);
  const hours = hourClocks(run.scenario.time, drivers.length);
  const band = (station: number, hour: number): Cell => {
    const [least, most] = [bringBelow[station][hour], takeAbove[station][hour]];
    return least === 0 && most >= spaces[station] ? '' : `${least}–${most}`;
  };
  const held = heldStations(run, operator);
  const stations = held.filter((station) => hours.some((_, hour) => band(station, hour)));
  const ruled = [...hours.keys()].filter((hour) => stations.some((station) => band(station, hour)));
  return {
    title: titleFor(run, operator, 'When to move a car'),
    note:
      stations.length === 0
        ? 'No station has a standing rule: a move by day seldom pays.'
        : '“1–4” means: bring a car while fewer than 1 stand there or are on their way, and take one ' +
          'away while there are more than 4. Use the nearest station that can spare or take a car. ' +
          'Stations and hours without figures have no standing rule.',
    columns: [
      { label: 'Station', unit: 'text' },
      { label: 'Opens with', unit: 'count' },
      ...ruled.map((hour): Column => ({ label: hours[hour], unit: 'count' })),
    ],
    rows: stations.map((station) => [
      names[station],
      cars[station],
      ...ruled.map((hour) => band(station, hour)),
    ]),
  };
}

/** The same as numbers, a row for each station and hour, for a spreadsheet. */
export function thresholdList(run: SimulatedRun, operator: number): Table {
  const { bringBelow, takeAbove, drivers } = run.simulation.sheets[operator];
  const names = stationNames(run.scenario);
  const hours = hourClocks(run.scenario.time, drivers.length);
  return {
    title: titleFor(run, operator, 'Dispatcher’s sheet'),
    note: 'Count the cars that stand at a station or are on their way to it.',
    columns: [
      { label: 'Station', unit: 'text' },
      { label: 'Id', unit: 'text' },
      { label: 'Hour from', unit: 'text' },
      { label: 'Bring a car below', unit: 'count' },
      { label: 'Take a car above', unit: 'count' },
    ],
    rows: heldStations(run, operator).flatMap((station) =>
      hours.map((clock, hour) => [
        names[station],
        run.scenario.stations[station].id,
        clock,
        bringBelow[station][hour],
        takeAbove[station][hour],
      ]),
    ),
  };
}

export function driverTable(run: SimulatedRun, operator: number): Table {
  const { drivers } = run.simulation.sheets[operator];
  return {
    title: titleFor(run, operator, 'Drivers by hour'),
    note: 'Enough for the most moves under way at once, on nine days in ten.',
    columns: [
      { label: 'Hour from', unit: 'text' },
      ...hourClocks(run.scenario.time, drivers.length).map((label): Column => ({
        label,
        unit: 'count',
      })),
    ],
    rows: [['Drivers', ...drivers]],
  };
}

export function nightTable(run: SimulatedRun, operator: number): Table {
  const { night } = run.simulation.sheets[operator];
  const name = nameById(run.scenario);
  return {
    title: titleFor(run, operator, 'The night’s moves'),
    note:
      night.length > 0
        ? `Those that end a typical day (${run.simulation.typicalDay.date}). Every night has its ` +
          'own: they bring each station back to the cars that it opens with.'
        : 'A typical day ends with every car where the next one opens.',
    columns: ROUTE_COLUMNS,
    rows: night.map(({ from, to, count }) => [name(from), name(to), count]),
    total: night.length > 1 ? ['All moves', '', sum(night.map(({ count }) => count))] : undefined,
  };
}

export function nextMovesTable(scenario: Scenario, { at, isNight, moves }: NextMoves): Table {
  const name = nameById(scenario);
  return {
    title: `Moves to order at ${at}`,
    note: isNight
      ? 'The day is over: these moves bring the cars back to their opening stations.'
      : undefined,
    columns: [
      ...ROUTE_COLUMNS,
      { label: 'Takes', unit: 'wholeMoney', measure: 'min' },
      { label: 'Cost', unit: 'money', measure: scenario.currency },
    ],
    rows: moves.map((move) => [
      name(move.from),
      name(move.to),
      move.count,
      move.minutes,
      move.cost,
    ]),
  };
}
