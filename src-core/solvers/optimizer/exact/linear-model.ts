/** A maximisation in compressed columns, as plain data that can cross to another thread. */
export interface LinearModel {
  gain: number[];
  lower: number[];
  upper: number[];
  /** The first columns are the whole-numbered ones. */
  wholeColumns: number;
  starts: number[];
  rows: number[];
  coefficients: number[];
  rowLower: number[];
  rowUpper: number[];
}

export type Entry = [row: number, coefficient: number];

export function createLinearModel(): LinearModel {
  const columns = { gain: [], lower: [], upper: [], starts: [0], rows: [], coefficients: [] };
  return { ...columns, wholeColumns: 0, rowLower: [], rowUpper: [] };
}

/** Returns the index of the first row added. */
export function addRows(model: LinearModel, count: number, lower: number, upper: number): number {
  const first = model.rowLower.length;
  for (let added = 0; added < count; added++) {
    model.rowLower.push(lower);
    model.rowUpper.push(upper);
  }
  return first;
}

export function addColumn(
  model: LinearModel,
  gain: number,
  [lower, upper]: [number, number],
  entries: Entry[],
): void {
  model.gain.push(gain);
  model.lower.push(lower);
  model.upper.push(upper);
  for (const [row, coefficient] of entries) {
    model.rows.push(row);
    model.coefficients.push(coefficient);
  }
  model.starts.push(model.rows.length);
}
