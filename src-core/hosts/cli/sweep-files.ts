import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readDocumentFile } from '../../files/documents.ts';
import { PlannerError } from '../../model/errors.ts';
import type { SweepAxis } from '../../model/sweep/spec.ts';
import { parseSweep, type Sweep } from '../../model/sweep/sweep.ts';
import type { SolvedPoint } from '../../runs/sweep.ts';
import { writeDocument } from './files.ts';

export function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

/** The sweep that an output file already holds. Anything else there is just a file to replace. */
export function earlierSweep(path: string): Sweep | undefined {
  if (!isFile(path)) return undefined;
  try {
    return readDocumentFile(path, parseSweep);
  } catch (error) {
    if (error instanceof PlannerError) return undefined;
    throw error;
  }
}

/** Writes the two files that `verify`, `replay` and `report` take, named after the point. */
export async function writePoint(
  folder: string,
  axes: SweepAxis[],
  { values, scenario, result }: SolvedPoint,
): Promise<void> {
  const parts = axes.map(({ operator, parameter }, index) => {
    const owner = operator === 'both' ? '' : `${operator}-`;
    return `${owner}${parameter}-${values[index]}`;
  });
  const stem = join(folder, parts.join('_'));
  await writeDocument(`${stem}.scenario.json`, scenario);
  await writeDocument(`${stem}.result.json`, result);
}
