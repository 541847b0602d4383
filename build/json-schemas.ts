import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { resultSchema } from '../src-core/model/result-schema.ts';
import { scenarioSchema } from '../src-core/model/scenario-schema.ts';
import { studyRequestSchema } from '../src-core/model/study/spec.ts';
import { STUDY_FORMAT, STUDY_VERSION, studySchema } from '../src-core/model/study/study.ts';
import { SWEEP_FORMAT, SWEEP_VERSION, sweepSchema } from '../src-core/model/sweep/sweep.ts';

function header(format: string, version: number): z.ZodRawShape {
  return { format: z.literal(format), version: z.literal(version) };
}

// The parsers of studies and sweeps check the header and the embedded documents one at a time.
const FORMATS = {
  scenario: scenarioSchema,
  result: resultSchema,
  study: z.object({
    ...header(STUDY_FORMAT, STUDY_VERSION),
    ...studySchema.shape,
    scenario: scenarioSchema,
    spec: studyRequestSchema,
    results: z.array(resultSchema).min(1),
  }),
  sweep: z.object({
    ...header(SWEEP_FORMAT, SWEEP_VERSION),
    ...sweepSchema.shape,
    scenario: scenarioSchema,
  }),
};

/** The pattern says it all, and some validators refuse a schema whose `format` they do not know. */
function dropFormatBesidePattern({
  jsonSchema,
}: {
  jsonSchema: z.core.JSONSchema.BaseSchema;
}): void {
  if (jsonSchema.pattern) delete jsonSchema.format;
}

/** One JSON Schema for each file format, as `NAME.json`. */
export function writeJsonSchemas(directory: string): void {
  mkdirSync(directory, { recursive: true });
  for (const [name, schema] of Object.entries(FORMATS)) {
    const titled = schema.meta({ title: `Carshare Planner ${name}` });
    // As input, a field with a default may be left out.
    const json = z.toJSONSchema(titled, {
      io: 'input',
      target: 'draft-7',
      override: dropFormatBesidePattern,
    });
    writeFileSync(join(directory, `${name}.json`), `${JSON.stringify(json, null, 2)}\n`);
  }
}
