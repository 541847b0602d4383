import { z } from 'zod';
import type { ScenarioRecord, ScenarioSummary } from '../../library/records/scenario.ts';
import type { Change } from '../../library/records/status.ts';
import { documentEditSchema } from '../../model/document-edit.ts';
import type { Problem } from '../../model/errors.ts';
import type { Outline } from '../../model/scenario.ts';
import { fileContents, id, ids, takes, type FileContents } from './define.ts';

const name = z.string().trim().min(1).max(300);
const tags = z.array(z.string().trim().min(1).max(100)).max(100);
const notes = z.string().max(100_000);
const revision = z.int().min(1);

// The handlers hold a document against the scenario schema, whose messages are written for users.
const document = z.custom<object>(
  (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
  'must be a scenario',
);

export interface SavedScenario {
  summary: ScenarioSummary;
  /** Where there are any, the edit was kept as a draft beside the last valid scenario. */
  problems: Problem[];
}

export interface ImportedScenario {
  summary: ScenarioSummary;
  warnings: string[];
}

export const scenarioCalls = {
  /** The library, or else its trash, with the last edited first. */
  'scenarios.list': takes({ trashed: z.boolean().default(false) }).returns<ScenarioSummary[]>(),
  'scenarios.get': takes({ id }).returns<ScenarioRecord>(),
  /** Refuses a scenario that is not valid. */
  'scenarios.create': takes({
    scenario: document,
    tags: tags.optional(),
    notes: notes.optional(),
    variantOf: id.optional(),
  }).returns<ScenarioSummary>(),
  /** Keeps the edit whether or not it is valid. Fails with `conflict` if `revision` is old. */
  'scenarios.save': takes({ id, revision, scenario: document }).returns<SavedScenario>(),
  /** A save that carries only what changed since the state of `revision` and `updatedAt`. */
  'scenarios.edit': takes({
    id,
    revision,
    updatedAt: z.string().max(100),
    edit: documentEditSchema,
  }).returns<SavedScenario>(),
  /** Renames, tags or annotates. It raises the revision, as a save does. */
  'scenarios.update': takes({
    id,
    revision,
    name: name.optional(),
    tags: tags.optional(),
    notes: notes.optional(),
  }).returns<ScenarioSummary>(),
  /** A copy that is marked as a variant of the original. */
  'scenarios.duplicate': takes({ id, name: name.optional() }).returns<ScenarioSummary>(),
  /** Also stops the scenarios' runs. */
  'scenarios.trash': takes({ ids }).returns(),
  'scenarios.restore': takes({ ids }).returns(),
  /** Deletes trashed scenarios for good, with their runs and experiments. */
  'scenarios.purge': takes({ ids }).returns(),
  'scenarios.importFile': takes({ file: fileContents }).returns<ImportedScenario>(),
  /** The last valid state, as a scenario file. */
  'scenarios.exportFile': takes({ id }).returns<FileContents>(),
  /** The lines of a GeoJSON file, for the editor to put into a scenario. Nothing is stored. */
  'scenarios.readBackdrop': takes({ file: fileContents }).returns<Outline[]>(),
};

export interface ScenarioEvents {
  'scenarios.changed': Change;
}
