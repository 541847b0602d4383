import { importOptionsSchema, type ImportRequest } from '../model/import/options.ts';
import type {
  Imported,
  ImportProgress,
  ImportReport,
  ImportWarning,
} from '../model/import/report.ts';
import { parseScenario } from '../model/scenario-schema.ts';
import { SCENARIO_FORMAT, SCENARIO_VERSION } from '../model/scenario.ts';
import { parseWith } from '../model/validation.ts';
import { countRows, nothingUsed, warnOfFaults } from './accounting.ts';
import type { ImportContext } from './context.ts';
import { gatherSources } from './gather.ts';
import { chooseDays } from './shaping/days.ts';
import { Departures } from './shaping/demand.ts';
import { OperatingDay } from './shaping/operating-day.ts';
import { chooseStations, siftByStation } from './shaping/stations.ts';
import { termsFor, type Lender } from './shaping/terms.ts';
import { wholeTripDay } from './shaping/whole-trips.ts';
import { summarise, type ImportFile } from './sources.ts';
import { distanceMatrixOf } from './stations/distances.ts';
import { warnOfChosenStations } from './stations/doubts.ts';
import { findStations } from './stations/find-stations.ts';
import { Places } from './stations/places.ts';
import { scenarioStations } from './stations/scenario-stations.ts';
import { readTrips } from './trips/read-trips.ts';
import { zonesOf } from './trips/timing.ts';
import { isoDate } from './values/dates.ts';

/** Reading the rows takes about this share of an import's time. */
const READING_SHARE = 0.7;

export interface ImportInput {
  files: ImportFile[];
  options?: ImportRequest;
  /** Lends its operators, currency, speed and closing. Without it they are a blank scenario's. */
  like?: Lender;
}

/** Files to a scenario, with an account of every row. `progress` may throw, to cancel. */
export function importScenario(
  input: ImportInput,
  progress: (update: ImportProgress) => void = () => {},
): Imported {
  const options = parseWith(importOptionsSchema, input.options ?? {}, 'The import');
  const warnings: ImportWarning[] = [];
  const context: ImportContext = {
    options,
    warn: (message, option) => warnings.push({ message, option }),
  };
  const hours = new OperatingDay(options);
  const zones = zonesOf(options);

  progress({ phase: 'Opening the files', done: 0 });
  const sources = gatherSources(input.files, context);
  const places = new Places();
  const tables = readTrips(sources.trips, places, zones, context, ({ name }, share) =>
    progress({ phase: `Reading ${name}`, done: READING_SHARE * share }),
  );

  progress({ phase: 'Matching stations', done: READING_SHARE });
  const { located, legs, idle } = findStations(sources, places, context);
  siftByStation(tables, located);
  const days = chooseDays(tables, hours, context);
  const chosen = chooseStations(tables, located, idle, options);
  const accounts = countRows(tables);
  if (tables.length > 0 && accounts.used === 0) throw nothingUsed(accounts);
  warnOfFaults(accounts, context);
  warnOfChosenStations(chosen, context);

  progress({ phase: 'Building the mean day', done: 0.8 });
  const stations = scenarioStations(chosen, context);
  // The demand is sound by construction, and too long to be worth checking row by row.
  const scenario = parseScenario({
    format: SCENARIO_FORMAT,
    version: SCENARIO_VERSION,
    name: options.name ?? nameAfter((sources.trips[0] ?? sources.all[0]).name),
    time: hours.time,
    ...termsFor(hours.time, stations, input.like, context),
    stations,
    ...(legs.length > 0 && { distanceKm: distanceMatrixOf(legs, chosen, located, context) }),
    demand: [],
  });
  const order = new Map<unknown, number>(chosen.map((station, index) => [station, index]));
  const departures = new Departures(tables, {
    hours,
    stationIds: stations.map(({ id }) => id),
    stationAt: located.stationOf.map((station) => order.get(station) ?? NaN),
    speedKmh: scenario.speedKmh,
  });
  const dayCount = Math.max(days.length, 1);
  const meanDay = departures.meanDay(dayCount);
  scenario.demand = options.wholeTrips ? wholeTripDay(meanDay) : meanDay;
  if (options.history && days.length > 0) {
    progress({ phase: 'Building the observed days', done: 0.9 });
    scenario.history = departures.history(days.map(({ day }) => day));
    if (!departures.keepsEachOrder) {
      context.warn('There are too many orders to keep the time of each: only its step is kept.');
    }
  }

  const report: ImportReport = {
    ...accounts,
    days: dayCount,
    stations: stations.length,
    observedDays: days.map(({ day, trips, isPartial }) => ({
      date: isoDate(day),
      trips,
      isPartial,
    })),
    warnings,
    tables: sources.all.map(summarise),
  };
  return { scenario, report };
}

/** The file's name without its folders and endings. */
function nameAfter(tableName: string): string {
  const file = /([^\\/]*?)(\.(csv|tsv|txt|xlsx|zip|gz|(geo)?json))+(\/|$)/i.exec(tableName)?.[1];
  return file || tableName.split(/[\\/]/).at(-1) || 'Imported scenario';
}
