import { z } from 'zod';

const amount = z.number().min(0);

/** Where an imported scenario came from. Later edits leave it as it is. */
export const provenanceSchema = z.looseObject({
  /** Names only: folders would tell of the user's computer. */
  files: z.array(z.string()),
  firstDate: z.iso.date().optional(),
  lastDate: z.iso.date().optional(),
  days: amount,
  rows: amount,
  used: amount,
  /** Rows by the reason that left them out. Another release may know other reasons. */
  skipped: z.record(z.string(), amount),
  /** Those that touch the most trips come first. */
  warnings: z.array(z.string()),
});

export type Provenance = z.output<typeof provenanceSchema>;
