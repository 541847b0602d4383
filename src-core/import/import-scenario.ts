import { badInput } from '../model/errors.ts';
import { importOptionsSchema, type ImportRequest } from '../model/import/options.ts';
import type {
  Imported,
  ImportProgress,
  ImportReport,
  ImportWarning,
} from '../model/import/report.ts';
import type { Provenance } from '../model/import/provenance.ts';
import { parseScenario } from '../model/scenario-schema.ts';
import { SCENARIO_FORMAT, SCENARIO_VERSION } from '../model/scenario.ts';
import { parseWith } from '../model/validation.ts';
import { thinDemandAdvice } from '../presentation/thin-demand.ts';
import {
  countRows,
  lossWarnings,
  nothingUsed,
  rankWarnings,
  warnOfLongRentals,
} from './accounting.ts';
import type { ImportContext } from './context.ts';
import { gatherSources } from './gather.ts';
import { chooseDays } from './shaping/days.ts';
import { Departures } from './shaping/demand.ts';
import { OperatingDay } from './shaping/operating-day.ts';
import { spreadOverHours } from './shaping/spread-hours.ts';
import { chooseStations, siftByStation, stationNumbers, tripShareOf } from './shaping/stations.ts';
import { exampleLender, speedAt, termsFor, type Lender } from './shaping/terms.ts';
import { reportWalks } from './shaping/walks.ts';
import { wholeTripDay } from './shaping/whole-trips.ts';
import { summarise, type ImportFile } from './sources.ts';
import { distanceMatrixOf } from './stations/distances.ts';
import { warnOfChosenStations, warnOfStations } from './stations/doubts.ts';
import { findStations } from './stations/find-stations.ts';
import { Places } from './stations/places.ts';
import { scenarioStations } from './stations/scenario-stations.ts';
import { readTrips } from './trips/read-trips.ts';
import { siftRepeats } from './trips/repeats.ts';
import { zonesOf } from './trips/timing.ts';
import { isoDate } from './values/dates.ts';

/** Reading the rows takes about this share of an import's time. */
const READING_SHARE = 0.7;

export interface ImportInput {
  files: ImportFile[];
  options?: ImportRequest;
  /** Lends its operators, currency, speed and rules. Without it, prices are an example's. */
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
    warn: (message, option, share = 1) => warnings.push({ message, option, share }),
  };
  const hours = new OperatingDay(options);
  const zones = zonesOf(options);

  progress({ phase: 'Opening the files', done: 0 });
  const sources = gatherSources(input.files, context);
  const places = new Places();
  const written = readTrips(sources.trips, places, zones, context, ({ name }, share) =>
    progress({ phase: `Reading ${name}`, done: READING_SHARE * share }),
  );

  progress({ phase: 'Matching stations', done: READING_SHARE });
  const { located, legs, idle } = findStations(sources, places, context);
  const tripShare = tripShareOf(written, located);
  if (!located.isClustered) warnOfStations(located.candidates, tripShare, context);
  siftRepeats(written, stationNumbers(located), context);
  warnOfLongRentals(written, context);
  const tables = written.map((table) => spreadOverHours(table, hours, context));
  siftByStation(tables, located, options);
  const { count: dayCount, dated: days } = chooseDays(tables, hours, context);
  const chosen = chooseStations(tables, located, idle, options);
  const accounts = countRows(tables);
  if (tables.length > 0 && accounts.used === 0) throw nothingUsed(accounts);
  if (chosen.length === 0) throw badInput(`No station was found in ${sources.all[0].name}.`);
  const walks = reportWalks(tables, located, context);
  warnOfChosenStations(chosen, tripShare, context);

  progress({ phase: 'Building the mean day', done: 0.8 });
  const surroundings = { lists: sources.stations, known: located.known, tripShare };
  const stations = scenarioStations(chosen, surroundings, context);
  const lender = input.like ?? exampleLender(options.prices);
  // The demand is sound by construction, and too long to be worth checking row by row.
  const scenario = parseScenario({
    format: SCENARIO_FORMAT,
    version: SCENARIO_VERSION,
    name: options.name ?? nameAfter((sources.trips[0] ?? sources.all[0]).name),
    time: hours.time,
    ...termsFor(hours.time, stations, lender, context),
    ...(legs.length > 0 && { distanceKm: distanceMatrixOf(legs, chosen, located, context) }),
    demand: [],
  });
  const order = new Map<unknown, number>(chosen.map((station, index) => [station, index]));
  const departures = new Departures(tables, {
    hours,
    stationIds: stations.map(({ id }) => id),
    stationAt: located.stationOf.map((station) => order.get(station) ?? NaN),
    speedAt: (clock) => speedAt(clock, lender),
  });
  const meanDay = departures.meanDay(dayCount);
  scenario.demand = options.wholeTrips ? wholeTripDay(meanDay) : meanDay;
  const thinDemand = thinDemandAdvice(scenario);
  if (thinDemand) context.warn(thinDemand, 'top');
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
    walks,
    warnings: rankWarnings(lossWarnings(accounts, options), warnings),
    tables: sources.all.map(summarise),
  };
  scenario.importedFrom = provenanceOf(report, input.files);
  return { scenario, report };
}

function provenanceOf(report: ImportReport, files: ImportFile[]): Provenance {
  const { days, rows, used, skipped, observedDays, warnings } = report;
  const ownName = (path: string): string => path.split(/[\\/]/).at(-1) ?? path;
  const withoutFolders = (message: string): string =>
    files.reduce((text, { name }) => text.replaceAll(name, () => ownName(name)), message);
  const dates = observedDays.map(({ date }) => date);
  return {
    files: files.map(({ name }) => ownName(name)),
    ...(dates.length > 0 && { firstDate: dates[0], lastDate: dates.at(-1) }),
    days,
    rows,
    used,
    skipped,
    warnings: warnings.map(({ message }) => withoutFolders(message)),
  };
}

/** The file's name without its folders and endings. */
function nameAfter(tableName: string): string {
  const file = /([^\\/]*?)(\.(csv|tsv|txt|xlsx|zip|gz|(geo)?json))+(\/|$)/i.exec(tableName)?.[1];
  return file || tableName.split(/[\\/]/).at(-1) || 'Imported scenario';
}
