import { readInputFile } from '../../files/input-file.ts';
import { importScenario, type ImportInput } from '../../import/import-scenario.ts';
import type { ImportFile } from '../../import/sources.ts';
import { badInput } from '../../model/errors.ts';
import { IMPORT_LIMITS } from '../../model/import/limits.ts';
import type { ImportRequest } from '../../model/import/options.ts';
import type { Imported } from '../../model/import/report.ts';

type Paths = string | string[];

export interface ImportOrdersOptions extends ImportRequest, Pick<ImportInput, 'like'> {
  /** Files that list the stations. */
  stations?: Paths;
  /** Files of distances between the stations. */
  distances?: Paths;
}

function readFiles(paths: Paths, holds: ImportFile['holds']): ImportFile[] {
  return [paths]
    .flat()
    .map((name) => ({ name, holds, bytes: readInputFile(name, IMPORT_LIMITS.fileBytes) }));
}

/** Files of orders to a scenario, with an account of every row, as `carshare import` does it. */
export function importOrders(orders: Paths, options: ImportOrdersOptions = {}): Imported {
  const { stations = [], distances = [], like, ...request } = options;
  const files = [
    ...readFiles(orders, 'trips'),
    ...readFiles(stations, 'stations'),
    ...readFiles(distances, 'distances'),
  ];
  if (files.length === 0) throw badInput('Name a file of orders, or a list of stations.');
  return importScenario({ files, options: request, like });
}
