import { PlannerError } from '../model/errors.ts';
import type { FileInspection } from '../model/import/inspection.ts';
import type { ImportOptions } from '../model/import/options.ts';
import type { Imported, ImportProgress, ImportReport } from '../model/import/report.ts';
import type { TaskContext, TaskGroup } from './task.ts';
import { importScenario, type ImportInput } from '../import/import-scenario.ts';
import { inspectFiles } from '../import/inspect.ts';
import type { InputFile } from '../import/tables/sheet.ts';

function run(input: ImportInput, context: TaskContext<ImportProgress>): Imported {
  return importScenario(input, (update) => {
    if (context.signal.aborted) throw new PlannerError('cancelled', 'The import was cancelled.');
    context.progress(update);
  });
}

/** The scenario as its file in shared memory, which leaves the thread without being copied. */
function toFile(
  input: ImportInput,
  context: TaskContext<ImportProgress>,
): { bytes: Uint8Array; report: ImportReport } {
  const { scenario, report } = run(input, context);
  const json = JSON.stringify(scenario);
  const bytes = Buffer.from(new SharedArrayBuffer(Buffer.byteLength(json) + 1));
  bytes.write('\n', bytes.write(json));
  return { bytes, report };
}

function inspect({
  files,
  options,
}: {
  files: InputFile[];
  options: ImportOptions;
}): FileInspection[] {
  return inspectFiles(files, options);
}

export const importTasks = {
  'import.inspect': inspect,
  'import.scenario': run,
  'import.file': toFile,
} satisfies TaskGroup<'import'>;
