import { z } from 'zod';
import type { ScenarioSummary } from '../../library/records/scenario.ts';
import type { Layouts } from '../../model/import/columns.ts';
import type { FileInspection } from '../../model/import/inspection.ts';
import { importOptionsSchema } from '../../model/import/options.ts';
import type { Imported, ImportProgress } from '../../model/import/report.ts';
import { scenarioSchema } from '../../model/scenario-schema.ts';
import { fileContents, id, takes } from './define.ts';

const MAX_FILES = 1000;

const fileIds = z.array(id).max(MAX_FILES);
const reading = { fileIds, options: importOptionsSchema.prefault({}), taskId: id.optional() };
/** `likeId` names a scenario that lends its operators, currency, speed and closing. */
const importing = { ...reading, likeId: id.optional() };
/** One operator's prices as the user has set them, where no scenario lends any. */
const ownPrices = z.strictObject({
  currency: scenarioSchema.shape.currency,
  operator: scenarioSchema.shape.operators.element,
  isConfirmed: z.boolean(),
});
export type OwnPrices = z.output<typeof ownPrices>;

/** A file that the core holds in memory, so that it crosses once however often it is read. */
export interface HeldFile {
  id: string;
  name: string;
  size: number;
}

export const importCalls = {
  'import.hold': takes({ file: fileContents }).returns<HeldFile>(),
  'import.release': takes({ fileIds }).returns(),
  /** The columns that were chosen in earlier imports, to pass as the option `layouts`. */
  'import.layouts': takes({}).returns<Layouts>(),
  /** In the order of `fileIds`. */
  'import.inspect': takes(reading).returns<FileInspection[]>(),
  /** Stores nothing, and leaves out the observed days. */
  'import.preview': takes(importing).returns<Imported>(),
  /** Adds the scenario to the library, and remembers the chosen layouts. */
  'import.save': takes({ ...importing, prices: ownPrices.optional() }).returns<ScenarioSummary>(),
};

export interface ImportEvents {
  'import.progress': ImportProgress & { taskId?: string };
}
