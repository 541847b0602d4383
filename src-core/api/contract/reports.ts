import { z } from 'zod';
import { REPORT_FORMATS } from '../../report/formats.ts';
import { id, takes, type FileContents } from './define.ts';

export type { ReportFormat } from '../../report/formats.ts';

export const MAX_REPORTED_RUNS = 50;

const subject = z.union([
  /** Several runs make a comparison, against the first unless another is named. */
  z.strictObject({ runIds: z.array(id).min(1).max(MAX_REPORTED_RUNS), baselineId: id.optional() }),
  /** A study or a sweep, as far as it has come. */
  z.strictObject({ experimentId: id }),
]);

export const reportCalls = {
  'reports.export': takes({
    subject,
    format: z.enum(REPORT_FORMATS),
    /** For CSV: decimal commas and semicolons. */
    decimalComma: z.boolean().optional(),
  }).returns<FileContents>(),
  /** The course of each finished run's search, as one table in CSV. */
  'reports.traces': takes({
    subject,
    decimalComma: z.boolean().optional(),
  }).returns<FileContents>(),
};
