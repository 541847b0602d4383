const MEGABYTE = 2 ** 20;

/** Beside these, a scenario has its own limits on stations and steps. */
export const IMPORT_LIMITS = {
  /** Also of each file in an archive. */
  fileBytes: 1024 * MEGABYTE,
  /** All files of one import together, once unpacked. */
  unpackedBytes: 2048 * MEGABYTE,
  /** JSON is read in one piece, unlike CSV and xlsx. */
  jsonBytes: 400 * MEGABYTE,
  rows: 15_000_000,
  /** More would make a scenario file too long to open. */
  historyRows: 5_000_000,
  clusters: 1000,
  walkMetres: 5000,
};
